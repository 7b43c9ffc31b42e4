"""Sections whose walls may buckle locally, which the fibre model cannot show."""

import csv
from collections.abc import Iterator
from functools import cache
from typing import Literal

from framerel.frame.parts.account import parts_of
from framerel.frame.parts.holding import loaded_members
from framerel.frame.shapes import ISection, RectangularHollow, Section
from framerel.frame.structure import Frame, Member
from framerel.inputs.text import listed
from framerel.shipped import DATA

Action = Literal["bending", "compression"]


@cache
def _limits() -> dict[tuple[str, str, str], tuple[float, float]]:
    """Each limit is coefficient * (E / fy) ** exponent."""
    text = (DATA / "wall_limits.csv").read_text(encoding="utf-8")
    return {
        (row["shape"], row["wall"], row["action"]): (float(row["coefficient"]), float(row["exponent"]))
        for row in csv.DictReader(text.splitlines())
    }


def _width_to_thickness(section: Section) -> dict[str, float]:
    if isinstance(section, ISection):
        web = section.h - section.tf1 - section.tf2 - 2 * section.r
        return {
            "flange": max(section.b1 / section.tf1, section.b2 / section.tf2) / 2,
            "web": web / section.tw,
        }
    if isinstance(section, RectangularHollow):
        return {"flange": section.b / section.t - 3, "web": section.h / section.t - 3}
    return {"wall": section.h / section.t}


def slender_walls(member: Member, action: Action) -> list[str]:
    """Each wall that is past its limit, in words."""
    walls = []
    for wall, ratio in _width_to_thickness(member.section).items():
        coefficient, exponent = _limits()[member.section.KIND, wall, action]
        if ratio > (limit := coefficient * (member.E / member.fy) ** exponent):
            walls.append(f"{wall} {ratio:.1f} > {limit:.1f}")
    return walls


def slenderness_warnings(frame: Frame) -> Iterator[str]:
    roles, loaded = parts_of(frame).roles, loaded_members(frame)
    struts = [
        name
        for name, member in frame.members.items()
        if roles[name] != "beam" or (all(member.pinned) and name not in loaded)
    ]
    checks: list[tuple[Action, list[str], str]] = [
        ("bending", list(frame.members), "to form a plastic hinge"),
        ("compression", struts, "to reach the squash load, which matters if they carry mostly axial force"),
    ]
    for action, names, purpose in checks:
        found: dict[str, list[str]] = {}
        for name in names:
            if walls := slender_walls(frame.members[name], action):
                found.setdefault(f"{frame.members[name].section.name} ({', '.join(walls)})", []).append(name)
        if found:
            sections = "; ".join(
                f"{section} in {listed(members, most=4)}" for section, members in found.items()
            )
            yield (
                f"Local buckling is not modelled, and these sections are too slender (AISC 360) {purpose}: "
                f"{sections}."
            )
