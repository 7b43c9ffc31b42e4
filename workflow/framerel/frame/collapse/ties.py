"""Ties: runs whose first-order tension carries their own weight, so that it makes no mechanism of them."""

from dataclasses import replace

import numpy as np

from framerel.arrays import Floats
from framerel.frame.parts.account import parts_of
from framerel.frame.parts.runs import Run
from framerel.frame.statics import Loads, Statics

TAUT, SLACK = 1 / 100, 1 / 50
"""A run is a tie if its first-order tension carries its own load at a sag below the first of these shares of
its length, and a beam if that takes more than the second."""


def tie_shares(statics: Statics, loads: Loads) -> list[tuple[Run, float]]:
    """The share of its own load that each tie carries by sagging."""
    tensions = statics.elastic_forces(loads, np.array([0.5]))[:, 0, 0]
    shares = []
    for run in parts_of(statics.frame).runs:
        members = [statics.members[name] for name in run.pieces]
        length, tension = run.length / 1000, tensions[members].min()
        at, pushes = _pushes(statics, run, loads)
        down = np.sign(statics.directions[members] @ run.line.span)
        from_line_loads = (down * loads.across[members]) @ statics.lengths[members] / length
        moment = abs(from_line_loads - 0.75 * length * pushes @ (at * (1 - at)))
        if 0 < moment < SLACK * length * tension:
            shares.append((run, float(np.interp(moment / tension / length, (TAUT, SLACK), (1, 0)))))
    return shares


def less_ties(statics: Statics, loads: Loads, shares: list[tuple[Run, float]]) -> Loads:
    """`loads`, with what the ties carry by sagging moved to their ends."""
    joints, kept = loads.joints.copy(), np.ones_like(loads.across)
    for run, share in shares:
        kept[[statics.members[name] for name in run.pieces]] *= 1 - share
        at, pushes = _pushes(statics, run, loads)
        moved = share * np.array([pushes @ (1 - at), *-pushes, pushes @ at])
        joints[[statics.joints[joint] for joint in run.line.joints], :2] += np.outer(moved, run.left)
    return replace(loads, joints=joints, across=kept * loads.across, rise_across=kept * loads.rise_across)


def _pushes(statics: Statics, run: Run, loads: Loads) -> tuple[Floats, Floats]:
    """Where a run's inner joints are, as shares of its length, and the force on each towards its left."""
    inner = [statics.joints[joint] for joint in run.line.inner]
    return np.array([run.movers[joint] for joint in run.line.inner]), loads.joints[inner, :2] @ run.left
