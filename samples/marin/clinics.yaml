# Clinics for everyone in Marin County, each with room for only so many patients.
# The boundary is the US Census Bureau's (public domain). The people, sites and capacities are made up.
name: Marin County clinics
region: boundary.geojson
demand: { file: homes.csv, weight: people }
candidates: { file: clinic-sites.csv, capacity: patients }
circles: [{ name: clinic, radius: 12 km }]
