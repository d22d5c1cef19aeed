* kcover model-format 1
* purpose: layout
* spec-sha256: 0087c4fd8a83e753682268afb1202d1d2a2fde3464edec220c462f417b5961ef
*
* Choose circles of least total cost so that every node lies in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
* Cover rows shrink each radius by 0.212132, so that covering the nodes covers the whole region.
*
* z_<circle>_<node>    1 if a circle of this kind is centred on the node
* s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
* cover_<node>         enough circles hold the node
* one_<node>           at most one circle is centred on the node
* sep_...              centres keep their least distances
* <circle>             r1: radius 0.85, cost 1
*                      r2: radius 0.55, cost 0.418685121107266
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "region": {"rectangle":{"width":1,"height":0.7,"at":[0,0]}},
* |  "circles": [
* |   {"name":"r1","radius":0.85,"cost":1},
* |   {"name":"r2","radius":0.55,"cost":0.418685121107266}
* |  ],
* |  "k": 2,
* |  "grid": {"step":0.3,"kind":"square","origin":[0,0]},
* |  "cover": "region",
* |  "centres": "distinct",
* |  "separation": 0.35,
* |  "formulation": "compact",
* |  "fixed": [
* |   {"id":"old","x":0.1,"y":0.1,"radius":0.55,"circle":"r2"}
* |  ]
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_0_0
 G  cover_1_0
 G  cover_2_0
 G  cover_3_0
 G  cover_b3_0h
 G  cover_0_1
 G  cover_1_1
 G  cover_2_1
 G  cover_3_1
 G  cover_b3_1h
 G  cover_0_2
 G  cover_1_2
 G  cover_2_2
 G  cover_3_2
 G  cover_b3_2h
 G  cover_b0_2v
 G  cover_b1_2v
 G  cover_b2_2v
 G  cover_b3_2v
 G  cover_b3_2c
 L  one_0_0
 L  one_1_0
 L  one_2_0
 L  one_3_0
 L  one_b3_0h
 L  one_0_1
 L  one_1_1
 L  one_2_1
 L  one_3_1
 L  one_b3_1h
 L  one_0_2
 L  one_1_2
 L  one_2_2
 L  one_3_2
 L  one_b3_2h
 L  one_b0_2v
 L  one_b1_2v
 L  one_b2_2v
 L  one_b3_2v
 L  one_b3_2c
 L  sep_all_0_0_e
 L  sep_all_1_0_e
 L  sep_all_2_0_e
 L  sep_all_0_0_n
 L  sep_all_1_0_n
 L  sep_all_2_0_n
 L  sep_all_3_0_n
 L  sep_all_0_1_e
 L  sep_all_1_1_e
 L  sep_all_2_1_e
 L  sep_all_0_1_n
 L  sep_all_1_1_n
 L  sep_all_2_1_n
 L  sep_all_3_1_n
 L  sep_all_0_2_e
 L  sep_all_1_2_e
 L  sep_all_2_2_e
 L  sep_all_b3_0h_w2
 L  sep_all_b3_0h_w4
 L  sep_all_b3_1h_w2
 L  sep_all_b3_1h_w4
 L  sep_all_b3_1h_w5
 L  sep_all_b3_2h_w2
 L  sep_all_b3_2h_w3
 L  sep_all_b3_2h_w4
 L  sep_all_b3_2h_w5
 L  sep_all_b0_2v_w1
 L  sep_all_b0_2v_w5
 L  sep_all_b0_2v_w6
 L  sep_all_b1_2v_w1
 L  sep_all_b1_2v_w4
 L  sep_all_b1_2v_w5
 L  sep_all_b1_2v_w6
 L  sep_all_b2_2v_w1
 L  sep_all_b2_2v_w4
 L  sep_all_b2_2v_w5
 L  sep_all_b2_2v_w6
 L  sep_all_b3_2v_w1
 L  sep_all_b3_2v_w4
 L  sep_all_b3_2v_w5
 L  sep_all_b3_2c_w4
 L  sep_fixed_old
 E  sum_r1_0_0
 E  sum_r1_1_0
 E  sum_r1_2_0
 E  sum_r1_3_0
 E  sum_r1_b3_0h
 E  sum_r1_0_1
 E  sum_r1_1_1
 E  sum_r1_2_1
 E  sum_r1_3_1
 E  sum_r1_b3_1h
 E  sum_r1_0_2
 E  sum_r1_1_2
 E  sum_r1_2_2
 E  sum_r1_3_2
 E  sum_r1_b3_2h
 E  sum_r1_b0_2v
 E  sum_r1_b1_2v
 E  sum_r1_b2_2v
 E  sum_r1_b3_2v
 E  sum_r1_b3_2c
 E  sum_r2_0_0
 E  sum_r2_1_0
 E  sum_r2_2_0
 E  sum_r2_3_0
 E  sum_r2_b3_0h
 E  sum_r2_0_1
 E  sum_r2_1_1
 E  sum_r2_2_1
 E  sum_r2_3_1
 E  sum_r2_b3_1h
 E  sum_r2_0_2
 E  sum_r2_1_2
 E  sum_r2_2_2
 E  sum_r2_3_2
 E  sum_r2_b3_2h
 E  sum_r2_b0_2v
 E  sum_r2_b1_2v
 E  sum_r2_b2_2v
 E  sum_r2_b3_2v
 E  sum_r2_b3_2c
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_r1_0_0  cost      1
    z_r1_0_0  cover_0_1  1
    z_r1_0_0  cover_0_2  1
    z_r1_0_0  one_0_0   1
    z_r1_0_0  sep_all_0_0_e  1
    z_r1_0_0  sep_all_0_0_n  1
    z_r1_0_0  sep_fixed_old  1
    z_r1_0_0  sum_r1_0_0  -1
    z_r1_1_0  cost      1
    z_r1_1_0  cover_0_1  1
    z_r1_1_0  cover_1_2  1
    z_r1_1_0  one_1_0   1
    z_r1_1_0  sep_all_0_0_e  1
    z_r1_1_0  sep_all_1_0_e  1
    z_r1_1_0  sep_all_1_0_n  1
    z_r1_1_0  sep_fixed_old  1
    z_r1_1_0  sum_r1_1_0  -1
    z_r1_2_0  cost      1
    z_r1_2_0  cover_2_2  1
    z_r1_2_0  one_2_0   1
    z_r1_2_0  sep_all_1_0_e  1
    z_r1_2_0  sep_all_2_0_e  1
    z_r1_2_0  sep_all_2_0_n  1
    z_r1_2_0  sum_r1_2_0  -1
    z_r1_3_0  cost      1
    z_r1_3_0  cover_3_2  1
    z_r1_3_0  cover_b3_2h  1
    z_r1_3_0  one_3_0   1
    z_r1_3_0  sep_all_2_0_e  1
    z_r1_3_0  sep_all_3_0_n  1
    z_r1_3_0  sep_all_b3_0h_w4  1
    z_r1_3_0  sep_all_b3_1h_w5  1
    z_r1_3_0  sum_r1_3_0  -1
    z_r1_b3_0h  cost      1
    z_r1_b3_0h  cover_3_2  1
    z_r1_b3_0h  cover_b3_2h  1
    z_r1_b3_0h  one_b3_0h  1
    z_r1_b3_0h  sep_all_b3_0h_w2  1
    z_r1_b3_0h  sep_all_b3_0h_w4  1
    z_r1_b3_0h  sep_all_b3_1h_w5  1
    z_r1_b3_0h  sum_r1_b3_0h  -1
    z_r1_0_1  cost      1
    z_r1_0_1  cover_0_0  1
    z_r1_0_1  cover_0_2  1
    z_r1_0_1  cover_b0_2v  1
    z_r1_0_1  one_0_1   1
    z_r1_0_1  sep_all_0_0_n  1
    z_r1_0_1  sep_all_0_1_e  1
    z_r1_0_1  sep_all_0_1_n  1
    z_r1_0_1  sep_fixed_old  1
    z_r1_0_1  sum_r1_0_1  -1
    z_r1_1_1  cost      1
    z_r1_1_1  cover_0_0  1
    z_r1_1_1  cover_0_2  1
    z_r1_1_1  cover_b0_2v  1
    z_r1_1_1  one_1_1   1
    z_r1_1_1  sep_all_1_0_n  1
    z_r1_1_1  sep_all_0_1_e  1
    z_r1_1_1  sep_all_1_1_e  1
    z_r1_1_1  sep_all_1_1_n  1
    z_r1_1_1  sep_fixed_old  1
    z_r1_1_1  sum_r1_1_1  -1
    z_r1_2_1  cost      1
    z_r1_2_1  one_2_1   1
    z_r1_2_1  sep_all_2_0_n  1
    z_r1_2_1  sep_all_1_1_e  1
    z_r1_2_1  sep_all_2_1_e  1
    z_r1_2_1  sep_all_2_1_n  1
    z_r1_2_1  sum_r1_2_1  -1
    z_r1_3_1  cost      1
    z_r1_3_1  one_3_1   1
    z_r1_3_1  sep_all_3_0_n  1
    z_r1_3_1  sep_all_2_1_e  1
    z_r1_3_1  sep_all_3_1_n  1
    z_r1_3_1  sep_all_b3_0h_w2  1
    z_r1_3_1  sep_all_b3_1h_w4  1
    z_r1_3_1  sep_all_b3_2h_w5  1
    z_r1_3_1  sum_r1_3_1  -1
    z_r1_b3_1h  cost      1
    z_r1_b3_1h  one_b3_1h  1
    z_r1_b3_1h  sep_all_b3_0h_w2  1
    z_r1_b3_1h  sep_all_b3_1h_w2  1
    z_r1_b3_1h  sep_all_b3_1h_w4  1
    z_r1_b3_1h  sep_all_b3_1h_w5  1
    z_r1_b3_1h  sep_all_b3_2h_w5  1
    z_r1_b3_1h  sum_r1_b3_1h  -1
    z_r1_0_2  cost      1
    z_r1_0_2  cover_0_0  1
    z_r1_0_2  cover_0_1  1
    z_r1_0_2  one_0_2   1
    z_r1_0_2  sep_all_0_1_n  1
    z_r1_0_2  sep_all_0_2_e  1
    z_r1_0_2  sep_all_b0_2v_w5  1
    z_r1_0_2  sep_all_b1_2v_w4  1
    z_r1_0_2  sum_r1_0_2  -1
    z_r1_1_2  cost      1
    z_r1_1_2  cover_1_0  1
    z_r1_1_2  cover_0_1  1
    z_r1_1_2  one_1_2   1
    z_r1_1_2  sep_all_1_1_n  1
    z_r1_1_2  sep_all_0_2_e  1
    z_r1_1_2  sep_all_1_2_e  1
    z_r1_1_2  sep_all_b0_2v_w6  1
    z_r1_1_2  sep_all_b1_2v_w5  1
    z_r1_1_2  sep_all_b2_2v_w4  1
    z_r1_1_2  sum_r1_1_2  -1
    z_r1_2_2  cost      1
    z_r1_2_2  cover_2_0  1
    z_r1_2_2  one_2_2   1
    z_r1_2_2  sep_all_2_1_n  1
    z_r1_2_2  sep_all_1_2_e  1
    z_r1_2_2  sep_all_2_2_e  1
    z_r1_2_2  sep_all_b1_2v_w6  1
    z_r1_2_2  sep_all_b2_2v_w5  1
    z_r1_2_2  sep_all_b3_2v_w4  1
    z_r1_2_2  sum_r1_2_2  -1
    z_r1_3_2  cost      1
    z_r1_3_2  cover_3_0  1
    z_r1_3_2  cover_b3_0h  1
    z_r1_3_2  one_3_2   1
    z_r1_3_2  sep_all_3_1_n  1
    z_r1_3_2  sep_all_2_2_e  1
    z_r1_3_2  sep_all_b3_1h_w2  1
    z_r1_3_2  sep_all_b3_2h_w4  1
    z_r1_3_2  sep_all_b2_2v_w6  1
    z_r1_3_2  sep_all_b3_2v_w5  1
    z_r1_3_2  sep_all_b3_2c_w4  1
    z_r1_3_2  sum_r1_3_2  -1
    z_r1_b3_2h  cost      1
    z_r1_b3_2h  cover_3_0  1
    z_r1_b3_2h  cover_b3_0h  1
    z_r1_b3_2h  one_b3_2h  1
    z_r1_b3_2h  sep_all_b3_1h_w2  1
    z_r1_b3_2h  sep_all_b3_2h_w2  1
    z_r1_b3_2h  sep_all_b3_2h_w3  1
    z_r1_b3_2h  sep_all_b3_2h_w4  1
    z_r1_b3_2h  sep_all_b3_2h_w5  1
    z_r1_b3_2h  sum_r1_b3_2h  -1
    z_r1_b0_2v  cost      1
    z_r1_b0_2v  cover_0_1  1
    z_r1_b0_2v  one_b0_2v  1
    z_r1_b0_2v  sep_all_b0_2v_w1  1
    z_r1_b0_2v  sep_all_b0_2v_w5  1
    z_r1_b0_2v  sep_all_b0_2v_w6  1
    z_r1_b0_2v  sep_all_b1_2v_w4  1
    z_r1_b0_2v  sum_r1_b0_2v  -1
    z_r1_b1_2v  cost      1
    z_r1_b1_2v  cover_0_1  1
    z_r1_b1_2v  one_b1_2v  1
    z_r1_b1_2v  sep_all_b0_2v_w1  1
    z_r1_b1_2v  sep_all_b1_2v_w1  1
    z_r1_b1_2v  sep_all_b1_2v_w4  1
    z_r1_b1_2v  sep_all_b1_2v_w5  1
    z_r1_b1_2v  sep_all_b1_2v_w6  1
    z_r1_b1_2v  sep_all_b2_2v_w4  1
    z_r1_b1_2v  sum_r1_b1_2v  -1
    z_r1_b2_2v  cost      1
    z_r1_b2_2v  one_b2_2v  1
    z_r1_b2_2v  sep_all_b1_2v_w1  1
    z_r1_b2_2v  sep_all_b2_2v_w1  1
    z_r1_b2_2v  sep_all_b2_2v_w4  1
    z_r1_b2_2v  sep_all_b2_2v_w5  1
    z_r1_b2_2v  sep_all_b2_2v_w6  1
    z_r1_b2_2v  sep_all_b3_2v_w4  1
    z_r1_b2_2v  sum_r1_b2_2v  -1
    z_r1_b3_2v  cost      1
    z_r1_b3_2v  one_b3_2v  1
    z_r1_b3_2v  sep_all_b3_2h_w3  1
    z_r1_b3_2v  sep_all_b2_2v_w1  1
    z_r1_b3_2v  sep_all_b3_2v_w1  1
    z_r1_b3_2v  sep_all_b3_2v_w4  1
    z_r1_b3_2v  sep_all_b3_2v_w5  1
    z_r1_b3_2v  sep_all_b3_2c_w4  1
    z_r1_b3_2v  sum_r1_b3_2v  -1
    z_r1_b3_2c  cost      1
    z_r1_b3_2c  one_b3_2c  1
    z_r1_b3_2c  sep_all_b3_2h_w2  1
    z_r1_b3_2c  sep_all_b3_2v_w1  1
    z_r1_b3_2c  sep_all_b3_2c_w4  1
    z_r1_b3_2c  sum_r1_b3_2c  -1
    z_r2_0_0  cost      0.418685121107266
    z_r2_0_0  cover_0_0  1
    z_r2_0_0  cover_0_1  1
    z_r2_0_0  one_0_0   1
    z_r2_0_0  sep_all_0_0_e  1
    z_r2_0_0  sep_all_0_0_n  1
    z_r2_0_0  sep_fixed_old  1
    z_r2_0_0  sum_r2_0_0  -1
    z_r2_1_0  cost      0.418685121107266
    z_r2_1_0  cover_0_0  1
    z_r2_1_0  cover_1_1  1
    z_r2_1_0  one_1_0   1
    z_r2_1_0  sep_all_0_0_e  1
    z_r2_1_0  sep_all_1_0_e  1
    z_r2_1_0  sep_all_1_0_n  1
    z_r2_1_0  sep_fixed_old  1
    z_r2_1_0  sum_r2_1_0  -1
    z_r2_2_0  cost      0.418685121107266
    z_r2_2_0  cover_2_1  1
    z_r2_2_0  one_2_0   1
    z_r2_2_0  sep_all_1_0_e  1
    z_r2_2_0  sep_all_2_0_e  1
    z_r2_2_0  sep_all_2_0_n  1
    z_r2_2_0  sum_r2_2_0  -1
    z_r2_3_0  cost      0.418685121107266
    z_r2_3_0  cover_b3_0h  1
    z_r2_3_0  cover_3_1  1
    z_r2_3_0  cover_b3_1h  1
    z_r2_3_0  one_3_0   1
    z_r2_3_0  sep_all_2_0_e  1
    z_r2_3_0  sep_all_3_0_n  1
    z_r2_3_0  sep_all_b3_0h_w4  1
    z_r2_3_0  sep_all_b3_1h_w5  1
    z_r2_3_0  sum_r2_3_0  -1
    z_r2_b3_0h  cost      0.418685121107266
    z_r2_b3_0h  cover_b3_0h  1
    z_r2_b3_0h  cover_3_1  1
    z_r2_b3_0h  cover_b3_1h  1
    z_r2_b3_0h  one_b3_0h  1
    z_r2_b3_0h  sep_all_b3_0h_w2  1
    z_r2_b3_0h  sep_all_b3_0h_w4  1
    z_r2_b3_0h  sep_all_b3_1h_w5  1
    z_r2_b3_0h  sum_r2_b3_0h  -1
    z_r2_0_1  cost      0.418685121107266
    z_r2_0_1  cover_0_0  1
    z_r2_0_1  cover_0_1  1
    z_r2_0_1  cover_0_2  1
    z_r2_0_1  one_0_1   1
    z_r2_0_1  sep_all_0_0_n  1
    z_r2_0_1  sep_all_0_1_e  1
    z_r2_0_1  sep_all_0_1_n  1
    z_r2_0_1  sep_fixed_old  1
    z_r2_0_1  sum_r2_0_1  -1
    z_r2_1_1  cost      0.418685121107266
    z_r2_1_1  cover_1_0  1
    z_r2_1_1  cover_0_1  1
    z_r2_1_1  cover_1_2  1
    z_r2_1_1  one_1_1   1
    z_r2_1_1  sep_all_1_0_n  1
    z_r2_1_1  sep_all_0_1_e  1
    z_r2_1_1  sep_all_1_1_e  1
    z_r2_1_1  sep_all_1_1_n  1
    z_r2_1_1  sep_fixed_old  1
    z_r2_1_1  sum_r2_1_1  -1
    z_r2_2_1  cost      0.418685121107266
    z_r2_2_1  cover_2_0  1
    z_r2_2_1  cover_2_2  1
    z_r2_2_1  one_2_1   1
    z_r2_2_1  sep_all_2_0_n  1
    z_r2_2_1  sep_all_1_1_e  1
    z_r2_2_1  sep_all_2_1_e  1
    z_r2_2_1  sep_all_2_1_n  1
    z_r2_2_1  sum_r2_2_1  -1
    z_r2_3_1  cost      0.418685121107266
    z_r2_3_1  cover_3_0  1
    z_r2_3_1  cover_b3_0h  1
    z_r2_3_1  cover_b3_1h  1
    z_r2_3_1  cover_3_2  1
    z_r2_3_1  cover_b3_2h  1
    z_r2_3_1  one_3_1   1
    z_r2_3_1  sep_all_3_0_n  1
    z_r2_3_1  sep_all_2_1_e  1
    z_r2_3_1  sep_all_3_1_n  1
    z_r2_3_1  sep_all_b3_0h_w2  1
    z_r2_3_1  sep_all_b3_1h_w4  1
    z_r2_3_1  sep_all_b3_2h_w5  1
    z_r2_3_1  sum_r2_3_1  -1
    z_r2_b3_1h  cost      0.418685121107266
    z_r2_b3_1h  cover_3_0  1
    z_r2_b3_1h  cover_b3_0h  1
    z_r2_b3_1h  cover_b3_1h  1
    z_r2_b3_1h  cover_3_2  1
    z_r2_b3_1h  cover_b3_2h  1
    z_r2_b3_1h  one_b3_1h  1
    z_r2_b3_1h  sep_all_b3_0h_w2  1
    z_r2_b3_1h  sep_all_b3_1h_w2  1
    z_r2_b3_1h  sep_all_b3_1h_w4  1
    z_r2_b3_1h  sep_all_b3_1h_w5  1
    z_r2_b3_1h  sep_all_b3_2h_w5  1
    z_r2_b3_1h  sum_r2_b3_1h  -1
    z_r2_0_2  cost      0.418685121107266
    z_r2_0_2  cover_0_1  1
    z_r2_0_2  cover_0_2  1
    z_r2_0_2  cover_b0_2v  1
    z_r2_0_2  one_0_2   1
    z_r2_0_2  sep_all_0_1_n  1
    z_r2_0_2  sep_all_0_2_e  1
    z_r2_0_2  sep_all_b0_2v_w5  1
    z_r2_0_2  sep_all_b1_2v_w4  1
    z_r2_0_2  sum_r2_0_2  -1
    z_r2_1_2  cost      0.418685121107266
    z_r2_1_2  cover_1_1  1
    z_r2_1_2  cover_0_2  1
    z_r2_1_2  cover_b0_2v  1
    z_r2_1_2  one_1_2   1
    z_r2_1_2  sep_all_1_1_n  1
    z_r2_1_2  sep_all_0_2_e  1
    z_r2_1_2  sep_all_1_2_e  1
    z_r2_1_2  sep_all_b0_2v_w6  1
    z_r2_1_2  sep_all_b1_2v_w5  1
    z_r2_1_2  sep_all_b2_2v_w4  1
    z_r2_1_2  sum_r2_1_2  -1
    z_r2_2_2  cost      0.418685121107266
    z_r2_2_2  cover_2_1  1
    z_r2_2_2  one_2_2   1
    z_r2_2_2  sep_all_2_1_n  1
    z_r2_2_2  sep_all_1_2_e  1
    z_r2_2_2  sep_all_2_2_e  1
    z_r2_2_2  sep_all_b1_2v_w6  1
    z_r2_2_2  sep_all_b2_2v_w5  1
    z_r2_2_2  sep_all_b3_2v_w4  1
    z_r2_2_2  sum_r2_2_2  -1
    z_r2_3_2  cost      0.418685121107266
    z_r2_3_2  cover_3_1  1
    z_r2_3_2  cover_b3_1h  1
    z_r2_3_2  cover_b3_2h  1
    z_r2_3_2  cover_b3_2c  1
    z_r2_3_2  one_3_2   1
    z_r2_3_2  sep_all_3_1_n  1
    z_r2_3_2  sep_all_2_2_e  1
    z_r2_3_2  sep_all_b3_1h_w2  1
    z_r2_3_2  sep_all_b3_2h_w4  1
    z_r2_3_2  sep_all_b2_2v_w6  1
    z_r2_3_2  sep_all_b3_2v_w5  1
    z_r2_3_2  sep_all_b3_2c_w4  1
    z_r2_3_2  sum_r2_3_2  -1
    z_r2_b3_2h  cost      0.418685121107266
    z_r2_b3_2h  cover_3_1  1
    z_r2_b3_2h  cover_b3_1h  1
    z_r2_b3_2h  cover_b3_2h  1
    z_r2_b3_2h  cover_b3_2c  1
    z_r2_b3_2h  one_b3_2h  1
    z_r2_b3_2h  sep_all_b3_1h_w2  1
    z_r2_b3_2h  sep_all_b3_2h_w2  1
    z_r2_b3_2h  sep_all_b3_2h_w3  1
    z_r2_b3_2h  sep_all_b3_2h_w4  1
    z_r2_b3_2h  sep_all_b3_2h_w5  1
    z_r2_b3_2h  sum_r2_b3_2h  -1
    z_r2_b0_2v  cost      0.418685121107266
    z_r2_b0_2v  cover_0_2  1
    z_r2_b0_2v  cover_b0_2v  1
    z_r2_b0_2v  one_b0_2v  1
    z_r2_b0_2v  sep_all_b0_2v_w1  1
    z_r2_b0_2v  sep_all_b0_2v_w5  1
    z_r2_b0_2v  sep_all_b0_2v_w6  1
    z_r2_b0_2v  sep_all_b1_2v_w4  1
    z_r2_b0_2v  sum_r2_b0_2v  -1
    z_r2_b1_2v  cost      0.418685121107266
    z_r2_b1_2v  cover_0_2  1
    z_r2_b1_2v  cover_b0_2v  1
    z_r2_b1_2v  one_b1_2v  1
    z_r2_b1_2v  sep_all_b0_2v_w1  1
    z_r2_b1_2v  sep_all_b1_2v_w1  1
    z_r2_b1_2v  sep_all_b1_2v_w4  1
    z_r2_b1_2v  sep_all_b1_2v_w5  1
    z_r2_b1_2v  sep_all_b1_2v_w6  1
    z_r2_b1_2v  sep_all_b2_2v_w4  1
    z_r2_b1_2v  sum_r2_b1_2v  -1
    z_r2_b2_2v  cost      0.418685121107266
    z_r2_b2_2v  one_b2_2v  1
    z_r2_b2_2v  sep_all_b1_2v_w1  1
    z_r2_b2_2v  sep_all_b2_2v_w1  1
    z_r2_b2_2v  sep_all_b2_2v_w4  1
    z_r2_b2_2v  sep_all_b2_2v_w5  1
    z_r2_b2_2v  sep_all_b2_2v_w6  1
    z_r2_b2_2v  sep_all_b3_2v_w4  1
    z_r2_b2_2v  sum_r2_b2_2v  -1
    z_r2_b3_2v  cost      0.418685121107266
    z_r2_b3_2v  cover_b3_2h  1
    z_r2_b3_2v  cover_b3_2c  1
    z_r2_b3_2v  one_b3_2v  1
    z_r2_b3_2v  sep_all_b3_2h_w3  1
    z_r2_b3_2v  sep_all_b2_2v_w1  1
    z_r2_b3_2v  sep_all_b3_2v_w1  1
    z_r2_b3_2v  sep_all_b3_2v_w4  1
    z_r2_b3_2v  sep_all_b3_2v_w5  1
    z_r2_b3_2v  sep_all_b3_2c_w4  1
    z_r2_b3_2v  sum_r2_b3_2v  -1
    z_r2_b3_2c  cost      0.418685121107266
    z_r2_b3_2c  cover_b3_2h  1
    z_r2_b3_2c  cover_b3_2c  1
    z_r2_b3_2c  one_b3_2c  1
    z_r2_b3_2c  sep_all_b3_2h_w2  1
    z_r2_b3_2c  sep_all_b3_2v_w1  1
    z_r2_b3_2c  sep_all_b3_2c_w4  1
    z_r2_b3_2c  sum_r2_b3_2c  -1
    MARKER    'MARKER'                 'INTEND'
    s_r1_0_0  cost      0
    s_r1_0_0  cover_3_0  -1
    s_r1_0_0  cover_2_1  -1
    s_r1_0_0  sum_r1_0_0  1
    s_r1_0_0  sum_r1_1_0  -1
    s_r1_1_0  cost      0
    s_r1_1_0  cover_b3_0h  -1
    s_r1_1_0  cover_3_1  -1
    s_r1_1_0  cover_b3_1h  -1
    s_r1_1_0  sum_r1_1_0  1
    s_r1_1_0  sum_r1_2_0  -1
    s_r1_2_0  cost      0
    s_r1_2_0  cover_0_0  1
    s_r1_2_0  cover_1_1  1
    s_r1_2_0  sum_r1_2_0  1
    s_r1_2_0  sum_r1_3_0  -1
    s_r1_3_0  cost      0
    s_r1_3_0  cover_1_0  1
    s_r1_3_0  sum_r1_3_0  1
    s_r1_3_0  sum_r1_b3_0h  -1
    s_r1_b3_0h  cost      0
    s_r1_b3_0h  cover_2_0  1
    s_r1_b3_0h  cover_3_0  1
    s_r1_b3_0h  cover_b3_0h  1
    s_r1_b3_0h  cover_2_1  1
    s_r1_b3_0h  cover_3_1  1
    s_r1_b3_0h  cover_b3_1h  1
    s_r1_b3_0h  sum_r1_b3_0h  1
    s_r1_0_1  cost      0
    s_r1_0_1  cover_2_0  -1
    s_r1_0_1  cover_3_1  -1
    s_r1_0_1  cover_2_2  -1
    s_r1_0_1  cover_b2_2v  -1
    s_r1_0_1  sum_r1_0_1  1
    s_r1_0_1  sum_r1_1_1  -1
    s_r1_1_1  cost      0
    s_r1_1_1  cover_3_0  -1
    s_r1_1_1  cover_b3_0h  -1
    s_r1_1_1  cover_b3_1h  -1
    s_r1_1_1  cover_3_2  -1
    s_r1_1_1  cover_b3_2h  -1
    s_r1_1_1  cover_b3_2v  -1
    s_r1_1_1  cover_b3_2c  -1
    s_r1_1_1  sum_r1_1_1  1
    s_r1_1_1  sum_r1_2_1  -1
    s_r1_2_1  cost      0
    s_r1_2_1  cover_1_0  1
    s_r1_2_1  cover_0_1  1
    s_r1_2_1  cover_1_2  1
    s_r1_2_1  cover_b1_2v  1
    s_r1_2_1  sum_r1_2_1  1
    s_r1_2_1  sum_r1_3_1  -1
    s_r1_3_1  cost      0
    s_r1_3_1  cover_1_1  1
    s_r1_3_1  sum_r1_3_1  1
    s_r1_3_1  sum_r1_b3_1h  -1
    s_r1_b3_1h  cost      0
    s_r1_b3_1h  cover_2_0  1
    s_r1_b3_1h  cover_3_0  1
    s_r1_b3_1h  cover_b3_0h  1
    s_r1_b3_1h  cover_2_1  1
    s_r1_b3_1h  cover_3_1  1
    s_r1_b3_1h  cover_b3_1h  1
    s_r1_b3_1h  cover_2_2  1
    s_r1_b3_1h  cover_3_2  1
    s_r1_b3_1h  cover_b3_2h  1
    s_r1_b3_1h  cover_b2_2v  1
    s_r1_b3_1h  cover_b3_2v  1
    s_r1_b3_1h  cover_b3_2c  1
    s_r1_b3_1h  sum_r1_b3_1h  1
    s_r1_0_2  cost      0
    s_r1_0_2  cover_2_1  -1
    s_r1_0_2  cover_3_2  -1
    s_r1_0_2  cover_b3_2v  -1
    s_r1_0_2  sum_r1_0_2  1
    s_r1_0_2  sum_r1_1_2  -1
    s_r1_1_2  cost      0
    s_r1_1_2  cover_3_1  -1
    s_r1_1_2  cover_b3_1h  -1
    s_r1_1_2  cover_b3_2h  -1
    s_r1_1_2  cover_b3_2c  -1
    s_r1_1_2  sum_r1_1_2  1
    s_r1_1_2  sum_r1_2_2  -1
    s_r1_2_2  cost      0
    s_r1_2_2  cover_1_1  1
    s_r1_2_2  cover_0_2  1
    s_r1_2_2  cover_b0_2v  1
    s_r1_2_2  sum_r1_2_2  1
    s_r1_2_2  sum_r1_3_2  -1
    s_r1_3_2  cost      0
    s_r1_3_2  cover_1_2  1
    s_r1_3_2  cover_b1_2v  1
    s_r1_3_2  sum_r1_3_2  1
    s_r1_3_2  sum_r1_b3_2h  -1
    s_r1_b3_2h  cost      0
    s_r1_b3_2h  cover_2_1  1
    s_r1_b3_2h  cover_3_1  1
    s_r1_b3_2h  cover_b3_1h  1
    s_r1_b3_2h  cover_2_2  1
    s_r1_b3_2h  cover_3_2  1
    s_r1_b3_2h  cover_b3_2h  1
    s_r1_b3_2h  cover_b2_2v  1
    s_r1_b3_2h  cover_b3_2v  1
    s_r1_b3_2h  cover_b3_2c  1
    s_r1_b3_2h  sum_r1_b3_2h  1
    s_r1_b0_2v  cost      0
    s_r1_b0_2v  cover_2_1  -1
    s_r1_b0_2v  cover_3_2  -1
    s_r1_b0_2v  cover_b3_2v  -1
    s_r1_b0_2v  sum_r1_b0_2v  1
    s_r1_b0_2v  sum_r1_b1_2v  -1
    s_r1_b1_2v  cost      0
    s_r1_b1_2v  cover_3_1  -1
    s_r1_b1_2v  cover_b3_1h  -1
    s_r1_b1_2v  cover_b3_2h  -1
    s_r1_b1_2v  cover_b3_2c  -1
    s_r1_b1_2v  sum_r1_b1_2v  1
    s_r1_b1_2v  sum_r1_b2_2v  -1
    s_r1_b2_2v  cost      0
    s_r1_b2_2v  cover_1_1  1
    s_r1_b2_2v  cover_0_2  1
    s_r1_b2_2v  cover_b0_2v  1
    s_r1_b2_2v  sum_r1_b2_2v  1
    s_r1_b2_2v  sum_r1_b3_2v  -1
    s_r1_b3_2v  cost      0
    s_r1_b3_2v  cover_1_2  1
    s_r1_b3_2v  cover_b1_2v  1
    s_r1_b3_2v  sum_r1_b3_2v  1
    s_r1_b3_2v  sum_r1_b3_2c  -1
    s_r1_b3_2c  cost      0
    s_r1_b3_2c  cover_2_1  1
    s_r1_b3_2c  cover_3_1  1
    s_r1_b3_2c  cover_b3_1h  1
    s_r1_b3_2c  cover_2_2  1
    s_r1_b3_2c  cover_3_2  1
    s_r1_b3_2c  cover_b3_2h  1
    s_r1_b3_2c  cover_b2_2v  1
    s_r1_b3_2c  cover_b3_2v  1
    s_r1_b3_2c  cover_b3_2c  1
    s_r1_b3_2c  sum_r1_b3_2c  1
    s_r2_0_0  cost      0
    s_r2_0_0  cover_2_0  -1
    s_r2_0_0  sum_r2_0_0  1
    s_r2_0_0  sum_r2_1_0  -1
    s_r2_1_0  cost      0
    s_r2_1_0  cover_3_0  -1
    s_r2_1_0  sum_r2_1_0  1
    s_r2_1_0  sum_r2_2_0  -1
    s_r2_2_0  cost      0
    s_r2_2_0  cover_1_0  1
    s_r2_2_0  sum_r2_2_0  1
    s_r2_2_0  sum_r2_3_0  -1
    s_r2_3_0  cost      0
    s_r2_3_0  cover_2_0  1
    s_r2_3_0  sum_r2_3_0  1
    s_r2_3_0  sum_r2_b3_0h  -1
    s_r2_b3_0h  cost      0
    s_r2_b3_0h  cover_3_0  1
    s_r2_b3_0h  sum_r2_b3_0h  1
    s_r2_0_1  cost      0
    s_r2_0_1  cover_2_1  -1
    s_r2_0_1  sum_r2_0_1  1
    s_r2_0_1  sum_r2_1_1  -1
    s_r2_1_1  cost      0
    s_r2_1_1  cover_3_1  -1
    s_r2_1_1  sum_r2_1_1  1
    s_r2_1_1  sum_r2_2_1  -1
    s_r2_2_1  cost      0
    s_r2_2_1  cover_1_1  1
    s_r2_2_1  sum_r2_2_1  1
    s_r2_2_1  sum_r2_3_1  -1
    s_r2_3_1  cost      0
    s_r2_3_1  cover_2_1  1
    s_r2_3_1  sum_r2_3_1  1
    s_r2_3_1  sum_r2_b3_1h  -1
    s_r2_b3_1h  cost      0
    s_r2_b3_1h  cover_3_1  1
    s_r2_b3_1h  sum_r2_b3_1h  1
    s_r2_0_2  cost      0
    s_r2_0_2  cover_2_2  -1
    s_r2_0_2  cover_b2_2v  -1
    s_r2_0_2  sum_r2_0_2  1
    s_r2_0_2  sum_r2_1_2  -1
    s_r2_1_2  cost      0
    s_r2_1_2  cover_3_2  -1
    s_r2_1_2  cover_b3_2v  -1
    s_r2_1_2  sum_r2_1_2  1
    s_r2_1_2  sum_r2_2_2  -1
    s_r2_2_2  cost      0
    s_r2_2_2  cover_1_2  1
    s_r2_2_2  cover_b1_2v  1
    s_r2_2_2  sum_r2_2_2  1
    s_r2_2_2  sum_r2_3_2  -1
    s_r2_3_2  cost      0
    s_r2_3_2  cover_2_2  1
    s_r2_3_2  cover_b2_2v  1
    s_r2_3_2  sum_r2_3_2  1
    s_r2_3_2  sum_r2_b3_2h  -1
    s_r2_b3_2h  cost      0
    s_r2_b3_2h  cover_3_2  1
    s_r2_b3_2h  cover_b3_2v  1
    s_r2_b3_2h  sum_r2_b3_2h  1
    s_r2_b0_2v  cost      0
    s_r2_b0_2v  cover_2_2  -1
    s_r2_b0_2v  cover_b2_2v  -1
    s_r2_b0_2v  sum_r2_b0_2v  1
    s_r2_b0_2v  sum_r2_b1_2v  -1
    s_r2_b1_2v  cost      0
    s_r2_b1_2v  cover_3_2  -1
    s_r2_b1_2v  cover_b3_2v  -1
    s_r2_b1_2v  sum_r2_b1_2v  1
    s_r2_b1_2v  sum_r2_b2_2v  -1
    s_r2_b2_2v  cost      0
    s_r2_b2_2v  cover_1_2  1
    s_r2_b2_2v  cover_b1_2v  1
    s_r2_b2_2v  sum_r2_b2_2v  1
    s_r2_b2_2v  sum_r2_b3_2v  -1
    s_r2_b3_2v  cost      0
    s_r2_b3_2v  cover_2_2  1
    s_r2_b3_2v  cover_b2_2v  1
    s_r2_b3_2v  sum_r2_b3_2v  1
    s_r2_b3_2v  sum_r2_b3_2c  -1
    s_r2_b3_2c  cost      0
    s_r2_b3_2c  cover_3_2  1
    s_r2_b3_2c  cover_b3_2v  1
    s_r2_b3_2c  sum_r2_b3_2c  1
RHS
    RHS       cover_0_0  1
    RHS       cover_1_0  1
    RHS       cover_2_0  2
    RHS       cover_3_0  2
    RHS       cover_b3_0h  2
    RHS       cover_0_1  1
    RHS       cover_1_1  1
    RHS       cover_2_1  2
    RHS       cover_3_1  2
    RHS       cover_b3_1h  2
    RHS       cover_0_2  2
    RHS       cover_1_2  2
    RHS       cover_2_2  2
    RHS       cover_3_2  2
    RHS       cover_b3_2h  2
    RHS       cover_b0_2v  2
    RHS       cover_b1_2v  2
    RHS       cover_b2_2v  2
    RHS       cover_b3_2v  2
    RHS       cover_b3_2c  2
    RHS       one_0_0   1
    RHS       one_1_0   1
    RHS       one_2_0   1
    RHS       one_3_0   1
    RHS       one_b3_0h  1
    RHS       one_0_1   1
    RHS       one_1_1   1
    RHS       one_2_1   1
    RHS       one_3_1   1
    RHS       one_b3_1h  1
    RHS       one_0_2   1
    RHS       one_1_2   1
    RHS       one_2_2   1
    RHS       one_3_2   1
    RHS       one_b3_2h  1
    RHS       one_b0_2v  1
    RHS       one_b1_2v  1
    RHS       one_b2_2v  1
    RHS       one_b3_2v  1
    RHS       one_b3_2c  1
    RHS       sep_all_0_0_e  1
    RHS       sep_all_1_0_e  1
    RHS       sep_all_2_0_e  1
    RHS       sep_all_0_0_n  1
    RHS       sep_all_1_0_n  1
    RHS       sep_all_2_0_n  1
    RHS       sep_all_3_0_n  1
    RHS       sep_all_0_1_e  1
    RHS       sep_all_1_1_e  1
    RHS       sep_all_2_1_e  1
    RHS       sep_all_0_1_n  1
    RHS       sep_all_1_1_n  1
    RHS       sep_all_2_1_n  1
    RHS       sep_all_3_1_n  1
    RHS       sep_all_0_2_e  1
    RHS       sep_all_1_2_e  1
    RHS       sep_all_2_2_e  1
    RHS       sep_all_b3_0h_w2  1
    RHS       sep_all_b3_0h_w4  1
    RHS       sep_all_b3_1h_w2  1
    RHS       sep_all_b3_1h_w4  1
    RHS       sep_all_b3_1h_w5  1
    RHS       sep_all_b3_2h_w2  1
    RHS       sep_all_b3_2h_w3  1
    RHS       sep_all_b3_2h_w4  1
    RHS       sep_all_b3_2h_w5  1
    RHS       sep_all_b0_2v_w1  1
    RHS       sep_all_b0_2v_w5  1
    RHS       sep_all_b0_2v_w6  1
    RHS       sep_all_b1_2v_w1  1
    RHS       sep_all_b1_2v_w4  1
    RHS       sep_all_b1_2v_w5  1
    RHS       sep_all_b1_2v_w6  1
    RHS       sep_all_b2_2v_w1  1
    RHS       sep_all_b2_2v_w4  1
    RHS       sep_all_b2_2v_w5  1
    RHS       sep_all_b2_2v_w6  1
    RHS       sep_all_b3_2v_w1  1
    RHS       sep_all_b3_2v_w4  1
    RHS       sep_all_b3_2v_w5  1
    RHS       sep_all_b3_2c_w4  1
    RHS       sep_fixed_old  0
BOUNDS
 UP BND       z_r1_0_0  1
 UP BND       z_r1_1_0  1
 UP BND       z_r1_2_0  1
 UP BND       z_r1_3_0  1
 UP BND       z_r1_b3_0h  1
 UP BND       z_r1_0_1  1
 UP BND       z_r1_1_1  1
 UP BND       z_r1_2_1  1
 UP BND       z_r1_3_1  1
 UP BND       z_r1_b3_1h  1
 UP BND       z_r1_0_2  1
 UP BND       z_r1_1_2  1
 UP BND       z_r1_2_2  1
 UP BND       z_r1_3_2  1
 UP BND       z_r1_b3_2h  1
 UP BND       z_r1_b0_2v  1
 UP BND       z_r1_b1_2v  1
 UP BND       z_r1_b2_2v  1
 UP BND       z_r1_b3_2v  1
 UP BND       z_r1_b3_2c  1
 UP BND       z_r2_0_0  1
 UP BND       z_r2_1_0  1
 UP BND       z_r2_2_0  1
 UP BND       z_r2_3_0  1
 UP BND       z_r2_b3_0h  1
 UP BND       z_r2_0_1  1
 UP BND       z_r2_1_1  1
 UP BND       z_r2_2_1  1
 UP BND       z_r2_3_1  1
 UP BND       z_r2_b3_1h  1
 UP BND       z_r2_0_2  1
 UP BND       z_r2_1_2  1
 UP BND       z_r2_2_2  1
 UP BND       z_r2_3_2  1
 UP BND       z_r2_b3_2h  1
 UP BND       z_r2_b0_2v  1
 UP BND       z_r2_b1_2v  1
 UP BND       z_r2_b2_2v  1
 UP BND       z_r2_b3_2v  1
 UP BND       z_r2_b3_2c  1
ENDATA
