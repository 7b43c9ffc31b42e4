units: {length: m, force: kN, stress: MPa}
steel: S275
nodes: {A: [0, 0], B: [0, 5], C: [7, 6], D: [14, 5], E: [14, 0]}
supports: {A: pinned, E: pinned}
members:
  C1: {nodes: [A, B], section: IPE240}
  R1: {nodes: [B, C], section: IPE240}
  R2: {nodes: [C, D], section: IPE240}
  C2: {nodes: [E, D], section: IPE240}
loads:
  dead: {self_weight: true, members: {R1: 1.5, R2: 1.5}}
  left: {kind: wind, members: {C1: {w: 2, direction: x}, R1: {w: -8, direction: normal}, R2: {w: -6, direction: normal}}}
  along: {kind: wind, members: {R1: {w: -6, direction: normal}, R2: {w: -6, direction: normal}}}
