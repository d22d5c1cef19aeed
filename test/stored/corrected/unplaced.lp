\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 358ad11d60d71428d0cd6526c2db6d1810538c3e840d65bfdf17f39cd140c0fc
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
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
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"r1","radius":500,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"x":500000,"y":5500000}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_at_500000_5500000
  + 0 s_r1_at_500000_5500000
Subject To
 cover_at_500000_5500000:
  + z_r1_at_500000_5500000
  >= 1
 sum_r1_at_500000_5500000: + s_r1_at_500000_5500000 - z_r1_at_500000_5500000 = 0
Binaries
  z_r1_at_500000_5500000
End
