"""OpenSees's materials, sections and integration rules, in metres. Each is defined once."""

from itertools import count
from types import ModuleType

import numpy as np

from framerel.frame.collapse.fibres import GAUSS, fibres
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.collapse.springs import TURNING, Spring
from framerel.frame.steel import prestrained
from framerel.frame.structure import Member

# The model is in metres, so that one norm weighs displacements and rotations alike.
METRE = 1000.0

HARDENING = 1e-6
"""Share of the section that never yields: a hinge keeps a stiffness, and gains under 0.1 % in strength."""
AXIAL_HARDENING = 1e-4
"""A further share, at the centroid. Without it the elements of a yielded bar share its strain at random, and
the iteration seldom converges. It adds 0.06 % to the bar's force for each 1 % of strain."""

PLAIN, HINGE_AT_START, HINGE_AT_END = range(3)
HINGE_STIFFENERS = {HINGE_AT_START: 2 / 3, HINGE_AT_END: 1 / 3}
"""A hinge element has one fibre section, for its mean strains. An elastic section, placed here for a hinge
at its start and at its end, makes it turn about that end. Two fibre sections would share one axial strain,
which stiffens a hinge under axial force, and once both had yielded the element would buckle as a link."""


class Materials:
    def __init__(self, ops: ModuleType, settings: AnalysisSettings) -> None:
        self._ops, self._settings, self._tags = ops, settings, count(1)
        self._sections: dict[tuple[object, ...], tuple[int, int]] = {}
        self._rules: dict[tuple[float, ...], int] = {}
        self._steels: dict[tuple[object, ...], int] = {}

    def sections(self, member: Member, stations: list[float], strut: bool) -> list[tuple[int, int]]:
        return [self._section(member.at(share), strut) for share in stations]

    def rule(self, sections: list[tuple[int, int]], kind: int) -> int:
        """The integration rule of an element with these first and last sections."""
        (first, elastic), (last, _) = sections[0], sections[-1]
        plain = (first, last, *GAUSS, 0.5, 0.5)
        rule = plain if kind == PLAIN else (first, elastic, 0.5, HINGE_STIFFENERS[kind], 1.0, 1.0)
        if rule not in self._rules:
            self._rules[rule] = next(self._tags)
            self._ops.beamIntegration("UserDefined", self._rules[rule], 2, *rule)
        return self._rules[rule]

    def spring(self, spring: Spring) -> int:
        joint, unit = spring.joint, 1 / METRE if spring.freedom == TURNING else METRE
        if joint.strength is None:
            return self._material("Elastic", joint.stiffness * unit)
        return self._material(
            "MultiLinear", *(joint.points(self._settings.refinement) * (1, unit)).ravel().tolist()
        )

    def _material(self, kind: str, *values: float) -> int:
        self._ops.uniaxialMaterial(kind, tag := next(self._tags), *values)
        return tag

    def _section(self, member: Member, strut: bool) -> tuple[int, int]:
        """The tags of the fibre section and of its elastic twin."""
        key = (member.section, member.fy, member.E, member.curve, member.residual_scale, strut)
        if key in self._sections:
            return self._sections[key]
        ops, refinement, modulus = self._ops, self._settings.refinement, member.E * METRE**2
        layout = fibres(
            member.section, member.residual_scale * self._settings.residual_stress, refinement, strut
        )
        steels = {
            residual: self._steel(member, residual) for residual in dict.fromkeys(layout.residual.tolist())
        }
        never_yields = self._material("Elastic", modulus)
        tag, twin = self._sections[key] = next(self._tags), next(self._tags)
        ops.section("Fiber", tag)
        y, area = layout.y / METRE, layout.area / METRE**2
        for at, size, residual in zip(y.tolist(), area.tolist(), layout.residual.tolist(), strict=True):
            ops.fiber(at, 0.0, size, steels[residual])
        gyration = float(np.sqrt(area @ y**2 / area.sum()))
        for side in (-1, 1):
            ops.fiber(side * gyration, 0.0, HARDENING / refinement * float(area.sum()) / 2, never_yields)
        ops.fiber(0.0, 0.0, AXIAL_HARDENING * float(area.sum()), never_yields)
        ops.section("Elastic", twin, modulus, 0.0, float(area @ y**2))
        return tag, twin

    def _steel(self, member: Member, residual: float) -> int:
        """`residual` is over fy."""
        if not member.curve.hardens:
            strain = member.fy / member.E
            return self._material("ElasticPP", member.E * METRE**2, strain, -strain, -residual * strain)
        if (key := (member.curve, member.fy, member.E, abs(residual))) not in self._steels:
            # MultiLinear goes wrong if it starts beyond its first point, for OpenSees commits each copy anew.
            points = prestrained(member.curve, member.fy, member.E, 1.001 * abs(residual) * member.fy)
            self._steels[key] = self._material("MultiLinear", *(points * (1, METRE**2)).ravel().tolist())
        return self._material("InitStrainMaterial", self._steels[key], residual * member.fy / member.E)
