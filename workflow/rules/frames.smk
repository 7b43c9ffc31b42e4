# frame file -> nominal analysis and samples -> batches of analyses -> strengths -> statistics -> phi_s

FRAME = f"{RESULTS}/frames/{{frame}}"
FRAME_LOGS = f"{LOGS}/frames/{{frame}}"


rule frames:
    input:
        lambda _: stage_targets("frames"),


rule stamp:
    output:
        touch(STAMP),
    localrule: True


rule store_frame:
    input:
        STAMP,
    output:
        frame=f"{FRAME}/frame.json",
    log:
        f"{FRAME_LOGS}/store.log",
    priority: 3
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.store(STUDY, w.frame),
    message:
        "{wildcards.frame}: storing the frame"
    shell:
        "step {params.job:q} --frame {output.frame:q} --log {log:q}"


rule analyse_nominal:
    input:
        frame=f"{FRAME}/frame.json",
    output:
        nominal=f"{FRAME}/nominal.json",
        timing=f"{FRAME}/cpu/nominal.json",
    log:
        f"{FRAME_LOGS}/nominal.log",
    priority: 2
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.nominal(STUDY, w.frame),
    message:
        "{wildcards.frame}: analysing the nominal frame"
    shell:
        "step {params.job:q} --frame {input.frame:q} --nominal {output.nominal:q}"
        " --timing {output.timing:q} --log {log:q}"


rule draw_samples:
    input:
        frame=f"{FRAME}/frame.json",
    output:
        samples=f"{FRAME}/samples.csv",
    log:
        f"{FRAME_LOGS}/samples.log",
    priority: 2
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.samples(STUDY, w.frame),
    message:
        "{wildcards.frame}: drawing the samples"
    shell:
        "step {params.job:q} --frame {input.frame:q} --samples {output.samples:q} --log {log:q}"


rule analyse_batch:
    input:
        frame=f"{FRAME}/frame.json",
        nominal=f"{FRAME}/nominal.json",
        samples=f"{FRAME}/samples.csv",
    output:
        batch=f"{FRAME}/batches/{{span}}.json",
    log:
        f"{FRAME_LOGS}/batch-{{span}}.log",
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.analyses(STUDY, w.frame).batch,
    message:
        "{wildcards.frame}: analysing samples {wildcards.span}"
    shell:
        "step {params.job:q} --frame {input.frame:q} --nominal {input.nominal:q}"
        " --samples {input.samples:q} --batch {output.batch:q} --log {log:q}"


rule gather_strengths:
    input:
        frame=f"{FRAME}/frame.json",
        nominal=f"{FRAME}/nominal.json",
        samples=f"{FRAME}/samples.csv",
        batches=lambda w: [f"{FRAME}/batches/{span}.json" for span in frame_jobs.batch_names(STUDY, w.frame)],
    output:
        strengths=f"{FRAME}/strengths.csv",
        timing=f"{FRAME}/cpu/samples.json",
    log:
        f"{FRAME_LOGS}/gather.log",
    priority: 1
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.analyses(STUDY, w.frame).gather,
    message:
        "{wildcards.frame}: gathering the strengths"
    shell:
        "step {params.job:q} --frame {input.frame:q} --nominal {input.nominal:q}"
        " --samples {input.samples:q} --batches {input.batches:q}"
        " --strengths {output.strengths:q} --timing {output.timing:q} --log {log:q}"


rule check_analyses:
    input:
        frame=f"{FRAME}/frame.json",
        nominal=f"{FRAME}/nominal.json",
        samples=f"{FRAME}/samples.csv",
        strengths=f"{FRAME}/strengths.csv",
    output:
        out=f"{FRAME}/self_check.json",
    log:
        f"{FRAME_LOGS}/self-check.log",
    priority: 1
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.self_check(STUDY, w.frame),
    message:
        "{wildcards.frame}: analysing the weakest and the strongest sample on a finer mesh"
    shell:
        "step {params.job:q} --frame {input.frame:q} --nominal {input.nominal:q} --samples {input.samples:q}"
        " --strengths {input.strengths:q} --out {output.out:q} --log {log:q}"


rule frame_statistics:
    input:
        f"{FRAME}/frame.json",
        f"{FRAME}/nominal.json",
        f"{FRAME}/samples.csv",
        f"{FRAME}/strengths.csv",
        f"{FRAME}/self_check.json",
    output:
        curves=f"{FRAME}/beta_phi.csv",
        statistics=f"{FRAME}/statistics.json",
    log:
        f"{FRAME_LOGS}/statistics.log",
    priority: 1
    conda:
        "../../environment.yml"
    params:
        job=lambda w: frame_jobs.statistics(STUDY, w.frame),
        folder=subpath(output.statistics, parent=True),
    message:
        "{wildcards.frame}: fitting the strengths and solving for phi_s"
    shell:
        "step {params.job:q} --folder {params.folder:q} --log {log:q}"


rule summarise_frames:
    input:
        statistics=lambda _: frame_jobs.files(STUDY, "statistics.json"),
    output:
        summary=RESULTS / "summary.csv",
        phi_s=report(RESULTS / "phi_s.csv", category="Frames"),
    log:
        LOGS / "summary.log",
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda _: frame_jobs.summary(STUDY),
    message:
        "Summarising the frames"
    shell:
        "step {params.job:q} --statistics {input.statistics:q} --summary {output.summary:q}"
        " --phi_s {output.phi_s:q} --log {log:q}"


rule compare_frames:
    input:
        lambda _: frame_jobs.files(STUDY, *frame_jobs.RESULT_FILES),
    output:
        table=RESULTS / "comparisons" / "frames.csv",
    log:
        LOGS / "comparisons.log",
    localrule: True
    conda:
        "../../environment.yml"
    params:
        job=lambda _: frame_jobs.comparisons(STUDY),
    message:
        "Comparing the frames with published values"
    shell:
        "step {params.job:q} --out {output.table:q} --log {log:q}"
