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
