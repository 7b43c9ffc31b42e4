"""A `Frame` as JSON data, in N, mm and MPa."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from framerel.frame.shapes import ISection, RectangularHollow, RoundHollow
from framerel.frame.structure import FixedImperfection, Frame, LoadCase, Member

_SHAPES: dict[str, Any] = {shape.KIND: shape for shape in (ISection, RectangularHollow, RoundHollow)}


def to_plain(frame: Frame) -> dict[str, Any]:
    members = {
        name: vars(member)
        | {"section": {"kind": member.section.KIND, **vars(member.section)}, "pinned": list(member.pinned)}
        for name, member in frame.members.items()
    }
    return {
        "nodes": _each_as(list, frame.nodes),
        "supports": _each_as(list, frame.supports),
        "members": members,
        "loads": {
            name: {"members": dict(case.members), "nodes": _each_as(list, case.nodes)}
            for name, case in frame.loads.items()
        },
        "imperfection": asdict(frame.imperfection) if frame.imperfection else None,
    } | ({"floors": list(frame.floors)} if frame.floors else {})


def from_plain(data: Mapping[str, Any]) -> Frame:
    return Frame(
        nodes=_each_as(tuple, data["nodes"]),
        supports=_each_as(tuple, data["supports"]),
        members={name: _member(member) for name, member in data["members"].items()},
        loads={
            name: LoadCase(dict(case["members"]), _each_as(tuple, case["nodes"]))
            for name, case in data["loads"].items()
        },
        imperfection=FixedImperfection(**data["imperfection"]) if data["imperfection"] else None,
        floors=tuple(data.get("floors", ())),
    )


def _member(data: dict[str, Any]) -> Member:
    sizes = dict(data["section"])
    data = data | {"section": _SHAPES[sizes.pop("kind")](**sizes), "pinned": tuple(data["pinned"])}
    return Member(**data)


def _each_as(kind: type, entries: Mapping[str, Any]) -> dict[str, Any]:
    return {name: kind(values) for name, values in entries.items()}
