"""The members of a frame file."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from framerel.frame.files.joint_entry import EndJoints, Joints, Turning
from framerel.frame.files.names import known
from framerel.frame.files.section_entry import (
    Dimensions,
    HaunchEntry,
    Haunches,
    Taper,
    haunched,
    section_of,
    tapered,
)
from framerel.frame.files.steel_entry import Forming, Steel, SteelOrGrade, steel_of, thickest_plate
from framerel.frame.files.units import Name, NodeName, Units
from framerel.frame.parts.lines import STEEP
from framerel.frame.shapes import ISection, Section, Tube
from framerel.frame.structure import Member, Point
from framerel.inputs.conform import PlacedError
from framerel.inputs.yaml_file import Place
from framerel.settings import Settings

PINS = {"none": (False, False), "start": (True, False), "end": (False, True), "both": (True, True)}


def is_upside_down(dx: float, dy: float) -> bool:
    """Whether the left of a member with this span is the underside of a beam, or the right of a column."""
    return (dy if math.degrees(math.atan2(abs(dy), abs(dx))) > STEEP else dx) < 0


class Bar(Settings):
    """A member, apart from where it is."""

    section: Name | Dimensions | Taper
    """A name from the section table or from `sections`, its own dimensions, or a section for each end."""
    axis: Literal["strong", "weak"] = "strong"
    """weak turns the section by a right angle."""
    haunch: HaunchEntry | list[HaunchEntry] = []  # noqa: RUF012
    """A deeper end."""
    steel: SteelOrGrade = Steel()
    """Overrides keys of the frame's steel."""
    forming: Forming | None = None
    """Of a tube."""
    pinned: bool | Literal["start", "end", "both", "none"] | list[NodeName] = False
    """The ends that carry no moment: start, end, both, or a list of their nodes."""
    joints: Turning | EndJoints | None = None
    """One of the frame's `joints` at both ends, or {start: ..., end: ...}."""


class MemberEntry(Bar):
    nodes: tuple[NodeName, NodeName]
    """Start and end."""


@dataclass(frozen=True)
class Members:
    """Reads them, with what the file says of all."""

    units: Units
    steel: Steel
    nodes: Mapping[str, Point]
    sections: Mapping[str, Section]
    joints: Joints

    def read(self, entry: MemberEntry, place: Place) -> Member:
        start, end = (known(name, self.nodes, "node", (*place, "nodes")) for name in entry.nodes)
        if isinstance(entry.pinned, list):
            pins = [known(name, (start, end), "end node", (*place, "pinned")) for name in entry.pinned]
            pinned = (start in pins, end in pins)
        else:
            pinned = PINS[entry.pinned] if isinstance(entry.pinned, str) else (entry.pinned, entry.pinned)
        pinned, joints = self.joints.ends(entry.joints, pinned, (*place, "joints"))
        section, haunches = self._profile(entry, (start, end), place)
        thickest = max([section, *(it.section for it in haunches if it)], key=thickest_plate)
        steel = steel_of(self.steel, entry.steel, thickest, self.units, place)
        if entry.forming and not isinstance(section, Tube):
            raise PlacedError((*place, "forming"), f"is for tubes, and {section.name} is none")
        pattern = entry.steel.residual_stress or self.steel.residual_stress
        # A rounded curve is measured on coupons that hold a tube's bending residual stress already.
        stress_free = pattern == "none" or (isinstance(section, Tube) and steel["curve"].is_rounded)
        backwards = is_upside_down(*(b - a for a, b in zip(self.nodes[start], self.nodes[end], strict=True)))
        first, last = (
            it and replace(it, section=self._as_made(it.section, entry, backwards)) for it in haunches
        )
        return Member(
            *(start, end, self._as_made(section, entry, backwards)),
            pinned=pinned,
            residual_scale=0.0 if stress_free else 1.0,
            joints=joints,
            haunches=(first, last),
            **steel,
        )

    def _profile(self, entry: MemberEntry, ends: tuple[str, str], place: Place) -> tuple[Section, Haunches]:
        at = (*place, "section") if "members" in place else place
        haunches = entry.haunch if isinstance(entry.haunch, list) else [entry.haunch]
        if isinstance(entry.section, Taper):
            if haunches:
                raise PlacedError(
                    (*place, "haunch"), "a tapered member cannot have a haunch too; split it in two"
                )
            return tapered(entry.section, self.units, self.sections, at)
        section = section_of(entry.section, self.units, self.sections, at)
        length = math.dist(*(self.nodes[name] for name in ends)) or math.inf
        return section, haunched(haunches, section, ends, length, self.units, (*place, "haunch"))

    def _as_made(self, section: Section, entry: MemberEntry, backwards: bool) -> Section:
        pattern = entry.steel.residual_stress or self.steel.residual_stress
        forming = entry.forming or entry.steel.forming or self.steel.forming
        if isinstance(section, ISection):
            section = section.flipped() if backwards else section
            section = replace(section, pattern=pattern) if pattern and pattern != "none" else section
        elif isinstance(section, Tube) and forming:
            section = replace(section, cold_formed=forming.startswith("cold"))
        return replace(section, weak=entry.axis == "weak")
