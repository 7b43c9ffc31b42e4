# Snakemake applies this to every run of the Snakefile beside this folder.

# After a kill, the same command goes on. The workflow holds a lock of its own, which ends with its process.
rerun-incomplete: true
nolock: true
# A local job is a thread that hands its work to another process. Otherwise each would start Snakemake anew.
force-use-threads: true
# The default, but for the source cache, which would need a home directory that can be written.
shared-fs-usage: [persistence, input-output, software-deployment, sources, storage-local-copies]
# Large tables of samples count by their content too, so that touching one reruns nothing.
max-checksum-file-size: 10GB
# Every job takes one core, so there is no packing problem worth a solver.
scheduler: greedy
# A job's reason quotes all its parameters. `--quiet host` brings the reasons back.
quiet: [host, reason]
