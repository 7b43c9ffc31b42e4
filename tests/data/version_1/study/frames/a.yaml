# Frame 1 of Shayan, Rasmussen and Zhang, "System reliability of steel frames designed by inelastic
# analysis".
# Published: the sections, the steel, the fixed bases, and dead and live load of 25 kN/m each.
# Reconstructed: the span and the height. They were fitted to the published load factor, so agreement with
# it validates nothing.
# Assumed: the nominal lean, in place of the paper's six buckling modes.
units: {length: m, force: kN, stress: MPa}
steel: {fy: 320, E: 200000}
nodes:
  A0: [0, 0]
  A1: [0, 4]
  B0: [8, 0]
  B1: [8, 4]
supports: {A0: fixed, B0: fixed}
members:
  C1:
    nodes: [A0, A1]
    section: 200UC59
  C2:
    nodes: [B0, B1]
    section: 200UC59
  B1:
    nodes: [A1, B1]
    section: 460UB74
loads:
  dead:
    members: {B1: 25}
  live:
    members: {B1: 25}
imperfection: {sway: 0.002, bow: 0}
