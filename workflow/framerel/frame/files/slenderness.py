"""Sections whose walls may buckle locally, which the fibre model cannot show."""

import csv
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Literal

import numpy as np

from framerel.frame.parts.account import parts_of
from framerel.frame.parts.holding import loaded_members
from framerel.frame.shapes import ISection, RectangularHollow, Section, Solid
from framerel.frame.strain_capacity import MOST_SLENDER, slenderness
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
        return {"flange": section.in_plane.b / section.t - 3, "web": section.in_plane.h / section.t - 3}
    return {} if isinstance(section, Solid) else {"wall": section.h / section.t}


def _sections(member: Member) -> list[Section]:
    return [member.section, *(haunch.section for haunch in member.haunches if haunch)]


def slender_walls(member: Member, action: Action) -> list[str]:
    """Each wall that is past its limit, in words."""
    walls = []
    sections = [_width_to_thickness(it) for it in _sections(member)]
    for wall in sections[0]:
        if (member.section.KIND, member.section.weak, wall, action) == ("i", True, "web", "bending"):
            continue
        ratio = max(ratios[wall] for ratios in sections)
        coefficient, exponent = _limits()[member.section.KIND, wall, action]
        if ratio > (limit := coefficient * (member.E / member.fy) ** exponent):
            walls.append(f"{wall} {ratio:.1f} > {limit:.1f}")
    return walls


def _struts(frame: Frame) -> list[str]:
    roles, loaded = parts_of(frame).roles, loaded_members(frame)
    return [
        name
        for name, member in frame.members.items()
        if roles[name] != "beam" or (all(member.pinned) and name not in loaded)
    ]


def strain_limit_warnings(frame: Frame) -> Iterator[str]:
    """Of sections more slender than those that the strain limits were fitted to."""
    struts, beyond = set(_struts(frame)), dict[str, None]()
    for name, member in frame.members.items():
        stresses = np.array([(1.0, -1.0), (-1.0, 1.0), *[(1.0, 1.0)] * (name in struts)])
        for section in _sections(member):
            most = float(slenderness(replace(member, section=section), stresses)[0].max())
            if most > MOST_SLENDER.get(section.KIND, math.inf):
                beyond[f"{section.name} ({most:.2f} > {MOST_SLENDER[section.KIND]:g})"] = None
    if beyond:
        yield f"The strain limits may not hold for sections as slender as {listed(beyond)}."


def slenderness_warnings(frame: Frame) -> Iterator[str]:
    if frame.hardens:
        yield "The steel hardens and its strain has no limit, so a limit of movement may set the strength."
    checks: list[tuple[Action, list[str], str]] = [
        ("bending", list(frame.members), "to form a plastic hinge"),
        (
            "compression",
            _struts(frame),
            "to reach the squash load, which matters if they carry mostly axial force",
        ),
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
                f"{sections}. Set analysis.strain_limit to csm to allow for it."
            )
