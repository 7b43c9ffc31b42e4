# A portal of our own in austenitic stainless steel tubes. No published value exists for it.
units: {length: m, force: kN, stress: MPa}
steel: {fy: 230, fu: 540, E: 200000, curve: ramberg_osgood, n: 7}
grid:
  bays: [6]
  storeys: [3.5]
  supports: fixed
  columns: SHS150x6
  beams: RHS200x100x6
  loads: {dead: 4 kN/m, live: 6 kN/m}
