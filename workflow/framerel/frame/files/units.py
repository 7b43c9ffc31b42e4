"""The units of a frame file, their sizes in N, mm and MPa, and the types of its numbers."""

from typing import Annotated, Literal

from pydantic import Field, WithJsonSchema

from framerel.inputs import measures
from framerel.inputs.measures import FORCES, LENGTHS, STRESSES, Measure
from framerel.settings import Settings

_ANY, _POSITIVE, _UNSIGNED = Field(ge=-1e15, le=1e15), Field(gt=0, le=1e15), Field(ge=0, le=1e15)
_TYPED = WithJsonSchema({"type": ["number", "string"]})

Name = Annotated[str, Field(min_length=1, max_length=100)]
NodeName = Annotated[Name, _TYPED]
Ratio = Annotated[float, _TYPED]
Length = Annotated[float, measures.LENGTH, _ANY, _TYPED]
Size = Annotated[float, measures.LENGTH, _POSITIVE, _TYPED]
Radius = Annotated[float, measures.LENGTH, _UNSIGNED, _TYPED]
Distance = Length | Name
"""Along a member: a length, or a share of the member such as L/2 or 25%."""
Force = Annotated[float, measures.FORCE, _ANY, _TYPED]
PerLength = Annotated[float, measures.PER_LENGTH, _ANY, _TYPED]
Moment = Annotated[float, measures.MOMENT, _ANY, _TYPED]
Angle = Annotated[float, measures.ANGLE, Field(ge=-1, le=1), _TYPED]
Stress = Annotated[float, measures.STRESS, _POSITIVE, _TYPED]
Stiffness = Annotated[float, measures.PER_LENGTH, _UNSIGNED, _TYPED]
RotationalStiffness = Annotated[float, measures.PER_RADIAN, _UNSIGNED, _TYPED]


class Units(Settings):
    """Line loads and springs are in force / length, and moments in force x length."""

    length: Literal["m", "cm", "mm", "in", "ft"]
    """Of coordinates and of a section's own dimensions."""
    force: Literal["N", "kN", "MN", "lbf", "kip", "kips"]
    """Of loads."""
    stress: Literal[
        "Pa", "kPa", "MPa", "GPa", "N/mm2", "kN/mm2", "kN/cm2", "N/m2", "kN/m2", "psi", "ksi", "ksf"
    ]
    """Of fy, fu and E."""

    @property
    def millimetres(self) -> float:
        return LENGTHS[self.length]

    @property
    def newtons(self) -> float:
        return FORCES[self.force]

    @property
    def megapascals(self) -> float:
        return STRESSES[self.stress]

    def size(self, measure: Measure) -> float:
        """Of this file's unit of a measure."""
        derived = self.newtons**measure.force * self.millimetres**measure.length
        return self.megapascals if measure == measures.STRESS else derived


def converted(value: float, factor: float) -> float:
    """Rounded to 12 figures, so that 6.1 m and 6100 mm give the same frame bit for bit."""
    return float(f"{value * factor:.12g}") + 0.0
