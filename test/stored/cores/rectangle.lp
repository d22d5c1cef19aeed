\ kcover model-format 3
\ purpose: core
\ spec-sha256: d0c35ad2dd471bf528e68b7e658bcaf30203a28ec9fffb70bc1b0ecfadd3d53d
\ core-sha256: c69e87c65a80779521f27f67893094abfe3c6ba2162add690fe85ca951a26eb4
\
\ A core: some of the whole model's rows, and only the columns that no other dominates on those rows.
\ Its optimum is a lower bound on the whole model's, and a checked layout of that cost is optimal.
\ Its solutions need not be layouts: give them to "kcover report".
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 0.0141421, so that covering the nodes covers the whole region.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node, or on nodes that it dominates
\ n_<circle>           how many are paid for: at least the sum of z (rows count_<circle>)
\ cover_<node>         enough circles hold the node
\ core_id              a constant (row id), by which a solution shows which core it solves
\ <circle>             r1: radius 0.55, cost 1
\                      r2: radius 0.3, cost 0.297520661157025
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "name": "paper-rectangle",
\ |  "coordinates": "plane",
\ |  "region": {"rectangle":{"width":1.22,"height":0.82,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.55,"cost":1},
\ |   {"name":"r2","radius":0.3,"cost":0.297520661157025}
\ |  ],
\ |  "k": 1,
\ |  "grid": {"step":0.02,"kind":"square","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact"
\ | }
\
\ The rows, and the best checked layout as a column of the whole model for each circle:
\ > {
\ >  "rows": [
\ >   "cover_0_0",
\ >   "cover_0_19",
\ >   "cover_0_29",
\ >   "cover_0_41",
\ >   "cover_22_0",
\ >   "cover_23_37",
\ >   "cover_29_0",
\ >   "cover_29_15",
\ >   "cover_29_29",
\ >   "cover_34_0",
\ >   "cover_43_36",
\ >   "cover_58_0",
\ >   "cover_58_15",
\ >   "cover_58_29",
\ >   "cover_61_0",
\ >   "cover_61_41"
\ >  ],
\ >  "layout": [
\ >   "z_r2_11_9",
\ >   "z_r2_27_32",
\ >   "z_r2_32_10",
\ >   "z_r2_50_32",
\ >   "z_r2_52_11",
\ >   "z_r2_5_31"
\ >  ]
\ > }
Minimize
 cost:
  + 0 z_r1_46_10
  + 0 z_r1_19_11
  + 0 z_r1_36_14
  + 0 z_r1_9_16
  + 0 z_r1_24_18 + 0 z_r1_48_18
  + 0 z_r1_44_21
  + 0 z_r1_20_24
  + 0 z_r2_14_0 + 0 z_r2_48_0
  + 0 z_r2_31_1 + 0 z_r2_60_1
  + 0 z_r2_2_5
  + 0 z_r2_48_23
  + 0 z_r2_2_27 + 0 z_r2_33_27 + 0 z_r2_61_27
  + 0 z_r2_55_29
  + 0 z_r2_11_32
  + 1 n_r1
  + 0.297520661157025 n_r2
  + 0 core_id
Subject To
 cover_0_0:
  + z_r1_19_11
  + z_r1_9_16
  + z_r2_14_0
  + z_r2_2_5
  >= 1
 cover_22_0:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18
  + z_r1_20_24
  + z_r2_14_0
  + z_r2_31_1
  >= 1
 cover_29_0:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r1_20_24
  + z_r2_31_1
  >= 1
 cover_34_0:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r2_48_0
  + z_r2_31_1
  >= 1
 cover_58_0:
  + z_r1_46_10
  + z_r1_36_14
  + z_r1_48_18
  + z_r1_44_21
  + z_r2_48_0
  + z_r2_60_1
  >= 1
 cover_61_0:
  + z_r1_46_10
  + z_r1_48_18
  + z_r2_48_0
  + z_r2_60_1
  >= 1
 cover_29_15:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r1_20_24
  + z_r2_31_1
  + z_r2_33_27
  >= 1
 cover_58_15:
  + z_r1_46_10
  + z_r1_36_14
  + z_r1_48_18
  + z_r1_44_21
  + z_r2_60_1
  + z_r2_48_23
  + z_r2_61_27
  >= 1
 cover_0_19:
  + z_r1_19_11
  + z_r1_9_16
  + z_r1_24_18
  + z_r1_20_24
  + z_r2_2_5
  + z_r2_2_27
  >= 1
 cover_0_29:
  + z_r1_19_11
  + z_r1_9_16
  + z_r1_24_18
  + z_r1_20_24
  + z_r2_2_27
  + z_r2_11_32
  >= 1
 cover_29_29:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r1_20_24
  + z_r2_33_27
  >= 1
 cover_58_29:
  + z_r1_46_10
  + z_r1_36_14
  + z_r1_48_18
  + z_r1_44_21
  + z_r2_48_23
  + z_r2_61_27
  + z_r2_55_29
  >= 1
 cover_23_37:
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18
  + z_r1_44_21
  + z_r1_20_24
  + z_r2_33_27
  + z_r2_11_32
  >= 1
 cover_43_36:
  + z_r1_46_10
  + z_r1_36_14
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r1_20_24
  + z_r2_48_23
  + z_r2_33_27
  + z_r2_55_29
  >= 1
 cover_0_41:
  + z_r1_9_16
  + z_r1_20_24
  + z_r2_2_27
  + z_r2_11_32
  >= 1
 cover_61_41:
  + z_r1_48_18
  + z_r1_44_21
  + z_r2_61_27
  + z_r2_55_29
  >= 1
 count_r1:
  + z_r1_46_10
  + z_r1_19_11
  + z_r1_36_14
  + z_r1_9_16
  + z_r1_24_18 + z_r1_48_18
  + z_r1_44_21
  + z_r1_20_24 - n_r1
  <= 0
 count_r2:
  + z_r2_14_0 + z_r2_48_0
  + z_r2_31_1 + z_r2_60_1
  + z_r2_2_5
  + z_r2_48_23
  + z_r2_2_27 + z_r2_33_27 + z_r2_61_27
  + z_r2_55_29
  + z_r2_11_32 - n_r2
  <= 0
 id: + core_id = 80393
Generals
  z_r1_46_10
  z_r1_19_11
  z_r1_36_14
  z_r1_9_16
  z_r1_24_18 z_r1_48_18
  z_r1_44_21
  z_r1_20_24
  z_r2_14_0 z_r2_48_0
  z_r2_31_1 z_r2_60_1
  z_r2_2_5
  z_r2_48_23
  z_r2_2_27 z_r2_33_27 z_r2_61_27
  z_r2_55_29
  z_r2_11_32
  n_r1
  n_r2
  core_id
End
