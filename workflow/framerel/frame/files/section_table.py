"""Sections by name: rolled ones and pipes from the tables, and the others from the sizes in their names."""

import csv
import difflib
import re
from fnmatch import fnmatchcase
from functools import cache

from framerel.errors import InputError
from framerel.frame.files.units import converted
from framerel.frame.shapes import FlatBar, ISection, RectangularHollow, RoundBar, RoundHollow, Section, Solid
from framerel.inputs.measures import INCH
from framerel.inputs.text import quoted
from framerel.shipped import DATA

CORNER_RADIUS = 2.0
"""Outer corner radius of a rectangular hollow section over its wall thickness, unless it is given."""
HSS_DESIGN_WALL = 0.93
"""Design over nominal wall thickness of ASTM A500 tubes (AISC 360, B4.2)."""
LARGEST_HSS, THICKEST_HSS, THINNEST_METRIC_HSS = 48, 1.0, 1.5
"""The first two are in inches: a larger number is in mm."""
NEARLY_SOLID = 0.93
"""Two walls over the diameter. The bore is then under 0.5 % of the area, and within the wall's tolerance."""
NEAR = 0.1
"""A section is suggested only if the last number of its name is within this share of the one typed."""

SERIES = {
    **dict.fromkeys(("IPE", "HEA", "HEB", "HEM", "HD"), "European"),
    **{"HPM": "metric HP", "UKB": "British UB", "UKC": "British UC", "UB": "Australian", "UC": "Australian"},
    **{"W": "US", "WM": "metric W", "HP": "US", "PIPE": "US"},
}
_FIRST_SERIES = ("UB", "UC", "W", "IPE", "HEA", "HEB", "HEM")
_OTHER_SHAPES = re.compile(r"IPN|UPE|UPN|UAP|PFC|UBP|TFB|W[BCT]|M?C|[LMST]|HL")
SIZED_NAMES = (
    "H300x150x6.5x9, RHS200x100x8, SHS150x6, CHS168.3x6.3, HSS6x6x3/8, HSS6.625x0.280, ROD20 or FL100x10"
)

_SIZE = r"(?:\d{1,4}-)?\d{1,4}/[1-9]\d?|\d{1,4}(?:\.\d{0,6})?|\.\d{1,6}"
_SIZED = re.compile(rf"(RHS|SHS|CHS|HSS|H|ROD|FL)((?:{_SIZE})(?:X(?:{_SIZE})){{0,4}})")
_SPELLINGS = (
    (r"[\u00d7\u0425*]", "X"),
    (r"(?<=\d)[,_](?=\d)", "."),
    (r"(?<=\d)\s+(?=\d+/)", "-"),
    (r"\s+|(?<=[A-Z])[-_]|[-_](?=[A-Z])", ""),
    (r"^HE(\d+)([ABM])$", r"HE\2\1"),
    (r"UK([BC])", r"U\1"),
    (r"^(\d+X\d+)(U[BC])([\d.]+)$", r"\2\1X\3"),
    (r"^([\d.X]+)([RSC]HS|U[BC])$", r"\2\1"),
    (r"^(U[BC])(\d+)X([\d.]+)$", r"\2\1\3"),
    # Australian names end in the mass per metre, of which the table keeps the whole part.
    (r"^(\d+U[BC]\d+)\.\d$", r"\1"),
    (r"^(W\d{3,4})X\d{3}(X[\d.]+)$", r"\1\2"),
    (r"^((?:W|HD|HP)\d+X\d+)\.0$", r"\1"),
    (r"^(?:H[NMW]|BH|I)(?=[\d.]+(X[\d.]+){3})", "H"),
    (r"^(RD|RB|\u00d8|\u2300)(?=\d)", "ROD"),
    (r"^(FLAT|PL)(?=\d)", "FL"),
    (r"^(PIPE.*?X+)-?STRONG$", r"\1S"),
)


@cache
def _table() -> dict[str, tuple[str, Section]]:
    """By name, the series and the section."""
    table: dict[str, tuple[str, Section]] = {}
    for row in _rows("i_sections_mm.csv"):
        name = _standard(row["name"])
        d, b, tw, tf, r = (float(row[key]) for key in ("d", "b", "tw", "tf", "r"))
        table[name] = row["series"], ISection(name, d, b, b, tw, tf, tf, r)
    for row in _rows("pipes_mm.csv"):
        table[row["name"]] = (
            "PIPE",
            RoundHollow(row["name"], float(row["diameter"]), float(row["t"]), cold_formed=True),
        )
    return table


def _rows(file: str) -> list[dict[str, str]]:
    return list(csv.DictReader((DATA / file).read_text(encoding="utf-8").splitlines()))


@cache
def rolled_sections() -> dict[str, ISection]:
    return {name: section for name, (_, section) in _table().items() if isinstance(section, ISection)}


@cache
def section_named(name: str) -> Section:
    """The section of a name in any usual spelling, such as W14x68, HE 300 B, 460UB67.1 or SHS150x6."""
    standard = _standard(name)
    if standard in _table():
        return _table()[standard][1]
    if sized := _SIZED.fullmatch(standard):
        section = _sized(sized[1], sized[2].split("X"))
        check_proportions(section)
        return section
    # Some handbooks round the mass in a metric name, as in W310x39 for W310x38.7.
    rounded = [it for gap, it in _kin(standard) if gap <= 0.5 and series(it) in ("WM", "HD", "UKB", "UKC")]
    if len(rounded) == 1:
        return _table()[rounded[0]][1]
    raise InputError(f"unknown section {quoted(name)}; {_advice(standard)}")


def series(name: str) -> str:
    """That of a section in the tables; empty for any other."""
    return _table()[name][0] if name in _table() else ""


def matching(pattern: str, first_series: bool = False) -> list[Section]:
    """The tables' sections of a series, or those whose names match a pattern such as W12*.

    With `first_series`, W10* does not reach W100X19.3: a pattern looks further only if it must.
    """
    pattern = pattern.upper().replace(" ", "").replace("\u00d7", "X")
    found = [it for name, (kind, it) in _table().items() if kind == pattern or fnmatchcase(name, pattern)]
    return ([it for it in found if series(it.name) in _FIRST_SERIES] if first_series else []) or found


def round_section(name: str, diameter: float, wall: float, cold_formed: bool = False) -> Section:
    is_bar = NEARLY_SOLID * diameter < 2 * wall <= diameter
    return RoundBar(name, diameter) if is_bar else RoundHollow(name, diameter, wall, cold_formed)


def check_proportions(section: Section) -> None:
    """Refuses dimensions that do not make the shape."""
    if isinstance(section, Solid):
        if not min(section.h, section.width) > 0:
            raise InputError("a bar must be thicker than zero")
        return
    if isinstance(section, ISection):
        if not min(section.tw, section.tf1, section.tf2) > 0:
            raise InputError("every plate must be thicker than zero")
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


def _sized(kind: str, texts: list[str]) -> Section:
    sizes = [_size(text) for text in texts]
    if kind == "SHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    counts = {"H": (4, 5), "ROD": (1,), "FL": (2,), "CHS": (2,), "HSS": (2, 3)}.get(kind, (3,))
    if len(sizes) not in counts or (kind == "SHS" and sizes[0] != sizes[1]):
        raise InputError(f"{kind}{'x'.join(texts)} has the wrong sizes; write them as in {SIZED_NAMES}")
    if kind in ("RHS", "SHS"):
        kind = "SHS" if sizes[0] == sizes[1] else "RHS"
    name = kind + "x".join(f"{size:g}" for size in (sizes[1:] if kind == "SHS" else sizes))
    if kind == "H":
        h, b, tw, tf, *radius = sizes
        return ISection(name, h, b, b, tw, tf, tf, sum(radius))
    if kind in ("ROD", "FL"):
        if "/" in "".join(texts) or max(sizes) < 5:
            raise InputError(f"the sizes of {name} are in mm; give a bar in inches by its dimensions")
        return RoundBar(name, sizes[0]) if kind == "ROD" else FlatBar(name, sizes[0], sizes[1])
    unit, wall = (
        (INCH, INCH * HSS_DESIGN_WALL) if kind == "HSS" and _in_inches(name, texts, sizes) else (1.0, 1.0)
    )
    h, b, t = converted(sizes[0], unit), converted(sizes[1], unit), converted(sizes[-1], wall)
    if len(sizes) == 2:
        return round_section(name, h, t, cold_formed=kind == "HSS")
    return RectangularHollow(name, h, b, t, CORNER_RADIUS * t, cold_formed=kind == "HSS")


def _in_inches(name: str, texts: list[str], sizes: list[float]) -> bool:
    if max(sizes) > LARGEST_HSS or sizes[-1] >= THINNEST_METRIC_HSS:
        if "/" in "".join(texts):
            raise InputError(f"{name} mixes fractions of an inch with sizes that can only be in mm")
        return False
    if sizes[-1] > THICKEST_HSS and "/" not in texts[-1]:
        raise InputError(
            f"{name} may be in inches or in mm; write its wall as a fraction, or call it RHS or CHS"
        )
    return True


def _kin(name: str) -> list[tuple[float, str]]:
    """The names that differ from this one in their last number alone, and by how much."""
    split = re.compile(r"(.*?)(\d+(?:\.\d+)?)")
    if not (own := split.fullmatch(name)):
        return []
    others = filter(None, map(split.fullmatch, _table()))
    gaps = sorted((abs(float(it[2]) - float(own[2])), it[0]) for it in others if it[1] == own[1])
    return [(gap, other) for gap, other in gaps if gap <= NEAR * float(own[2])]


def _advice(name: str) -> str:
    near = [other for _, other in _kin(name)[:3]]
    if not near and not _OTHER_SHAPES.fullmatch(re.sub(r"[^A-WYZ]", "", name)):
        same_sizes = [it for it in _table() if re.findall(r"[\d.]+", it) == re.findall(r"[\d.]+", name)]
        near = difflib.get_close_matches(name, same_sizes, n=3, cutoff=0.8)
    if near:
        return f"the nearest in the table: {', '.join(near)}"
    return (
        f"the table has {', '.join(SERIES)} (see `framerel sections`). Name any other by its sizes, as in "
        f"{SIZED_NAMES}, or give {{d: , b: , tw: , tf: , r: }}"
    )
