# Figures typed in from Annexes A 5, B 1, B 4, B 8 and C 1 to C 3, as an example of entering a printed ETA.
# For a real design, check them against the edition that is valid today.
format: 1
product: The product of ETA-10/0355
source: ETA-10/0355 of 17 May 2018, issued by Deutsches Institut für Bautechnik
reaction_to_fire: A1
bond:
  - drilling: &methods [HD, HDB, CD]
    working_life: 50
    diameter: [8, 10, 12, 14, 16, 20, 22, 24, 25]
    concrete: all  # C12/15 to C50/60
    alpha_lb: 1.0
    k_b: 1.0
    f_bd_pir: [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]
  - drilling: *methods
    working_life: 50
    diameter: [28, 32]
    concrete: all
    alpha_lb: 1.0
    k_b: [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.92, 0.86]
    f_bd_pir: [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 3.7, 3.7]
fire:
  - {drilling: *methods, model: exponential, a: 18.88, b: 0.016, theta_max: 243}
installation:  # Depths of Table B2, temperatures of B3, drills of B6. The last allows less depth with some dispensers.
  - drilling: [HD, HDB]
    diameter: [8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32]
    max_embedment: &depths [1000, 1000, 1200, 1400, 1600, 2000, 2000, 2000, 2000, 1000, 1000]
    hole_diameter: [12, 14, 16, 18, 20, 25, 28, 32, 32, 35, 40]
    <<: &temperatures {min_temperature: -10, max_temperature: 40}
  - drilling: CD  # null where no drill for compressed air was legible in Table B6
    diameter: [8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32]
    max_embedment: *depths
    hole_diameter: [null, null, 16, 18, 20, null, 28, 32, 32, 35, 40]
    <<: *temperatures
intended_use:  # Annex B 1. Annexes B 8 and B 9 cover overhead installation.
  - {drilling: *methods, min_service_temperature: -40, long_term_temperature: 50, short_term_temperature: 80,
     installation_direction: D3, chloride_class: 0.4, dry_exposure_only: false, corrosion_resistant_rebar: false}
tension_anchors:  # The stress areas of Table A3 times the strengths of Table C4. The ETA gives no cold resistance.
  - {name: M12 zinc, rebar_diameter: 12, steel: carbon,
     N_Rk_s_fi_R30_kN: 1.68, N_Rk_s_fi_R60_kN: 1.26, N_Rk_s_fi_R90_kN: 1.092, N_Rk_s_fi_R120_kN: 0.84}
  - {name: M16 zinc, rebar_diameter: 16, steel: carbon,
     N_Rk_s_fi_R30_kN: 3.14, N_Rk_s_fi_R60_kN: 2.355, N_Rk_s_fi_R90_kN: 2.041, N_Rk_s_fi_R120_kN: 1.57}
  - {name: M20 zinc, rebar_diameter: 20, steel: carbon,
     N_Rk_s_fi_R30_kN: 4.9, N_Rk_s_fi_R60_kN: 3.675, N_Rk_s_fi_R90_kN: 3.185, N_Rk_s_fi_R120_kN: 2.45}
  - {name: M24 zinc, rebar_diameter: 25, steel: carbon,
     N_Rk_s_fi_R30_kN: 7.06, N_Rk_s_fi_R60_kN: 5.295, N_Rk_s_fi_R90_kN: 4.589, N_Rk_s_fi_R120_kN: 3.53}
  - {name: M12 stainless, rebar_diameter: 12, steel: stainless,
     N_Rk_s_fi_R30_kN: 2.52, N_Rk_s_fi_R60_kN: 2.1, N_Rk_s_fi_R90_kN: 1.68, N_Rk_s_fi_R120_kN: 1.344}
  - {name: M16 stainless, rebar_diameter: 16, steel: stainless,
     N_Rk_s_fi_R30_kN: 4.71, N_Rk_s_fi_R60_kN: 3.925, N_Rk_s_fi_R90_kN: 3.14, N_Rk_s_fi_R120_kN: 2.512}
  - {name: M20 stainless, rebar_diameter: 20, steel: stainless,
     N_Rk_s_fi_R30_kN: 7.35, N_Rk_s_fi_R60_kN: 6.125, N_Rk_s_fi_R90_kN: 4.9, N_Rk_s_fi_R120_kN: 3.92}
  - {name: M24 stainless, rebar_diameter: 25, steel: stainless,
     N_Rk_s_fi_R30_kN: 10.59, N_Rk_s_fi_R60_kN: 8.825, N_Rk_s_fi_R90_kN: 7.06, N_Rk_s_fi_R120_kN: 5.648}
