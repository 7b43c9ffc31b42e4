"""Professional factors from a made-up table, whose predictions are the reference values of the equations."""

import pytest

from framerel.errors import InputError
from framerel.members.filled_rhs.equations import PROPOSED
from framerel.members.filled_rhs.professional import screened_tests
from framerel.members.filled_rhs.settings import FilledRhsSettings
from framerel.members.filled_rhs.study import filled_rhs_study, with_own_tests
from framerel.report.filled_rhs import section
from framerel.storage.member_files import write_study

HEADER = "width,depth,thickness,fy,fc,length,eccentricity,test (kN),eccentricity_2"
COLUMNS = [f"203.2,203.2,12.7,350,40,4995.7,0,{3086.6 * ratio}" for ratio in (1.0, 1.1, 1.2)]
BEAM_COLUMNS = [f"203.2,203.2,12.7,350,40,4995.7,50,{1800.6 * ratio},50" for ratio in (0.9, 1.0, 1.1)]
SCREENED = {
    "200,200,10,690,40,3000,0,4000": "fy = 690 is above the limit of 450",
    "200,200,10,350,90,3000,0,4000": "fc' = 90 is above the limit of 70",
    "200,200,2,350,40,3000,0,1500": "flat width/t = 96 is above the limit of 72.16",
    "200,200,3,350,40,3000,20,1500": "flange flat width/t = 62.67 is above the limit of 53.99",
    "200,200,10,350,40,3000,20,2000,-20": "the end eccentricities differ",
    "200,200,10,350,N/A,3000,0,3000": "fc is N/A",
}


@pytest.fixture
def table(tmp_path):
    def write(*rows, header=HEADER):
        path = tmp_path / "filled.csv"
        path.write_text("\n".join([header, *rows]))
        return path

    return write


def test_screened_tests_replace_the_professional_factors(table, tmp_path):
    small = {"slendernesses": [65], "eccentricities": [50], "samples": 25_000}
    member = {"width": 203.2, "depth": 203.2, "thickness": 12.7, "fy": 350, "fc": 40}
    settings = FilledRhsSettings(tests=table(*COLUMNS, *BEAM_COLUMNS, *SCREENED), members=[member], **small)
    study = filled_rhs_study(settings, {}, seed=1)
    found = [value for row in study.tables["professional"] for value in (row["n"], row["bias"], row["cov"])]
    assert found == pytest.approx([3, 1.1, 0.1 / 1.1, 3, 1.0, 0.1, 3, 1800.6 / 1701.7, 0.1], rel=1e-3)
    assert study.tables["excluded"] == [
        {"line": n, "reason": why} for n, why in enumerate(SCREENED.values(), 8)
    ]
    # With the published bias of 1.17 the mean resistance is 2323 kN.
    scenario = study.long_tables["scenarios"][0]
    assert scenario["mean_over_design"] * scenario["design_strength_kn"] == pytest.approx(
        2323 / 1.17, rel=0.005
    )
    write_study(study, tmp_path / "out")
    captions = [getattr(block, "caption", "") for block in section(tmp_path / "out").blocks]
    assert {"Excluded rows (6)", "Tested against predicted load, after screening."} <= set(captions)


def test_columns_buckle_about_the_weak_axis_and_beam_columns_about_the_recorded_one(table):
    rows = [f"{b},{h},8,350,40,4000,{e},1000" for e in (0, 30) for b, h in [(150, 250), (250, 150)]]
    tests = screened_tests(table(*rows), PROPOSED)
    assert tests["column"].predicted[0] == tests["column"].predicted[1]
    assert tests["i"].predicted[0] > 1.2 * tests["i"].predicted[1]


def test_a_group_without_tests_keeps_its_factor(table):
    settings, tests = with_own_tests(FilledRhsSettings(tests=table(*COLUMNS)))
    assert list(tests) == ["column"]
    assert settings.professional_i == FilledRhsSettings().professional_i


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([*COLUMNS, BEAM_COLUMNS[0]], "too few beam-columns: 1 usable"),
        (list(SCREENED), r"too few tests: 0 usable.*6 rows are excluded: line 2 \(fy = 690"),
        ([*COLUMNS, "200,200,0,350,40,3000,0,4000"], "line 5: thickness is 0"),
        ([*COLUMNS, "200,200,60,350,40,3000,0,4000"], "line 5: a wall of 60 and its corners do not fit"),
    ],
)
def test_unusable_tables(table, rows, message):
    with pytest.raises(InputError, match=message):
        with_own_tests(FilledRhsSettings(tests=table(*rows)))


def test_other_units_are_refused(table):
    with pytest.raises(InputError, match="test is in 'kip', but must be in kN"):
        screened_tests(table(*COLUMNS, header=HEADER.replace("kN", "kip")), PROPOSED)
