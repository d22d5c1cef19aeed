demand: { file: headless.csv, x: "0.5", y: "2.5" }
circles: [1]
