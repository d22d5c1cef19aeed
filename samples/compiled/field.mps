* kcover model-format 1
* purpose: layout
* spec-sha256: 530d37e2c5de611e83cdc417b17aa96f3f7a2182e7423a733b78ee21a4dc3599
*
* Choose circles of least total cost so that every node lies in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
* Cover rows shrink each radius by 106.066, so that covering the nodes covers the whole region.
* Lengths are metres in +proj=tmerc +lat_0=48 +lon_0=10 +k=1 +ellps=WGS84 +units=m.
*
* z_<circle>_<node>    how many circles of this kind are centred on the node
* s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
* cover_<node>         enough circles hold the node
* <circle>             mast: radius 200, cost 900
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "lonlat",
* |  "projection": {"centre":[10,48]},
* |  "region": {
* |   "polygon": [
* |    [10,48],
* |    [10.004,48.0005],
* |    [10.003,48.003],
* |    [10.0002,48.002]
* |   ]
* |  },
* |  "circles": [
* |   {"name":"mast","radius":200,"cost":900}
* |  ],
* |  "k": 1,
* |  "zones": [
* |   {"region":{"disc":{"radius":30,"at":[10.002,48.001]}},"k":2}
* |  ],
* |  "grid": {"step":150,"kind":"square","origin":[0,0]},
* |  "cover": "region",
* |  "centres": "shared",
* |  "formulation": "compact"
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_0_0
 G  cover_b0_0c
 G  cover_b0_0c2
 G  cover_b1_0v
 G  cover_b1_0c
 G  cover_b1_0c2
 G  cover_b0_1h
 G  cover_1_1
 G  cover_b1_1h
 G  cover_b0_1c
 G  cover_b0_1c2
 G  cover_b1_1v
 G  cover_b1_1c
 G  cover_b1_2h
 G  cover_b1_2h2
 G  cover_b1_2c
 E  sum_mast_0_0
 E  sum_mast_b0_0c
 E  sum_mast_b0_0c2
 E  sum_mast_b1_0v
 E  sum_mast_b1_0c
 E  sum_mast_b1_0c2
 E  sum_mast_b0_1h
 E  sum_mast_1_1
 E  sum_mast_b1_1h
 E  sum_mast_b0_1c
 E  sum_mast_b0_1c2
 E  sum_mast_b1_1v
 E  sum_mast_b1_1c
 E  sum_mast_b1_2h
 E  sum_mast_b1_2h2
 E  sum_mast_b1_2c
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_mast_0_0  cost      900
    z_mast_0_0  cover_0_0  1
    z_mast_0_0  cover_b0_0c  1
    z_mast_0_0  cover_b0_0c2  1
    z_mast_0_0  sum_mast_0_0  -1
    z_mast_b0_0c  cost      900
    z_mast_b0_0c  cover_0_0  1
    z_mast_b0_0c  cover_b0_0c  1
    z_mast_b0_0c  cover_b0_1h  1
    z_mast_b0_0c  sum_mast_b0_0c  -1
    z_mast_b0_0c2  cost      900
    z_mast_b0_0c2  cover_0_0  1
    z_mast_b0_0c2  cover_b0_0c  1
    z_mast_b0_0c2  sum_mast_b0_0c2  -1
    z_mast_b1_0v  cost      900
    z_mast_b1_0v  sum_mast_b1_0v  -1
    z_mast_b1_0c  cost      900
    z_mast_b1_0c  cover_b1_0c2  1
    z_mast_b1_0c  sum_mast_b1_0c  -1
    z_mast_b1_0c2  cost      900
    z_mast_b1_0c2  cover_b1_0c2  1
    z_mast_b1_0c2  sum_mast_b1_0c2  -1
    z_mast_b0_1h  cost      900
    z_mast_b0_1h  cover_b0_0c  1
    z_mast_b0_1h  cover_b0_1h  1
    z_mast_b0_1h  cover_b0_1c  1
    z_mast_b0_1h  sum_mast_b0_1h  -1
    z_mast_1_1  cost      900
    z_mast_1_1  cover_1_1  1
    z_mast_1_1  sum_mast_1_1  -1
    z_mast_b1_1h  cost      900
    z_mast_b1_1h  cover_b1_1h  1
    z_mast_b1_1h  cover_b1_1c  1
    z_mast_b1_1h  sum_mast_b1_1h  -1
    z_mast_b0_1c  cost      900
    z_mast_b0_1c  cover_b0_1h  1
    z_mast_b0_1c  cover_b0_1c  1
    z_mast_b0_1c  sum_mast_b0_1c  -1
    z_mast_b0_1c2  cost      900
    z_mast_b0_1c2  cover_b0_1c  1
    z_mast_b0_1c2  cover_b1_1v  1
    z_mast_b0_1c2  cover_b1_2h  1
    z_mast_b0_1c2  sum_mast_b0_1c2  -1
    z_mast_b1_1v  cost      900
    z_mast_b1_1v  cover_b1_1v  1
    z_mast_b1_1v  cover_b1_2h  1
    z_mast_b1_1v  cover_b1_2h2  1
    z_mast_b1_1v  cover_b1_2c  1
    z_mast_b1_1v  sum_mast_b1_1v  -1
    z_mast_b1_1c  cost      900
    z_mast_b1_1c  cover_b1_1h  1
    z_mast_b1_1c  cover_b1_1c  1
    z_mast_b1_1c  cover_b1_2h2  1
    z_mast_b1_1c  sum_mast_b1_1c  -1
    z_mast_b1_2h  cost      900
    z_mast_b1_2h  cover_b0_1c2  1
    z_mast_b1_2h  cover_b1_1v  1
    z_mast_b1_2h  cover_b1_2h  1
    z_mast_b1_2h  cover_b1_2h2  1
    z_mast_b1_2h  cover_b1_2c  1
    z_mast_b1_2h  sum_mast_b1_2h  -1
    z_mast_b1_2h2  cost      900
    z_mast_b1_2h2  cover_b1_1v  1
    z_mast_b1_2h2  cover_b1_1c  1
    z_mast_b1_2h2  cover_b1_2h  1
    z_mast_b1_2h2  cover_b1_2h2  1
    z_mast_b1_2h2  cover_b1_2c  1
    z_mast_b1_2h2  sum_mast_b1_2h2  -1
    z_mast_b1_2c  cost      900
    z_mast_b1_2c  cover_b1_1v  1
    z_mast_b1_2c  cover_b1_2h  1
    z_mast_b1_2c  cover_b1_2h2  1
    z_mast_b1_2c  cover_b1_2c  1
    z_mast_b1_2c  sum_mast_b1_2c  -1
    MARKER    'MARKER'                 'INTEND'
    s_mast_0_0  cost      0
    s_mast_0_0  sum_mast_0_0  1
    s_mast_b0_0c  cost      0
    s_mast_b0_0c  cover_b1_0v  -1
    s_mast_b0_0c  sum_mast_b0_0c  1
    s_mast_b0_0c  sum_mast_b0_0c2  -1
    s_mast_b0_0c2  cost      0
    s_mast_b0_0c2  cover_b1_0c  -1
    s_mast_b0_0c2  sum_mast_b0_0c2  1
    s_mast_b0_0c2  sum_mast_b1_0v  -1
    s_mast_b1_0v  cost      0
    s_mast_b1_0v  cover_b0_0c2  1
    s_mast_b1_0v  sum_mast_b1_0v  1
    s_mast_b1_0v  sum_mast_b1_0c  -1
    s_mast_b1_0c  cost      0
    s_mast_b1_0c  cover_b1_0v  1
    s_mast_b1_0c  sum_mast_b1_0c  1
    s_mast_b1_0c  sum_mast_b1_0c2  -1
    s_mast_b1_0c2  cost      0
    s_mast_b1_0c2  cover_b1_0c  1
    s_mast_b1_0c2  sum_mast_b1_0c2  1
    s_mast_b0_1h  cost      0
    s_mast_b0_1h  sum_mast_b0_1h  1
    s_mast_b0_1h  sum_mast_1_1  -1
    s_mast_1_1  cost      0
    s_mast_1_1  sum_mast_1_1  1
    s_mast_1_1  sum_mast_b1_1h  -1
    s_mast_b1_1h  cost      0
    s_mast_b1_1h  sum_mast_b1_1h  1
    s_mast_b0_1c  cost      0
    s_mast_b0_1c  sum_mast_b0_1c  1
    s_mast_b0_1c  sum_mast_b0_1c2  -1
    s_mast_b0_1c2  cost      0
    s_mast_b0_1c2  sum_mast_b0_1c2  1
    s_mast_b0_1c2  sum_mast_b1_1v  -1
    s_mast_b1_1v  cost      0
    s_mast_b1_1v  cover_b0_1c2  1
    s_mast_b1_1v  sum_mast_b1_1v  1
    s_mast_b1_1v  sum_mast_b1_1c  -1
    s_mast_b1_1c  cost      0
    s_mast_b1_1c  sum_mast_b1_1c  1
    s_mast_b1_2h  cost      0
    s_mast_b1_2h  sum_mast_b1_2h  1
    s_mast_b1_2h  sum_mast_b1_2h2  -1
    s_mast_b1_2h2  cost      0
    s_mast_b1_2h2  sum_mast_b1_2h2  1
    s_mast_b1_2c  cost      0
    s_mast_b1_2c  sum_mast_b1_2c  1
RHS
    RHS       cover_0_0  1
    RHS       cover_b0_0c  1
    RHS       cover_b0_0c2  2
    RHS       cover_b1_0v  2
    RHS       cover_b1_0c  2
    RHS       cover_b1_0c2  1
    RHS       cover_b0_1h  1
    RHS       cover_1_1  2
    RHS       cover_b1_1h  2
    RHS       cover_b0_1c  1
    RHS       cover_b0_1c2  1
    RHS       cover_b1_1v  1
    RHS       cover_b1_1c  1
    RHS       cover_b1_2h  1
    RHS       cover_b1_2h2  1
    RHS       cover_b1_2c  1
BOUNDS
 PL BND       z_mast_0_0
 PL BND       z_mast_b0_0c
 PL BND       z_mast_b0_0c2
 PL BND       z_mast_b1_0v
 PL BND       z_mast_b1_0c
 PL BND       z_mast_b1_0c2
 PL BND       z_mast_b0_1h
 PL BND       z_mast_1_1
 PL BND       z_mast_b1_1h
 PL BND       z_mast_b0_1c
 PL BND       z_mast_b0_1c2
 PL BND       z_mast_b1_1v
 PL BND       z_mast_b1_1c
 PL BND       z_mast_b1_2h
 PL BND       z_mast_b1_2h2
 PL BND       z_mast_b1_2c
ENDATA
