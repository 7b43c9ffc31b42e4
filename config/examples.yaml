# A haunched shed under snow and wind, a semi-rigid frame and a stainless one; see docs/leading-loads.md.
#   framerel run --cores 2 --configfile config/examples.yaml

frames: [portal_shed, semi_rigid_frame, stainless_frame]
results: results/examples
members: {studies: []}
