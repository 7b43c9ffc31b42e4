from dataclasses import replace

import pytest

from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.collapse.weaker_patterns import pattern_warnings
from framerel.frame.live_patterns import live_patterns, with_live_patterns
from framerel.frame.loads import LineLoad, LoadCase
from structures import beam, case, collapse, typed


def test_alternate_chequered_and_adjacent_spans():
    frame = typed(
        "grid: {bays: [6, 6, 6], storeys: [4, 4], supports: fixed,"
        " columns: HEB200, beams: IPE300, loads: {live: 9}}"
    )
    loaded = {
        name: "".join(it[1] for it in pattern.members) for name, pattern in live_patterns(frame).items()
    }
    assert loaded == {
        **{
            "live_odd_spans": "1346",
            "live_even_spans": "25",
            "live_chequered_1": "135",
            "live_chequered_2": "246",
        },
        **{"live_spans_1_and_2": "1245", "live_spans_2_and_3": "2356"},
    }


def test_half_of_a_sloping_span_and_nothing_of_a_level_one():
    assert live_patterns(beam("{live: {members: {M: 5}}}")) == {}
    halves = live_patterns(beam("{live: {members: {M: 5}}}", end="[6, 2]"))
    assert halves["live_left_half"].lines == {"M": (LineLoad((5, 5), "down", (0, 0.5)),)}


def test_an_arch_under_full_live_load_is_told_of_its_half_span_and_can_take_it_as_a_case():
    half = case("arch_half_live")
    full = replace(
        half, loads={**half.loads, "live": LoadCase(nodes={f"a{i}": (0, -50e3, 0) for i in range(1, 8)})}
    )
    (warning,) = pattern_warnings(full, AnalysisSettings())
    assert "_half" in warning and "pattern_live_load" in warning
    assert collapse(with_live_patterns(full)).load_factor == pytest.approx(0.858, rel=0.02)
    assert pattern_warnings(with_live_patterns(full), AnalysisSettings()) == []
