"""Spans: what lies between two bearing joints, or reaches out from one."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from framerel.frame.parts.lines import UPRIGHT, Line
from framerel.frame.parts.skeleton import LOWEST_STOREY, SAME_LEVEL, Skeleton


@dataclass(frozen=True)
class Span:
    props: tuple[str, str]
    """The bearing joints to the left and right; a cantilever has the same one twice."""
    length: float
    """That deflection is measured against."""
    height: float

    @property
    def name(self) -> str:
        left, right = self.props
        return f"cantilever at {left}" if left == right else f"span {left}-{right}"


def spans(skeleton: Skeleton, runs: Iterable[Line]) -> dict[Line, Span]:
    """The span that each of `runs` is in. One that is part of a bearing column is in none."""
    frame, joints_of = skeleton.frame, defaultdict[str, set[str]](set)
    for name, girder in skeleton.girder_of.items():
        joints_of[girder] |= {frame.members[name].start, frame.members[name].end}
    found = {}
    for run in runs:
        if not (run.slope >= UPRIGHT and skeleton.bearing.issuperset(run.joints)):
            joints = set().union(*(joints_of[skeleton.girder_of[name]] for name in run.members))
            if props := sorted(joints & skeleton.bearing):
                found[run] = _span(skeleton, run, joints, props)
    return found


def _span(skeleton: Skeleton, run: Line, joints: set[str], props: list[str]) -> Span:
    nodes = skeleton.frame.nodes
    middle, level = ((a + b) / 2 for a, b in zip(run.points[0], run.points[-1], strict=True))
    props.sort(key=lambda joint: (round(abs(nodes[joint][0] - middle)), abs(nodes[joint][1] - level)))
    left = next((joint for joint in props if nodes[joint][0] <= middle + SAME_LEVEL), None)
    right = next((joint for joint in props if nodes[joint][0] >= middle - SAME_LEVEL), None)
    xs, ys = zip(*(nodes[joint] for joint in joints), strict=True)
    height = max(ys) - min(ys)
    if left and right and left != right and nodes[right][0] - nodes[left][0] > 2 * SAME_LEVEL:
        return Span((left, right), nodes[right][0] - nodes[left][0], height)
    root = props[0]
    reach = max(*(abs(x - nodes[root][0]) for x in xs), height * (len(props) == 1))
    # A cantilever counts as half a span. A bracket turns with its column, and gets as much again for that.
    is_bracket = reach < LOWEST_STOREY and root not in skeleton.frame.supports
    return Span((root, root), (4 if is_bracket else 2) * reach, height)
