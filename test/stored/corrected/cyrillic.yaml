demand: cyrillic.csv
circles: [1]
