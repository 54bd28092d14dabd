name: Slab on a wall, 90 minutes of fire (synthetic)
method: tr069
eta: ../../reports/synthetic-b/results/eta.json
action: fire
drilling: HD
concrete: C25/30
bond: good
diameter: 12
embedment: 220
bars: [[0, 0], [200, 0], [400, 0]]
edges: {y_max: 250}
N_Ed: 20
sustained_ratio: 0.7
fire:
  minutes: 90
  slab: {thickness: 300, bar: across}
  steel_temperature: 480  # the bar is not bare at the joint, but covered by the new slab
