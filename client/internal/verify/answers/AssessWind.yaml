- source: "IBC 2015 to 2024, Table 1609.3.1"
  origin: published
  cases:
    - name: V of 100 mph
      codes: [2015-]
      ask: {speed: 100, conversion: {}}
      want: {asd_speed_by_table: 78}
    - name: V of 110 mph
      codes: [2015-]
      ask: {speed: 110, conversion: {}}
      want: {asd_speed_by_table: 85}
    - name: V of 120 mph
      codes: [2015-]
      ask: {speed: 120, conversion: {}}
      want: {asd_speed_by_table: 93}
    - name: V of 130 mph
      codes: [2015-]
      ask: {speed: 130, conversion: {}}
      want: {asd_speed_by_table: 101}
    - name: V of 140 mph
      codes: [2015-]
      ask: {speed: 140, conversion: {}}
      want: {asd_speed_by_table: 108}
    - name: V of 150 mph
      codes: [2015-]
      ask: {speed: 150, conversion: {}}
      want: {asd_speed_by_table: 116}
    - name: V of 160 mph
      codes: [2015-]
      ask: {speed: 160, conversion: {}}
      want: {asd_speed_by_table: 124}
    - name: V of 170 mph
      codes: [2015-]
      ask: {speed: 170, conversion: {}}
      want: {asd_speed_by_table: 132}
    - name: V of 180 mph
      codes: [2015-]
      ask: {speed: 180, conversion: {}}
      want: {asd_speed_by_table: 139}
    - name: V of 190 mph
      codes: [2015-]
      ask: {speed: 190, conversion: {}}
      want: {asd_speed_by_table: 147}
    - name: V of 200 mph
      codes: [2015-]
      ask: {speed: 200, conversion: {}}
      want: {asd_speed_by_table: 155}

- source: "IBC 2015, Table 1609.1.2; IBC 2018 to 2024, Table 1609.2"
  origin: published
  cases:
    - name: "No. 8 at 4 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 4, screw: 8, mean_roof_height: 33}}
      want: {spacing: 16}
    - name: "No. 8 at 6 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 6, screw: 8, mean_roof_height: 33}}
      want: {spacing: 10}
    - name: "No. 8 at 8 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 8, screw: 8, mean_roof_height: 33}}
      want: {spacing: 8}
    - name: "No. 10 at 4 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 4, screw: 10, mean_roof_height: 33}}
      want: {spacing: 16}
    - name: "No. 10 at 6 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 6, screw: 10, mean_roof_height: 33}}
      want: {spacing: 12}
    - name: "No. 10 at 8 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 8, screw: 10, mean_roof_height: 33}}
      want: {spacing: 9}
    - name: "lag at 4 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 4, lag_screw: true, mean_roof_height: 33}}
      want: {spacing: 16}
    - name: "lag at 6 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 6, lag_screw: true, mean_roof_height: 33}}
      want: {spacing: 16}
    - name: "lag at 8 ft"
      codes: [2015-]
      ask: {speed: 140, panel: {span: 8, lag_screw: true, mean_roof_height: 33}}
      want: {spacing: 16}

- source: "IBC 1609: the rules of 2006, and those that have not changed since"
  origin: model-worked
  cases:
    - name: 1609.3.1 on a row
      codes: [2006]
      ask: {speed: 110, fastest_mile: {}}
      within: 1e-6
      want: {fastest_mile: 94.761905, fastest_mile_by_table: 95}
    - name: 1609.3.1 between rows
      codes: [2006]
      ask: {speed: 115.5, fastest_mile: {}}
      want: {fastest_mile: 100, fastest_mile_by_table: 99.95}
    - name: 1609.3.1 at the first row in SI
      codes: [2006]
      units: si
      ask: {speed: 37.4, fastest_mile: {}}
      within: 1e-6
      want: {fastest_mile: 31.219048, fastest_mile_by_table: 31.24, unit: m/s}
    - name: 1609.3.1 outside the table
      codes: [2006]
      ask: {speed: 171, fastest_mile: {}}
      want: {fastest_mile_by_table: null, notes/OUTSIDE_TABLE/kind: NOTE_KIND_WARNING}
    - name: 1609.3.1 too slow
      codes: [2006]
      ask: {speed: 10, fastest_mile: {}}
      refused: "OUT_OF_RANGE speed: must be above 10.5 mph"

    - name: B under a low roof
      codes: [2006-]
      ask: {exposure: {height: 34, mean_roof_height: 30, sectors: [{stretches: [{roughness: b, length: 1500}]}]}}
      want: {exposure: B}
    - name: not B under a higher one
      codes: [2006-]
      ask: {exposure: {height: 31, sectors: [{stretches: [{roughness: b, length: 2599}]}]}}
      want: {exposure: C}
    - name: B over two stretches
      codes: [2006-]
      ask: {exposure: {height: 31, sectors: [{stretches: [{roughness: b, length: 1300}, {roughness: b, length: 1300}]}]}}
      want: {exposure: B}
    - name: B needs 20 heights
      codes: [2006-]
      ask: {exposure: {height: 200, sectors: [{stretches: [{roughness: b, length: 3999}]}]}}
      want: {exposure: C}
    - name: the worse sector governs
      codes: [2006-]
      ask:
        exposure:
          height: 20
          sectors: [{stretches: [{roughness: c, length: 9000}]}, {stretches: [{roughness: b, length: 9000}]}]
      want: {exposure: C}
    - name: D reaches inland
      codes: [2006-]
      ask:
        region: other
        exposure: {height: 20, sectors: [{stretches: [{roughness: b, length: 600}, {roughness: water, length: 5000}]}]}
      want: {exposure: D}
    - name: D reaches no further
      codes: [2006-]
      ask:
        region: other
        exposure: {height: 20, sectors: [{stretches: [{roughness: b, length: 601}, {roughness: water, length: 5000}]}]}
      want: {exposure: C}
    - name: too little D is noted
      codes: [2006-]
      ask: {exposure: {height: 20, sectors: [{stretches: [{roughness: d, length: 4999}]}]}}
      want: {exposure: C, notes/GROUND_BEYOND/kind: NOTE_KIND_ASSUMPTION}
    - name: water is C where hurricanes come
      codes: [2006]
      ask:
        region: atlantic-gulf
        speed: 91
        exposure: &sea {height: 20, sectors: [{stretches: [{roughness: water, length: 9000}]}]}
      want: {exposure: C}
    - name: water is D at 90 mph
      codes: [2006]
      ask: {region: atlantic-gulf, speed: 90, exposure: *sea}
      want: {exposure: D, hurricane_prone: false}
    - {name: water needs the region, codes: [2006], ask: {exposure: *sea}, refused: "REQUIRED region"}

    - name: debris at 120 mph
      codes: [2006]
      ask: {region: atlantic-gulf, speed: 120, debris: {glazing_height: 30}}
      want: {debris_region: true, protection: large-missile}
    - name: debris near the coast
      codes: [2006]
      ask: {region: atlantic-gulf, speed: 110, debris: {coast_distance: 1, glazing_height: 60}}
      want: {debris_region: true, protection: small-missile}
    - name: no debris inland
      codes: [2006]
      ask: {region: atlantic-gulf, speed: 119, debris: {coast_distance: 1.1, glazing_height: 5}}
      want: {hurricane_prone: true, debris_region: false, protection: none}
    - name: debris at the printed SI speed
      codes: [2006]
      units: si
      ask: {region: atlantic-gulf, speed: 53, debris: {}}
      want: {debris_region: true}
    - name: no debris without hurricanes
      codes: [2006-]
      ask: {region: other, speed: 130, debris: {}}
      want: {debris_region: false}
    - name: the distance matters
      codes: [2006]
      ask: {region: island-territory, speed: 115, debris: {}}
      refused: "REQUIRED debris.coast_distance"
    - name: high glazing in Hawaii
      codes: [2006]
      ask: {region: hawaii, debris: {glazing_height: 61, aggregate_roof_height: 0}}
      want: {debris_region: true, protection: none}
    - name: high glazing by a gravel roof
      codes: [2006]
      ask: {region: hawaii, debris: {glazing_height: 70, aggregate_roof_height: 40}}
      want: {protection: small-missile}
    - name: a gravel roof is not assumed away
      codes: [2006]
      ask: {region: hawaii, debris: {glazing_height: 70}}
      refused: "REQUIRED debris.aggregate_roof_height"
    - name: category I glazing
      codes: [2006]
      ask: {region: hawaii, debris: {glazing_height: 5, low_hazard: true}}
      want: {protection: none}

    - name: a 4 ft panel
      codes: [2006]
      ask: {speed: 130, panel: {span: 4, screw: 6, mean_roof_height: 33, storeys: 2}}
      want: {spacing: 16}
    - name: a 6 ft panel
      codes: [2006]
      ask: {speed: 130, panel: {span: 6, screw: 6, mean_roof_height: 33, storeys: 2}}
      want: {spacing: 12}
    - name: an 8 ft panel
      codes: [2006]
      ask: {speed: 130, panel: {span: 8, screw: 6, mean_roof_height: 33, storeys: 2}}
      want: {spacing: 9}
    - name: No. 8 screws in SI
      codes: [2006]
      units: si
      ask: {speed: 57.2, panel: {span: 2, screw: 8, mean_roof_height: 10, storeys: 1}}
      want: {spacing: 304.8, unit: mm}
    - name: too long a panel
      codes: [2006]
      ask: {speed: 130, panel: {span: 8.1, screw: 6, mean_roof_height: 33, storeys: 2}}
      refused: "OUT_OF_RANGE panel.span: must be at most 8 ft"
    - name: too fast for the table
      codes: [2006]
      ask: {speed: 131, panel: {span: 8, screw: 6, mean_roof_height: 33, storeys: 2}}
      refused: "OUT_OF_RANGE speed: must be at most 130 mph"
    - name: another screw
      codes: [2006]
      ask: {speed: 100, panel: {span: 8, screw: 10, mean_roof_height: 33, storeys: 2}}
      refused: "OUT_OF_RANGE panel.screw"

    - name: an island does not end exposure D
      codes: [2006-]
      ask:
        region: other
        exposure:
          height: 30
          sectors:
            - {stretches: [{roughness: water, length: 3000}, {roughness: c, length: 50}, {roughness: water, length: 20000}]}
      want: {exposure: D, notes/D_PREVAILS/kind: NOTE_KIND_ASSUMPTION}
    - name: a pond does not start it
      codes: [2006-]
      ask:
        region: other
        exposure:
          height: 30
          sectors:
            - {stretches: [{roughness: water, length: 10}, {roughness: c, length: 4000}, {roughness: water, length: 20000}]}
      want: {exposure: C}
    - name: nor does a far one lengthen it
      codes: [2006]
      ask:
        exposure:
          height: 30
          sectors: [{stretches: [{roughness: d, length: 3000}, {roughness: c, length: 9000}, {roughness: d, length: 10}]}]
      want: {exposure: C}
    - {name: louvers, codes: [2006], ask: {region: hawaii, debris: {}}, want: {requirements/2/clause: 1609.1.2.1}}

    - name: a hill at every limit
      codes: [2006]
      ask: {hill: {exposure: b, height: 60, site_height: 30, slope: 10.1, clear_distance: 5280}}
      want: {wfcm_allowed: false, sstd10_allowed: false}
    - name: a hill too low for exposure B
      codes: [2006]
      ask: {hill: {exposure: B, height: 59, site_height: 59, slope: 20, clear_distance: 9000}}
      want: {wfcm_allowed: true, sstd10_allowed: true}
    - name: a hill tall enough for exposure C
      codes: [2006-]
      ask: {hill: {exposure: C, height: 30, site_height: 30, slope: 20, clear_distance: 11000}}
      want: {wfcm_allowed: false}
    - name: a gentle hill
      codes: [2006-]
      ask: {hill: {exposure: C, height: 90, site_height: 90, slope: 10, clear_distance: 11000}}
      want: {wfcm_allowed: true}
    - name: a hill within 50 heights of another
      codes: [2006-]
      ask: {hill: {exposure: C, height: 300, site_height: 150, slope: 20, clear_distance: 14999}}
      want: {wfcm_allowed: true}
    - name: low on a hill in exposure D
      codes: [2006]
      ask: {hill: {exposure: D, height: 90, site_height: 44, slope: 20, clear_distance: 9000}}
      want: {wfcm_allowed: true, sstd10_allowed: false}
    - name: above the hill
      codes: [2006-]
      ask: {hill: {exposure: C, height: 90, site_height: 91, slope: 20, clear_distance: 9000}}
      refused: "OUT_OF_RANGE hill.site_height"

- source: "IBC 2012 to 2024, 1609 and the definitions in 202"
  origin: model-worked
  cases:
    - name: Vasd
      codes: [2012-]
      ask: {speed: 115, conversion: {}}
      within: 1e-6
      want: {asd_speed: 89.078617, asd_speed_by_table: 89, fastest_mile: null}
    - name: Vasd in SI
      codes: [2021]
      units: si
      ask: {speed: 44, conversion: {}}
      within: 1e-6
      want: {asd_speed: 34.082253, asd_speed_by_table: 34.32, unit: m/s}
    - name: Vasd under the table
      codes: [2021]
      ask: {speed: 95, conversion: {}}
      want: {asd_speed_by_table: null, notes/OUTSIDE_TABLE/kind: NOTE_KIND_WARNING}
    - name: the conversion of 2006
      codes: [2006]
      ask: {speed: 115.5, conversion: {}}
      want: {fastest_mile: 100, asd_speed: null}
    - name: no later fastest mile
      codes: [2012-]
      ask: {speed: 110, fastest_mile: {}}
      refused: "NOT_APPLICABLE fastest_mile: *Vasd"
    - name: 2012 is recalled
      codes: [2012]
      ask: {speed: 115, conversion: {}}
      want: {notes/RECALLED_SOURCE/clause: 1609.3.1}
    - {name: tornadoes, codes: [2024-], ask: {speed: 115, conversion: {}}, want: {requirements/0/clause: "1609.5"}}
    - name: water is D everywhere
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 150, exposure: *sea}
      want: {exposure: D}
    - name: water needs no region
      codes: [2015-]
      ask: {exposure: *sea}
      want: {exposure: D, notes/IGNORED: null}

    - name: not hurricane-prone at 115 mph
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 115, debris: {}}
      want: {hurricane_prone: false}
    - name: no debris under 130 mph
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 129, debris: {}}
      want: {hurricane_prone: true, debris_region: false}
    - name: debris at 130 mph by the coast
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 130, debris: {coast_distance: 1, glazing_height: 30}}
      want: {debris_region: true, protection: large-missile}
    - name: none at 139 mph inland
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 139, debris: {coast_distance: 1.1}}
      want: {debris_region: false}
    - name: debris at 140 mph anywhere
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 140, debris: {glazing_height: 31}}
      want: {debris_region: true, protection: small-missile}
    - name: a sheltered coast before 2021
      codes: [2012-2018]
      ask: {region: atlantic-gulf, speed: 135, debris: {coast_distance: 0.5, sheltered_coast: true}}
      want: {debris_region: true, notes/IGNORED/text: debris.sheltered_coast*}
    - name: a sheltered coast from 2021
      codes: [2021-]
      ask: {region: atlantic-gulf, speed: 135, debris: {sheltered_coast: true}}
      want: {debris_region: false}
    - name: a coast is open by default
      codes: [2021-]
      ask: {region: atlantic-gulf, speed: 135, debris: {coast_distance: 0.5}}
      want: {debris_region: true, notes/OPEN_COAST/kind: NOTE_KIND_ASSUMPTION}
    - name: Hawaii goes by its speed
      codes: [2015-]
      ask: &hawaii {region: hawaii, speed: 120, debris: {}}
      want: {hurricane_prone: true, debris_region: false}
    - name: 2012 takes the safer Hawaii
      codes: [2012]
      ask: *hawaii
      want: {debris_region: true, notes/SOURCES_DISAGREE/text: "*safer"}
    - name: the map for category IV in 2018
      codes: [2018-2021]
      ask: *hawaii
      want: {requirements/1/text: "*category IV, use the category III map"}
    - name: later category I glazing
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 170, debris: {glazing_height: 5, low_hazard: true}}
      want: {protection: none, requirements/2/text: "*no public access"}
    - name: later high glazing
      codes: [2012-]
      ask: {region: atlantic-gulf, speed: 170, debris: {glazing_height: 61, aggregate_roof_height: 30}}
      want: {protection: none}
    - name: wind zone 1
      codes: [2012-2021]
      ask: {region: atlantic-gulf, speed: 139, debris: {coast_distance: 0}}
      want: {missile_zone: 1}
    - name: wind zone 2
      codes: [2015, 2021]
      ask: {region: atlantic-gulf, speed: 149, debris: {coast_distance: 1.1}}
      want: {missile_zone: 2}
    - name: wind zone 3 by the coast
      codes: [2015, 2021]
      ask: {region: atlantic-gulf, speed: 140, debris: {coast_distance: 1}}
      want: {missile_zone: 3}
    - name: wind zone 3 with no distance
      codes: [2021]
      ask: {region: atlantic-gulf, speed: 140, debris: {}}
      want: {missile_zone: 3, notes/NEAR_COAST/kind: NOTE_KIND_ASSUMPTION}
    - name: wind zone 3 at 160 mph
      codes: [2015, 2021]
      ask: {region: atlantic-gulf, speed: 160, debris: {}}
      want: {missile_zone: 3}
    - name: wind zone 4
      codes: [2015, 2021]
      ask: &strong {region: atlantic-gulf, speed: 161, debris: {}}
      want: {missile_zone: 4}
    - {name: no zones in 2024, codes: [2024-], ask: *strong, want: {missile_zone: null}}

    # Vasd is 139.4 mph at 180, and 140.2 at 181.
    - name: the panel table goes by Vasd
      codes: [2012-2021]
      ask: {speed: 180, panel: &panel {span: 5, screw: 10, mean_roof_height: 20}}
      want: {spacing: 12, requirements/0/text: "*R-3 and R-4"}
    - name: too fast in Vasd
      codes: [2012-2021]
      ask: {speed: 181, panel: *panel}
      refused: "OUT_OF_RANGE speed: must be at most 140 mph*Vasd"
    - name: 2024 takes the safer speed
      codes: [2024-]
      ask: {speed: 141, panel: *panel}
      refused: "OUT_OF_RANGE speed: must be at most 140 mph*safer"
    - name: too high for panels
      codes: [2012-]
      ask: {speed: 130, panel: {span: 5, screw: 10, mean_roof_height: 34}}
      refused: "OUT_OF_RANGE panel.mean_roof_height"
    - name: no No. 6 screws
      codes: [2012-]
      ask: {speed: 130, panel: {span: 5, screw: 6, mean_roof_height: 20}}
      refused: "OUT_OF_RANGE panel.screw: *No. 8, No. 10, lag-screw"
    - name: no lag screws in 2006
      codes: [2006]
      ask: {speed: 130, panel: {span: 5, lag_screw: true, mean_roof_height: 20, storeys: 1}}
      refused: "OUT_OF_RANGE panel.lag_screw"

    - name: a hill clear for a mile
      codes: [2012-2018]
      ask: {hill: &mile {exposure: B, height: 60, site_height: 30, slope: 11, clear_distance: 5280}}
      want: {icc600_allowed: false, wfcm_allowed: false, s230_allowed: false, sstd10_allowed: null}
    - name: the copies of 2018 disagree
      codes: [2018]
      ask: {hill: *mile}
      want: {notes/SOURCES_DISAGREE/text: "*safer is 1 mile"}
    - name: a hill not clear for two
      codes: [2021-]
      ask: {hill: {exposure: B, height: 60, site_height: 30, slope: 11, clear_distance: 10559}}
      want: {icc600_allowed: true, notes/length: 0}
    - name: a hill clear for two
      codes: [2021-]
      ask: {hill: {exposure: B, height: 60, site_height: 30, slope: 11, clear_distance: 10560}}
      want: {icc600_allowed: false}
    - name: ICC 600 is not for exposure D
      codes: [2012-]
      ask: {hill: {exposure: D, height: 90, site_height: 0, slope: 20, clear_distance: 0}}
      want: {icc600_allowed: false, s230_allowed: true}
