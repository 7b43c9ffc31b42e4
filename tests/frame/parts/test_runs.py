"""Splitting a member in the file changes neither its imperfection nor its strength."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from framerel.frame.collapse.analysis import analyze_sample
from framerel.frame.collapse.mesh import build_mesh
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.parts.account import parts_of
from framerel.frame.realisation import realise
from framerel.frame.sampling import draw_samples, sample_rows
from framerel.frame.variables import VariableSettings
from structures import GUIDED, PINNED, PLATES, collapse, loaded, member, relisted, shipped

LENGTH = 10_000.0


def strut(*splits, direction=(0, 1)):
    shares = [0, *splits, 1]
    nodes = {f"N{i}": tuple(at * LENGTH * d for d in direction) for i, at in enumerate(shares)}
    members = {f"C{i}": member(a, b) for i, (a, b) in enumerate(pairwise(nodes))}
    top = list(nodes)[-1]
    frame = loaded(nodes, {"N0": PINNED, top: GUIDED}, members, point={top: (0, -1e6, 0)})
    return replace(frame, imperfection=None)


@pytest.mark.parametrize("direction", [(0, 1), (0.8, -0.6)])
def test_the_pieces_lie_on_the_bow_of_the_whole(direction):
    frame, amplitudes = relisted(strut(0.15, 0.5, 0.7, direction=direction)), (1e-3, -3e-4, 2e-4)
    (run,) = parts_of(frame).runs
    shape = run.bowed(amplitudes)
    points = build_mesh(frame, dict.fromkeys(frame.members, np.linspace(0, 1, 33)), shape).points / LENGTH
    along, across = points @ direction, points @ (-direction[1], direction[0])
    expected = sum(a * np.sin(n * np.pi * along) for n, a in enumerate(amplitudes, 1))
    assert across == pytest.approx(expected, abs=1e-5)


def test_a_run_ends_at_a_support_a_pin_a_kink_or_a_floor():
    frame = strut(0.5)
    for broken in (
        replace(frame, supports=frame.supports | {"N1": GUIDED}),
        replace(frame, members=frame.members | {"C1": member("N1", "N2", pinned=(True, False))}),
        replace(frame, nodes=frame.nodes | {"N1": (100, LENGTH / 2)}),
        shipped("shayan_frame5"),
    ):
        assert len(parts_of(broken).runs) == len(broken.members)


def test_a_split_column_has_the_sampled_strengths_of_the_whole():
    variables = VariableSettings.model_validate({"fy": {"scope": "member"}})
    whole, split = (
        [
            analyze_sample(*realise(frame, row), AnalysisSettings()).load_factor
            for row in sample_rows(draw_samples(frame, variables, 4, 1))
        ]
        for frame in (strut(), relisted(strut(0.25, 0.6)))
    )
    assert split == pytest.approx(whole, rel=0.01)


def test_a_splice_to_another_section_has_other_steel_but_the_same_bow():
    frame = strut(0.5)
    upper = member("N1", "N2", replace(PLATES, name="lighter", tf1=12, tf2=12))
    variables = VariableSettings.model_validate({"fy": {"scope": "member"}})
    columns = draw_samples(replace(frame, members=frame.members | {"C1": upper}), variables, 3, 1)
    assert {name for name in columns if name.startswith(("fy", "bow1"))} == {
        "fy[member C0]",
        "fy[member C1]",
        "bow1[member C0]",
    }


@pytest.mark.parametrize("form", ["code", "modes"])
def test_a_split_column_has_the_nominal_strength_of_the_whole(form):
    whole, split = (
        collapse(it, imperfection=form).load_factor for it in (strut(), relisted(strut(0.25, 0.6)))
    )
    assert split == pytest.approx(whole, rel=0.01)
