\ kcover model-format 1
\ purpose: layout
\ spec-sha256: a2234a02add07d59dd8b1e508782353bc5cd2963de4e15f05e0d888ac7489cb4
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 1060.66, so that covering the nodes covers the whole region.
\ Lengths are metres in +proj=tmerc +lat_0=7 +lon_0=-1 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 3000, cost 1
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[-1,7]},
\ |  "region": {
\ |   "polygon": [
\ |    [-1.01,6.99],
\ |    [-0.99,6.99],
\ |    [-0.99,7.01],
\ |    [-1.01,7.01]
\ |   ]
\ |  },
\ |  "circles": [
\ |   {"name":"r1","radius":3000,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "zones": [
\ |   {
\ |    "region": {
\ |     "polygon": [
\ |      [177,-2],
\ |      [179.5,-2],
\ |      [179.5,2],
\ |      [177,2]
\ |     ]
\ |    },
\ |    "k": 2
\ |   }
\ |  ],
\ |  "grid": {"step":1500,"kind":"square","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact"
\ | }
Minimize
 cost:
  + 1 z_r1_bm1_m1c
  + 1 z_r1_b0_m1v + 1 z_r1_b0_m1c
  + 1 z_r1_bm1_0h
  + 1 z_r1_0_0 + 1 z_r1_b0_0h
  + 1 z_r1_bm1_0c
  + 1 z_r1_b0_0v + 1 z_r1_b0_0c
  + 0 s_r1_bm1_m1c
  + 0 s_r1_b0_m1v + 0 s_r1_b0_m1c
  + 0 s_r1_bm1_0h
  + 0 s_r1_0_0 + 0 s_r1_b0_0h
  + 0 s_r1_bm1_0c
  + 0 s_r1_b0_0v + 0 s_r1_b0_0c
Subject To
 cover_bm1_m1c:
  + z_r1_bm1_m1c
  + z_r1_b0_m1v
  + z_r1_bm1_0h
  + z_r1_0_0
  >= 2
 cover_b0_m1v:
  + s_r1_b0_m1c
  + s_r1_b0_0h
  >= 2
 cover_b0_m1c:
  + z_r1_b0_m1v + z_r1_b0_m1c
  + z_r1_0_0 + z_r1_b0_0h
  >= 2
 cover_bm1_0h:
  + z_r1_bm1_m1c
  + z_r1_b0_m1v
  + z_r1_bm1_0h
  + z_r1_0_0
  + z_r1_bm1_0c
  + z_r1_b0_0v
  >= 2
 cover_0_0:
  + s_r1_b0_m1c
  + s_r1_b0_0h
  + s_r1_b0_0c
  >= 2
 cover_b0_0h:
  + z_r1_b0_m1v + z_r1_b0_m1c
  + z_r1_0_0 + z_r1_b0_0h
  + z_r1_b0_0v + z_r1_b0_0c
  >= 2
 cover_bm1_0c:
  + z_r1_bm1_0h
  + z_r1_0_0
  + z_r1_bm1_0c
  + z_r1_b0_0v
  >= 2
 cover_b0_0v:
  + s_r1_b0_0h
  + s_r1_b0_0c
  >= 2
 cover_b0_0c:
  + z_r1_0_0 + z_r1_b0_0h
  + z_r1_b0_0v + z_r1_b0_0c
  >= 2
 sum_r1_bm1_m1c: + s_r1_bm1_m1c - z_r1_bm1_m1c = 0
 sum_r1_b0_m1v: + s_r1_b0_m1v - s_r1_bm1_m1c - z_r1_b0_m1v = 0
 sum_r1_b0_m1c: + s_r1_b0_m1c - s_r1_b0_m1v - z_r1_b0_m1c = 0
 sum_r1_bm1_0h: + s_r1_bm1_0h - z_r1_bm1_0h = 0
 sum_r1_0_0: + s_r1_0_0 - s_r1_bm1_0h - z_r1_0_0 = 0
 sum_r1_b0_0h: + s_r1_b0_0h - s_r1_0_0 - z_r1_b0_0h = 0
 sum_r1_bm1_0c: + s_r1_bm1_0c - z_r1_bm1_0c = 0
 sum_r1_b0_0v: + s_r1_b0_0v - s_r1_bm1_0c - z_r1_b0_0v = 0
 sum_r1_b0_0c: + s_r1_b0_0c - s_r1_b0_0v - z_r1_b0_0c = 0
Binaries
  z_r1_bm1_m1c
  z_r1_b0_m1v z_r1_b0_m1c
  z_r1_bm1_0h
  z_r1_0_0 z_r1_b0_0h
  z_r1_bm1_0c
  z_r1_b0_0v z_r1_b0_0c
End
