package notes

// The notes of stability ratios.
var (
	RatioFails = warning(Topic{ID: "RATIO_FAILS", Subject: "the check",
		Meaning: "Some member's ratio is under the least that passes, or its uplift outweighs what resists. " +
			"Under --strict this is a failed check, accepted or not.",
		Cure: `Check the signs of "resisting", and give the member's "weight" if the analysis lacks its footing. ` +
			"Otherwise the design needs more resistance."})
	RatioLeastLow = warning(Topic{ID: "RATIO_LEAST_LOW", Subject: "the check",
		Meaning: "A ratio passes where less resists than drives.",
		Cure:    `Give "least" as what resists over what drives, such as 1.5.`})
	RatioNoDriving = warning(Topic{ID: "RATIO_NO_DRIVING", Subject: "the check",
		Meaning: "A member has no driving sum in a net ratio, or in one for which other members give their own.",
		Cure:    `Give "driving" in the check or for each member. For flotation, take out "net".`})
	RatioLeastDefault = assumption(Topic{ID: "RATIO_LEAST_DEFAULT", Subject: "the check", ErrsLight: true,
		Meaning: `A ratio has no "least", so it passes from 1 up. ` +
			"That suits only combinations whose factors already hold the margin of safety.",
		Cure: `State "least".`})
	RatioUndriven = assumption(Topic{ID: "RATIO_UNDRIVEN", Subject: "the check", ErrsLight: true,
		Meaning: `A ratio has no "driving", and no case lifts some member, so that member passes.`,
		Cure:    `Check that uplift has the opposite sign to the weight that resists it.`})
	RatioUplift = info(Topic{ID: "RATIO_UPLIFT", Subject: "the check",
		Meaning: "How a ratio counts the loads that work against its resisting sum.",
		Cure:    `"net: true" takes them off what resists. Without it they are added to what drives.`})

	UpliftNetted = reviewRow(Topic{ID: "UPLIFT_NETTED", Subject: "the check",
		Meaning: "A ratio takes uplift off what resists. The review adds it to what drives.",
		Cure:    `If the factor of safety is meant to cover the uplift too, take out "net".`})
	OwnWeight = reviewRow(Topic{ID: "OWN_WEIGHT",
		Meaning: "Members' own weights resist in ratios. The review goes without them.",
		Cure: "Check that each is the least that will be in place, less buoyancy, " +
			"and that no dead case has it too."})
)
