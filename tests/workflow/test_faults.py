import os
import signal

from framerel.storage.files import read_csv
from workflow.sabotage import all_end, paused, sabotage

ONE_FRAME = ("frames", "--cores", "1", "--config", "frames=a", "execution={batch_size: 2}")


def test_a_kill_ends_the_jobs_and_the_same_command_keeps_finished_batches(fresh, reference):
    command = ("snakemake", *ONE_FRAME, "--prioritize", "results/frames/a/batches/0-1.json")
    with paused(fresh, *command) as process:
        second = fresh.call(*command, succeeds=False)
        assert "another run is writing to results" in second.output
        assert second.jobs == set()
        process.kill()
        assert all_end(process.children)
    done = {f"frames/a/batch-{file.stem}" for file in (fresh.results / "frames/a/batches").glob("[0-9]*")}
    assert "frames/a/batch-0-1" in done

    (fresh.root / "sabotage").unlink()
    every_batch = {f"frames/a/batch-{first}-{first + 1}" for first in (0, 2, 4, 6)}
    assert fresh.call(*command).analyses == every_batch - done
    for table in ("frames/a/strengths.csv", "frames/a/beta_phi.csv"):
        assert fresh.tables()[table] == reference.tables()[table]


def test_ctrl_c_gives_one_line_and_fails_no_sample(fresh, reference):
    with paused(fresh, "framerel", "run", *ONE_FRAME) as process:
        os.killpg(process.pid, signal.SIGINT)
        output, _ = process.communicate(timeout=60)
        assert all_end(process.children)
    assert process.returncode != 0
    (line,) = (line for line in output.splitlines() if "of 8 samples" not in line)
    assert line.startswith("Interrupted") and "the same command" in line

    (fresh.root / "sabotage").unlink()
    fresh.call("framerel", "run", *ONE_FRAME)
    assert fresh.tables()["frames/a/strengths.csv"] == reference.tables()["frames/a/strengths.csv"]


def test_a_frame_edited_during_a_run_is_noticed(fresh, reference):
    with paused(fresh, "framerel", "run", *ONE_FRAME) as process:
        fresh.write("frames/a.yaml", (fresh.root / "frames/b.yaml").read_text())
        (fresh.root / "sabotage").unlink()
        assert "warning: frames/a.yaml was changed during the run" in process.communicate(timeout=120)[0]
    assert fresh.tables()["frames/a/strengths.csv"] == reference.tables()["frames/a/strengths.csv"]
    fresh.call("framerel", "run", *ONE_FRAME)
    assert fresh.tables()["frames/a/strengths.csv"] == reference.tables()["frames/b/strengths.csv"]


def test_a_file_replaced_during_a_run_gives_no_answer(fresh, reference):
    with paused(fresh, "framerel", "run", *ONE_FRAME) as process:
        fresh.write(
            "results/frames/a/nominal.json", (reference.results / "frames/b/nominal.json").read_text()
        )
        (fresh.root / "sabotage").unlink()
        assert "was changed while it was being made" in process.communicate(timeout=120)[0]
    assert not (fresh.results / "phi_s.csv").exists()
    fresh.call("framerel", "run", *ONE_FRAME)
    assert fresh.tables()["frames/a/beta_phi.csv"] == reference.tables()["frames/a/beta_phi.csv"]


def test_a_sample_that_ends_the_process_stops_the_run_or_is_counted_and_can_be_replayed(fresh, reference):
    sabotage(fresh, "os._exit(0)")
    stopped = fresh.call("framerel", "run", "frames", "-c2", "--config", "frames=a", succeeds=False)
    (line,) = (line for line in stopped.output.splitlines() if not line[0].isdigit())
    assert line.startswith("error: a: 1 of 8 samples failed") and "the same command" in line
    assert "framerel replay results/frames/a/failed/sample-5.json" in line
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
