- source: "IBC Table 1604.5, the categories that it prints"
  origin: published
  cases:
    - name: the uses that never change
      codes: [2006, 2015-]
      ask:
        portions:
          - {name: barn, uses: [{nature: agricultural}]}
          - {name: tank-farm, uses: [{nature: toxic-or-explosive}]}
          - {name: hospital, uses: [{nature: hospital}]}
          - {name: fire-station, uses: [{nature: emergency-station}]}
          - {name: shelter, uses: [{nature: emergency-shelter}]}
          - {name: dispatch, uses: [{nature: emergency-center}]}
          - {name: generator, uses: [{nature: backup-utility}]}
          - {name: gas-store, uses: [{nature: highly-toxic}]}
          - {name: tower, uses: [{nature: aviation-control}]}
          - {name: base, uses: [{nature: national-defense}]}
          - {name: pump-house, uses: [{nature: fire-water}]}
      want:
        portions/barn/category: I
        portions/tank-farm/category: III
        portions/hospital/category: IV
        portions/fire-station/category: IV
        portions/shelter/category: IV
        portions/dispatch/category: IV
        portions/generator/category: IV
        portions/gas-store/category: IV
        portions/tower/category: IV
        portions/base/category: IV
        portions/pump-house/category: IV
    - name: prisons and utilities before 2024
      codes: [2006, 2015-2021]
      ask:
        portions:
          - {name: prison, uses: [{nature: detention}]}
          - {name: waterworks, uses: [{nature: utility}]}
      want:
        portions/prison/category: III
        portions/waterworks/category: III
    - name: what 2024 raises and adds
      codes: [2024]
      ask:
        portions:
          - {name: nursing-home, uses: [{nature: health-care}]}
          - {name: psychiatric, uses: [{nature: hospital-no-emergency}]}
          - {name: prison, uses: [{nature: detention}]}
          - {name: open-prison, uses: [{nature: detention-condition-1}]}
          - {name: waterworks, uses: [{nature: utility}]}
          - {name: gasworks, uses: [{nature: other-utility}]}
          - {name: plant, uses: [{nature: power-station}]}
          - {name: yard-panels, uses: [{nature: photovoltaic-dwelling}]}
          - {name: solar-farm, uses: [{nature: photovoltaic}]}
          - {name: backup-panels, uses: [{nature: photovoltaic-backup}]}
      want:
        portions/nursing-home/category: IV
        portions/psychiatric/category: IV
        portions/prison/category: IV
        portions/open-prison/category: III
        portions/waterworks/category: IV
        portions/gasworks/category: III
        portions/plant/category: III
        portions/yard-panels/category: I
        portions/solar-farm/category: II
        portions/backup-panels/category: IV

- source: "IBC Table 1604.5 and 1604.5.1, on each side of each threshold"
  origin: model-worked
  cases:
    - name: thresholds
      codes: [2006-2021]
      ask:
        portions:
          - {name: a, uses: [{nature: assembly, occupants: 300}]}
          - {name: b, uses: [{nature: assembly, occupants: 301}]}
          - {name: c, uses: [{nature: school, occupants: 250}]}
          - {name: d, uses: [{nature: school, occupants: 200}, {nature: School, occupants: 51}]}
          - {name: e, uses: [{nature: college, occupants: 500}]}
          - {name: f, uses: [{nature: college, occupants: 501}]}
          - {name: g, uses: [{nature: health-care, occupants: 49}]}
          - {name: h, uses: [{nature: health-care, occupants: 50}]}
          - {name: i, uses: [{nature: other, occupants: 5000}]}
          - {name: j, uses: [{nature: other, occupants: 4900}, {nature: assembly, occupants: 101}]}
          - {name: k, uses: [{nature: minor-storage}]}
      want:
        portions/a/category: II
        portions/b/category: III
        portions/c/category: II
        portions/d/category: III
        portions/e/category: II
        portions/f/category: III
        portions/g/category: II
        portions/h/category: III
        portions/i/category: II
        portions/j/category: III
        portions/k/category: I
    - name: the highest use governs
      codes: [2006-]
      ask: {portions: [{uses: [{nature: minor-storage}, {nature: hospital}, {nature: detention}]}]}
      want: {portions/0/category: IV, portions/0/governed_by: hospital}
    - name: egress raises a chain of portions, and not the one that is served
      codes: [2006-]
      ask:
        portions:
          - {name: porch, uses: [{nature: temporary}], serves: [link]}
          - {name: link, uses: [{nature: other, occupants: 9}], serves: [wing]}
          - {name: wing, uses: [{nature: hospital}], serves: [shed]}
          - {name: shed, uses: [{nature: agricultural}]}
      want: {portions/porch/category: IV, portions/link/governed_by: wing, portions/shed/category: I}
    - name: a school needs its occupants
      codes: [2006-]
      ask: {portions: [{uses: [{nature: school}]}]}
      refused: "REQUIRED portions[0].uses[0].occupants"
    - name: an unknown use
      codes: [2006-]
      ask: {portions: [{uses: [{nature: jail}]}]}
      refused: "UNKNOWN_NAME *detention"
    - name: an unknown portion
      codes: [2006-]
      ask: {portions: [{name: a, uses: [{nature: hospital}], serves: [b]}]}
      refused: "UNKNOWN_NAME portions[0].serves"
    - name: schools and day care are one item
      codes: [2006-2012, 2021-]
      ask: {portions: [{uses: [{nature: school, occupants: 200}, {nature: day-care, occupants: 51}]}]}
      want: {portions/0/category: III}
    - name: other occupants could tip it
      codes: [2006-]
      ask: {portions: [{uses: [{nature: assembly, occupants: 290}, {nature: other, occupants: 40}]}]}
      want: {portions/0/category: II, notes/OCCUPANTS_APART/text: "*all 330*III"}
    - name: shared life safety raises either portion
      codes: [2006-]
      ask:
        portions:
          - {name: wing, uses: [{nature: hospital}], shares: [link]}
          - {name: link, uses: [{nature: other, occupants: 20}]}
          - {name: shed, uses: [{nature: agricultural}], shares: [link]}
      want: {portions/link/category: IV, portions/shed/category: IV}
    - name: health care through 2015
      codes: [2012-2015]
      ask:
        portions:
          - {name: small, uses: [{nature: hospital-no-emergency, occupants: 49}]}
          - {name: large, uses: [{nature: hospital-no-emergency, occupants: 50}]}
          - {name: clinic, uses: [{nature: ambulatory-emergency, occupants: 20}]}
      want:
        portions/small/category: II
        portions/large/category: III
        portions/clinic/category: II
    - name: health care from 2018
      codes: [2018-2021]
      ask:
        portions:
          - {name: small, uses: [{nature: hospital-no-emergency, occupants: 5}]}
          - {name: clinic, uses: [{nature: ambulatory-emergency}]}
      want:
        portions/small/category: III
        portions/clinic/category: IV
    - name: Group I-4 and assembly spaces have no row
      codes: [2015-2018]
      ask:
        portions:
          - {name: nursery, uses: [{nature: day-care, occupants: 300}]}
          - {name: hotel, uses: [{nature: assembly-space, occupants: 3000}]}
      want:
        portions/nursery/category: II
        portions/hotel/category: II
    - name: assembly spaces from 2021
      codes: [2021-]
      ask:
        portions:
          - {name: at-limit, uses: [{nature: assembly-space, occupants: 2199}, {nature: assembly-space, occupants: 301}]}
          - {name: past-limit, uses: [{nature: assembly-space, occupants: 2200}, {nature: assembly-space, occupants: 301}]}
          - {name: small-room, uses: [{nature: assembly-space, occupants: 2400}, {nature: assembly-space, occupants: 300}]}
      want:
        portions/at-limit/category: II
        portions/past-limit/category: III
        portions/small-room/category: II
    - name: a large garage before 2024
      codes: [2012-2021]
      ask:
        portions:
          - {name: garage, uses: [{nature: parking-garage, occupants: 5001}]}
      want:
        portions/garage/category: III
    - name: a large garage in 2024
      codes: [2024-]
      ask:
        portions:
          - {name: garage, uses: [{nature: parking-garage, occupants: 5001}]}
      want:
        portions/garage/category: II

    - name: the term of 2006
      codes: [2006]
      ask: &hospital {portions: [{uses: [{nature: hospital}]}]}
      want: {term: occupancy category}
    - {name: the later term, codes: [2015-], ask: *hospital, want: {term: risk category, notes/length: 0}}
    - {name: 2012 is recalled, codes: [2012], ask: *hospital, want: {notes/RECALLED_SOURCE/clause: Table 1604.5}}
    - name: a use that has narrowed says so
      codes: [2018-2021]
      ask: {portions: [{uses: [{nature: health-care, occupants: 9}]}]}
      want: {notes/USE_MEANING/text: "*Condition 1"}
