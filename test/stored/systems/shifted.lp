\ kcover model-format 1
\ purpose: layout
\ spec-sha256: ac6aa2770255a2460b01be4fd2cfa0dc8c9f5ea4270193d2f185ddcdc261068c
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=14 +lon_0=100 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 500, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[100,14]},
\ |  "circles": [
\ |   {"name":"r1","radius":500,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"id":"a","x":100.476900551,"y":13.765689015},
\ |   {"id":"b","x":100.479686221,"y":13.767480195}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_a
  + 1 z_r1_b
  + 0 s_r1_a
  + 0 s_r1_b
Subject To
 cover_a:
  + z_r1_a
  + z_r1_b
  >= 1
 cover_b:
  + z_r1_a
  + z_r1_b
  >= 1
 sum_r1_a: + s_r1_a - z_r1_a = 0
 sum_r1_b: + s_r1_b - z_r1_b = 0
Binaries
  z_r1_a
  z_r1_b
End
