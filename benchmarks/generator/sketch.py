"""A frame file in the making, in m, kN and MPa, with sections chosen as a first design would."""

import math
import random
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from framerel.frame.files.section_table import rolled_sections, section_named, series
from framerel.frame.shapes import Section

FrameData = dict[str, Any]
"""The content of a frame file in the long form."""
Point = tuple[float, float]

TUBES = (
    *("CHS48.3x3.2", "SHS50x4", "CHS60.3x4", "SHS70x4", "CHS88.9x4", "SHS90x5", "CHS114.3x5", "SHS120x6"),
    *("CHS168.3x6.3", "SHS150x8", "SHS200x8", "CHS273x10", "SHS250x12"),
)
STEELS = {
    "europe": ((235, 275, 355), 210_000),
    "australia": ((300, 350), 200_000),
    "us": ((248, 345), 200_000),
}


class Sketch:
    def __init__(self, rng: random.Random, region: str) -> None:
        self.rng, self.region = rng, region
        grades, self.modulus = STEELS[region]
        self.fy = rng.choice(grades)
        self.nodes: dict[Point, str] = {}
        self.data: FrameData = {
            "units": {"length": "m", "force": "kN", "stress": "MPa"},
            "steel": {"fy": self.fy, "E": self.modulus},
            **{key: {} for key in ("nodes", "supports", "members", "loads")},
        }

    def between(self, low: float, high: float) -> float:
        return round(self.rng.uniform(low, high), 2)

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def node(self, point: Point) -> str:
        point = round(point[0], 4), round(point[1], 4)
        name = self.nodes.setdefault(point, f"N{len(self.nodes)}")
        self.data["nodes"][name] = list(point)
        return name

    def support(self, point: Point, kind: str | list[str]) -> None:
        self.data["supports"][self.node(point)] = kind

    def member(
        self, start: Point, end: Point, section: str, pinned: str = "none", load: float = 0.0, kind: str = "M"
    ) -> None:
        name = f"{kind}{len(self.data['members'])}"
        self.data["members"][name] = {
            "nodes": [self.node(start), self.node(end)],
            "section": section,
            "pinned": pinned,
        }
        if load:
            self._case("dead", "members")[name] = load

    def polyline(
        self, points: Sequence[Point], section: str, pinned: str = "none", load: float = 0.0
    ) -> None:
        for start, end in pairwise(points):
            self.member(start, end, section, pinned, load)

    def force(self, point: Point, right: float = 0.0, down: float = 0.0, case: str = "live") -> None:
        fx, fy = self._case(case, "nodes").get(self.node(point), (0.0, 0.0))
        self._case(case, "nodes")[self.node(point)] = [fx + right, fy - down]

    def beam(self, moment: float) -> str:
        return self._lightest(self._rolled(column=False), 0.0, moment, 0.0)

    def column(self, force: float, moment: float, length: float) -> str:
        return self._lightest(self._rolled(column=True), force, moment, length)

    def tube(self, force: float, length: float = 0.0) -> str:
        return self._lightest([section_named(name) for name in TUBES], force, 0.0, length)

    def _case(self, case: str, kind: str) -> dict[str, Any]:
        return self.data["loads"].setdefault(case, {}).setdefault(kind, {})

    def _rolled(self, column: bool) -> list[Section]:
        names = {"europe": (["IPE"], ["HEA", "HEB"]), "australia": (["UB"], ["UC"]), "us": (["W"], ["W"])}
        wanted = names[self.region][column]
        return [
            s for s in rolled_sections().values() if series(s.name) in wanted and (s.aspect < 1.3) == column
        ]

    def _lightest(self, sections: Sequence[Section], force: float, moment: float, length: float) -> str:
        """With a reserve that varies, so that any member may be the one that governs."""
        reserve = self.rng.uniform(1.1, 2.2)

        def usage(s: Section) -> float:
            buckling = 1e6 * length**2 / (math.pi**2 * self.modulus * s.inertia)
            return (
                1e3 * force * (1 / (self.fy * s.area) + buckling)
                + 1e6 * moment * s.h / 2 / s.inertia / self.fy
            )

        strong = [section for section in sections if reserve * usage(section) < 1]
        return (min(strong, key=lambda s: s.area) if strong else min(sections, key=usage)).name
