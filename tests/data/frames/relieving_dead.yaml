# The weight on the overhang lifts the span.
units: {length: m, force: kN, stress: MPa}
steel: {fy: 355, E: 210000}
nodes: {A: [0, 0], B: [4, 0], C: [5.5, 0]}
supports: {A: pinned, B: roller}
members:
  span: {nodes: [A, B], section: IPE300}
  overhang: {nodes: [B, C], section: IPE300}
loads:
  dead: {nodes: {C: [0, -60]}}
  live: {members: {span: {p: 125, at: L/2}}}
