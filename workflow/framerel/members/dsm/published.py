"""The figures of Bauer (2016) beside the computed ones."""

import re
from functools import partial
from math import hypot

from scipy.optimize import brentq

from framerel.members.dsm import targets
from framerel.members.dsm.channel import Channel
from framerel.members.dsm.direct_strength import ELASTIC_COLUMN_SLENDERNESS
from framerel.members.dsm.member import Member
from framerel.members.dsm.minima import follow_minimum
from framerel.members.dsm.modes import MEMBER_KINDS, MODES, MemberKind
from framerel.members.dsm.reliability import VARIABLES, Reliability
from framerel.members.dsm.settings import DsmSettings
from framerel.members.dsm.thesis import THESIS
from framerel.members.dsm.thin_walled import section_properties
from framerel.members.study import compared
from framerel.probability.form import FormResult
from framerel.validation import Comparison

_SECOND_SOURCE = re.compile(r" \[.*\]$")


def thesis_comparisons(settings: DsmSettings) -> list[Comparison]:
    """Empty unless the thesis's section was run with its statistics, under any name, lengths or targets."""
    thesis = DsmSettings()
    (channel,) = thesis.sections.values()
    free = {"sections", "targets", "calibration_length"}
    if settings.model_dump(exclude=free) != thesis.model_dump(exclude=free):
        return []
    if _identity(channel) not in map(_identity, settings.sections.values()):
        return []
    computed = {"AISI load CoV": targets.aisi_load_cov()}
    for kind in MEMBER_KINDS:
        reliability = Reliability(Member(channel, kind, thesis.thickness_cov), thesis)
        figures = _buckling(reliability) | _indices(reliability) | _targets(reliability)
        computed |= {f"{kind} {quantity}": value for quantity, value in figures.items()}
    published = THESIS["published"]
    return compared("dsm", published, {key: computed[_SECOND_SOURCE.sub("", key)] for key in published})


def _identity(channel: Channel) -> dict[str, object]:
    return channel.model_dump(exclude={"lengths"}) | {"G": channel.shear_modulus}


def _governing(reliability: Reliability, length: float) -> FormResult:
    return min(reliability.as_designed(length, reliability.phi), key=lambda result: float(result.beta))


def _buckling(reliability: Reliability) -> dict[str, float]:
    member = reliability.member
    channel, signature = member.channel, member.signature
    figures = {f"{mode} half-wavelength (mm)": each.half_wavelength for mode, each in member.critical.items()}
    shares = signature.participation(member.critical["local"].half_wavelength, sharp=False)
    figures["local minimum, distortional share with round corners"] = shares["distortional"]
    thickness = float(_governing(reliability, 1000).x[VARIABLES.index("thickness")])
    curve = partial(signature.model.stress, thickness=thickness)
    if moved := follow_minimum(curve, member.critical["distortional"].half_wavelength):
        figures["distortional half-wavelength at the 1 m design point (mm)"] = moved.half_wavelength
    span = min(channel.lengths), max(channel.lengths)
    for change in member.transitions(*span):
        figures[f"length from {change.shorter} to {change.longer} (m)"] = change.length / 1000
    if member.kind == "column":
        squash = section_properties(signature.model.nodes, channel.thickness).area * channel.fy
        load = squash / ELASTIC_COLUMN_SLENDERNESS**2
        length = brentq(lambda length: member.global_buckling(channel.thickness, length) - load, *span)
        figures["length at which global buckling turns elastic (m)"] = length / 1000
    return figures


def _indices(reliability: Reliability) -> dict[str, float]:
    member, figures = reliability.member, {}
    lognormal = Reliability(member, _with_lognormal_model(reliability.settings, member.kind))
    for variant, suffix in ((reliability, ""), (lognormal, ", lognormal model factor")):
        result = _governing(variant, 1000)
        figures[f"beta at 1 m{suffix}"] = float(result.beta)
        for name, alpha in zip(VARIABLES, result.alpha, strict=True):
            figures[f"alpha {name} at 1 m{suffix}"] = float(alpha)
    for length in (100, 1500, 2300):
        place, design = f"at {length / 1000:g} m", reliability.phi * member.nominal(length).min()
        figures[f"beta {place}"] = float(_governing(reliability, length).beta)
        figures[f"mean over design resistance {place}"] = float(reliability.mean_capacity(length) / design)
    return figures


def _with_lognormal_model(settings: DsmSettings, kind: MemberKind) -> DsmSettings:
    data = settings.model_dump()
    data[kind]["model_factor"]["distribution"] = "lognormal"
    return DsmSettings(**data)


def _targets(reliability: Reliability) -> dict[str, float]:
    member, settings = reliability.member, reliability.settings
    aisi_cov = targets.aisi_resistance_cov(member.kind)
    alpha_r, alpha_e = targets.separation_factors(aisi_cov, targets.aisi_load_cov())
    figures = {"AISI resistance CoV": aisi_cov, "AISI alpha_R": alpha_r, "AISI alpha_E": alpha_e}
    own_cov = hypot(*(variable.cov for variable in reliability.variables("global")))
    for load, cov in (("dead load", THESIS["aisi"]["dead"]["cov"]), ("wind", THESIS["wind"]["cov"])):
        figures[f"alpha_R under {load} alone"] = targets.separation_factors(own_cov, cov)[0]
    length = settings.calibration_length
    for name, target in settings.targets.items():
        beta = figures[f"target, {name}"] = targets.resistance_target(target, member.kind)
        allowed = min(float(reliability.allowed_resistance(mode, length, beta)) for mode in MODES)
        figures[f"phi at {length / 1000:g} m, {name}"] = allowed / member.nominal(length).min()
    return figures
