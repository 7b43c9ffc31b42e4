units: {length: m, force: kN, stress: MPa}
steel: {fy: 320, E: 200000}
grid:
  bays: [5]
  storeys: [4]
  supports: pinned
  columns: 200UC46
  beams: 410UB53
loads:
  dead: {self_weight: true, nodes: {A1: [0, -640], B1: [0, -640]}}
  wind: {nodes: {A1: [9, 0]}}
