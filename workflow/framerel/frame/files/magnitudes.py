"""Catches numbers in the wrong unit: refuses those that cannot be meant, and warns of unlikely ones."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from framerel.errors import InputError
from framerel.frame.loads import LoadCase, kind_of, unit_force
from framerel.frame.pieces import in_pieces
from framerel.frame.shapes import Section, Solid, elastic_modulus, gyration
from framerel.frame.structure import Frame
from framerel.inputs.conform import PlacedError
from framerel.inputs.text import listed
from framerel.inputs.yaml_file import Place

# In N, mm and MPa.
_POSSIBLE_STEEL = {"fy": (10.0, 20_000.0), "fu": (10.0, 20_000.0), "E": (50_000.0, 1_000_000.0)}
_USUAL_STEEL = {"fy": (180.0, 1000.0), "E": (180_000.0, 220_000.0)}
_EXAMPLE_STEEL = {
    "fy": "350 MPa, 0.35 GPa or 50 ksi",
    "fu": "490 MPa or 65 ksi",
    "E": "200000 MPa, 200 GPa or 29000 ksi",
}
_POSSIBLE_DEPTH = (10.0, 6000.0)
_POSSIBLE_LONGEST_MEMBER = (100.0, 300_000.0)
_USUAL_SLENDERNESS, _USUAL_BAR = 400.0, 60.0
_USUAL_UTILISATION = (0.005, 20.0)
_USUAL_IMPERFECTION = 0.01


def check_steel(key: str, megapascals: float, as_written: str, place: Place) -> None:
    low, high = _POSSIBLE_STEEL[key]
    if not low <= megapascals <= high:
        raise PlacedError(
            place,
            f"{as_written} is implausible for steel, whose {key} is about {_EXAMPLE_STEEL[key]}. "
            "fy, fu and E are in the stress unit of `units`",
        )


def check_depth(section: Section, unit: str) -> None:
    least = _POSSIBLE_DEPTH[0] / (4 if isinstance(section, Solid) else 1)
    if not least <= section.h <= _POSSIBLE_DEPTH[1]:
        raise InputError(
            f"a section {section.h:g} mm deep is implausible; its dimensions are in the file's unit, {unit}"
        )


def check_size(frame: Frame) -> None:
    name = max(frame.members, key=frame.length)
    length = frame.length(name)
    if length and not _POSSIBLE_LONGEST_MEMBER[0] <= length <= _POSSIBLE_LONGEST_MEMBER[1]:
        cause = (
            f"the longest member, {name}, is {length / 1000:g} m long, which is implausible; check the unit"
        )
        raise PlacedError(("units", "length"), cause)


def magnitude_warnings(frame: Frame) -> Iterator[str]:
    for key, (low, high) in _USUAL_STEEL.items():
        for value in sorted({getattr(member, key) for member in frame.members.values()}):
            if not low <= value <= high:
                yield f"{key} = {value:g} MPa is unusual for steel ({low:g} to {high:g}); check its unit."
    sections = {name: member.section for name, member in frame.members.items()}
    if stubby := [name for name, section in sections.items() if frame.length(name) < section.depth]:
        yield f"Too short for beam theory (less than their depth): {listed(stubby)}. Check the length unit."
    if thin := [
        name
        for name, section in sections.items()
        if frame.length(name) > _USUAL_SLENDERNESS * gyration(section) and not isinstance(section, Solid)
    ]:
        yield f"Slenderness L/r is above {_USUAL_SLENDERNESS:g}: {listed(thin)}. Check the length unit."
    solid = (it for it in sections.values() if isinstance(it, Solid) and min(it.h, it.width) > _USUAL_BAR)
    if names := dict.fromkeys(it.name for it in solid):
        yield f"Taken as solid: {listed(names)}. For a tube, give its wall thickness t."
    shape = frame.imperfection
    if shape and (largest := max(abs(shape.sway), abs(shape.bow))) > _USUAL_IMPERFECTION:
        yield f"An imperfection of 1/{1 / largest:.0f} is very large; sway and bow are ratios, such as 1/500."
    yield from _load_warnings(frame)


def _load_warnings(frame: Frame) -> Iterator[str]:
    for case, loads in frame.loads.items():
        if kind_of(case, loads) != "wind":
            lifted = [f"member {name}" for name in frame.members if _is_lifted(frame, loads, name)]
            lifted += [f"node {name}" for name, force in loads.nodes.items() if force[1] > 0]
            if lifted:
                yield (
                    f"The {case} load acts upward on {listed(lifted)}. Downward is positive on a member, "
                    "but a negative Fy on a node."
                )
    low, high = _USUAL_UTILISATION
    if not low <= (utilisation := _rough_utilisation(in_pieces(frame))) <= high:
        size = "small" if utilisation < low else "large"
        yield f"The loads are implausibly {size} for these sections; check the force unit."


def _is_lifted(frame: Frame, case: LoadCase, name: str) -> bool:
    loads = [(sum(it.w), it.direction) for it in case.on(name)] + [
        (it.p, it.direction) for it in case.points.get(name, ())
    ]
    return any(size * unit_force(direction, frame.span(name))[1] > 0 for size, direction in loads)


def _rough_utilisation(frame: Frame) -> float:
    """The largest load over the yield load of the members that it acts on: right to an order of magnitude."""
    squash, moment, shear = (dict.fromkeys(frame.nodes, 0.0) for _ in range(3))
    ratios, lines = [0.0], [frame.line_loads({case: 1.0}) for case in frame.loads]
    wholes = defaultdict[str, float](float)
    for name, member in frame.members.items():
        wholes[member.piece_of or name] += frame.length(name)
    for name, member in frame.members.items():
        length, section = frame.length(name), member.section
        axial, bending = member.fy * section.area, member.fy * elastic_modulus(section)
        load = sum((np.abs(case[name]).max(axis=0) for case in lines if name in case), np.zeros(2))
        ratios.append(length * (load @ np.abs(frame.span(name))[::-1] / (12 * bending) + load.sum() / axial))
        for node in (member.start, member.end):
            squash[node] += axial
            moment[node] += bending
            shear[node] += axial if isinstance(section, Solid) else bending / wholes[member.piece_of or name]
    for case in frame.loads.values():
        for node, (fx, fy, m) in case.nodes.items():
            # A force may be carried axially or in bending; take the middle of the two.
            ratios.append(math.hypot(fx, fy) / math.sqrt(squash[node] * shear[node]) + abs(m) / moment[node])
    return max(ratios)
