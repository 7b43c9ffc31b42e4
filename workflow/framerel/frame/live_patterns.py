"""The usual patterns of live load: alternate and adjacent spans, and half of each span."""

from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from framerel.frame.loads import LineLoad, LoadCase, cases_by_kind
from framerel.frame.parts.account import parts_of
from framerel.frame.parts.lines import FLAT
from framerel.frame.parts.skeleton import SAME_LEVEL
from framerel.frame.structure import Frame

MOST_SUPPORTS = 4
"""Adjacent spans are loaded about so many inner supports, those between the longest spans."""

Mask = Callable[[float, float], bool]
"""Whether the load at x and y acts."""


def live_patterns(frame: Frame) -> dict[str, LoadCase]:
    """Of a lone live case, each different from the others. A frame with several has its own patterns."""
    names = cases_by_kind(frame.loads).get("live", [])
    if len(names) != 1:
        return {}
    whole, found = frame.loads[names[0]], dict[str, LoadCase]()
    props = {joint for span in parts_of(frame).spans.values() for joint in span.props}
    lines = _distinct([frame.nodes[joint][0] for joint in props])
    cuts = [*lines, *((a + b) / 2 for a, b in pairwise(lines))]
    seen = [_masked(frame, whole, props, cuts, mask) for mask in (lambda x, y: True, lambda x, y: False)]
    for label, mask in _masks(frame, lines, _distinct([frame.nodes[joint][1] for joint in props])):
        if (
            case := _masked(frame, whole, props, cuts, mask)
        ) not in seen and f"{names[0]}_{label}" not in frame.loads:
            seen.append(found.setdefault(f"{names[0]}_{label}", case))
    return found


def with_live_patterns(frame: Frame) -> Frame:
    return replace(frame, loads={**frame.loads, **live_patterns(frame)})


def _distinct(values: Sequence[float]) -> list[float]:
    ordered = sorted(values)
    return ordered[:1] + [b for a, b in pairwise(ordered) if b - a > SAME_LEVEL]


def _masks(frame: Frame, lines: Sequence[float], levels: Sequence[float]) -> Iterator[tuple[str, Mask]]:
    """Spans are counted from 1 at the left; an overhang to the left of the first is span 0."""

    def spans(keep: Callable[[int, int], bool]) -> Mask:
        return lambda x, y: keep(bisect(lines, x), bisect(levels, y + SAME_LEVEL))

    def about(line: int) -> Mask:
        return spans(lambda span, _: (span - line) % 2 == (span > line))

    def half(right: bool) -> Mask:
        return lambda x, _: bool(np.interp(x, lines, range(len(lines))) % 1 >= 0.5) == right

    yield "odd_spans", spans(lambda span, _: span % 2 == 1)
    yield "even_spans", spans(lambda span, _: span % 2 == 0)
    if len(lines) > 2:
        yield "chequered_1", spans(lambda span, level: (span + level) % 2 == 0)
        yield "chequered_2", spans(lambda span, level: (span + level) % 2 == 1)
    inner = sorted(range(1, len(lines) - 1), key=lambda line: lines[line - 1] - lines[line + 1])
    yield from ((f"spans_{line}_and_{line + 1}", about(line)) for line in sorted(inner[:MOST_SUPPORTS]))
    parts = parts_of(frame)
    if lines and (
        parts.waves
        or any(1 < frame.slope(name) < 90 - FLAT for name, role in parts.roles.items() if role == "beam")
    ):
        yield from (("left_half", half(False)), ("right_half", half(True)))


def _masked(frame: Frame, case: LoadCase, props: set[str], cuts: Sequence[float], mask: Mask) -> LoadCase:
    """Loads straight on columns stay. One on the border between two parts is shared between them."""
    nodes, uniform, lines, points = {}, dict[str, float](), {}, {}

    def share(x: float, y: float) -> float:
        return (mask(x - 1, y) + mask(x + 1, y)) / 2

    in_spans = {joint for line in parts_of(frame).spans for joint in line.joints} - props
    for name, (fx, fy, moment) in case.nodes.items():
        if kept := share(*frame.nodes[name]) if name in in_spans else 1.0:
            nodes[name] = kept * fx, kept * fy, kept * moment
    for name, member in frame.members.items():
        start, span = np.array(frame.nodes[member.start]), np.array(frame.span(name))
        upright = abs(span[0]) <= SAME_LEVEL
        inner = sorted(at for x in cuts if not upright and 0.01 < (at := (x - start[0]) / span[0]) < 0.99)
        parts = [it for it in pairwise([0.0, *inner, 1.0]) if upright or mask(*(start + np.mean(it) * span))]
        if len(parts) > len(inner):
            uniform |= {name: case.members[name]} if name in case.members else {}
            own = case.lines.get(name, ())
        else:
            own = tuple(
                part for load in case.on(name) for between in parts if (part := _part(load, *between))
            )
        placed = (
            (it, 1.0 if upright else share(*(start + it.at * span))) for it in case.points.get(name, ())
        )
        lines[name], points[name] = own, tuple(replace(it, p=kept * it.p) for it, kept in placed if kept)
    lines, points = (
        {name: it for name, it in lines.items() if it},
        {name: it for name, it in points.items() if it},
    )
    return LoadCase(uniform, nodes, lines, points, kind="live")


def _part(load: LineLoad, start: float, end: float) -> LineLoad | None:
    low, high = float(max(load.between[0], start)), float(min(load.between[1], end))
    first, last = np.interp((low, high), load.between, load.w).tolist()
    return LineLoad((first, last), load.direction, (low, high)) if high > low else None
