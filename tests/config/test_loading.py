import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from framerel.config.bundle import BUNDLE
from framerel.config.execution import ExecutionSettings
from framerel.config.loading import load_config
from framerel.config.model import Config
from framerel.config.reference import reference
from framerel.errors import InputError
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.study.checks import check_study
from framerel.study.study import Study


@pytest.fixture(autouse=True)
def study_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("config").mkdir()
    Path("frames").mkdir()


def load(base="", overlay="", **values):
    Path("config/config.yaml").write_text(base)
    Path("overlay.yaml").write_text(overlay)
    return load_config(["overlay.yaml"], values)


def test_the_reference_is_in_step_with_the_models():
    written = (BUNDLE / "config/README.md").read_text(encoding="utf-8")
    assert written == reference(), "run: python -m framerel.config.reference > config/README.md"


def test_every_key_is_documented():
    assert [line for line in reference().splitlines() if line.endswith("|  |")] == []


def test_the_shipped_config_states_the_defaults():
    assert load_config() == Config()


def test_shipped_scenarios_are_valid_and_keep_out_of_each_others_way():
    studies = [Study(load_config([overlay])) for overlay in (BUNDLE / "config").glob("*.yaml")]
    for study in studies:
        check_study(study)
    folders = {study.config.results for study in studies}
    assert len(folders) == len(studies) > 1
    assert all(folder.is_relative_to("results") for folder in folders)
    assert folders.isdisjoint(Path("results", stage) for stage in ("frames", "members", "wind", "figures"))


def test_layers_merge_whatever_their_spelling():
    config = load(
        "Samples: 2e2\nanalysis: {drift_limit: 1/25, step_scale: 0.5}\ntargets: [2, 3]\nframes: [1.50]",
        "ANALYSIS:\n  step_scale: 0,25\ntargets: 3.5",
        seed="7",
    )
    assert (config.samples, config.seed, config.targets) == (200, 7, (3.5,))
    assert (config.analysis.drift_limit, config.analysis.step_scale) == (0.04, 0.25)
    assert config.frames[0].frame == "1.50"


def test_a_table_of_weights_is_replaced_not_mixed():
    config = load("calibration: {load_ratios: {1: 50, 2: 50}}", "calibration: {load_ratios: {3: 1}}")
    assert config.calibration.load_ratios == {3: 1}


def test_a_frame_changes_the_studys_variables():
    config = load(
        "variables: {fy: {mean: 1.2, cov: 0.05}}",
        "frames: [shayan_frame1, {frame: shayan_frame1, name: wide, variables: {fy: {sd: 0.3}}}]",
    )
    fy = [entry.variables.fy.build() for entry in Study(config).frames.values()]
    assert [(each.mean, each.sd) for each in fy] == [pytest.approx((1.2, 0.06)), pytest.approx((1.2, 0.3))]


@pytest.mark.parametrize(
    ("base", "overlay", "values", "message"),
    [
        ("seed: 1\nsamples: 0", "seed: 2", {}, "config/config.yaml, line 2: samples: "),
        ("samples: 5", "\nsamples: many", {}, "overlay.yaml, line 2: samples: "),
        ("", "", {"sampels": 5}, "--config: sampels: unknown key; did you mean 'samples'"),
        ("", "", {"samples": 10**9}, "--config: samples: must be less than or equal to 1000000"),
        ("- a", "", {}, "config/config.yaml: a config must be a block of keys"),
        ("targets: [3, 3.0]", "", {}, "given twice"),
        ("results: a{b}", "", {}, "without braces"),
        ("results: overlay.yaml", "", {}, "is a file, not a folder"),
        ("members: {studies: [torsoin]}", "", {}, "did you mean 'torsion'"),
        ("frames: [shayan_frame11]", "", {}, "did you mean 'shayan_frame1'"),
        ("frames: [shayan_frame1.yaml]", "", {}, "is no file"),
        ("frames: [{frame: shayan_frame1, name: ../x}]", "", {}, "cannot name a folder"),
        (
            "frames: [shayan_frame1, {frame: shayan_frame5, name: Shayan_frame1}]",
            "",
            {},
            "two frames are called",
        ),
        ("members: {tests: {mine: {tests: lost.csv}}}", "", {}, "members.tests.mine: .*lost.csv"),
    ],
)
def test_bad_input_is_named(base, overlay, values, message):
    with pytest.raises(InputError, match=message):
        check_study(Study(load(base, overlay, **values)))


def test_the_studys_own_frame_comes_before_the_catalogues():
    shutil.copy(BUNDLE / "frames/vogel_portal.yaml", "frames/shayan_frame1.yml")
    paths = [entry.path for entry in Study(load()).frames.values()]
    assert paths[:2] == [Path("frames/shayan_frame1.yml"), BUNDLE / "frames/shayan_frame5.yaml"]


@settings(derandomize=True, deadline=None)
@given(st.integers(3, 5000), st.integers(1, 2000), st.none() | st.integers(1, 6000))
def test_batches_hold_every_sample_once(samples, members, size):
    batches = ExecutionSettings(batch_size=size).batches(samples, members, AnalysisSettings())
    assert all(batches)
    assert [sample for batch in batches for sample in batch] == list(range(samples))
