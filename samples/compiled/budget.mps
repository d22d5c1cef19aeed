* kcover model-format 1
* purpose: layout
* spec-sha256: 1cc88e1192c1f180c479d6828fe95e9d66ce748dcf4453c84f3943a1f970d0e5
*
* Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
*
* z_<circle>_<node>    how many circles of this kind are centred on the node
* s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
* u_<node>             1 if the node is left out; it has its own weight
* y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)
* cover_<node>         enough circles hold the node, or it is left out
* budget               the layout costs no more than this
* available_<circle>   there are no more circles of this kind
* <circle>             mast: radius 500, cost 900
*                      pole: radius 250, cost 300
* <node>               a listed point's id, or at_<x>_<y>
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "circles": [
* |   {"name":"mast","radius":500,"cost":900,"available":1},
* |   {"name":"pole","radius":250,"cost":300}
* |  ],
* |  "k": 1,
* |  "budget": 2000,
* |  "cover": "region",
* |  "centres": "shared",
* |  "formulation": "compact",
* |  "candidates": [
* |   {"id":"church","x":100,"y":50,"cost":250},
* |   {"id":"silo","x":450,"y":0,"cost":80},
* |   {"id":"bridge","x":750,"y":200},
* |   {"id":"hill","x":900,"y":450,"cost":400}
* |  ],
* |  "demand": [
* |   {"id":"school","x":0,"y":0,"k":2,"weight":420},
* |   {"id":"clinic","x":300,"y":100,"weight":150},
* |   {"id":"mill","x":800,"y":0,"weight":60},
* |   {"id":"camp","x":900,"y":600,"weight":35.5},
* |   {"id":"farm","x":2500,"y":0,"weight":6}
* |  ]
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_school
 G  cover_mill
 G  cover_farm
 G  cover_clinic
 G  cover_camp
 L  budget
 L  available_mast
 L  site_church
 L  site_silo
 L  site_bridge
 L  site_hill
 E  sum_mast_church
 E  sum_mast_silo
 E  sum_mast_bridge
 E  sum_mast_hill
 E  sum_pole_church
 E  sum_pole_silo
 E  sum_pole_bridge
 E  sum_pole_hill
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_mast_church  cost      0
    z_mast_church  cover_school  1
    z_mast_church  cover_clinic  1
    z_mast_church  budget    900
    z_mast_church  available_mast  1
    z_mast_church  site_church  1
    z_mast_church  sum_mast_church  -1
    z_mast_silo  cost      0
    z_mast_silo  cover_school  1
    z_mast_silo  cover_mill  1
    z_mast_silo  cover_clinic  1
    z_mast_silo  budget    900
    z_mast_silo  available_mast  1
    z_mast_silo  site_silo  1
    z_mast_silo  sum_mast_silo  -1
    z_mast_bridge  cost      0
    z_mast_bridge  cover_mill  1
    z_mast_bridge  cover_clinic  1
    z_mast_bridge  cover_camp  1
    z_mast_bridge  budget    900
    z_mast_bridge  available_mast  1
    z_mast_bridge  site_bridge  1
    z_mast_bridge  sum_mast_bridge  -1
    z_mast_hill  cost      0
    z_mast_hill  cover_mill  1
    z_mast_hill  cover_camp  1
    z_mast_hill  budget    900
    z_mast_hill  available_mast  1
    z_mast_hill  site_hill  1
    z_mast_hill  sum_mast_hill  -1
    z_pole_church  cost      0
    z_pole_church  cover_school  1
    z_pole_church  cover_clinic  1
    z_pole_church  budget    300
    z_pole_church  site_church  1
    z_pole_church  sum_pole_church  -1
    z_pole_silo  cost      0
    z_pole_silo  cover_clinic  1
    z_pole_silo  budget    300
    z_pole_silo  site_silo  1
    z_pole_silo  sum_pole_silo  -1
    z_pole_bridge  cost      0
    z_pole_bridge  cover_mill  1
    z_pole_bridge  budget    300
    z_pole_bridge  site_bridge  1
    z_pole_bridge  sum_pole_bridge  -1
    z_pole_hill  cost      0
    z_pole_hill  cover_camp  1
    z_pole_hill  budget    300
    z_pole_hill  site_hill  1
    z_pole_hill  sum_pole_hill  -1
    MARKER    'MARKER'                 'INTEND'
    s_mast_church  cost      0
    s_mast_church  sum_mast_church  1
    s_mast_church  sum_mast_silo  -1
    s_mast_silo  cost      0
    s_mast_silo  sum_mast_silo  1
    s_mast_bridge  cost      0
    s_mast_bridge  sum_mast_bridge  1
    s_mast_hill  cost      0
    s_mast_hill  sum_mast_hill  1
    s_pole_church  cost      0
    s_pole_church  sum_pole_church  1
    s_pole_church  sum_pole_silo  -1
    s_pole_silo  cost      0
    s_pole_silo  sum_pole_silo  1
    s_pole_bridge  cost      0
    s_pole_bridge  sum_pole_bridge  1
    s_pole_hill  cost      0
    s_pole_hill  sum_pole_hill  1
    MARKER    'MARKER'                 'INTORG'
    u_school  cost      420
    u_school  cover_school  2
    u_mill    cost      60
    u_mill    cover_mill  1
    u_farm    cost      6
    u_farm    cover_farm  1
    u_clinic  cost      150
    u_clinic  cover_clinic  1
    u_camp    cost      35.5
    u_camp    cover_camp  1
    y_church  cost      0
    y_church  budget    250
    y_church  site_church  -2
    y_silo    cost      0
    y_silo    budget    80
    y_silo    site_silo  -2
    y_bridge  cost      0
    y_bridge  site_bridge  -2
    y_hill    cost      0
    y_hill    budget    400
    y_hill    site_hill  -2
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_school  2
    RHS       cover_mill  1
    RHS       cover_farm  1
    RHS       cover_clinic  1
    RHS       cover_camp  1
    RHS       budget    2000
    RHS       available_mast  1
    RHS       site_church  0
    RHS       site_silo  0
    RHS       site_bridge  0
    RHS       site_hill  0
BOUNDS
 PL BND       z_mast_church
 PL BND       z_mast_silo
 PL BND       z_mast_bridge
 PL BND       z_mast_hill
 PL BND       z_pole_church
 PL BND       z_pole_silo
 PL BND       z_pole_bridge
 PL BND       z_pole_hill
 UP BND       u_school  1
 UP BND       u_mill    1
 UP BND       u_farm    1
 UP BND       u_clinic  1
 UP BND       u_camp    1
 UP BND       y_church  1
 UP BND       y_silo    1
 UP BND       y_bridge  1
 UP BND       y_hill    1
ENDATA
