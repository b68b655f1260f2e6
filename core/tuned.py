"""The values that were tuned or judged, and not taken from a paper: each with its unit.

A name that ends in KM is in kilometres. Sizes of grids and limits of speed are not here, since no
result should depend on them.
"""

# Reports. Source: set by judgement; benchmarks/maps.py and thin.py score what rests on them.
REPORT_SD = 0.5  # degrees, of a report of which no more is known
PLACE_SD = 0.3  # degrees, that ground and buildings leave however many people reply
WITNESS_SD = 0.55  # degrees, of one questionnaire
REPORT_SCATTER = 0.8  # degrees about the shaking, for laws that allow for lost reports
GROSS_DEGREES = 2.5  # off the decay, beyond which a report has no say in it
CUT_SCATTER = 0.65  # degrees, the prior on the scatter of a record that is cut
CUT_SCATTER_SPREAD = 0.3  # σ of its logarithm
SEQUENCE_YEARS = 0.5  # within which a shock belongs to an earlier one
SEQUENCE_KM = 100.0  # likewise
CLEAR_DECAY = 3.0  # standard errors; a located epicentre flatters the decay
CORE_KM = 10.0  # from the source, within which cells of reports stop shrinking
REPORT_TAILS = 8.0  # degrees of freedom of a report's error
LEAST_NOISE = 0.2  # degrees², so that a few unlike reports are no outliers
SURVEY_SD = 1.0  # degrees between one survey's level and another's

# An earthquake's level and decay about its law's, in every view. Source: benchmarks/maps.py.
LEVEL_SD = 1.0  # degrees
DECAY_SD = (0.55, 0.3, 0.15)  # degrees for each e-fold of distance: the slope, the peak, far out
DECAY_CORES_KM = (2.0, 15.0)  # two logarithms between them follow a sharp peak or a plateau
LAW_DOUBT = 5.0  # times those, where the ground is tested; by benchmarks/contrasts.py
BASIN_STEP_SD = 0.4  # degrees

# Intensity maps. Source: the earthquakes that benchmarks/maps.py does not score; thin.py.
STATIONARY_KM = 30.0  # from the source, beyond which errors are shared over ever longer distances
# Of model.variogram_fit.Belief: km, nugget over sill, σ of their logarithms, degrees², reports.
MAP_VARIOGRAM = {"range_km": 60.0, "ratio": 1.0, "spread": 0.8, "variance": 0.5, "count": 4.0}
THIN_PLACES = 10  # under which a record tells nothing of its own variogram
MOST_MAPPED_SD = 1.5  # degrees, beyond which a map is blank
UNSEEN_SLOPE_SD = 0.4  # degrees for each e-fold of distance beyond a thin record
LEAST_REACH_KM = 40.0  # of a map
ABOVE_STRONGEST = 0.5  # degrees that a map may pass the strongest report by, if the size does not
THIN_WEAKEST = 4.0  # degree, down to which a thin record is mapped
TRUSTED_KM = 30.0  # from the source, within which the strongest reports are trusted
ROUGH_VARIANCE = 0.35  # degrees², from which a report is as a lone witness's
LEAST_OFFSET_KM = 6.0  # or a law that diverges would put a spike at the source
FITTED_SHARE = 0.98  # of the reports, beyond whose distance the law's decay holds
LIMIT_SD = 0.7  # degrees, of a bare "felt" or "damage"
ISLAND_SHARE = 0.03  # of an isoseismal's area, for an island or hole to be drawn
ISLAND_SITES = 3  # reports that an island, a hole or a spike must hold
SPIKE_WIDTH = 0.3  # half the width of a spike, over the isoseismal's radius
ISOSEISMAL_REACH = 1.3  # times the distance of the farthest report
SUPPORT_KM = 40.0  # from a report, beyond which a line is inferred
SUPPORT_AT_SEA_KM = 10.0  # likewise
SPEAKS_FOR_KM = 80.0  # from its source and reports, in a map of maxima
KM_A_DEGREE = 4.0  # how fast a place's own report gives way to the field
AT_KM = 0.5  # within which a report is a place's own, whatever its name
SAME_TOWN_KM = 1.5  # within which it is, unless it has another name
NAMESAKE_KM = 10.0  # within which it is, if it has the same name

# Location. Source: benchmarks/accuracy.py, which chooses the two priors by cross-validation.
DECAY_RATIO_SD = 0.6  # of an earthquake's decay over its law's
PATTERN_NOISE = 0.3  # degrees², the prior on a usual report's error
PATTERN_NOISE_WEIGHT = 6  # reports' worth of belief in that
SHARED_STEPS = (0.03 / 0.7, 0.15 / 0.7, 1.0, 2.5 / 0.7)  # times the usual share of correlated error
SHARED_REACH = 1.2  # times the distance out, plus CORE_KM
FAVOUR_STRONG = 0.8  # ln of a site's weight in the prior, for each degree
OUTSIDE_KM = 20.0  # beyond the reports' hull, over which the prior changes
PRIOR_CORE_KM = 5.0  # from a report, within which the prior is flat
STRONG_WITHIN = 3.0  # degrees of the highest, for a report to count among the strongest
STEADYING_NEIGHBOURS = 8  # reports that each is drawn towards
NEIGHBOUR_VARIANCE = 0.3  # degrees², of a place about its neighbours
MOST_APART = 1.5  # degrees from the neighbours' median
LIMIT_VARIANCE = 0.5  # degrees², of a limit
SPARSE_CELLS = 120  # of questionnaires, under which regions widen
SPARSE_KM = 5.0  # by which they widen
SPARSE_SPREAD = 0.7  # and by this many times their own radius
PLAUSIBLE_KM = 20.0  # from the located epicentre, for any minimum of rms[MI]
BESIDE_KM = 10.0  # likewise, for a centre that is no minimum
DECISIVE_MISFIT = 0.6  # the share of the misfit at which a far minimum prevails
CONTOURED_SHARE = 0.975  # of the probability, about which rms[MI]'s contours close
# The fields of location.posterior.Constants, which gives their meanings and units.
SURVEY_PRIOR = {"shared": 0.7, "trust": 0.87, "closeness": 1.03, "outside": 5.55, "crowding": 1.72}
SURVEY_PRIOR.update(nearness=0.46, centring=0.23, surround=3.08)
SURVEY_PRIOR.update(blur_km=1.65, blur_length=0.23, blur_spread=0.6)
INTERNET_PRIOR = {"shared": 0.02, "trust": 0.75, "closeness": 3.56, "outside": -1.11}
INTERNET_PRIOR.update(crowding=-2.51, nearness=1.81, centring=1.18, surround=1.89)
INTERNET_PRIOR.update(blur_km=1.2, blur_length=0.23, blur_spread=0.6)

# Sizes and the choice of a law. Source: benchmarks/accuracy.py and thin.py.
# The priors of a thin record's Mw, and their σ, in the region of each of some laws. The first that
# holds is taken. Source: EPICA's damaging earthquakes by region, and benchmarks/sizes.py.
REGIONAL_SIZES = {
    "lolli_2024": (5.3, 0.6),
    "macroseis_iberia_large": (5.8, 0.8),
    "baumont_2018": (4.9, 0.6),
    "ecos_2009": (4.9, 0.6),
    "musson_2013": (4.9, 0.6),
    "macroseis_mediterranean": (6.4, 0.5),
    "macroseis_europe_internet": (4.9, 0.6),
    "macroseis_australia": (5.3, 0.7),
}
REGIONS_GREATEST = 8.5  # Mw, in any of those: the greatest in EPICA
BEYOND_GREATEST = 0.2  # the σ with which the prior falls above that
WORLD_SIZE = 6.6, 0.8  # likewise, anywhere else
INTERNET_SIZE = 4.5, 1.5  # likewise, of questionnaires
UNDAMAGING_SIZE = (4, 7), (1.2, 0.0)  # strongest degrees, and the magnitudes that each takes off
SIZE_TAILS = 4.0  # degrees of freedom of those priors
LEAST_PRIOR_WEIGHT = 0.15  # their power beside a whole survey
UNPLACED_KM = 700.0  # the radius of the 95 % region at which reports count half towards a size
LARGEST_SIZE = 9.6  # Mw, a little over the greatest on record
CRUSTAL_KM = 60.0  # the depth beyond which laws of the crust do not hold
USUAL_BETWEEN = 0.6  # degrees between earthquakes, for a law that gives none
LEAST_SIZE_SD = 0.2  # magnitudes, under such a law
OUTLYING = 1.0  # degrees off the law, beyond which a report pulls no harder
CELL_SIZE = 0.25  # times its distance out, the side of a cell of reports
CELL_VARIANCE = 0.125  # degrees², of the error that a cell's reports share
RIVALS_WEIGHT = 0.3  # the share of other laws that suit, in a size's interval
SURVIVORS_EXCESS = 0.2  # degrees by which the reports that survive exceed the shaking
RANGE_SLACK = 0.4  # degrees' worth by which a size may pass a law's range
CONFIRMED_DECAY = (0.75, 1 / 0.75)  # the least and greatest decay, over the law's
LENGTH_SD = 0.2  # in log10: Wells and Coppersmith's 0.16, and the size's doubt
STRIKE_TRUST = 0.7  # the power of a strike's likelihood; by benchmarks/strikes.py
OFF_STRIKE = 10.0  # degrees of arc by which shaking departs from a fault; likewise

# The ground and attenuation of a catalogue. Source: benchmarks/ground.py.
SITE_SD = 0.08  # degrees, the median of the prior on the σ of the sites' own terms
GROUND_SD = 0.04  # likewise, of each of the ground's lattices
ATTENUATION_PRIOR_SD = 0.15  # likewise, in degrees for 50 km, of each of attenuation's
SD_SPREAD = 0.55  # the σ of the logarithm of each of those
TOWN_KM = 5.0  # the most by which one town's coordinates may differ
TOWN_SHARE = 0.1  # of an earthquake's places, that have another nearer than those may differ
GROUND_SCALES_KM = (2.0, 6.0, 25.0, 90.0)  # the spacing of each of the ground's lattices
# Of the sites' σ and each lattice's: the broadest is mostly a source region's, and no ground's.
GROUND_KEPT = (1.0, 1.0, 1.0, 1.0, 0.3)
LEAST_SKILL = 0.7  # standard errors, for a map to be fitted: three chances in four that it helps
# As MAP_VARIOGRAM, for each earthquake's own patches and noise.
PATCHES_VARIOGRAM = {"range_km": 50.0, "ratio": 1.5, "spread": 1.5, "variance": 0.4, "count": 1.0}
GROSS_SD = 3.5  # σ, beyond which a report pulls no harder
STRONG_GROUND = 0.2  # its share, beyond which the patches are fitted again
DECAY_PRIOR_WEIGHT = 3.0  # earthquakes' worth of belief in LEVEL_SD and DECAY_SD
SCATTER_WEIGHT = 12.0  # reports' worth of belief that one scatters as the rest
ATTENUATION_SCALES_KM = (40.0, 120.0)  # the spacing of its lattices
PATH_CORE_KM = 10.0  # from the source, within which a path loses little
ATTENUATION_SD = 0.3  # degrees in 50 km at each scale, to judge resolution by
RESOLVED = 0.3  # the share of a checkerboard that must come back
POOLED_WEIGHT = 6.0  # sequences' worth of belief that a place scatters as others

# Residual maps and basins. Source: benchmarks/contrasts.py.
RESIDUAL_RANGE_KM = 80.0  # the prior on the variogram's range, at most
RESIDUAL_REACH_KM = 50.0  # beyond which no report speaks for the ground
LEAST_SHAKING = 2.5  # degrees that the law must expect of a report, for it to bear on a verdict
LARGEST_TRUSTED = 1.5  # degrees of least effect, for a contrast to shape a map
MOST_INFLATION = 4.0  # of a contrast's variance, by fitting the decay beside it
ROUGH_KM = 2.0  # by which an outline or an old town's coordinates may be off

# Tendencies. Source: benchmarks/tendencies.py and thin.py; the regions, their own skill.
GIVEN_I0_SD = 0.4  # degrees, of a catalogue's I0
TENDENCY_LEVEL_SD = 0.2  # degrees by which a survey may lie off its I0's law
TENDENCY_SHARED = (0.05, 0.3, 1.0)  # correlated variance over a report's; each is tried
TENDENCY_REACH = 0.6  # as SHARED_REACH
TENDENCY_NOISE_WEIGHT = 4  # reports' worth of belief in REPORT_SD
THIN_GAPS = (5, 6), (1.0, 0.25)  # weakest degrees, and how far under each a record is cut
THIN_DOUBT = 0.42  # the share of a thin record's evidence that is discounted
KERNEL_WIDTH = 0.7  # times the rms distance to the neighbours
SUPPORT_WIDTH = 1.1  # bandwidths, of the kernel that bounds the regions
KERNEL_TOLERANCE = 0.01  # of skill, that a wider kernel may lose
LEAST_REGION = 0.02  # of the ground, for a patch to stand as a region

# Places by name. Source: benchmarks/names.py.
FELT_SCALES = (15.0, 0.5), (80.0, 0.5)  # km between one earthquake's places, and each one's share
ANYWHERE = 1e-9  # per km², the density of a place that nothing is known of
WIDER_SHARE = 0.2  # places' worth of belief that an earthquake is felt where the others were
UNLISTED = 4.3e-7  # per km², as which a name is of a hamlet that the gazetteer lacks
NAMESAKES_POWER = 2.5  # of the number of a name's listed places, by which that grows
PEOPLE_POWER = 0.8  # of its thousands of people, by which a place is likelier to report
FAR_TOWN = 20_000.0  # people, from which a town reports even where the shaking is faint
OTHER_NAME = 0.15  # how much less likely a place is to be called by another of its names
REGION_KM = 60.0  # from the town that a district is named for, where its places grow unlikely
SURE_PLACE = 0.85  # the probability from which a name is placed
FARTHEST_FELT_KM = 1000.0  # from an earthquake's other places, beyond which a namesake is no rival
ONE_PLACE_KM = 6.0  # within which two of a name are the same

# Which fault. Source: benchmarks/faults.py.
FAULT_TRUST = 0.7  # the power of the likelihood
FAULT_KM = 60.0  # km² of ground that are as likely a source as a km of mapped fault
FAULT_SIZE_SD, FAULT_GIVEN_SD = 0.45, 0.3  # of a magnitude from the reports, and of a given one
FAULT_REACH_KM = 150.0  # from the strongest shaking

# Sizes. Source: benchmarks/sizes.py, and catalogue.py beside it.
# Under LAW=auto, a whole survey's size under these laws is weighed with its size under another.
COMPANION_LAWS = {"macroseis_mediterranean": "allen_2012"}
COMPANION_WEIGHT = 0.75
HABIT_SD = 0.3  # of the amount by which a country's ratings overstate magnitudes
INSTRUMENTAL_SD = 0.2  # a nominal σ of an instrumental magnitude
SIZE_SCALES = {"macroseis_iberia_large": "EPICA"}  # laws fitted to sizes that came from intensities
