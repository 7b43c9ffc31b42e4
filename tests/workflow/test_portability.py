"""The workflow away from home: without POSIX, inside another workflow, and on a folder of version 1."""

import json
import shutil

import pytest

import version_1
from framerel.storage.files import read_csv

WITHOUT_POSIX = """
import multiprocessing, os, signal, sys

sys.modules["fcntl"] = None
multiprocessing.set_start_method("spawn")
for name in ("fork", "forkpty", "register_at_fork", "killpg", "setsid", "mkfifo"):
    delattr(os, name)
for name in ("SIGHUP", "SIGALRM", "SIGUSR1", "SIGPIPE", "alarm", "setitimer", "pthread_sigmask"):
    delattr(signal, name)


def symlink(*arguments, **options):
    raise OSError("A required privilege is not held by the client")


os.symlink = symlink
"""
IMPORTING_WORKFLOW = """
import framerel

configfile: "outer.yaml"

module reliability:
    snakefile: framerel.snakefile()
    config: config["reliability"]
    prefix: "inner"

use rule * from reliability as reliability_*

rule all:
    default_target: True
    input:
        rules.reliability_frames.input,
"""


def test_a_study_needs_no_fork_fcntl_signals_links_shell_or_home(fresh, reference):
    fresh.write("workflow/sitecustomize.py", WITHOUT_POSIX)
    (fresh.root / "bash").touch(0o755)  # Snakemake looks for one, except on Windows. This one cannot run.
    shutil.copy(shutil.which("which"), fresh.root)
    fresh.write("home", "a file, so that not even root can write below it")
    fresh.environment = {
        "PYTHONPATH": str(fresh.root / "workflow"),
        "PATH": str(fresh.root),
        "HOME": str(fresh.root / "home"),
    }
    fresh.write("odd.yaml", "frames: [{frame: a, name: my portal}]")
    run = fresh.call("framerel", "run", "-c2", "--configfile", "odd.yaml")
    assert "my portal" in run.output and "my portal" in (fresh.results / "report.html").read_text()
    (folder,) = (fresh.results / "frames").iterdir()
    assert (folder / "strengths.csv").read_bytes() == reference.tables()["frames/a/strengths.csv"]
    nominal = json.loads(fresh.call("framerel", "analyze", "a", "--json").output)
    assert nominal["load_factor"] == float(read_csv(reference.results / "summary.csv")[0]["nominal"])


def test_the_workflow_is_a_module_with_its_own_config(fresh, reference):
    fresh.write("Outer", IMPORTING_WORKFLOW)
    fresh.write("outer.yaml", "other: 1\nreliability: {frames: [b], samples: 8, results: out}")
    fresh.snakemake("--snakefile", "Outer")
    assert fresh.tables("inner/out")["frames/b/beta_phi.csv"] == reference.tables()["frames/b/beta_phi.csv"]
    assert not fresh.results.exists() and not (fresh.root / "out").exists()


def test_a_study_folder_of_version_1_runs_and_loses_no_column_or_key(fresh):
    shutil.copytree(version_1.FOLDER / "study", fresh.root, dirs_exist_ok=True)
    then = read_csv(fresh.results / "phi_s.csv")
    replayed = fresh.call("framerel", "replay", "results/frames/a/failed/sample-1.json", "--json")
    strength = float(read_csv(fresh.results / "frames/a/strengths.csv")[1]["load_factor"])
    assert json.loads(replayed.output)[0]["load_factor"] == pytest.approx(strength, rel=0.005)

    fresh.call("framerel", "run", "-c2")
    assert (
        version_1.lost_fields(fresh.results, "frames/", "phi_s", "summary", "provenance", "validation") == {}
    )
    for old, new in zip(then, read_csv(fresh.results / "phi_s.csv"), strict=True):
        assert float(new["phi_s"]) == pytest.approx(float(old["phi_s"]), abs=0.003)
