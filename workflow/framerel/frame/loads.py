"""Load cases, and which of them act together."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Literal, Self, cast, get_args

Kind = Literal["dead", "live", "snow", "wind"]
KINDS: tuple[Kind, ...] = get_args(Kind)
Direction = Literal["down", "projected", "x", "normal"]
Vector = tuple[float, float]


@dataclass(frozen=True)
class LineLoad:
    w: tuple[float, float]
    """Per length, where it starts and where it ends."""
    direction: Direction = "down"
    between: tuple[float, float] = (0.0, 1.0)
    """Shares of the member's length."""


@dataclass(frozen=True)
class PointLoad:
    p: float
    at: float
    """A share of the member's length."""
    direction: Direction = "down"


@dataclass(frozen=True)
class LoadCase:
    members: Mapping[str, float] = field(default_factory=dict)
    """Uniform downward load per length of member."""
    nodes: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
    """Fx, Fy and M."""
    lines: Mapping[str, tuple[LineLoad, ...]] = field(default_factory=dict)
    """Any other line loads."""
    points: Mapping[str, tuple[PointLoad, ...]] = field(default_factory=dict)
    self_weight: float = 0.0
    """The factor on the members' own weight."""
    weights: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """That weight per length at each member's start and end, which takes its place in a frame in pieces."""
    kind: Kind | None = None
    """None for a case that is named after its kind."""

    def scaled(self, factor: float) -> Self:
        return replace(
            self,
            members={name: factor * load for name, load in self.members.items()},
            nodes={name: (factor * x, factor * y, factor * m) for name, (x, y, m) in self.nodes.items()},
            lines={
                name: tuple(replace(it, w=(factor * it.w[0], factor * it.w[1])) for it in loads)
                for name, loads in self.lines.items()
            },
            points={
                name: tuple(replace(it, p=factor * it.p) for it in loads)
                for name, loads in self.points.items()
            },
            self_weight=factor * self.self_weight,
            weights={name: (factor * start, factor * end) for name, (start, end) in self.weights.items()},
        )

    def on(self, member: str) -> list[LineLoad]:
        """The line loads on a member, but for its own weight."""
        uniform = self.members.get(member)
        return [*([LineLoad((uniform, uniform))] if uniform else []), *self.lines.get(member, ())]


def unit_force(direction: Direction, span: Vector) -> Vector:
    """Fx and Fy, per length of a member with this span, of a unit load."""
    cos, sin = (part / math.hypot(*span) for part in span)
    return {"down": (0.0, -1.0), "projected": (0.0, -abs(cos)), "x": (1.0, 0.0), "normal": (sin, -cos)}[
        direction
    ]


def cases_by_kind(loads: Mapping[str, LoadCase]) -> dict[Kind, list[str]]:
    found = {kind: [name for name, case in loads.items() if kind_of(name, case) == kind] for kind in KINDS}
    return {kind: names for kind, names in found.items() if names}


def kind_of(name: str, case: LoadCase) -> Kind:
    return case.kind or cast(Kind, name)


def alternatives(
    loads: Mapping[str, LoadCase], factors: Mapping[str, float] | None = None
) -> list[dict[str, float]]:
    """Each way to take every dead case and one case of each other kind, with the factor on its kind."""
    factors = dict.fromkeys(KINDS, 1.0) if factors is None else factors
    options = [
        [dict.fromkeys(names, factor)] if kind == "dead" else [{name: factor} for name in names]
        for kind, names in cases_by_kind(loads).items()
        if (factor := factors.get(kind))
    ]
    return [{name: it for part in parts for name, it in part.items()} for parts in product(*options) if parts]
