"""A member's section in a frame file: by name or by dimensions, tapered or with haunches."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Self

from pydantic import model_validator

from framerel.errors import InputError
from framerel.frame.files.magnitudes import check_depth
from framerel.frame.files.names import known, share_of
from framerel.frame.files.section_table import CORNER_RADIUS, check_proportions, round_section, section_named
from framerel.frame.files.units import Distance, Name, NodeName, Radius, Size, Units, converted
from framerel.frame.pieces import SHORTEST_HAUNCH
from framerel.frame.shapes import FlatBar, ISection, RectangularHollow, RoundBar, Section
from framerel.frame.structure import Haunch
from framerel.inputs.conform import PlacedError, spelled
from framerel.inputs.text import suggestion
from framerel.inputs.yaml_file import Place
from framerel.settings import Settings

Haunches = tuple[Haunch | None, Haunch | None]
_SHAPES = ("b d tf tw", "b d r tf tw", "b d t", "b d r t", "diameter t", "diameter", "b d")


class Dimensions(Settings):
    """In the file's length unit: d, b, tw, tf, r of an I; d, b, t, r of a box; diameter, t of a pipe."""

    d: Size | None = None
    """Overall depth, in the plane of the frame. With b alone, a flat bar."""
    b: Size | tuple[Size, Size] | None = None
    """Overall width, or that of each flange: first the top one of a beam or the left one of a column."""
    tw: Size | None = None
    """Web thickness."""
    tf: Size | tuple[Size, Size] | None = None
    """Flange thickness, or that of each flange."""
    r: Radius | None = None
    """Root radius of an I-section (default 0), or outer corner radius of a tube (default 2 t)."""
    t: Size | None = None
    """Wall thickness of a tube."""
    diameter: Size | None = None
    """Outer diameter of a round tube. By itself, a solid bar."""

    @model_validator(mode="after")
    def _make_one_shape(self) -> Self:
        given = sorted(key for key, value in self if value is not None)
        if " ".join(given) not in _SHAPES:
            raise ValueError(
                "give d, b, tw, tf (and r) for an I-section, d, b, t (and r) for a rectangular hollow "
                "section, diameter, t for a round one, or diameter or d, b alone for a solid bar; "
                f"this has {', '.join(given) or 'none'}"
            )
        if isinstance(self.b, tuple) and self.tw is None:
            raise ValueError("only an I-section has two widths")
        return self


class Taper(Settings):
    """Every dimension changes evenly from one end of the member to the other."""

    start: Name | Dimensions
    end: Name | Dimensions


class HaunchEntry(Settings):
    """The member's own I-section, growing deeper towards an end."""

    at: NodeName
    """start, end, both, or the node at that end."""
    length: Distance
    """Along the member."""
    d: Size
    """The overall depth at the end."""


def section_of(given: str | Dimensions, units: Units, own: Mapping[str, Section], place: Place) -> Section:
    if isinstance(given, Dimensions):
        return own_section(given, units, place)
    if name := spelled(given, own):
        return own[name]
    try:
        return section_named(given)
    except InputError as error:
        raise PlacedError(place, f"{error}{suggestion(given, own)}") from None


def own_section(sizes: Dimensions, units: Units, place: Place, name: str = "") -> Section:
    """Without a name of its own, a section is named by its dimensions in mm, so equal ones share a name."""
    pairs = {
        key: [converted(it, units.millimetres) for it in (value if isinstance(value, tuple) else [value])]
        for key, value in sizes
        if value is not None
    }
    mm = {key: pair[0] for key, pair in pairs.items()}
    label = "x".join("/".join(f"{it:g}" for it in pair) for key, pair in pairs.items() if key != "r")
    label += f"r{mm['r']:g}" if mm.get("r") or ("r" in mm and "t" in mm) else ""
    section: Section
    if "diameter" in mm and "t" in mm:
        section = round_section(name or f"CHS{mm['diameter']:g}x{mm['t']:g}", mm["diameter"], mm["t"])
    elif "diameter" in mm:
        section = RoundBar(name or f"ROD{label}", mm["diameter"])
    elif "t" in mm:
        radius = mm.get("r", CORNER_RADIUS * mm["t"])
        section = RectangularHollow(name or f"RHS{label}", mm["d"], mm["b"], mm["t"], radius)
    elif "tw" in mm:
        plates = mm["b"], pairs["b"][-1], mm["tw"], mm["tf"], pairs["tf"][-1]
        section = ISection(name or f"I{label}", mm["d"], *plates, mm.get("r", 0.0))
    else:
        section = FlatBar(name or f"FL{label}", mm["d"], mm["b"])
    try:
        check_depth(section, units.length)
        check_proportions(section)
    except InputError as error:
        raise PlacedError(place, str(error)) from None
    return section


def tapered(given: Taper, units: Units, own: Mapping[str, Section], place: Place) -> tuple[Section, Haunches]:
    """The smaller end's section is the member's own."""
    start, end = (section_of(it, units, own, (*place, key)) for key, it in given)
    if start.KIND != end.KIND:
        raise PlacedError(place, f"{start.name} cannot taper into {end.name}, which is another kind of shape")
    if start == end:
        return start, (None, None)
    if (start.h, start.area) < (end.h, end.area):
        return start, (None, Haunch(end, 1.0))
    return end, (Haunch(start, 1.0), None)


def haunched(
    entries: Sequence[HaunchEntry],
    section: Section,
    ends: Sequence[str],
    length: float,
    units: Units,
    place: Place,
) -> Haunches:
    found: list[Haunch | None] = [None, None]
    for entry in entries:
        depth, reach = (
            converted(entry.d, units.millimetres),
            share_of(entry.length, length, units, (*place, "length")),
        )
        if not isinstance(section, ISection):
            raise PlacedError(place, "only an I-section can have a haunch")
        if not section.h < depth <= 10 * section.h:
            raise PlacedError(
                (*place, "d"),
                f"is the overall depth, so it must be 1 to 10 times the {section.h:g} mm of {section.name}",
            )
        if reach < SHORTEST_HAUNCH:
            raise PlacedError(
                (*place, "length"), "a haunch must be at least a hundredth of its member's length"
            )
        sides = {"start": [0], "end": [1], "both": [0, 1], ends[0]: [0], ends[1]: [1]}
        for side in sides[known(entry.at, sides, "end", (*place, "at"))]:
            if found[side]:
                raise PlacedError(place, f"there are two haunches at {ends[side]}")
            found[side] = Haunch(replace(section, h=depth), reach)
    if sum(haunch.reach for haunch in found if haunch) > 1 + 1e-9:
        raise PlacedError(place, "the two haunches overlap")
    return found[0], found[1]
