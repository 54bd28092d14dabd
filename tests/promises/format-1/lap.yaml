name: Slab extension lapped with the existing bars (synthetic)
method: en1992
eta: results/eta.json
drilling: HD
drilling_aid: true
concrete: C25/30
bond: good
diameter: 12
joint: lap
lapped_percent: 100
c_d: 50
lap_distance: 70
end_cover: 30
