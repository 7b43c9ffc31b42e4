# frame with a wind case -> designs, guide and samples -> wind capacities -> beta and phi_s per wind ratio

WIND = f"{RESULTS}/wind/{{frame}}"
WIND_LOGS = f"{LOGS}/wind/{{frame}}"


rule wind:
    input:
        lambda _: stage_targets("wind"),


use rule store_frame as store_wind_frame with:
    output:
        frame=f"{WIND}/frame.json",
    log:
        f"{WIND_LOGS}/store.log",
    params:
        job=lambda w: wind_jobs.store(STUDY, w.frame),
    message:
        "{wildcards.frame}: storing the frame with its wind case"


rule design_for_wind:
    input:
        frame=f"{WIND}/frame.json",
    output:
        out=f"{WIND}/design.json",
    log:
        f"{WIND_LOGS}/design.log",
    priority: 2
    conda:
        "../../environment.yml"
    params:
        job=lambda w: wind_jobs.designs(STUDY, w.frame),
    message:
        "{wildcards.frame}: finding the governing combination at each wind ratio"
    shell:
        "step {params.job:q} --frame {input.frame:q} --out {output.out:q} --log {log:q}"


use rule design_for_wind as guide_wind_samples with:
    output:
        out=f"{WIND}/guide.json",
    log:
        f"{WIND_LOGS}/guide.log",
    params:
        job=lambda w: wind_jobs.guide(STUDY, w.frame),
    message:
        "{wildcards.frame}: tracing wind capacity against gravity load"


use rule draw_samples as draw_wind_samples with:
    input:
        frame=f"{WIND}/frame.json",
    output:
        samples=f"{WIND}/samples.csv",
    log:
        f"{WIND_LOGS}/samples.log",
    params:
        job=lambda w: wind_jobs.samples(STUDY, w.frame),
    message:
        "{wildcards.frame}: drawing the samples with their gravity loads"


use rule analyse_batch as analyse_wind_batch with:
    input:
        frame=f"{WIND}/frame.json",
        nominal=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
    output:
        batch=f"{WIND}/batches/{{span}}.json",
    log:
        f"{WIND_LOGS}/batch-{{span}}.log",
    params:
        job=lambda w: wind_jobs.analyses(STUDY, w.frame).batch,
    message:
        "{wildcards.frame}: analysing samples {wildcards.span} under wind"


use rule gather_strengths as gather_wind_capacities with:
    input:
        frame=f"{WIND}/frame.json",
        nominal=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
        batches=lambda w: [f"{WIND}/batches/{span}.json" for span in wind_jobs.batch_names(STUDY, w.frame)],
    output:
        strengths=f"{WIND}/capacities.csv",
        timing=f"{WIND}/cpu/samples.json",
    log:
        f"{WIND_LOGS}/gather.log",
    params:
        job=lambda w: wind_jobs.analyses(STUDY, w.frame).gather,
    message:
        "{wildcards.frame}: gathering the wind capacities"


use rule check_analyses as check_wind_analyses with:
    input:
        frame=f"{WIND}/frame.json",
        nominal=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
        strengths=f"{WIND}/capacities.csv",
    output:
        out=f"{WIND}/self_check.json",
    log:
        f"{WIND_LOGS}/self-check.log",
    params:
        job=lambda w: wind_jobs.self_check(STUDY, w.frame),
    message:
        "{wildcards.frame}: analysing the weakest and the strongest sample under wind on a finer mesh"


rule wind_statistics:
    input:
        f"{WIND}/frame.json",
        f"{WIND}/design.json",
        f"{WIND}/guide.json",
        f"{WIND}/capacities.csv",
        f"{WIND}/self_check.json",
        strengths=lambda w: wind_jobs.gravity_strengths(STUDY, w.frame),
    output:
        curves=f"{WIND}/beta_phi.csv",
        statistics=f"{WIND}/statistics.json",
    log:
        f"{WIND_LOGS}/statistics.log",
    priority: 1
    conda:
        "../../environment.yml"
    params:
        job=lambda w: wind_jobs.statistics(STUDY, w.frame),
        folder=subpath(output.statistics, parent=True),
    message:
        "{wildcards.frame}: solving for phi_s under wind"
    shell:
        "step {params.job:q} --folder {params.folder:q} --strengths {input.strengths:q} --log {log:q}"


rule summarise_wind:
    input:
        lambda _: wind_jobs.files(STUDY, "statistics.json"),
    output:
        phi_s=report(RESULTS / "wind" / "phi_s.csv", category="Wind"),
        study=RESULTS / "wind" / "study.json",
    log:
        LOGS / "wind-summary.log",
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda _: wind_jobs.summary(STUDY),
    message:
        "Summarising the wind study"
    shell:
        "step {params.job:q} --phi_s {output.phi_s:q} --study {output.study:q} --log {log:q}"
