units: {length: m, force: kN, stress: MPa}
steel: {fy: 355, E: 210000}
nodes: {A: [0, 0], B: [4, 0]}
supports: {A: pinned, B: roller}
members:
  B1: {nodes: [A, B], section: IPE300}
loads:
  dead: {members: {B1: 20}}
  snow: {members: {B1: 75}}
