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
