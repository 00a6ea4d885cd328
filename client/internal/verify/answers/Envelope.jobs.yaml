- source: "Whole jobs, after engineers' public questions: AISC 360 C2.2b, NDS 2.3.2 and N3, ASCE 7 chapters 12 and 27"
  origin: model-worked
  codes: [2021]
  cases:
    - name: notional loads take their gravity cases' factors, in one sense
      ask:
        project: {cases: [&D {name: D, type: D}, &L {name: L, type: L}, {name: ND, type: N, with: D}, {name: NL, type: N, with: L}]}
        effects: {D: [10], ND: [2], L: [20], NL: [3]}
      want:
        max/P/value: 51.2 # 1.2 (10 + 2) + 1.6 (20 + 3)
        min/P/value: 7.2 # 0.9 (10 - 2)

    - name: in wood, D + S governs over a larger force with wind
      ask:
        project: {method: asd, duration: nds, cases: [*D, {name: S, type: S}, &W {name: W, type: W}]}
        effects: {D: [400], S: [1200], W: [1000]}
      want:
        max/P: {value: 1600, duration: 1.15, formula: 1.0 D + 1.0 S} # 1391, against 1750 / 1.6

    - name: in wood by strength design, 1.4D governs
      ask:
        project: {duration: nds, cases: [*D, *L, *W]}
        effects: {D: [100], L: [15], W: [40]}
      want:
        max/P: {value: 140, duration: 0.6, equation: 1} # 233.3, against 175 / 1.0

    - name: wind along both axes
      ask:
        project:
          method: asd
          wind: {directional: true}
          cases: [*D, {name: WX, type: W, direction: x}, {name: WY, type: W, direction: y}]
        effects: {D: [10], WX: [20], WY: [20]}
      want:
        max/P/value: 28 # 10 + 0.6 x 0.75 x 40
        min/P/value: -12

    - name: accidental torsion takes either sign
      ask:
        project: {seismic: {sds: 0, rho: 1}, cases: [*D, {name: EX, type: E}, {name: TX, type: E, with: EX, torsion: true}]}
        effects: {D: [0], EX: [54], TX: [-4]}
      want:
        max/P/value: 58

    - name: each direction has its own rho
      ask:
        project: {seismic: {sds: 1}, cases: [*D, {name: EX, type: E, rho: 1}, {name: EY, type: E, rho: 1.3}]}
        effects: {D: [100], EX: [60], EY: [50]}
      want:
        max/P/value: 205 # 1.4 (100) + 1.3 (50)

    - name: and its own omega0
      ask:
        project: {seismic: {sds: 1, rho: 1, omega0: 2}, cases: [*D, {name: EX, type: E}, {name: EY, type: E, omega0: 3}]}
        member: {overstrength: true}
        effects: {D: [100], EX: [60], EY: [50]}
      want:
        max/P/value: 290 # 1.4 (100) + 3 (50)

    - name: a foundation takes no relieving Ev, and less overturning
      ask:
        project: {method: asd, foundation: {overturning: [P]}, seismic: &strong {sds: 1, rho: 1}, cases: &shaken [*D, {name: E, type: E}]}
        job: {components: [P, V]}
        effects: {D: [100, 0], E: [80, 10]}
      want:
        min/P/value: 18 # 0.6 (100) - 0.7 x 0.75 x 80
        max/P/value: 156 # 1.14 (100) + 42
        max/V/value: 7 # Sliding takes all of it.
      notes: [PERMISSION_TAKEN]

    - name: with overstrength, a foundation keeps its relieving Ev
      codes: [2012, 2021-]
      ask:
        project: {foundation: {}, seismic: &amplified {sds: 1, rho: 1, omega0: 2.5}, cases: *shaken}
        member: {overstrength: true}
        effects: {D: [100], E: [40]}
      want:
        min/P/value: -30 # (0.9 - 0.2) 100 - 2.5 (40)

    - name: and so it does in ASD
      ask:
        project: {method: asd, foundation: {}, seismic: *amplified, cases: *shaken}
        member: {overstrength: true}
        effects: {D: [100], E: [40]}
      want:
        min/P/value: -24 # (0.6 - 0.14) 100 - 0.7 x 2.5 x 40

    - name: and in alternative ASD
      codes: [2024-]
      ask:
        project: {method: alternative-asd, foundation: {}, seismic: *amplified, cases: *shaken}
        member: {overstrength: true}
        effects: {D: [100], E: [40]}
      want:
        min/P/value: -24
        max/P/value: 184 # 1.14 (100) + 70

    - name: and in an equation of the user's own
      ask:
        project: {method: custom, equations: [0.9D + Em], foundation: {}, seismic: *amplified, cases: *shaken}
        effects: {D: [100], E: [40]}
      want:
        min/P/value: -30

    - name: without overstrength, alternative ASD takes no Ev at all
      ask:
        project: {method: alternative-asd, foundation: {}, seismic: *strong, cases: *shaken}
        effects: {D: [100], E: [100]}
      within: 0.001
      want:
        min/P/value: 18.571 # 90 - 100 / 1.4
        max/P/value: 171.429

    - name: Ev is left out in category B, when asked
      ask:
        project: {seismic: {sds: 0.3, rho: 1, omit_ev: true}, cases: *shaken}
        effects: {D: [100], E: [50]}
      want:
        max/P/value: 170
        min/P/value: 40
      notes: [PERMISSION_TAKEN]

    - name: collateral load does not hold a roof down
      ask:
        project: {method: asd, cases: [*D, {name: C, type: D, removable: true}, *W]}
        effects: {D: [5], C: [3], W: [-20]}
      want:
        min/P/value: -9 # 0.6 (5) - 0.6 (20)

    - name: a moving load takes either bound
      ask:
        project: {cases: [*D, {name: CRANE, type: L, bounds: true}]}
        job: {components: [P, M], checks: {name: stress, coefficients: {P: 1, M: -2}}}
        effects: {D: [20, 0], CRANE#1: [150, 10], CRANE#2: [-30, -5]}
      want:
        max/P: {value: 264, concurrent: [264, -8], high: [264, 16]}
        min/P/value: -24
        max/stress/value: 280 # 24 + 1.6 (150 + 2 x 5)

    - name: an equation of one's own zeroes and reverses its loads
      ask:
        project: {method: custom, equations: ["D + 0.5L + 0.42W"], cases: [*D, *L, *W]}
        effects: {D: [0.1], L: [0.2], W: [-0.5]}
      want:
        max/P/value: 0.41
        min/P/value: -0.11

    - name: 1807.2.3 a retaining wall that fails its factor of 1.5
      ask:
        project: {method: custom, equations: ["D + 1.5H"], cases: [*D, {name: H, type: H}]}
        effects: {D: [300], H: [-230]}
      want:
        min/P/value: -45

    - name: live load is reduced in the axial force alone
      ask:
        project: {reduce_only: [P], cases: &offices [*D, {name: L, type: L, occupancy: office.offices}]}
        job: {components: [P, M]}
        member: {floor: {element: interior-beam, area: 450}}
        effects: {D: [0, 0], L: [100, 100]}
      want:
        max/P/value: 120 # 1.6 x 0.75 x 100
        max/M/value: 160

    - name: a member's own factor, which heavy loads still limit
      ask:
        project: {cases: [*D, {name: L, type: L, occupancy: storage.light}]}
        member: {floor: {factor: 0.45, floors: 3}}
        effects: &hundred {D: [0], L: [100]}
      want:
        factors: [0.8]

    - name: a footing with its column's KLL
      ask:
        project: {cases: *offices}
        member: {floor: {element: footing, kll: 4, area: 400}}
        effects: *hundred
      want:
        factors: [0.625] # 0.25 + 15 / sqrt(1600)

    - name: a wall is one of the other members
      ask:
        project: {cases: *offices}
        member: {floor: {element: wall, area: 900}}
        effects: *hundred
      want:
        factors: [0.75] # 0.25 + 15 / sqrt(900)

    - name: a column with no element takes the least KLL of a column
      ask:
        project: {cases: *offices}
        member: {kind: column, floor: {area: 450}}
        effects: *hundred
      want:
        factors: [0.75] # KLL 2
      notes: [ELEMENT_DEFAULT]

    - name: a column's area and floors from its forces
      ask:
        project: {areas: &forces {source: forces, columns: interior-column, beams: interior-beam}, cases: *offices}
        member: {kind: column, above: {load_case: L, values: [0.1, -60]}}
        effects: {D: [0], L: [-125]}
      want:
        factors: [0.4] # 125 kip / 50 psf = 2500 ft2, on two floors
      notes: [AREAS_FROM_FORCES]

    - name: a beam's area from the change in its shear, over cases of one occupancy
      ask:
        project: {areas: *forces, cases: [{name: A, type: L, occupancy: office.offices}, {name: B, type: L, occupancy: office.offices}]}
        job: {components: [V]}
        member: {stations: 2}
        effects: {A: [-14, 8.5], B: [2, 2]}
      want:
        factors: [0.75, 0.75] # 22.5 kip / 50 psf = 450 ft2

    - name: forces in pounds give no reduction
      ask:
        project: {areas: *forces, cases: *offices}
        member: {kind: column}
        effects: {D: [0], L: [-125000]}
      want:
        factors: [1]
      notes: [AREA_UNITS]

- source: Slips in whole jobs, where two rules meet
  origin: model-worked
  codes: [2021]
  cases:
    - name: a choice with no parentheses is not guessed at
      ask:
        project: {method: custom, equations: [D + L or W], cases: [*D, *L, *W]}
        effects: {D: [100], L: [10], W: [50]}
      refused: "OUT_OF_RANGE equations[0]: * parentheses must show"

    - name: an equation as it is often printed
      ask:
        project: {method: custom, equations: ["D + (0.75)(0.6){W OR 2 × L}"], cases: [*D, *L, *W]}
        effects: {D: [100], L: [10], W: [-100]}
      want:
        max/P/value: 145

    - name: Ev also adds where live load goes with less than all of D
      ask:
        project: {method: custom, equations: [0.75D + 0.75L + 0.75E], seismic: {sds: 1, rho: 1}, cases: [*D, *L, &E {name: E, type: E}]}
        effects: {D: [100], L: [20], E: [50]}
      want:
        max/P/value: 142.5 # 0.75 (100 + 20 + 50 + 0.2 x 100)
        min/P/value: 22.5 # 0.75 (100 - 50 - 0.2 x 100)

    - name: dividing a whole equation does not change the sign of Ev
      ask:
        project: {method: custom, equations: [(D + 0.7Em)/1.2], seismic: *amplified, cases: *shaken}
        effects: {D: [100], E: [80]}
      within: 0.0001
      want:
        max/P/value: 211.667 # (114 + 0.7 x 2.5 x 80) / 1.2
        min/P/value: -21.667 # (114 - 140) / 1.2

    - name: nor does multiplying it
      ask:
        project: {method: custom, equations: [2(0.6D + 0.7E)], seismic: *amplified, cases: *shaken}
        effects: {D: [100], E: [80]}
      want:
        min/P/value: -20 # 2 (60 - 14 - 56)

    - name: a code equation that was divided by hand keeps its added Ev
      ask:
        project: {method: custom, equations: [0.83D + 0.58Em], seismic: *amplified, cases: *shaken}
        effects: {D: [100], E: [80]}
      want:
        max/P/value: 210.6 # 83 + 0.58 (20 + 200)

    - name: and one that was multiplied by hand keeps its relieving Ev
      ask:
        project: {method: custom, equations: [1.2D + 1.4E], seismic: *amplified, cases: *shaken}
        effects: {D: [100], E: [80]}
      want:
        min/P/value: -20 # 120 - 1.4 (20 + 80)

    - name: a dead load with a type of the user's own is outside the code's equations
      ask:
        project: {equations: [D + SDL + L], cases: [*D, *L, {name: FINISHES, type: SDL}]}
        effects: {D: [100], L: [100], FINISHES: [50]}
      want:
        max/P/value: 280 # 340 if it were typed D
      notes: [NAME_AND_TYPE]

    - name: overstrength does not reach an equation of the user's own
      ask:
        project: {equations: [1.2D + E + Di], seismic: {sds: 0, rho: 1, omega0: 2}, cases: [*D, *E, {name: ICE, type: Di}]}
        member: {overstrength: true}
        effects: {D: [100], E: [50], ICE: [100]}
      want:
        max/P/value: 270
      notes: [OWN_WITHOUT_OVERSTRENGTH]

    - name: two notional loads of one case need their directions
      ask:
        project: {cases: [*D, {name: NX, type: N, with: D}, {name: NY, type: N, with: D}]}
        effects: &opposed {D: [10], NX: [2], NY: [-2]}
      refused: AMBIGUOUS cases[2].direction

    - name: two notional loads along one axis add
      ask:
        project: {cases: [*D, {name: NX, type: N, with: D, direction: x}, {name: NY, type: N, with: D, direction: x}]}
        effects: *opposed
      want:
        max/P/value: 14
      notes: [NOTIONAL_ADD]

    - name: a drift lasts as long as its snow
      ask:
        project: {method: asd, duration: nds, cases: [*D, {name: S, type: S, duration: occupancy}, {name: DRIFT, type: S, with: S}]}
        effects: {D: [100], S: [1000], DRIFT: [200]}
      want:
        max/P: {value: 1300, duration: 1}

    - name: with areas from forces, storage is not cut on the offices' floors
      ask:
        project:
          areas: *forces
          cases: [{name: A, type: L, occupancy: office.offices}, {name: B, type: L, occupancy: storage.light}]
        member: {floor: {element: interior-column, floors: 3}}
        effects: {A: [-45], B: [-50]}
      want:
        factors: [0.5, 1] # 45 kip / 50 psf = 900 ft2
      notes: [AREA_REDUCIBLE]

    - name: a given factor that its own area does not earn
      ask:
        project: {cases: *offices}
        member: {floor: {element: interior-beam, area: 100, factor: 0.5}}
        effects: *hundred
      want:
        factors: [0.5]
      notes: [FACTOR_AND_AREA]

    - name: a case's own area that undercuts the given factor
      ask:
        project: {cases: *offices}
        member: {floor: {element: interior-beam, factor: 1}, case_areas: [{load_case: L, area: 450}]}
        effects: *hundred
      want:
        factors: [0.75]
      notes: [FACTOR_AND_AREA]

- source: AISC Design Examples v16.0
  origin: published
  codes: [2024]
  cases:
    - name: C.1A, the notional load of a line with D 48 and L 144 kip, by LRFD
      ask:
        project: {cases: [*D, *L, {name: ND, type: N, with: D}, {name: NL, type: N, with: L}]}
        effects: {D: [0], L: [0], ND: [0.096], NL: [0.288]}
      want:
        max/P/value: 0.576

    - name: III-76, a frame's share of the story force with accidental torsion
      ask:
        project: {seismic: {sds: 0.129, rho: 1}, cases: [*D, {name: EX, type: E}, {name: TX, type: E, with: EX, torsion: true}]}
        effects: {D: [0], EX: [73.0], TX: [-7.30]}
      want:
        max/P/value: 80.3
