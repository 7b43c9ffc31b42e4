# What `code` sets. Each is a config that lies beneath the user's own. No standard's text could be opened, so
# what is recalled from one is marked `unchecked`.

eurocode:
  targets: [3.3, 3.8, 4.3]
  calibration: {load_model: eurocode}
  analysis: {imperfection: eurocode}
  variables:
    fy: &s355 {distribution: lognormal, mean: 1.20, cov: 0.050, basis: unchecked,
      source: &annex_e "EN 1993-1-1:2022 Annex E, not checked against the standard"}
    fy_by_grade:
      300: {<<: *s355, mean: 1.25, cov: 0.055}
      420: *s355
      460: {<<: *s355, mean: 1.15, cov: 0.045}
      20000: {<<: *s355, mean: 1.10, cov: 0.035}
    E: {mean: 1.0, cov: 0.03, basis: unchecked, source: *annex_e}
    dimensions:
      i_section:
        h: &outline {mean: 1.0, cov: 0.009, basis: unchecked, source: *annex_e}
        b1: *outline
        b2: *outline
        tw: {<<: *outline, cov: 0.025}
        tf1: &flange {<<: *outline, mean: 0.98, cov: 0.025}
        tf2: *flange
        correlation: null
      rhs:
        h: &outside {<<: *outline, cov: 0.005}
        b: *outside
        t: &wall {<<: *outline, mean: 0.99, cov: 0.025}
      chs: {h: *outside, t: *wall}

aisc:
  targets: [2.5, 3.0, 3.25, 3.5]
  calibration: {load_model: asce7}
  analysis: {imperfection: code}
  residual_stress_pattern: galambos_ketter
  variables:
    fy: &american {distribution: lognormal, mean: 1.10, cov: 0.06, basis: second_hand, source: Wan (2024)}

as:
  targets: [2.5, 2.75, 3.0, 3.5]
  calibration: {load_model: as1170}

csa:
  targets: [3.0]
  calibration: {load_model: nbcc}
  analysis: {imperfection: code}
  residual_stress_pattern: galambos_ketter
  variables:
    fy: {<<: *american, basis: assumed, source: "that of US steel in Wan (2024)"}
