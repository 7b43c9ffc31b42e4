"""What an analysis reports. Plain values, so that `dataclasses.asdict` gives JSON."""

from dataclasses import dataclass, field
from typing import Any, Literal

Termination = Literal["peak", "drift", "deflection", "failed"]


@dataclass(frozen=True)
class Collapse:
    """The end of one analysis."""

    load_factor: float
    """On the growing loads; NaN if the analysis failed, 0 if the held loads alone collapse the frame."""
    termination: Termination
    failure_mode: str
    attempts: int = 1
    """How many strategies it took, each more careful than the last."""
    message: str = ""
    """Why it failed, or what else to know about it."""
    limit: str = ""
    """Which storey or span gave way, and how."""
    with_hanging: float | None = None
    """The load factor that membrane action would give, if that is notably higher and was not counted."""


@dataclass(frozen=True)
class MemberAtCollapse:
    """Points along a member in mm, and the yielded share of the section between each two."""

    x: list[float]
    y: list[float]
    dx: list[float]
    dy: list[float]
    yielded: list[float]


@dataclass(frozen=True)
class Nominal:
    """The analysis of the nominal frame, with what figures and sample analyses need from it."""

    collapse: Collapse
    buckling_factor: float | None
    """The lowest elastic critical load factor; None if nothing is in compression."""
    imperfection: str
    """Which nominal imperfection was used, in words."""
    path_load_factor: list[float]
    path_displacement: list[float]
    """In mm."""
    path_label: str
    """Which displacement the path shows."""
    members: dict[str, MemberAtCollapse]
    plan: dict[str, Any] = field(default_factory=dict)
    """The mesh and the load that analyses of this frame's samples start from."""
    shape: dict[str, Any] = field(default_factory=dict)
    loading: dict[str, Any] = field(default_factory=dict)
    """The imperfection and the loads that gave this collapse."""
    finer_load_factor: float | None = None
    """That of the same frame and shape on a finer mesh with shorter steps, if that reached a verdict."""
