"""Imperfect shapes for the nominal frame: scaled buckling modes, and bows that follow its deflection."""

import math
from collections.abc import Sequence

import numpy as np

from framerel.arrays import Floats
from framerel.frame.collapse.buckling import Modes
from framerel.frame.collapse.mesh import Mesh
from framerel.frame.parts.account import parts_of
from framerel.frame.parts.runs import Run, Wave, kept_straight
from framerel.frame.structure import Frame, Imperfection, RandomShapes, superposed

HALF_WAVES = 4
"""Enough sines to describe a member's shape in any of the lowest modes."""
TAKING_PART = 0.1
"""A run takes part in a mode if it bows this share of the most that any does."""


def scaled_modes(modes: Modes, random: RandomShapes) -> list[Imperfection]:
    """Each mode at the mean absolute amplitude with which it occurs in a least-squares fit of `random`."""
    mesh, count, shapes = modes.mesh, len(modes.shapes), random.units
    names = [name for run in parts_of(mesh.frame).runs for name in run.pieces]
    root_weights = np.sqrt(mesh.tributary_lengths(names))[:, None]
    basis = (modes.shapes * root_weights).reshape(count, -1)
    fit = np.linalg.pinv(basis.T).reshape(modes.shapes.shape) * root_weights
    heights = mesh.points[:, 1] - mesh.points[root_weights[:, 0] > 0, 1].min()
    amplitudes = np.outer([shape.lean for shape in shapes], fit[:, :, 0] @ heights)
    for name in names:
        member, chain, cuts = mesh.frame.members[name], mesh.chains[name], np.array(mesh.divisions[name])
        dx, dy = mesh.frame.span(name)
        bows = np.array([shape.bows.get(name, ()) for shape in shapes])
        amplitudes += bows @ _sines(mesh, name, bows.shape[1]).T @ (fit[:, chain] @ (-dy, dx)).T
        # A shifted joint takes the chords of its members with it, and they share the joint's own weight.
        own_share = mesh.tributary_lengths([name])[chain] / root_weights[chain, 0] ** 2
        for joint, follows in ((member.start, 1 - cuts), (member.end, cuts)):
            if joint in shapes[0].offsets:
                shifts = np.array([shape.offsets[joint] for shape in shapes])
                amplitudes += shifts @ (follows * own_share @ fit[:, chain]).T
    scales = np.abs(random.draws @ amplitudes).mean(axis=0)
    return [_as_imperfection(mesh, scale * shape) for scale, shape in zip(scales, modes.shapes, strict=True)]


def bows_following(mesh: Mesh, displacements: Floats, size: float, runs: Sequence[Run]) -> Imperfection:
    """One half-wave in each of `runs`, on the side to which it deflects."""
    return _bowed_like(runs, _half_waves(mesh, displacements, runs), size)


def bows_buckling(modes: Modes, mesh: Mesh, displacements: Floats, size: float) -> Imperfection:
    """As `bows_following`, but a run that buckles takes the side of its lowest mode.

    A continuous strut is weakest when bowed to each side in turn, which it need not do under load.
    """
    runs = parts_of(mesh.frame).runs
    deflected = sides = _half_waves(mesh, displacements, runs)
    for shape in modes.shapes[::-1]:
        buckled = _half_waves(modes.mesh, shape, runs)
        takes_part = np.abs(buckled) > TAKING_PART * np.abs(buckled).max()
        sides = np.where(takes_part, math.copysign(1, buckled @ deflected) * buckled, sides)
    return _bowed_like(runs, sides, size)


def _bowed_like(runs: Sequence[Run], sides: Floats, size: float) -> Imperfection:
    return superposed(
        run.bowed([size if side >= 0 else -size]) for run, side in zip(runs, sides, strict=True)
    )


def _half_waves(mesh: Mesh, displacements: Floats, runs: Sequence[Run]) -> Floats:
    """How much of one half-wave to the left there is in the displacements of each run."""
    found = []
    for run in runs:
        stations = {
            start + cut * (end - start): node
            for name, (start, end) in run.pieces.items()
            for cut, node in zip(mesh.divisions[name], mesh.chains[name], strict=True)
        }
        cuts = np.array(sorted(stations))
        across = displacements[[stations[at] for at in cuts], :2] @ run.left
        off_chord = across - across[0] - cuts * (across[-1] - across[0])
        found.append(np.trapezoid(off_chord * np.sin(np.pi * cuts), cuts))
    return np.array(found)


def waves_following(mesh: Mesh, displacements: Floats, size: float, half_waves: int) -> Imperfection:
    """So many half-waves in every arch and chord, each `size` times its own length, the way it deflects."""
    shapes, signs = [], []
    for waves in parts_of(mesh.frame).waves.values():
        girder = [wave.bowed([0.0] * (half_waves - 1) + [size / half_waves]) for wave in waves]
        likeness = sum(_likeness(mesh, displacements, *pair) for pair in zip(waves, girder, strict=True))
        shapes += girder
        signs += [1.0 if likeness >= 0 else -1.0] * len(girder)
    return superposed(shapes, signs)


def _likeness(mesh: Mesh, displacements: Floats, wave: Wave, shape: Imperfection) -> float:
    distances = np.array(wave.line.distances)
    moved = displacements[[mesh.joints[joint] for joint in wave.line.joints], :2]
    off_chord = moved - moved[0] - np.outer(distances / distances[-1], moved[-1] - moved[0])
    offsets = np.array([shape.offsets.get(joint, (0.0, 0.0)) for joint in wave.line.joints])
    return float(np.trapezoid((off_chord * offsets).sum(axis=1), distances))


def straightened(imperfection: Imperfection, runs: Sequence[Run]) -> Imperfection:
    """`imperfection` with `runs` straight between their ends."""
    bows = {**imperfection.bows, **{name: () for run in runs for name in run.pieces}}
    return Imperfection(imperfection.lean, bows, kept_straight(runs, imperfection.offsets))


def straighter_than(frame: Frame, imperfection: Imperfection, size: float) -> list[Run]:
    """The runs whose bow stays below `size`. A piece's bow stands for one that is larger by its share."""
    return [
        run
        for run in parts_of(frame).runs
        if all(
            max(map(abs, imperfection.bows[name])) < size * abs(end - start)
            for name, (start, end) in run.pieces.items()
        )
    ]


def _sines(mesh: Mesh, name: str, count: int) -> Floats:
    return np.sin(np.pi * np.outer(mesh.divisions[name], np.arange(1, count + 1)))


def _as_imperfection(mesh: Mesh, shifts: Floats) -> Imperfection:
    bows = {}
    for name, chain in mesh.chains.items():
        dx, dy = mesh.frame.span(name)
        cuts = np.array(mesh.divisions[name])
        across = shifts[chain] @ (-dy, dx) / (dx**2 + dy**2)
        off_chord = across - across[0] - cuts * (across[-1] - across[0])
        integrand = 2 * off_chord[:, None] * _sines(mesh, name, HALF_WAVES)
        bows[name] = tuple(np.trapezoid(integrand, cuts, axis=0).tolist())
    offsets = {name: (float(shifts[node, 0]), float(shifts[node, 1])) for name, node in mesh.joints.items()}
    return Imperfection(bows=bows, offsets=offsets)
