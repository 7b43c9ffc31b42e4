"""The first-order plastic limit load: the highest that the frame as drawn carries without moving.

By the static theorem it is a linear programme. Each cross-section's interaction of axial force and moment is
bounded by its tangents, which are added where a solution needs them.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from framerel.arrays import Bools, Floats
from framerel.frame.collapse.path import NoVerdictError
from framerel.frame.collapse.springs import TURNING
from framerel.frame.collapse.ties import less_ties, tie_shares
from framerel.frame.collapse.yielding import NEUTRAL_AXES, tangents_of
from framerel.frame.joints import Joint
from framerel.frame.statics import FROM_NEWTONS_AND_MM, Loads, Statics, between_ends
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
    busiest: str
    """The member that does most work, with its joints."""


def plastic_limit(
    frame: Frame,
    loading: Loading,
    near: float = 1.0,
    no_thrust: Collection[str] = (),
    overstrength: Mapping[str, Floats] | None = None,
    movements: tuple[float, float] = (1e9, 1e9),
) -> PlasticLimit:
    """`near` is about the answer, for judging ties under held loads. `no_thrust` take no compression.

    `overstrength` multiplies a member's strength at each of `STATIONS`.
    Springs and joints carry what they do at `movements`, a shift and a turn, or at their rotation capacity.
    """
    statics = Statics(frame)
    growing, held = statics.loads(loading.growing), statics.loads(loading.held)
    shares = tie_shares(statics, statics.loads(loading.at(near)))
    growing, held = (less_ties(statics, loads, shares) for loads in (growing, held))
    tangents = np.array(
        [
            it.along(STATIONS, tangents_of) / (overstrength[name][:, None, None] if overstrength else 1)
            for name, it in frame.members.items()
        ]
    )
    programme = _Programme(statics, tangents, growing, held, _bounds(statics, no_thrust, movements))
    checked = np.zeros(tangents.shape[:3], dtype=bool)
    # Squashing and pure bending, at the ends and the middle, are enough to bound every unknown.
    plain = [side * len(NEUTRAL_AXES) + at for side in (0, 1) for at in (0, len(NEUTRAL_AXES) // 2, -1)]
    checked[np.ix_(range(len(tangents)), [0, len(STATIONS) // 2, -1], plain)] = True
    while True:
        load_factor, usage, (work, in_joints) = programme.solve(checked)
        # The worst tangent at each end of a member, and the worst anywhere between them.
        worst = np.zeros_like(checked)
        for part in (slice(1), slice(1, -1), slice(-1, None)):
            members, index = np.arange(len(usage)), usage[:, part].reshape(len(usage), -1).argmax(axis=1)
            worst[:, part][members, *np.divmod(index, usage.shape[2])] = True
        if not (exceeded := worst & ~checked & (usage > 1 + TOLERANCE)).any():
            break
        checked |= exceeded
    order = sorted(zip(-work, frame.members, strict=True))
    yielding = [name for less, name in order if -less > 0.02 * max(work.max(), in_joints.max())]
    return PlasticLimit(load_factor, yielding, min(zip(-work - in_joints, frame.members, strict=True))[1])


def _bounds(statics: Statics, no_thrust: Collection[str], movements: tuple[float, float]) -> Floats:
    """The least and the greatest of each member's unknowns, and then of each joint's reactions."""

    def carried(joint: Joint | None, freedom: int) -> float:
        movement = movements[freedom == TURNING]
        found = joint.moment(min(movement, joint.rotation_capacity or movement)) if joint else np.inf
        return float(found * FROM_NEWTONS_AND_MM[freedom])

    frame = statics.frame
    ends = [[np.inf, *(carried(it, TURNING) for it in member.joints)] for member in frame.members.values()]
    reactions = [[*map(carried, frame.springs.get(name, (None,) * 3), range(3))] for name in frame.nodes]
    upper = np.vstack([np.where(statics.carries, ends, 0.0), np.where(statics.free, 0.0, reactions)])
    lower = -upper
    lower[[statics.members[name] for name in no_thrust], 0] = 0.0
    return np.column_stack([lower.ravel(), upper.ravel()])


class _Programme:
    """Its unknowns are those of the members, the reactions, and last the load factor."""

    def __init__(
        self, statics: Statics, tangents: Floats, growing: Loads, held: Loads, bounds: Floats
    ) -> None:
        self._tangents, self._between = tangents, between_ends(STATIONS)
        of_members, of_joints = np.split(bounds, [statics.equilibrium.shape[1]])
        yields = np.isfinite(of_joints[:, 1]).reshape(-1, 3)
        sprung = np.flatnonzero(of_joints[yields.ravel(), 1])
        # The solver's tolerances are absolute, so the loads are scaled to the strength of the sections.
        largest = max(
            np.abs(growing.joints[yields]).max(initial=0.0),
            *abs(growing.along),
            *abs(growing.across),
            *abs(growing.rise_across),
        )
        self._unit = float(1 / np.abs(tangents[..., 1]).max() / largest)
        self._growing, self._held = self._unit * growing.within(STATIONS), held.within(STATIONS)
        loads = sparse.csr_array(-self._unit * growing.joints[yields][:, None])
        reactions = sparse.eye_array(yields.sum(), format="csr")[:, sprung]
        self._balance = sparse.hstack([statics.equilibrium[yields.ravel()], reactions, loads])
        self._held_on_joints = held.joints[yields]
        self._bounds = np.vstack([of_members, of_joints[yields.ravel()][sprung], (0, np.inf)])

    def solve(self, checked: Bools) -> tuple[float, Floats, Floats]:
        """The load factor, the usage by member, station and tangent, and the work in members and joints."""
        member, station, tangent = np.nonzero(checked)
        facets, count = self._tangents[member, station, tangent], len(self._bounds)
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
            return 0.0, np.zeros(checked.shape), np.ones((2, len(checked)))
        if not result.success:
            raise NoVerdictError(f"the plastic limit load was not found: {result.message}")
        forces = np.einsum("sij,mj->msi", self._between, result.x[: 3 * len(checked)].reshape(-1, 3))
        forces += result.x[-1] * self._growing + self._held
        work = np.bincount(member, -result.ineqlin.marginals, len(checked)).astype(float)
        on_bounds = np.abs((result.lower.marginals + result.upper.marginals) * result.x)[: 3 * len(checked)]
        usage = np.vecdot(forces[:, :, None], self._tangents)
        return self._unit * float(result.x[-1]), usage, np.array([work, on_bounds.reshape(-1, 3).sum(axis=1)])
