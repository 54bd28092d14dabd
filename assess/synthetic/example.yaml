# Synthetic data: no real product and no real tests.
format: 1
name: Synthetic example mortar
synthetic: true
diameters: [8, 10, 12, 14, 16, 20, 25]
drilling: [HD, CD]
working_life: [50, 100]
installation_direction: D3
temperature_range: T2
installation_temperature: [-5, 40]
max_embedment: 1000
fire: true
seismic:
  diameters: [10, 12, 14, 16, 20, 25]
tension_anchors:
  - {name: M12 zinc, thread: M12, steel: carbon, f_uk: 800, rebar_diameter: 12, rebar_f_uk: 540}
  - {name: M16 stainless, thread: M16, steel: stainless, f_uk: 700, rebar_diameter: 16, rebar_f_uk: 540}
instructions: {curing_time_h: 1, blows: 4, brushes: 2}
records:
  pattern: records/{test_id}.*
installation:
  drill_diameter: {8: 12, 10: 14, 12: 16, 14: 18, 16: 20, 20: 25, 25: 32}
  curing:
    - {temperature: [-5, 4], working_time: 60 min, curing_time: 20 h, curing_time_wet: 40 h}
    - {temperature: [5, 19], working_time: 20 min, curing_time: 3 h, curing_time_wet: 6 h}
    - {temperature: [20, 40], working_time: 4 min, curing_time: 1 h, curing_time_wet: 2 h}
