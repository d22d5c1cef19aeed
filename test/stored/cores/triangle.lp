\ kcover model-format 3
\ purpose: core
\ spec-sha256: d5b3382a2f62001a9c1df9babd6b8bdc977c56aebc3b09bdfe6e2a0249c1e1d6
\ core-sha256: e445acb2aa29c33c9b65ba6c0653370b5a44940e88753778f5c1e8f75af1a1f1
\
\ A core: some of the whole model's rows, and only the columns that no other dominates on those rows.
\ Its optimum is a lower bound on the whole model's, and a checked layout of that cost is optimal.
\ Its solutions need not be layouts: give them to "kcover report".
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Circles keep their full radii, and the whole model has a cover row for every point of the region.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node, or on nodes that it dominates
\ n_<circle>           how many are paid for: at least the sum of z (rows count_<circle>)
\ cover_<node>         enough circles hold the node
\ cover_at_<x>_<y>     enough circles hold this point; p is the decimal point
\ one_<node>           in the list below: the node's column is binary
\ core_id              a constant (row id), by which a solution shows which core it solves
\ <circle>             r1: radius 0.62, cost 1
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "region": {"triangle":{"side":1,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.62,"cost":1}
\ |  ],
\ |  "k": 2,
\ |  "grid": {"step":0.25,"kind":"triangular","origin":[0,0]},
\ |  "cover": "exact",
\ |  "centres": "distinct",
\ |  "formulation": "compact"
\ | }
\
\ The rows, and the best checked layout as a column of the whole model for each circle:
\ > {
\ >  "rows": [
\ >   "cover_0_0",
\ >   "cover_0_3",
\ >   "cover_4_0",
\ >   "cover_at_0p3_1em7",
\ >   "cover_at_0p5_0p2887",
\ >   "one_0_0",
\ >   "one_0_1",
\ >   "one_0_2",
\ >   "one_0_3",
\ >   "one_0_4",
\ >   "one_1_0",
\ >   "one_1_1",
\ >   "one_1_2",
\ >   "one_1_3",
\ >   "one_2_0",
\ >   "one_2_1",
\ >   "one_2_2",
\ >   "one_3_0",
\ >   "one_3_1",
\ >   "one_4_0"
\ >  ],
\ >  "layout": [
\ >   "z_r1_0_2",
\ >   "z_r1_2_0",
\ >   "z_r1_2_2"
\ >  ]
\ > }
Minimize
 cost:
  + 0 z_r1_0_0 + 0 z_r1_1_0 + 0 z_r1_2_0 + 0 z_r1_3_0 + 0 z_r1_4_0
  + 0 z_r1_0_1 + 0 z_r1_1_1 + 0 z_r1_2_1 + 0 z_r1_3_1
  + 0 z_r1_0_2 + 0 z_r1_1_2 + 0 z_r1_2_2
  + 0 z_r1_0_3 + 0 z_r1_1_3
  + 0 z_r1_0_4
  + 1 n_r1
  + 0 core_id
Subject To
 cover_0_0:
  + z_r1_0_0 + z_r1_1_0 + z_r1_2_0
  + z_r1_0_1 + z_r1_1_1
  + z_r1_0_2
  >= 2
 cover_at_0p3_1em7:
  + z_r1_0_0 + z_r1_1_0 + z_r1_2_0 + z_r1_3_0
  + z_r1_0_1 + z_r1_1_1 + z_r1_2_1 + z_r1_3_1
  + z_r1_0_2 + z_r1_1_2
  >= 2
 cover_4_0:
  + z_r1_2_0 + z_r1_3_0 + z_r1_4_0
  + z_r1_2_1 + z_r1_3_1
  + z_r1_2_2
  >= 2
 cover_at_0p5_0p2887:
  + z_r1_0_0 + z_r1_1_0 + z_r1_2_0 + z_r1_3_0 + z_r1_4_0
  + z_r1_0_1 + z_r1_1_1 + z_r1_2_1 + z_r1_3_1
  + z_r1_0_2 + z_r1_1_2 + z_r1_2_2
  + z_r1_0_3 + z_r1_1_3
  + z_r1_0_4
  >= 2
 cover_0_3:
  + z_r1_0_1 + z_r1_1_1 + z_r1_2_1
  + z_r1_0_2 + z_r1_1_2 + z_r1_2_2
  + z_r1_0_3 + z_r1_1_3
  + z_r1_0_4
  >= 2
 count_r1:
  + z_r1_0_0 + z_r1_1_0 + z_r1_2_0 + z_r1_3_0 + z_r1_4_0
  + z_r1_0_1 + z_r1_1_1 + z_r1_2_1 + z_r1_3_1
  + z_r1_0_2 + z_r1_1_2 + z_r1_2_2
  + z_r1_0_3 + z_r1_1_3
  + z_r1_0_4 - n_r1
  <= 0
 id: + core_id = 70444
Binaries
  z_r1_0_0 z_r1_1_0 z_r1_2_0 z_r1_3_0 z_r1_4_0
  z_r1_0_1 z_r1_1_1 z_r1_2_1 z_r1_3_1
  z_r1_0_2 z_r1_1_2 z_r1_2_2
  z_r1_0_3 z_r1_1_3
  z_r1_0_4
Generals
  n_r1
  core_id
End
