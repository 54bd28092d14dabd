# Synthetic data: no real product and no real tests. Its assessment arrives at the tables of ETA-23/0420.
format: 1
name: Synthetic mortar B
synthetic: true
diameters: [8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32, 34, 36, 40]
drilling: [HD, HDB, CD, DD]
working_life: [50, 100]
installation_direction: D3
temperature_range: T2
installation_temperature: [0, 40]
max_embedment:
  {8: 800, 10: 1000, 12: 1200, 14: 1400, 16: 1600, 20: 2000, 22: 2000, 24: 2000, 25: 2000, 28: 2000, 32: 2000,
   34: 2000, 36: 2000, 40: 2000}
chloride_class: 0.4
fire: true
seismic:
  diameters: [10, 12, 14, 16, 20, 22, 24, 25, 28, 32, 34, 36, 40]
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
