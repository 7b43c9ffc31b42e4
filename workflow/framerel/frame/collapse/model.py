"""The OpenSees model of a meshed frame. OpenSees holds one model per process: the one built last."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from framerel.arrays import Floats
from framerel.frame.collapse import opensees
from framerel.frame.collapse.fibres import GAUSS, Fibres, fibres
from framerel.frame.collapse.mesh import Mesh
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.structure import Member

# The model is in metres, so that one norm weighs displacements and rotations alike.
METRE = 1000.0
TO_METRES = np.array([1 / METRE, 1 / METRE, 1.0])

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

SHORT_ELEMENT = 0.07

FIRST_ORDER = 1e12
"""With gamma and beta both this large, Newmark's method is the backward Euler method with no inertia."""


@dataclass(frozen=True)
class Strategy:
    step_scale: float
    iterations: int
    bisections: int
    """At most this many per line search."""


class Model:
    """Finds stable equilibria only: its solver refuses a tangent stiffness that is not positive definite."""

    def __init__(self, mesh: Mesh, settings: AnalysisSettings, strategy: Strategy) -> None:
        self.mesh = mesh
        self._strategy = strategy
        # A finer mesh has more and smaller nodal loads, which must not make its iteration stricter.
        self._unbalance_scale = settings.refinement**1.5
        self._ops = opensees.load()
        self._sections: dict[str, list[tuple[int, int]]] = {}
        """Per member, each element's tag and the number of its last fibre section."""
        self._patterns = self._materials = 0
        self.drag = np.outer(mesh.tributary_lengths(mesh.chains) / METRE, (1.0, 1.0, 0.01))
        """Per degree of freedom, the viscous force on a unit movement at unit damping."""
        self._ops.wipe()
        self._ops.model("basic", "-ndm", 2, "-ndf", 3)
        self._add_nodes()
        self._add_members(settings)
        self._set_solver(viscous=False)

    def add_loads(self, loads: Floats) -> None:
        """Hold the loads applied so far, and let the load factor act on these."""
        ops = self._ops
        ops.loadConst("-time", 0.0)
        self._patterns += 1
        ops.timeSeries("Linear", self._patterns)
        ops.pattern("Plain", self._patterns, self._patterns)
        for tag, load in enumerate((loads / METRE / TO_METRES).tolist(), start=1):
            if any(load):
                ops.load(tag, *load)

    def advance(
        self, load_factor: float, tolerance: float, unbalance: float, damping: float = 0.0
    ) -> Floats | None:
        """Displacements in equilibrium with the load and the drag, or None with the model left as it was.

        Both tolerances are needed: a line search can make the correction small far from equilibrium,
        and only a small correction shows that the state reached has had its stability checked.
        """
        ops = self._ops
        if bool(damping) != self._viscous:
            self._set_solver(viscous=bool(damping))
        if damping:
            ops.rayleigh(damping, 0.0, 0.0, 0.0)
        ops.test(
            "NormDispAndUnbalance",
            tolerance,
            self._unbalance_scale * unbalance,
            self._strategy.iterations,
            0,
            0,
        )
        ops.setTime(load_factor - 1.0)
        if (ops.analyze(1, 1.0) if damping else ops.analyze(1)) != 0:
            return None
        displacements = np.array([ops.nodeDisp(tag) for tag in range(1, len(self.mesh.points) + 1)])
        return displacements if np.isfinite(displacements).all() else None

    def strains(self) -> dict[str, Floats]:
        """Per member, axial strain and curvature (1/mm) at the two sections of each element."""
        read = self._ops.sectionDeformation
        return {
            name: np.array([(read(tag, 1), read(tag, last)) for tag, last in tags]) * (1.0, 1 / METRE)
            for name, tags in self._sections.items()
        }

    def _add_nodes(self) -> None:
        ops, mesh = self._ops, self.mesh
        rows = zip((mesh.points / METRE).tolist(), self.drag.tolist(), strict=True)
        for tag, (point, drag) in enumerate(rows, start=1):
            ops.node(tag, *point, "-mass", *drag)
        for node in np.flatnonzero(mesh.restrained.any(axis=1)).tolist():
            ops.fix(node + 1, *mesh.restrained[node].astype(int).tolist())
        for joint, end in mesh.pins:
            ops.equalDOF(joint + 1, end + 1, 1, 2)

    def _add_members(self, settings: AnalysisSettings) -> None:
        ops, mesh = self._ops, self.mesh
        ops.geomTransf("Corotational", 1)
        rules: dict[tuple[object, ...], int] = {}
        tag = 0
        for name, member in mesh.frame.members.items():
            strut = name in mesh.struts
            key = (member.section, member.fy, member.E, member.residual_scale, strut)
            if key not in rules:
                rules[key] = 3 * len(rules) + 1
                residual = member.residual_scale * settings.residual_stress
                layout = fibres(member.section, residual, settings.refinement, strut)
                self._add_section(rules[key], member, layout, HARDENING / settings.refinement)
            kinds = [PLAIN] * (len(mesh.chains[name]) - 1)
            at_start, at_end = mesh.hinges(name)
            kinds[0], kinds[-1] = HINGE_AT_START * at_start, HINGE_AT_END * at_end
            self._sections[name] = []
            shares = np.diff(mesh.divisions[name]).tolist()
            for (a, b), share, kind in zip(pairwise(mesh.chains[name]), shares, kinds, strict=True):
                tag += 1
                # The NL element also bends under its own axial force, and takes half as long again.
                bows = strut and kind == PLAIN and share > SHORT_ELEMENT
                ops.element(
                    "dispBeamColumnNL" if bows else "dispBeamColumn", tag, a + 1, b + 1, 1, rules[key] + kind
                )
                self._sections[name].append((tag, 2 if kind == PLAIN else 1))

    def _add_section(self, tag: int, member: Member, layout: Fibres, hardening: float) -> None:
        """Define a section and, from `tag` on, the integration rules of a plain element and two hinges."""
        ops = self._ops
        modulus, strain = member.E * METRE**2, member.fy / member.E
        materials: dict[float, int] = {}
        for residual in dict.fromkeys(layout.residual.tolist()):
            materials[residual] = self._materials = self._materials + 1
            ops.uniaxialMaterial("ElasticPP", self._materials, modulus, strain, -strain, -residual * strain)
        self._materials += 1
        ops.uniaxialMaterial("Elastic", self._materials, modulus)
        ops.section("Fiber", tag)
        y, area = layout.y / METRE, layout.area / METRE**2
        for at, size, residual in zip(y.tolist(), area.tolist(), layout.residual.tolist(), strict=True):
            ops.fiber(at, 0.0, size, materials[residual])
        gyration = float(np.sqrt(area @ y**2 / area.sum()))
        for side in (-1, 1):
            ops.fiber(side * gyration, 0.0, hardening * float(area.sum()) / 2, self._materials)
        ops.fiber(0.0, 0.0, AXIAL_HARDENING * float(area.sum()), self._materials)
        ops.section("Elastic", tag + 1, modulus, 0.0, float(area @ y**2))
        ops.beamIntegration("UserDefined", tag, 2, tag, tag, *GAUSS, 0.5, 0.5)
        for kind, at in HINGE_STIFFENERS.items():
            ops.beamIntegration("UserDefined", tag + kind, 2, tag, tag + 1, 0.5, at, 1.0, 1.0)

    def _set_solver(self, viscous: bool) -> None:
        """A static analysis is the same as a viscous one with no damping, and a fifth faster."""
        ops, self._viscous = self._ops, viscous
        ops.wipeAnalysis()
        ops.system("BandSPD")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormDispIncr", 0.0, 1)
        search = ("-type", "Bisection", "-maxIter", self._strategy.bisections, "-maxEta", 1.0, "-pFlag", 1)
        ops.algorithm("NewtonLineSearch", *search)
        ops.integrator(*(("Newmark", FIRST_ORDER, FIRST_ORDER) if viscous else ("LoadControl", 1.0)))
        ops.analysis("Transient" if viscous else "Static")
