"""What a frame file may say, in its own units. `FrameFile.model_json_schema()` is the schema for editors."""

from typing import Annotated, Literal

from pydantic import AliasChoices, ConfigDict, Field

from framerel.frame.files.joint_entry import JointEntry, Support
from framerel.frame.files.load_entry import CaseEntry, SpanLoad
from framerel.frame.files.member_entry import Bar, MemberEntry
from framerel.frame.files.section_entry import Dimensions, Taper
from framerel.frame.files.steel_entry import Steel, SteelOrGrade
from framerel.frame.files.units import Force, Length, Name, NodeName, PerLength, Ratio, Size, Units
from framerel.frame.loads import Kind
from framerel.settings import Settings

MAX_MEMBERS = 3000
MAX_NODES = 3000
MAX_CASES = 40

Freedom = Literal["x", "y", "rotation"]


class ImperfectionEntry(Settings):
    """Fixes the nominal shape, in place of the one that the analysis would choose."""

    sway: Ratio = Field(0.0, ge=-0.1, le=0.1)
    """x += sway * y; for example H/500."""
    bow: Ratio = Field(0.0, ge=-0.1, le=0.1)
    """Amplitude of a member's bow over its length; for example L/1000."""


Cell = Name | Bar | Dimensions | Taper | None
Cells = Cell | list[Cell | list[Cell]]
LoadCell = PerLength | SpanLoad | None
LoadCells = LoadCell | list[LoadCell | list[LoadCell]]
FloorForces = Force | list[Force] | None


class GridCase(Settings):
    kind: Kind | None = None
    """Needed unless the case is called dead, live, snow or wind."""
    self_weight: bool = False
    """Adds the weight of every member."""
    beams: LoadCells = None
    """One load, or a list by storey of one load or a list by bay."""
    columns: LoadCells = None
    """Likewise, by column line."""
    floors: FloorForces = None
    """Force to the right at the leftmost joint of each floor: one value, or a list by storey."""


class GridLoads(Settings):
    """Any other key is a case of that name."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, GridCase] = Field(init=False)

    self_weight: bool = False
    """Adds the weight of every member to the case dead."""
    dead: GridCase | LoadCells = None
    """The loads on the beams, or a block of keys."""
    live: GridCase | LoadCells = None
    """As `dead`."""
    snow: GridCase | LoadCells = None
    """As `dead`, but one load alone lies on the roofs only."""
    wind: GridCase | FloorForces = None
    """The forces on the floors, or a block of keys."""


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
    loads: GridLoads = GridLoads()
    """Loads per storey; the file's own `loads` add to them."""


class FrameFile(Settings):
    """A planar steel frame and its nominal, unfactored loads."""

    model_config = ConfigDict(title="framerel frame file")

    units: Units
    """Of every number in the file that has no unit of its own."""
    steel: SteelOrGrade = Steel()
    """Of every member that does not give its own."""
    sections: dict[Name, Dimensions] = Field({})
    """Sections of your own, by name."""
    joints: dict[Name, JointEntry] = Field({})
    """Semi-rigid joints by name, for members' ends and for bases."""
    grid: Grid | None = None
    """Short form of a rectangular frame, to which nodes, supports, members and loads may add."""
    nodes: dict[Name, tuple[Length, Length]] = Field({}, max_length=MAX_NODES)
    """Per node, [x, y]; x is to the right and y is up."""
    supports: dict[Name, Support | Annotated[list[Freedom], Field(min_length=1)]] = Field({})
    """Per node: fixed, pinned, roller (holds y only), a list of what is held, or {x, y, rotation}."""
    members: dict[Name, MemberEntry] = Field({}, max_length=MAX_MEMBERS)
    """Straight members, joined rigidly unless they are pinned or have joints."""
    loads: dict[Name, CaseEntry] = Field({}, max_length=MAX_CASES)
    """The load cases. Dead ones add; those of another kind are alternatives."""
    imperfection: ImperfectionEntry | None = None
    """Leave it out to have the analysis choose the nominal imperfection."""
    floors: list[NodeName] = Field([], max_length=MAX_NODES)
    """One node at the level of each floor and roof. Leave it out to have the analysis find the storeys."""
