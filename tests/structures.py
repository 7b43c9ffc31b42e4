"""Small frames with known answers, and ways to redraw a frame that must not change its strength."""

import tempfile
from dataclasses import replace
from pathlib import Path

from checkout import REPOSITORY
from framerel.frame.collapse.nominal import analyze_nominal
from framerel.frame.collapse.settings import AnalysisSettings
from framerel.frame.files.reading import load_frame
from framerel.frame.loads import LoadCase
from framerel.frame.shapes import ISection
from framerel.frame.structure import FixedImperfection, Frame, Member

FIXED, PINNED, ROLLER, GUIDED = (
    (True, True, True),
    (True, True, False),
    (False, True, False),
    (True, False, False),
)
BOTH = (True, True)
FY, E = 300.0, 200_000.0
PLATES = ISection("plates", h=300, b1=300, b2=300, tw=10, tf1=16, tf2=16)
PLASTIC_MOMENT = FY * (300 * 16 * 284 + 10 * 268**2 / 4)


def member(start, end, section=PLATES, pinned=(False, False), modulus=E):
    return Member(start, end, section, FY, modulus, pinned)


def loaded(nodes, supports, members, line=None, point=None, sway=0.0, bow=0.0):
    case = LoadCase(line or {}, point or {})
    return Frame(nodes, supports, members, {"dead": case}, FixedImperfection(sway, bow))


def column(length, section=PLATES, bow=0.0):
    """Pin-ended, under 1 N."""
    members = {"C": member("A", "B", section)}
    return loaded(
        {"A": (0, 0), "B": (0, length)}, {"A": PINNED, "B": GUIDED}, members, point={"B": (0, -1, 0)}, bow=bow
    )


def shipped(name):
    return load_frame(REPOSITORY / "frames" / f"{name}.yaml")


def collapse(frame, **settings):
    return analyze_nominal(frame, AnalysisSettings(**settings)).collapse


def mirrored(frame):
    loads = {
        name: replace(case, nodes={node: (-fx, fy, -m) for node, (fx, fy, m) in case.nodes.items()})
        for name, case in frame.loads.items()
    }
    fixed = frame.imperfection and replace(frame.imperfection, sway=-frame.imperfection.sway)
    nodes = {name: (-x, y) for name, (x, y) in frame.nodes.items()}
    return replace(frame, nodes=nodes, loads=loads, imperfection=fixed)


def relisted(frame):
    """Nodes and members in the opposite order, and every other member drawn backwards."""
    members = {
        name: replace(it, start=it.end, end=it.start, pinned=it.pinned[::-1]) if index % 2 else it
        for index, (name, it) in enumerate(reversed(frame.members.items()))
    }
    return replace(frame, nodes=dict(reversed(frame.nodes.items())), members=members)


def typed(text, steel="{fy: 300, E: 200000}"):
    """A frame from the text of a file in m, kN and MPa."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "frame.yaml")
        file.write_text(f"units: {{length: m, force: kN, stress: MPa}}\nsteel: {steel}\n{text}", "utf-8")
        return load_frame(file)


def beam(
    loads,
    supports="{A: pinned, B: roller}",
    member="",
    section="{d: 0.3, b: 0.3, tw: 0.01, tf: 0.016}",
    end="[6, 0]",
    **steel,
):
    """From A to B, by default 6 m of `PLATES`. `loads` is the whole block, and may be followed by others."""
    members = f"{{M: {{nodes: [A, B], section: {section}, {member}}}}}"
    return typed(
        f"nodes: {{A: [0, 0], B: {end}}}\nsupports: {supports}\nmembers: {members}\nloads: {loads}", **steel
    )


def case(name):
    return load_frame(REPOSITORY / "tests" / "data" / "frames" / f"{name}.yaml")


def split(frame, name, at, joint="S"):
    whole, (dx, dy) = frame.members[name], frame.span(name)
    x, y = frame.nodes[whole.start]
    pieces = {
        name: replace(whole, end=joint, pinned=(whole.pinned[0], False)),
        name + joint: replace(whole, start=joint, pinned=(False, whole.pinned[1])),
    }
    loads = {
        key: replace(
            it, members=it.members | (dict.fromkeys(pieces, it.members[name]) if name in it.members else {})
        )
        for key, it in frame.loads.items()
    }
    nodes = frame.nodes | {joint: (x + at * dx, y + at * dy)}
    return replace(frame, nodes=nodes, members=frame.members | pieces, loads=loads)


def bars(nodes, names, section=PLATES, pinned=(False, False)):
    """Members named by their two one-letter nodes."""
    assert set("".join(names.split())) <= set(nodes)
    return {ends: member(*ends, section, pinned) for ends in names.split()}
