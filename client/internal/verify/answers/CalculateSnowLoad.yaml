- source: "expert-openion.blogspot.com, a house in Lancaster"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-16 7.3 single-story house in Lancaster
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 0.6}}
      want: {pf: 21.0, minimum: 20.0, rain_on_snow: null, uniform: 21.0}

- source: "SKA Engineers, a snow drift example"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-16 7.7 leeward drift
      ask: {pg: 25, ce: 1, ct: 1, drift: {height: 4, upper_length: 40}}
      want: {pf: 17.5, leeward_drift/height: 2.08, leeward_drift/surcharge: 35.8, leeward_drift/peak: 53.3}
      notes: [WINDWARD_DRIFT_UNCHECKED]

- source: "Snow drift design sheet of a joist maker"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-05 7.7 windward drift, with the floor on pf
      codes: [2006]
      ask: {pg: 20, ce: 1, ct: 1, drift: {height: 4, lower_length: 35}}
      want: {pf: 20.0, windward_drift/height: 1.344, windward_drift/surcharge: 22.308, windward_drift/width: 5.376}

- source: "holooly.com, an unheated store"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    # The source goes on to 18 psf with the wrong Is, so only its formula's result is compared.
    - name: 7-05 7.3 unheated store
      codes: [2006]
      ask: {risk_category: I, pg: 15, ce: 0.8, ct: 1.2}
      want: {"steps/Flat-roof snow load, pf/value": 8.06}

- source: "eng-tips.com, thread 165815"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-05 7.4 slippery cool roof
      codes: [2006]
      ask: {pg: 30, ce: 1, ct: 1.1, roof: {rise: 6, slippery: true}}
      want: {cs: 0.72}
      notes: [RECALLED_SOURCE]

- source: "github.com/xcfem/xc"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-16 7.3 factors from descriptions
      ask: {pg: 30, terrain: b, exposure: partial, thermal: heated}
      want: {pf: 21.0}

- source: "The commentaries to ASCE 7-05 and 7-22, at second hand"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-05 commentary example 1
      codes: [2006]
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 8, gable: true, eave_to_ridge: 30}}
      want: {cs: 0.91, ps: 19, unbalanced/leeward: 19}
    - name: 7-22 commentary example 2
      codes: [2024]
      ask: {pg: 27.5, ce: 1, thermal: heated, roof: {r_value: 20}}
      want: {ct: 1.065}
    - name: 7-22 commentary C7.10, rain on snow
      codes: [2024]
      ask: {risk_category: IV, pg: 32, ce: 1, ct: 1.1, roof: {rise: 0.25, eave_to_ridge: 100}}
      want: {ps: 24.6, rain_on_snow: 8, minimum: 32, uniform: 32.6}

- source: "github.com/rohreng/anderson-rohr-calcs, the checks of another calculator"
  origin: published
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    - name: 7-22 7.7 leeward drift
      codes: [2024]
      ask: {pg: 30, ce: 1, thermal: heated, w2: 0.45, roof: {r_value: 30}, drift: {height: 10, upper_length: 100}}
      want: {ct: 1.14, pf: 23.94, leeward_drift/height: 3.1727, leeward_drift/width: 12.69, leeward_drift/surcharge: 56.79}
    - name: 7-22 7.6 unbalanced
      codes: [2024]
      ask: {pg: 20, ce: 0.9, ct: 1.2, w2: 0.35, roof: {rise: 4, gable: true, eave_to_ridge: 30}}
      want: {ps: 15.12, unbalanced/surcharge: 14.40, unbalanced/surcharge_width: 6.94}
    - name: 7-16 7.4 slippery warm roof
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 6, slippery: true, r_value: 30}}
      want: {cs: 0.6682}

- source: "O'Rourke, Snow Loads"
  origin: published
  codes: [2012]
  within: digits
  cases:
    - name: example 4-3, taken to be under ASCE 7-10
      ask: {risk_category: II, pg: 30, ce: 1, ct: 1.2, roof: {rise: 0.5}}
      want: {pf: 25.2, minimum: 20}

- source: "ASCE 7 chapter 7, and IBC 1608"
  origin: model-worked
  codes: [2021]
  within: digits
  ask: {risk_category: II}
  cases:
    # The commentary rounds as it goes, and prints 2.46 ft and 31.1 psf. These are its formulas, unrounded.
    - name: 7-22 commentary example 1
      codes: [2024-]
      ask: {pg: 30, ce: 1, thermal: heated, w2: 0.55, roof: {rise: 6, gable: true, eave_to_ridge: 30, r_value: 30}}
      want: {unbalanced/surcharge: 31.25, unbalanced/surcharge_width: 9.3, basis: SNOW_BASIS_STRENGTH, "steps/Drift height at the ridge, hd/value": 2.469}
    - name: 7-05 7.3 the floor on pf
      codes: [2006]
      ask: {risk_category: I, pg: 15, ce: 0.8, ct: 1.2}
      want: {pf: 12.00} # 0.8 x 15

    - name: 7-16 7.4 a warm roof is not slippery without its R-value
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 6, slippery: true}}
      want: {cs: 1.000}
      notes: [NOT_SLIPPERY, SHAPE_DEFAULT]
    - name: 7-22 7.4 Ct of 1.1 takes the higher curve
      codes: [2024-]
      ask: {pg: 50, ce: 1, ct: 1.1, roof: {slope: 50}}
      want: {cs: 0.6154} # 20 / 32.5
      notes: [SLOPE_CURVE_DISPUTED]
    - name: 7-22 7.4 Ct of 1.2 is cold
      codes: [2024-]
      ask: {pg: 50, ce: 1, ct: 1.2, roof: {slope: 50}}
      want: {cs: 0.8000, minimum: null}
    - name: 7-22 7.3 Ct above the table
      codes: [2024-]
      ask: {pg: 70, ce: 1, thermal: heated, roof: {r_value: 51}}
      want: {ct: 1.200}
    - name: 7-10 7.3 the minimum is a case of its own
      codes: [2012]
      ask: {risk_category: IV, pg: 25, ce: 1, ct: 1}
      want: {pf: 21.0, minimum: 24.0, uniform: 24.0} # 0.7 x 1.2 x 25; 1.2 x 20
    - name: 7-16 7.10 rain on snow goes on the balanced load, not the minimum
      ask: {pg: 10, ce: 1, ct: 1}
      want: {pf: 7.0, rain_on_snow: 5, uniform: 12.0}
    - name: 7-16 7.10 a slope drains the rain
      ask: {pg: 10, ce: 1, ct: 1, roof: {slope: 2, eave_to_ridge: 100}}
      want: {rain_on_snow: null, uniform: 10.0}
    - name: no snow
      ask: {pg: 0, ce: 1, ct: 1, drift: {height: 4, lower_length: 100}}
      want: {uniform: 0.0, rain_on_snow: null, windward_drift: null}

    - name: 7-16 7.7 a drift higher than the wall spreads
      ask: {pg: 25, ce: 1, ct: 1, drift: {height: 3, upper_length: 40}}
      want: {leeward_drift/height: 1.986, leeward_drift/width: 8.69} # 3 - 17.5/17.25; 4 x 2.077^2 / 1.986
    - name: 7-16 7.7 no drift against a wall that is nearly buried
      ask: {pg: 25, ce: 1, ct: 1, drift: {height: 1.2, upper_length: 40}}
      want: {leeward_drift: null}
    - name: 7-16 7.7 importance and a short fetch
      ask: {risk_category: IV, pg: 25, ce: 1, ct: 1, drift: {height: 9, upper_length: 40, lower_length: 2}}
      want: {leeward_drift/height: 2.275, windward_drift/height: 0.699} # sqrt(1.2) x 2.077; 0.75 sqrt(1.2 x 25 x 2 / 69)
    - name: 7-22 7.7 a windward drift is eight times its height
      codes: [2024-]
      ask: {pg: 30, ce: 1, ct: 1.14, w2: 0.45, drift: {height: 10, lower_length: 100}}
      want: {windward_drift/height: 2.380, windward_drift/width: 19.04} # 0.75 x 3.1727
    - name: 7-16 7.7 across a gap
      ask: {pg: 25, ce: 1, ct: 1, drift: {height: 4, upper_length: 40, gap: 15}}
      want: {leeward_drift/height: 1.500, leeward_drift/width: 9.00} # (24 - 15) / 6
    - name: 7-05 7.7 across a gap
      codes: [2006]
      ask: {pg: 25, ce: 1, ct: 1, drift: {height: 6, upper_length: 40, gap: 10}}
      want: {leeward_drift/surcharge: 17.9, leeward_drift/width: 8.31} # half of 35.83

    - name: 7-16 7.6 exactly 7 in 12 is unbalanced
      ask: {risk_category: III, pg: 30, ce: 1, ct: 1, roof: {rise: 7, gable: true, eave_to_ridge: 20, simple_rafters: true}}
      want: {unbalanced/windward: 0.0, unbalanced/leeward: 33.0}
    - name: 7-16 7.6 8 in 12 is not
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 8, gable: true, eave_to_ridge: 30}}
      want: {unbalanced: null}
    - name: 7-16 7.9 sliding
      ask: {pg: 30, ce: 1, ct: 1, roof: &steep {rise: 4, eave_to_ridge: 30}, sliding: {}}
      want: {sliding/surcharge: 16.80, sliding/width: 15.0} # 0.4 x 21 x 30 / 15
    - name: 7-16 7.9 sliding across a gap
      ask: {pg: 30, ce: 1, ct: 1, roof: *steep, sliding: {gap: 5, drop: 8}}
      want: {sliding/surcharge: 16.80, sliding/width: 10.0}
    - name: 7-16 7.9 nothing slides at 2 in 12
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 2, eave_to_ridge: 30}, sliding: {}}
      want: {sliding: null}

    - {name: 1608.2 Alaska, ask: {place: angoon, ce: 1, ct: 1}, want: {pg: 70.0, basis: SNOW_BASIS_SERVICE}}
    - name: 2024 1608.2 by risk category
      codes: [2024-]
      ask: {risk_category: III, place: Anchorage, elevation: 500, ce: 1, ct: 1}
      want: {pg: 92.0}
    - name: 2024 1608.2 Anchorage rises
      codes: [2024-]
      ask: {place: Eagle River, elevation: 700, ce: 1, ct: 1}
      want: {pg: 105.8} # 80 x 1.15^2
    - name: 2024 1608.2 holds for 100 ft
      codes: [2024-]
      ask: {place: Barrow, elevation: 200, ce: 1, ct: 1}
      want: {pg: 40.0}
    - name: 2024 1608.2 and no higher
      codes: [2024-]
      ask: {place: Barrow, elevation: 201, ce: 1, ct: 1}
      refused: "OUT_OF_RANGE elevation:"

    - name: SI gives the same roof
      units: si
      ask: {pg: 1.1975, ce: 1, ct: 1, drift: {height: 1.2192, upper_length: 12.192}}
      want: {pf: 0.8382, leeward_drift/height: 0.633, leeward_drift/surcharge: 1.716, unit: kN/m2} # 17.5, 2.077 ft, 35.83 psf
    - {name: SI 0.96 is 20 psf, units: si, ask: {pg: 0.96, ce: 1, ct: 1}, want: {rain_on_snow: 0.2395}}

    - {name: no ground load, ask: {ce: 1, ct: 1}, refused: "REQUIRED pg:"}
    - {name: a negative ground load, ask: {pg: -1, ce: 1, ct: 1}, refused: "OUT_OF_RANGE pg:"}
    - {name: no Ce, ask: {pg: 30, ct: 1, terrain: b}, refused: "REQUIRED ce:"}
    - {name: a Ce under any in the table, ask: {pg: 30, ct: 1, ce: 0.09}, refused: "OUT_OF_RANGE ce:"}
    - name: sheltered above the trees
      ask: {pg: 30, ct: 1, terrain: above-tree-line, exposure: sheltered}
      refused: "CONFLICT exposure:"
    - {name: a 50-year load in 2024, codes: [2024-], ask: {pg: 30, ce: 1, ct: 1, basis: service}, refused: "CONFLICT basis:"}
    - name: 7-22 drift with no W2
      codes: [2024-]
      ask: {pg: 30, ce: 1, ct: 1, drift: {height: 9, lower_length: 50}}
      refused: "REQUIRED w2:"
    - name: 7-22 heated with no R-value
      codes: [2024-]
      ask: {pg: 30, ce: 1, thermal: heated}
      refused: "REQUIRED roof.r_value:"
    - name: a gable with no width
      ask: {pg: 30, ce: 1, ct: 1, roof: {rise: 4, gable: true}}
      refused: "REQUIRED roof.eave_to_ridge:"
    - name: a place that 2024 dropped
      codes: [2024-]
      ask: {place: Angoon, elevation: 0, ce: 1, ct: 1}
      refused: "UNKNOWN_NAME place:"

    - name: 7-16 7.3 a vented attic is a cold roof
      ask: {pg: 50, ce: 1, thermal: heated, roof: {ventilated: true, r_value: 38}}
      want: {pf: 38.5} # 0.7 x 1.1 x 50
      notes: [VENTILATED_IS_COLD]
    - name: 7-16 7.3 unless it has little insulation
      ask: {pg: 50, ce: 1, thermal: heated, roof: {ventilated: true, r_value: 25}}
      want: {pf: 35.0}
