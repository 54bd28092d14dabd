name: Wall on a foundation (synthetic)
method: tr069
eta: results/eta.json
drilling: HD
concrete: C30/37
bond: good
diameter: 12
bars: [[0, 0], [200, 0], [400, 0], [600, 0]]
edges: {x_min: -150, y_min: -400}
M_Ed: 24
lever_arm: 240
C_Ed: 110
sustained_ratio: 0.7
member_thickness: 700
