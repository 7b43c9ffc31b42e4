# Three frames under the NBCC and CSA S16; see docs/codes.md.
#   framerel run --cores 2 --configfile config/csa.yaml

code: csa
frames: [shayan_frame1, nearly_plumb_portal, semi_rigid_frame]
results: results/csa
members: {studies: []}
