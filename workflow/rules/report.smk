# results -> provenance, validation.csv, figures and report.html

from framerel.steps.record_stage import Provenance
from framerel.steps.write_report import Report

ALL_STAGES = stage_targets("frames", "wind", "reliability", "members")


rule report:
    input:
        ALL_STAGES,
        f"{RESULTS}/report.html",
        f"{RESULTS}/provenance.json",
        f"{RESULTS}/validation.csv",


rule record_stage:
    input:
        lambda w: stage_files(w.stage),
    output:
        provenance=f"{RESULTS}/provenance/{{stage}}.json",
    log:
        f"{LOGS}/record-{{stage}}.log",
    localrule: True
    params:
        JOBS.recipe(Provenance),
    message:
        "Recording how the {wildcards.stage} stage was made"
    run:
        JOBS.run(Provenance, wildcards, input, output, log)


rule record_study:
    input:
        ALL_STAGES,
        tables=lambda _: [f"{RESULTS}/{table}" for table in STUDY.comparison_tables()],
    output:
        provenance=report(f"{RESULTS}/provenance.json", category="Study"),
        validation=report(f"{RESULTS}/validation.csv", category="Study"),
    log:
        f"{LOGS}/record.log",
    localrule: True
    params:
        JOBS.recipe(Provenance),
    message:
        "Recording how the study was made"
    run:
        JOBS.run(Provenance, wildcards, input, output, log)


rule write_report:
    input:
        ALL_STAGES,
        f"{RESULTS}/provenance.json",
        f"{RESULTS}/validation.csv",
    output:
        out=report(f"{RESULTS}/report.html", category="Study"),
    log:
        f"{LOGS}/report.log",
    params:
        JOBS.recipe(Report),
    message:
        "Drawing the figures and writing the report"
    run:
        JOBS.run(Report, wildcards, input, output, log)
