"""Frames that span: trusses, arches and continuous beams."""

import math
from itertools import accumulate, pairwise

from generator.sketch import Point, Sketch


def truss(s: Sketch) -> None:
    """Pratt or Warren, parallel or pitched, pinned or welded, on supports or on columns."""
    panels, panel, load = s.rng.choice((2, 2, 2, 4, 4, 4, 6)), s.between(1.8, 3.5), s.between(8, 40)
    span, warren = panels * panel, s.chance(0.4)
    depth, pitch = span / s.between(6, 12), s.between(0.03, 0.2) * s.chance(0.4)
    force = load * panels * span / 8 / depth
    chords, webs = s.rng.choice((("both", "both"), ("none", "both"), ("none", "none")))
    stations = [0, *(i + 0.5 for i in range(panels)), panels] if warren else range(panels + 1)
    top = [(at * panel, depth + pitch * panel * min(at, panels - at)) for at in stations]
    bottom = [(i * panel, 0.0) for i in range(panels + 1)]
    height, web = s.between(4, 7) * s.chance(0.3), s.tube(0.6 * force, math.hypot(panel, depth))
    if warren and not height:
        top = top[1:-1]
    s.polyline(top, s.tube(force, panel), chords)
    # A large truss whose tie yields takes minutes on the finest mesh, so mostly the small ones get to that.
    s.polyline(bottom, s.tube(force * s.between(0.8, 1.5) * (1 if panels == 2 else 1.7)), chords)
    if warren:
        links = [
            (point, bottom[int(point[0] / panel) + side])
            for point in top
            for side in (0, 1)
            if 0 < point[0] < span
        ]
    else:
        links = [(top[i], bottom[i]) for i in range(bool(height), panels + 1 - bool(height))]
        links += [
            (top[i], bottom[i + 1]) if i < panels / 2 else (top[i + 1], bottom[i]) for i in range(panels)
        ]
    for ends in links:
        s.member(*ends, web, webs)
    for point in top:
        s.force(point, down=load)
    if not height:
        s.support(bottom[0], "pinned")
        s.support(bottom[-1], "roller")
        return
    column, base = s.column(load * panels / 2, 8 * height, 2 * height), s.rng.choice(("fixed", "pinned"))
    for x in (0, span):
        s.support((x, -height), base)
        s.polyline([(x, -height), (x, 0), (x, depth)], column)
    if s.chance(0.5):
        s.force((0, depth), right=s.between(3, 15), case="wind")


def arch(s: Sketch) -> None:
    """Parabolic or circular; fixed, two- or three-hinged or tied; from nearly flat to half a circle."""
    span, count, load = s.between(10, 40), s.rng.choice((4, 4, 6, 6, 8, 10)), s.between(5, 25)
    ends, circular = s.rng.choice(("pinned", "pinned", "fixed", "three-hinged", "tied")), s.chance(0.4)
    rise = span * (s.between(0.01, 0.04) if s.chance(0.15) else s.between(0.08, 0.5 if circular else 0.3))
    points = [_on_arch(span, rise, i / count, circular) for i in range(count + 1)]
    thrust, one_sided, decked = load * span**2 / 8 / rise, s.between(0.2, 1) * s.chance(0.5), s.chance(0.5)
    section = s.column(thrust, load * span**2 * (0.003 + one_sided / 100), span / 2)
    hangers = ends == "tied" and decked and count <= 6 and rise > span / 10
    for i, (start, end) in enumerate(pairwise(points), 1):
        pinned = "end" if ends == "three-hinged" and i == count // 2 else "none"
        s.member(start, end, section, pinned, 0.0 if decked else load)
    for x, y in points[1:-1]:
        if weight := (decked + one_sided * (x < span / 2)) * load * span / count:
            s.force((x, 0 if hangers else y), down=weight)
        if hangers:
            s.member((x, 0), (x, y), s.tube(2 * load * span / count), "both")
    if hangers:
        s.polyline([(x, 0) for x, _ in points], s.column(thrust, load * span**2 / 200, 0))
    elif ends == "tied":
        s.member(points[0], points[-1], s.tube(thrust), "both")
    s.support(points[0], "fixed" if ends == "fixed" else "pinned")
    s.support(points[-1], {"fixed": "fixed", "tied": "roller"}.get(ends, "pinned"))


def _on_arch(span: float, rise: float, at: float, circular: bool) -> Point:
    if not circular:
        return at * span, 4 * rise * at * (1 - at)
    radius = (span**2 / 4 + rise**2) / 2 / rise
    angle = (2 * at - 1) * math.asin(min(span / 2 / radius, 1.0))
    return span / 2 + radius * math.sin(angle), radius * (math.cos(angle) - 1) + rise


def continuous_beam(s: Sketch) -> None:
    """On pins, which let it hang, or on rollers; level or sloping; perhaps with an overhang."""
    xs = list(accumulate((s.between(4, 12) for _ in range(s.rng.choice((1, 2, 2, 3, 4)))), initial=0.0))
    load, slope, others = (
        s.between(8, 50),
        s.between(0, 0.3) * s.chance(0.2),
        s.rng.choice(("pinned", "roller")),
    )
    beam = s.beam(load * max(b - a for a, b in pairwise(xs)) ** 2 / 10)
    for x in xs:
        s.support((x, slope * x), others if x else s.rng.choice(("pinned", "fixed")))
    for left, right in pairwise(xs):
        inner = [left + s.between(0.25, 0.75) * (right - left)] if s.chance(0.3) else []
        s.polyline([(x, slope * x) for x in (left, *inner, right)], beam, load=load * s.between(0.5, 1))
        for x in inner:
            s.force((x, slope * x), down=load * (right - left) / 3)
    if s.chance(0.3):
        s.polyline([(x, slope * x) for x in (xs[-1], xs[-1] + s.between(1, 4))], beam, load=load)
