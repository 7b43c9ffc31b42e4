"""Which lengths of column are storeys, and which are posts in a truss."""

from collections.abc import Iterator

from framerel.frame.parts.lines import FLAT, UPRIGHT, Line
from framerel.frame.parts.skeleton import LOWEST_STOREY, Skeleton


def storeys(skeleton: Skeleton) -> list[Line]:
    """Each column from one floor to the next. Floors that the frame file names replace those found here."""
    frame = skeleton.frame
    named = skeleton.named_floors
    found = []
    for column in skeleton.columns:
        if column.is_diagonal and all(map(skeleton.is_link, column.cut(skeleton.held[column]))):
            continue
        stands = column.joints[0] in frame.supports or not skeleton.bearing.isdisjoint(column.joints)
        if named:
            pieces = column.cut(named | frame.supports.keys())
            top = max(frame.nodes[joint][1] for joint in named)
            found += [it for it in pieces if it.joints[-1] in named or (stands and it.points[-1][1] <= top)]
        elif stands:
            pieces = column.cut(set(_floors(skeleton, column)))
            found += [piece for piece in pieces if _sways(skeleton, piece, alone=len(pieces) == 1)]
        else:
            pieces = column.cut(skeleton.floors(column))
            found += [it for it in pieces if _is_mast(skeleton, it) or _is_between_floors(skeleton, it)]
    return found


def is_web(skeleton: Skeleton, line: Line) -> bool:
    """Whether it joins two chords of one truss, lattice column or knee."""
    starts, ends = (skeleton.chords_at.get(joint, ()) for joint in line.ends)
    return any(
        not {*line.members} & {*a.members, *b.members}
        and (a.is_steep or b.is_steep or skeleton.girder_of[a.members[0]] == skeleton.girder_of[b.members[0]])
        and (line.slope > FLAT or line.joints[0] in a.inner or line.joints[-1] in b.inner)
        for a in starts
        for b in ends
    )


def _floors(skeleton: Skeleton, column: Line) -> Iterator[str]:
    """Two levels that are close together, such as a truss's chords or a beam and its brace, are one floor."""
    pieces = column.cut(skeleton.floors(column))
    shortest = min(LOWEST_STOREY, max(piece.span[1] for piece in pieces) / 2)
    above = column.points[-1][1]
    for piece in reversed(pieces[1:]):
        joint, (_, level) = piece.joints[0], piece.points[0]
        apart = above - level >= shortest or skeleton.is_tip(piece.joints[-1])
        if joint in skeleton.frame.supports or (apart and level - column.points[0][1] >= shortest):
            above = level
            yield joint


def _sways(skeleton: Skeleton, piece: Line, alone: bool) -> bool:
    """Of a piece that stands on the ground: not a parapet, a truss's end post or one leg of a triangle."""
    foot, top = piece.ends
    if skeleton.is_tip(top):
        return foot in skeleton.frame.supports or piece.span[1] >= LOWEST_STOREY
    legs = {chain for name in skeleton.meeting[top] if (chain := skeleton.chain_of[name]).is_steep}
    if piece.slope < UPRIGHT and sum(leg.joints[-1] == top for leg in legs) > 1:
        return False
    return not _is_end_post(skeleton, piece, alone) or _is_between_floors(skeleton, piece)


def _is_end_post(skeleton: Skeleton, piece: Line, alone: bool) -> bool:
    if alone and piece.span[1] < LOWEST_STOREY:
        # A low post needs no more than that both its ends belong to one girder.
        members = (
            [name for name in skeleton.meeting[end] if name not in piece.members] for end in piece.ends
        )
    else:
        chords = ((it for it in skeleton.chords_at.get(end, ()) if not it.is_steep) for end in piece.ends)
        members = ([chord.members[0] for chord in at_end] for at_end in chords)
    below, above = ({skeleton.girder_of[name] for name in names} for names in members)
    return not below.isdisjoint(above)


def _is_mast(skeleton: Skeleton, piece: Line) -> bool:
    return piece.span[1] >= LOWEST_STOREY and skeleton.is_tip(piece.joints[-1])


def _is_between_floors(skeleton: Skeleton, piece: Line) -> bool:
    """Whether it is a storey high, with a level, loaded beam and no diagonal at either end."""
    for joint in piece.ends:
        others = [(name in skeleton.loaded, skeleton.chain_of[name]) for name in skeleton.meeting[joint]]
        has_floor = any(loaded and line.slope <= FLAT and abs(line.rise) < 0.02 for loaded, line in others)
        if not has_floor or any(line.is_diagonal and not loaded for loaded, line in others):
            return False
    return piece.span[1] >= LOWEST_STOREY
