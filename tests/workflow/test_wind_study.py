"""The wind study through Snakemake."""

import json

import version_1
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
    assert "windy under wind: Half of the failure probability" in fresh.snakemake().output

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
