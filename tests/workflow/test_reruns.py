"""Which jobs Snakemake really runs after each kind of change."""

import pytest

from framerel.storage.files import read_csv

STRENGTHS_OF_A = "results/frames/a/strengths.csv"
BATCHES_OF_A = {"frames/a/batch-0-3", "frames/a/batch-4-7"}


def test_nothing_runs_after_a_touch_a_comment_or_a_change_of_cores(finished):
    finished.append("frames/a.yaml", "# a comment\n")
    finished.append("config/config.yaml", "# a comment\nseed: 1\n")
    for file in ("data/frame_variables.yaml", "frame/collapse/fibres.py", "steps/analyse_batch.py"):
        text = (finished.root / "workflow/framerel" / file).read_text()
        finished.write(f"workflow/framerel/{file}", "# a comment\n" + text.replace('"""', '"""Edited. ', 1))
    # Results first, so that every input ends up newer than what was made from it.
    for file in sorted(finished.root.rglob("*"), key=lambda file: -file.lstat().st_mtime_ns):
        file.touch()
    assert finished.call("snakemake", "--cores", "1").jobs == set()
    assert finished.snakemake("frames").jobs == set()


def test_new_targets_and_load_statistics_rerun_no_analysis(finished):
    run = finished.snakemake("frames", "--config", "targets=[3.2]")
    assert run.matching("frames/") == {"frames/a/statistics", "frames/b/statistics"}
    assert [row["target_beta"] for row in read_csv(finished.results / "phi_s.csv")] == ["3.2", "3.2"]

    curves = "results/frames/a/beta_phi.csv"
    changed = ("--config", "targets=[3.2]", "calibration={load_model: asce7}")
    assert finished.snakemake(curves, *changed).jobs == {"frames/a/statistics"}
    finished.append("workflow/framerel/data/load_models.yaml", "copy: {base: asce7}\n")
    assert finished.snakemake(curves, *changed).jobs == {"frames/a/statistics"}


def test_plot_code_reruns_only_the_report(finished):
    finished.append("workflow/framerel/report/style.py", "EDITED = 1\n")
    assert finished.snakemake().jobs == {"report"}


def test_an_edited_and_an_added_frame_are_the_only_ones_analysed(finished, reference):
    portal = (finished.root / "frames/a.yaml").read_text()
    finished.write("frames/b.yaml", portal.replace("200UC59", "200UC46"))
    finished.write("frames/c.yaml", portal)
    run = finished.snakemake("frames", "--config", "frames=[c, a, b]")
    assert {job.split("/")[1] for job in run.matching("frames/")} == {"b", "c"}
    tables, before = finished.tables(), reference.tables()
    assert tables["frames/b/strengths.csv"] != before["frames/b/strengths.csv"]
    # The same frame under another name and in other company.
    assert tables["frames/c/strengths.csv"] == before["frames/a/strengths.csv"]
    assert [row["frame"] for row in read_csv(finished.results / "summary.csv")] == ["c", "a", "b"]


@pytest.mark.parametrize("change", ["variables={fy: {cov: 0.05}}", "analysis={step_scale: 0.5}", "seed=2"])
def test_a_variable_a_solver_setting_or_the_seed_reruns_the_analyses(finished, reference, change):
    nominal = {"frames/a/nominal"} if change.startswith("analysis") else set()
    assert finished.snakemake(STRENGTHS_OF_A, "--config", change).analyses == BATCHES_OF_A | nominal
    assert finished.tables()["frames/a/strengths.csv"] != reference.tables()["frames/a/strengths.csv"]


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("workflow/framerel/frame/collapse/fibres.py", "EDITED = 1\n"),
        ("workflow/openseespylinux-99.0.dist-info/METADATA", "Name: openseespylinux\nVersion: 99.0\n"),
    ],
    ids=["analysis code", "OpenSees version"],
)
def test_code_or_a_new_opensees_reruns_the_analyses(finished, file, text):
    (finished.append if (finished.root / file).exists() else finished.write)(file, text)
    run = finished.snakemake(STRENGTHS_OF_A)
    assert run.analyses == {"frames/a/nominal", *BATCHES_OF_A}
    assert not run.matching("samples")


def test_no_stale_batch_gets_in(finished, reference):
    eight = reference.tables()["frames/a/strengths.csv"]
    finished.snakemake(STRENGTHS_OF_A, "--config", "execution={batch_size: 5}")
    assert finished.tables()["frames/a/strengths.csv"] == eight

    # The batch 0-4 keeps its name, but five Latin Hypercube samples are not the first five of eight.
    run = finished.snakemake(STRENGTHS_OF_A, "--config", "execution={batch_size: 5}", "samples=5")
    assert run.analyses == {"frames/a/batch-0-4"}
    five = finished.tables()["frames/a/strengths.csv"].splitlines()
    assert len(five) == 6
    assert set(five[1:]).isdisjoint(eight.splitlines())


def test_going_back_costs_no_analysis_until_the_store_is_cleared(finished, reference):
    trial = ("frames", "--config", "samples=4", "analysis={step_scale: 0.8}")
    finished.snakemake(*trial)
    back = finished.snakemake("frames")
    assert back.restored == back.matching("nominal", "batch", "self-check") >= BATCHES_OF_A
    assert finished.tables() == reference.tables()
    assert finished.snakemake(STRENGTHS_OF_A, "--forcerun", "analyse_batch").analyses == BATCHES_OF_A

    assert "Removed" in finished.call("framerel", "clean").output
    assert finished.tables() == reference.tables()
    assert finished.snakemake(STRENGTHS_OF_A, *trial[1:], "execution={store_mb: 0}").restored == set()
    assert list((finished.results / ".store").iterdir()) == []
