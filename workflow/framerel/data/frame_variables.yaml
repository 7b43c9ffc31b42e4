# The default random variables of a frame: ratios to nominal, but for bow (over length) and lean (over height).

fy: {distribution: lognormal, mean: 1.05, cov: 0.10, basis: published, source: &shayan "Shayan, Rasmussen and Zhang"}
E: {distribution: normal, mean: 1.0, cov: 0.06, basis: published, source: *shayan}
# The bound only keeps one draw in a million from reversing the pattern.
residual_stress: {distribution: normal, mean: 1.047, cov: 0.21, lower: 0, basis: published, source: *shayan}
fu: {distribution: lognormal, mean: 1.10, cov: 0.035, basis: assumed,
  source: "a mean of 1.10 and a COV of 0.035, independent of the yield stress"}

joint_stiffness: {distribution: lognormal, mean: 1.0, cov: 0.25, basis: assumed,
  source: "a COV of 0.25 with no bias, since no measurements were found"}
joint_strength: {distribution: lognormal, mean: 1.0, cov: 0.12, basis: assumed,
  source: "a COV of 0.12 with no bias, since no measurements were found"}

lean:
  distribution: normal
  mean: 0
  sd: 0.001639344262295082
  basis: assumed
  source: a standard deviation of 1/610, since the paper gives Lindner's statistics only in a figure

bow:
  modes:
    - {distribution: normal, mean: 0.000556, sd: 0.000427, basis: published, source: *shayan}
    - {distribution: normal, mean: 0.000139, sd: 0.000071, basis: published, source: *shayan}
    - {distribution: normal, mean: 0.000073, sd: 0.000078, basis: published, source: *shayan}

dimensions:
  i_section:
    h: {mean: 1.001, sd: 0.00443, basis: published, source: &melcher "Melcher et al. (2004), as quoted by Shayan, Rasmussen and Zhang"}
    b1: {mean: 1.012, sd: 0.01026, basis: published, source: *melcher}
    b2: {mean: 1.015, sd: 0.00961, basis: published, source: *melcher}
    tw: {mean: 1.055, sd: 0.04182, basis: published, source: *melcher}
    tf1: {mean: 0.988, sd: 0.04357, basis: published, source: *melcher}
    tf2: {mean: 0.988, sd: 0.04803, basis: published, source: *melcher}
    # The printed matrix has two entries whose sign differs from their mirror's. This is its upper triangle.
    correlation:
      - [1, -0.0068, 0.0534, 0.0399, -0.0686, -0.0989]
      - [-0.0068, 1, 0.6227, -0.2142, -0.2681, -0.1456]
      - [0.0534, 0.6227, 1, -0.2132, -0.1596, -0.0423]
      - [0.0399, -0.2142, -0.2132, 1, 0.2368, 0.2451]
      - [-0.0686, -0.2681, -0.1596, 0.2368, 1, 0.7634]
      - [-0.0989, -0.1456, -0.0423, 0.2451, 0.7634, 1]
  rhs:
    h: &outside {mean: 1.0, cov: 0.002, basis: assumed,
      source: &hollow "the statistics that Rahbarimanesh and Tousignant (2022) use for rectangular hollow sections, taken as normal and independent"}
    b: *outside
    t: &wall {mean: 0.975, cov: 0.025, basis: assumed, source: *hollow}
  chs:
    h: *outside
    t: *wall
  rod:
    h: &solid {mean: 1.0, cov: 0.01, basis: assumed, source: "a COV of 0.01, about half the rolling tolerance"}
  flat:
    h: *solid
    b: *solid
