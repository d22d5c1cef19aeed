* kcover model-format 1
* purpose: layout
* spec-sha256: 1d9a5bfb0c3e5dc929b089fe4d17bff37954a9e2c5e9c65fdc7e6c504dfbfa85
*
* Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
*
* z_<circle>_<node>    1 if a circle of this kind is centred on the node
* u_<node>             the part of the node that is left out; it has its own weight
* cover_<node>         enough circles hold the node, or it is left out
* x_<node>_<site>      the part of the node's weight that is served from the site, which has it in reach
* <site>               <node>, or fixed_<id> for a fixed circle
* serve_<node>         the node is served by as many circles as it needs, or it is left out
* capacity_<site>      the site serves no more than its circle's capacity, or all in its reach if that is less
* link_<node>_<site>   a circle serves the node only if it reaches it, and only once
* part_<node>_<site>   no circle serves more of the node than is not left out
* supply               the circles' capacities add up to the load, as the other rows imply
* budget               the layout costs no more than this
* one_<node>           at most one circle is centred on the node
* sep_...              centres keep their least distances
* <circle>             hall: radius 3, cost 3, capacity 60
*                      hut: radius 1, cost 1, capacity 35
* <node>               a listed point's id, or at_<x>_<y>
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "circles": [
* |   {"name":"hall","radius":3,"cost":3,"capacity":60},
* |   {"name":"hut","radius":1,"cost":1,"capacity":35}
* |  ],
* |  "k": 1,
* |  "budget": 4,
* |  "cover": "region",
* |  "centres": "distinct",
* |  "assign": "split",
* |  "formulation": "compact",
* |  "fixed": [
* |   {"id":"old","x":3,"y":2,"radius":1,"circle":"hut","capacity":35}
* |  ],
* |  "candidates": [
* |   {"id":"west","x":0.5,"y":0.5,"capacity":50},
* |   {"id":"east","x":2.5,"y":0.5}
* |  ],
* |  "demand": [
* |   {"id":"mill","x":0,"y":0,"weight":40},
* |   {"id":"farm","x":2,"y":0,"weight":25.5},
* |   {"id":"school","x":3,"y":1,"k":2,"weight":30}
* |  ]
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_mill
 G  cover_farm
 G  cover_school
 E  serve_mill
 E  serve_farm
 E  serve_school
 L  capacity_west
 L  capacity_east
 L  capacity_fixed_old
 L  link_farm_west
 L  link_school_west
 L  link_mill_east
 L  link_school_east
 L  part_school_west
 L  part_school_east
 L  part_school_fixed_old
 G  supply
 L  budget
 L  one_west
 L  one_east
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_hall_west  cost      0
    z_hall_west  cover_mill  1
    z_hall_west  cover_farm  1
    z_hall_west  cover_school  1
    z_hall_west  capacity_west  -50
    z_hall_west  link_farm_west  -1
    z_hall_west  link_school_west  -1
    z_hall_west  supply    50
    z_hall_west  budget    3
    z_hall_west  one_west  1
    z_hall_east  cost      0
    z_hall_east  cover_mill  1
    z_hall_east  cover_farm  1
    z_hall_east  cover_school  1
    z_hall_east  capacity_east  -60
    z_hall_east  link_mill_east  -1
    z_hall_east  link_school_east  -1
    z_hall_east  supply    60
    z_hall_east  budget    3
    z_hall_east  one_east  1
    z_hut_west  cost      0
    z_hut_west  cover_mill  1
    z_hut_west  capacity_west  -35
    z_hut_west  supply    35
    z_hut_west  budget    1
    z_hut_west  one_west  1
    z_hut_east  cost      0
    z_hut_east  cover_farm  1
    z_hut_east  cover_school  1
    z_hut_east  capacity_east  -35
    z_hut_east  link_school_east  -1
    z_hut_east  supply    35
    z_hut_east  budget    1
    z_hut_east  one_east  1
    MARKER    'MARKER'                 'INTEND'
    u_mill    cost      40
    u_mill    cover_mill  1
    u_mill    serve_mill  1
    u_mill    supply    40
    u_farm    cost      25.5
    u_farm    cover_farm  1
    u_farm    serve_farm  1
    u_farm    supply    25.5
    u_school  cost      30
    u_school  cover_school  1
    u_school  serve_school  2
    u_school  part_school_west  1
    u_school  part_school_east  1
    u_school  part_school_fixed_old  1
    u_school  supply    60
    x_mill_west  cost      0
    x_mill_west  serve_mill  1
    x_mill_west  capacity_west  40
    x_mill_east  cost      0
    x_mill_east  serve_mill  1
    x_mill_east  capacity_east  40
    x_mill_east  link_mill_east  1
    x_farm_west  cost      0
    x_farm_west  serve_farm  1
    x_farm_west  capacity_west  25.5
    x_farm_west  link_farm_west  1
    x_farm_east  cost      0
    x_farm_east  serve_farm  1
    x_farm_east  capacity_east  25.5
    x_school_west  cost      0
    x_school_west  serve_school  1
    x_school_west  capacity_west  30
    x_school_west  link_school_west  1
    x_school_west  part_school_west  1
    x_school_east  cost      0
    x_school_east  serve_school  1
    x_school_east  capacity_east  30
    x_school_east  link_school_east  1
    x_school_east  part_school_east  1
    x_school_fixed_old  cost      0
    x_school_fixed_old  serve_school  1
    x_school_fixed_old  capacity_fixed_old  30
    x_school_fixed_old  part_school_fixed_old  1
RHS
    RHS       cover_mill  1
    RHS       cover_farm  1
    RHS       cover_school  1
    RHS       serve_mill  1
    RHS       serve_farm  1
    RHS       serve_school  2
    RHS       capacity_west  0
    RHS       capacity_east  0
    RHS       capacity_fixed_old  30
    RHS       link_farm_west  0
    RHS       link_school_west  0
    RHS       link_mill_east  0
    RHS       link_school_east  0
    RHS       part_school_west  1
    RHS       part_school_east  1
    RHS       part_school_fixed_old  1
    RHS       supply    95.5
    RHS       budget    4
    RHS       one_west  1
    RHS       one_east  1
BOUNDS
 UP BND       z_hall_west  1
 UP BND       z_hall_east  1
 UP BND       z_hut_west  1
 UP BND       z_hut_east  1
ENDATA
