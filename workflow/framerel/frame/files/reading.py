"""Reads a frame file into a `Frame` that is fit to analyse."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeVar

from framerel.errors import InputError
from framerel.frame.files.checks import check_frame
from framerel.frame.files.grid import Layout, laid_out
from framerel.frame.files.magnitudes import check_depth, check_steel
from framerel.frame.files.model import MAX_MEMBERS, Dimensions, FrameFile, MemberEntry
from framerel.frame.files.section_table import CORNER_RADIUS, check_proportions, section_named
from framerel.frame.files.units import Units, converted
from framerel.frame.shapes import ISection, RectangularHollow, RoundHollow, Section
from framerel.frame.structure import FixedImperfection, Frame, LoadCase, Member, Restraint
from framerel.inputs.conform import PlacedError, spelled
from framerel.inputs.models import reported_in, validated
from framerel.inputs.text import listed, quoted, suggestion
from framerel.inputs.yaml_file import Place, read_yaml

Value = TypeVar("Value")

SUPPORTS: dict[str, Restraint] = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
}
DIRECTIONS = ("x", "y", "rotation")
PINS = {"none": (False, False), "start": (True, False), "end": (False, True), "both": (True, True)}


def load_frame(path: str | Path) -> Frame:
    """The frame in N, mm and MPa. Raises `InputError` if the file is wrong or the frame cannot stand."""
    file = parsed(path)
    with reported_in(path):
        frame = _frame(file)
        check_frame(frame)
    return frame


def parsed(path: str | Path) -> FrameFile:
    """What the file says, in its own units."""
    data = read_yaml(path, as_text=True)
    if data is None:
        raise InputError(f"{path}: the file is empty")
    return validated(FrameFile, data, path)


def _frame(file: FrameFile) -> Frame:
    grid = laid_out(file.grid) if file.grid else Layout()
    for key in ("nodes", "members"):
        if taken := [name for name in getattr(file, key) if name in getattr(grid, key)]:
            raise PlacedError((key, taken[0]), "the grid already uses this name; choose another")
    mm = file.units.millimetres
    nodes = {name: (converted(x, mm), converted(y, mm)) for name, (x, y) in (grid.nodes | file.nodes).items()}
    entries = grid.members | file.members
    if not 0 < len(entries) <= MAX_MEMBERS:
        raise PlacedError(
            ("members",), f"a frame needs 1 to {MAX_MEMBERS:,} members, from here or from a grid"
        )
    own = {name: _own(sizes, file.units, ("sections", name), name) for name, sizes in file.sections.items()}
    members = {
        name: _member(entry, file, nodes, own, grid.places.get(name, ("members", name)))
        for name, entry in entries.items()
    }
    supports = {
        name: SUPPORTS[held] if isinstance(held, str) else ("x" in held, "y" in held, "rotation" in held)
        for name, held in {**grid.supports, **_by_name(file.supports, nodes, "node", ("supports",))}.items()
    }
    shape = file.imperfection
    imperfection = FixedImperfection(shape.sway, shape.bow) if shape else None
    floors = tuple(_known(name, nodes, "node", ("floors", index)) for index, name in enumerate(file.floors))
    return Frame(nodes, supports, members, _loads(file, grid, nodes, members), imperfection, floors)


def _known(name: str, known: Iterable[str], what: str, place: Place) -> str:
    if found := spelled(name, known):
        return found
    hint = suggestion(name, known) or f"; the {what}s are {listed(known) or 'missing'}"
    raise PlacedError(place, f"there is no {what} {quoted(name)}{hint}")


def _by_name(entries: Mapping[str, Value], known: Iterable[str], what: str, place: Place) -> dict[str, Value]:
    result: dict[str, Value] = {}
    for key, value in entries.items():
        name = _known(key, known, what, (*place, key))
        if name in result:
            raise PlacedError((*place, key), f"duplicate key; {what} {quoted(name)} is given already")
        result[name] = value
    return result


def _member(
    entry: MemberEntry, file: FrameFile, nodes: Iterable[str], own: Mapping[str, Section], place: Place
) -> Member:
    start, end = (_known(name, nodes, "node", (*place, "nodes")) for name in entry.nodes)
    if isinstance(entry.pinned, list):
        pins = [_known(name, (start, end), "end node", (*place, "pinned")) for name in entry.pinned]
        pinned = (start in pins, end in pins)
    else:
        pinned = PINS[entry.pinned] if isinstance(entry.pinned, str) else (entry.pinned, entry.pinned)
    steel = {}
    for key in ("fy", "E"):
        value = getattr(entry.steel, key) or getattr(file.steel, key)
        at = (*place, "steel", key) if getattr(entry.steel, key) else ("steel", key)
        if value is None:
            raise PlacedError(("steel",), f"the key {key!r} is missing")
        steel[key] = converted(value, file.units.megapascals)
        check_steel(key, steel[key], f"{value:g} {file.units.stress}", at)
    section = _section(entry.section, file.units, own, (*place, "section") if "members" in place else place)
    return Member(start, end, section, steel["fy"], steel["E"], pinned)


def _section(given: str | Dimensions, units: Units, own: Mapping[str, Section], place: Place) -> Section:
    if isinstance(given, Dimensions):
        return _own(given, units, place)
    if name := spelled(given, own):
        return own[name]
    try:
        return section_named(given)
    except InputError as error:
        raise PlacedError(place, f"{error}{suggestion(given, own)}") from None


def _own(sizes: Dimensions, units: Units, place: Place, name: str = "") -> Section:
    """Without a name of its own, a section is named by its dimensions in mm, so equal ones share a name."""
    mm = {key: converted(value, units.millimetres) for key, value in sizes if value is not None}
    label = "x".join(f"{value:g}" for key, value in mm.items() if key != "r")
    label += f"r{mm['r']:g}" if mm.get("r") or ("r" in mm and "t" in mm) else ""
    section: Section
    if "diameter" in mm:
        section = RoundHollow(name or f"CHS{mm['diameter']:g}x{mm['t']:g}", mm["diameter"], mm["t"])
    elif "t" in mm:
        radius = mm.get("r", CORNER_RADIUS * mm["t"])
        section = RectangularHollow(name or f"RHS{label}", mm["d"], mm["b"], mm["t"], radius)
    else:
        b, tf = mm["b"], mm["tf"]
        section = ISection(name or f"I{label}", mm["d"], b, b, mm["tw"], tf, tf, mm.get("r", 0.0))
    try:
        check_depth(section, units.length)
        check_proportions(section)
    except InputError as error:
        raise PlacedError(place, str(error)) from None
    return section


def _loads(
    file: FrameFile, grid: Layout, nodes: Iterable[str], members: Iterable[str]
) -> dict[str, LoadCase]:
    newtons, mm = file.units.newtons, file.units.millimetres
    cases = {}
    for case in ("dead", "live", "wind"):
        lines: dict[str, float] = {}
        points: dict[str, tuple[float, float, float]] = {}
        for entry in (loads[case] for loads in (grid.loads, file.loads) if case in loads):
            for name, load in _by_name(entry.members, members, "member", ("loads", case, "members")).items():
                lines[name] = lines.get(name, 0.0) + converted(load, newtons / mm)
            for name, force in _by_name(entry.nodes, nodes, "node", ("loads", case, "nodes")).items():
                fx, fy, moment = points.get(name, (0.0, 0.0, 0.0))
                moment += converted(force[2], newtons * mm) if len(force) == 3 else 0.0
                points[name] = (fx + converted(force[0], newtons), fy + converted(force[1], newtons), moment)
        if any(lines.values()) or any(map(any, points.values())):
            cases[case] = LoadCase(lines, points)
    return cases
