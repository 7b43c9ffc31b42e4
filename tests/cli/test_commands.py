"""The command line as a user meets it: a process of its own, outside the checkout."""

import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

from checkout import REPOSITORY
from framerel.cli.snakemake_arguments import split_arguments
from framerel.config.bundle import BUNDLE


@pytest.fixture
def framerel(tmp_path):
    def call(*arguments, cwd=tmp_path, prelude=""):
        """`prelude` runs first in every process."""
        (tmp_path / "sitecustomize.py").write_text(prelude)
        command, env = (
            [sys.executable, "-Bm", "framerel", *arguments],
            os.environ | {"PYTHONPATH": str(tmp_path)},
        )
        return subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)

    return call


def test_analyze_prints_only_json_and_draws_the_frame(framerel, tmp_path):
    result = framerel("analyze", "vogel_portal", "--json", "--plot", "a figure.svg")
    answer = json.loads(result.stdout)
    assert answer["load_factor"] == pytest.approx(1.022, rel=0.01)  # Vogel (1985)
    assert answer.keys() >= {"termination", "failure_mode", "buckling_factor"}
    assert result.stderr == ""
    assert "<svg" in (tmp_path / "a figure.svg").read_text()


def test_analyze_does_not_pass_off_an_ended_process_as_success(framerel):
    sabotage = (
        "import os, framerel.frame.collapse.nominal as n\ndef end(*_): os._exit(0)\nn.analyze_nominal = end"
    )
    result = framerel("analyze", "vogel_portal", "--json", prelude=sabotage)
    assert (result.returncode, result.stdout) == (1, "")
    assert "the nominal analysis failed: OpenSees ended its process with exit code 0" in result.stderr


def test_analyze_passes_on_the_solvers_caveat(framerel):
    caveat = (
        "import framerel.frame.collapse.nominal as n\n"
        "from framerel.frame.collapse.outcome import Collapse, Nominal\n"
        "collapse = Collapse(1.0, 'peak', 'BFY', message='an earlier peak')\n"
        "def analyze(*_): return Nominal(collapse, None, '', [], [], '', {}, loading={'growing': {}})\n"
        "n.analyze_nominal = analyze"
    )
    result = framerel("analyze", "vogel_portal", "--json", prelude=caveat)
    assert json.loads(result.stdout)["warnings"][0] == "an earlier peak"
    assert "an earlier peak" in result.stderr


def test_analyze_names_the_span_and_warns_of_hanging_and_of_overload(framerel, tmp_path):
    text = (REPOSITORY / "tests/data/frames/pinned_beam.yaml").read_text()
    (tmp_path / "beam.yaml").write_text(text.replace("AB: 20", "AB: 40"))
    result = framerel("analyze", "beam.yaml", "--parts")
    assert "span A-B became a plastic mechanism" in result.stdout
    assert "0.6971 on a finer mesh" in result.stdout
    assert "spans\n  span A-B: AB" in result.stdout
    hanging, overload = result.stderr.splitlines()
    assert "hanging in tension" in hanging
    assert "cannot carry its unfactored load" in overload


def test_analyze_notices_a_mesh_that_is_too_coarse(framerel):
    never_refined = "import framerel.frame.collapse.plan as p; p.refined = lambda divisions, *_: divisions"
    answer = json.loads(framerel("analyze", "pitched_portal", "--json", prelude=never_refined).stdout)
    assert answer["finer_load_factor"] < 0.97 * answer["load_factor"]
    assert "has not converged" in answer["warnings"][0]


def test_a_new_study_is_valid_matches_its_schemas_and_is_never_overwritten(framerel, tmp_path):
    study = tmp_path / "my study"
    assert framerel("init", "my study").returncode == 0
    checked = framerel("check", "--config", "samples=20", cwd=study)
    assert "21 members, 20 samples (frames/shayan_frame5.yaml)" in checked.stdout
    assert checked.stdout.endswith("ready to run.\n")
    for kind, files in (
        ("config", (study / "config").glob("*.yaml")),
        ("frame", BUNDLE.glob("frames/*.yaml")),
    ):
        schema = json.loads((study / "schemas" / f"{kind}.schema.json").read_text())
        validator = jsonschema.Draft202012Validator(schema)
        assert not validator.is_valid({"sampels": 1})
        for file in files:
            validator.validate(json.loads(json.dumps(yaml.safe_load(file.read_text(encoding="utf-8")))))

    (study / "config/config.yaml").write_text("samples: 9")
    assert "a study already" in framerel("init", "my study").stderr
    assert (study / "config/config.yaml").read_text() == "samples: 9"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "--cores", "2"], "framerel init"),
        (["run", "--config", "samples=20", "frames"], "Targets go before --config"),
        (["analyze", "lost.yaml"], "'lost.yaml' is no file"),
        (["clean"], "results: there is no such folder"),
        (["replay", "lost.json"], "lost.json: No such file"),
        (["replay", str(BUNDLE / "LICENSE")], "not the inputs of a failed sample"),
    ],
)
def test_a_mistake_gets_one_line(framerel, arguments, message):
    result = framerel(*arguments)
    assert result.returncode == 1
    (line,) = result.stderr.splitlines()
    assert message in line


def test_run_leaves_snakemakes_other_options_in_order():
    words = ["-R", "x", "--config=seed=2", "-c2", "--config", "samples=5", "--", "frames"]
    expected = ["-R", "x", "-c2", "--config", "seed=2", "samples=5", "--", "frames"]
    assert split_arguments(words).for_snakemake() == expected
