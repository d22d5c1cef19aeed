\ kcover model-format 1
\ purpose: layout
\ spec-sha256: c1e673c1807388849f0347536ebfdf253082e7a58828568bd8e23f10ed6beaf3
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=52 +lon_0=4 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 300, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[4,52]},
\ |  "circles": [
\ |   {"name":"r1","radius":300,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"id":"undefined","x":4,"y":52}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_undefined
  + 0 s_r1_undefined
Subject To
 cover_undefined:
  + z_r1_undefined
  >= 1
 sum_r1_undefined: + s_r1_undefined - z_r1_undefined = 0
Binaries
  z_r1_undefined
End
