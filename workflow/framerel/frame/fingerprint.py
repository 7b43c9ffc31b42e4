"""Tells whether two frames are the same structure under the same loads, however their files are written."""

import hashlib

from framerel.frame.structure import Frame


def fingerprint(frame: Frame) -> str:
    """Does not depend on the order of entries, or on units."""
    rows: list[tuple[object, ...]] = [("node", name, *point) for name, point in frame.nodes.items()]
    rows += [("support", name, *held) for name, held in frame.supports.items()]
    for name, m in frame.members.items():
        rows.append(("member", name, m.start, m.end, *m.pinned, m.fy, m.E, m.section.area, m.section.inertia))
        if any(
            (
                *m.joints,
                m.tapers,
                m.curve.hardens,
                m.residual_scale != 1,
                getattr(m.section, "pattern", "eccs") != "eccs",
            )
        ):
            rows.append(("details", name, m))
    for case, loads in frame.loads.items():
        rows += [(case, "member", name, load) for name, load in loads.members.items()]
        rows += [(case, "node", name, *force) for name, force in loads.nodes.items()]
        if loads.lines or loads.points or loads.self_weight:
            rows.append((case, loads))
    rows += [*frame.springs.items(), *frame.settlements.items()]
    if frame.imperfection:
        rows.append(("imperfection", frame.imperfection.sway, frame.imperfection.bow))
    rows += [("floor", joint) for joint in frame.floors]
    lines = [" ".join(f"{x:.7g}" if isinstance(x, float) else str(x) for x in row) for row in rows]
    return hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:12]
