"""The load cases of a frame file."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Self, TypeVar

import numpy as np
from pydantic import AliasChoices, BeforeValidator, Field, model_validator

from framerel.arrays import Floats
from framerel.frame.files.names import by_name, share_of
from framerel.frame.files.units import (
    Angle,
    Distance,
    Force,
    Length,
    Moment,
    Name,
    PerLength,
    Units,
    converted,
)
from framerel.frame.loads import KINDS, Direction, Kind, LineLoad, LoadCase, PointLoad
from framerel.frame.structure import Frame
from framerel.inputs.conform import PlacedError, spelled
from framerel.inputs.measures import MOMENT, PER_LENGTH
from framerel.inputs.text import suggestion
from framerel.inputs.yaml_file import Place
from framerel.settings import Settings

Entry = TypeVar("Entry")
Triple = tuple[float, float, float]
LARGEST_SETTLEMENT = 1000.0
"""In mm."""


class SpanLoad(Settings):
    """A line load `w`, or a point load `p`. Distances are along the member, from its start node."""

    w: PerLength | tuple[PerLength, PerLength] | None = None
    """Per length, or its values where it starts and where it ends."""
    start: Distance | None = Field(None, validation_alias="from")
    to: Distance | None = None
    p: Force | None = None
    at: Distance | None = None
    direction: Direction | None = None
    """down (default), projected (down, per horizontal length), x, or normal (to the right of the member)."""

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        given = {key for key, value in self if value is not None} - {"direction"}
        if given != {"p", "at"} and not {"w"} <= given <= {"w", "start", "to"}:
            raise ValueError("give w (and from, to) for a line load, or p and at for a point load")
        return self


def _with_zero(value: Any) -> Any:
    if isinstance(value, list) and len(value) not in (2, 3):
        raise ValueError(f"needs 2 or 3 entries, but has {len(value):,}")
    return [*value, 0.0] if isinstance(value, list) and len(value) == 2 else value


_PADDED = BeforeValidator(_with_zero, json_schema_input_type=list[float | str])


class CaseEntry(Settings):
    kind: Kind | None = None
    """Needed unless the case is called dead, live, snow or wind."""
    self_weight: bool = False
    """Adds the weight of every member."""
    members: dict[Name, PerLength | SpanLoad | list[PerLength | SpanLoad]] = Field({})
    """Per member, one load or a list. A plain number is uniform, per length of member and downward."""
    nodes: dict[Name, Annotated[tuple[Force, Force, Moment], _PADDED]] = Field({})
    """Per node, [Fx, Fy] or [Fx, Fy, M]; x is to the right, y is up and M is anticlockwise."""
    settlements: dict[Name, Length | Annotated[tuple[Length, Length, Angle], _PADDED]] = Field(
        {}, validation_alias=AliasChoices("settlements", "settlement")
    )
    """Per support, how far it sinks, or [dx, dy] or [dx, dy, rotation]. It is never factored."""


@dataclass(frozen=True)
class PlacedCase:
    entry: CaseEntry
    place: Place
    members: Mapping[str, Place] = field(default_factory=dict)
    """Where a member's load is, if not under `members`."""


def named_cases(cases: Mapping[str, Entry], place: Place) -> dict[str, Entry]:
    """With the names of kinds in lower case."""
    return by_name(cases, [spelled(name, KINDS) or name for name in cases], "case", place)


def kind_given(name: str, kind: Kind | None, place: Place) -> Kind:
    named = next((it for it in KINDS if it == name), None)
    if named and kind and named != kind:
        raise PlacedError((*place, "kind"), f"a case called {name} cannot be of the kind {kind}")
    if found := named or kind:
        return found
    hint = suggestion(name, KINDS) if "_" not in name else ""
    raise PlacedError(place, f"needs a `kind`, since its name is not one of dead, live, snow and wind{hint}")


def load_cases(given: Mapping[str, list[PlacedCase]], frame: Frame, units: Units) -> dict[str, LoadCase]:
    """By kind. A case with no load is left out."""
    cases = {name: _case(name, parts, frame, units) for name, parts in given.items()}
    return {
        name: case
        for kind in KINDS
        for name, case in cases.items()
        if (case.kind or name) == kind
        if any(
            (
                *case.members.values(),
                *map(any, case.nodes.values()),
                case.lines,
                case.points,
                case.self_weight,
            )
        )
    }


def _kind(name: str, parts: list[PlacedCase]) -> Kind:
    stated = [part for part in parts if part.entry.kind] or parts
    kinds = [kind_given(name, part.entry.kind, part.place) for part in stated]
    if len(set(kinds)) > 1:
        raise PlacedError((*stated[-1].place, "kind"), f"the grid gives this case the kind {kinds[0]}")
    return kinds[0]


def _case(name: str, parts: list[PlacedCase], frame: Frame, units: Units) -> LoadCase:
    kind, uniform, nodes = _kind(name, parts), defaultdict[str, float](float), dict[str, Triple]()
    lines, points = (
        defaultdict[str, tuple[LineLoad, ...]](tuple),
        defaultdict[str, tuple[PointLoad, ...]](tuple),
    )
    for part in parts:
        for key in ("self_weight", "settlements"):
            if getattr(part.entry, key) and kind != "dead":
                raise PlacedError((*part.place, key), f"belongs in a case of dead load, not of {kind} load")
        for member, loads in by_name(
            part.entry.members, frame.members, "member", (*part.place, "members")
        ).items():
            for load, place in _each(loads, part.members.get(member, (*part.place, "members", member))):
                found = _on_member(load, frame, member, units, place)
                if (
                    kind == "wind"
                    and not load.direction
                    and isinstance(found, LineLoad | PointLoad)
                    and frame.slope(member) > 1
                ):
                    raise PlacedError(
                        place, "wind on a column or a rafter needs a `direction`: x, normal or down"
                    )
                if isinstance(found, float):
                    uniform[member] += found
                elif isinstance(found, LineLoad):
                    lines[member] += (found,)
                elif found:
                    points[member] += (found,)
        for node, force in by_name(part.entry.nodes, frame.nodes, "node", (*part.place, "nodes")).items():
            nodes[node] = _added(nodes.get(node), force, (units.newtons, units.newtons, units.size(MOMENT)))
    weight = float(any(part.entry.self_weight for part in parts))
    return LoadCase(
        dict(uniform), nodes, dict(lines), dict(points), weight, kind=None if kind == name else kind
    )


def _added(before: Triple | None, values: Iterable[float], sizes: Iterable[float]) -> Triple:
    total: Floats = np.add(before or 0.0, list(map(converted, values, sizes)))
    x, y, turn = total.tolist()
    return x, y, turn


def _each(loads: float | SpanLoad | list[float | SpanLoad], place: Place) -> list[tuple[SpanLoad, Place]]:
    placed = (
        [(it, (*place, i)) for i, it in enumerate(loads)] if isinstance(loads, list) else [(loads, place)]
    )
    if sum(not isinstance(load, SpanLoad) for load, _ in placed) > 1:
        raise PlacedError(
            place, "several numbers are ambiguous; write a load that varies as {w: [first, last]}"
        )
    return [(load if isinstance(load, SpanLoad) else SpanLoad(w=load), at) for load, at in placed]


def _on_member(
    load: SpanLoad, frame: Frame, member: str, units: Units, place: Place
) -> float | LineLoad | PointLoad | None:
    """A float is a uniform load with no direction given, and None is no load."""
    direction, length = load.direction or "down", frame.length(member)

    def share(distance: float | str | None, key: str, default: float) -> float:
        return default if distance is None else share_of(distance, length, units, (*place, key))

    if load.w is None:
        at, force = share(load.at, "at", 0.0), converted(load.p or 0.0, units.newtons)
        return PointLoad(force, at, "down" if direction == "projected" else direction) if force else None
    first, last = (
        converted(it, units.size(PER_LENGTH))
        for it in (load.w if isinstance(load.w, tuple) else [load.w] * 2)
    )
    between = share(load.start, "from", 0.0), share(load.to, "to", 1.0)
    if between[0] >= between[1]:
        raise PlacedError(place, "the load has no length: `to` must lie beyond `from`")
    if direction == "projected" and abs(frame.span(member)[0]) < 1e-6 * length:
        raise PlacedError(
            (*place, "direction"), "a vertical member has no horizontal length to carry it; x is sideways"
        )
    if load.direction is None and first == last and between == (0, 1):
        return first
    return LineLoad((first, last), direction, between) if first or last else None


def settlements_of(given: Mapping[str, list[PlacedCase]], frame: Frame, units: Units) -> dict[str, Triple]:
    found: dict[str, Triple] = {}
    for part in (part for parts in given.values() for part in parts):
        for node, moved in by_name(
            part.entry.settlements, frame.supports, "support", (*part.place, "settlements")
        ).items():
            place, mm = (*part.place, "settlements", node), units.millimetres
            found[node] = _added(
                found.get(node), moved if isinstance(moved, tuple) else (0, -moved, 0), (mm, mm, 1)
            )
            turning = frame.springs.get(node, (None,) * 3)[2]
            if any(it and not held for it, held in zip(found[node], frame.supports[node], strict=True)):
                raise PlacedError(place, "the support cannot move in a direction that it does not hold")
            if found[node][2] and turning and turning.name:
                raise PlacedError(
                    place, "a support with a named joint cannot be turned; give its stiffness as a number"
                )
            if (most := max(map(abs, found[node]))) > LARGEST_SETTLEMENT:
                raise PlacedError(
                    place, f"{most / 1000:g} m is implausible; it is in the file's unit, {units.length}"
                )
    return {node: moved for node, moved in found.items() if any(moved)}
