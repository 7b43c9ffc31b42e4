# What the correlation of yield stress between members does to phi_s:
#   framerel run --cores 2 --configfile config/correlation.yaml
# Every member keeps the same distribution. At 1, the default, the whole frame shares one value.

results: results/correlation
members: {studies: []}

frames:
  - {frame: shayan_frame1, name: frame1_rho_000, variables: {fy: {correlation: 0}}}
  - {frame: shayan_frame1, name: frame1_rho_025, variables: {fy: {correlation: 0.25}}}
  - {frame: shayan_frame1, name: frame1_rho_050, variables: {fy: {correlation: 0.5}}}
  - {frame: shayan_frame1, name: frame1_rho_075, variables: {fy: {correlation: 0.75}}}
  - {frame: shayan_frame1, name: frame1_rho_100, variables: {fy: {correlation: 1}}}
  - {frame: shayan_frame5, name: frame5_rho_000, variables: {fy: {correlation: 0}}}
  - {frame: shayan_frame5, name: frame5_rho_025, variables: {fy: {correlation: 0.25}}}
  - {frame: shayan_frame5, name: frame5_rho_050, variables: {fy: {correlation: 0.5}}}
  - {frame: shayan_frame5, name: frame5_rho_075, variables: {fy: {correlation: 0.75}}}
  - {frame: shayan_frame5, name: frame5_rho_100, variables: {fy: {correlation: 1}}}
