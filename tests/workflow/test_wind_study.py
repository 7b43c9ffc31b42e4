"""The wind study through Snakemake."""

import json

import pytest

import version_1
from checkout import REPOSITORY
from framerel.storage.files import read_csv

STUDY = """\
frames: [a, windy, wind only]
samples: 4
targets: [3.0]
members: {studies: []}
wind: {ratios: [], directions: as_drawn, checks: 2}
"""
WIND = "  wind: {nodes: {A1: [100, 0]}}\n"


def test_wind_study_beside_the_gravity_study(fresh):
    portal = (fresh.root / "frames/a.yaml").read_text()
    fresh.write("frames/windy.yaml", portal.replace("\nloads:\n", f"\nloads:\n{WIND}"))
    fresh.write("frames/wind only.yaml", portal.partition("\nloads:\n")[0] + f"\nloads:\n{WIND}")
    fresh.write("config/config.yaml", STUDY)
    assert "Half of the failure probability" in fresh.snakemake().output

    for file in ("nominal.json", "samples.csv", "strengths.csv", "beta_phi.csv"):
        calm, windy = ((fresh.results / "frames" / name / file).read_bytes() for name in ("a", "windy"))
        assert calm == windy
    assert version_1.lost_fields(fresh.results, "wind/") == {}
    rows = read_csv(fresh.results / "wind/phi_s.csv")
    assert [(row["frame"], row["wind_ratio"]) for row in rows] == [("windy", "0.25"), ("wind only", "")]
    assert [row["governing_case"] for row in rows] == ["gravity", "wind"]
    assert all(row["phi_s"] == row[f"{row['governing_case']}_phi_s"] != "" for row in rows)
    # The sway mechanism of the portal, with 210 kN m in each of four hinges 4 m apart.
    (design,) = json.loads((fresh.results / "wind/wind only/design.json").read_text())["designs"]
    assert abs(design["load_factor"] / 2.1 - 1) < 0.02
    assert "Frame wind only under wind" in (fresh.results / "report.html").read_text()

    fresh.write(
        "config/config.yaml", STUDY.replace("[], d", "[0.1], d") + "calibration: {load_model: as1170}"
    )
    assert fresh.snakemake("results/wind/windy/beta_phi.csv").jobs == {
        "wind/windy/design",
        "wind/windy/statistics",
    }


def test_a_light_roof_gets_its_own_index_and_gives_its_factor_to_assess(fresh):
    fresh.write("frames/roof.yaml", (REPOSITORY / "tests/data/frames/light_roof.yaml").read_text())
    fresh.write(
        "config/config.yaml", "frames: [a, roof]\nsamples: 40\nmembers: {studies: []}\nwind: {checks: 4}"
    )
    assert not fresh.snakemake().matching("loads/a/")
    portal, roof = read_csv(fresh.results / "reliability.csv")
    # Its roof beam fails at 18.3 kN/m, under 2 of dead and 8 of live load.
    assert (roof["leading"], roof["failure_mode"], float(roof["beta"])) == (
        "live",
        "BFY",
        pytest.approx(2.78, abs=0.05),
    )
    assert [row["beta_as_designed"] for row in read_csv(fresh.results / "summary.csv")] == [
        portal["beta"],
        roof["beta"],
    ]

    (needed,) = (
        it
        for it in read_csv(fresh.results / "reliability_phi_s.csv")
        if (it["frame"], it["target_beta"]) == ("roof", "3.0")
    )
    assert (
        f"{float(needed['phi_s']):.3f}: the frame's own"
        in fresh.call("framerel", "assess", "roof", succeeds=False).output
    )
    fresh.append("config/config.yaml", "\ncalibration: {load_model: eurocode}")
    assert "the default" in fresh.call("framerel", "assess", "roof", succeeds=False).output
    run = fresh.snakemake()
    assert not run.analyses and "gamma_M for 3" in run.output


def test_assess_repeats_the_verdict_of_a_study_whatever_its_range_and_variables(fresh):
    fresh.write("frames/snow.yaml", (REPOSITORY / "tests/data/frames/snow_beam.yaml").read_text())
    study = (
        "frames: [a, {frame: snow, variables: {E: {cov: 0.05}}}]\ncode: eurocode\nsamples: 10\n"
        "members: {studies: []}\nwind: {checks: 0, phi_range: [0.9, 1.2]}"
    )
    fresh.write("config/config.yaml", study)
    fresh.snakemake()
    for name, place in (("a", "frames"), ("snow", "loads")):
        own = json.loads((fresh.results / place / name / "statistics.json").read_text())["assessment"]
        said = fresh.call("framerel", "assess", name, succeeds=own["passes"]).output
        assert "the frame's own" in said and f"= {own['capacity_ratio']:.3f}." in said
    assert own["phi_s"] < 0.8
