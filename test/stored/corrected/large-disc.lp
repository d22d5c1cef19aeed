\ kcover model-format 1
\ purpose: layout
\ spec-sha256: a8803669a31263f0f9549122112bfdc5a38f8191fcd5a99e8032df6317108587
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=0 +lon_0=30 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 800, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[30,0]},
\ |  "circles": [
\ |   {"name":"r1","radius":800,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "zones": [
\ |   {"region":{"disc":{"radius":333978,"at":[33,0]}},"k":2}
\ |  ],
\ |  "cover": "region",
\ |  "centres": "shared",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"x":30,"y":0}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_at_30_0
  + 0 s_r1_at_30_0
Subject To
 cover_at_30_0:
  + z_r1_at_30_0
  >= 1
 sum_r1_at_30_0: + s_r1_at_30_0 - z_r1_at_30_0 = 0
Generals
  z_r1_at_30_0
End
