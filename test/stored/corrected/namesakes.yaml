demand: { file: namesakes.kml, layer: Poles }
circles: [500]
