\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 8bd3962df728cdc179acc26d0909268273d2417f1610be1b73622d5d73fe0924
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=47 +lon_0=8 +k=1 +ellps=WGS84 +units=m.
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
\ |  "projection": {"centre":[8,47]},
\ |  "circles": [
\ |   {"name":"r1","radius":500,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"x":8,"y":47}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_at_8_47
  + 0 s_r1_at_8_47
Subject To
 cover_at_8_47:
  + z_r1_at_8_47
  >= 1
 sum_r1_at_8_47: + s_r1_at_8_47 - z_r1_at_8_47 = 0
Binaries
  z_r1_at_8_47
End
