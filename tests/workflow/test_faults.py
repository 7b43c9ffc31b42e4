import os
import signal
import subprocess
import time

from framerel.steps.output import read_csv

GRAVITY = "workflow/framerel/steps/gravity.py"
SABOTAGE = """

_analyse = analyse


def analyse(
    frame: Frame, nominal: Any, row: Any, first_attempt: int, analysis: AnalysisSettings, finer: int = 1
) -> Collapse:
    import os, pathlib, time

    if row["sample"] == 5 and os.path.exists("sabotage"):
        {fault}
    return _analyse(frame, nominal, row, first_attempt, analysis, finer)
"""


def test_after_a_kill_the_same_command_keeps_finished_batches_and_gives_the_same_results(fresh, reference):
    fresh.append(GRAVITY, SABOTAGE.format(fault='pathlib.Path("reached").touch(); time.sleep(600)'))
    fresh.write("sabotage", "")
    command = ("snakemake", "frames", "--cores", "1", "--config", "frames=a", "execution={batch_size: 2}")
    command += ("--prioritize", "results/frames/a/batches/0-1.json")
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = fresh.start(*command, start_new_session=True, **quiet)
    try:
        while not (fresh.root / "reached").exists():
            assert process.poll() is None
            time.sleep(0.05)
        second = fresh.call(*command, succeeds=False)
        assert "another run is writing to results" in second.output
        assert second.jobs == set()
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()
    done = {f"frames/a/batch-{file.stem}" for file in (fresh.results / "frames/a/batches").glob("[0-9]*")}
    assert "frames/a/batch-0-1" in done

    (fresh.root / "sabotage").unlink()
    every_batch = {f"frames/a/batch-{first}-{first + 1}" for first in (0, 2, 4, 6)}
    assert fresh.call(*command).analyses == every_batch - done
    for table in ("frames/a/strengths.csv", "frames/a/beta_phi.csv"):
        assert fresh.tables()[table] == reference.tables()[table]


def test_a_truncated_batch_is_analysed_again(finished, reference):
    batch = finished.results / "frames/a/batches/4-7.json"
    batch.write_bytes(batch.read_bytes()[:-30])
    (finished.results / "frames/a/strengths.csv").unlink()
    assert finished.snakemake("results/frames/a/strengths.csv").analyses == {"frames/a/batch-4-7"}
    assert finished.tables() == reference.tables()


def test_a_sample_that_ends_the_process_stops_the_run_or_is_counted_and_can_be_replayed(fresh, reference):
    fresh.append(GRAVITY, SABOTAGE.format(fault="os._exit(0)"))
    fresh.write("sabotage", "")
    stopped = fresh.snakemake("frames", "--config", "frames=a", succeeds=False)
    assert "error: a: 1 of 8 samples failed" in stopped.output
    assert "framerel replay results/frames/a/failed/sample-5.json" in stopped.output
    assert not (fresh.results / "phi_s.csv").exists()

    allowed = fresh.snakemake("frames", "--config", "frames=a", "execution={max_failed_share: 0.2}")
    assert allowed.analyses == set()
    assert "warning: a: 1 of 8 samples failed" in allowed.output
    assert read_csv(fresh.results / "summary.csv")[0]["failed"] == "1"
    rows, undisturbed = (read_csv(study.results / "frames/a/strengths.csv") for study in (fresh, reference))
    assert rows.pop(5)["termination"] == "failed"
    expected = undisturbed.pop(5)
    assert rows == undisturbed

    replay = ("framerel", "replay", "results/frames/a/failed/sample-5.json")
    assert "exit code 0" in fresh.call(*replay, succeeds=False).output
    (fresh.root / "sabotage").unlink()
    assert expected["load_factor"] in fresh.call(*replay).output
