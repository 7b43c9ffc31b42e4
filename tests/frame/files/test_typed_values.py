"""Values as engineers type them, and input that cannot be."""

import pytest

from framerel.errors import InputError
from framerel.frame.files.checks import frame_warnings
from framerel.frame.files.reading import load_frame
from framerel.frame.files.units import Units
from framerel.frame.files.writing import frame_text
from framerel.frame.loads import LineLoad, PointLoad
from structures import beam, case, shipped, typed

LOAD = "{dead: {members: {M: 20}}}"
GRID = "grid: {bays: [6, 4], storeys: [4, 3], supports: fixed, columns: HEB200, beams: IPE300, loads: %s}"


@pytest.mark.parametrize(
    "text",
    ["22.5 kN/m", "22,5 kN/m", "22.5kN/m", "22500 N/m", "2.25e1 N/mm", "1.541740 klf", "0.128478 kip/in"],
)
def test_a_line_load_with_its_unit(text):
    assert beam(f"{{dead: {{members: {{M: {text}}}}}}}").loads["dead"].members["M"] == pytest.approx(
        22.5, rel=1e-5
    )


def test_units_and_ratios_anywhere():
    loads = "{dead: {nodes: {B: [3 kN, -2 kip, 5 kN\u00b7m]}}}\nimperfection: {sway: H/500, bow: 0.1%}"
    frame = beam(
        loads,
        "{A: fixed, B: {rotation: 15 kNm/mrad}}",
        end="[20 ft, 0]",
        steel="{fy: 50 ksi, E: 200 kN/mm\u00b2}",
    )
    assert frame.nodes["B"] == (6096, 0)
    assert frame.loads["dead"].nodes["B"] == pytest.approx((3e3, -8896.44, 5e6))
    assert (frame.members["M"].fy, frame.members["M"].E) == pytest.approx((344.738, 2e5))
    assert (frame.imperfection.sway, frame.imperfection.bow, frame.springs["B"][2].stiffness) == (
        0.002,
        0.001,
        1.5e10,
    )


@pytest.mark.parametrize(
    ("steel", "section", "expected"),
    [
        ("S355", "HEB300", (355, 210_000, "plastic")),
        ("{fy: s355 J2, E: 205000}", "HD400x463", (335, 205_000, "plastic")),
        ("{grade: A572 Gr. 50, curve: quadlinear}", "W14x68", (344.738, 199_948, "quadlinear")),
        ("1.4301", "SHS100x4", (230, 200_000, "ramberg_osgood")),
    ],
)
def test_grades(steel, section, expected):
    member = beam(LOAD, section=section, steel=steel).members["M"]
    assert (member.fy, member.E, member.curve.kind) == expected


def test_a_grade_follows_the_thickest_plate_and_gives_way_to_a_number():
    taper = "{start: {d: 0.4, b: 0.3, tw: 0.015, tf: 0.025}, end: {d: 0.8, b: 0.3, tw: 0.015, tf: 0.05}}"
    assert beam(LOAD, section=taper, steel="S355").members["M"].fy == 335
    assert beam(LOAD, section="HD400x1086", steel="S355", member="steel: {fy: 295}").members["M"].fy == 295


@pytest.mark.parametrize("text", ["2L/3", "2/3 L", "4 m", "4000mm", "66.6666667 %"])
def test_a_distance_along_a_member(text):
    assert beam(f"{{dead: {{members: {{M: {{p: 5, at: {text}}}}}}}}}").loads["dead"].points["M"][
        0
    ].at == pytest.approx(2 / 3)


def test_a_joint_may_be_called_by_a_number():
    assert (
        beam(LOAD + "\njoints: {1: {stiffness: 1e5}}", member="joints: 1").members["M"].joints[0].stiffness
        == 1e11
    )


def test_a_steep_falling_rafter_keeps_its_first_flange_on_top():
    assert (
        beam(LOAD, section="{d: 0.4, b: [0.3, 0.15], tw: 0.01, tf: 0.012}", end="[4, -4.2]")
        .members["M"]
        .section.b1
        == 300
    )


def test_a_grid_takes_every_kind_of_load():
    loads = "{self_weight: true, live: [{p: 9, at: L/2}, 0], snow: 3,"
    loads += " left: {kind: wind, floors: 5, columns: [[{w: 2, direction: x}, 0, 0], 0]}}"
    found = typed(GRID % loads).loads
    assert found["dead"].self_weight and found["snow"].members == {"B3": 3, "B4": 3}
    assert found["live"].points == dict.fromkeys(("B1", "B2"), (PointLoad(9e3, 0.5),))
    assert (found["left"].lines, found["left"].nodes["A2"]) == ({"C1": (LineLoad((2, 2), "x"),)}, (5e3, 0, 0))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            {"loads": "{dead: {members: {M: {p: 5, at: 7}}}}"},
            r"line 6: .*M.at: 7 m is beyond the member, which runs from 0 to 6 m",
        ),
        ({"loads": "{dead: {members: {M: {w: 5, from: -1}}}}"}, "from: -1 m is beyond"),
        ({"loads": "{dead: {members: {M: {w: 5, from: 4, to: 2}}}}"}, "has no length"),
        ({"loads": "{dead: {members: {M: {p: 5, at: 1/3}}}}"}, "no decimal length, and no share"),
        (
            {"loads": "{wind: {members: {M: {w: [4, 6]}}}}", "end": "[0, 4]", "supports": "{A: fixed}"},
            "needs a `direction`",
        ),
        ({"loads": "{dead: {members: {M: {p: 5}}}}"}, "p and at for a point load"),
        ({"loads": "{dead: {members: {M: [0, 20]}}}"}, "several numbers are ambiguous"),
        ({"loads": "{dead: {members: {M: 5 kN/m2}}}"}, "multiply it by the width"),
        ({"loads": "{dead: {members: {M: 5 kN}}}"}, "is a force, but a force per length belongs"),
        ({"loads": "{dead: {members: {M: 10%}}}"}, "is no unit of"),
        ({"loads": "{dead: {kind: live, members: {M: 5}}}"}, "cannot be of the kind live"),
        ({"loads": "{wind_left: {members: {M: 5}}}"}, "needs a `kind`"),
        ({"loads": "{live: {self_weight: true}}"}, "belongs in a case of dead load"),
        (
            {"loads": "{dead: {members: {M: 5}, settlements: {B: [0.01, 0]}}}"},
            "direction that it does not hold",
        ),
        ({"loads": "{dead: {members: {M: 5}, settlements: {B: 20}}}"}, "20 m is implausible"),
        (
            {
                "loads": "{snow: {members: {M: {w: 5, direction: projected}}}}",
                "end": "[0, 4]",
                "supports": "{A: fixed}",
            },
            "no horizontal length",
        ),
        (
            {"loads": LOAD + "\njoints: {J: {stiffness: 1e4, strength: 0}}"},
            "line 7: joints.J.strength: must be greater than 0",
        ),
        (
            {
                "loads": LOAD + "\njoints: {J: {stiffness: 0}}",
                "member": "joints: J",
                "supports": "{A: fixed}",
            },
            "line 7: .*spring of zero.*mechanism",
        ),
        ({"supports": "{A: pinned, B: {y: 0}}"}, "line 4: supports.B.y: a spring of zero.*mechanism"),
        ({"supports": "{A: pinned, B: {y: -5}}"}, "supports.B.y: must be greater than or equal to 0"),
        ({"member": "joints: K"}, "there is no joint 'K'"),
        ({"member": "joints: 5000, pinned: end"}, "pinned and has a joint too"),
        ({"member": "haunch: {at: A, length: 7, d: 0.5}"}, "beyond the member"),
        ({"member": "haunch: {at: both, length: 4, d: 0.5}"}, "overlap"),
        ({"member": "haunch: {at: A, length: 1, d: 0.2}"}, "is the overall depth"),
        ({"member": "forming: cold"}, "is for tubes"),
        ({"section": "{start: IPE300, end: SHS200x8}"}, "cannot taper"),
        ({"steel": "{fy: 355, E: 210000, fu: 300}"}, "line 2: steel.fu: .*must be above fy"),
        ({"steel": "{fy: 355, E: 210000, curve: quadlinear}"}, "needs the key 'fu'"),
        ({"steel": "{fy: 355, E: 210000, hardening: 0.01}"}, "no effect without `curve: bilinear`"),
        ({"steel": "S356"}, "neither a number nor one of the grades"),
    ],
)
def test_impossible_input_is_refused_with_its_line_and_cause(arguments, message):
    with pytest.raises(InputError, match=message) as error:
        beam(**{"loads": LOAD, **arguments})
    assert "frame.yaml, line " in str(error.value)


@pytest.mark.parametrize(
    ("name", "message"),
    [("decimal_comma_grid", "line 4: .*'7,5' is ambiguous"), ("fullwidth_comma", "line 4: .*full-width")],
)
def test_a_doubtful_comma_is_never_guessed(name, message):
    with pytest.raises(InputError, match=message):
        case(name)


def test_a_comma_that_can_only_separate_is_read():
    assert beam("{dead: {members: {M: 22,5}}}", end="[6,0]").nodes["B"] == (6000, 0)
    assert len(typed((GRID % "{dead: 5}").replace("[6, 4]", "[6,4]")).members) == 10


def test_doubtful_input_is_warned_about():
    assert "direction: normal" in " ".join(frame_warnings(case("wind_on_rafter")))
    assert "Taken as solid" in " ".join(frame_warnings(beam(LOAD, section="{d: 0.2, b: 0.1}")))


@pytest.mark.parametrize("name", ["portal_shed", "semi_rigid_frame", "stainless_frame"])
def test_the_examples_draw_no_warning_and_are_written_back_as_they_are(name, tmp_path):
    frame = shipped(name)
    (tmp_path / "frame.yaml").write_text(frame_text(frame, Units(length="mm", force="N", stress="MPa")))
    assert (load_frame(tmp_path / "frame.yaml") == frame, frame_warnings(frame)) == (True, [])
