# The study. config/README.md lists every key; `framerel check` validates this file and its frames.

frames:            # names in frames/ or in the packaged catalogue, or paths of frame files
  - shayan_frame1
  - shayan_frame5
  - ziemian_up50ha
samples: 350       # per frame
seed: 1
# code: eurocode                   # or aisc, as, csa: sets loads, steel and targets together
# targets: [2.5, 2.75, 3.0, 3.5]   # reliability indices; these are the default

members:
  studies: [torsion, cross_connection, filled_rhs, dsm]   # [] for frames only
