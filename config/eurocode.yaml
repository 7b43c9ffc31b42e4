# Three frames under the Eurocodes; see docs/codes.md.
#   framerel run --cores 2 --configfile config/eurocode.yaml

code: eurocode
frames: [shayan_frame1, nearly_plumb_portal, semi_rigid_frame]
results: results/eurocode
members: {studies: []}
