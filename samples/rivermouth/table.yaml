# Clinics for six made-up villages, from a table of minutes. An empty cell means that there is no route.
reach: { table: minutes.csv, rows: points, unit: min }
circles: [{ name: clinic, radius: 10 min }]
