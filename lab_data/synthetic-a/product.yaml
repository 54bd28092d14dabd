# Synthetic data: no real product and no real tests. Its assessment arrives at the tables of ETA-10/0355.
format: 1
name: Synthetic mortar A
synthetic: true
diameters: [8, 10, 12, 14, 16, 20, 22, 24, 25, 28, 32]
drilling: [HD, HDB, CD]
working_life: [50]
installation_direction: D3
temperature_range: T2
installation_temperature: [-10, 40]
max_embedment: {8: 1000, 10: 1000, 12: 1200, 14: 1400, 16: 1600, 20: 2000, 22: 2000, 24: 2000, 25: 2000, 28: 1000, 32: 1000}
chloride_class: 0.4
fire: true
tension_anchors:
  - {name: M12 zinc, thread: M12, steel: carbon, f_uk: 800, rebar_diameter: 12, rebar_f_uk: 540}
  - {name: M16 zinc, thread: M16, steel: carbon, f_uk: 800, rebar_diameter: 16, rebar_f_uk: 540}
  - {name: M20 zinc, thread: M20, steel: carbon, f_uk: 800, rebar_diameter: 20, rebar_f_uk: 540}
  - {name: M24 zinc, thread: M24, steel: carbon, f_uk: 800, rebar_diameter: 25, rebar_f_uk: 540}
  - {name: M12 stainless, thread: M12, steel: stainless, f_uk: 800, rebar_diameter: 12, rebar_f_uk: 540}
  - {name: M16 stainless, thread: M16, steel: stainless, f_uk: 800, rebar_diameter: 16, rebar_f_uk: 540}
  - {name: M20 stainless, thread: M20, steel: stainless, f_uk: 800, rebar_diameter: 20, rebar_f_uk: 540}
  - {name: M24 stainless, thread: M24, steel: stainless, f_uk: 700, rebar_diameter: 25, rebar_f_uk: 540}
installation:
  drill_diameter: {8: 12, 10: 14, 12: 16, 14: 18, 16: 20, 20: 25, 22: 28, 24: 32, 25: 32, 28: 35, 32: 40}
  curing:
    - {temperature: [-10, 4], working_time: 60 min, curing_time: 20 h, curing_time_wet: 40 h}
    - {temperature: [5, 19], working_time: 20 min, curing_time: 3 h, curing_time_wet: 6 h}
    - {temperature: [20, 40], working_time: 4 min, curing_time: 1 h, curing_time_wet: 2 h}
