"""Fits the mesh to where the frame yields. Cuts fall on a binary grid, the same from either end."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from framerel.arrays import Floats
from framerel.frame.collapse.fibres import GAUSS, GAUSS_OFFSET
from framerel.frame.collapse.mesh import Divisions, Mesh
from framerel.frame.parts.account import parts_of
from framerel.frame.statics import axially_loaded
from framerel.frame.structure import Frame

HINGE_ABOVE, GRADED_ABOVE = 1.2, 3.0
"""Above these strains over the yield strain, a member's end gets a hinge element, then a short neighbour."""
HINGE_LENGTH, HINGE_DEPTH = 1 / 64, 1 / 2
"""A hinge element is no longer than these shares of its member's length and depth."""
WITHIN = ((1.3, 1 / 8), (4.0, 1 / 16))
"""Above this strain anywhere else, the element there is no longer than this share."""
SHORTEST_OVER_DEPTH = 1 / 25
"""Shorter elements would add nothing but rounding errors."""
STRUT_OVER_SQUASH, STRUT_OVER_EULER = 0.25, 0.05
SQUASHED_END = 1 / 256
"""An element feels the axial force at its middle, so under a load along it the last is this short."""


def coarse_divisions(frame: Frame) -> dict[str, list[float]]:
    return {name: [0.0, 0.25, 0.5, 0.75, 1.0] for name in frame.members}


def subdivided(divisions: Divisions, parts: int) -> dict[str, list[float]]:
    return {
        name: [a + (b - a) * part / parts for a, b in pairwise(cuts) for part in range(parts)] + [1.0]
        for name, cuts in divisions.items()
    }


def refined(
    divisions: Divisions, mesh: Mesh, strains: Mapping[str, Floats], margin: float
) -> dict[str, list[float]]:
    """`divisions`, cut wherever the strains found on `mesh`, times `margin`, ask for shorter elements."""
    axial = axially_loaded(mesh.frame)
    return {
        name: sorted({*cuts, *_cuts(mesh, name, strains[name], margin, cuts, name in axial)})
        for name, cuts in divisions.items()
    }


def struts(frame: Frame, strains: Mapping[str, Floats], margin: float) -> set[str]:
    """The members whose compression, times `margin`, is high against their squash or their Euler load."""
    found = set()
    for name, length in ((name, run.length) for run in parts_of(frame).runs for name in run.pieces):
        member = frame.members[name]
        # The least strained element is the nearest to elastic, so its strain tells the force.
        shortening = -margin * float(strains[name][:, 0, 0].max())
        euler = math.pi**2 * member.section.inertia / member.section.area / length**2
        if shortening > min(STRUT_OVER_SQUASH * member.fy / member.E, STRUT_OVER_EULER * euler):
            found.add(name)
    return found


def _demand(axial: float, bending: float) -> float:
    """A tie that yields has no hinge to resolve, so stretch counts for no more than the bending beside it."""
    return abs(bending) + (min(axial, abs(bending)) if axial > 0 else -axial)


def _cuts(
    mesh: Mesh, name: str, strains: Floats, margin: float, cuts: Sequence[float], squashes: bool
) -> Iterator[float]:
    member = mesh.frame.members[name]
    relative = strains * (member.E / member.fy) * (1, member.section.h / 2)
    depth = member.section.h / mesh.frame.length(name)
    finest = min(2.0 ** math.ceil(math.log2(SHORTEST_OVER_DEPTH * depth)), 0.25)
    hinge = max(min(HINGE_LENGTH, 2.0 ** math.floor(math.log2(HINGE_DEPTH * depth))), finest)
    for side in (0, -1):
        (axial, near), (_, far) = relative[side, side].tolist(), relative[side, -1 - side].tolist()
        at_end = margin * _demand(axial, near + (near - far) * (0.25 / GAUSS_OFFSET - 0.5))
        for above, share in ((HINGE_ABOVE, hinge), (GRADED_ABOVE, max(1 / 8, finest))):
            if at_end > above and not member.pinned[side]:
                yield 1 - share if side else share
        if margin * abs(axial) > 1 and squashes:
            yield 1 - max(SQUASHED_END, finest) if side else max(SQUASHED_END, finest)
    first, last = hinge if cuts[1] <= hinge else 0, 1 - hinge if cuts[-2] >= 1 - hinge else 1
    for (start, end), pair in zip(pairwise(mesh.divisions[name]), relative.tolist(), strict=True):
        for station, strain in zip(GAUSS, pair, strict=True):
            at, demand = start + station * (end - start), margin * _demand(*strain)
            for above, share in WITHIN:
                if demand > above and first < at < last:
                    size = max(share, finest)
                    yield from (at // size * size, (at // size + 1) * size)
