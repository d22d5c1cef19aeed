\ kcover model-format 3
\ purpose: core
\ spec-sha256: 9096a4e4645493826f360e6baabaeee765aba1c21b4c7991482156fcd8490059
\ core-sha256: 3261bca0d9d6a7bf947a0e102bd890b8bb0cdf65ca01ce4441b7566a145a53dd
\
\ A core: some of the whole model's rows, and only the columns that no other dominates on those rows.
\ Its optimum is a lower bound on the whole model's, and a checked layout of that cost is optimal.
\ Its solutions need not be layouts: give them to "kcover report".
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=60 +lon_0=10 +k=1 +ellps=WGS84 +units=m.
\ Circles keep their full radii, and the whole model has a cover row for every point of the region.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node, or on nodes that it dominates
\ n_<circle>           how many are paid for: at least the sum of z (rows count_<circle>)
\ cover_<node>         enough circles hold the node
\ cover_at_<x>_<y>     enough circles hold this point; p is the decimal point
\ one_<node>           at most one circle is centred on the node
\ sep_...              centres keep their least distances
\ core_id              a constant (row id), by which a solution shows which core it solves
\ <circle>             mast: radius 620, cost 7
\                      pole: radius 400, cost 3
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[10,60]},
\ |  "region": {
\ |   "polygon": [
\ |    [10,60],
\ |    [10.02,60.001],
\ |    [10.019,60.006],
\ |    [10.001,60.0055]
\ |   ]
\ |  },
\ |  "circles": [
\ |   {"name":"mast","radius":620,"cost":7},
\ |   {"name":"pole","radius":400,"cost":3}
\ |  ],
\ |  "k": 2,
\ |  "zones": [
\ |   {"region":{"disc":{"radius":80,"at":[10.005,60.003]}},"k":3}
\ |  ],
\ |  "grid": {"step":250,"kind":"square","origin":[0,0]},
\ |  "cover": "exact",
\ |  "centres": "distinct",
\ |  "separation": 330,
\ |  "formulation": "compact",
\ |  "forbidden": [
\ |   {"disc":{"radius":100,"at":[10.01,60.003]}}
\ |  ],
\ |  "fixed": [
\ |   {"id":"old mast","x":10.016,"y":60.003,"radius":400,"circle":"pole"}
\ |  ]
\ | }
\
\ The rows, and the best checked layout as a column of the whole model for each circle:
\ > {
\ >  "rows": [
\ >   "cover_0_0",
\ >   "cover_at_120p5_80p25",
\ >   "cover_at_280_310p125",
\ >   "cover_at_900_330",
\ >   "cover_b0_2c",
\ >   "cover_b1_2c",
\ >   "cover_b2_0v",
\ >   "cover_b4_0c",
\ >   "cover_b4_2h",
\ >   "one_0_0",
\ >   "one_b1_2c",
\ >   "one_b4_0v",
\ >   "one_b4_1c",
\ >   "sep_all_3_1_e",
\ >   "sep_all_b0_0c_w2",
\ >   "sep_all_b0_1h_w1",
\ >   "sep_all_b0_2c_w1",
\ >   "sep_all_b1_0v_w4",
\ >   "sep_all_b2_2v_w4",
\ >   "sep_all_b3_0v_w2",
\ >   "sep_all_b3_2v_w6",
\ >   "sep_all_b4_1c_w3"
\ >  ],
\ >  "layout": [
\ >   "z_mast_2_2",
\ >   "z_mast_b2_0c",
\ >   "z_pole_b0_1c"
\ >  ]
\ > }
Minimize
 cost:
  + 0 z_mast_b2_0c
  + 0 z_mast_2_1
  + 0 z_mast_2_2
  + 0 z_mast_b4_2c
  + 0 z_pole_b1_0c
  + 0 z_pole_b0_1c
  + 0 z_pole_b0_2h
  + 0 z_pole_b3_2v + 0 z_pole_b4_2c
  + 7 n_mast
  + 3 n_pole
  + 0 core_id
Subject To
 cover_0_0:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_pole_b1_0c
  + z_pole_b0_1c
  >= 2
 cover_at_120p5_80p25:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_pole_b1_0c
  + z_pole_b0_1c
  >= 2
 cover_b2_0v:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_pole_b1_0c
  >= 2
 cover_b4_0c:
  + z_mast_b2_0c
  + z_mast_b4_2c
  >= 1
 cover_at_280_310p125:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_pole_b1_0c
  + z_pole_b0_1c
  + z_pole_b0_2h
  >= 3
 cover_at_900_330:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_mast_b4_2c
  + z_pole_b3_2v + z_pole_b4_2c
  >= 1
 cover_b4_2h:
  + z_mast_2_2
  + z_mast_b4_2c
  + z_pole_b3_2v + z_pole_b4_2c
  >= 1
 cover_b0_2c:
  + z_mast_2_1
  + z_mast_2_2
  + z_pole_b0_1c
  + z_pole_b0_2h
  >= 2
 cover_b1_2c:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_pole_b0_2h
  + z_pole_b3_2v
  >= 2
 one_0_0: + 0 z_mast_b2_0c <= 1
 one_b4_0v: + 0 z_mast_b2_0c <= 1
 one_b4_1c: + 0 z_mast_b2_0c <= 1
 one_b1_2c: + 0 z_mast_b2_0c <= 1
 sep_all_3_1_e: + 0 z_mast_b2_0c <= 1
 sep_all_b0_0c_w2: + z_pole_b0_1c <= 1
 sep_all_b1_0v_w4: + 0 z_mast_b2_0c <= 1
 sep_all_b3_0v_w2: + 0 z_mast_b2_0c <= 1
 sep_all_b0_1h_w1: + 0 z_mast_b2_0c <= 1
 sep_all_b4_1c_w3: + 0 z_mast_b2_0c <= 1
 sep_all_b0_2c_w1: + 0 z_mast_b2_0c <= 1
 sep_all_b2_2v_w4: + 0 z_mast_b2_0c <= 1
 sep_all_b3_2v_w6: + z_pole_b3_2v <= 1
 count_mast:
  + z_mast_b2_0c
  + z_mast_2_1
  + z_mast_2_2
  + z_mast_b4_2c - n_mast
  <= 0
 count_pole:
  + z_pole_b1_0c
  + z_pole_b0_1c
  + z_pole_b0_2h
  + z_pole_b3_2v + z_pole_b4_2c - n_pole
  <= 0
 id: + core_id = 29928
Generals
  z_mast_b2_0c
  z_mast_2_1
  z_mast_2_2
  z_mast_b4_2c
  z_pole_b1_0c
  z_pole_b0_1c
  z_pole_b0_2h
  z_pole_b3_2v z_pole_b4_2c
  n_mast
  n_pole
  core_id
End
