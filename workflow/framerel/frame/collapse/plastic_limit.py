"""The first-order plastic limit load: the highest that the frame as drawn carries without moving.

By the static theorem it is a linear programme. Each cross-section's interaction of axial force and moment is
bounded by its tangents, which are added where a solution needs them.
"""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from framerel.arrays import Bools, Floats
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.ties import less_ties, tie_shares
from framerel.frame.collapse.yielding import NEUTRAL_AXES, tangents_of
from framerel.frame.statics import Loads, Statics, between_ends
from framerel.frame.structure import Frame, Loading

STATIONS = np.linspace(0, 1, 65)
"""Where a member is checked, as shares of its length."""
TOLERANCE = 1e-3
INFEASIBLE = 2


@dataclass(frozen=True)
class PlasticLimit:
    load_factor: float
    """On the growing loads; 0 if the held ones alone exceed it."""
    yielding: list[str]
    """The members that yield in its mechanism, from the one that does most work."""


def plastic_limit(
    frame: Frame, loading: Loading, near: float = 1.0, no_thrust: Collection[str] = ()
) -> PlasticLimit:
    """`near` is about the answer, for judging ties under held loads. `no_thrust` take no compression."""
    statics = Statics(frame)
    growing, held = statics.loads(loading.growing), statics.loads(loading.held)
    shares = tie_shares(statics, statics.loads(loading.at(near)))
    growing, held = (less_ties(statics, loads, shares) for loads in (growing, held))
    tangents = np.array([tangents_of(member) for member in frame.members.values()])
    programme = _Programme(statics, tangents, growing, held, no_thrust)
    checked = np.zeros((len(tangents), len(STATIONS), tangents.shape[1]), dtype=bool)
    # Squashing and pure bending, at the ends and the middle, are enough to bound every unknown.
    plain = [side * len(NEUTRAL_AXES) + at for side in (0, 1) for at in (0, len(NEUTRAL_AXES) // 2, -1)]
    checked[np.ix_(range(len(tangents)), [0, len(STATIONS) // 2, -1], plain)] = True
    while True:
        load_factor, usage, work = programme.solve(checked)
        # The worst tangent at each end of a member, and the worst anywhere between them.
        worst = np.zeros_like(checked)
        for part in (slice(1), slice(1, -1), slice(-1, None)):
            members, index = np.arange(len(usage)), usage[:, part].reshape(len(usage), -1).argmax(axis=1)
            worst[:, part][members, *np.divmod(index, usage.shape[2])] = True
        if not (exceeded := worst & ~checked & (usage > 1 + TOLERANCE)).any():
            break
        checked |= exceeded
    order = sorted(zip(-work, frame.members, strict=True))
    return PlasticLimit(load_factor, [name for less, name in order if -less > 0.02 * work.max()])


class _Programme:
    """Its unknowns are those of the members, and last the load factor."""

    def __init__(
        self, statics: Statics, tangents: Floats, growing: Loads, held: Loads, no_thrust: Collection[str]
    ) -> None:
        self._tangents, self._between = tangents, between_ends(STATIONS)
        # The solver's tolerances are absolute, so the loads are scaled to the strength of the sections.
        largest = max(
            np.abs(growing.joints[statics.free]).max(initial=0.0), *abs(growing.along), *abs(growing.across)
        )
        self._unit = float(1 / np.abs(tangents[:, :, 1]).max() / largest)
        self._growing, self._held = self._unit * growing.within(STATIONS), held.within(STATIONS)
        loads = sparse.csr_array(-self._unit * growing.joints[statics.free][:, None])
        self._balance = sparse.hstack([statics.equilibrium[statics.free.ravel()], loads])
        self._held_on_joints = held.joints[statics.free]
        upper = np.where(statics.carries, np.inf, 0.0)
        lower = -upper
        lower[[statics.members[name] for name in no_thrust], 0] = 0.0
        self._bounds = np.vstack([np.column_stack([lower.ravel(), upper.ravel()]), (0, np.inf)])

    def solve(self, checked: Bools) -> tuple[float, Floats, Floats]:
        """The load factor, the usage by member, station and tangent, and each member's plastic work."""
        member, station, tangent = np.nonzero(checked)
        facets, count = self._tangents[member, tangent], len(self._bounds)
        on_member = np.einsum("ri,rij->rj", facets, self._between[station])
        values = np.column_stack([on_member, (facets * self._growing[member, station]).sum(axis=1)])
        columns = np.column_stack([3 * member[:, None] + np.arange(3), np.full(len(member), count - 1)])
        starts = 4 * np.arange(len(member) + 1)
        result = linprog(
            -np.eye(1, count, count - 1)[0],
            sparse.csr_array((values.ravel(), columns.ravel(), starts), shape=(len(member), count)),
            1 - (facets * self._held[member, station]).sum(axis=1),
            self._balance,
            self._held_on_joints,
            self._bounds,
        )
        if result.status == INFEASIBLE:
            return 0.0, np.zeros(checked.shape), np.ones(len(checked))
        if not result.success:
            raise NoVerdictError(f"the plastic limit load was not found: {result.message}")
        forces = np.einsum("sij,mj->msi", self._between, result.x[:-1].reshape(-1, 3))
        forces += result.x[-1] * self._growing + self._held
        work = np.bincount(member, -result.ineqlin.marginals, len(checked)).astype(float)
        return self._unit * float(result.x[-1]), forces @ self._tangents.swapaxes(1, 2), work
