- source: "IBC Table 1604.3, the divisors that it prints"
  origin: published
  cases:
    - name: a plastered roof
      codes: [2006, 2015-]
      ask: {construction: roof-plaster, span: 30}
      want: {checks/live/divisor: 360, checks/snow/divisor: 360, checks/wind/divisor: 360, checks/dead-live/divisor: 240}
    - name: a bare roof
      codes: [2006, 2015-]
      ask: {construction: roof-bare, span: 30}
      want: {checks/live/divisor: 180, checks/snow/divisor: 180, checks/wind/divisor: 180, checks/dead-live/divisor: 120}

- source: "IBC Table 1604.3 and its notes"
  origin: model-worked
  cases:
    - name: a steel floor counts no dead load
      codes: [2006, 2015-]
      ask: {construction: floor, span: 30, material: steel, live: 0.9, dead: 2}
      want:
        verdict: VERDICT_PASS
        ratio: 0.9
        checks/live/limit: 1
        checks/dead-live/limit: 1.5
        checks/dead-live/deflection: 0.9
    - name: dry wood counts half
      codes: [2006, 2015, 2021]
      ask: {construction: floor, span: 20, material: dry-wood, live: 0.6, dead: 1}
      want: {verdict: VERDICT_FAIL, ratio: 1.1, checks/live/verdict: VERDICT_PASS}
    - name: cross-laminated timber counts all
      codes: [2015-2018, 2024-]
      ask: {construction: floor, span: 20, material: wood-panel, live: 0.5, dead: 1}
      want: {checks/dead-live/deflection: 1.5}
    - name: 2012 holds no share
      codes: [2012]
      ask: {construction: floor, span: 20, material: steel, live: 0.5, dead: 1}
      want:
        checks/dead-live/deflection: 1.5
        notes/NOT_HELD/kind: NOTE_KIND_WARNING
        notes/RECALLED_SOURCE/kind: NOTE_KIND_WARNING
    - name: a missing deflection is not zero
      codes: [2021]
      ask: {construction: floor, span: 20, live: 0.1}
      want: {verdict: VERDICT_UNCHECKED, checks/dead-live/ratio: null}
    - name: a failure outranks a gap
      codes: [2021]
      ask: {construction: roof-bare, span: 15, live: 1.1}
      want: {verdict: VERDICT_FAIL, checks/length: 4}
    - name: a cantilever at its limit
      codes: [2006, 2021]
      ask: {construction: floor, span: 3.3, cantilever: true, material: steel, live: 0.22}
      want: {verdict: VERDICT_PASS, ratio: 1}
    - name: the wind factor of 2006
      codes: [2006]
      ask: {construction: wall-plaster, span: 10, wind: 1, cladding_wind: true}
      want: {checks/wind/deflection: 0.7, checks/wind/divisor: 240}
    - name: the later wind factor
      codes: [2012-2018, 2024-]
      ask: {construction: wall-plaster, span: 10, wind: 1, cladding_wind: true}
      want: {checks/wind/deflection: 0.42, checks/wind/divisor: 360}
    - name: other wind counts in full
      codes: [2021]
      ask: {construction: wall-brittle, span: 10, wind: 1}
      want: {ratio: 2}
    - name: snow in full
      codes: [2021]
      ask: {construction: roof-plaster, span: 30, snow: 1}
      want: {checks/snow/ratio: 1}
    - {name: note j, codes: [2024-], ask: {construction: roof-ceiling, span: 20, snow: 1}, want: {checks/snow/ratio: 0.7}}
    - name: metal sheet
      codes: [2006, 2021]
      ask: {construction: metal-sheet, span: 5, total: 0.5}
      want: {ratio: 0.5, checks/length: 1}
    - name: purlins
      codes: [2006, 2021]
      ask: {construction: metal-purlin, span: 25, live: 1, snow: 9}
      want: {ratio: 0.5, notes/NOT_CHECKED/text: "*snow"}
    - {name: girts, codes: [2006, 2021], ask: {construction: metal-girt, span: 15, wind: 1}, want: {ratio: 0.5}}
    - name: a glass lite
      codes: [2015, 2024-]
      ask: {construction: aluminum-glass-edge, span: 10}
      want: {checks/total/divisor: 175, ratio: null}
    - name: 2006 has no glass lite
      codes: [2006]
      ask: {construction: aluminum-glass-edge, span: 10}
      refused: "NOT_HELD construction"
    - name: SI
      codes: [2021]
      units: si
      ask: {construction: farm, span: 9, live: 20, dead: 20, material: other}
      want: {checks/dead-live/limit: 50, ratio: 0.8, unit: mm}
    - name: a deflection is a magnitude
      codes: [2021]
      ask: {construction: floor, span: 9, live: -1}
      refused: "OUT_OF_RANGE live: must be at least 0"
    - {name: no span, codes: [2021], ask: {construction: floor, span: 0}, refused: "OUT_OF_RANGE span"}
    - name: l/60 is not for glass
      codes: [2006, 2021]
      ask: {construction: aluminum, span: 12, total: 1.9, glass: true}
      refused: "CONFLICT glass"
    - name: a deflection that nothing checks is no pass
      codes: [2006]
      ask: {construction: partition-brittle, span: 10, wind: 3, live: 0.1}
      want: {verdict: VERDICT_UNCHECKED, requirements/1/clause: Table 1604.3 note b}

    - name: folding partitions are exempt
      codes: [2006-]
      ask: {construction: partition-flexible, span: 10, live: 0.1}
      want: {requirements/1/text: "*folding"}
    - name: a failure is a warning
      codes: [2021]
      ask: {construction: metal-girt, span: 15, wind: 3}
      want: {notes/CHECK_FAILED/kind: NOTE_KIND_WARNING}
    - name: so is a limit that is not checked
      codes: [2021]
      ask: {construction: metal-girt, span: 15}
      want: {notes/NOT_CHECKED/kind: NOTE_KIND_WARNING}
    - name: a wall has no dead load to share
      codes: [2021]
      ask: {construction: wall-brittle, span: 10, wind: 0.1, material: steel}
      want: {notes/IGNORED/text: material*}

- source: "IBC 1604.3.7 and 2403.3, members that support glass"
  origin: model-worked
  cases:
    # 0.6 x 2.95 = 1.77, against 360/240 + 0.25 = 1.75. The table's own check is 0.42 x 2.95 against 3.
    - name: a long mullion fails
      codes: [2018-]
      ask: &long {construction: wall-flexible, span: 30, wind: 2.95, cladding_wind: true, glass: true}
      within: 1e-6
      want:
        verdict: VERDICT_FAIL
        ratio: 1.011429
        checks/glass/limit: 1.75
        checks/glass/clause: 1604.3.7
        checks/wind/ratio: 0.413
    # 0.6 x 1.3 = 0.78, against 144/175.
    - name: a short mullion passes
      codes: [2021-]
      ask: &short {construction: wall-flexible, span: 12, wind: 1.3, cladding_wind: true, glass: true}
      within: 1e-6
      want: {verdict: VERDICT_PASS, ratio: 0.947917, notes/length: 0}
    - name: its panes may not in 2018
      codes: [2018]
      ask: *short
      within: 1e-6
      want: {verdict: VERDICT_PASS, ratio: 0.947917, notes/PANE_EDGE/clause: "2403.3"}
    - name: 2015 caps the edge at 3/4 in
      codes: [2015]
      ask: *short
      want: {verdict: VERDICT_FAIL, ratio: 1.04, checks/glass/clause: "2403.3"}
    - {name: a long mullion in 2015, codes: [2015], ask: *long, want: {verdict: VERDICT_FAIL, ratio: 2.36}}
    - name: a short edge in 2015
      codes: [2015]
      ask: {construction: wall-flexible, span: 8.75, wind: 0.5, cladding_wind: true, glass: true}
      want: {verdict: VERDICT_PASS, ratio: 0.5}
    - name: 2012 has no share for glass
      codes: [2012]
      ask: *short
      want: {verdict: VERDICT_FAIL, checks/glass/deflection: 1.3, checks/wind/deflection: 0.546}
    - name: 2006 cannot pass without 2403
      codes: [2006]
      ask: *short
      want:
        verdict: VERDICT_UNCHECKED
        checks/wind/verdict: VERDICT_PASS
        checks/glass/deflection: 0.91
        notes/NOT_HELD/text: "*2403"
    - name: 13 ft 6 in is short
      codes: [2021]
      ask: {construction: wall-flexible, span: 13.5, wind: 1, glass: true}
      want: {checks/glass/divisor: 175, checks/glass/deflection: 1}
    - name: a long mullion in SI
      codes: [2021]
      units: si
      ask: {construction: wall-flexible, span: 6, wind: 10, glass: true}
      want: {checks/glass/limit: 31.4}
    - name: a cantilever is not doubled for glass
      codes: [2021]
      ask: {construction: wall-flexible, span: 8.75, cantilever: true, wind: 0.1, glass: true}
      want: {checks/glass/limit: 0.6, checks/wind/limit: 1.75}
    - name: plaster can be tighter
      codes: [2021]
      ask: {construction: wall-plaster, span: 12, wind: 1, cladding_wind: true, glass: true}
      want: {verdict: VERDICT_FAIL, ratio: 1.05, checks/glass/verdict: VERDICT_PASS}
    - name: glass needs its wind
      codes: [2006-]
      ask: {construction: floor, span: 20, live: 0.1, dead: 0.1, glass: true}
      want: {verdict: VERDICT_UNCHECKED}
    - name: an aluminum edge supports glass
      codes: [2015-]
      ask: {construction: aluminum-glass-edge, span: 20, total: 1.3}
      want: {verdict: VERDICT_UNCHECKED, checks/total/verdict: VERDICT_PASS}
