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
