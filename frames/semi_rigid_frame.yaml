# Two storeys of our own, with partial-strength end plates and flexible bases. No published value exists for it.
units: {length: m, force: kN, stress: MPa}
steel: S275
joints:
  end_plate: {stiffness: 32000 kNm/rad, strength: 140 kNm, shape: 1.5, rotation_capacity: 50 mrad}
  base_plate: {stiffness: 15000 kNm/rad, strength: 80 kNm}
grid:
  bays: [6.5, 6.5]
  storeys: [4, 3.5]
  supports: {x: fixed, y: fixed, rotation: base_plate}
  columns: HEB200
  beams: {section: IPE360, joints: end_plate}
  loads: {dead: [24, 18], live: [16, 12]}
