# frame with a wind case -> designs, guide and samples -> wind capacities -> beta and phi_s per wind ratio

from framerel.steps.analyse_wind_batch import WindBatch
from framerel.steps.check_analyses import WindSelfCheck
from framerel.steps.design_for_wind import WindDesigns
from framerel.steps.draw_samples import WindDraw
from framerel.steps.gather_strengths import WindGathering
from framerel.steps.guide_wind_samples import WindGuide
from framerel.steps.store_frame import StoredWindFrame
from framerel.steps.summarise_wind import WindSummary
from framerel.steps.wind_statistics import WindStatistics


rule wind:
    input:
        stage_targets("wind"),


rule store_wind_frame:
    input:
        STAMPS,
    output:
        frame=f"{WIND}/frame.json",
    log:
        f"{WIND_LOGS}/store.log",
    priority: 3
    localrule: True
    params:
        JOBS.recipe(StoredWindFrame),
    message:
        "{wildcards.frame}: storing the frame with its wind case"
    run:
        JOBS.run(StoredWindFrame, wildcards, input, output, log)


rule design_for_wind:
    input:
        frame=f"{WIND}/frame.json",
    output:
        out=f"{WIND}/design.json",
    log:
        f"{WIND_LOGS}/design.log",
    priority: 2
    params:
        JOBS.recipe(WindDesigns),
    message:
        "{wildcards.frame}: finding the governing combination at each wind ratio"
    run:
        JOBS.run(WindDesigns, wildcards, input, output, log)


rule guide_wind_samples:
    input:
        frame=f"{WIND}/frame.json",
    output:
        out=f"{WIND}/guide.json",
    log:
        f"{WIND_LOGS}/guide.log",
    priority: 2
    params:
        JOBS.recipe(WindGuide),
    message:
        "{wildcards.frame}: tracing wind capacity against gravity load"
    run:
        JOBS.run(WindGuide, wildcards, input, output, log)


rule draw_wind_samples:
    input:
        frame=f"{WIND}/frame.json",
    output:
        samples=f"{WIND}/samples.csv",
    log:
        f"{WIND_LOGS}/samples.log",
    priority: 2
    localrule: True
    params:
        JOBS.recipe(WindDraw),
    message:
        "{wildcards.frame}: drawing the samples with their gravity loads"
    run:
        JOBS.run(WindDraw, wildcards, input, output, log)


rule analyse_wind_batch:
    input:
        frame=f"{WIND}/frame.json",
        guide=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
    output:
        batch=f"{WIND}/batches/{{span}}.json",
    log:
        f"{WIND_LOGS}/batch-{{span}}.log",
    params:
        JOBS.recipe(WindBatch),
    message:
        "{wildcards.frame}: analysing samples {wildcards.span} under wind"
    run:
        JOBS.run(WindBatch, wildcards, input, output, log)


rule gather_wind_capacities:
    input:
        frame=f"{WIND}/frame.json",
        guide=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
        batches=lambda w: [f"{WIND}/batches/{span}.json" for span in STUDY.wind_batches(w.frame)],
    output:
        table=f"{WIND}/capacities.csv",
        timing=f"{WIND}/cpu/samples.json",
    log:
        f"{WIND_LOGS}/gather.log",
    priority: 1
    localrule: True
    params:
        JOBS.recipe(WindGathering),
    message:
        "{wildcards.frame}: gathering the wind capacities"
    run:
        JOBS.run(WindGathering, wildcards, input, output, log)


rule check_wind_analyses:
    input:
        frame=f"{WIND}/frame.json",
        guide=f"{WIND}/guide.json",
        samples=f"{WIND}/samples.csv",
        table=f"{WIND}/capacities.csv",
    output:
        out=f"{WIND}/self_check.json",
    log:
        f"{WIND_LOGS}/self-check.log",
    priority: 1
    params:
        JOBS.recipe(WindSelfCheck),
    message:
        "{wildcards.frame}: analysing the weakest and the strongest sample under wind on a finer mesh"
    run:
        JOBS.run(WindSelfCheck, wildcards, input, output, log)


rule wind_statistics:
    input:
        frame=f"{WIND}/frame.json",
        design=f"{WIND}/design.json",
        guide=f"{WIND}/guide.json",
        table=f"{WIND}/capacities.csv",
        checked=f"{WIND}/self_check.json",
        strengths=lambda w: [f"{FRAME}/strengths.csv"] if w.frame in STUDY.gravity_frames else [],
    output:
        curves=f"{WIND}/beta_phi.csv",
        out=f"{WIND}/statistics.json",
    log:
        f"{WIND_LOGS}/statistics.log",
    priority: 1
    params:
        JOBS.recipe(WindStatistics),
    message:
        "{wildcards.frame}: solving for phi_s under wind"
    run:
        JOBS.run(WindStatistics, wildcards, input, output, log)


rule summarise_wind:
    input:
        statistics=lambda _: wind_files("statistics.json"),
    output:
        phi_s=report(f"{RESULTS}/wind/phi_s.csv", category="Wind"),
        study=f"{RESULTS}/wind/study.json",
    log:
        f"{LOGS}/wind-summary.log",
    localrule: True
    params:
        JOBS.recipe(WindSummary),
    message:
        "Summarising the wind study"
    run:
        JOBS.run(WindSummary, wildcards, input, output, log)
