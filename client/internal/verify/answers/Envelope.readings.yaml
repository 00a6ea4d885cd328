- source: "IBC 1605 and 1607, as docs/reference/readings.md reads them"
  origin: model-worked
  codes: [2021]
  cases:
    - name: a tie goes to the earlier equation
      ask:
        project: {seismic: {sds: 1, rho: 1}, cases: [&D {name: D, type: D}, &E {name: E, type: E}]}
        effects: {D: [0], E: [0]}
      want:
        max/P: {value: 0, equation: 1, formula: 1.4 D}
        min/P: {value: 0, equation: 1, formula: 1.4 D}

    - name: then to fewer loads
      ask:
        project: {cases: [*D, {name: L1, type: L}, {name: L2, type: L}, {name: R, type: R}, &W {name: W, type: W}]}
        effects: {D: [0], L1: [5], L2: [5], R: [100], W: [20]}
      want:
        max/P: {value: 170, formula: 1.2 D + 1.6 R + 0.5 W} # L1 + L2 also gives 10

    - name: balanced snow acts without a relieving drift, and a drift never acts alone
      ask:
        project: {cases: [*D, {name: SNOW, type: S}, {name: DRIFT, type: S, with: SNOW}]}
        effects: {D: [0], SNOW: [10], DRIFT: [-15]}
      want:
        max/P/value: 16
        min/P/value: -8 # 1.6 (10 - 15)

    - name: 1605.1 overstrength takes the place of rho
      ask:
        project: {seismic: &special {sds: 1, rho: 1.3, omega0: 2.5}, cases: [*D, *E]}
        member: {overstrength: true}
        effects: &shaken {D: [100], E: [50]}
      want:
        max/P: {value: 265, equation: 6 Em} # 1.4 x 100 + 2.5 x 50
        min/P: {value: -55, equation: 7 Em} # 0.7 x 100 - 125

    - name: 1605.1 overstrength in ASD
      codes: [2015]
      ask:
        project: {method: asd, seismic: *special, cases: [*D, *E]}
        member: {overstrength: true}
        effects: *shaken
      want:
        max/P: {value: 201.5, equation: 16-12 Em} # 1.14 x 100 + 0.7 x 125
        min/P: {value: -41.5, equation: 16-16 Em} # 0.46 x 100 - 87.5

    - name: 1605.1 overstrength in alternative ASD
      codes: [2024-]
      ask:
        project: {method: alternative-asd, seismic: *special, cases: [*D, *E]}
        member: {overstrength: true}
        effects: *shaken
      want:
        max/P: {value: 201.5, equation: 8 Em}
        min/P: {value: -41.5, equation: 10 Em}

    - name: 2006 1605.4 special seismic equations are at strength level in ASD too
      codes: [2006]
      ask:
        project: {method: asd, seismic: *special, cases: [*D, *E, {name: L, type: L, occupancy: office.offices}]}
        member: {overstrength: true}
        effects: {D: [100], E: [50], L: [20]}
      want:
        max/P: {value: 275, equation: 16-22} # 140 + 0.5 x 20 + 125
        min/P: {value: -55, equation: 16-23}

    - name: ASCE 7 12.5.3 counts Ev once
      ask:
        project:
          seismic: {sds: 1, rho: 1, orthogonal: true}
          cases: [*D, {name: EX, type: E, direction: x}, {name: EY, type: E, direction: y}]
        effects: {D: [100], EX: [20], EY: [-50]}
      want:
        max/P: {value: 196, formula: 1.4 D - 1.0 EY + 0.3 EX} # 140 + 50 + 6
        min/P/value: 14 # 70 - 56

    - name: 1605.3.2 omega can be 1
      codes: [2006]
      ask:
        project: {method: alternative-asd, wind: {omega: 1}, cases: [*D, *W]}
        effects: {D: [30], W: [10]}
      want:
        max/P/value: 40
        min/P/value: 10 # 20 - 10

    - name: a case can ask for half live load on its own
      ask:
        project: {cases: [*D, *W, {name: A, type: L, occupancy: office.offices, half_live: true}, {name: B, type: L, occupancy: office.offices}]}
        effects: {D: [0], W: [100], A: [10], B: [10]}
      want:
        max/P/value: 115

    - name: SI snow with earthquake turns at the printed 1.44
      units: si
      ask:
        project: {method: asd, seismic: {sds: 0, rho: 1}, snow: {pf: 1.45}, cases: [*D, *E, {name: S, type: S}]}
        job: {components: P, equations: [9]}
        effects: {D: [0], E: [100], S: [10]}
      want:
        max/P/value: 54.5 # 52.5 + 0.2 x 10
      notes: [SOME_EQUATIONS]

    - name: a check is enveloped whole, not from the components' extremes
      ask:
        project: {cases: [*D, {name: L, type: L}, *W]}
        job: {components: [P, M], checks: {name: stress, coefficients: {P: -0.1, M: 0.5}}}
        effects: {D: [-100, 10], L: [-80, 5], W: [20, 50]}
      want:
        max/P/value: -70
        max/M/value: 67
        max/stress: {value: 51.5, concurrent: [-180, 67]} # 18 + 33.5

    - name: a member brings its own section to a check
      ask:
        project: {cases: [*D]}
        job: {components: [P, M], checks: {name: stress}}
        member: {checks: {name: stress, coefficients: {P: 0.5, M: 2}}}
        effects: {D: [10, 5]}
      want:
        max/P/value: 14
        max/M/value: 7
        max/stress/value: 21

    - name: a spectrum adds to a check through every component
      ask:
        project: {seismic: {sds: 0, rho: 1}, cases: [*D, &RS {name: RS, type: E, spectrum: true}]}
        job: {components: [P, M], checks: {name: stress, coefficients: {P: -1, M: 1}}}
        effects: {D: [0, 0], RS: [30, 40]}
      want:
        max/P/value: 30
        max/M/value: 40
        max/stress/value: 70

    - name: a spectrum makes a box of the hull
      ask:
        project: {method: custom, cases: [*D, *RS], combinations: {name: quake, factors: {D: 1, RS: 1}}}
        job: {components: [P, M], hulls: {x: P, y: M}}
        effects: {D: [-100, 10], RS: [30, 40]}
      want:
        hull: [[-130, -30], [-70, -30], [-70, 50], [-130, 50]]

    # The example in docs/reference/api.md: 1.2D + 1.6Lr + L is an extreme of neither component.
    - name: the hull has a corner that no extreme shows
      ask:
        project: {cases: [*D, {name: L, type: L}, {name: Lr, type: Lr}, {name: W, type: W, reversible: false}]}
        job: {components: [P, M], hulls: {x: P, y: M}, checks: {name: interaction, coefficients: {P: 0.0025, M: 0.01}}}
        effects: {D: [100, 0], L: [80, 0], Lr: [0, 30], W: [-60, 40]}
      want:
        max/P: {value: 248, concurrent: [248, 0]}
        max/M: {value: 68, concurrent: [90, 68]}
        max/interaction: {value: 0.98, concurrent: [200, 48]}
        hull: [[30, 40], [90, 0], [248, 0], [248, 15], [200, 48], [90, 68], [60, 55]]

    - name: custom combinations are taken as written, with steps as alternatives
      ask:
        project:
          method: custom
          cases: [*D, {name: EQ, type: E, steps: 2}]
          combinations: {name: G + EQ, factors: {D: 1, EQ: -0.3}}
        effects: {D: [100], EQ#1: [10], EQ#2: [20]}
      want:
        max/P: {value: 97, equation: G + EQ, formula: "1.0 D - 0.3 EQ#1"}
        min/P/value: 94

    - name: a custom combination joins the code's
      ask:
        project: {cases: [*D], combinations: {name: lifting, factors: {D: 2}}}
        effects: {D: [10]}
      want:
        max/P: {value: 20, equation: lifting}
        min/P: {value: 9, equation: 5}

    - name: the worst station of a member
      ask:
        project: {cases: [*D]}
        job: {components: M, by: member}
        member: {stations: 3}
        effects: {D: [-10, 5, -20]}
      want:
        max/M: {value: 7, station: 1}
        min/M: {value: -28, station: 2}

    - name: floors and roofs are reduced by their own areas, and partitions and unknown loads are not
      ask:
        project:
          method: asd
          cases:
            - {name: L, type: L, load: 80}
            - {name: P, type: L, occupancy: office.offices, partition: true}
            - {name: X, type: L}
            - {name: Lr, type: Lr, occupancy: roof.ordinary}
        member: {floor: {element: interior-beam, area: 450}, roof: {area: 690}}
        effects: {L: [80], P: [15], X: [1], Lr: [20]}
      want:
        max/P/value: 76 # 60 + 15 + 1
        factors: [0.75, 1, 1, 0.6]
      notes: [FLOORS_DEFAULT, PITCH_DEFAULT, NOT_REDUCED, OCCUPANCY_DEFAULT, NO_DEAD_LOAD]

    - name: with no member data nothing is reduced
      ask:
        project: {cases: [{name: L, type: L, occupancy: office.offices}]}
        effects: {L: [10]}
      want:
        max/P/value: 16
        factors: [1]
      notes: [NO_MEMBER_DATA]

    - name: a case with a spectrum takes either sign
      ask:
        project: {seismic: {sds: 0, rho: 1}, cases: [*D, {name: SPEC, type: E, spectrum: true}, {name: TORSION, type: E, with: SPEC}]}
        effects: {D: [0], SPEC: [40], TORSION: [-10]}
      want:
        max/P/value: 50 # 40 + 10
        min/P/value: -50

    - name: a case's own area is on one floor unless it says otherwise
      ask:
        project: {cases: [{name: STORE, type: L, occupancy: storage.light}]}
        member: {floor: {element: interior-column, area: 2400, floors: 4}, case_areas: {load_case: STORE, area: 800}}
        effects: {STORE: [100]}
      want:
        max/P/value: 160 # 1.6 x 100: one heavy floor is not reduced
      notes: [FLOORS_DEFAULT]

    - name: the ASD exception for snow does not reach a strength equation
      ask:
        project: {method: alternative-asd, seismic: {sds: 0, rho: 1, omega0: 2}, snow: {pf: 25}, cases: [*D, *E, {name: S, type: S}]}
        member: {overstrength: true}
        effects: {D: [100], E: [50], S: [100]}
      want:
        max/P/value: 240 # 1.2 x 100 + 2 x 50 + 0.2 x 100

    - name: keys with no effect, and an occupied roof typed Lr, are warned of
      ask:
        project: {seismic: {sds: 0, rho: 1}, cases: [{name: EX, type: E, direction: x}, {name: ROOF, type: Lr, occupancy: roof.assembly}]}
        effects: {EX: [0], ROOF: [100]}
      want:
        max/P/value: 160
      notes: [IGNORED, OCCUPIED_ROOF]
