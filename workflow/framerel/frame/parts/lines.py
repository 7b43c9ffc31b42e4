"""Lines of steel: members that continue each other, straight or in a curve."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, combinations, pairwise

from framerel.frame.structure import Frame, Point

ROUNDING, CRANK, GENTLE, CURVE = 0.005, 0.1, math.radians(15), math.radians(46)
"""Kinks, in radians: what rounded coordinates leave of a straight line; the largest that a column or a pair
of members takes as one; the largest of a curve that crosses another line; the largest of any curve."""
STEEP, UPRIGHT, PLUMB = 60.0, 80.0, 89.5
FLAT = 10.0
"""Slopes, in degrees."""


@dataclass(frozen=True)
class Line:
    joints: tuple[str, ...]
    points: tuple[Point, ...]
    members: tuple[str, ...]
    """One between each two joints."""

    @property
    def ends(self) -> tuple[str, str]:
        return self.joints[0], self.joints[-1]

    @property
    def inner(self) -> tuple[str, ...]:
        return self.joints[1:-1]

    @property
    def span(self) -> Point:
        (x0, y0), (x1, y1) = self.points[0], self.points[-1]
        return x1 - x0, y1 - y0

    @property
    def distances(self) -> list[float]:
        """Of each joint from the first, along the line."""
        return list(accumulate((math.dist(a, b) for a, b in pairwise(self.points)), initial=0.0))

    @property
    def slope(self) -> float:
        """Of its chord, in degrees from the horizontal."""
        return math.degrees(math.atan2(abs(self.span[1]), abs(self.span[0])))

    @cached_property
    def is_steep(self) -> bool:
        return all(piece.slope > STEEP + 1e-6 for piece in self.cut(self.joints))

    @property
    def is_diagonal(self) -> bool:
        return FLAT < self.slope < UPRIGHT

    @property
    def rise(self) -> float:
        """Its furthest point from its chord, to the left, over its length."""
        (x0, y0), (dx, dy) = self.points[0], self.span
        furthest = max(((y - y0) * dx - (x - x0) * dy for x, y in self.points), key=abs)
        return furthest / (math.hypot(dx, dy) or 1.0) / self.distances[-1]

    def direction(self, index: int) -> Point:
        """The unit vector along the line at a joint: at a kink, halfway between its members."""
        near = self.points[max(index - 1, 0) : index + 2]
        units = [
            ((b[0] - a[0]) / math.dist(a, b), (b[1] - a[1]) / math.dist(a, b)) for a, b in pairwise(near)
        ]
        x, y = map(sum, zip(*units, strict=True))
        return x / math.hypot(x, y), y / math.hypot(x, y)

    def reversed(self) -> "Line":
        return Line(self.joints[::-1], self.points[::-1], self.members[::-1])

    def forwards(self) -> "Line":
        return self.reversed() if points_backwards(*self.span) else self

    def cut(self, joints: Collection[str]) -> list["Line"]:
        cuts = [0, *(i for i, joint in enumerate(self.inner, 1) if joint in joints), len(self.members)]
        return [
            Line(self.joints[a : b + 1], self.points[a : b + 1], self.members[a:b]) for a, b in pairwise(cuts)
        ]


def points_backwards(dx: float, dy: float) -> bool:
    """Forwards is upwards or to the right, whichever is nearer."""
    return (dy if abs(dy) > 1.001 * abs(dx) else dx) < 0


def straight_lines(frame: Frame, names: Iterable[str]) -> list[Line]:
    singles = {}
    for name in names:
        ends = frame.members[name].start, frame.members[name].end
        singles[name] = Line(ends, (frame.nodes[ends[0]], frame.nodes[ends[1]]), (name,))
    lines = []
    for line in _joined(list(singles.values()), lambda kink, *_: kink < ROUNDING):
        # Many slight kinks make a flat curve.
        pieces = [singles[name] for name in line.members]
        lines += [line] if abs(line.rise) < ROUNDING / 4 else _joined(pieces, lambda kink, *_: kink < 1e-6)
    return lines


def chains(lines: Sequence[Line], floors: Collection[str]) -> list[Line]:
    """Straight lines joined up into arches, roofs and cranked columns. A column ends at any of `floors`."""
    crossed = {joint for line in lines for joint in line.inner}

    def continues(kink: float, joint: str, first: Line, second: Line) -> bool:
        if max(first.slope, second.slope) > PLUMB:
            return kink < CRANK
        if first.is_steep != second.is_steep and joint in floors:
            return False
        return kink < (GENTLE if joint in crossed else CURVE)

    line_of, found = {name: line for line in lines for name in line.members}, []
    for chain in _joined(lines, continues):
        pieces = list(dict.fromkeys(line_of[name] for name in chain.members))
        is_leg_and_rafter = len(pieces) == 2 and pieces[0].is_steep != pieces[1].is_steep
        found += pieces if is_leg_and_rafter else [chain]
    return found


def kink_between(first: Line, second: Line) -> float:
    """The angle by which the direction turns from one straight line to the next."""
    (ax, ay), (bx, by) = first.span, second.span
    return abs(math.atan2(ax * by - ay * bx, ax * bx + ay * by))


def _joined(lines: Sequence[Line], continues: Callable[[float, str, Line, Line], bool]) -> list[Line]:
    """Pairs up the ends that meet at each joint, the straightest first."""
    leaving: dict[str, list[Line]] = defaultdict(list)
    for line in lines:
        for way in (line, line.reversed()):
            leaving[way.joints[0]].append(way)
    following: dict[Line, Line] = {}
    for joint, ways in leaving.items():
        pairs = [(kink_between(a.reversed(), b), a, b) for a, b in combinations(ways, 2)]
        for kink, a, b in sorted(pairs, key=lambda pair: pair[0]):
            taken = a.reversed() in following or b.reversed() in following
            if not taken and continues(kink, joint, a, b):
                following[a.reversed()], following[b.reversed()] = b, a
    joined, seen = [], set[str]()
    for line in lines:
        if line.members[0] not in seen:
            last = _onwards(line, following)[-1]
            joined.append(_as_one(_onwards(last.reversed(), following)).forwards())
            seen.update(joined[-1].members)
    return joined


def _onwards(first: Line, following: dict[Line, Line]) -> list[Line]:
    walked = [first]
    while (step := following.get(walked[-1], first)) != first:
        walked.append(step)
    return walked


def _as_one(lines: Sequence[Line]) -> Line:
    return Line(
        (lines[0].joints[0], *(joint for line in lines for joint in line.joints[1:])),
        (lines[0].points[0], *(point for line in lines for point in line.points[1:])),
        tuple(name for line in lines for name in line.members),
    )
