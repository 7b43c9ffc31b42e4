"""The joints and supports of a frame file."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Literal

from pydantic import Field

from framerel.frame.files.names import known
from framerel.frame.files.units import Angle, Moment, Name, RotationalStiffness, Stiffness, Units, converted
from framerel.frame.joints import Joint
from framerel.frame.structure import Restraint
from framerel.inputs.conform import PlacedError
from framerel.inputs.measures import MOMENT, PER_LENGTH
from framerel.inputs.numbers import readings
from framerel.inputs.yaml_file import Place
from framerel.settings import Settings

SUPPORTS: dict[str, Restraint] = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
}
DIRECTIONS = ("x", "y", "rotation")

Turning = Literal["fixed", "rigid", "free", "pinned"] | RotationalStiffness | Name
"""A number is a linear spring, and a name is one of `joints`."""


class JointEntry(Settings):
    """M = K t / (1 + (K t / Mu)^n)^(1/n), at a rotation t."""

    stiffness: RotationalStiffness
    """K, the initial moment per radian."""
    strength: Annotated[Moment, Field(gt=0)] | None = None
    """Mu. Without it the joint is linear."""
    shape: float = Field(1.5, ge=0.3, le=100)
    """n. The higher it is, the sharper the knee of the curve."""
    rotation_capacity: Annotated[Angle, Field(gt=0)] | None = None
    """In radians. Reaching it is collapse."""


class EndJoints(Settings):
    start: Turning = "rigid"
    end: Turning = "rigid"


class SupportEntry(Settings):
    """A number is a spring."""

    x: Literal["fixed", "free"] | Stiffness = "free"
    y: Literal["fixed", "free"] | Stiffness = "free"
    rotation: Turning = "free"


Support = Literal["fixed", "pinned", "roller"] | SupportEntry


class Joints:
    """Reads what holds a freedom, and remembers the springs of zero, which may make a mechanism."""

    def __init__(self, entries: Mapping[str, JointEntry], units: Units) -> None:
        self._units, unit = units, units.size(MOMENT)
        self._named = {
            name: Joint(
                name,
                converted(it.stiffness, unit),
                it.strength and converted(it.strength, unit),
                it.shape,
                it.rotation_capacity,
            )
            for name, it in entries.items()
        }
        self.zeros: list[Place] = []

    def holding(self, given: str | float, place: Place, turning: bool = True) -> tuple[bool, Joint | None]:
        """Whether it is held at all, and by which spring."""
        if given in ("fixed", "rigid", "free", "pinned"):
            return given in ("fixed", "rigid"), None
        numbered = (name for name in self._named if turning and given in readings(name).values())
        if isinstance(given := next(numbered, given), str):
            joint = self._named[known(given, self._named, "joint", place)]
            place = ("joints", joint.name, "stiffness")
        else:
            joint = Joint("", converted(given, self._units.size(MOMENT if turning else PER_LENGTH)))
        if not joint.stiffness:
            self.zeros.append(place)
            return False, None
        return True, joint

    def support(
        self, given: str | SupportEntry | Sequence[str], place: Place
    ) -> tuple[Restraint, tuple[Joint | None, Joint | None, Joint | None]]:
        if isinstance(given, SupportEntry):
            x, y, turn = (self.holding(it, (*place, key), key == "rotation") for key, it in given)
            return (x[0], y[0], turn[0]), (x[1], y[1], turn[1])
        held = (
            SUPPORTS[given] if isinstance(given, str) else ("x" in given, "y" in given, "rotation" in given)
        )
        return held, (None, None, None)

    def ends(
        self, given: str | float | EndJoints | None, pinned: Sequence[bool], place: Place
    ) -> tuple[tuple[bool, bool], tuple[Joint | None, Joint | None]]:
        """Which of a member's ends are pinned, and the joint at each."""
        if isinstance(given, EndJoints):
            start, end = (self.holding(it, (*place, key)) for key, it in given)
        else:
            start = end = self.holding("rigid" if given is None else given, place)
        for side, (_, joint), is_pinned in zip(("start", "end"), (start, end), pinned, strict=True):
            if joint and is_pinned:
                raise PlacedError(
                    place, f"the {side} is pinned and has a joint too; write {{start: ..., end: pinned}}"
                )
        return (pinned[0] or not start[0], pinned[1] or not end[0]), (start[1], end[1])
