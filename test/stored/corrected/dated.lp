\ kcover model-format 1
\ purpose: layout
\ spec-sha256: fde81c0228086e6e2d1239350d8f247716777c62c7e110f4506dcf66969663f5
\
\ Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ u_<node>             1 if the node is left out; it has its own weight
\ cover_<node>         enough circles hold the node, or it is left out
\ budget               the layout costs no more than this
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
\ |  "budget": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "demand": [
\ |   {"x":1,"y":2,"weight":45422}
\ |  ]
\ | }
Minimize
 cost:
  + 0 z_r1_at_1_2
  + 0 s_r1_at_1_2
  + 45422 u_at_1_2
Subject To
 cover_at_1_2:
  + z_r1_at_1_2
  + u_at_1_2
  >= 1
 budget:
  + z_r1_at_1_2
  <= 1
 sum_r1_at_1_2: + s_r1_at_1_2 - z_r1_at_1_2 = 0
Binaries
  z_r1_at_1_2
End
