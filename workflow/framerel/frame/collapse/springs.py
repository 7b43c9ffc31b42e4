"""The joints and spring supports of a meshed frame, and the stiff springs through which supports settle."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from framerel.arrays import Floats
from framerel.frame.connectivity import rigid_joints
from framerel.frame.joints import Joint
from framerel.frame.structure import Frame

GROUND = -1
TURNING = 2
_STIFF = (Joint("", 1e10), Joint("", 1e10), Joint("", 1e16))
"""In N and mm: 10 MN moves one by a thousandth of a millimetre."""


@dataclass(frozen=True)
class Spring:
    joint: Joint
    node: int
    base: int
    freedom: int
    at: str
    """The frame's node."""
    member: str = ""
    """Whose end it holds; empty at a support."""

    @property
    def place(self) -> str:
        return f"the joint of {self.member} at {self.at}" if self.member else f"the support at {self.at}"

    def movement(self, displacements: Floats) -> float:
        base = 0.0 if self.base == GROUND else displacements[self.base, self.freedom]
        return float(displacements[self.node, self.freedom] - base)

    def usage(self, displacements: Floats) -> float:
        """Its moment over its strength, if it has not unloaded; 0 if it is linear."""
        strength = self.joint.strength
        return self.joint.moment(self.movement(displacements)) / strength if strength else 0.0


def springs_of(
    frame: Frame, joints: Mapping[str, int], chains: Mapping[str, Sequence[int]]
) -> Iterator[Spring]:
    for name, member in frame.members.items():
        for side, at, joint in zip((0, -1), (member.start, member.end), member.joints, strict=True):
            if joint:
                yield Spring(joint, chains[name][side], joints[at], TURNING, at, member.piece_of or name)
    for at in {**frame.springs, **frame.settlements}:
        given = zip(frame.springs.get(at, (None,) * 3), frame.settlements.get(at, (0,) * 3), strict=True)
        for freedom, (spring, settles) in enumerate(given):
            if (spring or settles) and (freedom != TURNING or at in rigid_joints(frame)):
                yield Spring(spring or _STIFF[freedom], joints[at], GROUND, freedom, at)
