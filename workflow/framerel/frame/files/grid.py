"""The `grid` short form, written out as nodes, supports, members and loads."""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from framerel.frame.files.joint_entry import Support
from framerel.frame.files.load_entry import CaseEntry, PlacedCase
from framerel.frame.files.member_entry import Bar, MemberEntry
from framerel.frame.files.model import MAX_MEMBERS, Grid, GridCase
from framerel.inputs.conform import PlacedError
from framerel.inputs.yaml_file import Place


@dataclass
class Layout:
    """Nodes are A0, A1, ... up each column line. Members C1, ... and B1, ... run left to right, then up."""

    nodes: dict[str, tuple[float, float]] = field(default_factory=dict)
    supports: dict[str, tuple[Support, Place]] = field(default_factory=dict)
    members: dict[str, MemberEntry] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    """Where in the file each member was given."""
    loads: dict[str, PlacedCase] = field(default_factory=dict)


def laid_out(grid: Grid) -> Layout:
    layout = Layout()
    storeys, bays = len(grid.storeys), len(grid.bays)
    names: dict[str, dict[tuple[int, int], str]] = {"columns": {}, "beams": {}}
    for key, prefix, width in (("columns", "C", bays + 1), ("beams", "B", bays)):
        cells = _spread(getattr(grid, key), ("grid", key), storeys, width)
        present = [(at, cell, place) for at, (cell, place) in cells.items() if cell is not None]
        if len(layout.members) + len(present) > MAX_MEMBERS:
            raise PlacedError(("grid",), f"makes more than the limit of {MAX_MEMBERS:,} members")
        for number, ((storey, i), cell, place) in enumerate(present, start=1):
            name = names[key][storey, i] = f"{prefix}{number}"
            if key == "beams":
                ends = (_node(i, storey + 1), _node(i + 1, storey + 1))
            else:
                ends = (_node(i, storey), _node(i, storey + 1))
            bar = dict(cell) if isinstance(cell, Bar) else {"section": cell}
            layout.members[name], layout.places[name] = MemberEntry(nodes=ends, **bar), place
    used = {node for member in layout.members.values() for node in member.nodes}
    for line, x in enumerate(accumulate(grid.bays, initial=0.0)):
        for level, y in enumerate(accumulate(grid.storeys, initial=0.0)):
            if _node(line, level) in used:
                layout.nodes[_node(line, level)] = (x, y)
    kinds = _each(grid.supports, ("grid", "supports"), bays + 1, "column line")
    layout.supports = {_node(i, 0): kind for i, kind in enumerate(kinds) if _node(i, 0) in used}
    for name, given in grid.loads:
        if name != "self_weight" and (given is not None or (name == "dead" and grid.loads.self_weight)):
            layout.loads[name] = _case(grid, name, given, names, used)
    return layout


def _case(
    grid: Grid, name: str, given: Any, names: dict[str, dict[tuple[int, int], str]], used: set[str]
) -> PlacedCase:
    place, storeys, bays = ("grid", "loads", name), len(grid.storeys), len(grid.bays)
    is_block = isinstance(given, GridCase)
    case = given if is_block else GridCase.model_construct(**{"floors" if name == "wind" else "beams": given})
    members, places = {}, {}
    for key, width in (("beams", bays), ("columns", bays + 1)):
        loads, start = getattr(case, key), (*place, key) if is_block else place
        on_roofs = key == "beams" and (case.kind or name) == "snow" and not isinstance(loads, list)
        for (storey, i), (load, at) in _spread(loads, start, storeys, width).items():
            member = names[key].get((storey, i))
            if load and not member and len(at) == len(start) + 2:
                raise PlacedError(at, f"there is no {key[:-1]} here to carry this load; write 0")
            covered = on_roofs and any((above, i) in names[key] for above in range(storey + 1, storeys))
            if load and member and not covered:
                members[member], places[member] = load, at
    forces = _floor_forces(grid, case.floors, (*place, "floors") if is_block else place, used)
    weight = case.self_weight or (name == "dead" and grid.loads.self_weight)
    entry = CaseEntry.model_construct(kind=case.kind, self_weight=weight, members=members, nodes=forces)
    return PlacedCase(entry, place, places)


def _floor_forces(
    grid: Grid, given: Any, start: Place, used: set[str]
) -> dict[str, tuple[float, float, float]]:
    forces = {}
    for level, (force, place) in enumerate(_each(given, start, len(grid.storeys)), start=1):
        joints = [_node(line, level) for line in range(len(grid.bays) + 1) if _node(line, level) in used]
        if force and not joints:
            raise PlacedError(place, "there is no joint on this floor to carry this load")
        if force:
            forces[joints[0]] = (force, 0.0, 0.0)
    return forces


def _node(line: int, level: int) -> str:
    first, last = divmod(line, 26)
    return (chr(ord("A") + first - 1) if first else "") + chr(ord("A") + last) + str(level)


def _each(value: Any, place: Place, count: int, what: str = "storey") -> list[tuple[Any, Place]]:
    if not isinstance(value, list):
        return [(value, place)] * count
    if len(value) != count:
        advice = "; a storey's entry may itself be a list, from left to right" if what == "storey" else ""
        raise PlacedError(place, f"needs one entry per {what} ({count}), but has {len(value)}{advice}")
    return [(item, (*place, i)) for i, item in enumerate(value)]


def _spread(value: Any, place: Place, storeys: int, width: int) -> dict[tuple[int, int], tuple[Any, Place]]:
    what = "column line" if "columns" in place else "bay"
    # With one storey, a flat list can only run from left to right.
    is_one_row = storeys == 1 and isinstance(value, list) and len(value) > 1
    if is_one_row and any(isinstance(item, list) for item in value):
        is_one_row = False
    rows = [(value, place)] if is_one_row else _each(value, place, storeys)
    return {
        (storey, i): cell
        for storey, (row, row_place) in enumerate(rows)
        for i, cell in enumerate(_each(row, row_place, width, what))
    }
