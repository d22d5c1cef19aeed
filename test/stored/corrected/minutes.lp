\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 798d1890b4fb315db7c5ddf8dad4f2698b9b7f2313c423a7855363398469a4d5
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
\ |   {"id":"Mill","x":10,"y":50}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_Mill
  + 0 s_r1_Mill
Subject To
 cover_Mill:
  + z_r1_Mill
  >= 1
 sum_r1_Mill: + s_r1_Mill - z_r1_Mill = 0
Binaries
  z_r1_Mill
End
