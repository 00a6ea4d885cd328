- source: "Vukazich, lecture on live loads"
  origin: published
  cases:
    - name: Vukazich's lecture on live loads, one point load on the W18x50
      codes: [2006-2012]
      ask:
        method: asd
        stories: [{name: Roof, areas: [{occupancy: roof.ordinary, area: 132, member_area: 264, dead: 28}]}]
      within: 0.001
      want: {levels/0/factored_per_area: 46.72, levels/0/factored: 6.17, unit: kip}

- source: "AISC Design Examples v16.0"
  origin: published
  cases:
    - name: AISC Design Examples v16.0, III-50
      codes: [2024]
      ask:
        method: strength
        element: exterior-column
        stories:
          - {name: "4", areas: &large [{load: 80, area: 690, dead: 75}]}
          - {name: "3", areas: *large}
          - {name: "2", areas: *large}
      within: 0.001
      want: {levels/2/live: 68.7, levels/2/unreduced_live: 165.6, levels/2/area: 2070}

    - name: AISC Design Examples v16.0, III-52
      codes: [2024]
      ask:
        method: strength
        element: exterior-column
        stories:
          - {name: "4", areas: &small [{load: 80, area: 519, dead: 75}]}
          - {name: "3", areas: *small}
          - {name: "2", areas: *small}
      within: 0.005
      want: {levels/2/live: 54.9}

- source: "IBC 1605 and the live load reductions of 1607"
  origin: model-worked
  cases:
    # 20 kip x (0.25 + 15/40) + 60 kip. Counting the unreducible area would give 68.75.
    - name: an unreducible floor adds no area
      codes: [2015-]
      ask:
        method: strength
        element: interior-column
        stories:
          - {name: "3", areas: [{load: 50, area: 1200, dead: 0, reducible: false}]}
          - {name: "2", areas: [{load: 50, area: 400, dead: 0}]}
      want: {levels/1/live: 72.5, levels/1/factored: 116}

    # Level 3: offices and corridor share 900 ft2, so 0.5 x (35 + 16) + 10.5 of partitions.
    # Level 2: one heavy floor, 112.5. Level 1: two, 0.8 x 225, and 90 of assembly in full.
    - name: a roof, mixed floors and heavy floors each keep their own area
      codes: [2015-2021]
      ask:
        method: strength
        element: interior-column
        stories:
          - {name: Roof, areas: [{occupancy: roof.ordinary, area: 900, dead: 20, snow: 10}]}
          - name: "3"
            weight: 2
            areas:
              - {occupancy: office.offices, area: 700, dead: 100, partitions: 15}
              - {occupancy: office.upper-corridors, area: 200, dead: 100}
          - {name: "2", areas: [{occupancy: storage.light, area: 900, dead: 100}]}
          - name: "1"
            areas: [{occupancy: storage.light, area: 900, dead: 100}, {occupancy: assembly.lobbies, area: 900, dead: 100}]
      want:
        levels/0/roof_live: 10.8
        levels/0/factored: 38.88
        levels/0/combination: 1.2 D + 1.6 Lr
        levels/1/live: 36
        levels/1/dead: 110
        levels/1/factored: 195
        levels/2/live: 148.5
        levels/3/live: 306
        levels/3/factored: 951
        notes/NO_MEMBER_DATA: null

    # Snow governs, so the offices take f1 = 0.5: 1.2 x 20 + 1.6 x 30 + 0.5 x 5.
    - name: a reduced load keeps its f1
      codes: [2012]
      ask:
        method: strength
        element: other
        stories:
          - {name: Roof, areas: [{occupancy: roof.ordinary, area: 100, dead: 100, snow: 300}]}
          - {name: "2", areas: [{occupancy: office.offices, area: 100, dead: 100}]}
      want: {levels/1/factored: 74.5, levels/1/equation: 16-3}

    # R = min(0.08 x 850, 60, 23.1 x (1 + 50/50)), with the mean dead load of 50 psf.
    - name: the alternative method
      codes: [2021]
      ask:
        method: asd
        reduction: alternative
        element: interior-column
        stories: [{name: a, areas: [{load: 50, area: 500, dead: 40}]}, {name: b, areas: [{load: 50, area: 500, dead: 60}]}]
      want: {levels/0/live: 18, levels/1/live: 26.9}

    # 0.25 + 4.57 / sqrt(400) = 0.4785 on two floors.
    - name: SI
      codes: [2021]
      units: si
      ask:
        method: asd
        element: interior-column
        stories: [{name: a, areas: &metric [{load: 2.4, area: 50, dead: 4}]}, {name: b, areas: *metric}]
      want: {levels/1/live: 114.84, levels/1/factored: 514.84, levels/1/factored_per_area: 5.1484, unit: kN}

    - name: a missing dead load is not zero
      codes: [2021]
      ask: {method: asd, element: other, stories: [{name: a, areas: [{load: 50, area: 5}]}]}
      refused: "REQUIRED stories[0].areas[0].dead"
    - name: a missing live load is not zero
      codes: [2021]
      ask: {method: asd, stories: [{name: a, areas: [{dead: 50, area: 5}]}]}
      refused: "REQUIRED stories[0].areas[0].load"
    - name: a floor needs the element
      codes: [2021]
      ask: {method: asd, stories: [{name: a, areas: [{load: 50, dead: 5, area: 5}]}]}
      refused: "REQUIRED element"
    - name: a floor has no pitch
      codes: [2021]
      ask: {method: asd, element: other, stories: [{name: a, areas: [{load: 20, dead: 5, area: 5, rise: 6}]}]}
      refused: "NOT_APPLICABLE stories[0].areas[0].rise"
    - name: snow at the wrong level
      codes: [2024-]
      ask:
        method: asd
        snow_basis: service
        stories: [{name: a, areas: [{occupancy: roof.ordinary, dead: 5, area: 5, snow: 9}]}]
      refused: "* snow_basis: "
    - {name: no stories, codes: [2021], ask: {method: asd}, refused: "REQUIRED stories"}

    # 200 ft2 x 50 psf x (0.25 + 15 / sqrt(2 x 400)).
    - name: a member's area counts once
      codes: [2021]
      ask:
        method: asd
        element: interior-beam
        stories: [{name: a, areas: [&point {occupancy: office.offices, area: 100, dead: 80, member_area: 400}, *point]}]
      within: 1e-6
      want: {levels/0/live: 7.803301, notes/PARTITIONS_LOW/text: A partition load of 0 psf*15 psf}
    - name: two member areas
      codes: [2021]
      ask:
        method: asd
        element: other
        stories: [{name: a, areas: [*point, {occupancy: office.offices, area: 9, dead: 80, member_area: 500}]}]
      refused: "CONFLICT stories[0].areas[1].member_area"
    - name: too small a member area
      codes: [2021]
      ask:
        method: asd
        element: other
        stories: [{name: a, areas: [*point, {occupancy: office.offices, area: 301, dead: 80}]}]
      refused: "OUT_OF_RANGE stories[0].areas[0].member_area*401"

    # D = 2 + 3.5 + 0.55 x 30 + 40 and L = 12.5 + 4 + 0.1 x 30, of which only the floor's 20 is reduced, by 0.625.
    - name: points and lines are not reduced
      codes: [2012-]
      ask:
        method: strength
        kll: 4
        stories:
          - {name: Roof, weight: 2, points: [{name: air handler, dead: 3.5, roof_live: 1, snow: 0.4}]}
          - name: "2"
            areas: [{load: 50, area: 400, dead: 100}]
            points: [{live: 4}]
            lines: [{length: 30, dead: 550, live: 100}]
      want:
        levels/0/factored: 8.2 # 1.2 x 5.5 + 1.6 x 1
        levels/1/dead: 62
        levels/1/unreduced_live: 27
        levels/1/live: 19.5
        levels/1/snow: 0.4
        levels/1/factored: 106.1 # 1.2 x 62 + 1.6 x 19.5 + 0.5 x 1
    - name: a line in SI
      codes: [2021]
      units: si
      ask: {method: asd, stories: [{name: a, lines: [{length: 6, dead: 8, snow: 1.5}]}]}
      want: {levels/0/dead: 48, levels/0/factored: 57}
    - name: a line that looks like klf
      codes: [2021]
      ask: {method: asd, stories: [{name: a, lines: [{length: 30, dead: 0.55}]}]}
      notes: [LOAD_UNITS]

    # 20 x 0.6 x 900 and 20 x 0.9 x 0.8 x 300.
    - name: each roof is reduced by its own area and pitch
      codes: [2012, 2018-]
      ask:
        method: asd
        stories:
          - {name: High, areas: [{occupancy: roof.ordinary, area: 900, dead: 10}]}
          - {name: Low, areas: [{occupancy: roof.ordinary, area: 300, dead: 10, rise: 8}]}
      want: {levels/0/roof_live: 10.8, levels/1/roof_live: 15.12}

    # The offices take R = 23.1 x (1 + 25/50), whatever the storage weighs: 50 x 0.6535 + 125.
    - name: each kind of floor has its own dead load in the alternative method
      codes: [2021]
      ask:
        method: asd
        reduction: alternative
        element: interior-column
        stories:
          - {name: a, areas: [{occupancy: storage.light, area: 1000, dead: 200}]}
          - {name: b, areas: [{load: 50, area: 1000, dead: 25}]}
      want: {levels/1/live: 157.675}

    - name: the released spelling
      codes: [2021]
      ask: {method: asd, storeys: [{name: a, weight: 3}]}
      want: {levels/0/factored: 3}
    - name: both spellings
      codes: [2021]
      ask: {method: asd, storeys: [{name: a, weight: 3}], stories: [{name: b, weight: 3}]}
      refused: "CONFLICT storeys"
    - name: a KLL beyond the table
      codes: [2021]
      ask: {method: asd, kll: 5, stories: [{name: a, areas: [{load: 50, dead: 5, area: 500}]}]}
      refused: "OUT_OF_RANGE kll"
    - name: a line has a length
      codes: [2021]
      ask: {method: asd, stories: [{name: a, lines: [{dead: 500}]}]}
      refused: "REQUIRED stories[0].lines[0].length"
    - name: a point has none
      codes: [2021]
      ask: {method: asd, stories: [{name: a, points: [{dead: 500, length: 20}]}]}
      refused: "NOT_APPLICABLE stories[0].points[0].length"
    - name: a point has a load
      codes: [2021]
      ask: {method: asd, stories: [{name: a, points: [{name: tank}]}]}
      refused: "REQUIRED stories[0].points[0]"
    - name: a load acts downward
      codes: [2021]
      ask: {method: asd, stories: [{name: a, points: [{dead: -5}]}]}
      refused: "OUT_OF_RANGE stories[0].points[0].dead"
