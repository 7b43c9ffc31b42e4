"""Changes to a frame file that leave its collapse load as it is. Each changes `data` in place."""

import random
from collections.abc import Callable
from typing import Any

from generator.sketch import FrameData

METRES = {"m": 1.0, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
KILONEWTONS = {"kN": 1.0, "N": 0.001, "kip": 4.4482216152605}
MEGAPASCALS = {"MPa": 1.0, "ksi": 6.894757293168}
UNITS = (("m", "kN", "MPa"), ("mm", "N", "MPa"), ("ft", "kip", "ksi"), ("in", "kip", "ksi"))
LOAD_SCALE = 3.7
_OTHER_END = {"start": "end", "end": "start"}


def split(data: FrameData, rng: random.Random) -> None:
    if names := _plain_members(data):
        _split(data, rng.choice(names), rng.uniform(0.15, 0.85))


def stub(data: FrameData, rng: random.Random) -> None:
    """A light, unloaded bracket, half a metre long, somewhere along a member."""
    if not (names := _plain_members(data)):
        return
    name = rng.choice(names)
    (x0, y0), (x1, y1) = (data["nodes"][node] for node in data["members"][name]["nodes"])
    root = _split(data, name, rng.uniform(0.1, 0.9))
    (x, y), arm = data["nodes"][root], rng.choice((-0.5, 0.5)) / METRES[data["units"]["length"]]
    data["nodes"]["tip"] = [x + arm, y] if abs(y1 - y0) > abs(x1 - x0) else [x, y + arm]
    data["members"]["stub"] = {"nodes": [root, "tip"], "section": "SHS20x2", "pinned": "none"}


def mirror(data: FrameData, rng: random.Random) -> None:
    for vector in (*data["nodes"].values(), *_forces(data)):
        vector[0] = -vector[0]
    for load in _span_loads(data):
        if load.get("direction") in ("x", "normal"):
            _scale_span_load(load, -1)


def relist(data: FrameData, rng: random.Random) -> None:
    for key in ("nodes", "members"):
        data[key] = dict(rng.sample(list(data[key].items()), len(data[key])))
    for name, member in data["members"].items():
        if rng.random() < 0.5:
            for key in ("joints", "section"):
                if isinstance(member.get(key), dict):
                    member[key] = {_OTHER_END[end]: value for end, value in member[key].items()}
            for load in _span_loads(data, name):
                _reverse(load)
            member["nodes"].reverse()
            member["pinned"] = _OTHER_END.get(member["pinned"], member["pinned"])


def other_units(data: FrameData, rng: random.Random) -> None:
    convert(data, *rng.choice([units for units in UNITS if units[0] != data["units"]["length"]]))


def datum(data: FrameData, rng: random.Random) -> None:
    dx, dy = (rng.uniform(-300, 300) / METRES[data["units"]["length"]] for _ in range(2))
    data["nodes"] = {name: [x + dx, y + dy] for name, (x, y) in data["nodes"].items()}


def scale_loads(data: FrameData, rng: random.Random) -> None:
    """The load factor changes, by 1 / LOAD_SCALE."""
    _scale_loads(data, LOAD_SCALE, LOAD_SCALE)
    for load in _span_loads(data):
        _scale_span_load(load, LOAD_SCALE)


REDRAWS: tuple[Callable[[FrameData, random.Random], None], ...] = (
    split,
    stub,
    mirror,
    relist,
    other_units,
    datum,
    scale_loads,
)


def convert(data: FrameData, length: str, force: str, stress: str) -> None:
    old, data["units"] = data["units"], {"length": length, "force": force, "stress": stress}
    lengths, forces = METRES[old["length"]] / METRES[length], KILONEWTONS[old["force"]] / KILONEWTONS[force]
    data["nodes"] = {name: [x * lengths, y * lengths] for name, (x, y) in data["nodes"].items()}
    for key in ("fy", "E"):
        data["steel"][key] *= MEGAPASCALS[old["stress"]] / MEGAPASCALS[stress]
    _scale_loads(data, forces, forces / lengths)


def _forces(data: FrameData) -> list[list[float]]:
    return [force for case in data["loads"].values() for force in case.get("nodes", {}).values()]


def _scale_loads(data: FrameData, forces: float, line_loads: float) -> None:
    for force in _forces(data):
        force[:] = [part * forces for part in force]
    for case in data["loads"].values():
        case["members"] = {
            name: load if isinstance(load, list) else load * line_loads
            for name, load in case.get("members", {}).items()
        }


def _span_loads(data: FrameData, member: str | None = None) -> list[dict[str, Any]]:
    placed = (pair for case in data["loads"].values() for pair in case.get("members", {}).items())
    return [
        load for name, loads in placed if isinstance(loads, list) and member in (None, name) for load in loads
    ]


def _scale_span_load(load: dict[str, Any], factor: float) -> None:
    def scaled(text: str) -> str:
        number, unit = text.split()
        return f"{factor * float(number)} {unit}"

    for key in load.keys() & {"w", "p"}:
        load[key] = [*map(scaled, load[key])] if isinstance(load[key], list) else scaled(load[key])


def _reverse(load: dict[str, Any]) -> None:
    ends = {"at": "at", "from": "to", "to": "from"}
    load |= {other: f"{100 - int(load[key][:-1])}%" for key, other in ends.items() if key in load}
    if isinstance(load.get("w"), list):
        load["w"].reverse()
    if load.get("direction") == "normal":
        _scale_span_load(load, -1)


def _plain_members(data: FrameData) -> list[str]:
    """Those that are the same all along."""
    return sorted(
        name
        for name, member in data["members"].items()
        if isinstance(member["section"], str) and "haunch" not in member and not _span_loads(data, name)
    )


def _split(data: FrameData, name: str, at: float) -> str:
    member, node = data["members"][name], f"S{len(data['nodes'])}"
    start, end = member["nodes"]
    data["nodes"][node] = [
        a + at * (b - a) for a, b in zip(data["nodes"][start], data["nodes"][end], strict=True)
    ]
    first, second = (side if member["pinned"] in (side, "both") else "none" for side in ("start", "end"))
    data["members"][name] = member | {"nodes": [start, node], "pinned": first}
    data["members"][name + node] = member | {"nodes": [node, end], "pinned": second}
    for piece, end in ((name, "start"), (name + node, "end")):
        data["members"][piece]["joints"] = {
            at: it for at, it in member.get("joints", {}).items() if at == end
        }
    for case in data["loads"].values():
        if name in case.get("members", {}):
            case["members"][name + node] = case["members"][name]
    return node
