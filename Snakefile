# framerel: which resistance factor makes a steel design as reliable as a code demands?
# The config is config/config.yaml, then any --configfile, then any --config; see config/README.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/frames.smk"
include: "workflow/rules/wind.smk"
include: "workflow/rules/members.smk"
include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        rules.report.input,


onstart:
    SESSION.start()


onsuccess:
    SESSION.finish()


onerror:
    SESSION.fail(log)


SESSION.prepare()
