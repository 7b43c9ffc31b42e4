"""Frames with columns: moment and braced frames, sheds, crane halls, mezzanines and canopies."""

from itertools import accumulate, pairwise

from generator.sketch import Sketch


def moment(s: Sketch) -> None:
    """Some have a setback, a leaning bay, or a column that stands on a beam."""
    bays, storeys = s.rng.choice((1, 1, 2, 2, 3)), s.rng.choice((1, 1, 1, 2, 2, 2, 3, 3, 5))
    xs = list(accumulate((s.between(5, 10) for _ in range(bays)), initial=0.0))
    height, load, base = s.between(3, 5), s.between(10, 45), s.rng.choice(("fixed", "fixed", "pinned"))
    wind = s.between(0.02, 0.1) * load * xs[-1] * s.chance(0.6)
    leaning, setback = bays > 1 and s.chance(0.25), storeys > 1 and s.chance(0.3)
    for x in xs:
        s.support((x, 0), base)
    for storey in range(storeys):
        low, high, above = storey * height, (storey + 1) * height, storeys - storey
        lines = xs if not (setback and above == 1) else [0.0, xs[1] if bays > 1 else 0.6 * xs[1]]
        column = s.column(load * 6 * above, load * 2 + wind * above * height / len(xs) / 2, 1.3 * height)
        for x in lines:
            s.member((x, low), (x, high), column, "both" if leaning and x == xs[-1] else "none")
        for left, right in pairwise(lines):
            simple = leaning and right == xs[-1]
            beam = s.beam(load * (right - left) ** 2 / (8 if simple else 12))
            posts = [0.6 * right] if setback and bays == 1 and above == 2 else []
            s.polyline([(x, high) for x in (left, *posts, right)], beam, "both" if simple else "none", load)
        if wind:
            s.force((0, high), right=wind, case="wind")


def braced(s: Sketch) -> None:
    bay, height, load = s.between(4, 8), s.between(3, 4.5), s.between(10, 35)
    storeys, extra = s.rng.choice((1, 1, 1, 1, 2, 2)), s.between(5, 8) * s.chance(0.3)
    pattern, wind = s.rng.choice(("diagonal", "diagonal", "cross", "chevron", "knee")), s.between(15, 80)
    xs, weight = [0.0, bay, *([bay + extra] if extra else [])], s.between(0, 200)
    for x in xs:
        s.support((x, 0), "pinned")
    for storey in range(storeys):
        low, high, above = storey * height, (storey + 1) * height, storeys - storey
        knee = 1.0 if pattern == "knee" else 0.0
        column = s.column((load * bay + weight) * above, knee * wind * above * height / 3, height)
        beam, brace = s.beam(load * bay**2 / 8), s.tube(1.3 * wind * above, 0.8 * bay)
        if knee:
            brace = s.tube(wind * above * height + load * bay**2 / 8, 1.4)
        for x in xs:
            s.polyline([(x, y) for y in (low, *[high - knee] * (knee > 0 and x <= bay), high)], column)
            s.force((x, high), down=weight)
        inner = {"chevron": [bay / 2], "knee": [knee, bay - knee]}.get(pattern, [])
        pieces = list(pairwise([0.0, *inner, bay]))
        for left, right in pieces:
            pinned = "both" if not inner else "start" if left == 0 else "end" if right == bay else "none"
            s.member((left, high), (right, high), beam, pinned, load)
        if extra:
            s.member((bay, high), (xs[-1], high), s.beam(load * extra**2 / 8), "both", load)
        braces = {
            "diagonal": [((0, low), (bay, high))],
            "cross": [((0, low), (bay, high)), ((bay, low), (0, high))],
            "chevron": [((0, low), (bay / 2, high)), ((bay, low), (bay / 2, high))],
            "knee": [((0, high - knee), (knee, high)), ((bay, high - knee), (bay - knee, high))],
        }
        for ends in braces[pattern]:
            s.member(*ends, brace, "both")
        s.force((0, high), right=wind * (-1 if pattern == "diagonal" and extra else 1), case="wind")


def pitched(s: Sketch) -> None:
    """One or two spans, under a line load or purlins. A single span may have a hinge at its ridge."""
    span, height, load = s.between(10, 30), s.between(4, 8), s.between(3, 12)
    rise, spans, purlins = span * s.between(0.03, 0.25), s.rng.choice((1, 1, 2)), s.chance(0.3)
    hinged, base = spans == 1 and s.chance(0.2), s.rng.choice(("pinned", "pinned", "fixed"))
    moment = load * span**2 / (10 if hinged else 15)
    rafter, column = s.beam(moment), s.beam(1.2 * moment)
    for index in range(spans + 1):
        s.support((index * span, 0), base)
        s.member((index * span, 0), (index * span, height), column)
    for index in range(spans):
        for eave in (index * span, (index + 1) * span):
            shares = (0, 0.5, 1) if purlins else (0, 1)
            points = [(eave + at * ((index + 0.5) * span - eave), height + at * rise) for at in shares]
            s.polyline(points[:-1], rafter)
            s.member(
                *points[-2:], rafter, "end" if hinged and eave == 0 else "none", 0.0 if purlins else load
            )
            for point, share in zip(points, (1, 2, 1) if purlins else (), strict=False):
                s.force(point, down=share * load * span / 8)
    if s.chance(0.5):
        s.force((0, height), right=s.between(1, 4) * height, case="wind")


def tied(s: Sketch) -> None:
    """A portal with a tie at its eaves, which may carry its own weight or hang from the ridge."""
    span, height, load = s.between(12, 30), s.between(4, 7), s.between(4, 12)
    rise, base = span * s.between(0.08, 0.2), s.rng.choice(("pinned", "fixed"))
    thrust, ridge = load * span**2 / 8 / rise, (span / 2, height + rise)
    rafter, column = s.beam(load * span**2 / 35), s.column(load * span / 2, load * span * 0.4, 2 * height)
    for x in (0.0, span):
        s.support((x, 0), base)
        s.member((x, 0), (x, height), column)
        s.member((x, height), ridge, rafter, load=load)
    tie = s.tube(thrust)
    if s.chance(0.3):
        s.member((0, height), (span / 2, height), tie, "start", kind="tie")
        s.member((span / 2, height), (span, height), tie, "end", kind="tie")
        s.member((span / 2, height), ridge, s.tube(20), "both")
        s.force((span / 2, height), down=s.between(2, 20))
    else:
        s.member((0, height), (span, height), tie, "both", 0.1 * s.chance(0.5), kind="tie")
    if s.chance(0.4):
        s.force((0, height), right=s.between(1, 3) * height, case="wind")


def crane(s: Sketch) -> None:
    """Stepped columns with loaded brackets."""
    span, height, load = s.between(12, 24), s.between(7, 11), s.between(4, 9)
    rail, arm, wheel = height - s.between(1, 2.5), s.between(0.4, 0.9), s.between(80, 350)
    ridge, moment = (span / 2, height + span * s.between(0.02, 0.1)), load * span**2 / 16
    lower, upper = s.column(wheel + load * span / 2, moment * 0.7 + wheel * arm / 2, height), s.beam(moment)
    rafter, base, strutted = s.beam(moment), s.rng.choice(("fixed", "fixed", "pinned")), s.chance(0.25)
    for x, inwards, share in ((0.0, 1, 1.0), (span, -1, 0.3)):
        tip = (x + inwards * arm, rail)
        s.support((x, 0), base)
        s.polyline([(x, y) for y in (0, *[rail - 0.8] * strutted, rail)], lower)
        s.member((x, rail), (x, height), upper)
        s.member((x, height), ridge, rafter, load=load)
        s.member((x, rail), tip, s.beam(1.5 * wheel * arm))
        if strutted:
            s.member((x, rail - 0.8), tip, s.tube(2 * wheel, 1), "both")
        s.force(tip, right=0.05 * wheel, down=share * wheel)


def mezzanine(s: Sketch) -> None:
    """A hall with a floor in part of it, on a post of its own or hung from the roof."""
    span, height, load = s.between(10, 18), s.between(6, 9), s.between(4, 10)
    width, level, floor = s.between(3.5, 6), s.between(2.7, 3.8), s.between(15, 40)
    hung, simple, base = s.chance(0.25), s.chance(0.5), s.rng.choice(("fixed", "pinned"))
    moment = load * span**2 / 12 + hung * floor * width**2 / 4
    column = s.column(load * span / 2 + floor * width / 2, moment, 1.5 * height)
    s.polyline([(0, 0), (0, level), (0, height)], column)
    s.member((span, 0), (span, height), column)
    s.polyline([(x, height) for x in (0, *[width] * hung, span)], s.beam(moment), load=load)
    s.member((0, level), (width, level), s.beam(floor * width**2 / 8), "start" if simple else "none", floor)
    s.member((width, height if hung else 0), (width, level), s.tube(floor * width / 2, level), "both")
    for x in (0, span):
        s.support((x, 0), base)
    if not hung:
        s.support((width, 0), "pinned")
    if s.chance(0.6):
        s.force((0, height), right=s.between(1, 4) * height, case="wind")


def canopy(s: Sketch) -> None:
    """A post with one arm or two, which may be stayed from a mast or propped by a knee."""
    height, reach, load = s.between(3, 6), s.between(2, 6), s.between(2, 8)
    kind, pitch = s.rng.choice(("plain", "plain", "stayed", "knee")), s.between(0, 0.15) * s.chance(0.5)
    moment, both = load * reach**2 / 2, s.chance(0.4)
    post, arm = (
        s.column(2 * load * reach, 1.3 * moment + 10, 2 * height),
        s.beam(moment / (1 if kind == "plain" else 3)),
    )
    anchor = {"stayed": height + 0.4 * reach, "knee": 0.7 * height}.get(kind, height)
    s.support((0, 0), "fixed")
    s.polyline([(0, y) for y in sorted({0, height, anchor})], post)
    for side, share in ((1, 1.0), (-1, 0.4))[: 1 + both]:
        at = {"stayed": 0.75, "knee": 0.4}.get(kind, 1.0)
        points = [(side * x * reach, height + x * reach * pitch) for x in sorted({0, at, 1})]
        s.polyline(points, arm, load=share * load)
        if kind != "plain":
            s.member((0, anchor), points[1], s.tube(2 * load * reach, 0.4 * reach), "both")
    if s.chance(0.5):
        s.force((0, height), right=s.between(1, 5), case="wind")
