\ kcover model-format 1
\ purpose: layout
\ spec-sha256: bc80cd76d6085dc978e89c63cc826836bead7194bba8db1a7e05d0699320249e
\
\ Choose circles of least total cost so that nodes with the share of the weight lie in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ u_<node>             1 if the node is left out; its weight is the area that is nearest to it
\ cover_<node>         enough circles hold the node, or it is left out
\ share                no more than this weight is left out
\ <circle>             r1: radius 0.45, cost 1
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "region": {"disc":{"radius":0.5,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.45,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "share": 0.8,
\ |  "grid": {"step":0.25,"kind":"square","origin":[0,0]},
\ |  "cover": "nodes",
\ |  "centres": "distinct",
\ |  "outside": true,
\ |  "formulation": "compact"
\ | }
Minimize
 cost:
  + 1 z_r1_m2_m5 + 1 z_r1_m1_m5
  + 1 z_r1_0_m5 + 1 z_r1_1_m5 + 1 z_r1_2_m5
  + 1 z_r1_m3_m4 + 1 z_r1_m2_m4 + 1 z_r1_m1_m4
  + 1 z_r1_0_m4 + 1 z_r1_1_m4 + 1 z_r1_2_m4 + 1 z_r1_3_m4
  + 1 z_r1_m4_m3 + 1 z_r1_m3_m3 + 1 z_r1_m2_m3 + 1 z_r1_m1_m3
  + 1 z_r1_0_m3 + 1 z_r1_1_m3 + 1 z_r1_2_m3 + 1 z_r1_3_m3 + 1 z_r1_4_m3
  + 1 z_r1_m5_m2 + 1 z_r1_m4_m2 + 1 z_r1_m3_m2 + 1 z_r1_m2_m2 + 1 z_r1_m1_m2
  + 1 z_r1_0_m2 + 1 z_r1_1_m2 + 1 z_r1_2_m2 + 1 z_r1_3_m2 + 1 z_r1_4_m2 + 1 z_r1_5_m2
  + 1 z_r1_bm2_m2c + 1 z_r1_bm1_m2v + 1 z_r1_bm1_m2c
  + 1 z_r1_b0_m2c + 1 z_r1_b1_m2v + 1 z_r1_b1_m2c
  + 1 z_r1_m5_m1 + 1 z_r1_m4_m1 + 1 z_r1_m3_m1 + 1 z_r1_m2_m1 + 1 z_r1_bm2_m1h + 1 z_r1_m1_m1
  + 1 z_r1_0_m1 + 1 z_r1_1_m1 + 1 z_r1_b1_m1h + 1 z_r1_2_m1 + 1 z_r1_3_m1 + 1 z_r1_4_m1 + 1 z_r1_5_m1
  + 1 z_r1_bm2_m1c
  + 1 z_r1_b1_m1c
  + 1 z_r1_m5_0 + 1 z_r1_m4_0 + 1 z_r1_m3_0 + 1 z_r1_m2_0 + 1 z_r1_m1_0
  + 1 z_r1_0_0 + 1 z_r1_1_0 + 1 z_r1_2_0 + 1 z_r1_3_0 + 1 z_r1_4_0 + 1 z_r1_5_0
  + 1 z_r1_bm2_0c
  + 1 z_r1_b1_0c
  + 1 z_r1_m5_1 + 1 z_r1_m4_1 + 1 z_r1_m3_1 + 1 z_r1_m2_1 + 1 z_r1_bm2_1h + 1 z_r1_m1_1
  + 1 z_r1_0_1 + 1 z_r1_1_1 + 1 z_r1_b1_1h + 1 z_r1_2_1 + 1 z_r1_3_1 + 1 z_r1_4_1 + 1 z_r1_5_1
  + 1 z_r1_bm2_1c + 1 z_r1_bm1_1v + 1 z_r1_bm1_1c
  + 1 z_r1_b0_1c + 1 z_r1_b1_1v + 1 z_r1_b1_1c
  + 1 z_r1_m5_2 + 1 z_r1_m4_2 + 1 z_r1_m3_2 + 1 z_r1_m2_2 + 1 z_r1_m1_2
  + 1 z_r1_0_2 + 1 z_r1_1_2 + 1 z_r1_2_2 + 1 z_r1_3_2 + 1 z_r1_4_2 + 1 z_r1_5_2
  + 1 z_r1_m4_3 + 1 z_r1_m3_3 + 1 z_r1_m2_3 + 1 z_r1_m1_3
  + 1 z_r1_0_3 + 1 z_r1_1_3 + 1 z_r1_2_3 + 1 z_r1_3_3 + 1 z_r1_4_3
  + 1 z_r1_m3_4 + 1 z_r1_m2_4 + 1 z_r1_m1_4
  + 1 z_r1_0_4 + 1 z_r1_1_4 + 1 z_r1_2_4 + 1 z_r1_3_4
  + 1 z_r1_m2_5 + 1 z_r1_m1_5
  + 1 z_r1_0_5 + 1 z_r1_1_5 + 1 z_r1_2_5
  + 0 s_r1_m2_m5 + 0 s_r1_m1_m5
  + 0 s_r1_0_m5 + 0 s_r1_1_m5 + 0 s_r1_2_m5
  + 0 s_r1_m3_m4 + 0 s_r1_m2_m4 + 0 s_r1_m1_m4
  + 0 s_r1_0_m4 + 0 s_r1_1_m4 + 0 s_r1_2_m4 + 0 s_r1_3_m4
  + 0 s_r1_m4_m3 + 0 s_r1_m3_m3 + 0 s_r1_m2_m3 + 0 s_r1_m1_m3
  + 0 s_r1_0_m3 + 0 s_r1_1_m3 + 0 s_r1_2_m3 + 0 s_r1_3_m3 + 0 s_r1_4_m3
  + 0 s_r1_m5_m2 + 0 s_r1_m4_m2 + 0 s_r1_m3_m2 + 0 s_r1_m2_m2 + 0 s_r1_m1_m2
  + 0 s_r1_0_m2 + 0 s_r1_1_m2 + 0 s_r1_2_m2 + 0 s_r1_3_m2 + 0 s_r1_4_m2 + 0 s_r1_5_m2
  + 0 s_r1_bm2_m2c + 0 s_r1_bm1_m2v + 0 s_r1_bm1_m2c
  + 0 s_r1_b0_m2c + 0 s_r1_b1_m2v + 0 s_r1_b1_m2c
  + 0 s_r1_m5_m1 + 0 s_r1_m4_m1 + 0 s_r1_m3_m1 + 0 s_r1_m2_m1 + 0 s_r1_bm2_m1h + 0 s_r1_m1_m1
  + 0 s_r1_0_m1 + 0 s_r1_1_m1 + 0 s_r1_b1_m1h + 0 s_r1_2_m1 + 0 s_r1_3_m1 + 0 s_r1_4_m1 + 0 s_r1_5_m1
  + 0 s_r1_bm2_m1c
  + 0 s_r1_b1_m1c
  + 0 s_r1_m5_0 + 0 s_r1_m4_0 + 0 s_r1_m3_0 + 0 s_r1_m2_0 + 0 s_r1_m1_0
  + 0 s_r1_0_0 + 0 s_r1_1_0 + 0 s_r1_2_0 + 0 s_r1_3_0 + 0 s_r1_4_0 + 0 s_r1_5_0
  + 0 s_r1_bm2_0c
  + 0 s_r1_b1_0c
  + 0 s_r1_m5_1 + 0 s_r1_m4_1 + 0 s_r1_m3_1 + 0 s_r1_m2_1 + 0 s_r1_bm2_1h + 0 s_r1_m1_1
  + 0 s_r1_0_1 + 0 s_r1_1_1 + 0 s_r1_b1_1h + 0 s_r1_2_1 + 0 s_r1_3_1 + 0 s_r1_4_1 + 0 s_r1_5_1
  + 0 s_r1_bm2_1c + 0 s_r1_bm1_1v + 0 s_r1_bm1_1c
  + 0 s_r1_b0_1c + 0 s_r1_b1_1v + 0 s_r1_b1_1c
  + 0 s_r1_m5_2 + 0 s_r1_m4_2 + 0 s_r1_m3_2 + 0 s_r1_m2_2 + 0 s_r1_m1_2
  + 0 s_r1_0_2 + 0 s_r1_1_2 + 0 s_r1_2_2 + 0 s_r1_3_2 + 0 s_r1_4_2 + 0 s_r1_5_2
  + 0 s_r1_m4_3 + 0 s_r1_m3_3 + 0 s_r1_m2_3 + 0 s_r1_m1_3
  + 0 s_r1_0_3 + 0 s_r1_1_3 + 0 s_r1_2_3 + 0 s_r1_3_3 + 0 s_r1_4_3
  + 0 s_r1_m3_4 + 0 s_r1_m2_4 + 0 s_r1_m1_4
  + 0 s_r1_0_4 + 0 s_r1_1_4 + 0 s_r1_2_4 + 0 s_r1_3_4
  + 0 s_r1_m2_5 + 0 s_r1_m1_5
  + 0 s_r1_0_5 + 0 s_r1_1_5 + 0 s_r1_2_5
  + 0 u_0_m2
  + 0 u_bm2_m2c + 0 u_bm1_m2v + 0 u_bm1_m2c
  + 0 u_b0_m2c + 0 u_b1_m2v + 0 u_b1_m2c
  + 0 u_bm2_m1h + 0 u_m1_m1
  + 0 u_0_m1 + 0 u_1_m1 + 0 u_b1_m1h
  + 0 u_bm2_m1c
  + 0 u_b1_m1c
  + 0 u_m2_0 + 0 u_m1_0
  + 0 u_0_0 + 0 u_1_0 + 0 u_2_0
  + 0 u_bm2_0c
  + 0 u_b1_0c
  + 0 u_bm2_1h + 0 u_m1_1
  + 0 u_0_1 + 0 u_1_1 + 0 u_b1_1h
  + 0 u_bm2_1c + 0 u_bm1_1v + 0 u_bm1_1c
  + 0 u_b0_1c + 0 u_b1_1v + 0 u_b1_1c
  + 0 u_0_2
Subject To
 cover_0_m2:
  + s_r1_1_m3 - s_r1_m2_m3
  + s_r1_1_m2 - s_r1_m2_m2
  + s_r1_b1_m2c
  + s_r1_1_m1 - s_r1_bm2_m1h
  + u_0_m2
  >= 1
 cover_bm2_m2c:
  + z_r1_m2_m3 + z_r1_m1_m3
  + s_r1_0_m2 - s_r1_m4_m2
  + s_r1_bm1_m2c
  + s_r1_0_m1 - s_r1_m4_m1
  + z_r1_bm2_m1c
  + z_r1_m2_0 + z_r1_m1_0
  + u_bm2_m2c
  >= 1
 cover_bm1_m2v:
  + s_r1_0_m3 - s_r1_m3_m3
  + s_r1_0_m2 - s_r1_m3_m2
  + s_r1_b0_m2c
  + s_r1_0_m1 - s_r1_m3_m1
  + z_r1_bm2_m1c
  + z_r1_m1_0
  + u_bm1_m2v
  >= 1
 cover_bm1_m2c:
  + z_r1_m1_m3
  + z_r1_0_m3
  + s_r1_1_m2 - s_r1_m3_m2
  + s_r1_b1_m2v
  + s_r1_1_m1 - s_r1_m3_m1
  + u_bm1_m2c
  >= 1
 cover_b0_m2c:
  + z_r1_0_m3 + z_r1_1_m3
  + s_r1_2_m2 - s_r1_m2_m2
  + s_r1_b1_m2c - s_r1_bm2_m2c
  + s_r1_2_m1 - s_r1_bm2_m1h
  + u_b0_m2c
  >= 1
 cover_b1_m2v:
  + s_r1_2_m3 - s_r1_m1_m3
  + s_r1_2_m2 - s_r1_m1_m2
  + s_r1_b1_m2c - s_r1_bm1_m2v
  + s_r1_2_m1 - s_r1_m1_m1
  + z_r1_b1_m1c
  + z_r1_1_0
  + u_b1_m2v
  >= 1
 cover_b1_m2c:
  + z_r1_1_m3 + z_r1_2_m3
  + s_r1_3_m2 - s_r1_m1_m2
  + s_r1_b1_m2c - s_r1_bm1_m2c
  + s_r1_3_m1 - s_r1_m1_m1
  + z_r1_b1_m1c
  + z_r1_1_0 + z_r1_2_0
  + u_b1_m2c
  >= 1
 cover_bm2_m1h:
  + s_r1_m1_m2 - s_r1_m4_m2
  + s_r1_bm1_m2c
  + s_r1_0_m1 - s_r1_m4_m1
  + z_r1_bm2_m1c
  + s_r1_m1_0 - s_r1_m4_0
  + z_r1_bm2_0c
  + u_bm2_m1h
  >= 1
 cover_m1_m1:
  + s_r1_0_m2 - s_r1_m3_m2
  + s_r1_b0_m2c
  + s_r1_0_m1 - s_r1_m3_m1
  + z_r1_bm2_m1c
  + s_r1_0_0 - s_r1_m3_0
  + z_r1_bm2_0c
  + u_m1_m1
  >= 1
 cover_0_m1:
  + s_r1_1_m2 - s_r1_m2_m2
  + s_r1_b1_m2c
  + s_r1_b1_m1h - s_r1_m2_m1
  + s_r1_1_0 - s_r1_m2_0
  + u_0_m1
  >= 1
 cover_1_m1:
  + s_r1_2_m2 - s_r1_m1_m2
  + s_r1_b1_m2c - s_r1_bm1_m2v
  + s_r1_2_m1 - s_r1_m1_m1
  + z_r1_b1_m1c
  + s_r1_2_0 - s_r1_m1_0
  + z_r1_b1_0c
  + u_1_m1
  >= 1
 cover_b1_m1h:
  + s_r1_3_m2 - s_r1_0_m2
  + s_r1_b1_m2c - s_r1_bm1_m2c
  + s_r1_3_m1 - s_r1_m1_m1
  + z_r1_b1_m1c
  + s_r1_3_0 - s_r1_0_0
  + z_r1_b1_0c
  + u_b1_m1h
  >= 1
 cover_bm2_m1c:
  + z_r1_m2_m2 + z_r1_m1_m2
  + z_r1_bm2_m2c + z_r1_bm1_m2v
  + s_r1_m1_m1 - s_r1_m4_m1
  + z_r1_bm2_m1c
  + s_r1_m1_0 - s_r1_m4_0
  + z_r1_bm2_0c
  + s_r1_m1_1 - s_r1_m3_1
  + u_bm2_m1c
  >= 1
 cover_b1_m1c:
  + z_r1_1_m2 + z_r1_2_m2
  + z_r1_b1_m2v + z_r1_b1_m2c
  + s_r1_3_m1 - s_r1_0_m1
  + z_r1_b1_m1c
  + s_r1_3_0 - s_r1_0_0
  + z_r1_b1_0c
  + s_r1_2_1 - s_r1_0_1
  + u_b1_m1c
  >= 1
 cover_m2_0:
  + z_r1_bm2_m2c
  + s_r1_m1_m1 - s_r1_m4_m1
  + z_r1_bm2_m1c
  + s_r1_m1_0 - s_r1_m4_0
  + z_r1_bm2_0c
  + s_r1_m1_1 - s_r1_m4_1
  + z_r1_bm2_1c
  + u_m2_0
  >= 1
 cover_m1_0:
  + z_r1_bm2_m2c + z_r1_bm1_m2v
  + s_r1_0_m1 - s_r1_m3_m1
  + z_r1_bm2_m1c
  + s_r1_0_0 - s_r1_m3_0
  + z_r1_bm2_0c
  + s_r1_0_1 - s_r1_m3_1
  + z_r1_bm2_1c + z_r1_bm1_1v
  + u_m1_0
  >= 1
 cover_0_0:
  + s_r1_1_m1 - s_r1_bm2_m1h
  + s_r1_1_0 - s_r1_m2_0
  + s_r1_1_1 - s_r1_bm2_1h
  + u_0_0
  >= 1
 cover_1_0:
  + z_r1_b1_m2v + z_r1_b1_m2c
  + s_r1_2_m1 - s_r1_m1_m1
  + z_r1_b1_m1c
  + s_r1_2_0 - s_r1_m1_0
  + z_r1_b1_0c
  + s_r1_2_1 - s_r1_m1_1
  + z_r1_b1_1v + z_r1_b1_1c
  + u_1_0
  >= 1
 cover_2_0:
  + z_r1_b1_m2c
  + s_r1_3_m1 - s_r1_0_m1
  + z_r1_b1_m1c
  + s_r1_3_0 - s_r1_0_0
  + z_r1_b1_0c
  + s_r1_3_1 - s_r1_0_1
  + z_r1_b1_1c
  + u_2_0
  >= 1
 cover_bm2_0c:
  + s_r1_m1_m1 - s_r1_m3_m1
  + z_r1_bm2_m1c
  + s_r1_m1_0 - s_r1_m4_0
  + z_r1_bm2_0c
  + s_r1_m1_1 - s_r1_m4_1
  + z_r1_bm2_1c + z_r1_bm1_1v
  + z_r1_m2_2 + z_r1_m1_2
  + u_bm2_0c
  >= 1
 cover_b1_0c:
  + s_r1_2_m1 - s_r1_0_m1
  + z_r1_b1_m1c
  + s_r1_3_0 - s_r1_0_0
  + z_r1_b1_0c
  + s_r1_3_1 - s_r1_0_1
  + z_r1_b1_1v + z_r1_b1_1c
  + z_r1_1_2 + z_r1_2_2
  + u_b1_0c
  >= 1
 cover_bm2_1h:
  + z_r1_bm2_m1c
  + s_r1_m1_0 - s_r1_m4_0
  + z_r1_bm2_0c
  + s_r1_0_1 - s_r1_m4_1
  + s_r1_bm1_1c
  + s_r1_m1_2 - s_r1_m4_2
  + u_bm2_1h
  >= 1
 cover_m1_1:
  + z_r1_bm2_m1c
  + s_r1_0_0 - s_r1_m3_0
  + z_r1_bm2_0c
  + s_r1_0_1 - s_r1_m3_1
  + s_r1_b0_1c
  + s_r1_0_2 - s_r1_m3_2
  + u_m1_1
  >= 1
 cover_0_1:
  + s_r1_1_0 - s_r1_m2_0
  + s_r1_b1_1h - s_r1_m2_1
  + s_r1_b1_1c
  + s_r1_1_2 - s_r1_m2_2
  + u_0_1
  >= 1
 cover_1_1:
  + z_r1_b1_m1c
  + s_r1_2_0 - s_r1_m1_0
  + z_r1_b1_0c
  + s_r1_2_1 - s_r1_m1_1
  + s_r1_b1_1c - s_r1_bm1_1v
  + s_r1_2_2 - s_r1_m1_2
  + u_1_1
  >= 1
 cover_b1_1h:
  + z_r1_b1_m1c
  + s_r1_3_0 - s_r1_0_0
  + z_r1_b1_0c
  + s_r1_3_1 - s_r1_m1_1
  + s_r1_b1_1c - s_r1_bm1_1c
  + s_r1_3_2 - s_r1_0_2
  + u_b1_1h
  >= 1
 cover_bm2_1c:
  + z_r1_m2_0 + z_r1_m1_0
  + z_r1_bm2_0c
  + s_r1_0_1 - s_r1_m4_1
  + s_r1_bm1_1c
  + s_r1_0_2 - s_r1_m4_2
  + z_r1_m2_3 + z_r1_m1_3
  + u_bm2_1c
  >= 1
 cover_bm1_1v:
  + z_r1_m1_0
  + z_r1_bm2_0c
  + s_r1_0_1 - s_r1_m3_1
  + s_r1_b0_1c
  + s_r1_0_2 - s_r1_m3_2
  + s_r1_0_3 - s_r1_m3_3
  + u_bm1_1v
  >= 1
 cover_bm1_1c:
  + s_r1_1_1 - s_r1_m3_1
  + s_r1_b1_1v
  + s_r1_1_2 - s_r1_m3_2
  + z_r1_m1_3
  + z_r1_0_3
  + u_bm1_1c
  >= 1
 cover_b0_1c:
  + s_r1_2_1 - s_r1_bm2_1h
  + s_r1_b1_1c - s_r1_bm2_1c
  + s_r1_2_2 - s_r1_m2_2
  + z_r1_0_3 + z_r1_1_3
  + u_b0_1c
  >= 1
 cover_b1_1v:
  + z_r1_1_0
  + z_r1_b1_0c
  + s_r1_2_1 - s_r1_m1_1
  + s_r1_b1_1c - s_r1_bm1_1v
  + s_r1_2_2 - s_r1_m1_2
  + s_r1_2_3 - s_r1_m1_3
  + u_b1_1v
  >= 1
 cover_b1_1c:
  + z_r1_1_0 + z_r1_2_0
  + z_r1_b1_0c
  + s_r1_3_1 - s_r1_m1_1
  + s_r1_b1_1c - s_r1_bm1_1c
  + s_r1_3_2 - s_r1_m1_2
  + z_r1_1_3 + z_r1_2_3
  + u_b1_1c
  >= 1
 cover_0_2:
  + s_r1_1_1 - s_r1_bm2_1h
  + s_r1_b1_1c
  + s_r1_1_2 - s_r1_m2_2
  + s_r1_1_3 - s_r1_m2_3
  + u_0_2
  >= 1
 share:
  + 0.014211291 u_0_m2
  + 0.0087459551 u_bm2_m2c
  + 0.0121337165 u_bm1_m2v
  + 0.015299667 u_bm1_m2c
  + 0.015299667 u_b0_m2c
  + 0.0121337165 u_b1_m2v
  + 0.0087459551 u_b1_m2c
  + 0.0121337165 u_bm2_m1h
  + 0.043577923 u_m1_m1
  + 0.0593226047 u_0_m1
  + 0.043577923 u_1_m1
  + 0.0121337165 u_b1_m1h
  + 0.015299667 u_bm2_m1c
  + 0.015299667 u_b1_m1c
  + 0.014211291 u_m2_0
  + 0.0593226047 u_m1_0
  + 0.0625 u_0_0
  + 0.0593226047 u_1_0
  + 0.014211291 u_2_0
  + 0.015299667 u_bm2_0c
  + 0.015299667 u_b1_0c
  + 0.0121337165 u_bm2_1h
  + 0.043577923 u_m1_1
  + 0.0593226047 u_0_1
  + 0.043577923 u_1_1
  + 0.0121337165 u_b1_1h
  + 0.0087459551 u_bm2_1c
  + 0.0121337165 u_bm1_1v
  + 0.015299667 u_bm1_1c
  + 0.015299667 u_b0_1c
  + 0.0121337165 u_b1_1v
  + 0.0087459551 u_b1_1c
  + 0.014211291 u_0_2
  <= 0.1570796342
 sum_r1_m2_m5: + s_r1_m2_m5 - z_r1_m2_m5 = 0
 sum_r1_m1_m5: + s_r1_m1_m5 - s_r1_m2_m5 - z_r1_m1_m5 = 0
 sum_r1_0_m5: + s_r1_0_m5 - s_r1_m1_m5 - z_r1_0_m5 = 0
 sum_r1_1_m5: + s_r1_1_m5 - s_r1_0_m5 - z_r1_1_m5 = 0
 sum_r1_2_m5: + s_r1_2_m5 - s_r1_1_m5 - z_r1_2_m5 = 0
 sum_r1_m3_m4: + s_r1_m3_m4 - z_r1_m3_m4 = 0
 sum_r1_m2_m4: + s_r1_m2_m4 - s_r1_m3_m4 - z_r1_m2_m4 = 0
 sum_r1_m1_m4: + s_r1_m1_m4 - s_r1_m2_m4 - z_r1_m1_m4 = 0
 sum_r1_0_m4: + s_r1_0_m4 - s_r1_m1_m4 - z_r1_0_m4 = 0
 sum_r1_1_m4: + s_r1_1_m4 - s_r1_0_m4 - z_r1_1_m4 = 0
 sum_r1_2_m4: + s_r1_2_m4 - s_r1_1_m4 - z_r1_2_m4 = 0
 sum_r1_3_m4: + s_r1_3_m4 - s_r1_2_m4 - z_r1_3_m4 = 0
 sum_r1_m4_m3: + s_r1_m4_m3 - z_r1_m4_m3 = 0
 sum_r1_m3_m3: + s_r1_m3_m3 - s_r1_m4_m3 - z_r1_m3_m3 = 0
 sum_r1_m2_m3: + s_r1_m2_m3 - s_r1_m3_m3 - z_r1_m2_m3 = 0
 sum_r1_m1_m3: + s_r1_m1_m3 - s_r1_m2_m3 - z_r1_m1_m3 = 0
 sum_r1_0_m3: + s_r1_0_m3 - s_r1_m1_m3 - z_r1_0_m3 = 0
 sum_r1_1_m3: + s_r1_1_m3 - s_r1_0_m3 - z_r1_1_m3 = 0
 sum_r1_2_m3: + s_r1_2_m3 - s_r1_1_m3 - z_r1_2_m3 = 0
 sum_r1_3_m3: + s_r1_3_m3 - s_r1_2_m3 - z_r1_3_m3 = 0
 sum_r1_4_m3: + s_r1_4_m3 - s_r1_3_m3 - z_r1_4_m3 = 0
 sum_r1_m5_m2: + s_r1_m5_m2 - z_r1_m5_m2 = 0
 sum_r1_m4_m2: + s_r1_m4_m2 - s_r1_m5_m2 - z_r1_m4_m2 = 0
 sum_r1_m3_m2: + s_r1_m3_m2 - s_r1_m4_m2 - z_r1_m3_m2 = 0
 sum_r1_m2_m2: + s_r1_m2_m2 - s_r1_m3_m2 - z_r1_m2_m2 = 0
 sum_r1_m1_m2: + s_r1_m1_m2 - s_r1_m2_m2 - z_r1_m1_m2 = 0
 sum_r1_0_m2: + s_r1_0_m2 - s_r1_m1_m2 - z_r1_0_m2 = 0
 sum_r1_1_m2: + s_r1_1_m2 - s_r1_0_m2 - z_r1_1_m2 = 0
 sum_r1_2_m2: + s_r1_2_m2 - s_r1_1_m2 - z_r1_2_m2 = 0
 sum_r1_3_m2: + s_r1_3_m2 - s_r1_2_m2 - z_r1_3_m2 = 0
 sum_r1_4_m2: + s_r1_4_m2 - s_r1_3_m2 - z_r1_4_m2 = 0
 sum_r1_5_m2: + s_r1_5_m2 - s_r1_4_m2 - z_r1_5_m2 = 0
 sum_r1_bm2_m2c: + s_r1_bm2_m2c - z_r1_bm2_m2c = 0
 sum_r1_bm1_m2v: + s_r1_bm1_m2v - s_r1_bm2_m2c - z_r1_bm1_m2v = 0
 sum_r1_bm1_m2c: + s_r1_bm1_m2c - s_r1_bm1_m2v - z_r1_bm1_m2c = 0
 sum_r1_b0_m2c: + s_r1_b0_m2c - s_r1_bm1_m2c - z_r1_b0_m2c = 0
 sum_r1_b1_m2v: + s_r1_b1_m2v - s_r1_b0_m2c - z_r1_b1_m2v = 0
 sum_r1_b1_m2c: + s_r1_b1_m2c - s_r1_b1_m2v - z_r1_b1_m2c = 0
 sum_r1_m5_m1: + s_r1_m5_m1 - z_r1_m5_m1 = 0
 sum_r1_m4_m1: + s_r1_m4_m1 - s_r1_m5_m1 - z_r1_m4_m1 = 0
 sum_r1_m3_m1: + s_r1_m3_m1 - s_r1_m4_m1 - z_r1_m3_m1 = 0
 sum_r1_m2_m1: + s_r1_m2_m1 - s_r1_m3_m1 - z_r1_m2_m1 = 0
 sum_r1_bm2_m1h: + s_r1_bm2_m1h - s_r1_m2_m1 - z_r1_bm2_m1h = 0
 sum_r1_m1_m1: + s_r1_m1_m1 - s_r1_bm2_m1h - z_r1_m1_m1 = 0
 sum_r1_0_m1: + s_r1_0_m1 - s_r1_m1_m1 - z_r1_0_m1 = 0
 sum_r1_1_m1: + s_r1_1_m1 - s_r1_0_m1 - z_r1_1_m1 = 0
 sum_r1_b1_m1h: + s_r1_b1_m1h - s_r1_1_m1 - z_r1_b1_m1h = 0
 sum_r1_2_m1: + s_r1_2_m1 - s_r1_b1_m1h - z_r1_2_m1 = 0
 sum_r1_3_m1: + s_r1_3_m1 - s_r1_2_m1 - z_r1_3_m1 = 0
 sum_r1_4_m1: + s_r1_4_m1 - s_r1_3_m1 - z_r1_4_m1 = 0
 sum_r1_5_m1: + s_r1_5_m1 - s_r1_4_m1 - z_r1_5_m1 = 0
 sum_r1_bm2_m1c: + s_r1_bm2_m1c - z_r1_bm2_m1c = 0
 sum_r1_b1_m1c: + s_r1_b1_m1c - s_r1_bm2_m1c - z_r1_b1_m1c = 0
 sum_r1_m5_0: + s_r1_m5_0 - z_r1_m5_0 = 0
 sum_r1_m4_0: + s_r1_m4_0 - s_r1_m5_0 - z_r1_m4_0 = 0
 sum_r1_m3_0: + s_r1_m3_0 - s_r1_m4_0 - z_r1_m3_0 = 0
 sum_r1_m2_0: + s_r1_m2_0 - s_r1_m3_0 - z_r1_m2_0 = 0
 sum_r1_m1_0: + s_r1_m1_0 - s_r1_m2_0 - z_r1_m1_0 = 0
 sum_r1_0_0: + s_r1_0_0 - s_r1_m1_0 - z_r1_0_0 = 0
 sum_r1_1_0: + s_r1_1_0 - s_r1_0_0 - z_r1_1_0 = 0
 sum_r1_2_0: + s_r1_2_0 - s_r1_1_0 - z_r1_2_0 = 0
 sum_r1_3_0: + s_r1_3_0 - s_r1_2_0 - z_r1_3_0 = 0
 sum_r1_4_0: + s_r1_4_0 - s_r1_3_0 - z_r1_4_0 = 0
 sum_r1_5_0: + s_r1_5_0 - s_r1_4_0 - z_r1_5_0 = 0
 sum_r1_bm2_0c: + s_r1_bm2_0c - z_r1_bm2_0c = 0
 sum_r1_b1_0c: + s_r1_b1_0c - s_r1_bm2_0c - z_r1_b1_0c = 0
 sum_r1_m5_1: + s_r1_m5_1 - z_r1_m5_1 = 0
 sum_r1_m4_1: + s_r1_m4_1 - s_r1_m5_1 - z_r1_m4_1 = 0
 sum_r1_m3_1: + s_r1_m3_1 - s_r1_m4_1 - z_r1_m3_1 = 0
 sum_r1_m2_1: + s_r1_m2_1 - s_r1_m3_1 - z_r1_m2_1 = 0
 sum_r1_bm2_1h: + s_r1_bm2_1h - s_r1_m2_1 - z_r1_bm2_1h = 0
 sum_r1_m1_1: + s_r1_m1_1 - s_r1_bm2_1h - z_r1_m1_1 = 0
 sum_r1_0_1: + s_r1_0_1 - s_r1_m1_1 - z_r1_0_1 = 0
 sum_r1_1_1: + s_r1_1_1 - s_r1_0_1 - z_r1_1_1 = 0
 sum_r1_b1_1h: + s_r1_b1_1h - s_r1_1_1 - z_r1_b1_1h = 0
 sum_r1_2_1: + s_r1_2_1 - s_r1_b1_1h - z_r1_2_1 = 0
 sum_r1_3_1: + s_r1_3_1 - s_r1_2_1 - z_r1_3_1 = 0
 sum_r1_4_1: + s_r1_4_1 - s_r1_3_1 - z_r1_4_1 = 0
 sum_r1_5_1: + s_r1_5_1 - s_r1_4_1 - z_r1_5_1 = 0
 sum_r1_bm2_1c: + s_r1_bm2_1c - z_r1_bm2_1c = 0
 sum_r1_bm1_1v: + s_r1_bm1_1v - s_r1_bm2_1c - z_r1_bm1_1v = 0
 sum_r1_bm1_1c: + s_r1_bm1_1c - s_r1_bm1_1v - z_r1_bm1_1c = 0
 sum_r1_b0_1c: + s_r1_b0_1c - s_r1_bm1_1c - z_r1_b0_1c = 0
 sum_r1_b1_1v: + s_r1_b1_1v - s_r1_b0_1c - z_r1_b1_1v = 0
 sum_r1_b1_1c: + s_r1_b1_1c - s_r1_b1_1v - z_r1_b1_1c = 0
 sum_r1_m5_2: + s_r1_m5_2 - z_r1_m5_2 = 0
 sum_r1_m4_2: + s_r1_m4_2 - s_r1_m5_2 - z_r1_m4_2 = 0
 sum_r1_m3_2: + s_r1_m3_2 - s_r1_m4_2 - z_r1_m3_2 = 0
 sum_r1_m2_2: + s_r1_m2_2 - s_r1_m3_2 - z_r1_m2_2 = 0
 sum_r1_m1_2: + s_r1_m1_2 - s_r1_m2_2 - z_r1_m1_2 = 0
 sum_r1_0_2: + s_r1_0_2 - s_r1_m1_2 - z_r1_0_2 = 0
 sum_r1_1_2: + s_r1_1_2 - s_r1_0_2 - z_r1_1_2 = 0
 sum_r1_2_2: + s_r1_2_2 - s_r1_1_2 - z_r1_2_2 = 0
 sum_r1_3_2: + s_r1_3_2 - s_r1_2_2 - z_r1_3_2 = 0
 sum_r1_4_2: + s_r1_4_2 - s_r1_3_2 - z_r1_4_2 = 0
 sum_r1_5_2: + s_r1_5_2 - s_r1_4_2 - z_r1_5_2 = 0
 sum_r1_m4_3: + s_r1_m4_3 - z_r1_m4_3 = 0
 sum_r1_m3_3: + s_r1_m3_3 - s_r1_m4_3 - z_r1_m3_3 = 0
 sum_r1_m2_3: + s_r1_m2_3 - s_r1_m3_3 - z_r1_m2_3 = 0
 sum_r1_m1_3: + s_r1_m1_3 - s_r1_m2_3 - z_r1_m1_3 = 0
 sum_r1_0_3: + s_r1_0_3 - s_r1_m1_3 - z_r1_0_3 = 0
 sum_r1_1_3: + s_r1_1_3 - s_r1_0_3 - z_r1_1_3 = 0
 sum_r1_2_3: + s_r1_2_3 - s_r1_1_3 - z_r1_2_3 = 0
 sum_r1_3_3: + s_r1_3_3 - s_r1_2_3 - z_r1_3_3 = 0
 sum_r1_4_3: + s_r1_4_3 - s_r1_3_3 - z_r1_4_3 = 0
 sum_r1_m3_4: + s_r1_m3_4 - z_r1_m3_4 = 0
 sum_r1_m2_4: + s_r1_m2_4 - s_r1_m3_4 - z_r1_m2_4 = 0
 sum_r1_m1_4: + s_r1_m1_4 - s_r1_m2_4 - z_r1_m1_4 = 0
 sum_r1_0_4: + s_r1_0_4 - s_r1_m1_4 - z_r1_0_4 = 0
 sum_r1_1_4: + s_r1_1_4 - s_r1_0_4 - z_r1_1_4 = 0
 sum_r1_2_4: + s_r1_2_4 - s_r1_1_4 - z_r1_2_4 = 0
 sum_r1_3_4: + s_r1_3_4 - s_r1_2_4 - z_r1_3_4 = 0
 sum_r1_m2_5: + s_r1_m2_5 - z_r1_m2_5 = 0
 sum_r1_m1_5: + s_r1_m1_5 - s_r1_m2_5 - z_r1_m1_5 = 0
 sum_r1_0_5: + s_r1_0_5 - s_r1_m1_5 - z_r1_0_5 = 0
 sum_r1_1_5: + s_r1_1_5 - s_r1_0_5 - z_r1_1_5 = 0
 sum_r1_2_5: + s_r1_2_5 - s_r1_1_5 - z_r1_2_5 = 0
Binaries
  z_r1_m2_m5 z_r1_m1_m5
  z_r1_0_m5 z_r1_1_m5 z_r1_2_m5
  z_r1_m3_m4 z_r1_m2_m4 z_r1_m1_m4
  z_r1_0_m4 z_r1_1_m4 z_r1_2_m4 z_r1_3_m4
  z_r1_m4_m3 z_r1_m3_m3 z_r1_m2_m3 z_r1_m1_m3
  z_r1_0_m3 z_r1_1_m3 z_r1_2_m3 z_r1_3_m3 z_r1_4_m3
  z_r1_m5_m2 z_r1_m4_m2 z_r1_m3_m2 z_r1_m2_m2 z_r1_m1_m2
  z_r1_0_m2 z_r1_1_m2 z_r1_2_m2 z_r1_3_m2 z_r1_4_m2 z_r1_5_m2
  z_r1_bm2_m2c z_r1_bm1_m2v z_r1_bm1_m2c
  z_r1_b0_m2c z_r1_b1_m2v z_r1_b1_m2c
  z_r1_m5_m1 z_r1_m4_m1 z_r1_m3_m1 z_r1_m2_m1 z_r1_bm2_m1h z_r1_m1_m1
  z_r1_0_m1 z_r1_1_m1 z_r1_b1_m1h z_r1_2_m1 z_r1_3_m1 z_r1_4_m1 z_r1_5_m1
  z_r1_bm2_m1c
  z_r1_b1_m1c
  z_r1_m5_0 z_r1_m4_0 z_r1_m3_0 z_r1_m2_0 z_r1_m1_0
  z_r1_0_0 z_r1_1_0 z_r1_2_0 z_r1_3_0 z_r1_4_0 z_r1_5_0
  z_r1_bm2_0c
  z_r1_b1_0c
  z_r1_m5_1 z_r1_m4_1 z_r1_m3_1 z_r1_m2_1 z_r1_bm2_1h z_r1_m1_1
  z_r1_0_1 z_r1_1_1 z_r1_b1_1h z_r1_2_1 z_r1_3_1 z_r1_4_1 z_r1_5_1
  z_r1_bm2_1c z_r1_bm1_1v z_r1_bm1_1c
  z_r1_b0_1c z_r1_b1_1v z_r1_b1_1c
  z_r1_m5_2 z_r1_m4_2 z_r1_m3_2 z_r1_m2_2 z_r1_m1_2
  z_r1_0_2 z_r1_1_2 z_r1_2_2 z_r1_3_2 z_r1_4_2 z_r1_5_2
  z_r1_m4_3 z_r1_m3_3 z_r1_m2_3 z_r1_m1_3
  z_r1_0_3 z_r1_1_3 z_r1_2_3 z_r1_3_3 z_r1_4_3
  z_r1_m3_4 z_r1_m2_4 z_r1_m1_4
  z_r1_0_4 z_r1_1_4 z_r1_2_4 z_r1_3_4
  z_r1_m2_5 z_r1_m1_5
  z_r1_0_5 z_r1_1_5 z_r1_2_5
End
