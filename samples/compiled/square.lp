\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 0087c4fd8a83e753682268afb1202d1d2a2fde3464edec220c462f417b5961ef
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 0.212132, so that covering the nodes covers the whole region.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ one_<node>           at most one circle is centred on the node
\ sep_...              centres keep their least distances
\ <circle>             r1: radius 0.85, cost 1
\                      r2: radius 0.55, cost 0.418685121107266
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "region": {"rectangle":{"width":1,"height":0.7,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.85,"cost":1},
\ |   {"name":"r2","radius":0.55,"cost":0.418685121107266}
\ |  ],
\ |  "k": 2,
\ |  "grid": {"step":0.3,"kind":"square","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "separation": 0.35,
\ |  "formulation": "compact",
\ |  "fixed": [
\ |   {"id":"old","x":0.1,"y":0.1,"radius":0.55,"circle":"r2"}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_0_0 + 1 z_r1_1_0 + 1 z_r1_2_0 + 1 z_r1_3_0 + 1 z_r1_b3_0h
  + 1 z_r1_0_1 + 1 z_r1_1_1 + 1 z_r1_2_1 + 1 z_r1_3_1 + 1 z_r1_b3_1h
  + 1 z_r1_0_2 + 1 z_r1_1_2 + 1 z_r1_2_2 + 1 z_r1_3_2 + 1 z_r1_b3_2h
  + 1 z_r1_b0_2v + 1 z_r1_b1_2v + 1 z_r1_b2_2v + 1 z_r1_b3_2v + 1 z_r1_b3_2c
  + 0.418685121107266 z_r2_0_0 + 0.418685121107266 z_r2_1_0 + 0.418685121107266 z_r2_2_0 + 0.418685121107266 z_r2_3_0
  + 0.418685121107266 z_r2_b3_0h
  + 0.418685121107266 z_r2_0_1 + 0.418685121107266 z_r2_1_1 + 0.418685121107266 z_r2_2_1 + 0.418685121107266 z_r2_3_1
  + 0.418685121107266 z_r2_b3_1h
  + 0.418685121107266 z_r2_0_2 + 0.418685121107266 z_r2_1_2 + 0.418685121107266 z_r2_2_2 + 0.418685121107266 z_r2_3_2
  + 0.418685121107266 z_r2_b3_2h
  + 0.418685121107266 z_r2_b0_2v + 0.418685121107266 z_r2_b1_2v + 0.418685121107266 z_r2_b2_2v
  + 0.418685121107266 z_r2_b3_2v + 0.418685121107266 z_r2_b3_2c
  + 0 s_r1_0_0 + 0 s_r1_1_0 + 0 s_r1_2_0 + 0 s_r1_3_0 + 0 s_r1_b3_0h
  + 0 s_r1_0_1 + 0 s_r1_1_1 + 0 s_r1_2_1 + 0 s_r1_3_1 + 0 s_r1_b3_1h
  + 0 s_r1_0_2 + 0 s_r1_1_2 + 0 s_r1_2_2 + 0 s_r1_3_2 + 0 s_r1_b3_2h
  + 0 s_r1_b0_2v + 0 s_r1_b1_2v + 0 s_r1_b2_2v + 0 s_r1_b3_2v + 0 s_r1_b3_2c
  + 0 s_r2_0_0 + 0 s_r2_1_0 + 0 s_r2_2_0 + 0 s_r2_3_0 + 0 s_r2_b3_0h
  + 0 s_r2_0_1 + 0 s_r2_1_1 + 0 s_r2_2_1 + 0 s_r2_3_1 + 0 s_r2_b3_1h
  + 0 s_r2_0_2 + 0 s_r2_1_2 + 0 s_r2_2_2 + 0 s_r2_3_2 + 0 s_r2_b3_2h
  + 0 s_r2_b0_2v + 0 s_r2_b1_2v + 0 s_r2_b2_2v + 0 s_r2_b3_2v + 0 s_r2_b3_2c
Subject To
 cover_0_0:
  + s_r1_2_0
  + z_r1_0_1 + z_r1_1_1
  + z_r1_0_2
  + z_r2_0_0 + z_r2_1_0
  + z_r2_0_1
  >= 1
 cover_1_0:
  + s_r1_3_0
  + s_r1_2_1
  + z_r1_1_2
  + s_r2_2_0
  + z_r2_1_1
  >= 1
 cover_2_0:
  + s_r1_b3_0h
  + s_r1_b3_1h - s_r1_0_1
  + z_r1_2_2
  + s_r2_3_0 - s_r2_0_0
  + z_r2_2_1
  >= 2
 cover_3_0:
  + s_r1_b3_0h - s_r1_0_0
  + s_r1_b3_1h - s_r1_1_1
  + z_r1_3_2 + z_r1_b3_2h
  + s_r2_b3_0h - s_r2_1_0
  + z_r2_3_1 + z_r2_b3_1h
  >= 2
 cover_b3_0h:
  + s_r1_b3_0h - s_r1_1_0
  + s_r1_b3_1h - s_r1_1_1
  + z_r1_3_2 + z_r1_b3_2h
  + z_r2_3_0 + z_r2_b3_0h
  + z_r2_3_1 + z_r2_b3_1h
  >= 2
 cover_0_1:
  + z_r1_0_0 + z_r1_1_0
  + s_r1_2_1
  + z_r1_0_2 + z_r1_1_2
  + z_r1_b0_2v + z_r1_b1_2v
  + z_r2_0_0
  + z_r2_0_1 + z_r2_1_1
  + z_r2_0_2
  >= 1
 cover_1_1:
  + s_r1_2_0
  + s_r1_3_1
  + s_r1_2_2
  + s_r1_b2_2v
  + z_r2_1_0
  + s_r2_2_1
  + z_r2_1_2
  >= 1
 cover_2_1:
  + s_r1_b3_0h - s_r1_0_0
  + s_r1_b3_1h
  + s_r1_b3_2h - s_r1_0_2
  + s_r1_b3_2c - s_r1_b0_2v
  + z_r2_2_0
  + s_r2_3_1 - s_r2_0_1
  + z_r2_2_2
  >= 2
 cover_3_1:
  + s_r1_b3_0h - s_r1_1_0
  + s_r1_b3_1h - s_r1_0_1
  + s_r1_b3_2h - s_r1_1_2
  + s_r1_b3_2c - s_r1_b1_2v
  + z_r2_3_0 + z_r2_b3_0h
  + s_r2_b3_1h - s_r2_1_1
  + z_r2_3_2 + z_r2_b3_2h
  >= 2
 cover_b3_1h:
  + s_r1_b3_0h - s_r1_1_0
  + s_r1_b3_1h - s_r1_1_1
  + s_r1_b3_2h - s_r1_1_2
  + s_r1_b3_2c - s_r1_b1_2v
  + z_r2_3_0 + z_r2_b3_0h
  + z_r2_3_1 + z_r2_b3_1h
  + z_r2_3_2 + z_r2_b3_2h
  >= 2
 cover_0_2:
  + z_r1_0_0
  + z_r1_0_1 + z_r1_1_1
  + s_r1_2_2
  + s_r1_b2_2v
  + z_r2_0_1
  + z_r2_0_2 + z_r2_1_2
  + z_r2_b0_2v + z_r2_b1_2v
  >= 2
 cover_1_2:
  + z_r1_1_0
  + s_r1_2_1
  + s_r1_3_2
  + s_r1_b3_2v
  + z_r2_1_1
  + s_r2_2_2
  + s_r2_b2_2v
  >= 2
 cover_2_2:
  + z_r1_2_0
  + s_r1_b3_1h - s_r1_0_1
  + s_r1_b3_2h
  + s_r1_b3_2c
  + z_r2_2_1
  + s_r2_3_2 - s_r2_0_2
  + s_r2_b3_2v - s_r2_b0_2v
  >= 2
 cover_3_2:
  + z_r1_3_0 + z_r1_b3_0h
  + s_r1_b3_1h - s_r1_1_1
  + s_r1_b3_2h - s_r1_0_2
  + s_r1_b3_2c - s_r1_b0_2v
  + z_r2_3_1 + z_r2_b3_1h
  + s_r2_b3_2h - s_r2_1_2
  + s_r2_b3_2c - s_r2_b1_2v
  >= 2
 cover_b3_2h:
  + z_r1_3_0 + z_r1_b3_0h
  + s_r1_b3_1h - s_r1_1_1
  + s_r1_b3_2h - s_r1_1_2
  + s_r1_b3_2c - s_r1_b1_2v
  + z_r2_3_1 + z_r2_b3_1h
  + z_r2_3_2 + z_r2_b3_2h
  + z_r2_b3_2v + z_r2_b3_2c
  >= 2
 cover_b0_2v:
  + z_r1_0_1 + z_r1_1_1
  + s_r1_2_2
  + s_r1_b2_2v
  + z_r2_0_2 + z_r2_1_2
  + z_r2_b0_2v + z_r2_b1_2v
  >= 2
 cover_b1_2v:
  + s_r1_2_1
  + s_r1_3_2
  + s_r1_b3_2v
  + s_r2_2_2
  + s_r2_b2_2v
  >= 2
 cover_b2_2v:
  + s_r1_b3_1h - s_r1_0_1
  + s_r1_b3_2h
  + s_r1_b3_2c
  + s_r2_3_2 - s_r2_0_2
  + s_r2_b3_2v - s_r2_b0_2v
  >= 2
 cover_b3_2v:
  + s_r1_b3_1h - s_r1_1_1
  + s_r1_b3_2h - s_r1_0_2
  + s_r1_b3_2c - s_r1_b0_2v
  + s_r2_b3_2h - s_r2_1_2
  + s_r2_b3_2c - s_r2_b1_2v
  >= 2
 cover_b3_2c:
  + s_r1_b3_1h - s_r1_1_1
  + s_r1_b3_2h - s_r1_1_2
  + s_r1_b3_2c - s_r1_b1_2v
  + z_r2_3_2 + z_r2_b3_2h
  + z_r2_b3_2v + z_r2_b3_2c
  >= 2
 one_0_0: + z_r1_0_0 + z_r2_0_0 <= 1
 one_1_0: + z_r1_1_0 + z_r2_1_0 <= 1
 one_2_0: + z_r1_2_0 + z_r2_2_0 <= 1
 one_3_0: + z_r1_3_0 + z_r2_3_0 <= 1
 one_b3_0h: + z_r1_b3_0h + z_r2_b3_0h <= 1
 one_0_1: + z_r1_0_1 + z_r2_0_1 <= 1
 one_1_1: + z_r1_1_1 + z_r2_1_1 <= 1
 one_2_1: + z_r1_2_1 + z_r2_2_1 <= 1
 one_3_1: + z_r1_3_1 + z_r2_3_1 <= 1
 one_b3_1h: + z_r1_b3_1h + z_r2_b3_1h <= 1
 one_0_2: + z_r1_0_2 + z_r2_0_2 <= 1
 one_1_2: + z_r1_1_2 + z_r2_1_2 <= 1
 one_2_2: + z_r1_2_2 + z_r2_2_2 <= 1
 one_3_2: + z_r1_3_2 + z_r2_3_2 <= 1
 one_b3_2h: + z_r1_b3_2h + z_r2_b3_2h <= 1
 one_b0_2v: + z_r1_b0_2v + z_r2_b0_2v <= 1
 one_b1_2v: + z_r1_b1_2v + z_r2_b1_2v <= 1
 one_b2_2v: + z_r1_b2_2v + z_r2_b2_2v <= 1
 one_b3_2v: + z_r1_b3_2v + z_r2_b3_2v <= 1
 one_b3_2c: + z_r1_b3_2c + z_r2_b3_2c <= 1
 sep_all_0_0_e:
  + z_r1_0_0 + z_r1_1_0
  + z_r2_0_0 + z_r2_1_0
  <= 1
 sep_all_1_0_e:
  + z_r1_1_0 + z_r1_2_0
  + z_r2_1_0 + z_r2_2_0
  <= 1
 sep_all_2_0_e:
  + z_r1_2_0 + z_r1_3_0
  + z_r2_2_0 + z_r2_3_0
  <= 1
 sep_all_0_0_n:
  + z_r1_0_0
  + z_r1_0_1
  + z_r2_0_0
  + z_r2_0_1
  <= 1
 sep_all_1_0_n:
  + z_r1_1_0
  + z_r1_1_1
  + z_r2_1_0
  + z_r2_1_1
  <= 1
 sep_all_2_0_n:
  + z_r1_2_0
  + z_r1_2_1
  + z_r2_2_0
  + z_r2_2_1
  <= 1
 sep_all_3_0_n:
  + z_r1_3_0
  + z_r1_3_1
  + z_r2_3_0
  + z_r2_3_1
  <= 1
 sep_all_0_1_e:
  + z_r1_0_1 + z_r1_1_1
  + z_r2_0_1 + z_r2_1_1
  <= 1
 sep_all_1_1_e:
  + z_r1_1_1 + z_r1_2_1
  + z_r2_1_1 + z_r2_2_1
  <= 1
 sep_all_2_1_e:
  + z_r1_2_1 + z_r1_3_1
  + z_r2_2_1 + z_r2_3_1
  <= 1
 sep_all_0_1_n:
  + z_r1_0_1
  + z_r1_0_2
  + z_r2_0_1
  + z_r2_0_2
  <= 1
 sep_all_1_1_n:
  + z_r1_1_1
  + z_r1_1_2
  + z_r2_1_1
  + z_r2_1_2
  <= 1
 sep_all_2_1_n:
  + z_r1_2_1
  + z_r1_2_2
  + z_r2_2_1
  + z_r2_2_2
  <= 1
 sep_all_3_1_n:
  + z_r1_3_1
  + z_r1_3_2
  + z_r2_3_1
  + z_r2_3_2
  <= 1
 sep_all_0_2_e:
  + z_r1_0_2 + z_r1_1_2
  + z_r2_0_2 + z_r2_1_2
  <= 1
 sep_all_1_2_e:
  + z_r1_1_2 + z_r1_2_2
  + z_r2_1_2 + z_r2_2_2
  <= 1
 sep_all_2_2_e:
  + z_r1_2_2 + z_r1_3_2
  + z_r2_2_2 + z_r2_3_2
  <= 1
 sep_all_b3_0h_w2:
  + z_r1_b3_0h
  + z_r1_3_1 + z_r1_b3_1h
  + z_r2_b3_0h
  + z_r2_3_1 + z_r2_b3_1h
  <= 1
 sep_all_b3_0h_w4:
  + z_r1_3_0 + z_r1_b3_0h
  + z_r2_3_0 + z_r2_b3_0h
  <= 1
 sep_all_b3_1h_w2:
  + z_r1_b3_1h
  + z_r1_3_2 + z_r1_b3_2h
  + z_r2_b3_1h
  + z_r2_3_2 + z_r2_b3_2h
  <= 1
 sep_all_b3_1h_w4:
  + z_r1_3_1 + z_r1_b3_1h
  + z_r2_3_1 + z_r2_b3_1h
  <= 1
 sep_all_b3_1h_w5:
  + z_r1_3_0 + z_r1_b3_0h
  + z_r1_b3_1h
  + z_r2_3_0 + z_r2_b3_0h
  + z_r2_b3_1h
  <= 1
 sep_all_b3_2h_w2:
  + z_r1_b3_2h
  + z_r1_b3_2c
  + z_r2_b3_2h
  + z_r2_b3_2c
  <= 1
 sep_all_b3_2h_w3:
  + z_r1_b3_2h
  + z_r1_b3_2v
  + z_r2_b3_2h
  + z_r2_b3_2v
  <= 1
 sep_all_b3_2h_w4:
  + z_r1_3_2 + z_r1_b3_2h
  + z_r2_3_2 + z_r2_b3_2h
  <= 1
 sep_all_b3_2h_w5:
  + z_r1_3_1 + z_r1_b3_1h
  + z_r1_b3_2h
  + z_r2_3_1 + z_r2_b3_1h
  + z_r2_b3_2h
  <= 1
 sep_all_b0_2v_w1:
  + z_r1_b0_2v + z_r1_b1_2v
  + z_r2_b0_2v + z_r2_b1_2v
  <= 1
 sep_all_b0_2v_w5:
  + z_r1_0_2
  + z_r1_b0_2v
  + z_r2_0_2
  + z_r2_b0_2v
  <= 1
 sep_all_b0_2v_w6:
  + z_r1_1_2
  + z_r1_b0_2v
  + z_r2_1_2
  + z_r2_b0_2v
  <= 1
 sep_all_b1_2v_w1:
  + z_r1_b1_2v + z_r1_b2_2v
  + z_r2_b1_2v + z_r2_b2_2v
  <= 1
 sep_all_b1_2v_w4:
  + z_r1_0_2
  + z_r1_b0_2v + z_r1_b1_2v
  + z_r2_0_2
  + z_r2_b0_2v + z_r2_b1_2v
  <= 1
 sep_all_b1_2v_w5:
  + z_r1_1_2
  + z_r1_b1_2v
  + z_r2_1_2
  + z_r2_b1_2v
  <= 1
 sep_all_b1_2v_w6:
  + z_r1_2_2
  + z_r1_b1_2v
  + z_r2_2_2
  + z_r2_b1_2v
  <= 1
 sep_all_b2_2v_w1:
  + z_r1_b2_2v + z_r1_b3_2v
  + z_r2_b2_2v + z_r2_b3_2v
  <= 1
 sep_all_b2_2v_w4:
  + z_r1_1_2
  + z_r1_b1_2v + z_r1_b2_2v
  + z_r2_1_2
  + z_r2_b1_2v + z_r2_b2_2v
  <= 1
 sep_all_b2_2v_w5:
  + z_r1_2_2
  + z_r1_b2_2v
  + z_r2_2_2
  + z_r2_b2_2v
  <= 1
 sep_all_b2_2v_w6:
  + z_r1_3_2
  + z_r1_b2_2v
  + z_r2_3_2
  + z_r2_b2_2v
  <= 1
 sep_all_b3_2v_w1:
  + z_r1_b3_2v + z_r1_b3_2c
  + z_r2_b3_2v + z_r2_b3_2c
  <= 1
 sep_all_b3_2v_w4:
  + z_r1_2_2
  + z_r1_b2_2v + z_r1_b3_2v
  + z_r2_2_2
  + z_r2_b2_2v + z_r2_b3_2v
  <= 1
 sep_all_b3_2v_w5:
  + z_r1_3_2
  + z_r1_b3_2v
  + z_r2_3_2
  + z_r2_b3_2v
  <= 1
 sep_all_b3_2c_w4:
  + z_r1_3_2
  + z_r1_b3_2v + z_r1_b3_2c
  + z_r2_3_2
  + z_r2_b3_2v + z_r2_b3_2c
  <= 1
 sep_fixed_old:
  + z_r1_0_0 + z_r1_1_0
  + z_r1_0_1 + z_r1_1_1
  + z_r2_0_0 + z_r2_1_0
  + z_r2_0_1 + z_r2_1_1
  <= 0
 sum_r1_0_0: + s_r1_0_0 - z_r1_0_0 = 0
 sum_r1_1_0: + s_r1_1_0 - s_r1_0_0 - z_r1_1_0 = 0
 sum_r1_2_0: + s_r1_2_0 - s_r1_1_0 - z_r1_2_0 = 0
 sum_r1_3_0: + s_r1_3_0 - s_r1_2_0 - z_r1_3_0 = 0
 sum_r1_b3_0h: + s_r1_b3_0h - s_r1_3_0 - z_r1_b3_0h = 0
 sum_r1_0_1: + s_r1_0_1 - z_r1_0_1 = 0
 sum_r1_1_1: + s_r1_1_1 - s_r1_0_1 - z_r1_1_1 = 0
 sum_r1_2_1: + s_r1_2_1 - s_r1_1_1 - z_r1_2_1 = 0
 sum_r1_3_1: + s_r1_3_1 - s_r1_2_1 - z_r1_3_1 = 0
 sum_r1_b3_1h: + s_r1_b3_1h - s_r1_3_1 - z_r1_b3_1h = 0
 sum_r1_0_2: + s_r1_0_2 - z_r1_0_2 = 0
 sum_r1_1_2: + s_r1_1_2 - s_r1_0_2 - z_r1_1_2 = 0
 sum_r1_2_2: + s_r1_2_2 - s_r1_1_2 - z_r1_2_2 = 0
 sum_r1_3_2: + s_r1_3_2 - s_r1_2_2 - z_r1_3_2 = 0
 sum_r1_b3_2h: + s_r1_b3_2h - s_r1_3_2 - z_r1_b3_2h = 0
 sum_r1_b0_2v: + s_r1_b0_2v - z_r1_b0_2v = 0
 sum_r1_b1_2v: + s_r1_b1_2v - s_r1_b0_2v - z_r1_b1_2v = 0
 sum_r1_b2_2v: + s_r1_b2_2v - s_r1_b1_2v - z_r1_b2_2v = 0
 sum_r1_b3_2v: + s_r1_b3_2v - s_r1_b2_2v - z_r1_b3_2v = 0
 sum_r1_b3_2c: + s_r1_b3_2c - s_r1_b3_2v - z_r1_b3_2c = 0
 sum_r2_0_0: + s_r2_0_0 - z_r2_0_0 = 0
 sum_r2_1_0: + s_r2_1_0 - s_r2_0_0 - z_r2_1_0 = 0
 sum_r2_2_0: + s_r2_2_0 - s_r2_1_0 - z_r2_2_0 = 0
 sum_r2_3_0: + s_r2_3_0 - s_r2_2_0 - z_r2_3_0 = 0
 sum_r2_b3_0h: + s_r2_b3_0h - s_r2_3_0 - z_r2_b3_0h = 0
 sum_r2_0_1: + s_r2_0_1 - z_r2_0_1 = 0
 sum_r2_1_1: + s_r2_1_1 - s_r2_0_1 - z_r2_1_1 = 0
 sum_r2_2_1: + s_r2_2_1 - s_r2_1_1 - z_r2_2_1 = 0
 sum_r2_3_1: + s_r2_3_1 - s_r2_2_1 - z_r2_3_1 = 0
 sum_r2_b3_1h: + s_r2_b3_1h - s_r2_3_1 - z_r2_b3_1h = 0
 sum_r2_0_2: + s_r2_0_2 - z_r2_0_2 = 0
 sum_r2_1_2: + s_r2_1_2 - s_r2_0_2 - z_r2_1_2 = 0
 sum_r2_2_2: + s_r2_2_2 - s_r2_1_2 - z_r2_2_2 = 0
 sum_r2_3_2: + s_r2_3_2 - s_r2_2_2 - z_r2_3_2 = 0
 sum_r2_b3_2h: + s_r2_b3_2h - s_r2_3_2 - z_r2_b3_2h = 0
 sum_r2_b0_2v: + s_r2_b0_2v - z_r2_b0_2v = 0
 sum_r2_b1_2v: + s_r2_b1_2v - s_r2_b0_2v - z_r2_b1_2v = 0
 sum_r2_b2_2v: + s_r2_b2_2v - s_r2_b1_2v - z_r2_b2_2v = 0
 sum_r2_b3_2v: + s_r2_b3_2v - s_r2_b2_2v - z_r2_b3_2v = 0
 sum_r2_b3_2c: + s_r2_b3_2c - s_r2_b3_2v - z_r2_b3_2c = 0
Binaries
  z_r1_0_0 z_r1_1_0 z_r1_2_0 z_r1_3_0 z_r1_b3_0h
  z_r1_0_1 z_r1_1_1 z_r1_2_1 z_r1_3_1 z_r1_b3_1h
  z_r1_0_2 z_r1_1_2 z_r1_2_2 z_r1_3_2 z_r1_b3_2h
  z_r1_b0_2v z_r1_b1_2v z_r1_b2_2v z_r1_b3_2v z_r1_b3_2c
  z_r2_0_0 z_r2_1_0 z_r2_2_0 z_r2_3_0 z_r2_b3_0h
  z_r2_0_1 z_r2_1_1 z_r2_2_1 z_r2_3_1 z_r2_b3_1h
  z_r2_0_2 z_r2_1_2 z_r2_2_2 z_r2_3_2 z_r2_b3_2h
  z_r2_b0_2v z_r2_b1_2v z_r2_b2_2v z_r2_b3_2v z_r2_b3_2c
End
