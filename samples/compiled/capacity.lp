\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 1d9a5bfb0c3e5dc929b089fe4d17bff37954a9e2c5e9c65fdc7e6c504dfbfa85
\
\ Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ u_<node>             the part of the node that is left out; it has its own weight
\ cover_<node>         enough circles hold the node, or it is left out
\ x_<node>_<site>      the part of the node's weight that is served from the site, which has it in reach
\ <site>               <node>, or fixed_<id> for a fixed circle
\ serve_<node>         the node is served by as many circles as it needs, or it is left out
\ capacity_<site>      the site serves no more than its circle's capacity, or all in its reach if that is less
\ link_<node>_<site>   a circle serves the node only if it reaches it, and only once
\ part_<node>_<site>   no circle serves more of the node than is not left out
\ supply               the circles' capacities add up to the load, as the other rows imply
\ budget               the layout costs no more than this
\ one_<node>           at most one circle is centred on the node
\ sep_...              centres keep their least distances
\ <circle>             hall: radius 3, cost 3, capacity 60
\                      hut: radius 1, cost 1, capacity 35
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"hall","radius":3,"cost":3,"capacity":60},
\ |   {"name":"hut","radius":1,"cost":1,"capacity":35}
\ |  ],
\ |  "k": 1,
\ |  "budget": 4,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "assign": "split",
\ |  "formulation": "compact",
\ |  "fixed": [
\ |   {"id":"old","x":3,"y":2,"radius":1,"circle":"hut","capacity":35}
\ |  ],
\ |  "candidates": [
\ |   {"id":"west","x":0.5,"y":0.5,"capacity":50},
\ |   {"id":"east","x":2.5,"y":0.5}
\ |  ],
\ |  "demand": [
\ |   {"id":"mill","x":0,"y":0,"weight":40},
\ |   {"id":"farm","x":2,"y":0,"weight":25.5},
\ |   {"id":"school","x":3,"y":1,"k":2,"weight":30}
\ |  ]
\ | }
Minimize
 cost:
  + 0 z_hall_west
  + 0 z_hall_east
  + 0 z_hut_west
  + 0 z_hut_east
  + 40 u_mill
  + 25.5 u_farm
  + 30 u_school
  + 0 x_mill_west + 0 x_mill_east
  + 0 x_farm_west + 0 x_farm_east
  + 0 x_school_west + 0 x_school_east + 0 x_school_fixed_old
Subject To
 cover_mill:
  + z_hall_west
  + z_hall_east
  + z_hut_west
  + u_mill
  >= 1
 cover_farm:
  + z_hall_west
  + z_hall_east
  + z_hut_east
  + u_farm
  >= 1
 cover_school:
  + z_hall_west
  + z_hall_east
  + z_hut_east
  + u_school
  >= 1
 serve_mill:
  + u_mill
  + x_mill_west + x_mill_east
  = 1
 serve_farm:
  + u_farm
  + x_farm_west + x_farm_east
  = 1
 serve_school:
  + 2 u_school
  + x_school_west + x_school_east + x_school_fixed_old
  = 2
 capacity_west:
  - 50 z_hall_west
  - 35 z_hut_west
  + 40 x_mill_west
  + 25.5 x_farm_west
  + 30 x_school_west
  <= 0
 capacity_east:
  - 60 z_hall_east
  - 35 z_hut_east
  + 40 x_mill_east
  + 25.5 x_farm_east
  + 30 x_school_east
  <= 0
 capacity_fixed_old:
  + 30 x_school_fixed_old
  <= 30
 link_farm_west: - z_hall_west + x_farm_west <= 0
 link_school_west: - z_hall_west + x_school_west <= 0
 link_mill_east: - z_hall_east + x_mill_east <= 0
 link_school_east: - z_hall_east - z_hut_east + x_school_east <= 0
 part_school_west: + u_school + x_school_west <= 1
 part_school_east: + u_school + x_school_east <= 1
 part_school_fixed_old: + u_school + x_school_fixed_old <= 1
 supply:
  + 50 z_hall_west
  + 60 z_hall_east
  + 35 z_hut_west
  + 35 z_hut_east
  + 40 u_mill
  + 25.5 u_farm
  + 60 u_school
  >= 95.5
 budget:
  + 3 z_hall_west
  + 3 z_hall_east
  + z_hut_west
  + z_hut_east
  <= 4
 one_west: + z_hall_west + z_hut_west <= 1
 one_east: + z_hall_east + z_hut_east <= 1
Binaries
  z_hall_west
  z_hall_east
  z_hut_west
  z_hut_east
End
