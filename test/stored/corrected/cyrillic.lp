\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 346d84ec0afa33077c325adf119145c56f51e8670431562c8bbb2f9542ab024b
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ <circle>             r1: radius 1, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"r1","radius":1,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"id":"\u00d8\u00ea\u00ee\u00eb\u00e0","x":0,"y":0},
\ |   {"id":"\u00cf\u00ee\u00f7\u00f2\u00e0","x":9,"y":0}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_r1__eiea
  + 1 z_r1_Ii_oa
  + 0 s_r1__eiea
  + 0 s_r1_Ii_oa
Subject To
 cover__eiea:
  + z_r1__eiea
  >= 1
 cover_Ii_oa:
  + z_r1_Ii_oa
  >= 1
 sum_r1__eiea: + s_r1__eiea - z_r1__eiea = 0
 sum_r1_Ii_oa: + s_r1_Ii_oa - s_r1__eiea - z_r1_Ii_oa = 0
Binaries
  z_r1__eiea
  z_r1_Ii_oa
End
