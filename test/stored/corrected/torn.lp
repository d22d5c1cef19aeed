\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 02b5632dff426a2112b35fcb93dcf4c684c5f04690590c772ace165a04fa7f47
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=40 +lon_0=0 +k=1 +ellps=WGS84 +units=m.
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
\ |  "projection": {"centre":[0,40]},
\ |  "circles": [
\ |   {"name":"r1","radius":800,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "zones": [
\ |   {
\ |    "region": {
\ |     "polygons": [
\ |      {
\ |       "polygon": [
\ |        [2,39],
\ |        [358,39],
\ |        [358,41],
\ |        [2,41]
\ |       ]
\ |      },
\ |      {
\ |       "polygon": [
\ |        [178,65],
\ |        [182,65],
\ |        [182,66],
\ |        [178,66]
\ |       ]
\ |      }
\ |     ]
\ |    },
\ |    "k": 2
\ |   }
\ |  ],
\ |  "cover": "region",
\ |  "centres": "shared",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"x":0.1,"y":40}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1_at_0p1_40
  + 0 s_r1_at_0p1_40
Subject To
 cover_at_0p1_40:
  + z_r1_at_0p1_40
  >= 1
 sum_r1_at_0p1_40: + s_r1_at_0p1_40 - z_r1_at_0p1_40 = 0
Generals
  z_r1_at_0p1_40
End
