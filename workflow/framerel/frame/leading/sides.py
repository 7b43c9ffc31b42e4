"""The ways in which a frame is pushed to collapse: by each case of a variable load, on top of the others."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from framerel.frame.load_patterns import has_one_pattern, strains
from framerel.frame.loads import Kind, cases_by_kind
from framerel.frame.structure import Frame


@dataclass(frozen=True)
class Side:
    case: str
    kind: Kind
    sign: float = 1.0


def sides_of(frame: Frame, reverses: bool) -> dict[str, Side]:
    """By their names in the results, wind first. Live load in the pattern of the dead load needs none."""
    kinds = cases_by_kind(frame.loads)
    wind = kinds.get("wind", [])
    sides = {name: Side(name, "wind") for name in wind}
    if len(wind) == 1:
        sides = {"drawn": Side(wind[0], "wind")} | (
            {"reversed": Side(wind[0], "wind", -1.0)} if reverses else {}
        )
    for kind, names in kinds.items():
        if kind in ("live", "snow") and not has_one_pattern(frame):
            sides |= {name + "'" * (name in sides): Side(name, kind) for name in names}
    return {name: side for name, side in sides.items() if strains(frame, {side.case: 1})} or sides


def held_kinds(frame: Frame, side: Side) -> list[Kind]:
    return [kind for kind in cases_by_kind(frame.loads) if kind != side.kind]


def held_choices(
    frame: Frame, side: Side, sides: Mapping[str, Side], means: Mapping[str, float]
) -> Iterator[dict[str, float]]:
    """Each way to take all dead cases and at most one companion of each other kind, at their mean sizes."""
    kinds, options = cases_by_kind(frame.loads), []
    for kind in held_kinds(frame, side):
        mean = means.get(kind, 1.0)
        if kind == "wind":
            own = [{it.case: it.sign * mean} for it in sides.values() if it.kind == "wind"]
        else:
            own = [dict.fromkeys(kinds[kind], mean)] if kind == "dead" else [{it: mean} for it in kinds[kind]]
        own = [factors for factors in own if strains(frame, factors)]
        # Where gravity load has one pattern, the wind's analyses need some of it for its own case.
        stays = kind == "dead" or (has_one_pattern(frame) and "dead" not in kinds)
        options.append(own if own and stays else [*own, {}])
    return ({case: factor for part in parts for case, factor in part.items()} for parts in product(*options))
