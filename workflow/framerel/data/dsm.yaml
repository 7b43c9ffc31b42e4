# The inputs of Bauer (2016), which are the defaults of the cold-formed study. Units: mm and MPa.

# Flat widths and centreline radius.
section: {web: 83.5, flange: 35.5, lip: 7.35, radius: 2.375, thickness: 0.75, fy: 300.0}
material: {E: 200000.0, nu: 0.3, G: 80000.0}
variables: {fy_bias: 1.1, fy_cov: 0.10, thickness_cov: 0.016}
column: {phi: 0.85, model_factor: {mean: 1.053, sd: 0.153}}
beam: {phi: 0.90, model_factor: {mean: 1.090, sd: 0.131}}
calibration: {length: 2300.0}

# Section 3.5.2. Without alpha_r, it follows from the AISI statistics below.
targets:
  AISI USA: {beta: 2.5}
  AISI Canada: {beta: 3.0}
  SANS 10160: {beta: 3.0, alpha_r: 0.8}
  EN 1990: {beta: 3.8, alpha_r: 0.8}

aisi:
  fy_cov: 0.10
  thickness_cov: 0.05
  model_cov: {column: 0.14, beam: 0.12}
  dead: {nominal: 1.0, bias: 1.05, cov: 0.10}
  imposed: {nominal: 5.0, bias: 1.0, cov: 0.25}
wind: {cov: 0.52}

# A quantity that is published twice has its second source in brackets.
published:
  "column local half-wavelength (mm)": {value: 68.98, tolerance: 0.34, note: ""}
  "column distortional half-wavelength (mm)": {value: 415.17, tolerance: 2.08, note: ""}
  "beam local half-wavelength (mm)": {value: 45.97, tolerance: 1.38,
    note: "The tolerance is 3 %, against 0.5 % for the other half-wavelengths. The published value is 1 mm off, perhaps a misprint; the stress there differs by 0.03 %."}
  "beam distortional half-wavelength (mm)": {value: 382.90, tolerance: 1.91, note: ""}
  "column distortional half-wavelength at the 1 m design point (mm)": {value: 416.32, tolerance: 2.08, note: ""}
  "beam distortional half-wavelength at the 1 m design point (mm)": {value: 383.81, tolerance: 1.92, note: ""}
  "column local minimum, distortional share with round corners": {value: 0.54, tolerance: 0.02,
    note: "The split that cufsm-rs-py gives, 0.55, changes when the section is rotated in its plane; this one does not. With sharp corners they agree, and the mode is 98 % local. No capacity depends on it."}
  "beam local minimum, distortional share with round corners": {value: 0.78, tolerance: 0.02,
    note: "An artefact of round corners: with sharp ones the mode is 96 % local."}
  "column beta at 1 m": {value: 1.46, tolerance: 0.01, note: "Table 3.7, both the author's FORM and the cross-check."}
  "column alpha fy at 1 m": {value: 0.180, tolerance: 0.003, note: "Table 3.7, cross-check."}
  "column alpha thickness at 1 m": {value: 0.147, tolerance: 0.003, note: "Table 3.7, cross-check."}
  "column alpha model at 1 m": {value: 0.973, tolerance: 0.003, note: "Table 3.7, cross-check."}
  "column alpha fy at 1 m [author's FORM]": {value: 0.214, tolerance: 0.003,
    note: "Table 3.7. The published value follows if the model factor is left out of two derivatives."}
  "column alpha thickness at 1 m [author's FORM]": {value: 0.173, tolerance: 0.003,
    note: "Table 3.7. The published value follows if the model factor is left out of two derivatives."}
  "column alpha model at 1 m [author's FORM]": {value: 0.961, tolerance: 0.003,
    note: "Table 3.7. The published value follows if the model factor is left out of two derivatives."}
  "column beta at 1 m, lognormal model factor": {value: 1.67, tolerance: 0.01,
    note: "Table 3.7. The published value fits a lognormal bounded at its skewness, 0.439, and not at zero."}
  "column alpha fy at 1 m, lognormal model factor": {value: 0.274, tolerance: 0.003,
    note: "Table 3.7. The published value fits a lognormal bounded at 0.439."}
  "column alpha thickness at 1 m, lognormal model factor": {value: 0.219, tolerance: 0.003,
    note: "Table 3.7. The published value fits a lognormal bounded at 0.439."}
  "column alpha model at 1 m, lognormal model factor": {value: 0.936, tolerance: 0.003,
    note: "Table 3.7. The published value fits a lognormal bounded at 0.439."}
  "beam beta at 1 m": {value: 1.67, tolerance: 0.01, note: "Table 3.9, cross-check."}
  "beam beta at 1 m [author's FORM]": {value: 1.69, tolerance: 0.02,
    note: "Table 3.9, and the whole distortional range. The tolerance is doubled: a standard deviation rounded to 0.13 gives 1.685."}
  "beam alpha fy at 1 m": {value: 0.391, tolerance: 0.003, note: "Table 3.9, cross-check."}
  "beam alpha thickness at 1 m": {value: 0.140, tolerance: 0.003, note: "Table 3.9, cross-check."}
  "beam alpha model at 1 m": {value: 0.910, tolerance: 0.003, note: "Table 3.9, cross-check."}
  "beam alpha fy at 1 m [author's FORM]": {value: 0.432, tolerance: 0.003,
    note: "Table 3.9. Leaving the model factor out of two derivatives gives 0.429."}
  "beam alpha thickness at 1 m [author's FORM]": {value: 0.186, tolerance: 0.003,
    note: "Table 3.9. Unexplained: leaving the model factor out of two derivatives gives only 0.153."}
  "beam alpha model at 1 m [author's FORM]": {value: 0.882, tolerance: 0.003,
    note: "Table 3.9. Leaving the model factor out of two derivatives gives 0.890."}
  "beam beta at 1 m, lognormal model factor": {value: 1.81, tolerance: 0.01,
    note: "Table 3.9. The published value fits a lognormal bounded at its skewness, 0.362, and not at zero."}
  "beam alpha fy at 1 m, lognormal model factor": {value: 0.500, tolerance: 0.003,
    note: "Table 3.9. The published value fits a lognormal bounded at 0.362."}
  "beam alpha thickness at 1 m, lognormal model factor": {value: 0.179, tolerance: 0.003,
    note: "Table 3.9. The published value fits a lognormal bounded at 0.362."}
  "beam alpha model at 1 m, lognormal model factor": {value: 0.847, tolerance: 0.003,
    note: "Table 3.9. The published value fits a lognormal bounded at 0.362."}
  "column beta at 0.1 m": {value: 1.45, tolerance: 0.01,
    note: "Probably 1.54 with two digits swapped: the thesis has 1.46 at 1 m, on a falling curve."}
  "column beta at 1.5 m": {value: 1.31, tolerance: 0.01, note: ""}
  "column beta at 2.3 m": {value: 1.31, tolerance: 0.01, note: ""}
  "beam beta at 2.3 m": {value: 1.45, tolerance: 0.02,
    note: "The tolerance is doubled: a standard deviation rounded to 0.13 gives 1.451."}
  "column mean over design resistance at 0.1 m": {value: 1.32, tolerance: 0.01, note: ""}
  "column mean over design resistance at 1.5 m": {value: 1.24, tolerance: 0.01, note: ""}
  "column length at which global buckling turns elastic (m)": {value: 1.5, tolerance: 0.05,
    note: "Published as approximate."}
  "column length from local to global (m)": {value: 2.5, tolerance: 0.05, note: "Published as approximate."}
  "beam length from distortional to local (m)": {value: 1.32, tolerance: 0.04,
    note: "Published as approximate. Computed from the nominal capacities; the two indices cross at 1.33 m."}
  "beam length from local to global (m)": {value: 1.88, tolerance: 0.03, note: "Published as approximate."}
  "AISI load CoV": {value: 0.207, tolerance: 0.001, note: "Section 3.5.2."}
  "column AISI resistance CoV": {value: 0.179, tolerance: 0.001, note: "Section 3.5.2."}
  "beam AISI resistance CoV": {value: 0.164, tolerance: 0.001, note: "Section 3.5.2."}
  "column AISI alpha_R": {value: 0.654, tolerance: 0.001, note: "Section 3.5.2."}
  "beam AISI alpha_R": {value: 0.620, tolerance: 0.001, note: "Section 3.5.2."}
  "column AISI alpha_E": {value: -0.756, tolerance: 0.001, note: "Section 3.5.2."}
  "beam AISI alpha_E": {value: -0.785, tolerance: 0.001, note: "Section 3.5.2."}
  "column target, AISI USA": {value: 1.635, tolerance: 0.001, note: "Section 3.5.2."}
  "column target, AISI Canada": {value: 1.961, tolerance: 0.001, note: "Section 3.5.2."}
  "beam target, AISI USA": {value: 1.551, tolerance: 0.001, note: "Section 3.5.2."}
  "beam target, AISI Canada": {value: 1.861, tolerance: 0.001, note: "Section 3.5.2."}
  "column target, SANS 10160": {value: 2.40, tolerance: 1.0e-9, note: "Section 3.5.2; the same for the beam."}
  "column target, EN 1990": {value: 3.04, tolerance: 1.0e-9, note: "Section 3.5.2; the same for the beam."}
  "column alpha_R under dead load alone": {value: 0.870, tolerance: 0.001, note: "The upper bound of section 3.5.2."}
  "beam alpha_R under wind alone": {value: 0.289, tolerance: 0.001, note: "The lower bound of section 3.5.2."}
  "column phi at 2.3 m, SANS 10160": {value: 0.67, tolerance: 0.02,
    note: "The tolerance is doubled: the published factor gives beta = 2.48, on the safe side of 2.4."}
  "column phi at 2.3 m, AISI Canada": {value: 0.77, tolerance: 0.01,
    note: "The published factor gives beta = 1.83, short of 1.961. The beam's target of 1.861 would give 0.765."}
  "beam phi at 2.3 m, SANS 10160": {value: 0.77, tolerance: 0.01, note: ""}
