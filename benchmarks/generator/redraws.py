"""Changes to a frame file that leave its collapse load as it is. Each changes `data` in place."""

import random
from collections.abc import Callable

from generator.sketch import FrameData

METRES = {"m": 1.0, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
KILONEWTONS = {"kN": 1.0, "N": 0.001, "kip": 4.4482216152605}
MEGAPASCALS = {"MPa": 1.0, "ksi": 6.894757293168}
UNITS = (("m", "kN", "MPa"), ("mm", "N", "MPa"), ("ft", "kip", "ksi"), ("in", "kip", "ksi"))
LOAD_SCALE = 3.7


def split(data: FrameData, rng: random.Random) -> None:
    _split(data, rng.choice(sorted(data["members"])), rng.uniform(0.15, 0.85))


def stub(data: FrameData, rng: random.Random) -> None:
    """An unloaded bracket, half a metre long, somewhere along a member."""
    name = rng.choice(sorted(data["members"]))
    (x0, y0), (x1, y1) = (data["nodes"][node] for node in data["members"][name]["nodes"])
    root = _split(data, name, rng.uniform(0.1, 0.9))
    (x, y), arm = data["nodes"][root], rng.choice((-0.5, 0.5)) / METRES[data["units"]["length"]]
    data["nodes"]["tip"] = [x + arm, y] if abs(y1 - y0) > abs(x1 - x0) else [x, y + arm]
    data["members"]["stub"] = {"nodes": [root, "tip"], "section": "IPE200", "pinned": "none"}


def mirror(data: FrameData, rng: random.Random) -> None:
    for vector in (*data["nodes"].values(), *_forces(data)):
        vector[0] = -vector[0]


def relist(data: FrameData, rng: random.Random) -> None:
    for key in ("nodes", "members"):
        data[key] = dict(rng.sample(list(data[key].items()), len(data[key])))
    for member in data["members"].values():
        if rng.random() < 0.5:
            member["nodes"].reverse()
            member["pinned"] = {"start": "end", "end": "start"}.get(member["pinned"], member["pinned"])


def other_units(data: FrameData, rng: random.Random) -> None:
    convert(data, *rng.choice([units for units in UNITS if units[0] != data["units"]["length"]]))


def datum(data: FrameData, rng: random.Random) -> None:
    dx, dy = (rng.uniform(-300, 300) / METRES[data["units"]["length"]] for _ in range(2))
    data["nodes"] = {name: [x + dx, y + dy] for name, (x, y) in data["nodes"].items()}


def scale_loads(data: FrameData, rng: random.Random) -> None:
    """The load factor changes, by 1 / LOAD_SCALE."""
    _scale_loads(data, LOAD_SCALE, LOAD_SCALE)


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
    data["steel"] = {
        key: it * MEGAPASCALS[old["stress"]] / MEGAPASCALS[stress] for key, it in data["steel"].items()
    }
    _scale_loads(data, forces, forces / lengths)


def _forces(data: FrameData) -> list[list[float]]:
    return [force for case in data["loads"].values() for force in case.get("nodes", {}).values()]


def _scale_loads(data: FrameData, forces: float, line_loads: float) -> None:
    for force in _forces(data):
        force[:] = [part * forces for part in force]
    for case in data["loads"].values():
        case["members"] = {name: load * line_loads for name, load in case.get("members", {}).items()}


def _split(data: FrameData, name: str, at: float) -> str:
    member, node = data["members"][name], f"S{len(data['nodes'])}"
    start, end = member["nodes"]
    data["nodes"][node] = [
        a + at * (b - a) for a, b in zip(data["nodes"][start], data["nodes"][end], strict=True)
    ]
    first, second = (side if member["pinned"] in (side, "both") else "none" for side in ("start", "end"))
    data["members"][name] = member | {"nodes": [start, node], "pinned": first}
    data["members"][name + node] = member | {"nodes": [node, end], "pinned": second}
    for case in data["loads"].values():
        if name in case.get("members", {}):
            case["members"][name + node] = case["members"][name]
    return node
