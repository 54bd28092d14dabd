# The numbers of concrete.py, curves/, eta/ and ead330087/ that the share leaves out. `mutate.py --aside` tries them too.
# A key is module:owner:number, with #n for its n-th use there. Where the EAD gives a figure in words, such as three
# months or the drop of the load, the number that the program reads it as stays in the share. So does
# every number that is not listed here, some tolerances and indices among them.
not a standard's:
  # What a typed-in ETA may hold, and how results are compared and written
  "eta.model:*": Ranges beyond which a typed-in figure is refused as a slip. None enters a calculation
  "eta.installation:suits:*": The widest drill that is taken for real
  "eta.shorthand:*": Limits of size, and the parsing of a range of classes
  "eta.consistency:_overlaps:2": Rows are compared in pairs
  "eta.changes:*": When two results count as equal, and a counter
  "eta.schema:eta_schema:1": The indent of a file

  # Signals: noise, resolution, smoothing and averaging, on all of which the EAD is silent
  "curves:quantile:*": The place of a quantile, for screening
  "curves.thinning:*": Fewer samples for drawing
  "curves.quality:*": Signs of a record that is cut off, or whose channels are swapped
  "curves.noise:_SIGMAS_IN_A_MEDIAN:*": The estimate of a channel's noise
  "curves.noise:_ENOUGH:*": How many samples that estimate looks at
  "curves.noise:clipped_sigma:*": The estimate of a channel's noise
  "curves.noise:_differences:*": The estimate of a channel's noise
  "curves.noise:noise:*": The estimate of a channel's noise
  "curves.noise:resolution:*": The estimate of a channel's last digit
  "curves.noise:blur:*": The estimate of a channel's noise
  "curves.noise:smoothed:*": The filter with which screening smooths a noisy load
  "curves.logs:_DENSE:*": When a log is averaged by day
  "curves.logs:_FIRST_DAY:*": The intervals over which a dense first day is averaged
  "curves.logs:by_day:*": The averaging of a dense log
  "curves.logs:_daily_ripple:*": The estimate of a daily ripple
  "curves.logs:Log:*": A tolerance of floating point, and the widening of a stretch with too few readings
  "curves.logs:running_slopes:*": Screening for steps in a log
  "curves.logs:residuals_about_a_curve:*": The smooth curve about which a log's scatter is taken
  "curves.logs:scatter_about_a_curve:*": The share of a coarse last digit in that scatter
  "curves.logs:persistence:*": How long a ripple persists
  "curves.logs:daily_means:*": Where part of a day at either end goes, and the time at which a mean is plotted
  "curves.tension:dominant_sign:*": Which way a record counts as tension

  # The program's own window and uncertainty for creep. The EAD's least window is in the share
  "curves.creep:_GROWTH_OVER_SCATTER:*": The window for a noisy log
  "curves.creep:_FIRST_HOUR:*": The earliest start of that window
  "curves.creep:telling_window:*": The search for that window
  "curves.creep:_CLEAR_OF_NOISE:*": When logarithms would be noise
  "curves.creep:findley:*": The readings that decide that, and the exponent beyond which a fit is refused
  "curves.creep:least_window:1e-09": A tolerance of floating point
  "curves.creep:_LEAST_INDEPENDENT:*": The uncertainty of a slope
  "curves.creep:Scatter:*": The uncertainty of a slope
  "curves.creep:extrapolation_error:*": The uncertainty of the extrapolation, which the EAD does not ask for
  "curves.creep:log_log_slope:*": The fewest readings for a slope
  "curves.creep:increment:*": The fewest readings for a slope, and the scale of its error
  "curves.creep:_slope:*": A guard against division by zero
  "curves.fitting:fit_exponential:*": When a fit is refused
  "ead330087.long_term.creep:_LONGEST_GAP_DAYS:*": The gap in a log that blocks. The EAD's regime is in the share
  "ead330087.long_term.creep:_COVERAGE:*": The uncertainty of the extrapolation
  "ead330087.long_term.creep:_WIDE_ALLOWANCE:*": When the check of stabilisation is called weak
  "ead330087.long_term.creep:_ARGUABLE:*": How far a person may overrule that check
  "ead330087.long_term.creep:_check_stabilised:3*": Three standard errors, in those two
  "ead330087.long_term.creep:_rounded:*": Digits that are the same on every processor
  "ead330087.long_term.creep:_extrapolate:6": Digits that are the same on every processor
  "ead330087.long_term.creep:_window:1e-06": A tolerance of floating point
  "ead330087.long_term.sustained:_ask_for_window:*": The digits of a day in a proposed decision
  "ead330087.long_term.first_reading:*": Signs of a gauge that was zeroed late or not at all. B.1.5's 0.02 mm is in the share
  "ead330087.long_term.repeats:_REDUCED:*": How much lower a reduced load has to be

  # The program's own figures for "stabilised" under freeze/thaw. The EAD's 50 cycles are in the share
  "ead330087.long_term.freeze_thaw:_[RS]*": The stretches of a log that are compared
  "ead330087.long_term.freeze_thaw:_CLEAN_MM:*": When an increment is regressed
  "ead330087.long_term.freeze_thaw:_COVERAGE:*": The allowance for its error
  "ead330087.long_term.freeze_thaw:_ARGUABLE:*": How far a person may overrule the check
  "ead330087.long_term.freeze_thaw:evaluate_freeze_thaw:*": The plain check, as against the one that may be overruled
  "ead330087.long_term.freeze_thaw:_from_log:*": The first and last ten cycles, and their regression
  "ead330087.long_term.corrosion:_LONGEST_GAP_DAYS:*": The gap that makes a log no evidence

  # Finding the cycles in a record. The EAD's counts, amplitudes and rates are in the share
  "curves.cycles:_BEYOND:*": What tells a residual test from a cycle
  "curves.cycles:constant_slip:*": What counts as a cycle
  "curves.cycles:increasing_slip:*": What counts as a cycle
  "curves.cycles:_swings:*": The search for turning points under noise
  "curves.cycles:levels:*": What starts a new level
  "curves.cycles:_middle:*": The typical amplitude of a level
  "curves.cycles:envelope:*": Where the last turning point lies under noise
  "curves.cycles:Cycle:*": Steps to the neighbouring sample
  "ead330087.seismic.constant_slip:_AMPLITUDE_TOLERANCE,_LEAST_AMPLITUDE:*": Tolerances on the amplitude
  "ead330087.seismic.constant_slip:_check_protocol:0.5*": Where in a cycle its direction and its time are taken
  "ead330087.seismic.cycling:enter_residual:*": The end of a slice of samples, and a stand-in for a missing figure
  "ead330087.seismic.splitting:_BRIDGED_SHARE:*": The gap to s_max that is bridged
  "ead330087.seismic.splitting:_energy:1#3": When that gap is reported
  "ead330087.seismic.splitting:_LEAST_CYCLES:*": How many of the 24 cycles may be missing
  "ead330087.seismic.splitting:_decide:2": The fewest tests that have a scatter. Table A.1's count blocks before it
  "ead330087.seismic.splitting:_check_conditions:0.1": A tolerance on the levels
  "ead330087.seismic.splitting:_check_conditions:0.02": A tolerance on the levels
  "ead330087.seismic.splitting:_check_conditions:0.2": Where in a cycle its speed is taken

  # Heating tests. The EAD's rate, duration and differences, and the 2 % of B.1.5, are in the share
  "curves.heating:held_span:20": The fewest samples for an estimate of noise
  "curves.heating:held_span:4": The margin for a noisy load
  "curves.heating:held_span:0.5": The most that this margin may be
  "curves.heating:held_span:0.99": When the load counts as reached
  "curves.heating:heating_rate:*": Where the heating starts
  "ead330087.fire.heating:_FAR_UNDER,_FAR_UNDER_AT_THE_BAR:*": From where slow heating blocks instead of deviating
  "ead330087.fire.heating:_LAG_MINUTES:*": The time allowed for the heat to reach the bar
  "ead330087.fire.heating:_COLDEST:*": The coldest failure that is plausible
  "ead330087.fire.heating:evaluate_heating:*": The least stress and the hottest failure that are plausible
  "ead330087.fire.heating:_from_log:0.95": When a load that came back is reported
  "ead330087.fire.heating:_from_log:10": When a load that came back is reported
  "ead330087.fire.heating:_from_log:1#3": The first sample of that search
  "ead330087.fire.heating:_from_log:1#4": The end of the slice of samples whose load is checked
  "ead330087.fire.heating:_check_load:0.99": When a load that is within B.1.5 is reported as low
  "ead330087.fire.heating:_check_load:20*": The ends of a log that are loading and failure
  "ead330087.fire.heating:_check_load:4": The margin for a noisy load
  "ead330087.fire.heating:_check_load:1.5": The load in a log that is no longer plausible
  "ead330087.fire.curve:OVERESTIMATE,_FAR_OVERESTIMATE:*": The EAD gives no figure for overestimation
  "ead330087.fire.curve:_check_curve:*": The measure of that overestimation
  "ead330087.fire.curve:_fit:*": When a fit is refused as not falling, or as too steep

  # Whether input can be true
  "ead330087.specimens.plausibility:*": Loads and displacements that no bar gives
  "ead330087.specimens.comparison:*": Mistaken units, and an outlier test that leaves the specimen counted
  "ead330087.specimens.copies:*": Records and figures that were copied
  "ead330087.specimens.typed:_BORNE_BY:0.02#*": How far a typed figure may be off its record
  "ead330087.specimens.typed:_BORNE_BY:0.0[135]*": The same. The 2 % of B.1.5 on the peak load is in the share
  "ead330087.specimens.typed:_BORNE_BY:0.[1-3]*": The same
  "ead330087.specimens.typed:_BORNE_BY:[1-9]*": The same, and the numbers in those columns' names
  "ead330087.specimens.typed:check_typed_figures:*": How far typed figures may contradict each other or a log
  "ead330087.specimens.typed:_hold_against_record:1": The scale of a typed figure that is no load
  "ead330087.specimens.adhesion:_NEAR_THE_ANCHOR:*": When the result of step 6 is pointed out
  "ead330087.specimens.adhesion:_LOAD_TOLERANCE,_OFF_THE_CURVE:0.1": How far a typed loss of adhesion may be off its curve
  "ead330087.specimens.adhesion:_borne:1.02": How far it may lie beyond the peak
  "ead330087.specimens.adhesion:_borne:3": How far it may lie beyond the peak
  "ead330087.specimens.adhesion:_borne:1#2": How far it may lie beyond the peak
  "ead330087.specimens.adhesion:_borne:0.005": How far it may lie beyond the peak
  "ead330087.specimens.pull_out:_check_procedure:0.02": Where the pull starts after the rig has idled
  "ead330087.specimens.pull_out:_check_procedure:1#2": The sample before that
  "ead330087.specimens.pull_out:_check_procedure:1": A record has one interval less than it has samples
  "ead330087.specimens.looked_up:_DIFFERS:*": From where on a row that differs from its table is reported
  "ead330087.specimens.looked_up:_WIDE_STEP,*": How far control specimens may lie apart
  "ead330087.specimens.looked_up:_LONG_DAYS,*": Over how many days a strength may be interpolated
  "ead330087.specimens.looked_up:_check_controls:1": The gain in strength that is held against those
  "ead330087.specimens.screened:screen_records:*": Which way a record counts as tension
  "ead330087.series.tension:_EMBEDMENT_MM,_EMBEDMENT_SHARE:*": A tolerance on "the same embedment length"
  "ead330087.series.completeness:_check_exponent:1": A ratio of strengths that shows no exponent
  "ead330087.review.decisions:_SAME_FIGURE:*": When a decision only answers a question that was raised
  "ead330087.review.doubts:_TRIED_ALONE:*": How many doubts are also tried one by one
  "ead330087.review.exclusions:_is_complete:5": The fewest rows of a record

  # Messages and labels
  "ead330087.specimens.looked_up:_check_controls:100*": Per cent in a message
  "ead330087.review.otherwise:_SPELT_OUT:*": How many changes a message spells out
  "ead330087.programme.planned_rows:planned_row:*": The numbering of planned tests
  "ead330087.series.adoption:adopt:1": The numbering of adopted results
  "ead330087.fire.curve:_ambient_points:1": The numbering of the added points
  "ead330087.seismic.beam_end:evaluate_post_installed:12": How many levels a message lists
  "ead330087.specimens.conversion:enter_specimen:1": When a note says that several strengths are given
  "ead330087.seismic.efficiency:_note_hidden_reduction:*": When a note is added
  "eta.cover:drilling_allowance:[12]": The number of the table that the trace cites
  "ead330087.series.groups:Group:1": Which temperature labels a group

cannot alter a result:
  # Units in the wording of a finding, whose verdict is reached without them
  "ead330087.fire.heating:_from_log:1000.0*": kN in a message
  "ead330087.long_term.held_load:history:1000.0*": kN in a message
  "ead330087.long_term.repeats:set_aside_repeated_loads:1000.0": kN in a message
  "ead330087.specimens.adhesion:_borne:1000.0*": kN in a message
  "ead330087.specimens.typed:check_steel_failure:1000.0#*": kN in a message
  "ead330087.seismic.constant_slip:_check_protocol:1#3": Hz in a message
  # Never used
  "ead330087.specimens.trial:_REGISTER_UNITS:1#3": The factor for µA. The current is not read through this table
  # One of the two changes gives the same function. The other one is caught
  "ead330087.static.reductions:alpha_p_divided:1.0": A higher cap is cut by the outer one
  "ead330087.programme.slots:sizes_to_test:3": A lower floor is under the pattern from three sizes on
  "ead330087.specimens.unrecorded:_halved:*": With whole operations and caps of 1 and 2, 1.6 divides as 2 does
  "ead330087.long_term.sustained:_FULL_COUNT,_REDUCED_COUNT:3": At least 2.4 tests are at least 3. A case has 2 tests too
  "ead330087.programme.slots:sizes_to_test:4": For a whole number of sizes, 3.2 rounds up as 4 does
  "ead330087.seismic.beam_end:evaluate_post_installed:1#[23]": The register has no level 0 or 9 to be found
  "ead330087.review.otherwise:scopes_of:*": No working life is under 50 years, or between 50 and 100
  "ead330087.specimens.looked_up:LEAST_CONTROLS:3": At least 2.4 specimens are at least 3. A case has 2 specimens too
  "ead330087.characteristics:_performance:100": No working life is over 100 years
