# Three frames under ASCE 7 and AISC 360; see docs/codes.md.
#   framerel run --cores 2 --configfile config/aisc.yaml

code: aisc
frames: [shayan_frame1, nearly_plumb_portal, semi_rigid_frame]
results: results/aisc
members: {studies: []}
