* kcover model-format 1
* purpose: layout
* spec-sha256: bc80cd76d6085dc978e89c63cc826836bead7194bba8db1a7e05d0699320249e
*
* Choose circles of least total cost so that nodes with the share of the weight lie in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
*
* z_<circle>_<node>    1 if a circle of this kind is centred on the node
* s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
* u_<node>             1 if the node is left out; its weight is the area that is nearest to it
* cover_<node>         enough circles hold the node, or it is left out
* share                no more than this weight is left out
* <circle>             r1: radius 0.45, cost 1
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "region": {"disc":{"radius":0.5,"at":[0,0]}},
* |  "circles": [
* |   {"name":"r1","radius":0.45,"cost":1}
* |  ],
* |  "k": 1,
* |  "share": 0.8,
* |  "grid": {"step":0.25,"kind":"square","origin":[0,0]},
* |  "cover": "nodes",
* |  "centres": "distinct",
* |  "outside": true,
* |  "formulation": "compact"
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_0_m2
 G  cover_bm2_m2c
 G  cover_bm1_m2v
 G  cover_bm1_m2c
 G  cover_b0_m2c
 G  cover_b1_m2v
 G  cover_b1_m2c
 G  cover_bm2_m1h
 G  cover_m1_m1
 G  cover_0_m1
 G  cover_1_m1
 G  cover_b1_m1h
 G  cover_bm2_m1c
 G  cover_b1_m1c
 G  cover_m2_0
 G  cover_m1_0
 G  cover_0_0
 G  cover_1_0
 G  cover_2_0
 G  cover_bm2_0c
 G  cover_b1_0c
 G  cover_bm2_1h
 G  cover_m1_1
 G  cover_0_1
 G  cover_1_1
 G  cover_b1_1h
 G  cover_bm2_1c
 G  cover_bm1_1v
 G  cover_bm1_1c
 G  cover_b0_1c
 G  cover_b1_1v
 G  cover_b1_1c
 G  cover_0_2
 L  share
 E  sum_r1_m2_m5
 E  sum_r1_m1_m5
 E  sum_r1_0_m5
 E  sum_r1_1_m5
 E  sum_r1_2_m5
 E  sum_r1_m3_m4
 E  sum_r1_m2_m4
 E  sum_r1_m1_m4
 E  sum_r1_0_m4
 E  sum_r1_1_m4
 E  sum_r1_2_m4
 E  sum_r1_3_m4
 E  sum_r1_m4_m3
 E  sum_r1_m3_m3
 E  sum_r1_m2_m3
 E  sum_r1_m1_m3
 E  sum_r1_0_m3
 E  sum_r1_1_m3
 E  sum_r1_2_m3
 E  sum_r1_3_m3
 E  sum_r1_4_m3
 E  sum_r1_m5_m2
 E  sum_r1_m4_m2
 E  sum_r1_m3_m2
 E  sum_r1_m2_m2
 E  sum_r1_m1_m2
 E  sum_r1_0_m2
 E  sum_r1_1_m2
 E  sum_r1_2_m2
 E  sum_r1_3_m2
 E  sum_r1_4_m2
 E  sum_r1_5_m2
 E  sum_r1_bm2_m2c
 E  sum_r1_bm1_m2v
 E  sum_r1_bm1_m2c
 E  sum_r1_b0_m2c
 E  sum_r1_b1_m2v
 E  sum_r1_b1_m2c
 E  sum_r1_m5_m1
 E  sum_r1_m4_m1
 E  sum_r1_m3_m1
 E  sum_r1_m2_m1
 E  sum_r1_bm2_m1h
 E  sum_r1_m1_m1
 E  sum_r1_0_m1
 E  sum_r1_1_m1
 E  sum_r1_b1_m1h
 E  sum_r1_2_m1
 E  sum_r1_3_m1
 E  sum_r1_4_m1
 E  sum_r1_5_m1
 E  sum_r1_bm2_m1c
 E  sum_r1_b1_m1c
 E  sum_r1_m5_0
 E  sum_r1_m4_0
 E  sum_r1_m3_0
 E  sum_r1_m2_0
 E  sum_r1_m1_0
 E  sum_r1_0_0
 E  sum_r1_1_0
 E  sum_r1_2_0
 E  sum_r1_3_0
 E  sum_r1_4_0
 E  sum_r1_5_0
 E  sum_r1_bm2_0c
 E  sum_r1_b1_0c
 E  sum_r1_m5_1
 E  sum_r1_m4_1
 E  sum_r1_m3_1
 E  sum_r1_m2_1
 E  sum_r1_bm2_1h
 E  sum_r1_m1_1
 E  sum_r1_0_1
 E  sum_r1_1_1
 E  sum_r1_b1_1h
 E  sum_r1_2_1
 E  sum_r1_3_1
 E  sum_r1_4_1
 E  sum_r1_5_1
 E  sum_r1_bm2_1c
 E  sum_r1_bm1_1v
 E  sum_r1_bm1_1c
 E  sum_r1_b0_1c
 E  sum_r1_b1_1v
 E  sum_r1_b1_1c
 E  sum_r1_m5_2
 E  sum_r1_m4_2
 E  sum_r1_m3_2
 E  sum_r1_m2_2
 E  sum_r1_m1_2
 E  sum_r1_0_2
 E  sum_r1_1_2
 E  sum_r1_2_2
 E  sum_r1_3_2
 E  sum_r1_4_2
 E  sum_r1_5_2
 E  sum_r1_m4_3
 E  sum_r1_m3_3
 E  sum_r1_m2_3
 E  sum_r1_m1_3
 E  sum_r1_0_3
 E  sum_r1_1_3
 E  sum_r1_2_3
 E  sum_r1_3_3
 E  sum_r1_4_3
 E  sum_r1_m3_4
 E  sum_r1_m2_4
 E  sum_r1_m1_4
 E  sum_r1_0_4
 E  sum_r1_1_4
 E  sum_r1_2_4
 E  sum_r1_3_4
 E  sum_r1_m2_5
 E  sum_r1_m1_5
 E  sum_r1_0_5
 E  sum_r1_1_5
 E  sum_r1_2_5
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_r1_m2_m5  cost      1
    z_r1_m2_m5  sum_r1_m2_m5  -1
    z_r1_m1_m5  cost      1
    z_r1_m1_m5  sum_r1_m1_m5  -1
    z_r1_0_m5  cost      1
    z_r1_0_m5  sum_r1_0_m5  -1
    z_r1_1_m5  cost      1
    z_r1_1_m5  sum_r1_1_m5  -1
    z_r1_2_m5  cost      1
    z_r1_2_m5  sum_r1_2_m5  -1
    z_r1_m3_m4  cost      1
    z_r1_m3_m4  sum_r1_m3_m4  -1
    z_r1_m2_m4  cost      1
    z_r1_m2_m4  sum_r1_m2_m4  -1
    z_r1_m1_m4  cost      1
    z_r1_m1_m4  sum_r1_m1_m4  -1
    z_r1_0_m4  cost      1
    z_r1_0_m4  sum_r1_0_m4  -1
    z_r1_1_m4  cost      1
    z_r1_1_m4  sum_r1_1_m4  -1
    z_r1_2_m4  cost      1
    z_r1_2_m4  sum_r1_2_m4  -1
    z_r1_3_m4  cost      1
    z_r1_3_m4  sum_r1_3_m4  -1
    z_r1_m4_m3  cost      1
    z_r1_m4_m3  sum_r1_m4_m3  -1
    z_r1_m3_m3  cost      1
    z_r1_m3_m3  sum_r1_m3_m3  -1
    z_r1_m2_m3  cost      1
    z_r1_m2_m3  cover_bm2_m2c  1
    z_r1_m2_m3  sum_r1_m2_m3  -1
    z_r1_m1_m3  cost      1
    z_r1_m1_m3  cover_bm2_m2c  1
    z_r1_m1_m3  cover_bm1_m2c  1
    z_r1_m1_m3  sum_r1_m1_m3  -1
    z_r1_0_m3  cost      1
    z_r1_0_m3  cover_bm1_m2c  1
    z_r1_0_m3  cover_b0_m2c  1
    z_r1_0_m3  sum_r1_0_m3  -1
    z_r1_1_m3  cost      1
    z_r1_1_m3  cover_b0_m2c  1
    z_r1_1_m3  cover_b1_m2c  1
    z_r1_1_m3  sum_r1_1_m3  -1
    z_r1_2_m3  cost      1
    z_r1_2_m3  cover_b1_m2c  1
    z_r1_2_m3  sum_r1_2_m3  -1
    z_r1_3_m3  cost      1
    z_r1_3_m3  sum_r1_3_m3  -1
    z_r1_4_m3  cost      1
    z_r1_4_m3  sum_r1_4_m3  -1
    z_r1_m5_m2  cost      1
    z_r1_m5_m2  sum_r1_m5_m2  -1
    z_r1_m4_m2  cost      1
    z_r1_m4_m2  sum_r1_m4_m2  -1
    z_r1_m3_m2  cost      1
    z_r1_m3_m2  sum_r1_m3_m2  -1
    z_r1_m2_m2  cost      1
    z_r1_m2_m2  cover_bm2_m1c  1
    z_r1_m2_m2  sum_r1_m2_m2  -1
    z_r1_m1_m2  cost      1
    z_r1_m1_m2  cover_bm2_m1c  1
    z_r1_m1_m2  sum_r1_m1_m2  -1
    z_r1_0_m2  cost      1
    z_r1_0_m2  sum_r1_0_m2  -1
    z_r1_1_m2  cost      1
    z_r1_1_m2  cover_b1_m1c  1
    z_r1_1_m2  sum_r1_1_m2  -1
    z_r1_2_m2  cost      1
    z_r1_2_m2  cover_b1_m1c  1
    z_r1_2_m2  sum_r1_2_m2  -1
    z_r1_3_m2  cost      1
    z_r1_3_m2  sum_r1_3_m2  -1
    z_r1_4_m2  cost      1
    z_r1_4_m2  sum_r1_4_m2  -1
    z_r1_5_m2  cost      1
    z_r1_5_m2  sum_r1_5_m2  -1
    z_r1_bm2_m2c  cost      1
    z_r1_bm2_m2c  cover_bm2_m1c  1
    z_r1_bm2_m2c  cover_m2_0  1
    z_r1_bm2_m2c  cover_m1_0  1
    z_r1_bm2_m2c  sum_r1_bm2_m2c  -1
    z_r1_bm1_m2v  cost      1
    z_r1_bm1_m2v  cover_bm2_m1c  1
    z_r1_bm1_m2v  cover_m1_0  1
    z_r1_bm1_m2v  sum_r1_bm1_m2v  -1
    z_r1_bm1_m2c  cost      1
    z_r1_bm1_m2c  sum_r1_bm1_m2c  -1
    z_r1_b0_m2c  cost      1
    z_r1_b0_m2c  sum_r1_b0_m2c  -1
    z_r1_b1_m2v  cost      1
    z_r1_b1_m2v  cover_b1_m1c  1
    z_r1_b1_m2v  cover_1_0  1
    z_r1_b1_m2v  sum_r1_b1_m2v  -1
    z_r1_b1_m2c  cost      1
    z_r1_b1_m2c  cover_b1_m1c  1
    z_r1_b1_m2c  cover_1_0  1
    z_r1_b1_m2c  cover_2_0  1
    z_r1_b1_m2c  sum_r1_b1_m2c  -1
    z_r1_m5_m1  cost      1
    z_r1_m5_m1  sum_r1_m5_m1  -1
    z_r1_m4_m1  cost      1
    z_r1_m4_m1  sum_r1_m4_m1  -1
    z_r1_m3_m1  cost      1
    z_r1_m3_m1  sum_r1_m3_m1  -1
    z_r1_m2_m1  cost      1
    z_r1_m2_m1  sum_r1_m2_m1  -1
    z_r1_bm2_m1h  cost      1
    z_r1_bm2_m1h  sum_r1_bm2_m1h  -1
    z_r1_m1_m1  cost      1
    z_r1_m1_m1  sum_r1_m1_m1  -1
    z_r1_0_m1  cost      1
    z_r1_0_m1  sum_r1_0_m1  -1
    z_r1_1_m1  cost      1
    z_r1_1_m1  sum_r1_1_m1  -1
    z_r1_b1_m1h  cost      1
    z_r1_b1_m1h  sum_r1_b1_m1h  -1
    z_r1_2_m1  cost      1
    z_r1_2_m1  sum_r1_2_m1  -1
    z_r1_3_m1  cost      1
    z_r1_3_m1  sum_r1_3_m1  -1
    z_r1_4_m1  cost      1
    z_r1_4_m1  sum_r1_4_m1  -1
    z_r1_5_m1  cost      1
    z_r1_5_m1  sum_r1_5_m1  -1
    z_r1_bm2_m1c  cost      1
    z_r1_bm2_m1c  cover_bm2_m2c  1
    z_r1_bm2_m1c  cover_bm1_m2v  1
    z_r1_bm2_m1c  cover_bm2_m1h  1
    z_r1_bm2_m1c  cover_m1_m1  1
    z_r1_bm2_m1c  cover_bm2_m1c  1
    z_r1_bm2_m1c  cover_m2_0  1
    z_r1_bm2_m1c  cover_m1_0  1
    z_r1_bm2_m1c  cover_bm2_0c  1
    z_r1_bm2_m1c  cover_bm2_1h  1
    z_r1_bm2_m1c  cover_m1_1  1
    z_r1_bm2_m1c  sum_r1_bm2_m1c  -1
    z_r1_b1_m1c  cost      1
    z_r1_b1_m1c  cover_b1_m2v  1
    z_r1_b1_m1c  cover_b1_m2c  1
    z_r1_b1_m1c  cover_1_m1  1
    z_r1_b1_m1c  cover_b1_m1h  1
    z_r1_b1_m1c  cover_b1_m1c  1
    z_r1_b1_m1c  cover_1_0  1
    z_r1_b1_m1c  cover_2_0  1
    z_r1_b1_m1c  cover_b1_0c  1
    z_r1_b1_m1c  cover_1_1  1
    z_r1_b1_m1c  cover_b1_1h  1
    z_r1_b1_m1c  sum_r1_b1_m1c  -1
    z_r1_m5_0  cost      1
    z_r1_m5_0  sum_r1_m5_0  -1
    z_r1_m4_0  cost      1
    z_r1_m4_0  sum_r1_m4_0  -1
    z_r1_m3_0  cost      1
    z_r1_m3_0  sum_r1_m3_0  -1
    z_r1_m2_0  cost      1
    z_r1_m2_0  cover_bm2_m2c  1
    z_r1_m2_0  cover_bm2_1c  1
    z_r1_m2_0  sum_r1_m2_0  -1
    z_r1_m1_0  cost      1
    z_r1_m1_0  cover_bm2_m2c  1
    z_r1_m1_0  cover_bm1_m2v  1
    z_r1_m1_0  cover_bm2_1c  1
    z_r1_m1_0  cover_bm1_1v  1
    z_r1_m1_0  sum_r1_m1_0  -1
    z_r1_0_0  cost      1
    z_r1_0_0  sum_r1_0_0  -1
    z_r1_1_0  cost      1
    z_r1_1_0  cover_b1_m2v  1
    z_r1_1_0  cover_b1_m2c  1
    z_r1_1_0  cover_b1_1v  1
    z_r1_1_0  cover_b1_1c  1
    z_r1_1_0  sum_r1_1_0  -1
    z_r1_2_0  cost      1
    z_r1_2_0  cover_b1_m2c  1
    z_r1_2_0  cover_b1_1c  1
    z_r1_2_0  sum_r1_2_0  -1
    z_r1_3_0  cost      1
    z_r1_3_0  sum_r1_3_0  -1
    z_r1_4_0  cost      1
    z_r1_4_0  sum_r1_4_0  -1
    z_r1_5_0  cost      1
    z_r1_5_0  sum_r1_5_0  -1
    z_r1_bm2_0c  cost      1
    z_r1_bm2_0c  cover_bm2_m1h  1
    z_r1_bm2_0c  cover_m1_m1  1
    z_r1_bm2_0c  cover_bm2_m1c  1
    z_r1_bm2_0c  cover_m2_0  1
    z_r1_bm2_0c  cover_m1_0  1
    z_r1_bm2_0c  cover_bm2_0c  1
    z_r1_bm2_0c  cover_bm2_1h  1
    z_r1_bm2_0c  cover_m1_1  1
    z_r1_bm2_0c  cover_bm2_1c  1
    z_r1_bm2_0c  cover_bm1_1v  1
    z_r1_bm2_0c  sum_r1_bm2_0c  -1
    z_r1_b1_0c  cost      1
    z_r1_b1_0c  cover_1_m1  1
    z_r1_b1_0c  cover_b1_m1h  1
    z_r1_b1_0c  cover_b1_m1c  1
    z_r1_b1_0c  cover_1_0  1
    z_r1_b1_0c  cover_2_0  1
    z_r1_b1_0c  cover_b1_0c  1
    z_r1_b1_0c  cover_1_1  1
    z_r1_b1_0c  cover_b1_1h  1
    z_r1_b1_0c  cover_b1_1v  1
    z_r1_b1_0c  cover_b1_1c  1
    z_r1_b1_0c  sum_r1_b1_0c  -1
    z_r1_m5_1  cost      1
    z_r1_m5_1  sum_r1_m5_1  -1
    z_r1_m4_1  cost      1
    z_r1_m4_1  sum_r1_m4_1  -1
    z_r1_m3_1  cost      1
    z_r1_m3_1  sum_r1_m3_1  -1
    z_r1_m2_1  cost      1
    z_r1_m2_1  sum_r1_m2_1  -1
    z_r1_bm2_1h  cost      1
    z_r1_bm2_1h  sum_r1_bm2_1h  -1
    z_r1_m1_1  cost      1
    z_r1_m1_1  sum_r1_m1_1  -1
    z_r1_0_1  cost      1
    z_r1_0_1  sum_r1_0_1  -1
    z_r1_1_1  cost      1
    z_r1_1_1  sum_r1_1_1  -1
    z_r1_b1_1h  cost      1
    z_r1_b1_1h  sum_r1_b1_1h  -1
    z_r1_2_1  cost      1
    z_r1_2_1  sum_r1_2_1  -1
    z_r1_3_1  cost      1
    z_r1_3_1  sum_r1_3_1  -1
    z_r1_4_1  cost      1
    z_r1_4_1  sum_r1_4_1  -1
    z_r1_5_1  cost      1
    z_r1_5_1  sum_r1_5_1  -1
    z_r1_bm2_1c  cost      1
    z_r1_bm2_1c  cover_m2_0  1
    z_r1_bm2_1c  cover_m1_0  1
    z_r1_bm2_1c  cover_bm2_0c  1
    z_r1_bm2_1c  sum_r1_bm2_1c  -1
    z_r1_bm1_1v  cost      1
    z_r1_bm1_1v  cover_m1_0  1
    z_r1_bm1_1v  cover_bm2_0c  1
    z_r1_bm1_1v  sum_r1_bm1_1v  -1
    z_r1_bm1_1c  cost      1
    z_r1_bm1_1c  sum_r1_bm1_1c  -1
    z_r1_b0_1c  cost      1
    z_r1_b0_1c  sum_r1_b0_1c  -1
    z_r1_b1_1v  cost      1
    z_r1_b1_1v  cover_1_0  1
    z_r1_b1_1v  cover_b1_0c  1
    z_r1_b1_1v  sum_r1_b1_1v  -1
    z_r1_b1_1c  cost      1
    z_r1_b1_1c  cover_1_0  1
    z_r1_b1_1c  cover_2_0  1
    z_r1_b1_1c  cover_b1_0c  1
    z_r1_b1_1c  sum_r1_b1_1c  -1
    z_r1_m5_2  cost      1
    z_r1_m5_2  sum_r1_m5_2  -1
    z_r1_m4_2  cost      1
    z_r1_m4_2  sum_r1_m4_2  -1
    z_r1_m3_2  cost      1
    z_r1_m3_2  sum_r1_m3_2  -1
    z_r1_m2_2  cost      1
    z_r1_m2_2  cover_bm2_0c  1
    z_r1_m2_2  sum_r1_m2_2  -1
    z_r1_m1_2  cost      1
    z_r1_m1_2  cover_bm2_0c  1
    z_r1_m1_2  sum_r1_m1_2  -1
    z_r1_0_2  cost      1
    z_r1_0_2  sum_r1_0_2  -1
    z_r1_1_2  cost      1
    z_r1_1_2  cover_b1_0c  1
    z_r1_1_2  sum_r1_1_2  -1
    z_r1_2_2  cost      1
    z_r1_2_2  cover_b1_0c  1
    z_r1_2_2  sum_r1_2_2  -1
    z_r1_3_2  cost      1
    z_r1_3_2  sum_r1_3_2  -1
    z_r1_4_2  cost      1
    z_r1_4_2  sum_r1_4_2  -1
    z_r1_5_2  cost      1
    z_r1_5_2  sum_r1_5_2  -1
    z_r1_m4_3  cost      1
    z_r1_m4_3  sum_r1_m4_3  -1
    z_r1_m3_3  cost      1
    z_r1_m3_3  sum_r1_m3_3  -1
    z_r1_m2_3  cost      1
    z_r1_m2_3  cover_bm2_1c  1
    z_r1_m2_3  sum_r1_m2_3  -1
    z_r1_m1_3  cost      1
    z_r1_m1_3  cover_bm2_1c  1
    z_r1_m1_3  cover_bm1_1c  1
    z_r1_m1_3  sum_r1_m1_3  -1
    z_r1_0_3  cost      1
    z_r1_0_3  cover_bm1_1c  1
    z_r1_0_3  cover_b0_1c  1
    z_r1_0_3  sum_r1_0_3  -1
    z_r1_1_3  cost      1
    z_r1_1_3  cover_b0_1c  1
    z_r1_1_3  cover_b1_1c  1
    z_r1_1_3  sum_r1_1_3  -1
    z_r1_2_3  cost      1
    z_r1_2_3  cover_b1_1c  1
    z_r1_2_3  sum_r1_2_3  -1
    z_r1_3_3  cost      1
    z_r1_3_3  sum_r1_3_3  -1
    z_r1_4_3  cost      1
    z_r1_4_3  sum_r1_4_3  -1
    z_r1_m3_4  cost      1
    z_r1_m3_4  sum_r1_m3_4  -1
    z_r1_m2_4  cost      1
    z_r1_m2_4  sum_r1_m2_4  -1
    z_r1_m1_4  cost      1
    z_r1_m1_4  sum_r1_m1_4  -1
    z_r1_0_4  cost      1
    z_r1_0_4  sum_r1_0_4  -1
    z_r1_1_4  cost      1
    z_r1_1_4  sum_r1_1_4  -1
    z_r1_2_4  cost      1
    z_r1_2_4  sum_r1_2_4  -1
    z_r1_3_4  cost      1
    z_r1_3_4  sum_r1_3_4  -1
    z_r1_m2_5  cost      1
    z_r1_m2_5  sum_r1_m2_5  -1
    z_r1_m1_5  cost      1
    z_r1_m1_5  sum_r1_m1_5  -1
    z_r1_0_5  cost      1
    z_r1_0_5  sum_r1_0_5  -1
    z_r1_1_5  cost      1
    z_r1_1_5  sum_r1_1_5  -1
    z_r1_2_5  cost      1
    z_r1_2_5  sum_r1_2_5  -1
    MARKER    'MARKER'                 'INTEND'
    s_r1_m2_m5  cost      0
    s_r1_m2_m5  sum_r1_m2_m5  1
    s_r1_m2_m5  sum_r1_m1_m5  -1
    s_r1_m1_m5  cost      0
    s_r1_m1_m5  sum_r1_m1_m5  1
    s_r1_m1_m5  sum_r1_0_m5  -1
    s_r1_0_m5  cost      0
    s_r1_0_m5  sum_r1_0_m5  1
    s_r1_0_m5  sum_r1_1_m5  -1
    s_r1_1_m5  cost      0
    s_r1_1_m5  sum_r1_1_m5  1
    s_r1_1_m5  sum_r1_2_m5  -1
    s_r1_2_m5  cost      0
    s_r1_2_m5  sum_r1_2_m5  1
    s_r1_m3_m4  cost      0
    s_r1_m3_m4  sum_r1_m3_m4  1
    s_r1_m3_m4  sum_r1_m2_m4  -1
    s_r1_m2_m4  cost      0
    s_r1_m2_m4  sum_r1_m2_m4  1
    s_r1_m2_m4  sum_r1_m1_m4  -1
    s_r1_m1_m4  cost      0
    s_r1_m1_m4  sum_r1_m1_m4  1
    s_r1_m1_m4  sum_r1_0_m4  -1
    s_r1_0_m4  cost      0
    s_r1_0_m4  sum_r1_0_m4  1
    s_r1_0_m4  sum_r1_1_m4  -1
    s_r1_1_m4  cost      0
    s_r1_1_m4  sum_r1_1_m4  1
    s_r1_1_m4  sum_r1_2_m4  -1
    s_r1_2_m4  cost      0
    s_r1_2_m4  sum_r1_2_m4  1
    s_r1_2_m4  sum_r1_3_m4  -1
    s_r1_3_m4  cost      0
    s_r1_3_m4  sum_r1_3_m4  1
    s_r1_m4_m3  cost      0
    s_r1_m4_m3  sum_r1_m4_m3  1
    s_r1_m4_m3  sum_r1_m3_m3  -1
    s_r1_m3_m3  cost      0
    s_r1_m3_m3  cover_bm1_m2v  -1
    s_r1_m3_m3  sum_r1_m3_m3  1
    s_r1_m3_m3  sum_r1_m2_m3  -1
    s_r1_m2_m3  cost      0
    s_r1_m2_m3  cover_0_m2  -1
    s_r1_m2_m3  sum_r1_m2_m3  1
    s_r1_m2_m3  sum_r1_m1_m3  -1
    s_r1_m1_m3  cost      0
    s_r1_m1_m3  cover_b1_m2v  -1
    s_r1_m1_m3  sum_r1_m1_m3  1
    s_r1_m1_m3  sum_r1_0_m3  -1
    s_r1_0_m3  cost      0
    s_r1_0_m3  cover_bm1_m2v  1
    s_r1_0_m3  sum_r1_0_m3  1
    s_r1_0_m3  sum_r1_1_m3  -1
    s_r1_1_m3  cost      0
    s_r1_1_m3  cover_0_m2  1
    s_r1_1_m3  sum_r1_1_m3  1
    s_r1_1_m3  sum_r1_2_m3  -1
    s_r1_2_m3  cost      0
    s_r1_2_m3  cover_b1_m2v  1
    s_r1_2_m3  sum_r1_2_m3  1
    s_r1_2_m3  sum_r1_3_m3  -1
    s_r1_3_m3  cost      0
    s_r1_3_m3  sum_r1_3_m3  1
    s_r1_3_m3  sum_r1_4_m3  -1
    s_r1_4_m3  cost      0
    s_r1_4_m3  sum_r1_4_m3  1
    s_r1_m5_m2  cost      0
    s_r1_m5_m2  sum_r1_m5_m2  1
    s_r1_m5_m2  sum_r1_m4_m2  -1
    s_r1_m4_m2  cost      0
    s_r1_m4_m2  cover_bm2_m2c  -1
    s_r1_m4_m2  cover_bm2_m1h  -1
    s_r1_m4_m2  sum_r1_m4_m2  1
    s_r1_m4_m2  sum_r1_m3_m2  -1
    s_r1_m3_m2  cost      0
    s_r1_m3_m2  cover_bm1_m2v  -1
    s_r1_m3_m2  cover_bm1_m2c  -1
    s_r1_m3_m2  cover_m1_m1  -1
    s_r1_m3_m2  sum_r1_m3_m2  1
    s_r1_m3_m2  sum_r1_m2_m2  -1
    s_r1_m2_m2  cost      0
    s_r1_m2_m2  cover_0_m2  -1
    s_r1_m2_m2  cover_b0_m2c  -1
    s_r1_m2_m2  cover_0_m1  -1
    s_r1_m2_m2  sum_r1_m2_m2  1
    s_r1_m2_m2  sum_r1_m1_m2  -1
    s_r1_m1_m2  cost      0
    s_r1_m1_m2  cover_b1_m2v  -1
    s_r1_m1_m2  cover_b1_m2c  -1
    s_r1_m1_m2  cover_bm2_m1h  1
    s_r1_m1_m2  cover_1_m1  -1
    s_r1_m1_m2  sum_r1_m1_m2  1
    s_r1_m1_m2  sum_r1_0_m2  -1
    s_r1_0_m2  cost      0
    s_r1_0_m2  cover_bm2_m2c  1
    s_r1_0_m2  cover_bm1_m2v  1
    s_r1_0_m2  cover_m1_m1  1
    s_r1_0_m2  cover_b1_m1h  -1
    s_r1_0_m2  sum_r1_0_m2  1
    s_r1_0_m2  sum_r1_1_m2  -1
    s_r1_1_m2  cost      0
    s_r1_1_m2  cover_0_m2  1
    s_r1_1_m2  cover_bm1_m2c  1
    s_r1_1_m2  cover_0_m1  1
    s_r1_1_m2  sum_r1_1_m2  1
    s_r1_1_m2  sum_r1_2_m2  -1
    s_r1_2_m2  cost      0
    s_r1_2_m2  cover_b0_m2c  1
    s_r1_2_m2  cover_b1_m2v  1
    s_r1_2_m2  cover_1_m1  1
    s_r1_2_m2  sum_r1_2_m2  1
    s_r1_2_m2  sum_r1_3_m2  -1
    s_r1_3_m2  cost      0
    s_r1_3_m2  cover_b1_m2c  1
    s_r1_3_m2  cover_b1_m1h  1
    s_r1_3_m2  sum_r1_3_m2  1
    s_r1_3_m2  sum_r1_4_m2  -1
    s_r1_4_m2  cost      0
    s_r1_4_m2  sum_r1_4_m2  1
    s_r1_4_m2  sum_r1_5_m2  -1
    s_r1_5_m2  cost      0
    s_r1_5_m2  sum_r1_5_m2  1
    s_r1_bm2_m2c  cost      0
    s_r1_bm2_m2c  cover_b0_m2c  -1
    s_r1_bm2_m2c  sum_r1_bm2_m2c  1
    s_r1_bm2_m2c  sum_r1_bm1_m2v  -1
    s_r1_bm1_m2v  cost      0
    s_r1_bm1_m2v  cover_b1_m2v  -1
    s_r1_bm1_m2v  cover_1_m1  -1
    s_r1_bm1_m2v  sum_r1_bm1_m2v  1
    s_r1_bm1_m2v  sum_r1_bm1_m2c  -1
    s_r1_bm1_m2c  cost      0
    s_r1_bm1_m2c  cover_bm2_m2c  1
    s_r1_bm1_m2c  cover_b1_m2c  -1
    s_r1_bm1_m2c  cover_bm2_m1h  1
    s_r1_bm1_m2c  cover_b1_m1h  -1
    s_r1_bm1_m2c  sum_r1_bm1_m2c  1
    s_r1_bm1_m2c  sum_r1_b0_m2c  -1
    s_r1_b0_m2c  cost      0
    s_r1_b0_m2c  cover_bm1_m2v  1
    s_r1_b0_m2c  cover_m1_m1  1
    s_r1_b0_m2c  sum_r1_b0_m2c  1
    s_r1_b0_m2c  sum_r1_b1_m2v  -1
    s_r1_b1_m2v  cost      0
    s_r1_b1_m2v  cover_bm1_m2c  1
    s_r1_b1_m2v  sum_r1_b1_m2v  1
    s_r1_b1_m2v  sum_r1_b1_m2c  -1
    s_r1_b1_m2c  cost      0
    s_r1_b1_m2c  cover_0_m2  1
    s_r1_b1_m2c  cover_b0_m2c  1
    s_r1_b1_m2c  cover_b1_m2v  1
    s_r1_b1_m2c  cover_b1_m2c  1
    s_r1_b1_m2c  cover_0_m1  1
    s_r1_b1_m2c  cover_1_m1  1
    s_r1_b1_m2c  cover_b1_m1h  1
    s_r1_b1_m2c  sum_r1_b1_m2c  1
    s_r1_m5_m1  cost      0
    s_r1_m5_m1  sum_r1_m5_m1  1
    s_r1_m5_m1  sum_r1_m4_m1  -1
    s_r1_m4_m1  cost      0
    s_r1_m4_m1  cover_bm2_m2c  -1
    s_r1_m4_m1  cover_bm2_m1h  -1
    s_r1_m4_m1  cover_bm2_m1c  -1
    s_r1_m4_m1  cover_m2_0  -1
    s_r1_m4_m1  sum_r1_m4_m1  1
    s_r1_m4_m1  sum_r1_m3_m1  -1
    s_r1_m3_m1  cost      0
    s_r1_m3_m1  cover_bm1_m2v  -1
    s_r1_m3_m1  cover_bm1_m2c  -1
    s_r1_m3_m1  cover_m1_m1  -1
    s_r1_m3_m1  cover_m1_0  -1
    s_r1_m3_m1  cover_bm2_0c  -1
    s_r1_m3_m1  sum_r1_m3_m1  1
    s_r1_m3_m1  sum_r1_m2_m1  -1
    s_r1_m2_m1  cost      0
    s_r1_m2_m1  cover_0_m1  -1
    s_r1_m2_m1  sum_r1_m2_m1  1
    s_r1_m2_m1  sum_r1_bm2_m1h  -1
    s_r1_bm2_m1h  cost      0
    s_r1_bm2_m1h  cover_0_m2  -1
    s_r1_bm2_m1h  cover_b0_m2c  -1
    s_r1_bm2_m1h  cover_0_0  -1
    s_r1_bm2_m1h  sum_r1_bm2_m1h  1
    s_r1_bm2_m1h  sum_r1_m1_m1  -1
    s_r1_m1_m1  cost      0
    s_r1_m1_m1  cover_b1_m2v  -1
    s_r1_m1_m1  cover_b1_m2c  -1
    s_r1_m1_m1  cover_1_m1  -1
    s_r1_m1_m1  cover_b1_m1h  -1
    s_r1_m1_m1  cover_bm2_m1c  1
    s_r1_m1_m1  cover_m2_0  1
    s_r1_m1_m1  cover_1_0  -1
    s_r1_m1_m1  cover_bm2_0c  1
    s_r1_m1_m1  sum_r1_m1_m1  1
    s_r1_m1_m1  sum_r1_0_m1  -1
    s_r1_0_m1  cost      0
    s_r1_0_m1  cover_bm2_m2c  1
    s_r1_0_m1  cover_bm1_m2v  1
    s_r1_0_m1  cover_bm2_m1h  1
    s_r1_0_m1  cover_m1_m1  1
    s_r1_0_m1  cover_b1_m1c  -1
    s_r1_0_m1  cover_m1_0  1
    s_r1_0_m1  cover_2_0  -1
    s_r1_0_m1  cover_b1_0c  -1
    s_r1_0_m1  sum_r1_0_m1  1
    s_r1_0_m1  sum_r1_1_m1  -1
    s_r1_1_m1  cost      0
    s_r1_1_m1  cover_0_m2  1
    s_r1_1_m1  cover_bm1_m2c  1
    s_r1_1_m1  cover_0_0  1
    s_r1_1_m1  sum_r1_1_m1  1
    s_r1_1_m1  sum_r1_b1_m1h  -1
    s_r1_b1_m1h  cost      0
    s_r1_b1_m1h  cover_0_m1  1
    s_r1_b1_m1h  sum_r1_b1_m1h  1
    s_r1_b1_m1h  sum_r1_2_m1  -1
    s_r1_2_m1  cost      0
    s_r1_2_m1  cover_b0_m2c  1
    s_r1_2_m1  cover_b1_m2v  1
    s_r1_2_m1  cover_1_m1  1
    s_r1_2_m1  cover_1_0  1
    s_r1_2_m1  cover_b1_0c  1
    s_r1_2_m1  sum_r1_2_m1  1
    s_r1_2_m1  sum_r1_3_m1  -1
    s_r1_3_m1  cost      0
    s_r1_3_m1  cover_b1_m2c  1
    s_r1_3_m1  cover_b1_m1h  1
    s_r1_3_m1  cover_b1_m1c  1
    s_r1_3_m1  cover_2_0  1
    s_r1_3_m1  sum_r1_3_m1  1
    s_r1_3_m1  sum_r1_4_m1  -1
    s_r1_4_m1  cost      0
    s_r1_4_m1  sum_r1_4_m1  1
    s_r1_4_m1  sum_r1_5_m1  -1
    s_r1_5_m1  cost      0
    s_r1_5_m1  sum_r1_5_m1  1
    s_r1_bm2_m1c  cost      0
    s_r1_bm2_m1c  sum_r1_bm2_m1c  1
    s_r1_bm2_m1c  sum_r1_b1_m1c  -1
    s_r1_b1_m1c  cost      0
    s_r1_b1_m1c  sum_r1_b1_m1c  1
    s_r1_m5_0  cost      0
    s_r1_m5_0  sum_r1_m5_0  1
    s_r1_m5_0  sum_r1_m4_0  -1
    s_r1_m4_0  cost      0
    s_r1_m4_0  cover_bm2_m1h  -1
    s_r1_m4_0  cover_bm2_m1c  -1
    s_r1_m4_0  cover_m2_0  -1
    s_r1_m4_0  cover_bm2_0c  -1
    s_r1_m4_0  cover_bm2_1h  -1
    s_r1_m4_0  sum_r1_m4_0  1
    s_r1_m4_0  sum_r1_m3_0  -1
    s_r1_m3_0  cost      0
    s_r1_m3_0  cover_m1_m1  -1
    s_r1_m3_0  cover_m1_0  -1
    s_r1_m3_0  cover_m1_1  -1
    s_r1_m3_0  sum_r1_m3_0  1
    s_r1_m3_0  sum_r1_m2_0  -1
    s_r1_m2_0  cost      0
    s_r1_m2_0  cover_0_m1  -1
    s_r1_m2_0  cover_0_0  -1
    s_r1_m2_0  cover_0_1  -1
    s_r1_m2_0  sum_r1_m2_0  1
    s_r1_m2_0  sum_r1_m1_0  -1
    s_r1_m1_0  cost      0
    s_r1_m1_0  cover_bm2_m1h  1
    s_r1_m1_0  cover_1_m1  -1
    s_r1_m1_0  cover_bm2_m1c  1
    s_r1_m1_0  cover_m2_0  1
    s_r1_m1_0  cover_1_0  -1
    s_r1_m1_0  cover_bm2_0c  1
    s_r1_m1_0  cover_bm2_1h  1
    s_r1_m1_0  cover_1_1  -1
    s_r1_m1_0  sum_r1_m1_0  1
    s_r1_m1_0  sum_r1_0_0  -1
    s_r1_0_0  cost      0
    s_r1_0_0  cover_m1_m1  1
    s_r1_0_0  cover_b1_m1h  -1
    s_r1_0_0  cover_b1_m1c  -1
    s_r1_0_0  cover_m1_0  1
    s_r1_0_0  cover_2_0  -1
    s_r1_0_0  cover_b1_0c  -1
    s_r1_0_0  cover_m1_1  1
    s_r1_0_0  cover_b1_1h  -1
    s_r1_0_0  sum_r1_0_0  1
    s_r1_0_0  sum_r1_1_0  -1
    s_r1_1_0  cost      0
    s_r1_1_0  cover_0_m1  1
    s_r1_1_0  cover_0_0  1
    s_r1_1_0  cover_0_1  1
    s_r1_1_0  sum_r1_1_0  1
    s_r1_1_0  sum_r1_2_0  -1
    s_r1_2_0  cost      0
    s_r1_2_0  cover_1_m1  1
    s_r1_2_0  cover_1_0  1
    s_r1_2_0  cover_1_1  1
    s_r1_2_0  sum_r1_2_0  1
    s_r1_2_0  sum_r1_3_0  -1
    s_r1_3_0  cost      0
    s_r1_3_0  cover_b1_m1h  1
    s_r1_3_0  cover_b1_m1c  1
    s_r1_3_0  cover_2_0  1
    s_r1_3_0  cover_b1_0c  1
    s_r1_3_0  cover_b1_1h  1
    s_r1_3_0  sum_r1_3_0  1
    s_r1_3_0  sum_r1_4_0  -1
    s_r1_4_0  cost      0
    s_r1_4_0  sum_r1_4_0  1
    s_r1_4_0  sum_r1_5_0  -1
    s_r1_5_0  cost      0
    s_r1_5_0  sum_r1_5_0  1
    s_r1_bm2_0c  cost      0
    s_r1_bm2_0c  sum_r1_bm2_0c  1
    s_r1_bm2_0c  sum_r1_b1_0c  -1
    s_r1_b1_0c  cost      0
    s_r1_b1_0c  sum_r1_b1_0c  1
    s_r1_m5_1  cost      0
    s_r1_m5_1  sum_r1_m5_1  1
    s_r1_m5_1  sum_r1_m4_1  -1
    s_r1_m4_1  cost      0
    s_r1_m4_1  cover_m2_0  -1
    s_r1_m4_1  cover_bm2_0c  -1
    s_r1_m4_1  cover_bm2_1h  -1
    s_r1_m4_1  cover_bm2_1c  -1
    s_r1_m4_1  sum_r1_m4_1  1
    s_r1_m4_1  sum_r1_m3_1  -1
    s_r1_m3_1  cost      0
    s_r1_m3_1  cover_bm2_m1c  -1
    s_r1_m3_1  cover_m1_0  -1
    s_r1_m3_1  cover_m1_1  -1
    s_r1_m3_1  cover_bm1_1v  -1
    s_r1_m3_1  cover_bm1_1c  -1
    s_r1_m3_1  sum_r1_m3_1  1
    s_r1_m3_1  sum_r1_m2_1  -1
    s_r1_m2_1  cost      0
    s_r1_m2_1  cover_0_1  -1
    s_r1_m2_1  sum_r1_m2_1  1
    s_r1_m2_1  sum_r1_bm2_1h  -1
    s_r1_bm2_1h  cost      0
    s_r1_bm2_1h  cover_0_0  -1
    s_r1_bm2_1h  cover_b0_1c  -1
    s_r1_bm2_1h  cover_0_2  -1
    s_r1_bm2_1h  sum_r1_bm2_1h  1
    s_r1_bm2_1h  sum_r1_m1_1  -1
    s_r1_m1_1  cost      0
    s_r1_m1_1  cover_bm2_m1c  1
    s_r1_m1_1  cover_m2_0  1
    s_r1_m1_1  cover_1_0  -1
    s_r1_m1_1  cover_bm2_0c  1
    s_r1_m1_1  cover_1_1  -1
    s_r1_m1_1  cover_b1_1h  -1
    s_r1_m1_1  cover_b1_1v  -1
    s_r1_m1_1  cover_b1_1c  -1
    s_r1_m1_1  sum_r1_m1_1  1
    s_r1_m1_1  sum_r1_0_1  -1
    s_r1_0_1  cost      0
    s_r1_0_1  cover_b1_m1c  -1
    s_r1_0_1  cover_m1_0  1
    s_r1_0_1  cover_2_0  -1
    s_r1_0_1  cover_b1_0c  -1
    s_r1_0_1  cover_bm2_1h  1
    s_r1_0_1  cover_m1_1  1
    s_r1_0_1  cover_bm2_1c  1
    s_r1_0_1  cover_bm1_1v  1
    s_r1_0_1  sum_r1_0_1  1
    s_r1_0_1  sum_r1_1_1  -1
    s_r1_1_1  cost      0
    s_r1_1_1  cover_0_0  1
    s_r1_1_1  cover_bm1_1c  1
    s_r1_1_1  cover_0_2  1
    s_r1_1_1  sum_r1_1_1  1
    s_r1_1_1  sum_r1_b1_1h  -1
    s_r1_b1_1h  cost      0
    s_r1_b1_1h  cover_0_1  1
    s_r1_b1_1h  sum_r1_b1_1h  1
    s_r1_b1_1h  sum_r1_2_1  -1
    s_r1_2_1  cost      0
    s_r1_2_1  cover_b1_m1c  1
    s_r1_2_1  cover_1_0  1
    s_r1_2_1  cover_1_1  1
    s_r1_2_1  cover_b0_1c  1
    s_r1_2_1  cover_b1_1v  1
    s_r1_2_1  sum_r1_2_1  1
    s_r1_2_1  sum_r1_3_1  -1
    s_r1_3_1  cost      0
    s_r1_3_1  cover_2_0  1
    s_r1_3_1  cover_b1_0c  1
    s_r1_3_1  cover_b1_1h  1
    s_r1_3_1  cover_b1_1c  1
    s_r1_3_1  sum_r1_3_1  1
    s_r1_3_1  sum_r1_4_1  -1
    s_r1_4_1  cost      0
    s_r1_4_1  sum_r1_4_1  1
    s_r1_4_1  sum_r1_5_1  -1
    s_r1_5_1  cost      0
    s_r1_5_1  sum_r1_5_1  1
    s_r1_bm2_1c  cost      0
    s_r1_bm2_1c  cover_b0_1c  -1
    s_r1_bm2_1c  sum_r1_bm2_1c  1
    s_r1_bm2_1c  sum_r1_bm1_1v  -1
    s_r1_bm1_1v  cost      0
    s_r1_bm1_1v  cover_1_1  -1
    s_r1_bm1_1v  cover_b1_1v  -1
    s_r1_bm1_1v  sum_r1_bm1_1v  1
    s_r1_bm1_1v  sum_r1_bm1_1c  -1
    s_r1_bm1_1c  cost      0
    s_r1_bm1_1c  cover_bm2_1h  1
    s_r1_bm1_1c  cover_b1_1h  -1
    s_r1_bm1_1c  cover_bm2_1c  1
    s_r1_bm1_1c  cover_b1_1c  -1
    s_r1_bm1_1c  sum_r1_bm1_1c  1
    s_r1_bm1_1c  sum_r1_b0_1c  -1
    s_r1_b0_1c  cost      0
    s_r1_b0_1c  cover_m1_1  1
    s_r1_b0_1c  cover_bm1_1v  1
    s_r1_b0_1c  sum_r1_b0_1c  1
    s_r1_b0_1c  sum_r1_b1_1v  -1
    s_r1_b1_1v  cost      0
    s_r1_b1_1v  cover_bm1_1c  1
    s_r1_b1_1v  sum_r1_b1_1v  1
    s_r1_b1_1v  sum_r1_b1_1c  -1
    s_r1_b1_1c  cost      0
    s_r1_b1_1c  cover_0_1  1
    s_r1_b1_1c  cover_1_1  1
    s_r1_b1_1c  cover_b1_1h  1
    s_r1_b1_1c  cover_b0_1c  1
    s_r1_b1_1c  cover_b1_1v  1
    s_r1_b1_1c  cover_b1_1c  1
    s_r1_b1_1c  cover_0_2  1
    s_r1_b1_1c  sum_r1_b1_1c  1
    s_r1_m5_2  cost      0
    s_r1_m5_2  sum_r1_m5_2  1
    s_r1_m5_2  sum_r1_m4_2  -1
    s_r1_m4_2  cost      0
    s_r1_m4_2  cover_bm2_1h  -1
    s_r1_m4_2  cover_bm2_1c  -1
    s_r1_m4_2  sum_r1_m4_2  1
    s_r1_m4_2  sum_r1_m3_2  -1
    s_r1_m3_2  cost      0
    s_r1_m3_2  cover_m1_1  -1
    s_r1_m3_2  cover_bm1_1v  -1
    s_r1_m3_2  cover_bm1_1c  -1
    s_r1_m3_2  sum_r1_m3_2  1
    s_r1_m3_2  sum_r1_m2_2  -1
    s_r1_m2_2  cost      0
    s_r1_m2_2  cover_0_1  -1
    s_r1_m2_2  cover_b0_1c  -1
    s_r1_m2_2  cover_0_2  -1
    s_r1_m2_2  sum_r1_m2_2  1
    s_r1_m2_2  sum_r1_m1_2  -1
    s_r1_m1_2  cost      0
    s_r1_m1_2  cover_bm2_1h  1
    s_r1_m1_2  cover_1_1  -1
    s_r1_m1_2  cover_b1_1v  -1
    s_r1_m1_2  cover_b1_1c  -1
    s_r1_m1_2  sum_r1_m1_2  1
    s_r1_m1_2  sum_r1_0_2  -1
    s_r1_0_2  cost      0
    s_r1_0_2  cover_m1_1  1
    s_r1_0_2  cover_b1_1h  -1
    s_r1_0_2  cover_bm2_1c  1
    s_r1_0_2  cover_bm1_1v  1
    s_r1_0_2  sum_r1_0_2  1
    s_r1_0_2  sum_r1_1_2  -1
    s_r1_1_2  cost      0
    s_r1_1_2  cover_0_1  1
    s_r1_1_2  cover_bm1_1c  1
    s_r1_1_2  cover_0_2  1
    s_r1_1_2  sum_r1_1_2  1
    s_r1_1_2  sum_r1_2_2  -1
    s_r1_2_2  cost      0
    s_r1_2_2  cover_1_1  1
    s_r1_2_2  cover_b0_1c  1
    s_r1_2_2  cover_b1_1v  1
    s_r1_2_2  sum_r1_2_2  1
    s_r1_2_2  sum_r1_3_2  -1
    s_r1_3_2  cost      0
    s_r1_3_2  cover_b1_1h  1
    s_r1_3_2  cover_b1_1c  1
    s_r1_3_2  sum_r1_3_2  1
    s_r1_3_2  sum_r1_4_2  -1
    s_r1_4_2  cost      0
    s_r1_4_2  sum_r1_4_2  1
    s_r1_4_2  sum_r1_5_2  -1
    s_r1_5_2  cost      0
    s_r1_5_2  sum_r1_5_2  1
    s_r1_m4_3  cost      0
    s_r1_m4_3  sum_r1_m4_3  1
    s_r1_m4_3  sum_r1_m3_3  -1
    s_r1_m3_3  cost      0
    s_r1_m3_3  cover_bm1_1v  -1
    s_r1_m3_3  sum_r1_m3_3  1
    s_r1_m3_3  sum_r1_m2_3  -1
    s_r1_m2_3  cost      0
    s_r1_m2_3  cover_0_2  -1
    s_r1_m2_3  sum_r1_m2_3  1
    s_r1_m2_3  sum_r1_m1_3  -1
    s_r1_m1_3  cost      0
    s_r1_m1_3  cover_b1_1v  -1
    s_r1_m1_3  sum_r1_m1_3  1
    s_r1_m1_3  sum_r1_0_3  -1
    s_r1_0_3  cost      0
    s_r1_0_3  cover_bm1_1v  1
    s_r1_0_3  sum_r1_0_3  1
    s_r1_0_3  sum_r1_1_3  -1
    s_r1_1_3  cost      0
    s_r1_1_3  cover_0_2  1
    s_r1_1_3  sum_r1_1_3  1
    s_r1_1_3  sum_r1_2_3  -1
    s_r1_2_3  cost      0
    s_r1_2_3  cover_b1_1v  1
    s_r1_2_3  sum_r1_2_3  1
    s_r1_2_3  sum_r1_3_3  -1
    s_r1_3_3  cost      0
    s_r1_3_3  sum_r1_3_3  1
    s_r1_3_3  sum_r1_4_3  -1
    s_r1_4_3  cost      0
    s_r1_4_3  sum_r1_4_3  1
    s_r1_m3_4  cost      0
    s_r1_m3_4  sum_r1_m3_4  1
    s_r1_m3_4  sum_r1_m2_4  -1
    s_r1_m2_4  cost      0
    s_r1_m2_4  sum_r1_m2_4  1
    s_r1_m2_4  sum_r1_m1_4  -1
    s_r1_m1_4  cost      0
    s_r1_m1_4  sum_r1_m1_4  1
    s_r1_m1_4  sum_r1_0_4  -1
    s_r1_0_4  cost      0
    s_r1_0_4  sum_r1_0_4  1
    s_r1_0_4  sum_r1_1_4  -1
    s_r1_1_4  cost      0
    s_r1_1_4  sum_r1_1_4  1
    s_r1_1_4  sum_r1_2_4  -1
    s_r1_2_4  cost      0
    s_r1_2_4  sum_r1_2_4  1
    s_r1_2_4  sum_r1_3_4  -1
    s_r1_3_4  cost      0
    s_r1_3_4  sum_r1_3_4  1
    s_r1_m2_5  cost      0
    s_r1_m2_5  sum_r1_m2_5  1
    s_r1_m2_5  sum_r1_m1_5  -1
    s_r1_m1_5  cost      0
    s_r1_m1_5  sum_r1_m1_5  1
    s_r1_m1_5  sum_r1_0_5  -1
    s_r1_0_5  cost      0
    s_r1_0_5  sum_r1_0_5  1
    s_r1_0_5  sum_r1_1_5  -1
    s_r1_1_5  cost      0
    s_r1_1_5  sum_r1_1_5  1
    s_r1_1_5  sum_r1_2_5  -1
    s_r1_2_5  cost      0
    s_r1_2_5  sum_r1_2_5  1
    u_0_m2    cost      0
    u_0_m2    cover_0_m2  1
    u_0_m2    share     0.014211291
    u_bm2_m2c  cost      0
    u_bm2_m2c  cover_bm2_m2c  1
    u_bm2_m2c  share     0.0087459551
    u_bm1_m2v  cost      0
    u_bm1_m2v  cover_bm1_m2v  1
    u_bm1_m2v  share     0.0121337165
    u_bm1_m2c  cost      0
    u_bm1_m2c  cover_bm1_m2c  1
    u_bm1_m2c  share     0.015299667
    u_b0_m2c  cost      0
    u_b0_m2c  cover_b0_m2c  1
    u_b0_m2c  share     0.015299667
    u_b1_m2v  cost      0
    u_b1_m2v  cover_b1_m2v  1
    u_b1_m2v  share     0.0121337165
    u_b1_m2c  cost      0
    u_b1_m2c  cover_b1_m2c  1
    u_b1_m2c  share     0.0087459551
    u_bm2_m1h  cost      0
    u_bm2_m1h  cover_bm2_m1h  1
    u_bm2_m1h  share     0.0121337165
    u_m1_m1   cost      0
    u_m1_m1   cover_m1_m1  1
    u_m1_m1   share     0.043577923
    u_0_m1    cost      0
    u_0_m1    cover_0_m1  1
    u_0_m1    share     0.0593226047
    u_1_m1    cost      0
    u_1_m1    cover_1_m1  1
    u_1_m1    share     0.043577923
    u_b1_m1h  cost      0
    u_b1_m1h  cover_b1_m1h  1
    u_b1_m1h  share     0.0121337165
    u_bm2_m1c  cost      0
    u_bm2_m1c  cover_bm2_m1c  1
    u_bm2_m1c  share     0.015299667
    u_b1_m1c  cost      0
    u_b1_m1c  cover_b1_m1c  1
    u_b1_m1c  share     0.015299667
    u_m2_0    cost      0
    u_m2_0    cover_m2_0  1
    u_m2_0    share     0.014211291
    u_m1_0    cost      0
    u_m1_0    cover_m1_0  1
    u_m1_0    share     0.0593226047
    u_0_0     cost      0
    u_0_0     cover_0_0  1
    u_0_0     share     0.0625
    u_1_0     cost      0
    u_1_0     cover_1_0  1
    u_1_0     share     0.0593226047
    u_2_0     cost      0
    u_2_0     cover_2_0  1
    u_2_0     share     0.014211291
    u_bm2_0c  cost      0
    u_bm2_0c  cover_bm2_0c  1
    u_bm2_0c  share     0.015299667
    u_b1_0c   cost      0
    u_b1_0c   cover_b1_0c  1
    u_b1_0c   share     0.015299667
    u_bm2_1h  cost      0
    u_bm2_1h  cover_bm2_1h  1
    u_bm2_1h  share     0.0121337165
    u_m1_1    cost      0
    u_m1_1    cover_m1_1  1
    u_m1_1    share     0.043577923
    u_0_1     cost      0
    u_0_1     cover_0_1  1
    u_0_1     share     0.0593226047
    u_1_1     cost      0
    u_1_1     cover_1_1  1
    u_1_1     share     0.043577923
    u_b1_1h   cost      0
    u_b1_1h   cover_b1_1h  1
    u_b1_1h   share     0.0121337165
    u_bm2_1c  cost      0
    u_bm2_1c  cover_bm2_1c  1
    u_bm2_1c  share     0.0087459551
    u_bm1_1v  cost      0
    u_bm1_1v  cover_bm1_1v  1
    u_bm1_1v  share     0.0121337165
    u_bm1_1c  cost      0
    u_bm1_1c  cover_bm1_1c  1
    u_bm1_1c  share     0.015299667
    u_b0_1c   cost      0
    u_b0_1c   cover_b0_1c  1
    u_b0_1c   share     0.015299667
    u_b1_1v   cost      0
    u_b1_1v   cover_b1_1v  1
    u_b1_1v   share     0.0121337165
    u_b1_1c   cost      0
    u_b1_1c   cover_b1_1c  1
    u_b1_1c   share     0.0087459551
    u_0_2     cost      0
    u_0_2     cover_0_2  1
    u_0_2     share     0.014211291
RHS
    RHS       cover_0_m2  1
    RHS       cover_bm2_m2c  1
    RHS       cover_bm1_m2v  1
    RHS       cover_bm1_m2c  1
    RHS       cover_b0_m2c  1
    RHS       cover_b1_m2v  1
    RHS       cover_b1_m2c  1
    RHS       cover_bm2_m1h  1
    RHS       cover_m1_m1  1
    RHS       cover_0_m1  1
    RHS       cover_1_m1  1
    RHS       cover_b1_m1h  1
    RHS       cover_bm2_m1c  1
    RHS       cover_b1_m1c  1
    RHS       cover_m2_0  1
    RHS       cover_m1_0  1
    RHS       cover_0_0  1
    RHS       cover_1_0  1
    RHS       cover_2_0  1
    RHS       cover_bm2_0c  1
    RHS       cover_b1_0c  1
    RHS       cover_bm2_1h  1
    RHS       cover_m1_1  1
    RHS       cover_0_1  1
    RHS       cover_1_1  1
    RHS       cover_b1_1h  1
    RHS       cover_bm2_1c  1
    RHS       cover_bm1_1v  1
    RHS       cover_bm1_1c  1
    RHS       cover_b0_1c  1
    RHS       cover_b1_1v  1
    RHS       cover_b1_1c  1
    RHS       cover_0_2  1
    RHS       share     0.1570796342
BOUNDS
 UP BND       z_r1_m2_m5  1
 UP BND       z_r1_m1_m5  1
 UP BND       z_r1_0_m5  1
 UP BND       z_r1_1_m5  1
 UP BND       z_r1_2_m5  1
 UP BND       z_r1_m3_m4  1
 UP BND       z_r1_m2_m4  1
 UP BND       z_r1_m1_m4  1
 UP BND       z_r1_0_m4  1
 UP BND       z_r1_1_m4  1
 UP BND       z_r1_2_m4  1
 UP BND       z_r1_3_m4  1
 UP BND       z_r1_m4_m3  1
 UP BND       z_r1_m3_m3  1
 UP BND       z_r1_m2_m3  1
 UP BND       z_r1_m1_m3  1
 UP BND       z_r1_0_m3  1
 UP BND       z_r1_1_m3  1
 UP BND       z_r1_2_m3  1
 UP BND       z_r1_3_m3  1
 UP BND       z_r1_4_m3  1
 UP BND       z_r1_m5_m2  1
 UP BND       z_r1_m4_m2  1
 UP BND       z_r1_m3_m2  1
 UP BND       z_r1_m2_m2  1
 UP BND       z_r1_m1_m2  1
 UP BND       z_r1_0_m2  1
 UP BND       z_r1_1_m2  1
 UP BND       z_r1_2_m2  1
 UP BND       z_r1_3_m2  1
 UP BND       z_r1_4_m2  1
 UP BND       z_r1_5_m2  1
 UP BND       z_r1_bm2_m2c  1
 UP BND       z_r1_bm1_m2v  1
 UP BND       z_r1_bm1_m2c  1
 UP BND       z_r1_b0_m2c  1
 UP BND       z_r1_b1_m2v  1
 UP BND       z_r1_b1_m2c  1
 UP BND       z_r1_m5_m1  1
 UP BND       z_r1_m4_m1  1
 UP BND       z_r1_m3_m1  1
 UP BND       z_r1_m2_m1  1
 UP BND       z_r1_bm2_m1h  1
 UP BND       z_r1_m1_m1  1
 UP BND       z_r1_0_m1  1
 UP BND       z_r1_1_m1  1
 UP BND       z_r1_b1_m1h  1
 UP BND       z_r1_2_m1  1
 UP BND       z_r1_3_m1  1
 UP BND       z_r1_4_m1  1
 UP BND       z_r1_5_m1  1
 UP BND       z_r1_bm2_m1c  1
 UP BND       z_r1_b1_m1c  1
 UP BND       z_r1_m5_0  1
 UP BND       z_r1_m4_0  1
 UP BND       z_r1_m3_0  1
 UP BND       z_r1_m2_0  1
 UP BND       z_r1_m1_0  1
 UP BND       z_r1_0_0  1
 UP BND       z_r1_1_0  1
 UP BND       z_r1_2_0  1
 UP BND       z_r1_3_0  1
 UP BND       z_r1_4_0  1
 UP BND       z_r1_5_0  1
 UP BND       z_r1_bm2_0c  1
 UP BND       z_r1_b1_0c  1
 UP BND       z_r1_m5_1  1
 UP BND       z_r1_m4_1  1
 UP BND       z_r1_m3_1  1
 UP BND       z_r1_m2_1  1
 UP BND       z_r1_bm2_1h  1
 UP BND       z_r1_m1_1  1
 UP BND       z_r1_0_1  1
 UP BND       z_r1_1_1  1
 UP BND       z_r1_b1_1h  1
 UP BND       z_r1_2_1  1
 UP BND       z_r1_3_1  1
 UP BND       z_r1_4_1  1
 UP BND       z_r1_5_1  1
 UP BND       z_r1_bm2_1c  1
 UP BND       z_r1_bm1_1v  1
 UP BND       z_r1_bm1_1c  1
 UP BND       z_r1_b0_1c  1
 UP BND       z_r1_b1_1v  1
 UP BND       z_r1_b1_1c  1
 UP BND       z_r1_m5_2  1
 UP BND       z_r1_m4_2  1
 UP BND       z_r1_m3_2  1
 UP BND       z_r1_m2_2  1
 UP BND       z_r1_m1_2  1
 UP BND       z_r1_0_2  1
 UP BND       z_r1_1_2  1
 UP BND       z_r1_2_2  1
 UP BND       z_r1_3_2  1
 UP BND       z_r1_4_2  1
 UP BND       z_r1_5_2  1
 UP BND       z_r1_m4_3  1
 UP BND       z_r1_m3_3  1
 UP BND       z_r1_m2_3  1
 UP BND       z_r1_m1_3  1
 UP BND       z_r1_0_3  1
 UP BND       z_r1_1_3  1
 UP BND       z_r1_2_3  1
 UP BND       z_r1_3_3  1
 UP BND       z_r1_4_3  1
 UP BND       z_r1_m3_4  1
 UP BND       z_r1_m2_4  1
 UP BND       z_r1_m1_4  1
 UP BND       z_r1_0_4  1
 UP BND       z_r1_1_4  1
 UP BND       z_r1_2_4  1
 UP BND       z_r1_3_4  1
 UP BND       z_r1_m2_5  1
 UP BND       z_r1_m1_5  1
 UP BND       z_r1_0_5  1
 UP BND       z_r1_1_5  1
 UP BND       z_r1_2_5  1
ENDATA
