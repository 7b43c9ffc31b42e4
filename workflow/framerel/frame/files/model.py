"""What a frame file may say, in its own units. `FrameFile.model_json_schema()` is the schema for editors."""

from typing import Annotated, Literal, Self

from pydantic import AliasChoices, ConfigDict, Field, NonNegativeFloat, WithJsonSchema, model_validator

from framerel.frame.files.units import Units
from framerel.settings import Settings

MAX_MEMBERS = 3000
MAX_NODES = 3000

Case = Literal["dead", "live", "wind"]
Name = Annotated[str, Field(min_length=1, max_length=100)]
Number = Annotated[float, Field(ge=-1e15, le=1e15)]
Size = Annotated[float, Field(gt=0, le=1e15)]
NodeName = Annotated[Name, WithJsonSchema({"type": ["string", "number"]})]
Support = Literal["fixed", "pinned", "roller"]
Direction = Literal["x", "y", "rotation"]
Ends = Literal["start", "end", "both", "none"]


class Steel(Settings):
    """In the file's stress unit."""

    fy: Size | None = None
    """Nominal yield stress."""
    E: Size | None = None
    """Young's modulus."""


class Dimensions(Settings):
    """In the file's length unit: d, b, tw, tf, r of an I; d, b, t, r of a box; diameter, t of a pipe."""

    d: Size | None = None
    """Overall depth, in the plane of the frame."""
    b: Size | None = None
    """Overall width."""
    tw: Size | None = None
    """Web thickness."""
    tf: Size | None = None
    """Flange thickness."""
    r: NonNegativeFloat | None = None
    """Root radius of an I-section (default 0), or outer corner radius of a tube (default 2 t)."""
    t: Size | None = None
    """Wall thickness of a tube."""
    diameter: Size | None = None
    """Outer diameter of a round tube."""

    @model_validator(mode="after")
    def _make_one_shape(self) -> Self:
        given = {key for key, value in self if value is not None}
        if given - {"r"} not in ({"d", "b", "tw", "tf"}, {"d", "b", "t"}) and given != {"diameter", "t"}:
            raise ValueError(
                "give d, b, tw, tf (and r) for an I-section, d, b, t (and r) for a rectangular hollow "
                f"section, or diameter, t for a round one; this has {', '.join(sorted(given)) or 'none'}"
            )
        return self


class Bar(Settings):
    """A member, apart from where it is."""

    section: Name | Dimensions
    """A name from the section table or from `sections`, or the section's own dimensions."""
    steel: Steel = Steel()
    """Overrides the frame's fy, E or both."""
    pinned: bool | Ends | list[NodeName] = False
    """The ends that carry no moment: start, end, both, or a list of their nodes."""


class MemberEntry(Bar):
    nodes: tuple[NodeName, NodeName]
    """Start and end."""


class CaseEntry(Settings):
    members: dict[Name, Number] = Field({})
    """Per member, a uniform load per length of member; positive is downward."""
    nodes: dict[Name, Annotated[list[Number], Field(min_length=2, max_length=3)]] = Field({})
    """Per node, [Fx, Fy] or [Fx, Fy, M]; x is to the right, y is up and M is anticlockwise."""


class ImperfectionEntry(Settings):
    """Fixes the nominal shape, in place of the one that the analysis would choose."""

    sway: float = Field(0.0, ge=-0.1, le=0.1)
    """x += sway * y; for example 1/500."""
    bow: float = Field(0.0, ge=-0.1, le=0.1)
    """Amplitude of a member's bow over its length; for example 1/1000."""


Cell = Name | Bar | Dimensions | None
Cells = Cell | list[Cell | list[Cell]]
GridLoads = Number | list[Number | list[Number | None] | None]


class GridLoadEntry(Settings):
    dead: GridLoads | None = None
    """Downward line load on the beams: one value, or a list by storey of one value or a list by bay."""
    live: GridLoads | None = None
    """As `dead`."""
    wind: Number | list[Number] | None = None
    """Force to the right at the leftmost joint of each floor: one value, or a list by storey."""


class Grid(Settings):
    """A rectangular frame. Lists run from the bottom up and from left to right; null leaves a member out."""

    bays: list[Size] = Field(min_length=1, max_length=200)
    """Widths."""
    storeys: list[Size] = Field(
        min_length=1, max_length=200, validation_alias=AliasChoices("storeys", "stories")
    )
    """Heights."""
    supports: Support | list[Support]
    """At the column bases: one kind, or a list by column line."""
    columns: Cells
    """One section, or a list by storey of one section or a list by column line."""
    beams: Cells
    """One section, or a list by storey of one section or a list by bay."""
    loads: GridLoadEntry = GridLoadEntry()
    """Loads per storey; the file's own `loads` add to them."""


class FrameFile(Settings):
    """A planar steel frame and its nominal, unfactored loads."""

    model_config = ConfigDict(title="framerel frame file")

    units: Units
    """Of every number in the file."""
    steel: Steel = Steel()
    """Of every member that does not give its own."""
    sections: dict[Name, Dimensions] = Field({})
    """Sections of your own, by name."""
    grid: Grid | None = None
    """Short form of a rectangular frame, to which nodes, supports, members and loads may add."""
    nodes: dict[Name, tuple[Number, Number]] = Field({}, max_length=MAX_NODES)
    """Per node, [x, y]; x is to the right and y is up."""
    supports: dict[Name, Support | Annotated[list[Direction], Field(min_length=1)]] = Field({})
    """Per node: fixed, pinned, roller (holds y only), or a list of what is held."""
    members: dict[Name, MemberEntry] = Field({}, max_length=MAX_MEMBERS)
    """Straight members, joined rigidly unless they are pinned."""
    loads: dict[Case, CaseEntry] = Field({})
    """The load cases dead, live and wind."""
    imperfection: ImperfectionEntry | None = None
    """Leave it out to have the analysis choose the nominal imperfection."""
    floors: list[NodeName] = Field([], max_length=MAX_NODES)
    """One node at the level of each floor and roof. Leave it out to have the analysis find the storeys."""
