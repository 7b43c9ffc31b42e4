"""Reads a frame file into a `Frame` that is fit to analyse."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from framerel.errors import InputError
from framerel.frame.files.checks import check_layout, check_loads
from framerel.frame.files.grid import Layout, laid_out
from framerel.frame.files.joint_entry import Joints
from framerel.frame.files.load_entry import PlacedCase, load_cases, named_cases, settlements_of
from framerel.frame.files.member_entry import Members
from framerel.frame.files.model import MAX_MEMBERS, FrameFile
from framerel.frame.files.names import by_name, known
from framerel.frame.files.section_entry import own_section
from framerel.frame.files.units import Units, converted
from framerel.frame.shapes import Pattern
from framerel.frame.structure import FixedImperfection, Frame
from framerel.inputs.conform import PlacedError, spelled
from framerel.inputs.models import reported_in, validated
from framerel.inputs.yaml_file import read_yaml


def load_frame(path: str | Path, pattern: Pattern = "eccs") -> Frame:
    """The frame in N, mm and MPa. Raises `InputError` if the file is wrong or the frame cannot stand.

    `pattern` is that of the residual stress, if the file names none.
    """
    file = parsed(path)
    steel = file.steel.model_copy(update={"residual_stress": file.steel.residual_stress or pattern})
    file = file.model_copy(update={"steel": steel})
    with reported_in(path):
        grid, joints = laid_out(file.grid) if file.grid else Layout(), Joints(file.joints, file.units)
        frame = _unloaded(file, grid, joints)
        check_layout(frame, joints.zeros)
        cases = defaultdict(list, {name: [case] for name, case in grid.loads.items()})
        for name, entry in named_cases(file.loads, ("loads",)).items():
            cases[spelled(name, grid.loads) or name].append(PlacedCase(entry, ("loads", name)))
        loads = load_cases(cases, frame, file.units)
        frame = replace(frame, loads=loads, settlements=settlements_of(cases, frame, file.units))
        check_loads(frame)
    return frame


def parsed(path: str | Path) -> FrameFile:
    """What the file says, in its own units."""
    data = read_yaml(path, as_text=True)
    if data is None:
        raise InputError(f"{path}: the file is empty")
    return validated(FrameFile, data, path, _units_in(data).size)


def _units_in(data: Any) -> Units:
    """Any units, if the file's are wrong: that is reported with its place when the whole is read."""
    with suppress(InputError):
        if isinstance(data, dict) and (key := spelled("units", data)):
            return validated(Units, data[key], "")
    return Units(length="m", force="kN", stress="MPa")


def _unloaded(file: FrameFile, grid: Layout, joints: Joints) -> Frame:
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
    own = {
        name: own_section(sizes, file.units, ("sections", name), name)
        for name, sizes in file.sections.items()
    }
    reader = Members(file.units, file.steel, nodes, own, joints)
    members = {
        name: reader.read(it, grid.places.get(name, ("members", name))) for name, it in entries.items()
    }
    placed = {
        name: (it, ("supports", name))
        for name, it in by_name(file.supports, nodes, "node", ("supports",)).items()
    }
    held = {name: joints.support(*it) for name, it in {**grid.supports, **placed}.items()}
    supports = {name: restraint for name, (restraint, _) in held.items() if any(restraint)}
    shape = file.imperfection
    imperfection = FixedImperfection(shape.sway, shape.bow) if shape else None
    floors = tuple(known(name, nodes, "node", ("floors", index)) for index, name in enumerate(file.floors))
    springs = {name: own for name, (_, own) in held.items() if any(own)}
    return Frame(nodes, supports, members, {}, imperfection, floors, springs)
