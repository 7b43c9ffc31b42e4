import json
import math
import shutil

import pytest

from framerel.storage.files import read_csv

COLUMNS = {
    "frames/a/samples.csv": "sample",
    "frames/a/strengths.csv": "sample load_factor termination failure_mode",
    "frames/a/beta_phi.csv": "load_ratio phi_s beta",
    "summary.csv": "frame samples failed nominal mean bias cov failure_mode",
    "phi_s.csv": "frame target_beta phi_s phi_s_low phi_s_high",
}


def test_the_default_run_gives_every_table_and_ends_with_the_answer(reference):
    for file, columns in COLUMNS.items():
        assert set(read_csv(reference.results / file)[0]) >= set(columns.split()), file
    ending = reference.first_run.output
    assert len(ending.splitlines()) < 20
    for row in read_csv(reference.results / "phi_s.csv"):
        low = math.floor(1000 * float(row["phi_s_low"])) / 1000
        assert f"{float(row['phi_s']):.3f} ({low:.3f} to" in ending
    assert f"Report: {reference.results / 'report.html'}" in ending
    assert "Load model 'as'" in ending
    assert "Terminating" not in reference.first_run.output
    assert "Warning:" not in reference.first_run.output

    provenance = json.loads((reference.results / "provenance.json").read_text())
    assert (provenance["seed"], provenance["config"]["samples"]) == (1, 8)
    assert provenance["versions"]["openseespy"].startswith("3.")
    (log,) = (reference.root / ".snakemake" / "log").iterdir()
    assert "a: analysing samples 0-3" in log.read_text() and "analysing" not in ending


def test_an_up_to_date_run_gives_the_answer_too(finished, reference):
    table = [
        line for line in reference.first_run.output.splitlines() if line.startswith(("a ", "b ", "Load"))
    ]
    quiet, shown = (finished.call("framerel", "run", "-c2", *flag) for flag in ([], ["--show-snakemake"]))
    assert len(table) == 3
    assert all(line in run.output for line in table for run in (quiet, shown))
    assert "Building DAG" in shown.output and "Building DAG" not in quiet.output
    assert quiet.jobs == set()


def test_a_study_checks_its_nominal_frame_and_its_extreme_samples(reference):
    folder = reference.results / "frames" / "a"
    strengths = [float(row["load_factor"]) for row in read_csv(folder / "strengths.csv")]
    statistics = json.loads((folder / "statistics.json").read_text())
    rechecks, summary = statistics["self_check"], read_csv(reference.results / "summary.csv")[0]
    assert [it["load_factor"] for it in rechecks] == [
        float(summary["nominal"]),
        min(strengths),
        max(strengths),
    ]
    changes = [abs(it["finer_load_factor"] / it["load_factor"] - 1) for it in rechecks]
    assert 0 < max(changes) < 0.01
    assert float(summary["refinement_change"]) == pytest.approx(max(changes), rel=0.01)
    assert "the weakest sample" in (reference.results / "report.html").read_text()


def test_the_scheduler_sleeps_between_jobs(fresh):
    run = fresh.call(
        "snakemake", "results/frames/a/strengths.csv", "-c1", "--verbose", "--config", "samples=32"
    )
    assert 0 < run.output.count("Resources before job selection") <= len(run.jobs) + 2


def test_lint_and_snakemakes_report_are_clean(finished):
    assert "in a good condition" in finished.call("snakemake", "--lint").output
    run = finished.call("snakemake", "--report", "runs.html")
    assert "warning" not in run.output.lower()
    assert "phi_s.csv" in (finished.root / "runs.html").read_text()


def test_odd_names_stay_text_in_a_scenario_beside_the_first(finished, reference):
    name = "=a {frame} 'b' \"c\" <i> $(touch ran) é,%s"
    shutil.copy(finished.root / "frames/a.yaml", finished.root / f"{name}.yaml")
    overlay = f"Frames: [{json.dumps(f'{name}.yaml')}]\r\nresults: other results/\r\n"
    (finished.root / "my overlay.yaml").write_text(overlay, encoding="utf-16")
    run = finished.call("framerel", "run", "--configfile", "my overlay.yaml", "--cores", "2")
    assert name in run.output
    scenario = finished.root / "other results"
    assert read_csv(scenario / "summary.csv")[0]["frame"] == name
    strengths = (scenario / "frames" / name / "strengths.csv").read_bytes()
    assert strengths == reference.tables()["frames/a/strengths.csv"]
    assert "&lt;i&gt; $(touch ran)" in (scenario / "report.html").read_text()
    assert not (finished.root / "ran").exists()
    assert finished.tables() == reference.tables()


def test_members_run_without_opensees_and_follow_the_users_table(fresh):
    fresh.write("workflow/openseespy/__init__.py", "raise ImportError('libgomp.so.1: cannot open it')")
    tests = "test,predicted\n" + "".join(f"{100 + 7 * index % 23},100\n" for index in range(12))
    fresh.write("my {tests}.csv", tests)
    fresh.write(
        "config/config.yaml",
        "frames: [a]\nmembers:\n  studies: [torsion]\n  tests: {'lab {1}': {tests: 'my {tests}.csv'}}\n",
    )
    run = fresh.snakemake("members")
    assert len(run.matching("members/")) == 2
    assert "phi for lab {1}, by FORM under load model 'as': 0.9" in run.output
    assert {row["study"] for row in read_csv(fresh.results / "validation.csv")} == {"torsion"}
    assert (fresh.results / "members/own_tests/lab {1}/study.json").exists()

    fresh.append("my {tests}.csv", "120,100\n")
    run = fresh.snakemake("--config", "frames=[]")
    assert [job.split("/")[1] for job in run.matching("members/")] == ["own_tests"]
    assert "report" in run.jobs
    line = fresh.call("framerel", "check", succeeds=False).output.splitlines()[-1]
    assert "OpenSeesPy does not load: libgomp.so.1" in line and "apt install libgomp1" in line


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("config/config.yaml", "sampels: 5\n", "config/config.yaml, line 5: sampels: unknown key"),
        ("frames/b.yaml", "suports: {}\n", "frames/b.yaml, line"),
    ],
)
def test_bad_input_stops_the_run_before_any_job(fresh, file, text, message):
    fresh.append(file, text)
    run = fresh.snakemake(succeeds=False)
    assert run.output.splitlines()[-1].startswith(f"error: {message}")
    assert not fresh.results.exists()
