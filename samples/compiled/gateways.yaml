# Several gateways may share a pole, and no building may be split between them.
demand: [{ id: a, x: 0, y: 0, weight: 6 }, { id: b, x: 1, y: 0, weight: 5 }, { id: c, x: 2, y: 0, weight: 7 }]
candidates: [{ id: pole, x: 1, y: 0.5, cost: 2, capacity: 13 }, { id: roof, x: 2, y: 0.5 }]
circles: [{ name: gateway, radius: 1.2, capacity: 10 }]
centres: shared
assign: single
