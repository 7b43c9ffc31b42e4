"""A frame in the pieces that are analysed: cut at its point loads, where line loads end, and at haunches.

Every line load then covers a whole piece, a piece tapers over its whole length or not at all, and the
members' own weight is a load that no longer follows their sections.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from framerel.arrays import Floats
from framerel.frame.loads import LineLoad, LoadCase, unit_force
from framerel.frame.parts.account import parts_of
from framerel.frame.parts.holding import loaded_members
from framerel.frame.parts.lines import points_backwards
from framerel.frame.parts.runs import Run
from framerel.frame.shapes import gyration
from framerel.frame.steel import WEIGHT
from framerel.frame.structure import Frame, Haunch, Member

SHORTEST_OVER_LENGTH, SHORTEST_OVER_DEPTH = 1 / 500, 1 / 8
"""Cuts closer than either are one. Loads between cuts are replaced by their static equivalents."""
SHORTEST_HAUNCH = 0.01
"""Over its member's length. Cuts this far apart are always kept."""
SLACK_SLENDERNESS = 300.0
"""A brace or a tie with a higher L/r is a rod that hangs from its ends, so its weight acts there."""

Cuts = Mapping[str, Sequence[float]]


def in_pieces(frame: Frame) -> Frame:
    """Of a member's pieces, the one furthest down or to the left keeps its name."""
    cuts = {name: _cuts(frame, name, marks) for name, marks in _marks(frame).items() if marks}
    return _with_weights(_cut(frame, cuts) if cuts else frame)


def _marks(frame: Frame) -> dict[str, list[float]]:
    """Those that matter most come first."""
    marks = defaultdict[str, list[float]](list)
    for name, member in frame.members.items():
        marks[name] += [
            abs(side - it.reach) for side, it in enumerate(member.haunches) if it and it.reach < 1
        ]
    for case in frame.loads.values():
        for name, points in case.points.items():
            marks[name] += [load.at for load in sorted(points, key=lambda load: -abs(load.p))]
    for case in frame.loads.values():
        for name, lines in case.lines.items():
            marks[name] += [at for load in lines for at in load.between if 0 < at < 1]
    return marks


def _cuts(frame: Frame, name: str, marks: Iterable[float]) -> list[float]:
    depth = frame.members[name].section.depth / frame.length(name)
    shortest, cuts = min(max(SHORTEST_OVER_LENGTH, SHORTEST_OVER_DEPTH * depth), SHORTEST_HAUNCH), [0.0, 1.0]
    for mark in marks:
        if min(abs(mark - cut) for cut in cuts) >= shortest - 1e-9:
            cuts.append(mark)
    return sorted(cuts)


def _cut(frame: Frame, cuts: Cuts) -> Frame:
    nodes, members, joints, pieces = dict(frame.nodes), {}, {}, {}
    for name, member in frame.members.items():
        if name not in cuts:
            members[name] = member
            continue
        (x, y), (dx, dy), inner = frame.nodes[member.start], frame.span(name), []
        for at in cuts[name][1:-1]:
            label = f"{name}@{at * frame.length(name) / 1000:.4g}m"
            while label in nodes or label in frame.members:
                label += "'"
            nodes[label] = x + at * dx, y + at * dy
            inner.append(label)
        joints[name] = [member.start, *inner, member.end]
        pieces[name] = [*inner, name] if points_backwards(dx, dy) else [name, *inner]
        for piece, ends, shares in zip(
            pieces[name], pairwise(joints[name]), pairwise(cuts[name]), strict=True
        ):
            members[piece] = replace(_piece(member, *shares), start=ends[0], end=ends[1], piece_of=name)
    loads = {name: _case(frame, case, cuts, joints, pieces) for name, case in frame.loads.items()}
    return replace(frame, nodes=nodes, members=members, loads=loads)


def _piece(member: Member, start: float, end: float) -> Member:
    first, last = member.section_at(start), member.section_at(end)
    deepens = last.depth > first.depth
    haunch = Haunch(last if deepens else first, 1.0) if first != last else None
    return replace(
        member,
        section=first if deepens else last,
        haunches=(None, haunch) if deepens else (haunch, None),
        pinned=(member.pinned[0] and start == 0, member.pinned[1] and end == 1),
        joints=(member.joints[0] if start == 0 else None, member.joints[1] if end == 1 else None),
    )


def _case(
    frame: Frame, case: LoadCase, cuts: Cuts, joints: Mapping[str, list[str]], pieces: Mapping[str, list[str]]
) -> LoadCase:
    uniform = {piece: load for name, load in case.members.items() for piece in pieces.get(name, [name])}
    lines, nodes = {}, dict(case.nodes)
    for name, loads in case.lines.items():
        for piece, shares in zip(pieces.get(name, [name]), pairwise(cuts.get(name, (0.0, 1.0))), strict=True):
            if own := tuple(_spread_over(loads, *shares)):
                lines[piece] = own
    for name, points in case.points.items():
        for load in points:
            force = load.p * np.array(unit_force(load.direction, frame.span(name)))
            for joint, hat in zip(joints[name], np.eye(len(cuts[name])), strict=True):
                if share := np.interp(load.at, cuts[name], hat):
                    _add_force(nodes, joint, share * force)
    return replace(case, members=uniform, nodes=nodes, lines=lines, points={})


def _spread_over(loads: Iterable[LineLoad], start: float, end: float) -> Iterator[LineLoad]:
    """Each load's part between two cuts, as one from cut to cut with the same force in the same place."""
    for load in loads:
        low, high = max(load.between[0], start), min(load.between[1], end)
        if high > low:
            first, last = np.interp((low, high), load.between, load.w).tolist()
            covered, middle = (high - low) / (end - start), (low + high - 2 * start) / (end - start) - 1
            mean = covered * (first + last) / 2
            rise = 3 * mean * middle + covered**2 * (last - first) / 2
            yield LineLoad((mean - rise, mean + rise), load.direction)


def _add_force(nodes: dict[str, tuple[float, float, float]], joint: str, force: Floats) -> None:
    fx, fy, moment = nodes.get(joint, (0.0, 0.0, 0.0))
    nodes[joint] = fx + float(force[0]), fy + float(force[1]), moment


def _is_bare_link(frame: Frame, run: Run) -> bool:
    first, last = (frame.members[run.line.members[end]] for end in (0, -1))
    ends = zip((first, last), run.line.ends, strict=True)
    pinned = all(member.pinned[joint == member.end] for member, joint in ends)
    return pinned and loaded_members(frame).isdisjoint(run.pieces)


def _with_weights(frame: Frame) -> Frame:
    if not any(case.self_weight for case in frame.loads.values()):
        return frame
    parts, loads = parts_of(frame), dict(frame.loads)
    rods = [
        run
        for run in parts.runs
        if (parts.roles[run.first] == "brace" or _is_bare_link(frame, run))
        and run.length > SLACK_SLENDERNESS * gyration(frame.members[run.first].section)
    ]
    for name, case in frame.loads.items():
        if per_area := case.self_weight * WEIGHT:
            weights = {
                piece: (per_area * member.section_at(0).area, per_area * member.section_at(1).area)
                for piece, member in frame.members.items()
            }
            nodes = dict(case.nodes)
            for run in rods:
                half = sum(sum(weights.pop(piece)) * frame.length(piece) for piece in run.pieces) / 4
                for joint in run.line.ends:
                    _add_force(nodes, joint, np.array([0.0, -half]))
            loads[name] = replace(case, nodes=nodes, self_weight=0.0, weights=weights)
    return replace(frame, loads=loads)
