- source: "IBC 1603 and 106.1"
  origin: model-worked
  cases:
    - name: what the project gives, and what is missing
      codes: [2021]
      ask:
        project: &office
          method: strength
          seismic: {sds: 0.4, rho: 1}
          cases:
            - {name: D, type: D}
            - {name: L1, type: L, occupancy: office.offices}
            - {name: L2, type: L, occupancy: office.offices}
            - {name: HALL, type: L, occupancy: assembly.lobbies}
            - {name: MYSTERY, type: L}
            - {name: ROOF, type: Lr, occupancy: roof.ordinary}
            - {name: E, type: E}
        design_data: {pg: 10.5, Site_Class: D, risk-category: iii, flood-hazard: coastal}
      want:
        sections/length: 10
        sections/sheet.floor-live/items/0/value: 50 psf uniform, reduced where 1607.12.1 allows; 2000 lb concentrated
        sections/sheet.floor-live/items/1/value: 100 psf uniform, not reduced
        sections/sheet.floor-live/items/2/state: SHEET_ITEM_STATE_MISSING
        sections/sheet.roof-live/items/length: 1
        sections/sheet.snow/items/pg/value: 10.5 psf
        sections/sheet.snow/items/drift-width/state: SHEET_ITEM_STATE_MISSING
        sections/sheet.seismic/items/sds/value: "0.4"
        sections/sheet.seismic/items/site-class/value: D
        sections/sheet.wind/items/risk-category/value: III
        sections/sheet.flood/items/lowest-member/clause: 1603.1.7
        sections/sheet.flood/items/lowest-floor: null
        missing: 30

    - name: light snow needs no more
      codes: [2006-2021]
      ask: {project: *office, design_data: {pg: 10, ce: 1}}
      want: {sections/sheet.snow/items/length: 1, notes/DATA_NOT_SHOWN/text: "*: ce."}
    - name: the threshold of 2024
      codes: [2024-]
      ask: {project: *office, design_data: {pg: 15}}
      want: {sections/sheet.snow/items/length: 1}
    - name: the items of 2024
      codes: [2024-]
      ask: {project: *office, design_data: {tornado-speed: None}}
      want:
        sections/sheet.snow/items/is: null
        sections/sheet.snow/items/w2/hint: "*only if pg is above 15 psf"
        sections/sheet.wind/items/tornado-speed/value: none
    - name: 1603.3 posts loads above 50 psf
      codes: [2006]
      ask: {project: *office}
      want: {postings/length: 1, postings/0/text: Assembly lobbies*100 psf, sections/sheet.flood/clause: 1603.1.6}
    - name: 1603.3 is for commerce and industry
      codes: [2006]
      ask: {project: *office, design_data: {commercial: no}}
      want: {postings/length: 0}
    - {name: 1603.3 in SI, codes: [2006], units: si, ask: {project: *office}, want: {postings/length: 1}}
    - name: the light-frame list
      codes: [2006]
      ask: {project: *office, design_data: {light-frame: true}}
      want: {sections/length: 5, sections/1/clause: 1603.1 exception item 2}
    - name: the later light-frame list
      codes: [2024-]
      ask: {project: *office, design_data: {light-frame: yes}}
      want: {sections/length: 7, sections/1/items/pg-asd/state: SHEET_ITEM_STATE_MISSING}
    - name: trucks and light helipads are posted
      codes: [2021]
      ask:
        project:
          method: asd
          cases: [{name: T, type: L, occupancy: garage.trucks, load: 250}, {name: H, type: L, occupancy: helipad.light}]
      want: {postings/0/clause: 1607.8.5, postings/1/clause: "106.1", postings/2/clause: "1607.6"}
    - name: two values of SDS
      codes: [2021]
      ask: {project: *office, design_data: {sds: 0.5}}
      refused: "CONFLICT design_data[sds]"
    - name: a mistyped name
      codes: [2021]
      ask: {project: *office, design_data: {site-clas: D}}
      refused: "UNKNOWN_NAME design_data[site-clas]: *site-class"
    - name: a number with a unit
      codes: [2021]
      ask: {project: *office, design_data: {pg: 30 psf}}
      refused: "* design_data[pg]: must be a plain number"
    - name: a negative load
      codes: [2021]
      ask: {project: *office, design_data: {pg: -1}}
      refused: "OUT_OF_RANGE design_data[pg]"
    - name: a bad project
      codes: [2021]
      ask: {project: {method: asd, cases: [{name: X}]}}
      refused: "REQUIRED cases[0].type"
    - name: the drift items of 2015
      codes: [2015]
      ask: {project: *office, design_data: {pg: 30}}
      want: {sections/length: 9, sections/sheet.snow/items/length: 7}

    - name: the items of 2018
      codes: [2018]
      ask: {project: *office, design_data: {pg: 30}}
      want:
        sections/length: 10
        sections/sheet.snow/items/length: 8
        sections/sheet.rain/clause: 1603.1.9
        notes/NOT_HELD: null
    - name: the light-frame list of 2018
      codes: [2018-2021]
      ask: {project: *office, design_data: {light-frame: yes}}
      want: {sections/length: 7, sections/0/items/0/name: floor-dead}
    - name: cladding zones
      codes: [2021-]
      ask: {project: *office}
      want: {sections/sheet.wind/items/cladding-pressures/hint: "*zones"}
    - name: 106.1 posts loads above 50 psf
      codes: [2021-]
      ask: {project: *office}
      want: {postings/length: 1, postings/0/clause: "106.1", notes/WEAK_SOURCE: null}
    - name: its source is weak before 2021
      codes: [2012-2018]
      ask: {project: *office}
      want: {postings/length: 1, notes/WEAK_SOURCE/clause: "106.1"}
    - name: the warnings on a project's cases reach the sheet
      codes: [2006-]
      ask:
        project:
          method: asd
          cases: [{name: S, type: L, occupancy: sidewalk}, {name: P, type: L, partition: true, load: 5}]
      want: {notes/ROW_CONDITION/text: Truck loads*, notes/PARTITIONS_LOW/kind: NOTE_KIND_WARNING}
