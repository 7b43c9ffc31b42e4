"""A `Frame` as the text of a frame file."""

from collections import Counter
from typing import Any

import yaml

from framerel.errors import InputError
from framerel.frame.files.reading import DIRECTIONS, PINS, SUPPORTS
from framerel.frame.files.section_table import section_named
from framerel.frame.files.units import Units, converted
from framerel.frame.shapes import ISection, RectangularHollow, Section
from framerel.frame.structure import Frame, LoadCase, Member


def frame_text(frame: Frame, units: Units, comment: str = "") -> str:
    """`load_frame` reads the text back as the same frame, which must be a nominal one."""
    kinds = {held: kind for kind, held in SUPPORTS.items()}
    steels = Counter((member.fy, member.E) for member in frame.members.values())
    fy, modulus = steels.most_common(1)[0][0]
    steel = {"fy": fy, "E": modulus}
    sections = dict.fromkeys(member.section for member in frame.members.values())
    blocks: dict[str, Any] = {
        "units": units.model_dump(),
        "steel": _each_in(units.megapascals, steel),
        "sections": {own.name: _dimensions(own, units) for own in sections if not _is_known_by_name(own)},
        "nodes": {name: [_in(units.millimetres, x) for x in point] for name, point in frame.nodes.items()},
        "supports": {
            name: kinds.get(held) or [way for way, holds in zip(DIRECTIONS, held, strict=True) if holds]
            for name, held in frame.supports.items()
        },
        "members": {name: _member(member, steel, units) for name, member in frame.members.items()},
        "loads": {name: _case(case, units) for name, case in frame.loads.items()},
        "imperfection": vars(frame.imperfection) if frame.imperfection else None,
        "floors": list(frame.floors),
    }
    content = {key: block for key, block in blocks.items() if block}
    text = yaml.safe_dump(content, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110)
    return "".join(f"# {line}\n" for line in comment.splitlines()) + text


def _in(unit: float, value: float) -> float:
    number = converted(value, 1 / unit)
    return int(number) if number.is_integer() else number


def _each_in(unit: float, values: dict[str, float]) -> dict[str, float]:
    return {key: _in(unit, value) for key, value in values.items()}


def _is_known_by_name(section: Section) -> bool:
    try:
        return section_named(section.name) == section
    except InputError:
        return False


def _dimensions(section: Section, units: Units) -> dict[str, float]:
    if isinstance(section, ISection):
        sizes = {"d": section.h, "b": section.b1, "tw": section.tw, "tf": section.tf1, "r": section.r}
    elif isinstance(section, RectangularHollow):
        sizes = {"d": section.h, "b": section.b, "t": section.t, "r": section.r}
    else:
        sizes = {"diameter": section.h, "t": section.t}
    return _each_in(units.millimetres, sizes)


def _member(member: Member, steel: dict[str, float], units: Units) -> dict[str, Any]:
    entry: dict[str, Any] = {"nodes": [member.start, member.end], "section": member.section.name}
    if own := {key: getattr(member, key) for key, value in steel.items() if getattr(member, key) != value}:
        entry["steel"] = _each_in(units.megapascals, own)
    if any(member.pinned):
        entry["pinned"] = next(word for word, ends in PINS.items() if ends == member.pinned)
    return entry


def _case(case: LoadCase, units: Units) -> dict[str, Any]:
    newtons, mm = units.newtons, units.millimetres
    nodes = {
        name: [_in(newtons, fx), _in(newtons, fy), *([_in(newtons * mm, moment)] if moment else [])]
        for name, (fx, fy, moment) in case.nodes.items()
    }
    entry: dict[str, Any] = {"members": _each_in(newtons / mm, dict(case.members)), "nodes": nodes}
    return {key: loads for key, loads in entry.items() if loads}
