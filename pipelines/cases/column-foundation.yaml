name: Column on a foundation, 50 combinations (synthetic)
method: tr069
eta: ../../reports/synthetic-b/results/eta.json
drilling: HD
drilling_aid: true
concrete: C30/37
bond: good
diameter: 20
hole_diameter: 25
member_thickness: 900
edges: {x_min: -1100, x_max: 1300, y_min: -1200, y_max: 1200}
section: {width: 500, height: 500, concrete: C30/37}
bars: [[-195, 195], [-65, 195], [65, 195], [195, 195], [-195, 65], [195, 65],
       [-195, -65], [195, -65], [-195, -195], [-65, -195], [65, -195], [195, -195]]
joint_surface: rough
sustained_ratio: 0.6
load_table: column-foundation.csv
