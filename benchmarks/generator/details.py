"""Real loads, joints, sections and steel for a generated frame. Each detail changes `data` in place.

Values carry their units and distances are shares, so a change of the file's units leaves them alone.
"""

import math
import random
from collections.abc import Callable
from typing import Any

from framerel.frame.files.section_table import section_named
from framerel.frame.shapes import ISection
from generator.sketch import FrameData


def self_weight(data: FrameData, rng: random.Random) -> None:
    data["loads"].setdefault("dead", {})["self_weight"] = True


def span_loads(data: FrameData, rng: random.Random) -> None:
    for name, w in _some(_line_loads(data), rng):
        start = rng.randint(0, 60)
        patch = {"from": f"{start}%", "to": f"{rng.randint(start + 10, 100)}%"}
        point = {"p": f"{w * _length(data, name) * rng.uniform(0.1, 0.4)} kN", "at": f"{rng.randint(3, 97)}%"}
        rising = {"w": [f"{w * rng.random()} kN/m", f"{w * rng.random()} kN/m"], **patch}
        _case(data, "live")[name] = rng.choice(([point], [rising], [point, rising]))


def snow(data: FrameData, rng: random.Random) -> None:
    for case in ("snow", "drift"):
        for name, w in _some(_line_loads(data), rng):
            load = {"w": f"{w * rng.uniform(0.2, 0.8)} kN/m", "direction": "projected"}
            _case(data, case, kind="snow")[name] = [load]


def wind_pressure(data: FrameData, rng: random.Random) -> None:
    columns = [name for name, member in _rolled(data) if _is_upright(data, name)]
    for name in columns[:1]:
        _case(data, "wind")[name] = [{"w": f"{rng.uniform(0.5, 3)} kN/m", "direction": "x"}]
    for name, w in _some(_line_loads(data), rng):
        _case(data, "wind")[name] = [{"w": f"{w * rng.uniform(-0.4, 0.4)} kN/m", "direction": "normal"}]


def settlement(data: FrameData, rng: random.Random) -> None:
    held = [node for node, kind in data["supports"].items() if isinstance(kind, str)]
    data["loads"].setdefault("dead", {})["settlements"] = {rng.choice(held): f"{rng.randint(5, 30)} mm"}


def joints(data: FrameData, rng: random.Random) -> None:
    beams = [
        pair for pair in _rolled(data) if pair[0] in dict(_line_loads(data)) and pair[1]["pinned"] == "none"
    ]
    for name, member in _some(beams, rng):
        member["joints"] = dict.fromkeys(
            rng.choice((["start"], ["end"], ["start", "end"])), _joint(data, name, rng)
        )


def spring_supports(data: FrameData, rng: random.Random) -> None:
    for name, member in data["members"].items():
        if (node := member["nodes"][0]) in data["supports"] and data["supports"][node] in ("fixed", "pinned"):
            turning = _joint(data, name, rng) if data["supports"][node] == "fixed" else "free"
            sinking = f"{rng.uniform(20, 200)} kN/mm" if rng.random() < 0.5 else "fixed"
            data["supports"][node] = {"x": "fixed", "y": sinking, "rotation": turning}


def weak_axis(data: FrameData, rng: random.Random) -> None:
    for _, member in _some([it for it in _rolled(data) if _is_upright(data, it[0])], rng):
        member["axis"] = "weak"


def haunches(data: FrameData, rng: random.Random) -> None:
    for _, member in _some([it for it in _rolled(data) if it[1]["pinned"] == "none"], rng):
        depth = section_named(member["section"]).h * rng.uniform(1.3, 2)
        sizes = {"length": f"{rng.randint(8, 30)}%", "d": f"{depth} mm"}
        member["haunch"] = {"at": rng.choice(member["nodes"]), **sizes}


def welded_tapers(data: FrameData, rng: random.Random) -> None:
    for name, member in _some([it for it in _rolled(data) if "haunch" not in it[1]], rng):
        s, narrower = section_named(member["section"]), rng.uniform(0.7, 1)
        assert isinstance(s, ISection)
        plates = {"b": [f"{s.b1} mm", f"{narrower * s.b1} mm"], "tw": f"{s.tw} mm", "tf": f"{1.1 * s.tf1} mm"}
        if _is_upright(data, name):
            plates["b"] = f"{s.b1} mm"  # A mirror would swap its flanges.
        member["section"] = {
            end: {"d": f"{s.h * rng.uniform(0.7, 1.6)} mm", **plates} for end in ("start", "end")
        }
        member["steel"] = {"residual_stress": "welded"}


def rods(data: FrameData, rng: random.Random) -> None:
    for name, member in data["members"].items():
        if name.startswith("tie"):
            area = section_named(member["section"]).area
            member["section"] = rng.choice(
                (f"ROD{math.ceil(1.13 * area**0.5)}", f"FL{math.ceil(area / 15)}x15")
            )


def residual_stress(data: FrameData, rng: random.Random) -> None:
    data["steel"] |= {"residual_stress": "galambos_ketter", "forming": "cold"}


def hardening(data: FrameData, rng: random.Random) -> None:
    fy = data["steel"]["fy"]
    data["steel"] |= rng.choice(
        (
            {"curve": "bilinear", "hardening": 0.01},
            {"curve": "quadlinear", "fu": f"{1.4 * fy} MPa"},
            {"curve": "ramberg_osgood", "fu": f"{2 * fy} MPa"},
        )
    )


DETAILS: dict[Callable[[FrameData, random.Random], None], float] = {
    **{self_weight: 0.4, span_loads: 0.3, snow: 0.1, wind_pressure: 0.25, settlement: 0.15, joints: 0.3},
    **{spring_supports: 0.2, weak_axis: 0.15, rods: 0.7, haunches: 0.2, welded_tapers: 0.15},
    **{residual_stress: 0.25, hardening: 0.25},
}
"""With the chance of each."""


def add_details(data: FrameData, rng: random.Random) -> None:
    """To a frame in m, kN and MPa."""
    for detail, chance in DETAILS.items():
        if rng.random() < chance:
            detail(data, rng)


def _some(entries: list[tuple[str, Any]], rng: random.Random) -> list[tuple[str, Any]]:
    return rng.sample(entries, min(len(entries), rng.randint(1, 3)))


def _line_loads(data: FrameData) -> list[tuple[str, float]]:
    loads = data["loads"].get("dead", {}).get("members", {})
    return [(name, w) for name, w in loads.items() if not name.startswith("tie")]


def _case(data: FrameData, name: str, **keys: str) -> dict[str, Any]:
    return data["loads"].setdefault(name, keys).setdefault("members", {})


def _rolled(data: FrameData) -> list[tuple[str, dict[str, Any]]]:
    named = ((name, it) for name, it in data["members"].items() if isinstance(it["section"], str))
    return [(name, it) for name, it in named if isinstance(section_named(it["section"]), ISection)]


def _span(data: FrameData, name: str) -> complex:
    start, end = (complex(*data["nodes"][node]) for node in data["members"][name]["nodes"])
    return end - start


def _length(data: FrameData, name: str) -> float:
    return abs(_span(data, name))


def _is_upright(data: FrameData, name: str) -> bool:
    return abs(_span(data, name).imag) > 0.65 * _length(data, name)


def _joint(data: FrameData, name: str, rng: random.Random) -> str:
    section = section_named(data["members"][name]["section"])
    rigidity = data["steel"]["E"] * section.inertia * 1e-9 / _length(data, name)
    moment = data["steel"]["fy"] * section.inertia / (section.h / 2) * 1e-6
    joint: dict[str, Any] = {"stiffness": f"{rigidity * rng.uniform(2, 25)} kNm/rad"}
    if rng.random() < 0.8:
        joint |= {"strength": f"{moment * rng.uniform(0.3, 1.1)} kNm", "shape": rng.uniform(0.9, 4)}
    if rng.random() < 0.3:
        joint["rotation_capacity"] = rng.uniform(0.02, 0.06)
    data.setdefault("joints", {})[label := f"J{len(data.get('joints', ()))}"] = joint
    return label
