name: travel
reach: { table: ../rivermouth/minutes.csv, rows: points, unit: min }
circles: [{ name: clinic, radius: 10 min, cost: 3 }, { name: post, radius: 6 min, cost: 2 }]
fixed: [{ id: Mill, circle: post }]
