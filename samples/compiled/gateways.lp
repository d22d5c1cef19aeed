\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 4b8b47a072cf4365bbcd0486e86db31343c2d5196a317a5c2062bedab9f34859
\
\ Choose circles of least total cost so that every node lies in enough of them, and none serves more than its capacity.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node
\ y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)
\ cover_<node>         enough circles hold the node
\ x_<node>_<site>      1 if the node is served from the site, which has it in reach
\ <site>               <node>_<number>
\ o_<site>             1 if that one of the circles on a node serves (rows open_<site>)
\ serve_<node>         the node is served by as many circles as it needs
\ capacity_<site>      the site serves no more than its circle's capacity, or all in its reach if that is less
\ total_<node>         the circles on a candidate together keep to its capacity
\ supply               the circles' capacities add up to the load, as the other rows imply
\ <circle>             gateway: radius 1.2, cost 1, capacity 10
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"gateway","radius":1.2,"cost":1,"capacity":10}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "shared",
\ |  "assign": "single",
\ |  "formulation": "compact",
\ |  "candidates": [
\ |   {"id":"pole","x":1,"y":0.5,"cost":2,"capacity":13},
\ |   {"id":"roof","x":2,"y":0.5}
\ |  ],
\ |  "demand": [
\ |   {"id":"a","x":0,"y":0,"weight":6},
\ |   {"id":"b","x":1,"y":0,"weight":5},
\ |   {"id":"c","x":2,"y":0,"weight":7}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_gateway_pole + 1 z_gateway_roof
  + 2 y_pole + 0 y_roof
  + 0 x_a_pole_1 + 0 x_a_pole_2 + 0 x_a_pole_3
  + 0 x_b_pole_1 + 0 x_b_pole_2 + 0 x_b_pole_3 + 0 x_b_roof_1 + 0 x_b_roof_2
  + 0 x_c_pole_1 + 0 x_c_pole_2 + 0 x_c_pole_3 + 0 x_c_roof_1 + 0 x_c_roof_2
  + 0 o_pole_1 + 0 o_pole_2 + 0 o_pole_3 + 0 o_roof_1 + 0 o_roof_2
Subject To
 cover_a:
  + z_gateway_pole
  >= 1
 cover_b:
  + z_gateway_pole + z_gateway_roof
  >= 1
 cover_c:
  + z_gateway_pole + z_gateway_roof
  >= 1
 serve_a:
  + x_a_pole_1 + x_a_pole_2 + x_a_pole_3
  = 1
 serve_b:
  + x_b_pole_1 + x_b_pole_2 + x_b_pole_3 + x_b_roof_1 + x_b_roof_2
  = 1
 serve_c:
  + x_c_pole_1 + x_c_pole_2 + x_c_pole_3 + x_c_roof_1 + x_c_roof_2
  = 1
 capacity_pole_1:
  + 6 x_a_pole_1
  + 5 x_b_pole_1
  + 7 x_c_pole_1
  - 10 o_pole_1
  <= 0
 capacity_pole_2:
  + 6 x_a_pole_2
  + 5 x_b_pole_2
  + 7 x_c_pole_2
  - 10 o_pole_2
  <= 0
 capacity_pole_3:
  + 6 x_a_pole_3
  + 5 x_b_pole_3
  + 7 x_c_pole_3
  - 10 o_pole_3
  <= 0
 capacity_roof_1:
  + 5 x_b_roof_1
  + 7 x_c_roof_1
  - 10 o_roof_1
  <= 0
 capacity_roof_2:
  + 5 x_b_roof_2
  + 7 x_c_roof_2
  - 10 o_roof_2
  <= 0
 total_pole:
  + 6 x_a_pole_1
  + 5 x_b_pole_1
  + 7 x_c_pole_1
  + 6 x_a_pole_2
  + 5 x_b_pole_2
  + 7 x_c_pole_2
  + 6 x_a_pole_3
  + 5 x_b_pole_3
  + 7 x_c_pole_3
  <= 13
 open_pole_1: - z_gateway_pole + o_pole_1 + o_pole_2 + o_pole_3 <= 0
 open_pole_2: - o_pole_1 + o_pole_2 <= 0
 open_pole_3: - o_pole_2 + o_pole_3 <= 0
 open_roof_1: - z_gateway_roof + o_roof_1 + o_roof_2 <= 0
 open_roof_2: - o_roof_1 + o_roof_2 <= 0
 supply:
  + 10 z_gateway_pole
  + 10 z_gateway_roof
  >= 18
 site_pole: + z_gateway_pole - 3 y_pole <= 0
 site_roof: + z_gateway_roof - 3 y_roof <= 0
Binaries
  y_pole y_roof
  x_a_pole_1 x_a_pole_2 x_a_pole_3
  x_b_pole_1 x_b_pole_2 x_b_pole_3 x_b_roof_1 x_b_roof_2
  x_c_pole_1 x_c_pole_2 x_c_pole_3 x_c_roof_1 x_c_roof_2
  o_pole_1 o_pole_2 o_pole_3 o_roof_1 o_roof_2
Generals
  z_gateway_pole z_gateway_roof
End
