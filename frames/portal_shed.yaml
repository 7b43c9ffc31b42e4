# A haunched portal shed of our own, 20 m wide, with frames 6 m apart. No published value exists for it.
units: {length: m, force: kN, stress: MPa}
steel: S275
nodes: {A: [0, 0], B: [0, 6], C: [10, 7.2], D: [20, 6], E: [20, 0]}
supports: {A: pinned, E: pinned}
members:
  C1: {nodes: [A, B], section: IPE360}
  R1: {nodes: [B, C], section: IPE300, haunch: {at: B, length: 2, d: 550 mm}}
  R2: {nodes: [C, D], section: IPE300, haunch: {at: D, length: 2, d: 550 mm}}
  C2: {nodes: [E, D], section: IPE360}
loads:
  dead: {self_weight: true, members: {R1: 1.8, R2: 1.8}}
  snow: {members: {R1: &full {w: 4, direction: projected}, R2: *full}}
  drift: {kind: snow, members: {R1: {w: 2, direction: projected}, R2: {w: 5, direction: projected}}}
  wind_left:
    kind: wind
    members: {C1: {w: 5, direction: x}, R1: &near {w: -7, direction: normal}, R2: &far {w: -4, direction: normal}, C2: {w: 3, direction: x}}
  wind_right:
    kind: wind
    members: {C1: {w: -3, direction: x}, R1: *far, R2: *near, C2: {w: -5, direction: x}}
