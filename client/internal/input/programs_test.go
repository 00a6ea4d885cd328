package input_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const (
	anlPage      = " \f    STAAD SPACE                      -- PAGE NO.    2\n\x02\n"
	anlReactions = "   SUPPORT REACTIONS -UNIT KN   MMS     STRUCTURE TYPE = SPACE\n   -----------------\n\n" +
		" JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\x05\n"
	anlForces = "   MEMBER END FORCES    STRUCTURE TYPE = SPACE\n   ALL UNITS ARE -- KIP  FEET     (LOCAL )\n" +
		" MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z\n"
	anlEnd   = "   ************** END OF LATEST ANALYSIS RESULT **************\n"
	anlInput = `     1. STAAD SPACE
     3. JOB CLIENT Acme Holdings
    20. LOAD 1 LOADTYPE Dead  TITLE OWN WEIGHT
    23. LOAD 2 LOADTYPE Roof Live REDUCIBLE TITLE TOP
    26. LOAD 10 ULS
` + anlPage + `    27. REPEAT LOAD
    28. 1 1.2 2 1.6
    29. LOAD COMB 11 BOTH
    30. PERFORM ANALYSIS
`
	anl = anlInput + anlReactions + "      5    1      1.00    100.00      0.00      0.00      0.00-123456.78\n" +
		anlPage + anlReactions + `           2      0.50     40.00      0.00      0.00      0.00      1.00
          10      2.00    184.00      0.00      0.00      0.00      4.00
          11      1.50    140.00      0.00      0.00      0.00      3.00
` + anlEnd + `   JOINT DISPLACEMENT (CM   RADIANS)    STRUCTURE TYPE = SPACE
 JOINT  LOAD   X-TRANS   Y-TRANS   Z-TRANS   X-ROTAN   Y-ROTAN   Z-ROTAN
      7    1    1.2000    0.0010    0.0200    0.0001    0.0002    0.0003
` + anlEnd
	anlMembers = anlForces + `      4    1     9     10.00      2.00     0.00      0.00      0.00       0.00
                 2    -10.00      3.00     0.00      0.00      0.00      -7.50
           2     9      5.00      1.00     0.00      0.00      0.00       1.00
` + anlPage + anlForces + "                 2     -5.00      0.00     0.00      0.00      0.00       2.00\n" + anlEnd
	anlCases   = "cases: [{name: 1 OWN WEIGHT, type: D}, {name: 2, type: Lr}]"
	anlEffects = "FORCE-X:kN FORCE-Y:kN FORCE-Z:kN MOM-X:kN-mm MOM-Y:kN-mm MOM-Z:kN-mm\n" +
		"5@ 1 OWN WEIGHT[1 100 0 0 0 -123456.78] 2[0.5 40 0 0 0 1]"

	staadReactions = " \t\tHorizontal\tVertical\nNode\tL/C\tFx kN\tFy kN\n" +
		"5\tDEAD\t1\t100\n\tLIVE\t0.5\t40\n6\tDEAD\t-1\t120\n\tLIVE\t-0.5\t50\n"

	robotForces = "Barra/Nó/Caso;FX (kN);MY (kNm)\n119/ 24/ 1;10,5;2\n119/ 24/ 2;4;1\n119/ 24/ 101 (C);19;4\n" +
		"119/ 3/ 1;11,5;-2\n119/ 3/ 2;4;-1\n119/ 3/ 101 (C);20,2;-4\n"
	midasForces = "Elem,Load,Part,Axial (kN),Moment-y (kN*m)\n" +
		"7,DEAD,I[9],-10,1\n7,DEAD,2/4,-10,3\n7,DEAD,J[2],-10,2\n" +
		"7,LIVE,I[9],-4,4\n7,LIVE,2/4,-4,6\n7,LIVE,J[2],-4,5\n7,ENV(all),I[9],9,9\n"
	midasReactions = "Node,Load,FZ (kN)\n3,DEAD,50\n3,LIVE,20\n" +
		",SUMMATION OF REACTION FORCES PRINTOUT,\n,Load,FZ (kN)\n,DEAD,50\n"
	ramReactions = `Reaction Summary,,,,,,,,
Floor Type: Roof,,,,,,,,
Beam No.,Beam Size,Supports,,Unfactored (kips),,,Factored,
,,X (ft),Y (ft),DL,+LL,-LL,+TOTAL,-TOTAL
1,W16X26,0,10,5.5,3,0,11.4,6.6
,,30,10,6.5,4,-1,14.2,6.2
Floor Type: Level 2,,,,,,,,
Beam No.,Beam Size,Supports,,Unfactored (kips),,,Factored,
,,X (ft),Y (ft),DL,+LL,-LL,+TOTAL,-TOTAL
1,W18X35,0,10,9,8,0,23.6,10.8
`
	ramCases = "cases: [{name: DL, type: D}, {name: +LL, type: L}, {name: -LL, type: L}]"
	checked  = twoCases + "unfactored: [DEAD, LIVE]"
)

func TestSTAADOutput(t *testing.T) {
	with := func(forces string, sheets ...string) files {
		return files{project: anlCases, forces: forces, sheets: sheets}
	}
	run(t, map[string]scenario{
		"reactions, across a page": {
			with(anl), expectation{effects: anlEffects, notes: `Skipped 2 combination rows, of "10 ULS", "11 BOTH"`},
		},
		"member forces come first": {with(anl + anlMembers), expectation{
			effects: "AXIAL:kip SHEAR-Y:kip SHEAR-Z:kip TORSION:kip-ft MOM-Y:kip-ft MOM-Z:kip-ft\n" +
				"4@9,2 1 OWN WEIGHT[10 2 0 0 0 0 10 -3 0 0 0 7.5] 2[5 1 0 0 0 1 5 0 0 0 0 -2]",
			notes: "positive AXIAL is compression",
		}},
		"reactions by choice": {with(anlInput+anlMembers+anl, "Support Reactions"), expectation{effects: anlEffects}},
		"a number too wide": {
			with(swap(anl, "     40.00", " *********")), expectation{problems: `row 25, column "FORCE-Y (kN)"`},
		},
		"numbers that run together": {
			with(swap(anl, "     40.00", "1234540.00")), expectation{err: "line 25 is not a row of Support Reactions"},
		},
		"with no echo": {
			files{project: swap(anlCases, " OWN WEIGHT", "") + "\nignore: [10, 11]", forces: anl[len(anlInput):]},
			expectation{warnings: "UNMARKED_COMBINATIONS"},
		},
		"a nonlinear analysis": {
			with(swap(anl, "PERFORM ANALYSIS", "PDELTA ANALYSIS")), expectation{warnings: "NONLINEAR_MODEL"},
		},
		"pasted reactions": {
			files{project: checked, forces: staadReactions},
			expectation{effects: "Fx:kN Fy:kN\n5@ DEAD[1 100] LIVE[0.5 40]\n6@ DEAD[-1 120] LIVE[-0.5 50]"},
		},
	})
}

func TestOtherPrograms(t *testing.T) {
	const ramEffects = "R:kips\nRoof/1@X=0 Y=10,X=30 Y=10 DL[5.5 6.5] +LL[3 4] -LL[0 -1]\n" +
		"Level 2/1@X=0 Y=10 DL[9] +LL[8] -LL[0]"
	const numbered = "cases: [{name: 1, type: D}, {name: 2, type: L}]"
	run(t, map[string]scenario{
		"Robot": {
			files{
				project: numbered,
				forces:  encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), robotForces),
			},
			expectation{
				effects: "FX:kN MY:kNm\n119@24,3 1[10.5 2 11.5 -2] 2[4 1 4 -1]",
				notes:   `Skipped 2 combination rows, of "101"`,
			},
		},
		"Robot, a broken key": {
			files{project: numbered, forces: robotForces + "120;1;1\n"}, expectation{problems: `row 8, column "Case"`},
		},
		"MIDAS": {
			files{project: checked, forces: midasForces},
			expectation{
				effects: "Axial:kN Moment-y:kN*m\n7@I[9],2/4,J[2] DEAD[-10 1 -10 3 -10 2] LIVE[-4 4 -4 6 -4 5]",
			},
		},
		"MIDAS, with East Asian brackets": {
			files{project: checked, forces: "Node,Load,FZ（kN）\n3,DEAD,5\n3,LIVE,2"},
			expectation{effects: "FZ:kN\n3@ DEAD[5] LIVE[2]"},
		},
		"MIDAS reactions": {
			files{project: checked, forces: midasReactions},
			expectation{effects: "FZ:kN\n3@ DEAD[50] LIVE[20]"},
		},
		"RAM Steel": {files{project: ramCases, forces: ramReactions}, expectation{effects: ramEffects}},
		"RAM Steel's workbook": {
			files{project: ramCases, forces: workbook(t, "R", ramReactions)}, expectation{effects: ramEffects},
		},
		"RAM Steel, a blank": {
			files{project: ramCases, forces: swap(ramReactions, "4,-1", "4,")},
			expectation{problems: `row 6, column "-LL": the cell is empty`},
		},
	})
}

func TestCasesAsColumns(t *testing.T) {
	const bare = "member,DEAD,LIVE\nA,1,2\nB,3,4"
	run(t, map[string]scenario{
		"one effect": {files{forces: bare}, expectation{effects: "effect\nA@ DEAD[1] LIVE[2]\nB@ DEAD[3] LIVE[4]"}},
		"several components": {
			files{forces: "member,DEAD:P,LIVE:M,LIVE:P,DEAD:M\nA,1,4,3,2"},
			expectation{effects: "P M\nA@ DEAD[1 2] LIVE[3 4]"},
		},
		"units that differ": {
			files{forces: "member,DEAD (kN),LIVE (kip)\nA,1,2"}, expectation{err: `case "LIVE" is in kip`},
		},
		"one is lacking": {
			files{forces: "member,DEAD:P,LIVE:P,DEAD:M\nA,1,3,2"},
			expectation{err: `case "LIVE" needs one column for each`},
		},
		"a blank": {
			files{forces: swap(bare, "3,4", "3,")},
			expectation{effects: "effect\nA@ DEAD[1] LIVE[2]", problems: `row 3, column "LIVE"`},
		},
		"an unlisted total": {
			files{forces: "member,DEAD,LIVE,Total\nA,1,2,3"}, expectation{problems: `does not list case "Total"`},
		},
		"mapped": {
			files{
				project: twoCases + `columns: {member: Mark, components: {"DEAD:R": G, "LIVE:R": Q}}`,
				forces:  "Mark,G,Q,Sum\nA,1,2,3",
			},
			expectation{effects: "R\nA@ DEAD[1] LIVE[2]", warnings: "COLUMNS_NOT_READ", notes: `under "Sum"`},
		},
		"a case that the mapping leaves out": {
			files{project: twoCases + "columns: {components: [DEAD, LIVE]}", forces: "member,DEAD,LIVE,SNOW\nA,1,2,3"},
			expectation{effects: "effect\nA@ DEAD[1] LIVE[2]", warnings: "COLUMNS_NOT_READ", notes: `under "SNOW"`},
		},
		"a summary gives way to the forces": {
			files{forces: workbook(t, "Summary", bare, "F", goodRows)}, expectation{effects: goodEffects},
		},
	})
}

func TestMappedTablesFromPrograms(t *testing.T) {
	const mesh = "Mark,Piece,x,Load,M\nG1,11,0,DEAD,-5\nG1,11,2,DEAD,4\nG1,12,2,DEAD,3\n"
	with := func(columns, forces string) files {
		return files{
			project: "cases: [{name: DEAD, type: D}]\ncolumns: {member: Mark, case: Load, " + columns + "}",
			forces:  forces,
		}
	}
	run(t, map[string]scenario{
		"a mesh node, by order": {
			with("station: x, components: [M]", mesh), expectation{effects: "M\nG1@0,2,2+ DEAD[-5 4 3]"},
		},
		"a mesh node, by element": {
			with("station: x, element: Piece", mesh), expectation{effects: "M\nG1@0,2,2+ DEAD[-5 4 3]"},
		},
		"a stray cell": {
			with("components: [M]", workbook(t, "F", "Mark,Load,M\nG1,DEAD,5,0")),
			expectation{effects: "M\nG1@ DEAD[5]", notes: "such as cell 4"},
		},
		"a stray cell that may be an effect": {
			with("", workbook(t, "F", "Mark,Load,M\nG1,DEAD,5,0")), expectation{problems: "give its column a heading"},
		},
		"combinations in their own column": {
			with("combination: Combo", "Mark,Load,Combo,M\nG1,DEAD,,5\nG1,,1.4D,7"),
			expectation{effects: "M\nG1@ DEAD[5]", notes: `1 combination row, of "1.4D"`},
		},
	})
}

func TestAModelIsToldWhatToExport(t *testing.T) {
	const job = "TABLE:  Project Information\nClient Name,Acme Holdings,Engineer\n"
	const (
		s2kModel = "TABLE:  \"PROGRAM CONTROL\"\n   ProgramName=SAP2000\nEND TABLE DATA\n"
		e2kModel = "$ File saved\n\n$ PROGRAM INFORMATION\n  PROGRAM \"ETABS\"\n"
		stdModel = "STAAD SPACE\nSTART JOB INFORMATION\nJOB CLIENT Acme Holdings, Ltd\nUNIT METER KN\n"
		stories  = "TABLE:  Story Definitions\nTower,Name,Height\nT1,L1,3"
		patterns = "TABLE:  Load Pattern Definitions\nLoadPat,DesignType\nD,Dead"
	)
	for content, want := range map[string]string{
		s2kModel:                             `export "Element Forces - Frames"`,
		e2kModel:                             `export "Element Forces - Columns"`,
		stdModel:                             "a STAAD.Pro input file with no results",
		anlInput:                             "STAAD.Pro output with no results",
		workbook(t, "P", job, "S", stories):  "an ETABS model with no results",
		workbook(t, "P", job, "L", patterns): "a SAP2000 model with no results",
		workbook(t, "StructuralCurveAction", safLoads):  "a SAF model with no results",
		workbook(t, "P", job, "Forces", "a,b,c\n1,2,3"): `row 1 has the headings "a"`,
	} {
		got := files{forces: content}.load(t)
		expectation{err: want}.check(t, got)
		if strings.Contains(got.err, "Acme") {
			t.Errorf("the job's client is quoted in %s", got.err)
		}
	}
}
