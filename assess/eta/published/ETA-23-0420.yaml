# Figures typed in from Annexes B 1, B 3 to B 5 and C 1 to C 3, as an example of entering a printed ETA.
# For a real design, check them against the edition that is valid today.
format: 1
product: The product of ETA-23/0420
source: ETA-23/0420 of 2 November 2023, issued by Deutsches Institut für Bautechnik
reaction_to_fire: A1
bond:
  - &static
    drilling: &methods [HD, HDB, CD, DD]
    working_life: [50, 100]
    diameter: 8
    concrete: all  # C12/15 to C50/60
    alpha_lb: 1.0
    k_b: 1.0
    f_bd_pir: [1.6, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]
  - &seismic
    <<: *static
    diameter: [10, 12, 14, 16, 20, 22, 24, 25, 28, 32]
    k_b_seis: [null, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
    f_bd_pir_seis: [null, 2.0, 2.3, 2.7, 3.0, 3.4, 3.7, 4.0, 4.3]
  - <<: *seismic
    diameter: 34
    f_bd_pir: [1.6, 2.0, 2.3, 2.6, 2.9, 3.3, 3.6, 3.9, 4.2]
    f_bd_pir_seis: [null, 2.0, 2.3, 2.6, 2.9, 3.3, 3.6, 3.9, 4.2]
  - <<: *seismic
    diameter: 36
    f_bd_pir: [1.5, 1.9, 2.2, 2.6, 2.9, 3.3, 3.6, 3.8, 4.1]
    f_bd_pir_seis: [null, 1.9, 2.2, 2.6, 2.9, 3.3, 3.6, 3.8, 4.1]
  - <<: *seismic
    diameter: 40
    f_bd_pir: [1.5, 1.8, 2.1, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0]
    f_bd_pir_seis: [null, 1.8, 2.1, 2.5, 2.8, 3.1, 3.4, 3.7, 4.0]
fire:
  - {drilling: *methods, model: power, a: 4673.8, b: 1.598, theta_max: 278}
seismic_cover:
  - {drilling: [HD, HDB, CD], reduced: true}
  - {drilling: DD, reduced: false}
installation:  # Tables B4 and B5, for the larger drill bit and the largest cartridge. Others allow less. Temperatures of B6.
  - {drilling: [HD, HDB, DD], diameter: 8, max_embedment: 800, hole_diameter: 12,
     <<: &temperatures {min_temperature: 0, max_temperature: 40}}
  - {drilling: [HD, DD], diameter: 10, max_embedment: 1000, hole_diameter: 14, <<: *temperatures}
  - drilling: [HD, CD, DD]
    diameter: [12, 14, 16, 22, 24, 25, 28, 32, 34, 36]
    max_embedment: [1200, 1400, 1600, 2000, 2000, 2000, 2000, 2000, 2000, 2000]
    hole_diameter: [16, 18, 20, 28, 32, 32, 35, 40, 40, 45]
    <<: *temperatures
  - {drilling: HD, diameter: [20, 40], max_embedment: 2000, hole_diameter: [25, 55], <<: *temperatures}
  - {drilling: DD, diameter: [20, 40], max_embedment: 2000, hole_diameter: [25, 52], <<: *temperatures}
  - {drilling: CD, diameter: [20, 40], max_embedment: 2000, hole_diameter: [26, 55], <<: *temperatures}
  - drilling: HDB
    diameter: [10, 12, 14, 16, 20, 22, 24, 25, 28, 32, 34]
    max_embedment: 1000
    hole_diameter: [14, 16, 18, 20, 25, 28, 32, 32, 35, 40, 40]
    <<: *temperatures
intended_use:  # Annex B 1, and the cartridge's temperature of Table B6.
  - {drilling: *methods, min_service_temperature: -40, long_term_temperature: 50, short_term_temperature: 80,
     installation_direction: D3, chloride_class: 0.4, dry_exposure_only: false, corrosion_resistant_rebar: false,
     min_mortar_temperature: 5}
