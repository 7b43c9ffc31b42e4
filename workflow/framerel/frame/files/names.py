"""The names and distances by which one part of a frame file points to another."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from framerel.frame.files.units import Units, converted
from framerel.inputs.conform import PlacedError, spelled
from framerel.inputs.measures import typed_ratio
from framerel.inputs.text import listed, quoted, suggestion
from framerel.inputs.yaml_file import Place

Value = TypeVar("Value")

ROUNDED_LENGTH = 0.002
"""A distance may pass a member's end by this share, since a rafter's length is seldom a round number."""


def known(name: str, names: Iterable[str], what: str, place: Place) -> str:
    if found := spelled(name, names):
        return found
    hint = suggestion(name, names) or f"; the {what}s are {listed(names) or 'missing'}"
    raise PlacedError(place, f"there is no {what} {quoted(name)}{hint}")


def by_name(entries: Mapping[str, Value], names: Iterable[str], what: str, place: Place) -> dict[str, Value]:
    result: dict[str, Value] = {}
    for key, value in entries.items():
        name = known(key, names, what, (*place, key))
        if name in result:
            raise PlacedError((*place, key), f"duplicate key; {what} {quoted(name)} is given already")
        result[name] = value
    return result


def share_of(distance: float | str, length: float, units: Units, place: Place) -> float:
    """Of a member that is `length` mm long."""
    if isinstance(distance, str):
        if (share := typed_ratio(distance)) is None:
            cause = f"{quoted(distance)} is no decimal length, and no share of the member such as 2L/3 or 25%"
            raise PlacedError(place, cause)
    else:
        share = distance * units.millimetres / length
    if not 0 <= share <= 1 + ROUNDED_LENGTH:
        whole, unit = length / units.millimetres, units.length
        raise PlacedError(
            place, f"{share * whole:.6g} {unit} is beyond the member, which runs from 0 to {whole:.6g} {unit}"
        )
    return min(converted(share, 1), 1.0)
