- source: "AISC Design Examples v16.0"
  origin: published
  codes: [2021]
  within: digits
  cases:
    - {name: beam (page III-26), ask: {load: 80, floor: {element: interior-beam, area: 450}}, want: {reduced: 60.0}}
    - name: three floors of 690 ft2 (page III-50)
      ask: {load: 80, floor: {element: exterior-column, area: 2070, floors: 3}}
      want: {reduced: 33.2}
    - name: three floors of 519 ft2 (page III-52)
      ask: {load: 80, floor: {element: exterior-column, area: 1557, floors: 3}}
      want: {reduced: 35.2}
    - {name: large roof (page III-50), ask: {roof: {area: 690}}, want: {reduced: 12.0}}
    - {name: small roof (page III-50), ask: {roof: {area: 78.8}}, want: {reduced: 20.0}}

- source: "Vukazich, lecture on live loads"
  origin: published
  codes: [2021]
  within: digits
  cases:
    - {name: W18x50 roof girder, ask: {roof: {area: 264}}, want: {reduced: 18.72}}

- source: "Quimby, Beginner's Guide to ASCE 7-10"
  origin: published
  codes: [2012]
  within: digits
  cases:
    - name: example 5.1, an influence area of 4,680 ft2
      ask: {load: 50, floor: {kll: 4, area: 1170, floors: 2}}
      want: {factor: 0.469, reduced: 23.5}

- source: "Breyer, Design of Wood Structures, 6th edition"
  origin: published
  codes: [2006]
  within: digits
  cases:
    - {name: "chapter 2, a small area of roof at 6 in 12", ask: {roof: {area: 100, rise: 6}}, want: {reduced: 18}}

- source: "IBC 1607, the reduction of live loads"
  origin: model-worked
  codes: [2021-]
  within: digits
  cases:
    - name: no reduction under 400 ft2 of influence area
      ask: {load: 50, floor: {element: interior-beam, area: 199}}
      want: {reduced: 50.000}
    - {name: half on one floor, ask: {load: 50, floor: {element: interior-column, area: 9000}}, want: {reduced: 25.000}}
    - name: two-fifths on two floors
      ask: {load: 50, floor: {element: interior-column, area: 9000, floors: 2}}
      want: {reduced: 20.000}
    - {name: KLL of 3, ask: {load: 50, floor: {element: edge-column-cantilever, area: 300}}, want: {reduced: 37.500}}
    - name: exactly 100 psf is not heavy
      ask: {load: 100, floor: {element: interior-column, area: 400}}
      want: {reduced: 62.500}
    - {name: heavy on one floor, ask: {load: 125, floor: {element: interior-column, area: 2000}}, want: {reduced: 125.00}}
    - name: heavy on two floors
      ask: {load: 125, floor: {element: interior-column, area: 2000, floors: 2}}
      want: {reduced: 100.00}
    - name: heavy never under the formula
      ask: {load: 125, floor: {element: interior-column, area: 144, floors: 2}}
      want: {reduced: 109.375}
    - name: garage on one floor
      ask: {occupancy: garage.passenger, floor: {element: interior-column, area: 2000}}
      want: {reduced: 40.000}
    - name: garage on two floors
      ask: {occupancy: garage.passenger, floor: {element: interior-column, area: 2000, floors: 2}}
      want: {reduced: 32.000}
    - name: assembly
      ask: {occupancy: dining, floor: &big {element: interior-column, area: 2000, floors: 2}}
      want: {reduced: 100.00}
    - {name: 2006 assembly, codes: [2006], ask: {occupancy: dining, floor: *big}, want: {reduced: 100.00}}
    - {name: 2006 heavy assembly, codes: [2006], ask: {occupancy: assembly.stages, floor: *big}, want: {reduced: 100.00}}
    - {name: 2021 stage, codes: [2021], ask: {occupancy: assembly.stages, floor: *big}, want: {reduced: 120.00}}
    - {name: 2024 stage, codes: [2024-], ask: {occupancy: assembly.stages, floor: *big}, want: {reduced: 150.00}}
    - name: 2012 one-way slab
      codes: [2012]
      ask: {load: 50, floor: &slab {element: one-way-slab, area: 900, span: 20}}
      want: {reduced: 43.12}
    - {name: 2006 one-way slab, codes: [2006], ask: {load: 50, floor: *slab}, want: {reduced: 50.000}}
    - name: 2006 heavy one-way slab
      codes: [2006]
      ask: {load: 125, floor: {element: one-way-slab, area: 900, floors: 2}}
      want: {reduced: 100.00}

    - name: 2012 alternative caps a beam at 40 %
      codes: [2012]
      ask: {method: alternative, load: 50, floor: &beam {element: interior-beam, area: 1000, floors: 2, dead: 100}}
      want: {reduced: 30.000}
    - name: 2021 alternative caps two floors at 60 %
      ask: {method: alternative, load: 50, floor: *beam}
      want: {reduced: 20.000}
    - name: 2012 alternative caps a column at 60 %
      codes: [2012]
      ask: {method: alternative, load: 50, floor: &column {element: interior-column, area: 1000, dead: 100}}
      want: {reduced: 20.000}
    - name: 2015 alternative caps one floor at 40 %
      codes: [2015]
      ask: {method: alternative, load: 50, floor: *column}
      want: {reduced: 30.000}
    - name: alternative cap by dead load
      ask: {method: alternative, load: 50, floor: {element: other, area: 1000, dead: 20}}
      want: {reduced: 33.83}
    - name: alternative one-way slab
      ask: {method: alternative, load: 50, floor: {element: one-way-slab, area: 900, span: 20, dead: 100}}
      want: {reduced: 48.000}
    - name: alternative heavy takes its own 8 %
      ask: {method: alternative, load: 125, floor: {element: other, area: 250, floors: 2, dead: 100}}
      want: {reduced: 115.00}
    - name: 2006 alternative bars heavy assembly too
      codes: [2006]
      ask: {method: alternative, occupancy: assembly.stages, floor: *beam}
      want: {reduced: 125.00}

    - name: 2012 balcony as the area served
      codes: [2012]
      ask: {occupancy: balcony, serves: dwelling.other, floor: &small {element: other, area: 50}}
      want: {reduced: 40.000}
    - name: 2018 balcony at 1.5 times
      codes: [2018]
      ask: {occupancy: balcony, serves: dwelling.other, floor: *small}
      want: {reduced: 60.000}
    - name: balcony stops at 100
      ask: {occupancy: balcony, serves: store.retail-upper-floors, floor: *small}
      want: {reduced: 100.00}
    - name: a corridor keeps the limits of the area served
      ask: {occupancy: corridor.other-floors, serves: dining, floor: *big}
      want: {reduced: 100.00}

    - {name: rise of 6 in 12, ask: {roof: {area: 300, rise: 6}}, want: {reduced: 16.200}}
    - {name: slope of 50 %, ask: {roof: {area: 300, slope_percent: 50}}, want: {reduced: 16.200}}
    - {name: arch rising a quarter of its span, ask: {roof: {area: 100, rise_to_span: 0.25}}, want: {reduced: 16.000}}
    - {name: never under 12 psf, ask: {roof: {area: 700, rise: 12}}, want: {reduced: 12.000}}
    - name: a fabric awning is not raised to 12
      ask: {occupancy: roof.fabric-awning, roof: {area: 700}}
      want: {reduced: 5.0000}
    - {name: a heavier roof load is not reduced, ask: {load: 30, roof: {area: 700}}, want: {reduced: 30.000}}
    - name: an occupied roof goes as a floor
      codes: [2012]
      ask: {occupancy: roof.garden, floor: {element: interior-column, area: 400}}
      want: {reduced: 62.500}

    - name: SI basic formula
      units: si
      ask: {load: 1, floor: {element: interior-column, area: 37.16}}
      want: {reduced: 0.625}
    - name: SI 100 psf is not heavy
      units: si
      ask: {occupancy: office.lobbies, floor: {element: interior-column, area: 900}}
      want: {reduced: 2.395}
    - name: SI alternative
      units: si
      ask: {method: alternative, load: 2.4, floor: {element: other, area: 42, dead: 5}}
      want: {reduced: 1.82}
    - {name: SI roof, units: si, ask: {roof: {area: 30}}, want: {reduced: 0.8352}}
    - {name: SI R1 stays at 0.6 or more, units: si, ask: {roof: {area: 55}}, want: {reduced: 0.5800}}

    - {name: no occupancy or load, ask: {floor: *small}, refused: "REQUIRED occupancy:"}
    - {name: a row with no uniform load, ask: {occupancy: office.file-rooms, floor: *small}, refused: "REQUIRED load:"}
    - {name: a balcony that serves nothing, ask: {occupancy: balcony, floor: *small}, refused: "REQUIRED serves:"}
    - name: an office that serves something
      ask: {occupancy: office.offices, serves: dining, floor: *small}
      refused: "NOT_APPLICABLE serves:"
    - name: alternative with no dead load
      ask: {method: alternative, load: 50, floor: *small}
      refused: "REQUIRED floor.dead:"
    - {name: a roof load on a floor, ask: {occupancy: roof.ordinary, floor: *small}, refused: "CONFLICT floor:"}
    - {name: a floor load on a roof, ask: {occupancy: office.offices, roof: {area: 700}}, refused: "CONFLICT roof:"}
    - {name: a roof with no area, ask: {roof: {rise: 4}}, refused: "REQUIRED roof.area:"}
    - name: a row that the edition lacks
      ask: {occupancy: roof.promenade, floor: *small}
      refused: "UNKNOWN_NAME occupancy:"
