"""Frames of different kinds, as frame.json holds them, in N and mm."""

from framerel.frame.loads import LoadCase
from framerel.frame.shapes import ISection
from framerel.frame.stored import to_plain
from framerel.frame.structure import Frame, Member

FIXED, PINNED, ROLLER = (True, True, True), (True, True, False), (False, True, False)


def member(start, end, section, pinned=False):
    return Member(start, end, ISection(section, 300, 150, 150, 7, 10, 10), 320, 2e5, (pinned, pinned))


def regular(bays=1, storeys=1, wind=0.0, beam="460UB74"):
    nodes = {f"{i}.{j}": (8000.0 * i, 4000.0 * j) for i in range(bays + 1) for j in range(storeys + 1)}
    columns = {
        f"C{i}.{j}": member(f"{i}.{j}", f"{i}.{j + 1}", f"W14X{300 - 30 * (j // 4) + 9 * (0 < i < bays)}")
        for i in range(bays + 1)
        for j in range(storeys)
    }
    beams = {
        f"B{i}.{j}": member(f"{i}.{j}", f"{i + 1}.{j}", beam)
        for i in range(bays)
        for j in range(1, storeys + 1)
    }
    loads = {"dead": LoadCase(dict.fromkeys(beams, 25.0)), "live": LoadCase(dict.fromkeys(beams, 12.5))}
    if wind:
        loads["wind"] = LoadCase(nodes={f"0.{j}": (wind * (10 + j), 0, 0) for j in range(1, storeys + 1)})
    return to_plain(Frame(nodes, {f"{i}.0": FIXED for i in range(bays + 1)}, columns | beams, loads))


def pitched(rafter="IPE400"):
    nodes = {"A": (0, 0), "B": (0, 6000), "C": (9000, 8500), "D": (18000, 6000), "E": (18000, 0)}
    members = {
        "C1": member("A", "B", "IPE450"),
        "R1": member("B", "C", rafter),
        "R2": member("D", "C", rafter),
        "C2": member("D", "E", "IPE450"),
    }
    dead = LoadCase({"R1": 5, "R2": 5, "C1": 1}, {"B": (35e3, -2800e3, 0), "D": (0, 0, -40e6)})
    return to_plain(Frame(nodes, {"A": PINNED, "E": PINNED}, members, {"dead": dead}))


def truss(panels=8):
    nodes = {f"L{i}": (3000 * i, 0) for i in range(panels + 1)}
    nodes |= {f"U{i}": (3000 * i + 1500, 2200) for i in range(panels)}
    bars = [(f"L{i}", f"L{i + 1}", "SHS150X150X6") for i in range(panels)]
    bars += [(f"U{i}", f"U{i + 1}", "SHS200X200X8") for i in range(panels - 1)]
    bars += [(f"L{i + side}", f"U{i}", "CHS114.3X5") for i in range(panels) for side in (0, 1)]
    members = {f"M{i}": member(*bar, pinned=True) for i, bar in enumerate(bars)}
    loads = {
        "dead": LoadCase(nodes={f"U{i}": (0, -20e3, 0) for i in range(panels)}),
        "live": LoadCase(nodes={f"L{i}": (0, -30e3, 0) for i in range(1, panels)}),
    }
    return to_plain(Frame(nodes, {"L0": PINNED, f"L{panels}": ROLLER}, members, loads))


def column():
    loads = {"dead": LoadCase(nodes={"B": (0, -900e3, 0)})}
    supports = {"A": PINNED, "B": (True, False, False)}
    return to_plain(Frame({"A": (0, 0), "B": (0, 5000)}, supports, {"C": member("A", "B", "200UC59")}, loads))
