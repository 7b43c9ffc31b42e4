# Three frames under AS/NZS 1170; see docs/codes.md.
#   framerel run --cores 2 --configfile config/as.yaml

code: as
frames: [shayan_frame1, nearly_plumb_portal, semi_rigid_frame]
results: results/as
members: {studies: []}
