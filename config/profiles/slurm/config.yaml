# framerel run --profile config/profiles/slurm
# Needs the `slurm` extra. docs/cluster.md shows how to adapt this file.

executor: slurm
jobs: 100          # in the queue at once
local-cores: 2     # for the rules that stay on the submitting machine
latency-wait: 60   # seconds for a shared file system to show a new file
retries: 2         # `attempt` counts them from 1, so each retry asks for more
keep-going: true

default-resources:
  mem_mb: 1000 * attempt
  runtime: 15 * attempt   # minutes
  # slurm_account: NAME
  # slurm_partition: NAME

set-resources:
  analyse_nominal:
    mem_mb: 1000 * attempt
    runtime: 20 * attempt
  analyse_batch:
    mem_mb: 750 * attempt
    runtime: 30 * attempt * attempt
  check_analyses:
    mem_mb: 1000 * attempt
    runtime: 20 * attempt
  frame_statistics:
    mem_mb: 2000 * attempt
    runtime: 10 * attempt
  design_for_wind:
    mem_mb: 1000 * attempt
    runtime: 60 * attempt * attempt
  guide_wind_samples:
    mem_mb: 1000 * attempt
    runtime: 30 * attempt * attempt
  analyse_wind_batch:
    mem_mb: 750 * attempt
    runtime: 30 * attempt * attempt
  check_wind_analyses:
    mem_mb: 1000 * attempt
    runtime: 30 * attempt * attempt
  member_study:
    mem_mb: 1500 * attempt
    runtime: 20 * attempt
  own_tests:
    mem_mb: 1000 * attempt
    runtime: 10 * attempt
  write_report:
    mem_mb: 2000 * attempt
    runtime: 20 * attempt
