"""A `Frame` as the text of a frame file."""

from collections import Counter
from contextlib import suppress
from typing import Any

import yaml

from framerel.errors import InputError
from framerel.frame.files.joint_entry import DIRECTIONS, SUPPORTS
from framerel.frame.files.member_entry import PINS, is_upside_down
from framerel.frame.files.section_table import section_named
from framerel.frame.files.units import Units, converted
from framerel.frame.joints import Joint
from framerel.frame.loads import LineLoad, LoadCase, PointLoad
from framerel.frame.shapes import FlatBar, ISection, RectangularHollow, RoundBar, Section, Tube
from framerel.frame.structure import Frame, Member
from framerel.inputs.measures import ANGLE, FORCE, LENGTH, MOMENT, PER_LENGTH, STRESS, Measure

Block = dict[str, Any]


def frame_text(frame: Frame, units: Units, comment: str = "") -> str:
    """`load_frame` reads the text back as the same frame, which must be a nominal one."""
    content = _Writer(frame, units).content()
    text = yaml.safe_dump(content, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110)
    return "".join(f"# {line}\n" for line in comment.splitlines()) + text


def _given(block: Block) -> Block:
    return {key: value for key, value in block.items() if value}


class _Writer:
    def __init__(self, frame: Frame, units: Units) -> None:
        self.frame, self.units = frame, units
        self.sections: Block = {}
        self.joints: Block = {}

    def content(self) -> Block:
        frame = self.frame
        steels = [self._steel(member) for member in frame.members.values()]
        shared = {key: Counter(it[key] for it in steels).most_common(1)[0][0] for key in ("fy", "E")}
        shared |= {
            key: value for key, value in steels[0].items() if all(it.get(key) == value for it in steels)
        }
        if "curve" not in shared:
            shared = {key: value for key, value in shared.items() if key not in ("n", "hardening")}
        loads = {name: self._case(case) for name, case in frame.loads.items()}
        if frame.settlements:
            moved = {name: self._each((LENGTH, LENGTH, ANGLE), it) for name, it in frame.settlements.items()}
            loads.setdefault("dead", {})["settlements"] = moved
        return _given(
            {
                "units": self.units.model_dump(),
                "steel": shared,
                "sections": self.sections,
                "joints": self.joints,
                "nodes": {name: self._each((LENGTH, LENGTH), point) for name, point in frame.nodes.items()},
                "supports": {name: self._support(name) for name in frame.supports},
                "members": {name: self._member(name, shared) for name in frame.members},
                "loads": loads,
                "imperfection": vars(frame.imperfection) if frame.imperfection else None,
                "floors": list(frame.floors),
            }
        )

    def _in(self, measure: Measure, value: float) -> float:
        number = converted(value, 1 / self.units.size(measure))
        return int(number) if number.is_integer() else number

    def _each(self, measures: tuple[Measure, ...], values: tuple[float, ...]) -> list[float]:
        """Without a third entry of zero."""
        return [
            self._in(*pair) for i, pair in enumerate(zip(measures, values, strict=True)) if i < 2 or pair[1]
        ]

    def _one_or_two(self, measure: Measure, first: float, second: float) -> float | list[float]:
        return (
            self._in(measure, first) if first == second else self._each((measure, measure), (first, second))
        )

    def _steel(self, member: Member) -> Block:
        curve, section = member.curve, member.section
        pattern = section.pattern if isinstance(section, ISection) and section.pattern != "eccs" else None
        stresses = {"fy": member.fy, "E": member.E, "fu": curve.fu}
        steel = _given({key: self._in(STRESS, value) for key, value in stresses.items()})
        steel |= _given({"curve": curve.hardens and curve.kind, "hardening": curve.hardening, "n": curve.n})
        return steel | _given({"residual_stress": pattern if member.residual_scale else "none"})

    def _member(self, name: str, shared: Block) -> Block:
        member, length = self.frame.members[name], self.frame.length(name)
        section, backwards = member.section, is_upside_down(*self.frame.span(name))
        entry: Block = {"nodes": [member.start, member.end], "section": self._section(section, backwards)}
        haunches = {side: it for side, it in zip(("start", "end"), member.haunches, strict=True) if it}
        for side, haunch in haunches.items():
            if haunch.section.name != section.name:
                ends = dict.fromkeys(("start", "end"), entry["section"])
                entry["section"] = ends | {side: self._section(haunch.section, backwards)}
            else:
                sizes = {
                    "length": self._in(LENGTH, haunch.reach * length),
                    "d": self._in(LENGTH, haunch.section.h),
                }
                entry.setdefault("haunch", []).append({"at": side} | sizes)
        joints = {
            side: self._spring(it) for side, it in zip(("start", "end"), member.joints, strict=True) if it
        }
        is_cold = isinstance(section, Tube) and section.cold_formed
        is_usually_cold = section.name.startswith(("HSS", "PIPE")) and section.name not in self.sections
        return entry | _given(
            {
                "axis": section.weak and "weak",
                "forming": isinstance(section, Tube)
                and is_cold != is_usually_cold
                and ("cold" if is_cold else "hot"),
                "steel": {
                    key: value for key, value in self._steel(member).items() if shared.get(key) != value
                },
                "pinned": any(member.pinned)
                and next(word for word, ends in PINS.items() if ends == member.pinned),
                "joints": joints,
            }
        )

    def _section(self, section: Section, backwards: bool) -> str:
        sizes = self._dimensions(
            section.flipped() if backwards and isinstance(section, ISection) else section
        )
        with suppress(InputError):
            named = section_named(section.name)
            if (named.name, self._dimensions(named)) == (section.name, sizes):
                return section.name
        self.sections[section.name] = sizes
        return section.name

    def _dimensions(self, s: Section) -> Block:
        sizes: dict[str, tuple[float, ...]]
        if isinstance(s, ISection):
            sizes = {"d": (s.h,), "b": (s.b1, s.b2), "tw": (s.tw,), "tf": (s.tf1, s.tf2), "r": (s.r,)}
        elif isinstance(s, RectangularHollow):
            sizes = {"d": (s.h,), "b": (s.b,), "t": (s.t,), "r": (s.r,)}
        elif isinstance(s, FlatBar):
            sizes = {"d": (s.h,), "b": (s.b,)}
        else:
            sizes = {"diameter": (s.h,)} | ({} if isinstance(s, RoundBar) else {"t": (s.t,)})
        return {key: self._one_or_two(LENGTH, size[0], size[-1]) for key, size in sizes.items()}

    def _spring(self, joint: Joint, measure: Measure = MOMENT) -> str | float:
        stiffness = self._in(measure, joint.stiffness)
        if joint.name:
            strength = joint.strength and self._in(MOMENT, joint.strength)
            self.joints[joint.name] = _given(
                vars(joint) | {"name": "", "stiffness": stiffness, "strength": strength}
            )
        return joint.name or stiffness

    def _support(self, name: str) -> Any:
        held = self.frame.supports[name]
        if name not in self.frame.springs:
            kinds = [kind for kind, holds in SUPPORTS.items() if holds == held]
            return kinds[0] if kinds else [way for way, holds in zip(DIRECTIONS, held, strict=True) if holds]
        rows = zip(DIRECTIONS, held, self.frame.springs[name], (PER_LENGTH, PER_LENGTH, MOMENT), strict=True)
        return {
            way: self._spring(it, measure) if it else "fixed" for way, holds, it, measure in rows if holds
        }

    def _case(self, case: LoadCase) -> Block:
        members: Block = {}
        for name in {**case.members, **case.lines, **case.points}:
            loads: list[Any] = [self._in(PER_LENGTH, case.members[name])] if name in case.members else []
            others: list[LineLoad | PointLoad] = [*case.lines.get(name, ()), *case.points.get(name, ())]
            loads += [self._load(load, self.frame.length(name)) for load in others]
            members[name] = loads if len(loads) > 1 else loads[0]
        nodes = {name: self._each((FORCE, FORCE, MOMENT), force) for name, force in case.nodes.items()}
        return _given(
            {"kind": case.kind, "self_weight": bool(case.self_weight), "members": members, "nodes": nodes}
        )

    def _load(self, load: LineLoad | PointLoad, length: float) -> Block:
        if isinstance(load, PointLoad):
            entry: Block = {"p": self._in(FORCE, load.p), "at": self._in(LENGTH, load.at * length)}
        else:
            ends = zip(("from", "to"), load.between, strict=True)
            entry = {"w": self._one_or_two(PER_LENGTH, *load.w)}
            entry |= {key: self._in(LENGTH, at * length) for key, at in ends if 0 < at < 1}
        return entry | {"direction": load.direction}
