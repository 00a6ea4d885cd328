- source: "IBC 1607, pattern loading"
  origin: model-worked
  cases:
    - name: a case for each floor span
      codes: [2006-]
      ask: {spans: 5, occupancy: office.offices}
      want:
        cases/length: 5
        cases/2/load_case/name: L_span3
        cases/2/load_case/occupancy: office.offices
        cases/2/load_case/group: ""
        cases/2/spans: [3]
        arrangements/0/spans: [1, 3, 5]
        arrangements/1/spans: [2, 4]
        arrangements/3/spans: [2, 3, 5]
        arrangements/4/spans: [1, 3, 4]
    - {name: the floor clause of 2024, codes: [2024-], ask: {spans: 2}, want: {clause: 1607.3.1}}
    - name: a reduced roof
      codes: [2006-]
      ask: {spans: 4, roof: true, reduced_load: 19}
      want:
        cases/length: 6
        cases/1/spans: [1, 3]
        cases/2/spans: [2, 4]
        cases/4/spans: [2, 3]
        cases/4/load_case/name: Lr_spans2_3
        cases/0/load_case/group: Lr_patterns
    - name: an unreduced roof
      codes: [2021]
      ask: {spans: 4, roof: true, reduced_load: 20}
      want: {cases/length: 1, cases/0/spans: [1, 2, 3, 4], cases/0/load_case/reducible: false}
    - name: two roof spans are their own pair
      codes: [2021]
      ask: {spans: 2, occupancy: roof.ordinary, prefix: B7}
      want: {cases/length: 3, cases/1/load_case/name: B7_odd}
    - name: an occupied roof is a floor
      codes: [2021]
      ask: {spans: 3, occupancy: roof.assembly}
      want: {cases/length: 3, cases/0/load_case/type: L}
    - name: so is a heavily loaded one
      codes: [2021]
      ask: {spans: 3, roof: true, load: 60}
      want: {cases/0/load_case/type: L, cases/2/load_case/reducible: false, notes/OCCUPIED_ROOF/kind: NOTE_KIND_ASSUMPTION}
    - {name: no spans, codes: [2021], ask: {spans: 0}, refused: "OUT_OF_RANGE spans: must be at least 1"}
    - {name: too many spans, codes: [2021], ask: {spans: 4294967295}, refused: "OUT_OF_RANGE spans: *200"}
    - name: a reduction cannot add
      codes: [2021]
      ask: {spans: 2, roof: true, reduced_load: 25}
      refused: "OUT_OF_RANGE reduced_load: *20 psf"
    - {name: the roof clause of 2018, codes: [2018], ask: {spans: 2, roof: true}, want: {clause: 1607.13.1}}
    - name: a balcony
      codes: [2021]
      ask: {spans: 2, occupancy: balcony, serves: dining}
      want: {cases/0/load_case/serves: dining}

- source: "ASCE 7 7.5, partial snow loading"
  origin: model-worked
  cases:
    - name: a part for each span, at all or half of the snow
      codes: [2006-]
      ask: {spans: 3, snow: true}
      want:
        whole: {name: S, type: S, parts: [S_span1, S_span2, S_span3], least_part: 0.5}
        cases/1/spans: [2]
    - {name: snow has no occupancy, codes: [2021], ask: {spans: 3, snow: true, occupancy: office}, refused: NOT_APPLICABLE occupancy}
