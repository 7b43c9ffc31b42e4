# Three example frames under gravity and wind; see docs/wind.md.
#   framerel run --cores 2 --configfile config/wind.yaml

frames:
  - braced_frame
  - leaning_column
  - wind_moment_frame
results: results/wind_examples

analysis:
  imperfection: code   # every brace gets a bow, whether or not it buckles in one of the first six modes

wind:
  ratios: [0.05, 0.1, 0.2, 0.4]   # total wind over total dead plus live load; each frame's own is added

members:
  studies: []
