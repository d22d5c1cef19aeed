\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 530d37e2c5de611e83cdc417b17aa96f3f7a2182e7423a733b78ee21a4dc3599
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 106.066, so that covering the nodes covers the whole region.
\ Lengths are metres in +proj=tmerc +lat_0=48 +lon_0=10 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             mast: radius 200, cost 900
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[10,48]},
\ |  "region": {
\ |   "polygon": [
\ |    [10,48],
\ |    [10.004,48.0005],
\ |    [10.003,48.003],
\ |    [10.0002,48.002]
\ |   ]
\ |  },
\ |  "circles": [
\ |   {"name":"mast","radius":200,"cost":900}
\ |  ],
\ |  "k": 1,
\ |  "zones": [
\ |   {"region":{"disc":{"radius":30,"at":[10.002,48.001]}},"k":2}
\ |  ],
\ |  "grid": {"step":150,"kind":"square","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "shared",
\ |  "formulation": "compact"
\ | }
Minimize
 cost:
  + 900 z_mast_0_0
  + 900 z_mast_b0_0c + 900 z_mast_b0_0c2 + 900 z_mast_b1_0v + 900 z_mast_b1_0c + 900 z_mast_b1_0c2
  + 900 z_mast_b0_1h + 900 z_mast_1_1 + 900 z_mast_b1_1h
  + 900 z_mast_b0_1c + 900 z_mast_b0_1c2 + 900 z_mast_b1_1v + 900 z_mast_b1_1c
  + 900 z_mast_b1_2h + 900 z_mast_b1_2h2
  + 900 z_mast_b1_2c
  + 0 s_mast_0_0
  + 0 s_mast_b0_0c + 0 s_mast_b0_0c2 + 0 s_mast_b1_0v + 0 s_mast_b1_0c + 0 s_mast_b1_0c2
  + 0 s_mast_b0_1h + 0 s_mast_1_1 + 0 s_mast_b1_1h
  + 0 s_mast_b0_1c + 0 s_mast_b0_1c2 + 0 s_mast_b1_1v + 0 s_mast_b1_1c
  + 0 s_mast_b1_2h + 0 s_mast_b1_2h2
  + 0 s_mast_b1_2c
Subject To
 cover_0_0:
  + z_mast_0_0
  + z_mast_b0_0c + z_mast_b0_0c2
  >= 1
 cover_b0_0c:
  + z_mast_0_0
  + z_mast_b0_0c + z_mast_b0_0c2
  + z_mast_b0_1h
  >= 1
 cover_b0_0c2:
  + z_mast_0_0
  + s_mast_b1_0v
  >= 2
 cover_b1_0v:
  + s_mast_b1_0c - s_mast_b0_0c
  >= 2
 cover_b1_0c:
  + s_mast_b1_0c2 - s_mast_b0_0c2
  >= 2
 cover_b1_0c2:
  + z_mast_b1_0c + z_mast_b1_0c2
  >= 1
 cover_b0_1h:
  + z_mast_b0_0c
  + z_mast_b0_1h
  + z_mast_b0_1c
  >= 1
 cover_1_1:
  + z_mast_1_1
  >= 2
 cover_b1_1h:
  + z_mast_b1_1h
  + z_mast_b1_1c
  >= 2
 cover_b0_1c:
  + z_mast_b0_1h
  + z_mast_b0_1c + z_mast_b0_1c2
  >= 1
 cover_b0_1c2:
  + s_mast_b1_1v
  + z_mast_b1_2h
  >= 1
 cover_b1_1v:
  + z_mast_b0_1c2 + z_mast_b1_1v
  + z_mast_b1_2h + z_mast_b1_2h2
  + z_mast_b1_2c
  >= 1
 cover_b1_1c:
  + z_mast_b1_1h
  + z_mast_b1_1c
  + z_mast_b1_2h2
  >= 1
 cover_b1_2h:
  + z_mast_b0_1c2 + z_mast_b1_1v
  + z_mast_b1_2h + z_mast_b1_2h2
  + z_mast_b1_2c
  >= 1
 cover_b1_2h2:
  + z_mast_b1_1v + z_mast_b1_1c
  + z_mast_b1_2h + z_mast_b1_2h2
  + z_mast_b1_2c
  >= 1
 cover_b1_2c:
  + z_mast_b1_1v
  + z_mast_b1_2h + z_mast_b1_2h2
  + z_mast_b1_2c
  >= 1
 sum_mast_0_0: + s_mast_0_0 - z_mast_0_0 = 0
 sum_mast_b0_0c: + s_mast_b0_0c - z_mast_b0_0c = 0
 sum_mast_b0_0c2: + s_mast_b0_0c2 - s_mast_b0_0c - z_mast_b0_0c2 = 0
 sum_mast_b1_0v: + s_mast_b1_0v - s_mast_b0_0c2 - z_mast_b1_0v = 0
 sum_mast_b1_0c: + s_mast_b1_0c - s_mast_b1_0v - z_mast_b1_0c = 0
 sum_mast_b1_0c2: + s_mast_b1_0c2 - s_mast_b1_0c - z_mast_b1_0c2 = 0
 sum_mast_b0_1h: + s_mast_b0_1h - z_mast_b0_1h = 0
 sum_mast_1_1: + s_mast_1_1 - s_mast_b0_1h - z_mast_1_1 = 0
 sum_mast_b1_1h: + s_mast_b1_1h - s_mast_1_1 - z_mast_b1_1h = 0
 sum_mast_b0_1c: + s_mast_b0_1c - z_mast_b0_1c = 0
 sum_mast_b0_1c2: + s_mast_b0_1c2 - s_mast_b0_1c - z_mast_b0_1c2 = 0
 sum_mast_b1_1v: + s_mast_b1_1v - s_mast_b0_1c2 - z_mast_b1_1v = 0
 sum_mast_b1_1c: + s_mast_b1_1c - s_mast_b1_1v - z_mast_b1_1c = 0
 sum_mast_b1_2h: + s_mast_b1_2h - z_mast_b1_2h = 0
 sum_mast_b1_2h2: + s_mast_b1_2h2 - s_mast_b1_2h - z_mast_b1_2h2 = 0
 sum_mast_b1_2c: + s_mast_b1_2c - z_mast_b1_2c = 0
Generals
  z_mast_0_0
  z_mast_b0_0c z_mast_b0_0c2 z_mast_b1_0v z_mast_b1_0c z_mast_b1_0c2
  z_mast_b0_1h z_mast_1_1 z_mast_b1_1h
  z_mast_b0_1c z_mast_b0_1c2 z_mast_b1_1v z_mast_b1_1c
  z_mast_b1_2h z_mast_b1_2h2
  z_mast_b1_2c
End
