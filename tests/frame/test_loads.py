"""Each kind of load against the statics of a beam."""

import math

import numpy as np
import pytest

from framerel.frame.collapse.mesh import build_mesh
from framerel.frame.collapse.nominal import analyze_nominal
from framerel.frame.collapse.refinement import coarse_divisions
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.combinations import from_words
from framerel.frame.loads import alternatives
from framerel.frame.pieces import in_pieces
from framerel.frame.random_layout import random_layout
from framerel.frame.realisation import realise
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.statics import Statics
from framerel.frame.structure import Imperfection
from framerel.frame.variables import VariableSettings
from structures import PLASTIC_MOMENT, PLATES, E, beam, collapse, typed

WEIGHT = 7850 * 9.80665 * PLATES.area * 1e-9
CLAMPED = "{A: fixed, B: fixed}"


@pytest.mark.parametrize(
    ("load", "force", "moment"),
    [
        # On a member from (0, 0) to (4, 3): the resultant, and its moment about the start.
        ("2", (0, -10), -20),
        ("{w: 2, direction: projected}", (0, -8), -16),
        ("{w: 2, direction: x}", (10, 0), -15),
        ("{w: 2, direction: normal}", (6, -8), -25),
        ("{w: [0, 6]}", (0, -15), -40),
        ("{w: [2, 8], from: 1, to: 4}", (0, -15), -15 * 0.8 * 2.8),
        ("{w: 1000, from: 2.5, to: 2.501}", (0, -1), -2.0004),
        ("{p: 7, at: 80%}", (0, -7), -22.4),
        ("[1, {p: 7, at: L/2, direction: x}]", (7, -5), -20.5),
        ("0}, self_weight: true, nodes: {", (0, -5 * WEIGHT), -10 * WEIGHT),
    ],
)
def test_a_load_has_its_resultant_in_the_mesh_and_its_reactions_in_statics(load, force, moment):
    frame = in_pieces(beam(f"{{dead: {{members: {{M: {load}}}}}}}", "{A: fixed}", end="[4, 3]"))
    mesh = build_mesh(frame, coarse_divisions(frame), Imperfection())
    (x, y), (fx, fy, turning) = mesh.points.T, mesh.nodal_loads({"dead": 1.0}).T
    assert [fx.sum() / 1e3, fy.sum() / 1e3, (x @ fy - y @ fx + turning.sum()) / 1e6] == pytest.approx(
        [*force, moment]
    )
    statics = Statics(frame)
    at_the_root = statics.elastic_forces(statics.loads({"dead": 1.0}), np.zeros(1))[0, 0]
    assert at_the_root == pytest.approx([np.dot(force, (0.8, 0.6)), moment], abs=1e-6)


def test_a_triangular_load_has_the_end_moments_of_a_clamped_beam():
    statics = Statics(beam("{dead: {members: {M: {w: [0, 10]}}}}", CLAMPED))
    moments = statics.elastic_forces(statics.loads({"dead": 1.0}), np.array([0.0, 1.0]))[0, :, 1]
    assert moments == pytest.approx([-10 * 36 / 30, -10 * 36 / 20])


@pytest.mark.parametrize(
    ("load", "largest_moment"),
    [
        ("{p: 100, at: 2}", 100 * 2 * 4 / 6),
        ("{w: [0, 50]}", 50 * 36 / 9 / math.sqrt(3)),
        ("{w: 50, to: L/2}", 9 * 50 * 36 / 128),
    ],
)
def test_a_simple_beam_collapses_at_its_plastic_moment(load, largest_moment):
    found = collapse(beam(f"{{live: {{members: {{M: {load}}}}}}}"), imperfection="code")
    assert found.load_factor == pytest.approx(PLASTIC_MOMENT / 1e6 / largest_moment, rel=0.01)


def test_a_settlement_bends_a_beam_and_leaves_its_plastic_limit():
    frame = beam("{dead: {members: {M: 50}, settlements: {B: 10 mm}}}", "{A: fixed, B: [y, rotation]}")
    elastic = analyze_nominal(frame, AnalysisSettings(deflection_limit=3e-4, residual_stress=0))
    ends = np.array(elastic.members["M"].moment)[[0, -1]]
    lever = 1 - (elastic.members["M"].x[1] - elastic.members["M"].x[0]) / 6000
    assert (ends[1] - ends[0]) / 2 == pytest.approx(lever * 6 * E * PLATES.inertia * 10 / 6000**2, rel=0.01)
    assert collapse(frame).load_factor == pytest.approx(16 * PLASTIC_MOMENT / 1e6 / 36 / 50, rel=0.01)


def test_dead_cases_add_and_the_weakest_of_the_others_governs():
    frame = beam(
        "{dead: {members: {M: 10}}, finishes: {kind: dead, members: {M: 5}}, snow: {members: {M: 20}},"
        " drift: {kind: snow, members: {M: 35}}, live: {members: {M: 10}}}"
    )
    assert [list(it) for it in alternatives(frame.loads)] == [
        ["dead", "finishes", "live", it] for it in ("snow", "drift")
    ]
    nominal = analyze_nominal(frame)
    assert "drift" in nominal.loading["growing"]
    strengths = [it["load_factor"] for it in nominal.alternatives]
    assert strengths == pytest.approx([8 * PLASTIC_MOMENT / 1e6 / 36 / w for w in (45, 60)], rel=0.01)


def test_cutting_a_member_at_its_loads_changes_neither_its_variables_nor_its_weight():
    whole, cut = (
        beam(f"{{dead: {{self_weight: true, members: {{M: {it}}}}}}}") for it in ("5", "{p: 5, at: 2}")
    )
    columns = [
        [name for block in random_layout(it, VariableSettings()) for name in block.columns]
        for it in (whole, cut)
    ]
    assert columns[0] == columns[1]
    sample, _ = realise(cut, sample_rows(draw_samples(cut, VariableSettings(), 3, 1))[0])
    assert list(sample.loads["dead"].weights.values()) == [pytest.approx((WEIGHT, WEIGHT))] * 2


def test_a_slack_rod_does_not_collapse_under_its_own_weight():
    text = """
grid: {bays: [6], storeys: [4], supports: pinned, columns: HEB200, beams: {section: IPE300, pinned: both},
  loads: {dead: 2, self_weight: true, wind: 10}}
members:
  x: {nodes: [A0, B1], section: ROD12, pinned: both}
  y: {nodes: [B0, A1], section: ROD12, pinned: both}
"""
    tie = 0.3 * math.pi * 36 * 6 / math.hypot(6, 4)
    assert collapse(typed(text), imperfection="code").load_factor == pytest.approx(tie / 10, rel=0.03)


@pytest.mark.parametrize("end", [5.94, 5.97, 5.99])
def test_a_load_that_ends_just_short_of_a_fixed_end(end):
    frame = beam(f"{{dead: {{members: {{M: {{w: 50, to: {end}}}}}}}}}", "{A: fixed, B: [y, rotation]}")
    found = collapse(frame, imperfection="code")
    assert found.load_factor == pytest.approx(16 * PLASTIC_MOMENT / 1e6 / 36 / 50, rel=0.01)


def test_a_beam_on_soft_springs_has_its_own_strength():
    frame = beam("{dead: {members: {M: 50}}}", "{A: {x: fixed, y: 1000}, B: {y: 1000}}", end="[3, 0]")
    assert collapse(frame, imperfection="code").load_factor == pytest.approx(
        8 * PLASTIC_MOMENT / 1e6 / 9 / 50, rel=0.01
    )


def test_a_dead_case_that_a_combination_names_is_factored_once():
    frame = beam("{dead: {members: {M: 10}}, finishes: {kind: dead, members: {M: 5}}}")
    assert (
        from_words("1.35 dead", frame)
        == from_words("1.35 dead + 1.35 finishes", frame)
        == {"dead": 1.35, "finishes": 1.35}
    )
