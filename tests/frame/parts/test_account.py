"""Which storeys, spans, chords and unbraced lengths a frame has."""

import math
from dataclasses import replace

import pytest

from framerel.errors import InputError
from framerel.frame.files.reading import load_frame, parsed
from framerel.frame.files.writing import frame_text
from framerel.frame.loads import LoadCase
from framerel.frame.parts.account import parts_of
from framerel.frame.stored import from_plain, to_plain
from framerel.frame.structure import superposed
from structures import BOTH, FIXED, GUIDED, PINNED, ROLLER, bars, case, collapse, loaded, shipped, split

DOWN = (0, -1000, 0)


def found(frame, kind):
    return {name.split()[-1] for name in parts_of(frame).listed()[kind]}


def pratt(depth=1500, pinned=(False, False)):
    nodes = {name: (3000 * i, 0) for i, name in enumerate("ABCDE")}
    nodes |= {name: (3000 * i, depth) for i, name in enumerate("abcde")}
    members = bars(nodes, "AB BC CD DE ab bc cd de Aa Bb Cc Dd Ee aB bC dC eD", pinned=pinned)
    return loaded(nodes, {"A": PINNED, "E": ROLLER}, members, point=dict.fromkeys("bcd", DOWN))


def test_a_building_frame_has_a_storey_per_column_and_a_span_per_beam():
    parts = parts_of(shipped("shayan_frame5"))
    assert (len(parts.storeys), len(parts.listed()["spans"]), len(parts.runs), parts.waves) == (12, 9, 21, {})


@pytest.mark.parametrize("load", [{}, {"K": DOWN}])
def test_a_bracket_is_no_floor_and_ends_no_run(load):
    frame = case("post_with_bracket")
    frame = replace(frame, loads=frame.loads | {"live": LoadCase(nodes=load)})
    assert found(frame, "storeys") == {"A-C"}
    assert found(frame, "unbraced_lengths") == {"A-C", *["B-K"] * len(load)}


def test_a_strutted_bracket_moves_with_the_bow_of_its_column():
    nodes = {"A": (0, 0), "B": (0, 3000), "C": (0, 4000), "D": (0, 8000), "K": (800, 4000)}
    frame = loaded(nodes, {"A": PINNED, "D": GUIDED}, bars(nodes, "AB BC CD CK BK"), point={"K": DOWN})
    (column,) = (run for run in parts_of(frame).runs if run.line.ends == ("A", "D"))
    offsets = column.bowed([0.001]).offsets
    assert offsets["K"] == offsets["C"] == pytest.approx((-8, 0))


@pytest.mark.parametrize(("base", "lengths"), [(PINNED, {"A-C"}), (FIXED, {"A-B", "B-C"})])
def test_a_mezzanine_braces_a_column_only_if_it_stands_by_itself(base, lengths):
    nodes = {"A": (0, 0), "B": (0, 3000), "C": (0, 7000), "P": (5000, 0), "Q": (5000, 3000)}
    members = bars(nodes, "AB BC PQ") | bars(nodes, "BQ", pinned=BOTH)
    frame = loaded(nodes, {"A": PINNED, "C": GUIDED, "P": base}, members, line={"BQ": 10}, point={"C": DOWN})
    assert found(frame, "unbraced_lengths") == {"B-Q", "P-Q", *lengths}


@pytest.mark.parametrize("depth", [900, 3500])
@pytest.mark.parametrize("pinned", [(False, False), BOTH])
def test_a_truss_has_no_storey_and_its_chords_share_a_wave(depth, pinned):
    frame = pratt(depth, pinned)
    assert (found(frame, "storeys"), found(frame, "spans")) == (set(), {"A-E", "a-e"})
    assert found(frame, "arches_and_chords") == {"A-E", "a-e"}
    assert len(parts_of(frame).waves) == 1
    assert [parts_of(frame).roles[name] for name in ("BC", "bc", "Bb", "bC")] == ["beam"] * 2 + ["brace"] * 2


def test_a_chord_s_wave_leaves_a_split_web_member_straight():
    frame = split(pratt(), "Bb", 0.25)
    (waves,) = parts_of(frame).waves.values()
    offsets = superposed(wave.bowed([0.001]) for wave in waves).offsets
    assert offsets["S"] == pytest.approx((0, 12 * math.sin(math.pi / 4)))


def test_a_truss_whose_tie_yields_has_not_drifted():
    frame = pratt(pinned=BOTH)
    weak = {name: replace(frame.members[name], fy=100.0) for name in ("AB", "BC", "CD", "DE")}
    result = collapse(replace(frame, members=frame.members | weak), membrane_action=True)
    assert result.termination != "drift"
    assert "storey" not in result.limit


def test_a_semicircle_is_one_arch_though_its_ends_are_steep():
    nodes = {
        name: (-9000 * math.cos(i * math.pi / 10), 9000 * math.sin(i * math.pi / 10))
        for i, name in enumerate("ABCDEFGHIJK")
    }
    members = bars(nodes, "AB BC CD DE EF FG GH HI IJ JK")
    frame = loaded(nodes, dict.fromkeys("AK", PINNED), members, point={"F": DOWN})
    assert (found(frame, "storeys"), found(frame, "arches_and_chords")) == (set(), {"A-K"})
    hinged = replace(frame, members=members | {"EF": replace(members["EF"], pinned=(False, True))})
    assert found(hinged, "arches_and_chords") == {"A-F", "F-K"}


def test_a_lattice_column_is_one_storey_and_bows_as_a_whole():
    nodes = {name: (0, 1000 * i) for i, name in enumerate("ABCDE")} | {
        name: (600, 1000 * i) for i, name in enumerate("abcde")
    }
    members = bars(nodes, "AB BC CD DE ab bc cd de") | bars(nodes, "Bb Cc Dd Ee Ab Bc Cd De", pinned=BOTH)
    frame = loaded(nodes, dict.fromkeys("Aa", PINNED), members, point={"E": DOWN})
    assert found(frame, "storeys") == found(frame, "arches_and_chords") == {"A-E", "a-e"}
    assert len(parts_of(frame).waves) == 1


def test_a_sloping_leg_is_a_storey_unless_it_continues_an_arch_and_then_a_floor_can_say_so():
    def shed(ridge):
        nodes = {"A": (0, 0), "B": (2300, 5000), "C": (7300, ridge), "D": (12_300, 5000), "E": (14_600, 0)}
        return loaded(nodes, dict.fromkeys("AE", PINNED), bars(nodes, "AB BC CD DE"), point={"C": DOWN})

    assert found(shed(8000), "storeys") == {"A-B", "E-D"}
    assert found(shed(6950), "storeys") == set()
    assert found(replace(shed(6950), floors=("B",)), "storeys") == {"A-B", "E-D"}


def test_a_narrow_frame_has_floors_where_a_battened_column_has_none():
    def ladder(step):
        nodes = {name: (2000 * (i % 2), step * (i // 2)) for i, name in enumerate("ABCDEF")}
        return loaded(nodes, dict.fromkeys("AB", FIXED), bars(nodes, "AC CE BD DF CD EF"), point={"E": DOWN})

    assert found(ladder(3000), "storeys") == {"A-C", "C-E", "B-D", "D-F"}
    assert found(ladder(1500), "storeys") == {"A-E", "B-F"}


MAST = """\
units: {length: m, force: kN, stress: MPa}
steel: {fy: 355, E: 210000}
nodes: {A: [0, 0], B: [0, 10], C: [0, 20]}
supports: {A: fixed}
members: {AB: {nodes: [A, B], section: HEB200}, BC: {nodes: [B, C], section: HEB200}}
loads: {wind: {nodes: {C: [1, 0]}}}
"""


def test_named_floors_set_the_storeys_and_are_kept_in_every_form(tmp_path):
    """The upper half of a cantilever drifts by 11/16 of the tip's P L^3 / 3 E I."""
    file = tmp_path / "mast.yaml"
    file.write_text(MAST + "floors: [b, C]\n")
    frame = load_frame(file)
    result = collapse(frame)
    assert result.limit == "storey B-C drifted by 5 % of its height"
    assert result.load_factor == pytest.approx(0.5 / (11 / 16) * 3 * 210e6 * 5696e-8 / 20**3, rel=0.005)
    assert from_plain(to_plain(frame)) == frame
    file.write_text(frame_text(frame, parsed(file).units))
    assert load_frame(file) == frame


def test_a_floor_at_an_unknown_node_is_refused(tmp_path):
    (tmp_path / "mast.yaml").write_text(MAST + "floors: [10]\n")
    with pytest.raises(InputError, match=r"mast.yaml, line 7: floors.*there is no node '10'"):
        load_frame(tmp_path / "mast.yaml")
