\ kcover model-format 1
\ purpose: layout
\ spec-sha256: cafa6418229dbecb8af19c0cfc0692b54477b8d681f99aa8d7dda1dfc55b1846
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=50 +lon_0=10 +k=1 +ellps=WGS84 +units=m.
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
\ |  "projection": {"centre":[10,50]},
\ |  "circles": [
\ |   {"name":"r1","radius":500,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"id":"617700169958293500","x":10,"y":50}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_617700169958293500
  + 0 s_r1_617700169958293500
Subject To
 cover_617700169958293500:
  + z_r1_617700169958293500
  >= 1
 sum_r1_617700169958293500: + s_r1_617700169958293500 - z_r1_617700169958293500 = 0
Binaries
  z_r1_617700169958293500
End
