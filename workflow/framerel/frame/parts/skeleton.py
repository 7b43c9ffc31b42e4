"""How a frame's members carry its loads to the ground: what the runs, storeys and spans are read from."""

from collections import defaultdict
from functools import cached_property
from itertools import pairwise

from framerel.frame.connectivity import connected, members_at_joints
from framerel.frame.parts.holding import held_joints, idle_members, loaded_joints, loaded_members, on_springs
from framerel.frame.parts.lines import CRANK, FLAT, UPRIGHT, Line, chains, kink_between, straight_lines
from framerel.frame.statics import Statics
from framerel.frame.structure import Frame

LONGEST_LACING = 2500.0
"""In mm, sideways. Anything unloaded that reaches no further from a column is lacing or a knee, no floor."""
LOWEST_STOREY, SAME_LEVEL = 2000.0, 50.0
"""Both in mm."""


class Skeleton:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        idle = idle_members(frame)
        self.members = [name for name in frame.members if name not in idle]
        """Those that carry something. No other has a part in anything below."""
        self.meeting = members_at_joints(frame, self.members)
        self.loaded, self._loaded_joints = loaded_members(frame), loaded_joints(frame)
        self.straight = straight_lines(frame, self.members)
        levels = [frame.nodes[joint][1] for joint in frame.floors]
        self.named_floors = {
            joint for joint, (_, y) in frame.nodes.items() if any(abs(y - it) <= SAME_LEVEL for it in levels)
        }
        self.chains = chains(self.straight, self.named_floors)
        self.chain_of = {name: chain for chain in self.chains for name in chain.members}
        self.junctions = {joint for joint, names in self.meeting.items() if len(names) > 2} | {
            *frame.supports
        }
        statics = Statics(frame)
        self.held = {chain: held_joints(statics, chain, self.junctions) for chain in self.chains}

    @cached_property
    def runs(self) -> list[Line]:
        """The straight lines, cut where they are held or pinned."""
        return [
            run.forwards()
            for line in self.straight
            for run in line.cut(self.held[self.chain_of[line.members[0]]] | self.pins(line))
        ]

    @cached_property
    def columns(self) -> list[Line]:
        """The steep chains, from the foot up and the lowest first."""
        return sorted((chain for chain in self.chains if chain.is_steep), key=lambda line: line.points[0][1])

    @cached_property
    def bearing(self) -> set[str]:
        """Supports, and the joints that upright columns carry down to one."""
        bearing = {joint for joint, (_, holds_y, _) in self.frame.supports.items() if holds_y}
        for column in self.columns:
            if column.slope >= UPRIGHT and bearing.intersection(column.joints):
                bearing.update(column.joints)
        return bearing

    @cached_property
    def girder_of(self) -> dict[str, str]:
        """Per member, one that stands for all that hang together with it between bearing joints."""
        meeting = (names for joint, names in self.meeting.items() if joint not in self.bearing)
        return connected(self.members, (link for names in meeting for link in pairwise(names)))

    @cached_property
    def chords(self) -> list[Line]:
        """Arches and chords: several runs that nothing but their own web keeps from bowing as one."""
        run_of = {name: run for run in self.runs for name in run.members}
        found = []
        for chain in self.chains:
            anchors = self.floors(chain) if chain.is_steep else self.bearing | self.frame.supports.keys()
            anchors -= on_springs(self.frame)
            for line in chain.cut(anchors | (self.pins(chain) - self.held[chain])):
                runs = line.cut({joint for name in line.members for joint in run_of[name].ends})
                is_ridge = len(runs) == 2 and kink_between(*runs) > CRANK
                if len(runs) > 1 and not is_ridge:
                    found.append(line.forwards())
        return found

    @cached_property
    def chords_at(self) -> dict[str, list[Line]]:
        found = defaultdict(list)
        for chord in self.chords:
            for joint in chord.joints:
                found[joint].append(chord)
        return found

    def floors(self, column: Line) -> set[str]:
        """The joints at which a column is held by more than lacing or a knee."""
        found = set()
        for below, above in pairwise(column.cut(self.held[column])):
            joint = above.joints[0]
            others = {name: self.chain_of[name] for name in self.meeting[joint] if name not in column.members}
            reaches = any(
                name in self.loaded or abs(it.span[0]) > LONGEST_LACING for name, it in others.items()
            )
            is_level = all(line.slope <= FLAT for line in others.values())
            is_alone = min(below.span[1], above.span[1]) >= LOWEST_STOREY
            if joint in self.frame.supports or reaches or (is_level and is_alone):
                found.add(joint)
        return found

    def pins(self, line: Line) -> set[str]:
        """The joints of a line at which one of its own members is pinned."""
        members = (self.frame.members[name] for name in line.members)
        return {joint for m in members for joint, pin in zip((m.start, m.end), m.pinned, strict=True) if pin}

    def is_loaded(self, line: Line) -> bool:
        """Whether anything acts on it between its ends."""
        acted_on = (joint in self._loaded_joints or joint in self.junctions for joint in line.inner)
        return any(acted_on) or not self.loaded.isdisjoint(line.members)

    def is_link(self, line: Line) -> bool:
        """Whether it carries axial force alone."""
        return self.pins(line).issuperset(line.ends) and not self.is_loaded(line)

    def is_tip(self, joint: str) -> bool:
        return len(self.meeting[joint]) == 1 and joint not in self.frame.supports
