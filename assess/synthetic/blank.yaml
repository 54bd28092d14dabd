# What is applied for. Change the values, and remove the # in front of the blocks that you need.
# Numbers take a decimal point. Indent with spaces.
format: 1
name: Name of the product
diameters: [8, 10, 12, 14, 16, 20, 25]  # mm
drilling: [HD]                     # HD hammer, HDB hollow bit, CD compressed air, DD diamond
working_life: [50]                 # 50, 100 or both
installation_direction: D3         # D1 downward, D2 also horizontal, D3 also overhead
temperature_range: T1              # T1 (24/40 °C), T2 (50/80 °C), or [long-term, short-term]
installation_temperature: [5, 40]  # lowest and highest, °C
max_embedment: 1000                # mm; or by size: {8: 800, 10: 1000, ...}
chloride_class: 0.2                # 0.2 or 0.4
fire: false                        # true needs series 18

# seismic:                         # needs series S1; S2 and S3 are optional
#   diameters: [10, 12, 14, 16, 20, 25]
#   min_concrete: C16/20
#   max_concrete: C50/60

# tension_anchors:
#   - {name: M12 zinc, thread: M12, steel: carbon, f_uk: 800, rebar_diameter: 12, rebar_f_uk: 540}

# exemptions:                      # statements that let series be omitted
#   no_cleaning: true              # 7; with cement_based also 8
#   cement_based: true             # the alkali slices of 16
#   minimum_mortar_temperature: 5  # 9, where installation is above 0 °C
#   dry_exposure_only: true        # 17: exposure classes X0 and XC1 only
#   corrosion_resistant_rebar: true  # 17

# instructions:                    # of the manufacturer, to check the tests against
#   curing_time_h: 1               # the least, at 21 °C
#   blows: 4
#   brushes: 2

# adopted:                         # results of series 7, 8, 14, 15 or 16 from an EAD 330499 assessment
#   - {series: 7, drilling: [HD], alpha: 0.85, cv_F: 9, source: Number and date of the report}

# waivers:                         # for a count or a tenth of a duration; the blocker's message gives its name
#   - {blocker: count/HD/7/d12/A1, reason: Why the shortfall is accepted}

# readings:                        # other readings of unclear clauses
#   reductions: per_size

# dates: dmy                       # if the register or a table has dates such as 03/04/2025; or mdy

records:
  pattern: records/{test_id}.*     # finds each test's record; a log of series 14 or 15 is {test_id}-history.*
  # The rest only where a message asks for it:
  # preload_kN: 0.5                # on the bar when a record starts; or by size: {8: 0.3, ...}
  # channels:
  #   - {files: "records/*.csv", load: Force, displacement: [LVDT 1, LVDT 2]}

# installation:                    # for the ETA annex
#   drill_diameter: {8: 12, 10: 14, 12: 16}
#   curing:
#     - {temperature: [5, 19], working_time: 25 min, curing_time: 2 h, curing_time_wet: 4 h}

# annex:                           # the draft of the ETA; docs/annex.md has the template and the pictures
#   language: de                   # en, de or fr
#   eta_number: Number of the ETA
#   date: Date of issue

# report:                          # the title page, as ISO/IEC 17025 asks for it; docs/accreditation.md has more
#   number: Number of the report
#   revision: 0
#   date: Day of issue, as 2026-11-03
#   laboratory: Name
#   laboratory_address: Street, town
#   place_of_testing: Where the tests were run
#   customer: Name
#   customer_address: Street, town
#   item: The mortar as delivered, with its lot
#   item_condition: Its state on arrival
#   received: Day of arrival
#   authorised_by: Name and function
#   uncertainty: {load_percent: 2, displacement_mm: 0.02, displacement_percent: 2, temperature_K: 2.5}
