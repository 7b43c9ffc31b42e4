import json
from pathlib import Path

import numpy as np
import pytest

from framerel.calibration.settings import CalibrationSettings
from framerel.calibration.system import beta_by_ratio, weighted_beta, weighted_phi
from framerel.errors import FramerelError
from framerel.frame.files.reading import load_frame
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.stored import to_plain
from framerel.frame.variables import VariableSettings
from framerel.steps.frame_statistics import FrameStatistics
from framerel.steps.summarise_frames import FrameSummary
from framerel.storage.files import read_csv, write_csv, write_json
from report.example_results import members_at_collapse, statistics_files

FRAMES = Path(__file__).parents[2] / "frames"
DEFAULT = CalibrationSettings()


def statistics_of(
    folder, strength=lambda x: x["fy"], n=100, name="shayan_frame1", note="", finer=1.503, **calibration
):
    """Run the step on strengths of 1.8 times a function of the samples; NaN is a failed analysis."""
    frame = load_frame(FRAMES / f"{name}.yaml")
    samples = draw_samples(frame, VariableSettings(), n, 1)
    collapse = {"load_factor": 1.8, "termination": "peak", "failure_mode": "BFY-CPY", "message": note}
    nominal = {"collapse": collapse | {"limit": ""}, "imperfection": "none", "finer_load_factor": 1.799}
    write_json(folder / "frame.json", to_plain(frame))
    write_json(folder / "nominal.json", nominal | {"members": members_at_collapse(frame)})
    weakest = {"subject": "the weakest sample (3)", "load_factor": 1.5, "finer_load_factor": finer}
    write_json(folder / "self_check.json", {"samples": [weakest]})
    write_csv(folder / "samples.csv", sample_rows(samples))
    rows = [
        {"sample": i, "load_factor": 1.8 * ratio, "termination": "failed" if np.isnan(ratio) else "peak"}
        | {"failure_mode": "CFY" if i % 4 == 0 else "BFY-CPY", "message": note * (i % 10 == 0)}
        for i, ratio in enumerate(strength(samples))
    ]
    write_csv(folder / "strengths.csv", rows)
    step = FrameStatistics(name, VariableSettings(), CalibrationSettings(**calibration), (2.5, 3.0))
    step.run(*statistics_files(folder))
    return json.loads((folder / "statistics.json").read_text())


def test_a_lognormal_strength_gives_its_known_results(tmp_path):
    found = statistics_of(tmp_path)
    assert found["warnings"] == []
    assert found["failure_modes"] == {"BFY-CPY": 0.75, "CFY": 0.25}
    assert found["variance_shares"]["yield stress"] == pytest.approx(1, abs=1e-4)
    assert found["fits"][0]["mean"] == pytest.approx(1.8 * 1.05, rel=0.003)
    assert np.trapezoid(found["densities"]["weibull"], found["densities"]["load_factor"]) > 0.97

    phi_s = 1.35 / 1.8
    assert found["as_designed"]["beta"] == pytest.approx(
        beta_by_ratio(1.05, 0.1, DEFAULT, phi_s)[0, 1], abs=1e-3
    )
    assert found["method_1"]["phi_s"] == pytest.approx(phi_s)
    assert found["method_1"]["beta"] == pytest.approx(weighted_beta(1.05, 0.1, DEFAULT, phi_s)[0], abs=1e-3)

    FrameSummary([]).run([tmp_path / "statistics.json"], tmp_path / "summary.csv", tmp_path / "phi_s.csv")
    (summary,) = read_csv(tmp_path / "summary.csv")
    strengths = [float(row["load_factor"]) for row in read_csv(tmp_path / "strengths.csv")]
    assert float(summary["bias"]) == pytest.approx(np.mean(strengths) / 1.8)
    assert float(summary["cov"]) == pytest.approx(np.std(strengths, ddof=1) / np.mean(strengths))
    phis = [float(row["phi_s"]) for row in read_csv(tmp_path / "phi_s.csv")]
    assert phis == pytest.approx(weighted_phi(1.05, 0.1, DEFAULT, [2.5, 3.0]), abs=1e-4)

    point = next(
        it for it in read_csv(tmp_path / "beta_phi.csv") if (it["load_ratio"], it["phi_s"]) == ("1.0", "0.8")
    )
    assert float(point["beta"]) == pytest.approx(beta_by_ratio(1.05, 0.1, DEFAULT, 0.8)[0, 1], abs=1e-3)
    assert float(point["beta_sampled"]) == pytest.approx(float(point["beta_exact"]), abs=0.03)


def test_model_uncertainty_enters_all_three_estimates(tmp_path):
    row = statistics_of(tmp_path, model_uncertainty={"bias": 0.95, "cov": 0.08})["phi_s"][1]
    expected = weighted_phi(1.05 * 0.95, np.sqrt(1.01 * 1.0064 - 1), DEFAULT, 3.0)[0]
    assert row["phi_s"] == pytest.approx(expected, abs=1e-4)
    assert [row["phi_s_exact"], row["phi_s_sampled"]] == pytest.approx([expected] * 2, abs=0.005)


def test_a_weak_tail_parts_the_samples_from_their_lognormal(tmp_path):
    found = statistics_of(tmp_path, lambda x: np.where(x["E"] < 0.875, 0.5, x["fy"]), n=350)
    assert found["phi_s"][1]["phi_s_sampled"] < found["phi_s"][1]["phi_s_exact"] - 0.03
    assert all(
        words in " ".join(found["warnings"]) for words in ("poorly", "extreme samples", "part at beta 3")
    )


def test_failed_samples_are_counted_and_flagged(tmp_path):
    found = statistics_of(tmp_path, lambda x: np.where(x["sample"] < 2, np.nan, x["fy"]), n=8)
    assert (found["summary"]["samples"], found["summary"]["failed"]) == (8, 2)
    assert found["warnings"][0].startswith("2 of 8 analyses failed")
    assert found["fits"] == []
    with pytest.raises(FramerelError, match="only 2 of 8"):
        statistics_of(tmp_path, lambda x: np.where(x["sample"] < 6, np.nan, x["fy"]), n=8)


def test_strengths_past_an_earlier_peak_are_flagged(tmp_path):
    nominal, samples = statistics_of(tmp_path, note="relies on an earlier peak at 1.2")["warnings"]
    assert nominal == "The nominal strength, 1.8, relies on an earlier peak at 1.2."
    assert samples.startswith("10 of 100 strengths")
    assert samples.endswith("earlier peak at 1.2.")


@pytest.mark.parametrize(
    ("finer", "largest", "words"),
    [
        (1.503, 0.002, ""),
        (1.47, 0.02, "weakest sample (3) changes by -2.0 %"),
        (None, 0.001 / 1.8, "no verdict"),
    ],
)
def test_the_self_check_is_in_the_summary_and_warns_above_one_per_cent(tmp_path, finer, largest, words):
    found = statistics_of(tmp_path, finer=finer)
    assert found["summary"]["refinement_change"] == pytest.approx(largest, rel=0.01)
    assert [words in warning for warning in found["warnings"]] == [True] * bool(words)


def test_a_frame_with_one_load_case_says_which_split_it_assumes(tmp_path):
    found = statistics_of(tmp_path, name="ziemian_up50ha", n=20)
    assert (found["as_designed"]["load_ratio"], found["as_designed"]["assumed"]) == (2, True)
    assert found["method_1"]["factored_load_factor"] == pytest.approx(1.8 / 1.4)
    assert any("one case" in note for note in found["assumed"])
    all_dead = statistics_of(tmp_path, name="ziemian_up50ha", n=20, assumed_load_ratio=0)
    assert all_dead["method_1"]["factored_load_factor"] == pytest.approx(1.8 / 1.2)


def test_strengths_without_scatter_give_a_point_interval(tmp_path):
    row = statistics_of(tmp_path, lambda x: 0 * x["fy"] + 1.1, n=40, load_ratios=[0])["phi_s"][1]
    assert [row["phi_s_low"], row["phi_s_high"]] == pytest.approx([1.2 * 1.1 / (1.05 * 1.3)] * 2)
