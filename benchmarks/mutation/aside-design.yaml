# The numbers of design/ that the share leaves out. `mutate.py --aside` tries them too.
# A key is module:owner:number, with #n for its n-th use there.
not a standard's:
  # Ranges beyond which a typed figure is refused as a slip. Those that a standard sets stay in the share
  "design.case.blocks:NewSection:*": Least and largest size of a section
  "design.case.blocks:Seismic:5": Largest crack width, behaviour factor and γ_Rd that are read
  "design.case.blocks:Seismic:8": Largest crack width, behaviour factor and γ_Rd that are read
  "design.case.blocks:Seismic:2": Largest crack width, behaviour factor and γ_Rd that are read
  "design.case.blocks:National:0.5": Least α_ct and largest partial factors that are read
  "design.case.blocks:National:2": Least α_ct and largest partial factors that are read
  "design.case.blocks:National:2#2": Least α_ct and largest partial factors that are read
  "design.case.blocks:National:2#3": Least α_ct and largest partial factors that are read
  "design.case.blocks:National:3": Least α_ct and largest partial factors that are read
  "design.case.combination:Effect:*": Largest load
  "design.case.combination:MOST_COMBINATIONS:*": Most combinations
  "design.case.fields:Coordinate:*": Range of a coordinate
  "design.case.fields:Distance:*": Range of a distance
  "design.case.fields:Length:*": Largest length
  "design.case.fields:Force:*": Range of a force
  "design.case.fields:Count:*": Range of a count
  "design.case.fire:Celsius:*": Range of a temperature
  "design.case.fire:Size:*": Range of a heated member's size
  "design.case.fire:ConeConstants:1": Largest c that a case may state for (6.2)
  "design.case.model:Case:200": Range in which f_yk is read. The limits of 400 and 600 stay in the share
  "design.case.model:Case:700": Range in which f_yk is read. The limits of 400 and 600 stay in the share
  "design.case.model:Case:1000000.0": Ranges of C_Ed, transverse pressure and cot θ that are read
  "design.case.model:Case:100": Ranges of C_Ed, transverse pressure and cot θ that are read
  "design.case.model:Case:100#2": Ranges of C_Ed, transverse pressure and cot θ that are read
  "design.case.model:Case:3": Ranges of C_Ed, transverse pressure and cot θ that are read
  "design.data_sheet.choice:_LIMITS:1": Least share of lapped bars, and largest end cover, of a data sheet
  "design.data_sheet.choice:_LIMITS:500": Least share of lapped bars, and largest end cover, of a data sheet

  # The program's own rules where the standards are silent
  "design.forces.loading:_check_one_chord:*": When bars look like both chords of a member, so that `M_Ed` is refused
  "design.forces.loading:stated_loading:1#2": The same for `C_Ed`
  "design.forces.loading:stated_loading:0.7": The same for `C_Ed`
  "design.forces.chords:_compression:2": How the concrete's compression is shared between the halves of the section
  "design.forces.chords:with_added_tension:1": The two halves in that sharing, for bending at right angles to the shear
  "design.forces.chords:with_added_tension:1#2": The two halves in that sharing, for bending at right angles to the shear
  "design.forces.chords:_chords:8": How far from the centre line a single layer may lie to serve as either chord
  "design.geometry.groups:_MOST_LEVELS:*": How many levels of load are tried as parts of a group
  "design.geometry.groups:likely_worst_parts:1": The stride through those levels
  "design.geometry.heated_bars:_SAME_FACE:*": When two stated covers are those of one face
  "design.geometry.places:FAR:*": The distance that stands for no edge
  "design.geometry.reconciling:Geometry:2#7": The key by which turned and mirrored layouts are verified once
  "design.geometry.reconciling:Geometry:2#8": The key by which turned and mirrored layouts are verified once
  "design.geometry.reconciling:Geometry:4#2": The key by which turned and mirrored layouts are verified once
  "design.geometry.reconciling:Geometry:2#9": The key by which turned and mirrored layouts are verified once
  "design.en1992.cast_in:lap_distance:2": Half of the distance that stands for no edge
  "design.en1992.fire:_SEGMENT_MM,_LONGEST_MM:10000": The length at which the integration gives up
  "design.tr069.breakout:Breakout:1": Least depth of other bars, which keeps a cone finite

  # Searches, solvers, meshes and tolerances
  "design.search:_STEP_MM:*": The coarse step of the search for the embedment
  "design.search:_WITHIN_A_STEP:*": When that search looks between two steps
  "design.search:_Failure:*": Ranks the depths that fail
  "design.tr069.breakout:Breakout:1#5": Tells that search where ψ_M,N drops out
  "design.tr069.breakout:Breakout:1e-09": When two depths or utilisations count as equal
  "design.tr069.breakout:Breakout:1000000000.0": When two depths or utilisations count as equal
  "design.tr069.breakout:Breakout:1000000000.0#2": When two depths or utilisations count as equal
  "design.tr069.breakout:Breakout:6": When two depths or utilisations count as equal
  "design.tr069.breakout:Breakout:6#2": When two depths or utilisations count as equal
  "design.tr069.breakout:Part:1e-09": Keeps a division finite
  "design.tr069.route:_verify_bond:1e-09": Keeps a division finite
  "design.tr069.cone:_eccentricities:6": Decimals of a millimetre
  "design.tr069.fire:_boundary:40": Steps of a bisection
  "design.calculation:Check:*": When two utilisations count as equal, and a guard of a division
  "design.calculation:Calculation:9": When two utilisations count as equal
  "design.outcome:governing:1e-09": When two utilisations count as equal
  "design.forces.chords:with_added_tension:0.0001": Tolerance of a stress
  "design.forces.chords:_chords:3": Decimals of a newton, and tolerance of a length
  "design.forces.chords:_chords:1e-06": Decimals of a newton, and tolerance of a length
  "design.forces.chords:_spread:1e-06": Tolerances of a force
  "design.forces.chords:_spread:1e-06#2": Tolerances of a force
  "design.forces.fibres:_STEEL_STRAIN:*": Ends the search along the level branch, which needs no limit
  "design.forces.fibres:FibreSection:1#5": The strain that is held against that end
  "design.forces.fibres:_HARDENING:*": Keeps the stiffness of yielded bars above 0
  "design.forces.fibres:FibreSection:20": Starting points and most steps of the iterations
  "design.forces.fibres:FibreSection:0.001": Starting points and most steps of the iterations
  "design.forces.fibres:FibreSection:100": Starting points and most steps of the iterations
  "design.forces.fibres:FibreSection:100#2": Starting points and most steps of the iterations
  "design.forces.fibres:FibreSection:60": Starting points and most steps of the iterations
  "design.forces.fibres:FibreSection:1#2": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:1e-06": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:1e-09": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:1e-09#2": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:0.3": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:1e-12": When they end, and when a slope counts as 0
  "design.forces.fibres:FibreSection:1#3": The sizes of their steps
  "design.forces.fibres:FibreSection:30": The sizes of their steps
  "design.forces.fibres:FibreSection:2#3": The sizes of their steps
  "design.forces.fibres:FibreSection:4": The sizes of their steps
  "design.forces.fibres:FibreSection:1.0": The sizes of their steps
  "design.forces.fibres:FibreSection:2#5": The sizes of their steps
  "design.forces.fibres:FibreSection:1e-09#3": The sizes of their steps
  "design.forces.fibres:FibreSection:2#6": The sizes of their steps
  "design.forces.fibres:FibreSection:1#12": The tangent stiffness, which steers them and gives no force
  "design.forces.fibres:FibreSection:2#9": The tangent stiffness, which steers them and gives no force
  "design.forces.fibres:FibreSection:12": The tangent stiffness, which steers them and gives no force
  "design.forces.fibres:FibreSection:1e-09#4": The tangent stiffness, which steers them and gives no force
  "design.forces.fibres:_solve:1e-14": Least pivot
  "design.forces.loading:plane_shares:1e-09": Tolerances for bars in one line and for equilibrium
  "design.forces.loading:plane_shares:2#2": Tolerances for bars in one line and for equilibrium
  "design.forces.loading:plane_shares:1e-09#2": Tolerances for bars in one line and for equilibrium
  "design.forces.loading:plane_shares:0.001": Tolerances for bars in one line and for equilibrium
  "design.forces.loading:plane_shares:1e-09#3": Tolerances for bars in one line and for equilibrium
  "design.forces.loading:plane_shares:1e-12": Tolerances for bars in one line and for equilibrium
  "design.forces.member:_NEGLIGIBLE_N:*": The force that counts as none
  "design.forces.member:_settled:*": Decimals and tolerance of a newton
  "design.forces.member:_resultants:6": Decimals of a millimetre
  "design.geometry.groups:_distance:6": Decimals of a millimetre
  "design.geometry.groups:likely_worst_parts:9": Decimals of a share
  "design.geometry.groups:likely_worst_parts:9#2": Decimals of a share
  "design.geometry.heated_bars:_into_section:1e-06": Tolerance of a length
  "design.geometry.layout:Layout:9": Decimals and tolerances of a length
  "design.geometry.layout:Layout:9#2": Decimals and tolerances of a length
  "design.geometry.layout:Layout:1e-09": Decimals and tolerances of a length
  "design.geometry.layout:Layout:1e-06": Decimals and tolerances of a length
  "design.geometry.reconciling:Geometry:9": Decimals of a millimetre
  "design.geometry.reconciling:Geometry:6": Decimals of a millimetre
  "design.heat.materials:heat_capacity:100.001": The width of the jump at 100 °C, which interpolation needs
  "design.heat.members:_GROWTH:*": Grading of the mesh
  "design.heat.members:_graded:*": Grading of the mesh
  "design.heat.members:_slab:2.0": Finest element
  "design.heat.members:_section:3.5": Finest element, and the spacing of the points around a bar
  "design.heat.members:_section:2": Finest element, and the spacing of the points around a bar
  "design.heat.members:_section:16": Finest element, and the spacing of the points around a bar
  "design.heat.solver:_TABLE:*": Range and step of the table of enthalpies
  "design.heat.solver:_CORNERS:1.0#[2-5]": Quadrature points of a square element
  "design.heat.solver:solve:500": The estimate of a stable time step
  "design.heat.solver:solve:4": The estimate of a stable time step
  "design.heat.solver:solve:3": The estimate of a stable time step
  "design.heat.solver:solve:0.9": The estimate of a stable time step
  "design.heat.solver:solve:0.5": Where in a time step the gas temperature is taken
  "design.heat.solver:_face:1e-12": Least area of a node

  # Wording, notes, names and drawings
  "design.case.unused:unused_keys:*": Which keys a note lists as unused
  "design.data_sheet.choice:Selection:*": Which options a refusal offers
  "design.declared:Declared:4": The clause that a refusal cites
  "design.declared:Declared:2": The clause that a refusal cites
  "design.en1992.cast_in:enter_bar:2": When a note on the cast-in bars is given
  "design.en1992.cast_in:enter_bar:0.9": When a note on the cast-in bars is given
  "design.en1992.fire:required_in_fire:1#4": When the note on η1 is given
  "design.en1992.fire:required_in_fire:1#5": When the note on η1 is given
  "design.en1992.route:_check_depth:2023": The clause that a verification cites
  "design.en1992.route:resistance_curve:*": The points of a plot in the note
  "design.forces.joint:_surface_factor:2023": The clause that a factor cites
  "design.forces.joint:_resistance_2023:2": The index in the symbol c_v1 or c_v2
  "design.forces.loading:stated_loading:1": When a note is given
  "design.forces.section:verify_section:1": When the note on an overloaded section is given
  "design.geometry.places:named:*": Numbers and plurals in the names of bars
  "design.geometry.reconciling:Geometry:0.5": When a note is given, and when a layout gets a name
  "design.geometry.reconciling:Geometry:1#10": When a note is given, and when a layout gets a name
  "design.remarks:_notes:4": When a note is given
  "design.result:Design:1": The version of the JSON format
  "design.scope:_check_cover:1e-06": When a remedy is given
  "design.scope:_check_seismic_cover:2": When a note is given
  "design.tr069.route:verify:6": The clause that a verification cites
  "design.tr069.route:verify:5": The clause that a verification cites
  "design.tr069.route:verify:4": The clause that a verification cites

  # Finding the way through a load table. Its units, signs and per cent stay in the share
  "design.loads.actions:Actions:*": Counts of actions that make a row ambiguous
  "design.loads.figures:read_share:1": When a share in a workbook is ambiguous
  "design.loads.grid:_records:*": The row number in a refusal
  "design.loads.grid:sheet_grid:*": The place of a cell that holds an error, for its refusal
  "design.loads.grid:_spread_down:*": The rows that a merged cell covers
  "design.loads.header:read_header:1": The row that may hold groups of headings
  "design.loads.header:TITLE_ROWS:*": How far down the headings are sought
  "design.loads.header:Header:*": The title rows, a heading that fits twice, and lengths of lists in refusals
  "design.loads.header:find_headings:*": Scores that choose the row of headings
  "design.loads.header:_score:*": Scores that choose the row of headings
  "design.loads.header:_is_lower_row:1": Scores that choose the row of units
  "design.loads.header:read_header:1#5": The row number in a refusal
  "design.loads.layout:lay_out:1": A column that is given two meanings
  "design.loads.layout:_may_name:20": How many cells are looked at for a name
  "design.loads.names:*": Length and repeats of names
  "design.loads.reading:read_combinations:1": A plural
  "design.loads.rows:*": Row numbers, lengths of lists in notes, and signs of a caption or of a row that is cut
  "design.loads.scales:scales_of:1": When a note speaks of conversion
  "design.loads.selection:*": Lengths of lists in refusals
  "design.loads.source:_title:*": Counts of sheets that make a workbook ambiguous
  "design.loads.words.action_words:meaning_of:*": Counts of meanings that make a word ambiguous
  "design.loads.words.patterns:matches:*": When two stations count as equal
  "design.loads.words.vocabulary:names_a_force:40": Longest heading of a force

cannot alter a result:
  # In neither direction
  "design.temperatures:_STEEL_TEMPERATURES:20": k_s is 1 on both sides of it
  "design.en1992.anchors:check_anchor:999": Any duration over 120 minutes is refused
  "design.planning:_in_compression:2004": Any edition but 2023 is that of 2004
  "design.forces.fibres:FibreSection:2.0": Starting bounds outside the section, which its faces replace
  "design.forces.fibres:FibreSection:2.0#2": Starting bounds outside the section, which its faces replace
  "design.forces.fibres:FibreSection:1#15": Divides a sum that is 0
  "design.forces.fibres:_unit:1": The length of a direction under uniform strain, which cancels
  "design.forces.joint:verify_joint:1#3": Divides a product that is 0
  "design.forces.loading:balancing_area:1": The length of a normal, which cancels
  "design.forces.loading:balancing_area:1#2": The length of a normal, which cancels
  "design.forces.member:_at_yield:2": Any factor over 1 gives the state at failure
  "design.forces.section:_section:2": Size of a cache
  "design.forces.section:_respond:4": Size of a cache
  "design.geometry.heated:possible_faces:1": Any axis but 0 is y
  "design.tr069.cone:_eccentricities:1#2": Equal weights, which cancel
  "design.tr069.route:_conclude:1": For a situation with no load, which this route never has
  "design.search:_shortest:1": A depth under 7 φ, which is refused in any case
  "design.case.model:Case:1#4": Only the most frequent name matters

  # In one direction. The cases notice the other
  "design.case.model:Case:1#5": A count over 1.2 is a count over 1
  "design.declared:Declared:1": A count over 1.2 is a count over 1
  "design.data_sheet.rows:NARROW,WIDE:1": α2 is capped at 1.0 for any smaller c_d
  "design.data_sheet.rows:_spread:1#2": From 0, the extra length is the first row's, which stands once
  "design.en1992.route:_design_length:1#3": A wider range finds no α0 and no α7
  "design.en1992.route:_design_length:7": A wider range finds no α0 and no α7
  "design.geometry.heated:OPEN:4": A fifth side is never read
  "design.geometry.layout:Layout:2#2": A third equal gap changes no least or largest one
  "design.geometry.reconciling:_Option:2#2": A larger end of the slice lies beyond the last side
  "design.geometry.reconciling:Geometry:2#4": Sides 0 to 3 give the same axes when divided by 1.6
  "design.heat.materials:heat_capacity:400": The dry and the moist curve both hold this figure, and the higher counts
  "design.heat.materials:heat_capacity:1100": The dry and the moist curve both hold this figure, and the higher counts
  "design.heat.materials:heat_capacity:400#2": The dry and the moist curve both hold this figure, and the higher counts
  "design.heat.materials:heat_capacity:900#3": The dry and the moist curve both hold this figure, and the higher counts
  "design.heat.materials:heat_capacity:1100#2": The dry and the moist curve both hold this figure, and the higher counts
  "design.geometry.reconciling:Geometry:1#2": From 0, a single bar gets a second layout that is the first one turned
  "design.search:solve:1": From 0, a single depth is verified once more
  "design.search:_shortest:1#2": From 0, a depth that has failed is tried once more
  "design.scope:check_spacing:2": Lowered, the line above still holds each bar's own diameter against its gap
  "design.tr069.breakout:Breakout:1#2": One group, taken as several, has the whole force and the same resistance
  "design.tr069.breakout:Breakout:1#3": The readings with all edges, or with one, are never the lowest
  "design.tr069.breakout:Breakout:1#4": The readings with all edges, or with one, are never the lowest
  "design.tr069.cone:_eccentricities:1": Equal shares, if worked through, give no eccentricity either
