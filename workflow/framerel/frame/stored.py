"""A `Frame` as JSON data, in N, mm and MPa."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any, get_args

from framerel.frame.joints import Joint
from framerel.frame.loads import LineLoad, LoadCase, PointLoad
from framerel.frame.shapes import Section
from framerel.frame.steel import Curve
from framerel.frame.structure import FixedImperfection, Frame, Haunch, Member

_SHAPES: dict[str, Any] = {shape.KIND: shape for shape in get_args(Section)}


def to_plain(frame: Frame) -> dict[str, Any]:
    return dict(_plain(frame))


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        kind = {"kind": value.KIND} if isinstance(value, Section) else {}
        return kind | {it.name: _plain(getattr(value, it.name)) for it in fields(value)}
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple | list) else value


def from_plain(data: Mapping[str, Any]) -> Frame:
    """A key that version 1 of the format lacks takes its default."""
    frame = _with_tuples(data)
    return Frame(
        **frame
        | {
            "members": {name: _member(member) for name, member in frame["members"].items()},
            "loads": {name: _case(case) for name, case in frame["loads"].items()},
            "imperfection": frame["imperfection"] and FixedImperfection(**frame["imperfection"]),
            "springs": {name: _joints(springs) for name, springs in frame.get("springs", {}).items()},
        }
    )


def _with_tuples(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _with_tuples(item) for key, item in value.items()}
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value


def _member(data: dict[str, Any]) -> Member:
    haunches = (
        it and Haunch(_section(it["section"]), it["reach"]) for it in data.get("haunches", (None, None))
    )
    parts: dict[str, Any] = {
        "section": _section(data["section"]),
        "curve": Curve(**data.get("curve", {})),
        "joints": _joints(data.get("joints", (None, None))),
        "haunches": tuple(haunches),
    }
    return Member(**data | parts)


def _section(data: dict[str, Any]) -> Section:
    section: Section = _SHAPES[data["kind"]](**{key: it for key, it in data.items() if key != "kind"})
    return section


def _joints(data: tuple[dict[str, Any] | None, ...]) -> tuple[Joint | None, ...]:
    return tuple(Joint(**it) if it else None for it in data)


def _case(data: dict[str, Any]) -> LoadCase:
    on_members: dict[str, Any] = {
        key: {name: tuple(load(**it) for it in loads) for name, loads in data.get(key, {}).items()}
        for key, load in (("lines", LineLoad), ("points", PointLoad))
    }
    return LoadCase(**data | on_members)
