# Synthetic data: no real product and no real tests.
format: 1
name: Synthetic mortar of format 1
synthetic: true
diameters: [12]
drilling: [HD]
working_life: [50]
installation_direction: D1
temperature_range: T1
installation_temperature: [-5, 40]
max_embedment: 1000
fire: true
seismic: true
tension_anchors:
  - {name: M12, thread: M12, steel: carbon, f_uk: 800, rebar_diameter: 12, rebar_f_uk: 540}
adopted:
  - {series: 7, source: An invented assessment, drilling: HD, alpha: 0.76, cv_F: 12}
waivers:
  - {blocker: count/HD/9, reason: One hole was lost}
readings: {fire_model: exponential}
report: {laboratory: An invented laboratory, number: S-1}
tr069:
  - source: Invented values, with no assessment behind them
    A_k: 4.0
    sp1: 0.28
    sp2: 0.32
    sp3: 0.6
    sp4: 0.28
    lb1: 0.5
    tau_Rk_ucr: 15
    Omega_cr_03: 0.75
    Omega_cr_05: 0.65
    Omega_cr_08: 0.55
    psi0_sus: 0.8
    gamma_inst: 1.0
    k_cr: 7.7
    k_ucr: 11.0
    alpha_eq_sp: 0.92
    alpha_eq_p: 0.8
    k_fi_sp: {model: exponential, a: 1.15, b: 0.006, theta_max: 278}
    k_fi_p: {model: power, a: 420, b: 1.6, theta_max: 278}
