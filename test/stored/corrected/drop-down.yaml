demand: { file: drop-down.xlsx, where: { use: "yes" } }
circles: [1]
