- source: "IBC 2015 to 2024, the loads that section 1607 prints"
  origin: published
  cases:
    - name: guards
      codes: [2015-]
      ask: {guard: {}}
      want: {loads/line/value: 50, loads/concentrated/value: 200, loads/infill/value: 50}
    - name: guards in SI
      codes: [2015-]
      units: si
      ask: {guard: {}}
      want: {loads/line/value: 0.73, loads/concentrated/value: 0.89, loads/infill/value: 0.22}
    - name: a grab bar
      codes: [2015-]
      units: si
      ask: {grab_bar: {}}
      want: {loads/concentrated/value: 1.11}
    - {name: a car barrier, codes: [2015-], ask: {barrier: {}}, want: {loads/concentrated/value: 6000}}
    - name: a fabric partition
      codes: [2015-]
      ask: {wall: {kind: fabric, height: 9}}
      want: {loads/uniform/value: 5, loads/concentrated/value: 40}
    - name: one lifeline
      codes: [2018-]
      units: si
      ask: {lifeline: {lines: 1}}
      want: {loads/concentrated/value: 13.8}

- source: "IBC, 1607.4 and Table 1607.1"
  origin: model-worked
  cases:
    - name: 1607.4 the point load governs a short span
      codes: [2006-]
      ask: {surface: {occupancy: office.offices, span: 10, width: 4}}
      want:
        loads/uniform/value: 50
        loads/concentrated/value: 2000
        loads/concentrated/load_case: 2
        loads/moment/value: 4375
        loads/moment/unit: lb-ft
        loads/moment/application: the concentrated load governs
        loads/shear/value: 1750
    - name: 1607.4 the uniform load governs a long span
      codes: [2012-]
      ask: {surface: {occupancy: office.offices, span: 30, width: 10}}
      want: {loads/moment/value: 56250, loads/moment/application: the uniform load governs, loads/shear/value: 7500}
    - name: 1607.4 in SI
      codes: [2012-]
      units: si
      ask: {surface: {occupancy: office.offices, span: 3, width: 1}}
      within: 1e-6
      want:
        loads/uniform/value: 2.395
        loads/concentrated/value: 8.896
        loads/moment/value: 5.824656
        loads/moment/unit: kN-m
    - name: a balcony follows what it serves
      codes: [2021-]
      ask: {surface: {occupancy: balcony, serves: dwelling.other}}
      want: {loads/uniform/value: 60}
    - name: stair treads
      codes: [2012-]
      ask: {surface: {occupancy: stairs.other}}
      want: {loads/concentrated/value: 300, loads/concentrated/application: on 2 x 2 in*}
    - name: the sidewalk patch of 2006
      codes: [2006]
      ask: {surface: {occupancy: sidewalk}}
      want: {loads/concentrated/application: on 20 in2*}
    - name: an awning takes snow too
      codes: [2006-2021]
      ask: {surface: {occupancy: roof.fabric-awning}}
      want: {loads/uniform/value: 5, requirements/1/text: Awnings*snow}
    - name: a row with no load
      codes: [2012-]
      ask: {surface: {occupancy: office.file-rooms}}
      refused: "REFERRED surface.occupancy"
    - name: a span needs a width
      codes: [2012-]
      ask: {surface: {occupancy: dining, span: 9}}
      refused: "REQUIRED surface.width"

- source: "IBC, 1607.5, partitions"
  origin: model-worked
  cases:
    - name: 1607.5 partitions at 80 psf
      codes: [2006-2012]
      ask: {partitions: {load: 80}}
      want: {loads/partitions/value: 15}
    - name: 1607.5 waived from 80 psf
      codes: [2015-]
      ask: {partitions: {load: 80}}
      want: {loads/partitions/value: 0}
    - {name: 1607.5 waived above 80 psf, codes: [2006], ask: {partitions: {load: 80.5}}, want: {loads/partitions/value: 0}}
    - name: 1607.5 offices
      codes: [2006, 2015-]
      ask: {partitions: {occupancy: office.offices}}
      want: {loads/partitions/value: 15, notes/length: 0}
    - name: 1607.5 is recalled for 2012
      codes: [2012]
      ask: {partitions: {load: 50}}
      want: {notes/RECALLED_SOURCE/clause: "1607.5"}
    - name: 1607.5 a converted 80 psf is not above the printed one
      codes: [2006]
      units: si
      ask: {partitions: {occupancy: office.upper-corridors}}
      want: {loads/partitions/value: 0.74}
    - name: 1607.5 needs a load
      codes: [2012-]
      ask: {partitions: {}}
      refused: "REQUIRED partitions.load"

- source: "IBC, helipads: 1605.5 of 2006, and 1607.6 since"
  origin: model-worked
  cases:
    - name: 1605.5 heavy
      codes: [2006]
      ask: {helipad: {weight: 8000}}
      want:
        loads/uniform/value: 100
        loads/parked/value: 8000
        loads/gear/value: 6000
        loads/concentrated: null
        requirements/length: 0
    - name: 1605.5 light and marked
      codes: [2006]
      units: si
      ask: {helipad: {weight: 13.34}}
      want: {loads/uniform/value: 1.92, requirements/0/clause: 1605.5 exception}
    - name: 1607.6 light
      codes: [2012-]
      ask: {helipad: {weight: 3000}}
      want: {loads/uniform/value: 40, loads/concentrated/value: 3000, loads/gear/value: 2250, loads/gear/load_case: 3}
    - name: 1607.6 heavy
      codes: [2012-]
      ask: {helipad: {weight: 3001}}
      want: {loads/uniform/value: 60, loads/parked: null}
    - name: a helipad's weight is positive
      codes: [2012-]
      ask: {helipad: {weight: -1}}
      refused: "OUT_OF_RANGE helipad.weight: must be above 0"
    - name: a helipad's weight cannot overflow
      codes: [2012-]
      ask: {helipad: {weight: 1e308}}
      refused: "OUT_OF_RANGE helipad.weight"

- source: "IBC, garages and heavy vehicles"
  origin: model-worked
  cases:
    - name: cars
      codes: [2006-]
      ask: {garage: {}}
      want: {loads/uniform/value: 40, loads/concentrated/value: 3000, loads/concentrated/application: on 4.5 x 4.5 in*}
    - name: mechanical parking
      codes: [2006-]
      ask: {garage: {mechanical: true}}
      want: {loads/wheel/value: 2250, loads/concentrated: null}
    - name: Table 1607.6 H20
      codes: [2006]
      ask: {trucks: {loading_class: hs20, continuous: true}}
      want:
        loads/lane/value: 640
        loads/for-moment/value: 18000
        loads/for-moment/application: "*two spans"
        loads/for-shear/value: 26000
        loads/uniform/value: 50
    - name: Table 1607.6 H15 in SI
      codes: [2006]
      units: si
      ask: {trucks: {loading_class: H15-44}}
      want:
        loads/lane/value: 7.0032
        loads/for-moment/value: 60.048
        loads/for-shear/value: 86.736
        loads/uniform/value: 2.4
    - name: an unknown class
      codes: [2006]
      ask: {trucks: {loading_class: H25}}
      refused: "UNKNOWN_NAME trucks.loading_class"
    - name: no classes after 2006
      codes: [2012-]
      ask: {trucks: {loading_class: H20}}
      refused: "NOT_APPLICABLE trucks.loading_class"
    - name: 1607.8.1 bridge code
      codes: [2021-]
      ask: {trucks: {weight: 10001}}
      refused: "REFERRED trucks.weight: 1607.8.1"
    - name: 1607.8.2 fire trucks
      codes: [2021-]
      ask: {trucks: {fire_trucks: true}}
      refused: "REFERRED trucks.fire_trucks: 1607.8.2"
    - name: 1607.8.3 least approved load
      codes: [2021-]
      ask: {trucks: {weight: 20000, approved_load: 45}}
      want: {loads/uniform/value: 50, requirements/0/clause: 1607.8.5}
    - name: 1607.8 is not for light vehicles
      codes: [2012-]
      ask: {trucks: {weight: 10000}}
      want: {loads/uniform/value: 40}

- source: "IBC, guards, grab bars and barriers"
  origin: model-worked
  cases:
    - name: guards
      codes: [2006-]
      ask: {guard: {}}
      want: {loads/line/value: 50, loads/concentrated/value: 200, loads/infill/value: 50, loads/infill/load_case: 3}
    - name: guards in printed SI
      codes: [2006]
      units: si
      ask: {guard: {}}
      want:
        loads/line/value: 0.73
        loads/concentrated/value: 0.89
        loads/infill/value: 0.22
        requirements/0/clause: 1607.7.1.3
    - name: guards of dwellings
      codes: [2006-]
      ask: {guard: {place: dwelling}}
      want: {loads/line/value: 0, loads/concentrated/value: 200}
    - name: guards for 49 people
      codes: [2006-]
      ask: {guard: {place: restricted, occupants: 49}}
      want: {loads/line/value: 20}
    - name: guards for 50 people
      codes: [2006-]
      ask: {guard: {place: restricted, occupants: 50}}
      want: {loads/line/value: 50}
    - name: a restricted guard needs its occupants
      codes: [2012-]
      ask: {guard: {place: restricted}}
      refused: "REQUIRED guard.occupants"
    - name: no stress increase is inherited
      codes: [2012-]
      ask: {guard: {}}
      want: {requirements/length: 0}
    - name: grab bars
      codes: [2006-]
      ask: {grab_bar: {}}
      want: {loads/concentrated/value: 250}
    - name: barriers
      codes: [2006-]
      ask: {barrier: {}}
      want: {loads/concentrated/value: 6000}
    - name: barriers for trucks
      codes: [2006-]
      ask: {barrier: {trucks: true}}
      refused: "REFERRED barrier.trucks"

- source: "IBC, impact, hoists and lifelines"
  origin: model-worked
  cases:
    - name: 1607.8.1 elevators
      codes: [2006]
      ask: {impact: {source: elevator, weight: 5000}}
      want: {loads/with-impact/value: 10000}
    - name: 1607.8.2 hangers
      codes: [2006]
      ask: {impact: {source: hanger, weight: 1000}}
      want: {loads/with-impact/value: 1330}
    - name: 1607.11.1 elevators
      codes: [2021]
      ask: {impact: {source: elevator, weight: 5000}}
      refused: "REFERRED impact.source: 1607.11.1*A17.1"
    - name: a lower maker's figure does not count
      codes: [2006-]
      ask: {impact: {source: reciprocating-machinery, weight: 1000, maker_percent: 10}}
      want: {loads/with-impact/value: 1500}
    - name: a higher maker's figure does
      codes: [2006-]
      ask: {impact: {source: light-machinery, weight: 1000, maker_percent: 35}}
      want: {loads/with-impact/value: 1350}
    - name: 1607.8.4.1 forklifts
      codes: [2012-]
      ask: {impact: {source: forklift, weight: 4000}}
      want: {loads/with-impact/value: 5200}
    - name: 1607.11.3 rated load governs
      codes: [2015-]
      ask: {hoist: {rated_load: 1000, stall_load: 2000}}
      want: {loads/concentrated/value: 2500}
    - name: 1607.11.3 stall load governs
      codes: [2015-]
      ask: {hoist: {rated_load: 1000, stall_load: 3000}}
      want: {loads/concentrated/value: 3000}
    - name: 1607.11.4 lifelines
      codes: [2015-]
      ask: {lifeline: {lines: 2}}
      want: {loads/concentrated/value: 6200}
    - name: no lifeline load before 2015
      codes: [2006-2012]
      ask: {lifeline: {lines: 2}}
      refused: "REFERRED lifeline: 1607.2"

- source: "IBC, cranes"
  origin: model-worked
  cases:
    # One runway takes 30000/2 + 46000 x 57/60 = 58700 lb.
    - name: cab crane
      codes: [2006-2021]
      ask: {crane: {kind: cab, capacity: 40000, trolley: 6000, bridge: 30000, wheels: 2, span: 60, approach: 3}}
      want:
        loads/wheel/value: 29350
        loads/vertical/value: 36687.5
        loads/lateral/value: 9200
        loads/longitudinal/value: 5870
    - name: pendant crane with the hook at the runway
      codes: [2006-2021]
      ask: {crane: {kind: pendant, capacity: 10000, trolley: 2000, bridge: 8000, wheels: 2}}
      want: {loads/vertical/value: 8800, notes/APPROACH_DEFAULT/kind: NOTE_KIND_ASSUMPTION}
    # Each wheel takes (8000/2 + 12000) / 2 = 8000 lb.
    - name: a pendant crane of no stated class takes 25 %
      codes: [2024-]
      ask: {crane: {kind: pendant, capacity: 10000, trolley: 2000, bridge: 8000, wheels: 2}}
      want: {loads/vertical/value: 10000, loads/lateral/value: 2400, loads/longitudinal/value: 1600}
      notes: [CRANE_CLASS_DEFAULT]
    - name: a pendant crane of class D takes 25 %
      codes: [2024-]
      ask: {crane: {kind: pendant, service_class: d, capacity: 10000, trolley: 2000, bridge: 8000, wheels: 2}}
      want: {loads/vertical/value: 10000, notes/CRANE_CLASS_DEFAULT: null}
    - name: a cab crane of class C takes 10 %
      codes: [2024-]
      ask: {crane: {kind: cab, service_class: c, capacity: 10000, trolley: 2000, bridge: 8000, wheels: 2}}
      want: {loads/vertical/value: 8800}
    - name: a monorail takes 25 % in any class
      codes: [2006-]
      ask: {crane: {kind: monorail, service_class: a, capacity: 900, trolley: 100, wheels: 2}}
      want: {loads/vertical/value: 625}
      notes: [IGNORED]
    - name: hand-geared bridge
      codes: [2006-]
      ask: {crane: {kind: hand-bridge, capacity: 4000, trolley: 400, bridge: 2000, wheels: 2}}
      want: {loads/vertical/value: 2700, loads/lateral/value: 0, loads/longitudinal/value: 0}
    - name: hand-geared monorail
      codes: [2006-]
      ask: {crane: {kind: hand-monorail, capacity: 4000, trolley: 400, wheels: 4}}
      want: {loads/vertical/value: 1100, loads/lateral/value: 0, loads/longitudinal/value: 440}
    - name: a hook past midspan
      codes: [2012-2021]
      ask: {crane: {kind: cab, capacity: 1, trolley: 1, bridge: 1, wheels: 2, span: 60, approach: 31}}
      refused: "OUT_OF_RANGE crane.approach: *30 ft"
    - name: a bridge has a weight
      codes: [2012-2021]
      ask: {crane: {kind: cab, capacity: 1, trolley: 1, wheels: 2}}
      refused: "REQUIRED crane.bridge"

- source: "IBC, interior walls, ladders, stacks and seating"
  origin: model-worked
  cases:
    - name: a wall of 6 ft
      codes: [2006-]
      ask: {wall: {height: 6}}
      want: {loads/uniform/value: 0}
    - name: a higher wall
      codes: [2006-]
      ask: {wall: {height: 6.1}}
      want: {loads/uniform/value: 5}
    - name: a fabric partition in printed SI
      codes: [2006]
      units: si
      ask: {wall: {kind: fabric, height: 2}}
      want: {loads/uniform/value: 0.24, loads/concentrated/value: 0.176, loads/concentrated/application: "*203 mm*1372 mm"}
    - {name: 1607.16.2 fire walls, codes: [2018-], ask: {wall: {kind: fire}}, want: {loads/uniform/value: 5}}
    - name: 1607.17 ladders
      codes: [2021-]
      ask: {ladder: {}}
      want: {loads/concentrated/value: 300, loads/extension/value: 100}
    - {name: 1607.17 ship's ladders, codes: [2021-], ask: {ladder: {ships: true}}, want: {loads/uniform/value: 100}}
    - name: stacks at their limits
      codes: [2006-]
      ask: {stacks: {height: 90, shelf_depth: 12, aisle: 36}}
      want: {loads/uniform/value: 150}
    - name: stacks too high
      codes: [2012-]
      ask: {stacks: {height: 91, shelf_depth: 12, aisle: 36}}
      refused: "OUT_OF_RANGE stacks.height: must be at most 90 in"
    - name: aisles too narrow
      codes: [2021-]
      units: si
      ask: {stacks: {height: 2286, shelf_depth: 300, aisle: 900}}
      refused: "OUT_OF_RANGE stacks.aisle: must be at least 914 mm"
    - name: 1607.19 sway
      codes: [2021-]
      ask: {stadium: {row_length: 30}}
      want: {loads/row-along/value: 720, loads/row-across/value: 300}
    - name: sway is in the bleacher standard
      codes: [2006-2018]
      ask: {stadium: {}}
      refused: "REFERRED stadium: *ICC 300"

- source: "IBC, attics"
  origin: model-worked
  cases:
    - name: a low attic
      codes: [2006-]
      ask: {attic: {clear_height: 41.9}}
      want: {loads/uniform/value: 10, requirements/0/text: "*need not act"}
    - name: an obstructed attic
      codes: [2012-]
      ask: {attic: {clear_height: 60, obstructed: true}}
      want: {loads/uniform/value: 10}
    - name: an attic of 42 in
      codes: [2006-]
      ask: {attic: {clear_height: 42}}
      want: {loads/uniform/value: 20}
    - name: a 2 in 12 chord is too steep in 2006
      codes: [2006]
      ask: {attic: {clear_height: 60, trusses: true, chord_rise: 2}}
      want: {loads/uniform/value: 10, requirements/0/text: "*dead load of at least 10 psf"}
    - name: a 2 in 12 chord takes storage later
      codes: [2015-]
      ask: {attic: {clear_height: 60, trusses: true, chord_rise: 2}}
      want: {loads/uniform/value: 20}
    - name: joists are not spared in 2006
      codes: [2006]
      ask: {attic: {clear_height: 60, inaccessible: true}}
      want: {loads/uniform/value: 20}
    - name: an attic with no opening
      codes: [2015-]
      ask: {attic: {clear_height: 60, inaccessible: true}}
      want: {loads/uniform/value: 10, requirements/1/text: "*acts with"}
    - name: an attic with a stair
      codes: [2006, 2015-]
      ask: {attic: {fixed_stair: true}}
      want: {loads/uniform/value: 30}

- source: "IBC, special roofs"
  origin: model-worked
  cases:
    - name: low panels
      codes: [2015-]
      ask: {photovoltaic: {mount: roof, clearance: 24}}
      want: {loads/uniform/value: 20, loads/under-panels/value: 0, loads/beside-panels/value: 20}
    - name: high ballasted panels
      codes: [2021]
      ask: {photovoltaic: {mount: ballasted, clearance: 25}}
      want: {loads/under-panels/value: 20, requirements/2/clause: 1607.14.4.5}
    - name: an open grid
      codes: [2018-]
      ask: {photovoltaic: {mount: open-grid}}
      want: {loads/uniform/value: 12, loads/concentrated/value: 300}
    - name: panels on the ground
      codes: [2015-]
      ask: {photovoltaic: {mount: ground}}
      want: {loads/uniform/value: 0}
    - name: a greenhouse with no area
      codes: [2006-]
      ask: {greenhouse: {}}
      want: {loads/uniform/value: 20}
    - name: a large steep greenhouse
      codes: [2006-]
      ask: {greenhouse: {roof: {area: 700, rise: 12}}}
      want: {loads/uniform/value: 12}
    - name: a landscaped roof
      codes: [2006-]
      ask: {landscaped_roof: {soil_depth: 6, soil_weight: 110}}
      want: {loads/uniform/value: 20, loads/soil/value: 55}
    - name: soil in SI
      codes: [2012]
      units: si
      ask: {landscaped_roof: {soil_depth: 150, soil_weight: 18}}
      want: {loads/soil/value: 2.7}

- source: "IBC, 1604.8.2, wall anchorage"
  origin: model-worked
  cases:
    - name: 1604.8.2 least anchorage
      codes: [2006]
      ask: {anchorage: {spacing: 6, force: 200}}
      want: {loads/line/value: 280, loads/anchor/value: 1680, requirements/0/text: "*bend"}
    - name: 1604.8.2 a greater force
      codes: [2006]
      ask: {anchorage: {spacing: 4, force: 400}}
      want: {loads/anchor/value: 1600, requirements/length: 0}
    - {name: 1604.8.2 in printed SI, codes: [2006], units: si, ask: {anchorage: {}}, want: {loads/line/value: 4.1}}
    - {name: no subject, codes: [2012-], ask: {}, refused: "REQUIRED subject"}

- source: "IBC, what differs between editions"
  origin: model-worked
  cases:
    - name: printed SI
      codes: [2012-]
      units: si
      ask: {barrier: {}}
      want: {loads/concentrated/value: 26.7}
    - name: 2015 gives an open grid no relief
      codes: [2015]
      ask: {photovoltaic: {mount: open-grid}}
      want: {loads/uniform/value: 20}
    - name: a roof's guard
      codes: [2006-2021]
      ask: {guard: {place: roof}}
      want: {loads/line/value: 50, notes/IGNORED/text: guard.place has no effect*}
    - name: 1607.9.1.1 a roof's guard
      codes: [2024-]
      ask: {guard: {place: roof}}
      want: {loads/line/value: 0, loads/concentrated/clause: 1607.9.1}
    - name: 1607.6 marks every helipad
      codes: [2024-]
      ask: {helipad: {weight: 9000}}
      want: {requirements/0/text: "*thousands of pounds"}

- source: "IBC, Table 1607.1 and its notes"
  origin: model-worked
  cases:
    - name: workers reach a planted roof
      codes: [2006, 2021]
      ask: {surface: {occupancy: roof.vegetative, span: 5, width: 2}}
      want: {loads/concentrated/value: 300, loads/moment/value: 281.25}
    - name: a primary member needs its roof's load
      codes: [2006, 2021]
      ask: {surface: {occupancy: roof.primary-industrial, span: 40, width: 20}}
      refused: "REQUIRED surface.load"
    - name: a primary member under its roof
      codes: [2021]
      ask: {surface: {occupancy: roof.primary-industrial, load: 20, span: 40, width: 20}}
      want: {loads/moment/value: 80000}
    - name: a helipad's row lacks its wheels
      codes: [2012, 2021]
      ask: {surface: {occupancy: helipad.heavy, span: 10, width: 4}}
      refused: "NOT_APPLICABLE surface.span"
    - name: an office corridor has its own row
      codes: [2012, 2024-]
      ask: {surface: {occupancy: corridor.other-floors, serves: office.offices}}
      refused: "CONFLICT surface.serves*office.upper-corridors"
    - name: a hotel room's corridor has none
      codes: [2012, 2024-]
      ask: {surface: {occupancy: corridor.other-floors, serves: hotel.private-rooms}}
      want: {loads/uniform/value: 40}
    - name: a truck garage's least load
      codes: [2006, 2015-]
      ask: {surface: {occupancy: garage.trucks, load: 49}}
      refused: "OUT_OF_RANGE surface.load*50 psf"
    - name: a file room's least load
      codes: [2006, 2024-]
      ask: {surface: {occupancy: office.file-rooms, load: 30}}
      refused: "OUT_OF_RANGE surface.load*50 psf"
    - name: a small balcony says so
      codes: [2006]
      ask: {surface: {occupancy: balcony.dwelling}}
      want: {notes/ROW_CONDITION/text: "*100 ft2"}

- source: "IBC 2012 to 2024, clauses and grades"
  origin: model-worked
  cases:
    - name: the guards of 2012 are recalled
      codes: [2012]
      ask: {guard: {}}
      want: {loads/line/clause: 1607.8.1, loads/line/grade: GRADE_RECALLED, notes/RECALLED_SOURCE/kind: NOTE_KIND_WARNING}
    - name: later guards are not
      codes: [2015-]
      ask: {guard: {}}
      want: {loads/line/grade: GRADE_CONFIRMED, notes/length: 0}
    - name: the hoists of 2015 are recalled
      codes: [2015]
      ask: {hoist: &hoist {rated_load: 1, stall_load: 1}}
      want: {notes/RECALLED_SOURCE/clause: 1607.9.3}
    - name: the hoists of 2018 are not
      codes: [2018]
      ask: {hoist: *hoist}
      want: {loads/concentrated/clause: 1607.10.3, notes/length: 0}
    - {name: no hoist load before 2015, codes: [2006-2012], ask: {hoist: *hoist}, refused: "REFERRED hoist: 1607.2"}
    - name: no ladder load before 2021
      codes: [2006-2018]
      ask: {ladder: {}}
      refused: "REFERRED ladder: 1607.2"
    - name: no fire wall load before 2018
      codes: [2006-2015]
      ask: {wall: {kind: fire}}
      refused: "REFERRED wall.kind"
    - name: the barriers of 2018
      codes: [2018]
      ask: {barrier: {}}
      want: {loads/concentrated/clause: "1607.9", requirements/0/text: "*18 to 27 in"}
    - name: the cranes of 2018
      codes: [2018]
      ask: {crane: {kind: monorail, capacity: 900, trolley: 100, wheels: 2}}
      want: {loads/vertical/value: 625, loads/vertical/clause: 1607.14.2}
    - name: panels on the ground keep the public out
      codes: [2015-2018]
      ask: {photovoltaic: {mount: ground}}
      want: {requirements/1/text: "*public"}
    - name: wall anchorage is left to ASCE 7
      codes: [2012-]
      ask: {anchorage: {}}
      refused: "REFERRED anchorage: 1604.8.2*ASCE 7"
    - name: sidewalks take trucks too
      codes: [2006-]
      ask: {surface: {occupancy: sidewalk}}
      want: {notes/ROW_CONDITION/text: Truck loads*}
    - name: the sidewalk clause of 2021
      codes: [2021]
      ask: {surface: {occupancy: sidewalk}}
      want: {notes/ROW_CONDITION/clause: 1607.20.1}
    - name: the sidewalk clause of 2024
      codes: [2024-]
      ask: {surface: {occupancy: sidewalk}}
      want: {notes/ROW_CONDITION/clause: 1607.19.1}
    - name: decks are anchored
      codes: [2006-]
      ask: {surface: {occupancy: deck, serves: dwelling.other}}
      want: {notes/ROW_CONDITION/clause: 1604.8.3}
    - name: so are those under the row for balconies
      codes: [2015-]
      ask: {surface: {occupancy: balcony, serves: dwelling.other}}
      want: {requirements/0/text: "*cantilever alone"}
    - name: the attic notes of 2012 are not held
      codes: [2012]
      ask: {attic: {fixed_stair: true}}
      refused: "NOT_HELD attic.fixed_stair"
    - name: partitions on a deck
      codes: [2021]
      ask: {partitions: {occupancy: deck, serves: office.offices}}
      want: {loads/uniform/value: 75, loads/partitions/value: 15}
    - name: fire trucks of any weight
      codes: [2018]
      ask: {trucks: {weight: 9000, fire_trucks: true}}
      refused: "REFERRED trucks.fire_trucks: 1607.7.2"
    - name: a light truck garage is only doubted in 2012
      codes: [2012]
      ask: {surface: {occupancy: garage.trucks, load: 49}}
      want: {notes/ROW_CONDITION/text: "*at least 50 psf"}
