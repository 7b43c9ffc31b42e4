"""The cold-formed study from settings to files, and from files to the page."""

import pytest

from framerel.members.dsm.results import dsm_study
from framerel.members.dsm.settings import DsmSettings
from framerel.report.blocks import Plot, Table
from framerel.report.dsm import section
from framerel.report.style import render
from framerel.storage.files import read_csv
from framerel.storage.member_files import write_study

ODD_NAME = "=C200 {deep} & $thin$ 2.0"
DEEP = {"web": 200, "flange": 35, "lip": 8, "radius": 3, "thickness": 2, "fy": 300, "lengths": [3000, 500]}
THESIS = DsmSettings().sections["thesis"].model_dump() | {"G": 80000, "lengths": [1000]}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    out = tmp_path_factory.mktemp("dsm")
    write_study(dsm_study(DsmSettings(sections={ODD_NAME: DEEP, "details": THESIS})), out)
    return out


def test_each_section_has_its_table(folder):
    column, beam = read_csv(folder / "details.csv")
    assert list(column)[:5] == ["member", "length", "nominal", "mode", "beta"]
    assert (column["mode"], beam["mode"]) == ("local", "distortional")
    assert (float(column["nominal"]), float(beam["nominal"])) == pytest.approx((16255, 916180), rel=1e-3)
    rows = read_csv(folder / f"{ODD_NAME}.csv")
    assert [float(row["length"]) for row in rows] == [3000, 500, 3000, 500]
    assert rows[0]["distortional_source"] == "pure mode"
    assert "indistinct" in read_csv(folder / "details" / ODD_NAME / "buckling.csv")[1]["note"]


def test_the_thesis_section_is_validated_under_any_name(folder):
    rows = {row["quantity"]: row for row in read_csv(folder / "validation.csv")}
    assert rows["column beta at 1 m"]["status"] == "agrees"


def test_no_sections_give_an_empty_validation_table(tmp_path):
    write_study(dsm_study(DsmSettings(sections={})), tmp_path)
    assert read_csv(tmp_path / "validation.csv") == []


def test_the_page_leads_with_phi_and_repeats_the_warnings(folder):
    _, deep, thesis = section(folder).blocks
    assert ODD_NAME in deep.title
    assert any("indistinct" in warning for warning in deep.warnings)
    assert not thesis.warnings
    table = next(block for block in thesis.blocks if isinstance(block, Table))
    assert list(table.rows[2][:4]) == [
        "column",
        "SANS 10160",
        pytest.approx(2.4),
        pytest.approx(0.683, abs=1e-3),
    ]
    plots = [block for block in deep.blocks if isinstance(block, Plot)]
    assert len({plot.name for plot in plots}) == 10
    assert b"97.21 MPa" in render(plots[0].figure)
