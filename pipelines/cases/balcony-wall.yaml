name: Balcony slab on a wall, per metre (synthetic)
method: tr069
eta: ../../reports/synthetic-b/results/eta.json
drilling: HD
drilling_aid: true
concrete: C30/37
bond: good
diameter: 12
hole_diameter: 16
member_thickness: 400
section: {height: 200, concrete: C30/37}
rows:
  - {y: 60, spacing: 150}
  - {y: -60, spacing: 300, embedment: 150}
joint_surface: rough
moment_peaks_at_joint: true  # a cantilever
sustained_ratio: 0.7
combinations:
  - {name: Full load, Mx: 24, V: 30}
  - {name: With wind suction, N: 8, Mx: 18, V: 22}
  - {name: R60, action: fire, Mx: 13, V: 16}
fire:
  minutes: 60
  slab: {thickness: 400, bar: across}
  steel_temperature: 400  # the bars are not bare at the joint, but covered by the new slab
