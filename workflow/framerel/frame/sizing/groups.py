"""Which members share a section, and which sections they may have."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

from framerel.errors import InputError
from framerel.frame.files.section_table import SERIES, matching, rolled_sections, section_named, series
from framerel.frame.files.slenderness import slender_walls
from framerel.frame.parts.account import parts_of
from framerel.frame.shapes import Section
from framerel.frame.sizing.resizing import placed_like, resized
from framerel.frame.structure import Frame, Member, Role
from framerel.inputs.conform import spelled
from framerel.inputs.text import listed, quoted, suggestion

DEEPEST_USUAL_COLUMN = 600.0
"""In mm. A planar model always prefers a deeper column, because it cannot buckle about the weak axis."""
WIDE_FLANGE_COLUMNS = ("W4X*", "W5X*", "W6X*", "W8X*", "W10X*", "W12X*", "W14X*")


@dataclass(frozen=True)
class Group:
    members: tuple[str, ...]
    candidates: tuple[Section, ...]


def make_groups(
    frame: Frame,
    given: Sequence[tuple[Sequence[str], Sequence[str]]] = (),
    by_role: Mapping[Role, Sequence[str]] | None = None,
) -> list[Group]:
    """Each of `given` is (members, sections), by name or pattern; members in none keep their section.

    Without `given`, members of one role and section are a group. A group that names no sections takes those
    of its role, or else the series of its present section.
    """
    roles = parts_of(frame).roles
    chosen = [(_members(frame, names), sections) for names, sections in given]
    if not chosen:
        alike: dict[tuple[Role, str, bool], list[str]] = {}
        for name, member in frame.members.items():
            alike.setdefault((roles[name], member.section.name, member.section.weak), []).append(name)
        chosen = [(tuple(names), ()) for names in alike.values()]
    seen: set[str] = set()
    groups = []
    for members, sections in chosen:
        if twice := [name for name in members if name in seen]:
            raise InputError(f"more than one group holds {listed(twice)}")
        seen.update(members)
        sections = sections or (by_role or {}).get(roles[members[0]]) or _usual(frame, members[0])
        groups.append(Group(members, _candidates(frame, members, sections)))
    return groups


def _members(frame: Frame, names: Sequence[str]) -> tuple[str, ...]:
    found: list[str] = []
    for name in names:
        exact = spelled(name, frame.members)
        matches = [exact] if exact else _matching(name, frame.members)
        if not matches:
            raise InputError(f"the frame has no member {quoted(name)}{suggestion(name, frame.members)}")
        found += matches
    if not found:
        raise InputError("a group needs at least one member")
    return tuple(dict.fromkeys(found))


def _matching(pattern: str, names: Collection[str]) -> list[str]:
    return [name for name in names if fnmatchcase(name.upper(), pattern.upper())]


def _usual(frame: Frame, name: str) -> Sequence[str]:
    section = frame.members[name].section
    listed_as = rolled_sections().get(section.name)
    if listed_as is None or placed_like(listed_as, section) != section:
        return [section.name]
    is_beam = parts_of(frame).roles[name] == "beam"
    if series(section.name) == "W" and not is_beam and section.h <= DEEPEST_USUAL_COLUMN:
        return [*WIDE_FLANGE_COLUMNS, section.name]
    return [series(section.name)]


def _candidates(frame: Frame, members: Sequence[str], names: Sequence[str]) -> tuple[Section, ...]:
    """A series or a pattern gives only compact sections; a section that is named outright is always taken."""
    own = {member.section.name: member.section for member in frame.members.values()}
    strongest_steel = max((frame.members[name] for name in members), key=lambda member: member.fy / member.E)
    found: list[Section] = []
    for name in names:
        if not set(name) & set("*?") and name.upper().strip() not in SERIES:
            found.append(own.get(name) or section_named(name))
            continue
        sections = [it for it in matching(name, first_series=True) if _is_compact(strongest_steel, it)]
        if not sections:
            raise InputError(f"no compact section of the table matches {quoted(name)}")
        found += sections
    return tuple(dict.fromkeys(placed_like(it, frame.members[members[0]].section) for it in found))


def _is_compact(member: Member, section: Section) -> bool:
    """Also false for plates too thick for the member's grade."""
    try:
        return not slender_walls(replace(resized(member, section), haunches=(None, None)), "bending")
    except InputError:
        return False
