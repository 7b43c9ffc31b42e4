import json
import re
from pathlib import Path

import jsonschema
import pytest

from framerel.errors import InputError
from framerel.frame.files.checks import frame_warnings
from framerel.frame.files.model import FrameFile
from framerel.frame.files.reading import load_frame, parsed
from framerel.frame.files.writing import frame_text
from framerel.frame.fingerprint import fingerprint
from framerel.frame.loads import LoadCase
from framerel.frame.shapes import ISection, RectangularHollow, RoundHollow
from framerel.frame.stored import from_plain, to_plain
from framerel.frame.structure import FixedImperfection
from framerel.inputs.yaml_file import read_yaml

ROOT = Path(__file__).parents[3]
HEAD = "units: {length: m, force: kN, stress: MPa}\nsteel: {fy: 320, E: 200000}\n"
PORTAL = f"""{HEAD}\
nodes: {{A0: [0, 0], A1: [0, 4], B0: [8, 0], B1: [8, 4]}}
supports: {{A0: fixed, B0: pinned}}
members:
  C1: {{nodes: [A0, A1], section: 200UC59}}
  C2: {{nodes: [B0, B1], section: 200UC59}}
  B1: {{nodes: [A1, B1], section: 460UB74}}
loads:
  dead: {{members: {{B1: 25.5}}, nodes: {{A1: [3, -20, 5]}}}}
imperfection: {{sway: 0.002, bow: 0}}
"""
EVERYTHING = f"""{HEAD}\
sections:
  my girder: {{d: 0.6, b: 0.2, tw: 0.01, tf: 0.016}}
grid:
  bays: [6, 4]
  storeys: [4, 3]
  supports: [fixed, pinned, roller]
  columns: [{{d: 0.2, b: 0.1, t: 0.008}}, [HEB200, {{section: HEB200, steel: {{fy: 355}}}}, null]]
  beams: [My Girder, [{{section: IPE300, pinned: end}}, null]]
  loads: {{dead: [[20, 10], 5], wind: [8, 4]}}
members:
  "<b> it's": {{nodes: [A0, B1], section: {{diameter: 0.1, t: 0.005}}, pinned: both}}
supports: {{A2: [x]}}
loads:
  dead: {{members: {{B1: 1}}, nodes: {{B2: [0, -10, 2]}}}}
"""


@pytest.fixture
def load(tmp_path):
    def loader(text, *changes):
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "frame.yaml").write_text(text, encoding="utf-8")
        return load_frame(tmp_path / "frame.yaml")

    return loader


def test_a_frame_is_in_newtons_and_millimetres(load):
    frame = load(PORTAL)
    assert frame.nodes["B1"] == (8000, 4000)
    assert frame.supports == {"A0": (True, True, True), "B0": (True, True, False)}
    assert frame.loads == {"dead": LoadCase({"B1": 25.5}, {"A1": (3000, -20_000, 5e6)})}
    assert frame.imperfection == FixedImperfection(0.002, 0)
    assert frame_warnings(frame) == []


def test_us_units(load):
    frame = load(
        PORTAL, "m, force: kN, stress: MPa", "ft, force: kip, stress: ksi", "320", "50", "200000", "29000"
    )
    assert frame.nodes["B1"] == (2438.4, 1219.2)
    assert (frame.members["B1"].fy, frame.members["B1"].E) == pytest.approx((344.738, 199_948), rel=1e-5)
    assert frame.loads["dead"].members["B1"] == pytest.approx(25.5 * 14.5939, rel=1e-5)
    assert frame.loads["dead"].nodes["A1"] == pytest.approx((13_344.7, -88_964.4, 5 * 1.35582e6), rel=1e-5)


@pytest.mark.parametrize(
    "changes",
    [
        ("200000", "2e5", "0.002", "1/500"),
        ("25.5", "25,5", "0.002", "0,002", "[3, -20, 5]", "[3,0; -20; 5]"),
        ("MPa", "GPa", "320", "0.32", "200000", "200"),
        ("units", "Units", "kN", "KN", "E:", "e :", "fixed", "Fixed", "dead", "DEAD", "[A0, A1]", "[a0, a1]"),
        ("200UC59", "200 uc 59.5", "units", "North hall, frame 3\n\nunits"),
        ("imperfection", "  live:\nimperfection"),
    ],
)
def test_other_spellings_give_the_same_frame(load, changes):
    assert load(PORTAL, *changes) == load(PORTAL)


def test_names_that_yaml_would_take_for_numbers_or_booleans(load):
    frame = load(PORTAL, "A0", "N", "A1", "ON", "B0", "010", "C2", "1.10", "C1", "1.1")
    assert list(frame.nodes) == ["N", "ON", "010", "B1"]
    assert (frame.members["1.1"].end, frame.members["1.10"].start) == ("ON", "010")


def test_a_grid_is_its_long_form(load):
    short = (ROOT / "frames" / "shayan_frame5_phi068.yaml").read_text() + "imperfection: {sway: 1/500}\n"
    assert to_plain(load(short)) == to_plain(load_frame(ROOT / "frames" / "shayan_frame5.yaml"))


def test_an_irregular_grid_with_additions(load):
    frame = load(EVERYTHING)
    members = frame.members
    assert "C2" not in frame.nodes and (members["B3"].start, members["B3"].end) == ("A2", "B2")
    assert members["B1"].section == ISection("my girder", 600, 200, 200, 10, 16, 16, 0)
    assert members["C3"].section == RectangularHollow("RHS200x100x8", 200, 100, 8, 16)
    assert members["<b> it's"].section == RoundHollow("CHS100x5", 100, 5)
    assert (members["C4"].fy, members["C5"].fy, members["B3"].pinned) == (320, 355, (False, True))
    assert (frame.supports["C0"], frame.supports["A2"]) == ((False, True, False), (True, False, False))
    assert frame.loads["dead"].members == {"B1": 21, "B2": 10, "B3": 5}
    assert frame.loads["wind"].nodes == {"A1": (8000, 0, 0), "A2": (4000, 0, 0)}


def test_a_frame_survives_storing_and_writing(load, tmp_path):
    frame = load(EVERYTHING)
    units = parsed(tmp_path / "frame.yaml").units
    assert from_plain(json.loads(json.dumps(to_plain(frame)))) == frame
    assert load(frame_text(frame, units, "two\nlines")) == frame
    inches = units.model_copy(update={"length": "in", "force": "kip", "stress": "ksi"})
    assert fingerprint(load(frame_text(frame, inches))) == fingerprint(frame)


def test_a_tall_frame_is_within_the_limits_and_a_huge_one_is_not(load):
    def grid(bays, storeys):
        sizes = f"bays: {[6] * bays}, storeys: {[3.5] * storeys}"
        return f"{HEAD}grid: {{{sizes}, supports: fixed, columns: HEB400, beams: IPE400, loads: {{dead: 9}}}}"

    assert len(load(grid(12, 60)).members) == 1500
    with pytest.raises(InputError, match="limit of 3,000 members"):
        load(grid(100, 100))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("supports", "suports"), "line 4: suports: unknown key; did you mean 'supports'"),
        (("section: 460UB74", "secton: 460UB74"), "line 8: members.B1.secton: .*'section'"),
        (("460UB74", "460UB75"), "line 8: members.B1.section: unknown section '460UB75'.*460UB74"),
        (("dead", "deed"), "line 10: .*needs a `kind`.*did you mean 'dead'"),
        (("  C2:", "  C1:"), "line 7: duplicate key 'C1'"),
        (("B1: 25.5", "B1: 25.5, b1: 3"), "duplicate key"),
        (("[A1, B1]", "[A1, B11]"), "line 8: .*no node 'B11'; did you mean 'B1'"),
        (("B1: 25.5", "B7: 25.5"), "no member 'B7'"),
        (("25.5", ".nan"), "not a finite number"),
        (("[8, 4]", "[8, 4, 0]"), "at most 2"),
        (("[3, -20, 5]", "[3]"), "needs 2 or 3 entries"),
        (("[3, -20, 5]", "[3, -20,5]"), "ambiguous"),
        (("200000", "200,000"), "ambiguous"),
        (("200000", "200"), "line 2: steel.E: 200 MPa is implausible"),
        (("MPa", "ksi"), "200000 ksi is implausible"),
        (("fy: 320, ", ""), "the key 'fy' is missing"),
        (("length: m", "length: mm"), "0.008 m long"),
        (("[8, ", "[8000, "), "8000 m long"),
        (("0.002", "500"), "imperfection.sway"),
        (("460UB74", "{d: 400, b: 200, tw: 8, tf: 12}"), "400000 mm deep is implausible"),
        (("460UB74", "{d: 0.4, b: 0.2, tw: 0.008}"), "give d, b, tw, tf"),
        (("460UB74", "{d: 0.4, b: 0.2, tw: 0.008, tf: 0.2}"), "leave no web"),
        (("460UB74", "{d: 0.4, b: 0.2, tw: -1, tf: 0.02}"), "section.tw: must be greater than 0"),
        (("460UB74", "460UB74, pinned: [A0]"), "no end node 'A0'"),
        (("B1: [8, 4]", "B1: [8, 0]"), "members.C2: zero length"),
        (("B1: [8, 4]", "B1: [8, 4], M: [4, 4]"), "nodes.M: loose node"),
        (("loads", "  X: {nodes: [B1, A1], section: IPE200}\nloads"), "members.X: duplicate member: B1"),
        (
            (
                "B1: [8, 4]",
                "B1: [8, 4], P: [0, 6], Q: [8, 6]",
                "loads",
                "  X: {nodes: [P, Q], section: IPE200}\nloads",
            ),
            "members.X: disconnected",
        ),
        (("supports: {A0: fixed, B0: pinned}\n", ""), "no supports"),
        (("fixed", "roller", "pinned", "roller"), "mechanism: .* can move sideways"),
        (("fixed", "pinned", "460UB74", "460UB74, pinned: both"), "mechanism: A1, B1 can move sideways"),
        (
            (
                "460UB74",
                "460UB74, pinned: start",
                "A1], section: 200UC59",
                "A1], section: 200UC59, pinned: end",
            ),
            "a moment",
        ),
        (("25.5", "0", "[3, -20, 5]", "[0, 0]"), "carries no load"),
        (("25.5", "0", "A1: [3", "A0: [3"), "straight on a support"),
        (("imperfection", "  wind: {members: {C1: 2}}\nimperfection"), "acts downward, not across a column"),
    ],
)
def test_refusals(load, changes, message):
    with pytest.raises(InputError, match=rf"frame\.yaml.*{message}"):
        load(PORTAL, *changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("[4, 3]", "[4, 3, 3]"), r"grid.columns: needs one entry per storey \(3\)"),
        (("[[20, 10], 5]", "[[20, 10], [5, 5]]"), r"grid.loads.dead\[2\]\[2\]: there is no beam"),
        (("t: 0.008", "t: 0"), r"grid.columns\[1\].t: must be greater than 0"),
        ((", t: 0.008", ", tw: 0.008"), r"grid.columns\[1\]: give d, b, tw, tf"),
        (("[HEB200,", "[HEB201,"), r"line 9: grid.columns\[2\]\[1\]: unknown section"),
        (('"<b> it\'s"', "B2"), "the grid already uses this name"),
    ],
)
def test_refusals_in_a_grid(load, changes, message):
    with pytest.raises(InputError, match=message):
        load(EVERYTHING, *changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("320", "50"), "fy = 50 MPa is unusual"),
        (("25.5", "-25.5"), "acts upward on member B1"),
        (("25.5", "25500"), "implausibly large"),
        (("force: kN", "force: N"), "implausibly small"),
        (("0.002", "0.05"), "1/20 is very large"),
        # 0.38 sqrt(200000 / 320) = 9.5
        (("460UB74", "{d: 0.4, b: 0.3, tw: 0.008, tf: 0.01}"), "(flange 15.0 > 9.5) in B1"),
        (("200UC59", "CHS400x4"), "(wall 100.0 > 68.8) in C1, C2"),
        (
            ("B1: [8, 4]", "B1: [8, 4], M: [4, 4]", "loads", "  X: {nodes: [A0, M], section: HEB100}\nloads"),
            "without being joined to it: M on B1",
        ),
    ],
)
def test_warnings(load, changes, message):
    assert message in " ".join(frame_warnings(load(PORTAL, *changes)))


def test_the_schema_admits_the_catalogue_and_refuses_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(FrameFile.model_json_schema())
    for path in (ROOT / "frames").glob("*.yaml"):
        validator.validate(read_yaml(path))
    assert not validator.is_valid(read_yaml(path) | {"suports": {}})


def test_the_examples_in_the_manual_load(load):
    blocks = re.findall(
        r"```yaml\n(units:.*?)```", (ROOT / "docs" / "frame-format.md").read_text(), re.DOTALL
    )
    assert len(blocks) == 4
    assert [frame_warnings(load(block)) for block in blocks] == [[]] * 4
