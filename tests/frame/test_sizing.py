import json
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest
from typer.testing import CliRunner

from framerel.calibration.loads import load_model
from framerel.cli.app import app
from framerel.errors import FramerelError, InputError
from framerel.frame.collapse.nominal import analyze_nominal
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.combinations import combinations_of
from framerel.frame.files.reading import load_frame
from framerel.frame.files.section_table import section_named
from framerel.frame.files.units import Units
from framerel.frame.files.writing import frame_text
from framerel.frame.sizing.design import mass, size_frame
from framerel.frame.sizing.groups import make_groups
from framerel.frame.sizing.resizing import resized
from framerel.frame.sizing.trials import Trials
from framerel.frame.structure import Loading

FRAMES = Path(__file__).parents[2] / "frames"
PORTAL = FRAMES / "shayan_frame1.yaml"
GRAVITY = [{"dead": 1.2, "live": 1.5}]
HEAD = "units: {length: m, force: kN, stress: MPa}\nsteel: {fy: 235, E: 210000}\n"
BEAM = f"""{HEAD}\
nodes: {{A: [0, 0], B: [6, 0]}}
supports: {{A: pinned, B: roller}}
members: {{B1: {{nodes: [A, B], section: IPE600}}}}
loads: {{dead: {{members: {{B1: 10}}}}, live: {{members: {{B1: 8}}}}}}
"""
WINDY = f"""{HEAD}\
grid: {{bays: [6], storeys: [4], supports: [fixed, pinned], columns: HEB100, beams: IPE200,
  loads: {{dead: 10, live: 5, wind: 60}}}}
imperfection: {{sway: 1/500}}
"""


def frame_of(tmp_path, text):
    (tmp_path / "frame.yaml").write_text(text)
    return load_frame(tmp_path / "frame.yaml")


def test_a_simple_beam_gets_the_lightest_section_with_enough_plastic_modulus(tmp_path):
    # w L^2 / 8 = 108 kNm needs Z = 574e3 mm3 at phi_s 0.8. IPE270 has 484e3, and IPE300 628e3.
    frame = frame_of(tmp_path, BEAM)
    design = size_frame(frame, make_groups(frame), 0.8, GRAVITY)
    assert design.frame.members["B1"].section.name == "IPE300"
    assert design.capacity_ratio == pytest.approx(628.4 / 574.5, rel=0.02)
    assert design.analyses <= 8


def test_no_lighter_portal_is_strong_enough():
    frame = load_frame(PORTAL)
    groups = make_groups(frame, by_role={"column": ["150UC*", "200UC*"], "beam": ["410UB*", "460UB*"]})
    design = size_frame(frame, groups, 0.85, GRAVITY)
    trials = Trials(frame, groups, GRAVITY, AnalysisSettings())
    choices = product(*(group.candidates for group in groups))
    lighter = [choice for choice in choices if mass(trials.built(choice)) < mass(design.frame)]
    assert design.feasible and len(lighter) > 10
    assert all(0.85 * trials.quick(choice)[0].load_factor < 1 for choice in lighter)


def test_wind_is_carried_in_both_directions(tmp_path):
    frame = frame_of(tmp_path, WINDY)
    combinations = combinations_of(frame, load_model("as1170").combinations)
    assert combinations == [
        {"dead": 1.35},
        {"dead": 1.2, "live": 1.5},
        *({"dead": 1.2, "live": 0.4, "wind": sign} for sign in (1, -1)),
        *({"dead": 0.9, "wind": sign} for sign in (1, -1)),
    ]
    design = size_frame(frame, make_groups(frame), 0.9, combinations[1:4])
    ratios = [
        0.9 * analyze_nominal(design.frame, None, Loading(c)).collapse.load_factor for c in combinations[1:4]
    ]
    assert 1 <= min(ratios) < min(1.3, ratios[0])


def test_a_design_is_never_accepted_on_the_quick_analysis_alone(tmp_path):
    def weaker_when_verified(job):
        result = job()
        if hasattr(result, "collapse"):
            object.__setattr__(result.collapse, "load_factor", 0.85 * result.collapse.load_factor)
        return result

    frame = frame_of(tmp_path, BEAM)
    design = size_frame(frame, make_groups(frame), 0.8, GRAVITY, run=weaker_when_verified)
    assert design.feasible and design.frame.members["B1"].section.name == "IPE330"


def test_analyses_that_all_fail_are_not_taken_for_an_infeasible_design():
    def crash(job):
        raise FramerelError("OpenSees crashed")

    frame = load_frame(PORTAL)
    with pytest.raises(FramerelError, match="failed for every design tried: OpenSees crashed"):
        size_frame(frame, make_groups(frame), 0.8, GRAVITY, run=crash)


def test_groups_and_their_candidates():
    frame = load_frame(PORTAL)
    columns, beam = make_groups(frame)
    assert (columns.members, beam.members) == (("C1", "C2"), ("B1",))
    # The flange of 150UC23 is not compact, so it is a candidate only when it is named.
    assert "150UC23" not in [section.name for section in columns.candidates]
    (named,) = make_groups(frame, [(["c*"], ["150UC23", "SHS150x6"])])
    assert [section.name for section in named.candidates] == ["150UC23", "SHS150x6"]
    for given, message in [
        ([(["C3"], [])], "no member 'C3'"),
        ([(["C1"], []), (["C*"], [])], "more than one group holds C1"),
        ([(["C1"], ["999UC*"])], "no compact section"),
    ]:
        with pytest.raises(InputError, match=message):
            make_groups(frame, given)


def test_the_command_writes_a_frame_that_satisfies_the_check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    arguments = ["size", "shayan_frame1", "--phi", "0.7", "--json"]
    result = json.loads(CliRunner().invoke(app, arguments, catch_exceptions=False).stdout)
    strength = analyze_nominal(load_frame(result["file"])).collapse.load_factor
    assert 0.7 * strength / 1.35 == pytest.approx(result["capacity_ratio"], rel=0.003)
    assert 1 <= result["capacity_ratio"] < 1.1
    assert "exists" in str(CliRunner().invoke(app, arguments).exception)


def test_with_no_feasible_design_the_command_names_the_best(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    arguments = ["size", "shayan_frame1", "--phi", "0.8", "--columns", "150UC*", "--beams", "200UB*"]
    error = CliRunner().invoke(app, arguments).exception
    assert isinstance(error, FramerelError)
    assert "no feasible design" in str(error) and "C1, C2: 150UC37; B1: 200UB29" in str(error)
    assert not list(tmp_path.iterdir())


def test_a_haunch_a_weak_axis_and_a_grade_follow_the_section(tmp_path):
    text = BEAM.replace("{fy: 235, E: 210000}", "300PLUS").replace(
        "IPE600", "610UB101, haunch: {at: A, length: 1, d: 0.903}"
    )
    frame = frame_of(
        tmp_path, text.replace("{members: {B1: 10}}", "{self_weight: true, members: {B1: {p: 20, at: 3}}}")
    )
    member = size_frame(frame, make_groups(frame), 0.8, GRAVITY).frame.members["B1"]
    # 1.2 (30 + 1.4) + 1.5 x 36 = 92 kNm needs 358e3 mm3 of the 320 MPa of thin flanges. 250UB25 has 319e3.
    assert (member.section.name, member.fy) == ("250UB31", 320)
    assert member.haunches[0].section.h == pytest.approx(1.5 * member.section.h)
    turned = frame_of(tmp_path, BEAM.replace("IPE600", "HEB600, axis: weak"))
    assert size_frame(turned, make_groups(turned), 0.8, GRAVITY).frame.members["B1"].section.name == "HEB260"


@pytest.mark.parametrize(
    ("taper", "other"), [("HEB300, end: IPE300", "IPE550"), ("CHS200x8, end: CHS100x8", "CHS120x5")]
)
def test_a_resized_taper_is_written_so_that_it_reads_back(taper, other, tmp_path):
    frame = frame_of(tmp_path, BEAM.replace("IPE600", f"{{start: {taper}}}"))
    member = resized(frame.members["B1"], section_named(other))
    text = frame_text(replace(frame, members={"B1": member}), Units(length="m", force="kN", stress="MPa"))
    assert frame_of(tmp_path, text).members["B1"].section_at(0).area == pytest.approx(
        member.section_at(0).area
    )
