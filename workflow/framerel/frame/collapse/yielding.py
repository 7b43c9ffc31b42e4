"""How much of each section has yielded, and the failure mode that this amounts to."""

from collections.abc import Mapping

import numpy as np

from framerel.arrays import Floats
from framerel.frame.collapse.fibres import fibres
from framerel.frame.collapse.mesh import Mesh
from framerel.frame.parts.account import parts_of
from framerel.frame.structure import Frame, Member

FULLY_YIELDED = 0.75
BARELY_YIELDED = 0.2
"""A frame whose sections all stay at or below this share has failed by instability."""
BUCKLING = 0.7
"""A brace may be buckling once an outer fibre has shortened by this share of the yield strain."""
PREFIXES = {"beam": "B", "column": "C", "brace": "Br"}
RESOLUTION = 4
"""Shares are counted on fibres this much finer than those of the analysis."""
NEUTRAL_AXES = np.linspace(-0.5, 0.5, 33)
"""As shares of the depth. Each gives a tangent to the interaction of axial force and moment."""


def tangents_of(member: Member) -> Floats:
    """Rows (a, b): the section carries any N and M, in kN and m, that keep every a N + b M below 1."""
    layout = fibres(member.section, 0.0, 8)
    axes = NEUTRAL_AXES * member.section.h / 1000
    capacities = np.abs(layout.y / 1000 - axes[:, None]) @ layout.area * member.fy / 1000
    one_way = np.column_stack([axes, np.ones_like(axes)]) / capacities[:, None]
    return np.concatenate([one_way, -one_way])


def a_brace_buckles(mesh: Mesh, strains: Mapping[str, Floats]) -> bool:
    for name in parts_of(mesh.frame).diagonals.intersection(mesh.struts):
        member = mesh.frame.members[name]
        shortening = np.abs(strains[name][..., 1]) * member.section.h / 2 - strains[name][..., 0]
        if shortening.max() > BUCKLING * member.fy / member.E:
            return True
    return False


def section_forces(member: Member, strains: Floats, residual_stress: float) -> Floats:
    """Tension and sagging moment in N and mm for each row of strains, if no fibre has unloaded."""
    layout = fibres(member.section, member.residual_scale * residual_stress, 1)
    strain = strains[..., :1] - strains[..., 1:] * layout.y
    stress = member.fy * np.clip(strain * (member.E / member.fy) + layout.residual, -1, 1)
    return np.stack([stress @ layout.area, -stress @ (layout.area * layout.y)], axis=-1)


def yielded_shares(frame: Frame, strains: Mapping[str, Floats], residual_stress: float) -> dict[str, Floats]:
    """Per member and element, the yielded share of the area of its more yielded section."""
    shares = {}
    for name, member in frame.members.items():
        layout = fibres(member.section, member.residual_scale * residual_stress, RESOLUTION)
        strain = strains[name][..., :1] - strains[name][..., 1:] * layout.y
        yielded = np.abs(strain * (member.E / member.fy) + layout.residual) >= 1
        shares[name] = (yielded @ layout.area).max(axis=1) / layout.area.sum()
    return shares


def failure_mode(frame: Frame, shares: Mapping[str, Floats], unstable: bool) -> str:
    """Such as BFY-CPY: beams fully and columns partially yielded. `unstable`: it peaked or swayed away."""
    worst = dict.fromkeys(PREFIXES, 0.0)
    for name, role in parts_of(frame).roles.items():
        worst[role] = max(worst[role], float(shares[name].max()))
    if unstable and max(worst.values()) <= BARELY_YIELDED:
        return "instability"
    labels = [
        PREFIXES[role] + ("FY" if share > FULLY_YIELDED else "PY")
        for role, share in worst.items()
        if share > 0
    ]
    return "-".join(labels) or "elastic"
