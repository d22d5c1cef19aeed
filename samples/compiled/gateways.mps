* kcover model-format 1
* purpose: layout
* spec-sha256: 4b8b47a072cf4365bbcd0486e86db31343c2d5196a317a5c2062bedab9f34859
*
* Choose circles of least total cost so that every node lies in enough of them, and none serves more than its capacity.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
*
* z_<circle>_<node>    how many circles of this kind are centred on the node
* y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)
* cover_<node>         enough circles hold the node
* x_<node>_<site>      1 if the node is served from the site, which has it in reach
* <site>               <node>_<number>
* o_<site>             1 if that one of the circles on a node serves (rows open_<site>)
* serve_<node>         the node is served by as many circles as it needs
* capacity_<site>      the site serves no more than its circle's capacity, or all in its reach if that is less
* total_<node>         the circles on a candidate together keep to its capacity
* supply               the circles' capacities add up to the load, as the other rows imply
* <circle>             gateway: radius 1.2, cost 1, capacity 10
* <node>               a listed point's id, or at_<x>_<y>
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "circles": [
* |   {"name":"gateway","radius":1.2,"cost":1,"capacity":10}
* |  ],
* |  "k": 1,
* |  "cover": "region",
* |  "centres": "shared",
* |  "assign": "single",
* |  "formulation": "compact",
* |  "candidates": [
* |   {"id":"pole","x":1,"y":0.5,"cost":2,"capacity":13},
* |   {"id":"roof","x":2,"y":0.5}
* |  ],
* |  "demand": [
* |   {"id":"a","x":0,"y":0,"weight":6},
* |   {"id":"b","x":1,"y":0,"weight":5},
* |   {"id":"c","x":2,"y":0,"weight":7}
* |  ]
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_a
 G  cover_b
 G  cover_c
 E  serve_a
 E  serve_b
 E  serve_c
 L  capacity_pole_1
 L  capacity_pole_2
 L  capacity_pole_3
 L  capacity_roof_1
 L  capacity_roof_2
 L  total_pole
 L  open_pole_1
 L  open_pole_2
 L  open_pole_3
 L  open_roof_1
 L  open_roof_2
 G  supply
 L  site_pole
 L  site_roof
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_gateway_pole  cost      1
    z_gateway_pole  cover_a   1
    z_gateway_pole  cover_b   1
    z_gateway_pole  cover_c   1
    z_gateway_pole  open_pole_1  -1
    z_gateway_pole  supply    10
    z_gateway_pole  site_pole  1
    z_gateway_roof  cost      1
    z_gateway_roof  cover_b   1
    z_gateway_roof  cover_c   1
    z_gateway_roof  open_roof_1  -1
    z_gateway_roof  supply    10
    z_gateway_roof  site_roof  1
    y_pole    cost      2
    y_pole    site_pole  -3
    y_roof    cost      0
    y_roof    site_roof  -3
    x_a_pole_1  cost      0
    x_a_pole_1  serve_a   1
    x_a_pole_1  capacity_pole_1  6
    x_a_pole_1  total_pole  6
    x_a_pole_2  cost      0
    x_a_pole_2  serve_a   1
    x_a_pole_2  capacity_pole_2  6
    x_a_pole_2  total_pole  6
    x_a_pole_3  cost      0
    x_a_pole_3  serve_a   1
    x_a_pole_3  capacity_pole_3  6
    x_a_pole_3  total_pole  6
    x_b_pole_1  cost      0
    x_b_pole_1  serve_b   1
    x_b_pole_1  capacity_pole_1  5
    x_b_pole_1  total_pole  5
    x_b_pole_2  cost      0
    x_b_pole_2  serve_b   1
    x_b_pole_2  capacity_pole_2  5
    x_b_pole_2  total_pole  5
    x_b_pole_3  cost      0
    x_b_pole_3  serve_b   1
    x_b_pole_3  capacity_pole_3  5
    x_b_pole_3  total_pole  5
    x_b_roof_1  cost      0
    x_b_roof_1  serve_b   1
    x_b_roof_1  capacity_roof_1  5
    x_b_roof_2  cost      0
    x_b_roof_2  serve_b   1
    x_b_roof_2  capacity_roof_2  5
    x_c_pole_1  cost      0
    x_c_pole_1  serve_c   1
    x_c_pole_1  capacity_pole_1  7
    x_c_pole_1  total_pole  7
    x_c_pole_2  cost      0
    x_c_pole_2  serve_c   1
    x_c_pole_2  capacity_pole_2  7
    x_c_pole_2  total_pole  7
    x_c_pole_3  cost      0
    x_c_pole_3  serve_c   1
    x_c_pole_3  capacity_pole_3  7
    x_c_pole_3  total_pole  7
    x_c_roof_1  cost      0
    x_c_roof_1  serve_c   1
    x_c_roof_1  capacity_roof_1  7
    x_c_roof_2  cost      0
    x_c_roof_2  serve_c   1
    x_c_roof_2  capacity_roof_2  7
    o_pole_1  cost      0
    o_pole_1  capacity_pole_1  -10
    o_pole_1  open_pole_1  1
    o_pole_1  open_pole_2  -1
    o_pole_2  cost      0
    o_pole_2  capacity_pole_2  -10
    o_pole_2  open_pole_1  1
    o_pole_2  open_pole_2  1
    o_pole_2  open_pole_3  -1
    o_pole_3  cost      0
    o_pole_3  capacity_pole_3  -10
    o_pole_3  open_pole_1  1
    o_pole_3  open_pole_3  1
    o_roof_1  cost      0
    o_roof_1  capacity_roof_1  -10
    o_roof_1  open_roof_1  1
    o_roof_1  open_roof_2  -1
    o_roof_2  cost      0
    o_roof_2  capacity_roof_2  -10
    o_roof_2  open_roof_1  1
    o_roof_2  open_roof_2  1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_a   1
    RHS       cover_b   1
    RHS       cover_c   1
    RHS       serve_a   1
    RHS       serve_b   1
    RHS       serve_c   1
    RHS       capacity_pole_1  0
    RHS       capacity_pole_2  0
    RHS       capacity_pole_3  0
    RHS       capacity_roof_1  0
    RHS       capacity_roof_2  0
    RHS       total_pole  13
    RHS       open_pole_1  0
    RHS       open_pole_2  0
    RHS       open_pole_3  0
    RHS       open_roof_1  0
    RHS       open_roof_2  0
    RHS       supply    18
    RHS       site_pole  0
    RHS       site_roof  0
BOUNDS
 PL BND       z_gateway_pole
 PL BND       z_gateway_roof
 UP BND       y_pole    1
 UP BND       y_roof    1
 UP BND       x_a_pole_1  1
 UP BND       x_a_pole_2  1
 UP BND       x_a_pole_3  1
 UP BND       x_b_pole_1  1
 UP BND       x_b_pole_2  1
 UP BND       x_b_pole_3  1
 UP BND       x_b_roof_1  1
 UP BND       x_b_roof_2  1
 UP BND       x_c_pole_1  1
 UP BND       x_c_pole_2  1
 UP BND       x_c_pole_3  1
 UP BND       x_c_roof_1  1
 UP BND       x_c_roof_2  1
 UP BND       o_pole_1  1
 UP BND       o_pole_2  1
 UP BND       o_pole_3  1
 UP BND       o_roof_1  1
 UP BND       o_roof_2  1
ENDATA
