\ kcover model-format 4
\ purpose: core
\ spec-sha256: aa974f914b843ac35570a4a6a6aa7ac091b7bc2c46620923b3923b62d2d24c49
\ core-sha256: 8a66b543da1ebfe50c1b93a3d0536267d9dd6beef1fb3d3368463648fcf93f49
\
\ A reduced core: it has the whole model's optimum, and each of its solutions is a layout.
\ Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Its 4 cover rows stand for 6 points, and it keeps 4 of 5 sites.
\ All the points with the same need and the same columns share the row of the first; "kcover explain" lists them.
\ A row is left out if another implies it, and a site if another does as much for no more.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ u_<node>             1 if the node is left out; it has the weight of all the points of its row
\ cover_<node>         enough circles hold the node, or it is left out
\ budget               the layout costs no more than this
\                      a circle's cost includes that of its site
\ one_<node>           at most one circle is centred on the node
\ core_id              a constant (row id), by which a solution shows which core it solves
\ <circle>             r1: radius 1, cost 2
\                      r2: radius 0.6, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"r1","radius":1,"cost":2},
\ |   {"name":"r2","radius":0.6,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "budget": 3,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "candidates": [
\ |   {"id":"twin","x":0,"y":0.4},
\ |   {"id":"west","x":0,"y":0.5},
\ |   {"id":"middle","x":0.8,"y":0,"cost":1},
\ |   {"id":"north","x":1.2,"y":0.8},
\ |   {"id":"weak","x":2,"y":0,"cost":2}
\ |  ],
\ |  "demand": [
\ |   {"id":"mill","x":0,"y":0,"weight":2},
\ |   {"id":"farm","x":0.1,"y":0,"weight":3.5},
\ |   {"id":"school","x":1.2,"y":1.1},
\ |   {"id":"inn","x":1.5,"y":0,"weight":4},
\ |   {"id":"ruin","x":2.6,"y":0.2,"weight":0},
\ |   {"id":"fort","x":9,"y":9}
\ |  ]
\ | }
\
\ The best checked layout, as a column of the whole model for each circle:
\ > {
\ >  "rows": [],
\ >  "layout": [
\ >   "z_r1_north",
\ >   "z_r2_twin"
\ >  ],
\ >  "reduced": true
\ > }
Minimize
 cost:
  + 0 z_r1_middle
  + 0 z_r1_weak
  + 0 z_r1_west
  + 0 z_r1_north
  + 0 z_r2_middle
  + 0 z_r2_weak
  + 0 z_r2_west
  + 0 z_r2_north
  + 5.5 u_mill
  + 4 u_inn
  + 1 u_school
  + 1 u_fort
  + 0 core_id
Subject To
 cover_mill:
  + z_r1_middle
  + z_r1_west
  + z_r2_west
  + u_mill
  >= 1
 cover_inn:
  + z_r1_middle
  + z_r1_weak
  + z_r1_north
  + z_r2_weak
  + u_inn
  >= 1
 cover_school:
  + z_r1_north
  + z_r2_north
  + u_school
  >= 1
 cover_fort:
  + u_fort
  >= 1
 budget:
  + 3 z_r1_middle
  + 4 z_r1_weak
  + 2 z_r1_west
  + 2 z_r1_north
  + 2 z_r2_middle
  + 3 z_r2_weak
  + z_r2_west
  + z_r2_north
  <= 3
 one_middle: + z_r1_middle + z_r2_middle <= 1
 one_weak: + z_r1_weak + z_r2_weak <= 1
 one_west: + z_r1_west + z_r2_west <= 1
 one_north: + z_r1_north + z_r2_north <= 1
 id: + core_id = 63124
Binaries
  z_r1_middle
  z_r1_weak
  z_r1_west
  z_r1_north
  z_r2_middle
  z_r2_weak
  z_r2_west
  z_r2_north
Generals
  core_id
End
