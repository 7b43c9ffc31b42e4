"""A member with another section, made and placed as its own is."""

from dataclasses import replace

from framerel.errors import InputError
from framerel.frame.files.steel_entry import graded
from framerel.frame.shapes import ISection, Section, Tube
from framerel.frame.structure import Haunch, Member


def placed_like(section: Section, other: Section) -> Section:
    if isinstance(section, ISection) and isinstance(other, ISection):
        section = replace(section, pattern=other.pattern)
    if isinstance(section, Tube) and isinstance(other, Tube) and other.cold_formed:
        section = replace(section, cold_formed=True)
    return replace(section, weak=other.weak)


def resized(member: Member, section: Section) -> Member:
    """A haunch or a taper keeps its proportions, and a grade's strengths follow the plates."""
    if section.name == member.section.name:
        return member
    section = placed_like(section, member.section)
    first, last = (Haunch(_deeper(section, member, it), it.reach) if it else None for it in member.haunches)
    if member.grade:
        before, after = graded(member.grade, member.section), graded(member.grade, section)
        member = replace(
            member,
            fy=after["fy"],
            curve=replace(member.curve, fu=member.curve.fu * after["fu"] / before["fu"]),
        )
    return replace(member, section=section, haunches=(first, last))


def _deeper(section: Section, member: Member, haunch: Haunch) -> Section:
    if section.KIND != member.section.KIND:
        raise InputError(
            f"{section.name} cannot take the place of the haunched or tapered {member.section.name}"
        )
    sizes = {
        key: getattr(section, key) * getattr(haunch.section, key) / getattr(member.section, key)
        for key in section.DIMENSIONS
    }
    is_taper = haunch.section.name != member.section.name
    return replace(section, name=section.name + f" as {haunch.section.name}"[:60] * is_taper, **sizes)
