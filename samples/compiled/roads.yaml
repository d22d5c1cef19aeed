name: roads
reach: { roads: ../rivermouth/rivermouth.osm, every: 200 m }
region: { disc: { radius: 400 m, at: [-29.9914, 45.0065] } }
circles: [45 s]
budget: 2
