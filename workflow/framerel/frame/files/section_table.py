"""Sections by name: rolled I-sections from the table, and hollow sections from the sizes in their names."""

import csv
import difflib
import math
import re
from functools import cache

from framerel.errors import InputError
from framerel.frame.files.units import INCH, converted
from framerel.frame.shapes import ISection, RectangularHollow, RoundHollow, Section
from framerel.inputs.text import quoted
from framerel.shipped import DATA

CORNER_RADIUS = 2.0
"""Outer corner radius of a rectangular hollow section over its wall thickness, unless it is given."""
HSS_DESIGN_WALL = 0.93
"""Design over nominal wall thickness of ASTM A500 tubes (AISC 360, B4.2)."""
LARGEST_HSS = 48
"""In inches; a larger size is a metric name."""

_SIZE = r"(?:\d{1,4}-)?\d{1,4}/[1-9]\d?|\d{1,4}(?:\.\d{0,6})?|\.\d{1,6}"
_HOLLOW = re.compile(rf"(RHS|SHS|CHS|HSS)((?:{_SIZE})(?:X(?:{_SIZE})){{1,2}})")
_SPELLINGS = (
    (r"[\u00d7\u0425*]", "X"),
    (r"(?<=\d)[,_](?=\d)", "."),
    (r"(?<=\d)\s+(?=\d+/)", "-"),
    (r"\s+|(?<=[A-Z])[-_]|[-_](?=[A-Z])", ""),
    (r"^HE(\d+)([ABM])$", r"HE\2\1"),
    (r"^(U[BC])(\d+)X([\d.]+)$", r"\2\1\3"),
    # Australian names end in the mass per metre, of which the table keeps the whole part.
    (r"^(\d+U[BC]\d+)\.\d$", r"\1"),
    (r"^(W\d+X\d+)\.0$", r"\1"),
    (r"^([\d.X]+)([RSC]HS)$", r"\2\1"),
)


@cache
def rolled_sections() -> dict[str, ISection]:
    text = (DATA / "i_sections_mm.csv").read_text(encoding="utf-8")
    sections = {}
    for row in csv.DictReader(text.splitlines()):
        name = _standard(row["name"])
        d, b, tw, tf, r = (float(row[key]) for key in ("d", "b", "tw", "tf", "r"))
        sections[name] = ISection(name, d, b, b, tw, tf, tf, r)
    return sections


@cache
def section_named(name: str) -> Section:
    """The section of a name in any usual spelling, such as W14x68, HE 300 B, 460UB67.1 or SHS150x6."""
    standard = _standard(name)
    if hollow := _HOLLOW.fullmatch(standard):
        return _hollow(hollow[1], hollow[2].split("X"))
    if standard in rolled_sections():
        return rolled_sections()[standard]
    raise InputError(f"unknown section {quoted(name)}; {_advice(standard)}")


def series(name: str) -> str:
    """The letters of a standard name: UB, UC, W, IPE, HEA, SHS and so on."""
    return re.sub(r"[^A-WYZ]", "", name)


def check_proportions(section: Section) -> None:
    """Refuses dimensions that do not make the shape."""
    if isinstance(section, ISection):
        if section.tf1 + section.tf2 + 2 * section.r >= section.h:
            raise InputError("the flanges and fillets leave no web: 2 tf + 2 r must be less than d")
        if section.tw + 2 * section.r > min(section.b1, section.b2):
            raise InputError("the web and fillets are wider than the flange: tw + 2 r must not exceed b")
        return
    width = min(section.h, section.b) if isinstance(section, RectangularHollow) else section.h
    if not 0 < 2 * section.t < width:
        raise InputError("the wall must be thicker than zero and thinner than half the section's width")
    if isinstance(section, RectangularHollow) and 2 * section.r > width:
        raise InputError("the corner radius exceeds half the section's width; give a smaller r")


def _standard(name: str) -> str:
    name = name.upper()
    for pattern, replacement in _SPELLINGS:
        name = re.sub(pattern, replacement, name)
    return name


def _size(text: str) -> float:
    whole, _, fraction = text.rpartition("-")
    top, _, bottom = fraction.partition("/")
    return float(whole or 0) + float(top) / float(bottom or 1)


def _hollow(kind: str, texts: list[str]) -> Section:
    sizes = [_size(text) for text in texts]
    if kind == "SHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    is_round = len(sizes) == 2
    if (kind != "HSS" and is_round != (kind == "CHS")) or (kind == "SHS" and sizes[0] != sizes[1]):
        raise InputError(f"{kind}{'x'.join(texts)} has the wrong sizes; {_advice(kind)}")
    if kind == "HSS" and max(sizes) > LARGEST_HSS:
        raise InputError(
            "HSS sizes are in inches; name a metric tube RHS, SHS or CHS, with its design wall in mm"
        )
    if kind in ("RHS", "SHS"):
        kind = "SHS" if sizes[0] == sizes[1] else "RHS"
    name = kind + "x".join(f"{size:g}" for size in (sizes[1:] if kind == "SHS" else sizes))
    unit, wall = (INCH, INCH * HSS_DESIGN_WALL) if kind == "HSS" else (1.0, 1.0)
    h, b, t = converted(sizes[0], unit), converted(sizes[1], unit), converted(sizes[-1], wall)
    section = RoundHollow(name, h, t) if is_round else RectangularHollow(name, h, b, t, CORNER_RADIUS * t)
    check_proportions(section)
    return section


def _advice(name: str) -> str:
    if re.search("[RSC]HS|HSS", name):
        return (
            "hollow sections are written RHS200x100x8, SHS150x6, CHS168.3x6.3, HSS6x6x3/8 or HSS6.625x0.280"
        )
    sizes = _numbers(name)
    kin = [other for other in rolled_sections() if series(other) == series(name)]
    if kin and len(sizes) == len(_numbers(kin[0])):
        near = sorted(kin, key=lambda other: _distance(sizes, _numbers(other)))[:3]
    else:
        near = difflib.get_close_matches(name, rolled_sections(), n=3, cutoff=0.5)
    if near:
        return f"the nearest in the table: {', '.join(near)}"
    return "the table has UB, UC, W, IPE, HEA, HEB and HEM; give any other as {d: , b: , tw: , tf: , r: }"


def _numbers(name: str) -> list[float]:
    return [float(text) for text in re.findall(r"[0-9]+(?:\.[0-9]+)?", name)]


def _distance(first: list[float], second: list[float]) -> float:
    """A wrong depth counts for more than a wrong mass."""
    gaps = [abs(math.log((a + 1) / (b + 1))) for a, b in zip(first, second, strict=True)]
    return 3 * gaps[0] + sum(gaps)
