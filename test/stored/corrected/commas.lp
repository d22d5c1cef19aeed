\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 8a23ff60161f11c6e502a5196c91fac4241ed0675f656c2aefe9e7944562b018
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 141.421, so that covering the nodes covers the whole region.
\ Lengths are metres in +proj=tmerc +lat_0=47 +lon_0=8 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 500, cost 1
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[8,47]},
\ |  "region": {
\ |   "polygon": [
\ |    [8,47],
\ |    [8.004,47],
\ |    [8.004,47.003]
\ |   ]
\ |  },
\ |  "circles": [
\ |   {"name":"r1","radius":500,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "grid": {"step":200,"kind":"square","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact"
\ | }
Minimize
 cost:
  + 1 z_r1_0_0
  + 1 z_r1_b0_0c + 1 z_r1_b1_0v + 1 z_r1_b1_0c
  + 1 z_r1_b0_1h + 1 z_r1_1_1 + 1 z_r1_b1_1h
  + 1 z_r1_b1_1v + 1 z_r1_b1_1c
  + 0 s_r1_0_0
  + 0 s_r1_b0_0c + 0 s_r1_b1_0v + 0 s_r1_b1_0c
  + 0 s_r1_b0_1h + 0 s_r1_1_1 + 0 s_r1_b1_1h
  + 0 s_r1_b1_1v + 0 s_r1_b1_1c
Subject To
 cover_0_0:
  + z_r1_0_0
  + s_r1_b1_0c
  + z_r1_b0_1h + z_r1_1_1
  + z_r1_b1_1v
  >= 1
 cover_b0_0c:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b1_0v:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b1_0c:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b0_1h:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_1_1:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b1_1h:
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b1_1v:
  + z_r1_0_0
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 cover_b1_1c:
  + s_r1_b1_0c
  + s_r1_b1_1h
  + z_r1_b1_1v + z_r1_b1_1c
  >= 1
 sum_r1_0_0: + s_r1_0_0 - z_r1_0_0 = 0
 sum_r1_b0_0c: + s_r1_b0_0c - z_r1_b0_0c = 0
 sum_r1_b1_0v: + s_r1_b1_0v - s_r1_b0_0c - z_r1_b1_0v = 0
 sum_r1_b1_0c: + s_r1_b1_0c - s_r1_b1_0v - z_r1_b1_0c = 0
 sum_r1_b0_1h: + s_r1_b0_1h - z_r1_b0_1h = 0
 sum_r1_1_1: + s_r1_1_1 - s_r1_b0_1h - z_r1_1_1 = 0
 sum_r1_b1_1h: + s_r1_b1_1h - s_r1_1_1 - z_r1_b1_1h = 0
 sum_r1_b1_1v: + s_r1_b1_1v - z_r1_b1_1v = 0
 sum_r1_b1_1c: + s_r1_b1_1c - s_r1_b1_1v - z_r1_b1_1c = 0
Binaries
  z_r1_0_0
  z_r1_b0_0c z_r1_b1_0v z_r1_b1_0c
  z_r1_b0_1h z_r1_1_1 z_r1_b1_1h
  z_r1_b1_1v z_r1_b1_1c
End
