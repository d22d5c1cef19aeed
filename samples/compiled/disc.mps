* kcover model-format 1
* purpose: layout
* spec-sha256: b50a37b8ce605b30894df06866aef48031a8750c440dac03c3766297766eaee2
*
* Choose circles of least total cost so that every node lies in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
* Cover rows shrink each radius by 0.23094, so that covering the nodes covers the whole region.
*
* z_<circle>_<node>    1 if a circle of this kind is centred on the node
* cover_<node>         enough circles hold the node
* one_<node>           at most one circle is centred on the node
* sep_...              centres keep their least distances
* <circle>             r1: radius 0.7, cost 1
*                      r2: radius 0.5, cost 0.510204081632653
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "region": {"disc":{"radius":0.5,"at":[0,0]}},
* |  "circles": [
* |   {"name":"r1","radius":0.7,"cost":1},
* |   {"name":"r2","radius":0.5,"cost":0.510204081632653}
* |  ],
* |  "k": 1,
* |  "grid": {"step":0.4,"kind":"triangular","origin":[0,0]},
* |  "cover": "region",
* |  "centres": "distinct",
* |  "separation": 0.3,
* |  "formulation": "paper"
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_b0_m2v
 G  cover_b0_m2d
 G  cover_b0_m2c
 G  cover_b1_m2v
 G  cover_b1_m2d
 G  cover_bm1_m1h
 G  cover_0_m1
 G  cover_1_m1
 G  cover_b1_m1h
 G  cover_bm1_m1v
 G  cover_b1_m1d
 G  cover_bm2_0h
 G  cover_m1_0
 G  cover_0_0
 G  cover_1_0
 G  cover_b1_0h
 G  cover_bm2_0d
 G  cover_b1_0v
 G  cover_bm2_1h
 G  cover_m1_1
 G  cover_0_1
 G  cover_b0_1h
 G  cover_bm2_1d
 G  cover_bm1_1v
 G  cover_bm1_1c
 G  cover_bm1_1d
 G  cover_b0_1v
 L  one_b0_m2v
 L  one_b0_m2d
 L  one_b0_m2c
 L  one_b1_m2v
 L  one_b1_m2d
 L  one_bm1_m1h
 L  one_0_m1
 L  one_1_m1
 L  one_b1_m1h
 L  one_bm1_m1v
 L  one_b1_m1d
 L  one_bm2_0h
 L  one_m1_0
 L  one_0_0
 L  one_1_0
 L  one_b1_0h
 L  one_bm2_0d
 L  one_b1_0v
 L  one_bm2_1h
 L  one_m1_1
 L  one_0_1
 L  one_b0_1h
 L  one_bm2_1d
 L  one_bm1_1v
 L  one_bm1_1c
 L  one_bm1_1d
 L  one_b0_1v
 L  sep_r1_r1_b0_m2v
 L  sep_r1_r1_b0_m2d
 L  sep_r1_r1_b0_m2c
 L  sep_r1_r1_b1_m2v
 L  sep_r1_r1_b1_m2d
 L  sep_r1_r1_bm1_m1h
 L  sep_r1_r1_0_m1
 L  sep_r1_r1_1_m1
 L  sep_r1_r1_b1_m1h
 L  sep_r1_r1_bm1_m1v
 L  sep_r1_r1_b1_m1d
 L  sep_r1_r1_bm2_0h
 L  sep_r1_r1_m1_0
 L  sep_r1_r1_1_0
 L  sep_r1_r1_b1_0h
 L  sep_r1_r1_bm2_0d
 L  sep_r1_r1_b1_0v
 L  sep_r1_r1_bm2_1h
 L  sep_r1_r1_m1_1
 L  sep_r1_r1_0_1
 L  sep_r1_r1_b0_1h
 L  sep_r1_r1_bm2_1d
 L  sep_r1_r1_bm1_1v
 L  sep_r1_r1_bm1_1c
 L  sep_r1_r1_bm1_1d
 L  sep_r1_r1_b0_1v
 L  sep_r1_r2_b0_m2v
 L  sep_r1_r2_b0_m2d
 L  sep_r1_r2_b0_m2c
 L  sep_r1_r2_b1_m2v
 L  sep_r1_r2_b1_m2d
 L  sep_r1_r2_bm1_m1h
 L  sep_r1_r2_0_m1
 L  sep_r1_r2_1_m1
 L  sep_r1_r2_b1_m1h
 L  sep_r1_r2_bm1_m1v
 L  sep_r1_r2_b1_m1d
 L  sep_r1_r2_bm2_0h
 L  sep_r1_r2_m1_0
 L  sep_r1_r2_1_0
 L  sep_r1_r2_b1_0h
 L  sep_r1_r2_bm2_0d
 L  sep_r1_r2_b1_0v
 L  sep_r1_r2_bm2_1h
 L  sep_r1_r2_m1_1
 L  sep_r1_r2_0_1
 L  sep_r1_r2_b0_1h
 L  sep_r1_r2_bm2_1d
 L  sep_r1_r2_bm1_1v
 L  sep_r1_r2_bm1_1c
 L  sep_r1_r2_bm1_1d
 L  sep_r1_r2_b0_1v
 L  sep_r2_r2_b0_m2v
 L  sep_r2_r2_b0_m2d
 L  sep_r2_r2_b0_m2c
 L  sep_r2_r2_b1_m2v
 L  sep_r2_r2_b1_m2d
 L  sep_r2_r2_bm1_m1h
 L  sep_r2_r2_0_m1
 L  sep_r2_r2_1_m1
 L  sep_r2_r2_b1_m1h
 L  sep_r2_r2_bm1_m1v
 L  sep_r2_r2_b1_m1d
 L  sep_r2_r2_bm2_0h
 L  sep_r2_r2_m1_0
 L  sep_r2_r2_1_0
 L  sep_r2_r2_b1_0h
 L  sep_r2_r2_bm2_0d
 L  sep_r2_r2_b1_0v
 L  sep_r2_r2_bm2_1h
 L  sep_r2_r2_m1_1
 L  sep_r2_r2_0_1
 L  sep_r2_r2_b0_1h
 L  sep_r2_r2_bm2_1d
 L  sep_r2_r2_bm1_1v
 L  sep_r2_r2_bm1_1c
 L  sep_r2_r2_bm1_1d
 L  sep_r2_r2_b0_1v
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_r1_b0_m2v  cost      1
    z_r1_b0_m2v  cover_b0_m2v  1
    z_r1_b0_m2v  cover_b0_m2d  1
    z_r1_b0_m2v  cover_b0_m2c  1
    z_r1_b0_m2v  cover_b1_m2v  1
    z_r1_b0_m2v  cover_bm1_m1h  1
    z_r1_b0_m2v  cover_0_m1  1
    z_r1_b0_m2v  cover_1_m1  1
    z_r1_b0_m2v  cover_bm1_m1v  1
    z_r1_b0_m2v  cover_m1_0  1
    z_r1_b0_m2v  one_b0_m2v  1
    z_r1_b0_m2v  sep_r1_r1_b0_m2v  4
    z_r1_b0_m2v  sep_r1_r1_b0_m2d  1
    z_r1_b0_m2v  sep_r1_r1_b0_m2c  1
    z_r1_b0_m2v  sep_r1_r1_bm1_m1h  1
    z_r1_b0_m2v  sep_r1_r1_0_m1  1
    z_r1_b0_m2v  sep_r1_r2_b0_m2d  1
    z_r1_b0_m2v  sep_r1_r2_b0_m2c  1
    z_r1_b0_m2v  sep_r1_r2_bm1_m1h  1
    z_r1_b0_m2v  sep_r1_r2_0_m1  1
    z_r1_b0_m2d  cost      1
    z_r1_b0_m2d  cover_b0_m2v  1
    z_r1_b0_m2d  cover_b0_m2d  1
    z_r1_b0_m2d  cover_b0_m2c  1
    z_r1_b0_m2d  cover_b1_m2v  1
    z_r1_b0_m2d  cover_b1_m2d  1
    z_r1_b0_m2d  cover_bm1_m1h  1
    z_r1_b0_m2d  cover_0_m1  1
    z_r1_b0_m2d  cover_1_m1  1
    z_r1_b0_m2d  one_b0_m2d  1
    z_r1_b0_m2d  sep_r1_r1_b0_m2v  1
    z_r1_b0_m2d  sep_r1_r1_b0_m2d  5
    z_r1_b0_m2d  sep_r1_r1_b0_m2c  1
    z_r1_b0_m2d  sep_r1_r1_b1_m2v  1
    z_r1_b0_m2d  sep_r1_r1_bm1_m1h  1
    z_r1_b0_m2d  sep_r1_r1_0_m1  1
    z_r1_b0_m2d  sep_r1_r2_b0_m2v  1
    z_r1_b0_m2d  sep_r1_r2_b0_m2c  1
    z_r1_b0_m2d  sep_r1_r2_b1_m2v  1
    z_r1_b0_m2d  sep_r1_r2_bm1_m1h  1
    z_r1_b0_m2d  sep_r1_r2_0_m1  1
    z_r1_b0_m2c  cost      1
    z_r1_b0_m2c  cover_b0_m2v  1
    z_r1_b0_m2c  cover_b0_m2d  1
    z_r1_b0_m2c  cover_b0_m2c  1
    z_r1_b0_m2c  cover_b1_m2v  1
    z_r1_b0_m2c  cover_b1_m2d  1
    z_r1_b0_m2c  cover_bm1_m1h  1
    z_r1_b0_m2c  cover_0_m1  1
    z_r1_b0_m2c  cover_1_m1  1
    z_r1_b0_m2c  cover_b1_m1h  1
    z_r1_b0_m2c  one_b0_m2c  1
    z_r1_b0_m2c  sep_r1_r1_b0_m2v  1
    z_r1_b0_m2c  sep_r1_r1_b0_m2d  1
    z_r1_b0_m2c  sep_r1_r1_b0_m2c  6
    z_r1_b0_m2c  sep_r1_r1_b1_m2v  1
    z_r1_b0_m2c  sep_r1_r1_b1_m2d  1
    z_r1_b0_m2c  sep_r1_r1_0_m1  1
    z_r1_b0_m2c  sep_r1_r1_1_m1  1
    z_r1_b0_m2c  sep_r1_r2_b0_m2v  1
    z_r1_b0_m2c  sep_r1_r2_b0_m2d  1
    z_r1_b0_m2c  sep_r1_r2_b1_m2v  1
    z_r1_b0_m2c  sep_r1_r2_b1_m2d  1
    z_r1_b0_m2c  sep_r1_r2_0_m1  1
    z_r1_b0_m2c  sep_r1_r2_1_m1  1
    z_r1_b1_m2v  cost      1
    z_r1_b1_m2v  cover_b0_m2v  1
    z_r1_b1_m2v  cover_b0_m2d  1
    z_r1_b1_m2v  cover_b0_m2c  1
    z_r1_b1_m2v  cover_b1_m2v  1
    z_r1_b1_m2v  cover_b1_m2d  1
    z_r1_b1_m2v  cover_0_m1  1
    z_r1_b1_m2v  cover_1_m1  1
    z_r1_b1_m2v  cover_b1_m1h  1
    z_r1_b1_m2v  one_b1_m2v  1
    z_r1_b1_m2v  sep_r1_r1_b0_m2d  1
    z_r1_b1_m2v  sep_r1_r1_b0_m2c  1
    z_r1_b1_m2v  sep_r1_r1_b1_m2v  5
    z_r1_b1_m2v  sep_r1_r1_b1_m2d  1
    z_r1_b1_m2v  sep_r1_r1_1_m1  1
    z_r1_b1_m2v  sep_r1_r1_b1_m1h  1
    z_r1_b1_m2v  sep_r1_r2_b0_m2d  1
    z_r1_b1_m2v  sep_r1_r2_b0_m2c  1
    z_r1_b1_m2v  sep_r1_r2_b1_m2d  1
    z_r1_b1_m2v  sep_r1_r2_1_m1  1
    z_r1_b1_m2v  sep_r1_r2_b1_m1h  1
    z_r1_b1_m2d  cost      1
    z_r1_b1_m2d  cover_b0_m2d  1
    z_r1_b1_m2d  cover_b0_m2c  1
    z_r1_b1_m2d  cover_b1_m2v  1
    z_r1_b1_m2d  cover_b1_m2d  1
    z_r1_b1_m2d  cover_0_m1  1
    z_r1_b1_m2d  cover_1_m1  1
    z_r1_b1_m2d  cover_b1_m1h  1
    z_r1_b1_m2d  cover_b1_m1d  1
    z_r1_b1_m2d  cover_1_0  1
    z_r1_b1_m2d  one_b1_m2d  1
    z_r1_b1_m2d  sep_r1_r1_b0_m2c  1
    z_r1_b1_m2d  sep_r1_r1_b1_m2v  1
    z_r1_b1_m2d  sep_r1_r1_b1_m2d  4
    z_r1_b1_m2d  sep_r1_r1_1_m1  1
    z_r1_b1_m2d  sep_r1_r1_b1_m1h  1
    z_r1_b1_m2d  sep_r1_r2_b0_m2c  1
    z_r1_b1_m2d  sep_r1_r2_b1_m2v  1
    z_r1_b1_m2d  sep_r1_r2_1_m1  1
    z_r1_b1_m2d  sep_r1_r2_b1_m1h  1
    z_r1_bm1_m1h  cost      1
    z_r1_bm1_m1h  cover_b0_m2v  1
    z_r1_bm1_m1h  cover_b0_m2d  1
    z_r1_bm1_m1h  cover_b0_m2c  1
    z_r1_bm1_m1h  cover_bm1_m1h  1
    z_r1_bm1_m1h  cover_0_m1  1
    z_r1_bm1_m1h  cover_bm1_m1v  1
    z_r1_bm1_m1h  cover_bm2_0h  1
    z_r1_bm1_m1h  cover_m1_0  1
    z_r1_bm1_m1h  one_bm1_m1h  1
    z_r1_bm1_m1h  sep_r1_r1_b0_m2v  1
    z_r1_bm1_m1h  sep_r1_r1_b0_m2d  1
    z_r1_bm1_m1h  sep_r1_r1_bm1_m1h  4
    z_r1_bm1_m1h  sep_r1_r1_0_m1  1
    z_r1_bm1_m1h  sep_r1_r1_bm1_m1v  1
    z_r1_bm1_m1h  sep_r1_r2_b0_m2v  1
    z_r1_bm1_m1h  sep_r1_r2_b0_m2d  1
    z_r1_bm1_m1h  sep_r1_r2_0_m1  1
    z_r1_bm1_m1h  sep_r1_r2_bm1_m1v  1
    z_r1_0_m1  cost      1
    z_r1_0_m1  cover_b0_m2v  1
    z_r1_0_m1  cover_b0_m2d  1
    z_r1_0_m1  cover_b0_m2c  1
    z_r1_0_m1  cover_b1_m2v  1
    z_r1_0_m1  cover_b1_m2d  1
    z_r1_0_m1  cover_bm1_m1h  1
    z_r1_0_m1  cover_0_m1  1
    z_r1_0_m1  cover_1_m1  1
    z_r1_0_m1  cover_bm1_m1v  1
    z_r1_0_m1  cover_bm2_0h  1
    z_r1_0_m1  cover_m1_0  1
    z_r1_0_m1  cover_0_0  1
    z_r1_0_m1  one_0_m1  1
    z_r1_0_m1  sep_r1_r1_b0_m2v  1
    z_r1_0_m1  sep_r1_r1_b0_m2d  1
    z_r1_0_m1  sep_r1_r1_b0_m2c  1
    z_r1_0_m1  sep_r1_r1_bm1_m1h  1
    z_r1_0_m1  sep_r1_r1_0_m1  4
    z_r1_0_m1  sep_r1_r2_b0_m2v  1
    z_r1_0_m1  sep_r1_r2_b0_m2d  1
    z_r1_0_m1  sep_r1_r2_b0_m2c  1
    z_r1_0_m1  sep_r1_r2_bm1_m1h  1
    z_r1_1_m1  cost      1
    z_r1_1_m1  cover_b0_m2v  1
    z_r1_1_m1  cover_b0_m2d  1
    z_r1_1_m1  cover_b0_m2c  1
    z_r1_1_m1  cover_b1_m2v  1
    z_r1_1_m1  cover_b1_m2d  1
    z_r1_1_m1  cover_0_m1  1
    z_r1_1_m1  cover_1_m1  1
    z_r1_1_m1  cover_b1_m1h  1
    z_r1_1_m1  cover_b1_m1d  1
    z_r1_1_m1  cover_0_0  1
    z_r1_1_m1  cover_1_0  1
    z_r1_1_m1  cover_b1_0h  1
    z_r1_1_m1  one_1_m1  1
    z_r1_1_m1  sep_r1_r1_b0_m2c  1
    z_r1_1_m1  sep_r1_r1_b1_m2v  1
    z_r1_1_m1  sep_r1_r1_b1_m2d  1
    z_r1_1_m1  sep_r1_r1_1_m1  4
    z_r1_1_m1  sep_r1_r1_b1_m1h  1
    z_r1_1_m1  sep_r1_r2_b0_m2c  1
    z_r1_1_m1  sep_r1_r2_b1_m2v  1
    z_r1_1_m1  sep_r1_r2_b1_m2d  1
    z_r1_1_m1  sep_r1_r2_b1_m1h  1
    z_r1_b1_m1h  cost      1
    z_r1_b1_m1h  cover_b0_m2c  1
    z_r1_b1_m1h  cover_b1_m2v  1
    z_r1_b1_m1h  cover_b1_m2d  1
    z_r1_b1_m1h  cover_1_m1  1
    z_r1_b1_m1h  cover_b1_m1h  1
    z_r1_b1_m1h  cover_b1_m1d  1
    z_r1_b1_m1h  cover_1_0  1
    z_r1_b1_m1h  cover_b1_0h  1
    z_r1_b1_m1h  one_b1_m1h  1
    z_r1_b1_m1h  sep_r1_r1_b1_m2v  1
    z_r1_b1_m1h  sep_r1_r1_b1_m2d  1
    z_r1_b1_m1h  sep_r1_r1_1_m1  1
    z_r1_b1_m1h  sep_r1_r1_b1_m1h  4
    z_r1_b1_m1h  sep_r1_r1_b1_m1d  1
    z_r1_b1_m1h  sep_r1_r2_b1_m2v  1
    z_r1_b1_m1h  sep_r1_r2_b1_m2d  1
    z_r1_b1_m1h  sep_r1_r2_1_m1  1
    z_r1_b1_m1h  sep_r1_r2_b1_m1d  1
    z_r1_bm1_m1v  cost      1
    z_r1_bm1_m1v  cover_b0_m2v  1
    z_r1_bm1_m1v  cover_bm1_m1h  1
    z_r1_bm1_m1v  cover_0_m1  1
    z_r1_bm1_m1v  cover_bm1_m1v  1
    z_r1_bm1_m1v  cover_bm2_0h  1
    z_r1_bm1_m1v  cover_m1_0  1
    z_r1_bm1_m1v  cover_bm2_0d  1
    z_r1_bm1_m1v  one_bm1_m1v  1
    z_r1_bm1_m1v  sep_r1_r1_bm1_m1h  1
    z_r1_bm1_m1v  sep_r1_r1_bm1_m1v  4
    z_r1_bm1_m1v  sep_r1_r1_bm2_0h  1
    z_r1_bm1_m1v  sep_r1_r1_m1_0  1
    z_r1_bm1_m1v  sep_r1_r1_bm2_0d  1
    z_r1_bm1_m1v  sep_r1_r2_bm1_m1h  1
    z_r1_bm1_m1v  sep_r1_r2_bm2_0h  1
    z_r1_bm1_m1v  sep_r1_r2_m1_0  1
    z_r1_bm1_m1v  sep_r1_r2_bm2_0d  1
    z_r1_b1_m1d  cost      1
    z_r1_b1_m1d  cover_b1_m2d  1
    z_r1_b1_m1d  cover_1_m1  1
    z_r1_b1_m1d  cover_b1_m1h  1
    z_r1_b1_m1d  cover_b1_m1d  1
    z_r1_b1_m1d  cover_1_0  1
    z_r1_b1_m1d  cover_b1_0h  1
    z_r1_b1_m1d  cover_b1_0v  1
    z_r1_b1_m1d  one_b1_m1d  1
    z_r1_b1_m1d  sep_r1_r1_b1_m1h  1
    z_r1_b1_m1d  sep_r1_r1_b1_m1d  4
    z_r1_b1_m1d  sep_r1_r1_1_0  1
    z_r1_b1_m1d  sep_r1_r1_b1_0h  1
    z_r1_b1_m1d  sep_r1_r1_b1_0v  1
    z_r1_b1_m1d  sep_r1_r2_b1_m1h  1
    z_r1_b1_m1d  sep_r1_r2_1_0  1
    z_r1_b1_m1d  sep_r1_r2_b1_0h  1
    z_r1_b1_m1d  sep_r1_r2_b1_0v  1
    z_r1_bm2_0h  cost      1
    z_r1_bm2_0h  cover_bm1_m1h  1
    z_r1_bm2_0h  cover_0_m1  1
    z_r1_bm2_0h  cover_bm1_m1v  1
    z_r1_bm2_0h  cover_bm2_0h  1
    z_r1_bm2_0h  cover_m1_0  1
    z_r1_bm2_0h  cover_bm2_0d  1
    z_r1_bm2_0h  cover_bm2_1h  1
    z_r1_bm2_0h  cover_m1_1  1
    z_r1_bm2_0h  one_bm2_0h  1
    z_r1_bm2_0h  sep_r1_r1_bm1_m1v  1
    z_r1_bm2_0h  sep_r1_r1_bm2_0h  3
    z_r1_bm2_0h  sep_r1_r1_m1_0  1
    z_r1_bm2_0h  sep_r1_r1_bm2_0d  1
    z_r1_bm2_0h  sep_r1_r2_bm1_m1v  1
    z_r1_bm2_0h  sep_r1_r2_m1_0  1
    z_r1_bm2_0h  sep_r1_r2_bm2_0d  1
    z_r1_m1_0  cost      1
    z_r1_m1_0  cover_b0_m2v  1
    z_r1_m1_0  cover_bm1_m1h  1
    z_r1_m1_0  cover_0_m1  1
    z_r1_m1_0  cover_bm1_m1v  1
    z_r1_m1_0  cover_bm2_0h  1
    z_r1_m1_0  cover_m1_0  1
    z_r1_m1_0  cover_0_0  1
    z_r1_m1_0  cover_bm2_0d  1
    z_r1_m1_0  cover_bm2_1h  1
    z_r1_m1_0  cover_m1_1  1
    z_r1_m1_0  cover_bm2_1d  1
    z_r1_m1_0  one_m1_0  1
    z_r1_m1_0  sep_r1_r1_bm1_m1v  1
    z_r1_m1_0  sep_r1_r1_bm2_0h  1
    z_r1_m1_0  sep_r1_r1_m1_0  3
    z_r1_m1_0  sep_r1_r1_bm2_0d  1
    z_r1_m1_0  sep_r1_r2_bm1_m1v  1
    z_r1_m1_0  sep_r1_r2_bm2_0h  1
    z_r1_m1_0  sep_r1_r2_bm2_0d  1
    z_r1_0_0  cost      1
    z_r1_0_0  cover_0_m1  1
    z_r1_0_0  cover_1_m1  1
    z_r1_0_0  cover_m1_0  1
    z_r1_0_0  cover_0_0  1
    z_r1_0_0  cover_1_0  1
    z_r1_0_0  cover_m1_1  1
    z_r1_0_0  cover_0_1  1
    z_r1_0_0  one_0_0   1
    z_r1_1_0  cost      1
    z_r1_1_0  cover_b1_m2d  1
    z_r1_1_0  cover_1_m1  1
    z_r1_1_0  cover_b1_m1h  1
    z_r1_1_0  cover_b1_m1d  1
    z_r1_1_0  cover_0_0  1
    z_r1_1_0  cover_1_0  1
    z_r1_1_0  cover_b1_0h  1
    z_r1_1_0  cover_b1_0v  1
    z_r1_1_0  cover_0_1  1
    z_r1_1_0  cover_b0_1h  1
    z_r1_1_0  cover_b0_1v  1
    z_r1_1_0  one_1_0   1
    z_r1_1_0  sep_r1_r1_b1_m1d  1
    z_r1_1_0  sep_r1_r1_1_0  3
    z_r1_1_0  sep_r1_r1_b1_0h  1
    z_r1_1_0  sep_r1_r1_b1_0v  1
    z_r1_1_0  sep_r1_r2_b1_m1d  1
    z_r1_1_0  sep_r1_r2_b1_0h  1
    z_r1_1_0  sep_r1_r2_b1_0v  1
    z_r1_b1_0h  cost      1
    z_r1_b1_0h  cover_1_m1  1
    z_r1_b1_0h  cover_b1_m1h  1
    z_r1_b1_0h  cover_b1_m1d  1
    z_r1_b1_0h  cover_1_0  1
    z_r1_b1_0h  cover_b1_0h  1
    z_r1_b1_0h  cover_b1_0v  1
    z_r1_b1_0h  cover_0_1  1
    z_r1_b1_0h  cover_b0_1h  1
    z_r1_b1_0h  one_b1_0h  1
    z_r1_b1_0h  sep_r1_r1_b1_m1d  1
    z_r1_b1_0h  sep_r1_r1_1_0  1
    z_r1_b1_0h  sep_r1_r1_b1_0h  3
    z_r1_b1_0h  sep_r1_r1_b1_0v  1
    z_r1_b1_0h  sep_r1_r2_b1_m1d  1
    z_r1_b1_0h  sep_r1_r2_1_0  1
    z_r1_b1_0h  sep_r1_r2_b1_0v  1
    z_r1_bm2_0d  cost      1
    z_r1_bm2_0d  cover_bm1_m1v  1
    z_r1_bm2_0d  cover_bm2_0h  1
    z_r1_bm2_0d  cover_m1_0  1
    z_r1_bm2_0d  cover_bm2_0d  1
    z_r1_bm2_0d  cover_bm2_1h  1
    z_r1_bm2_0d  cover_m1_1  1
    z_r1_bm2_0d  cover_bm2_1d  1
    z_r1_bm2_0d  one_bm2_0d  1
    z_r1_bm2_0d  sep_r1_r1_bm1_m1v  1
    z_r1_bm2_0d  sep_r1_r1_bm2_0h  1
    z_r1_bm2_0d  sep_r1_r1_m1_0  1
    z_r1_bm2_0d  sep_r1_r1_bm2_0d  4
    z_r1_bm2_0d  sep_r1_r1_bm2_1h  1
    z_r1_bm2_0d  sep_r1_r2_bm1_m1v  1
    z_r1_bm2_0d  sep_r1_r2_bm2_0h  1
    z_r1_bm2_0d  sep_r1_r2_m1_0  1
    z_r1_bm2_0d  sep_r1_r2_bm2_1h  1
    z_r1_b1_0v  cost      1
    z_r1_b1_0v  cover_b1_m1d  1
    z_r1_b1_0v  cover_1_0  1
    z_r1_b1_0v  cover_b1_0h  1
    z_r1_b1_0v  cover_b1_0v  1
    z_r1_b1_0v  cover_0_1  1
    z_r1_b1_0v  cover_b0_1h  1
    z_r1_b1_0v  cover_b0_1v  1
    z_r1_b1_0v  one_b1_0v  1
    z_r1_b1_0v  sep_r1_r1_b1_m1d  1
    z_r1_b1_0v  sep_r1_r1_1_0  1
    z_r1_b1_0v  sep_r1_r1_b1_0h  1
    z_r1_b1_0v  sep_r1_r1_b1_0v  4
    z_r1_b1_0v  sep_r1_r1_b0_1h  1
    z_r1_b1_0v  sep_r1_r2_b1_m1d  1
    z_r1_b1_0v  sep_r1_r2_1_0  1
    z_r1_b1_0v  sep_r1_r2_b1_0h  1
    z_r1_b1_0v  sep_r1_r2_b0_1h  1
    z_r1_bm2_1h  cost      1
    z_r1_bm2_1h  cover_bm2_0h  1
    z_r1_bm2_1h  cover_m1_0  1
    z_r1_bm2_1h  cover_bm2_0d  1
    z_r1_bm2_1h  cover_bm2_1h  1
    z_r1_bm2_1h  cover_m1_1  1
    z_r1_bm2_1h  cover_bm2_1d  1
    z_r1_bm2_1h  cover_bm1_1v  1
    z_r1_bm2_1h  cover_bm1_1c  1
    z_r1_bm2_1h  one_bm2_1h  1
    z_r1_bm2_1h  sep_r1_r1_bm2_0d  1
    z_r1_bm2_1h  sep_r1_r1_bm2_1h  4
    z_r1_bm2_1h  sep_r1_r1_m1_1  1
    z_r1_bm2_1h  sep_r1_r1_bm2_1d  1
    z_r1_bm2_1h  sep_r1_r1_bm1_1v  1
    z_r1_bm2_1h  sep_r1_r2_bm2_0d  1
    z_r1_bm2_1h  sep_r1_r2_m1_1  1
    z_r1_bm2_1h  sep_r1_r2_bm2_1d  1
    z_r1_bm2_1h  sep_r1_r2_bm1_1v  1
    z_r1_m1_1  cost      1
    z_r1_m1_1  cover_bm2_0h  1
    z_r1_m1_1  cover_m1_0  1
    z_r1_m1_1  cover_0_0  1
    z_r1_m1_1  cover_bm2_0d  1
    z_r1_m1_1  cover_bm2_1h  1
    z_r1_m1_1  cover_m1_1  1
    z_r1_m1_1  cover_0_1  1
    z_r1_m1_1  cover_bm2_1d  1
    z_r1_m1_1  cover_bm1_1v  1
    z_r1_m1_1  cover_bm1_1c  1
    z_r1_m1_1  cover_bm1_1d  1
    z_r1_m1_1  cover_b0_1v  1
    z_r1_m1_1  one_m1_1  1
    z_r1_m1_1  sep_r1_r1_bm2_1h  1
    z_r1_m1_1  sep_r1_r1_m1_1  4
    z_r1_m1_1  sep_r1_r1_bm2_1d  1
    z_r1_m1_1  sep_r1_r1_bm1_1v  1
    z_r1_m1_1  sep_r1_r1_bm1_1c  1
    z_r1_m1_1  sep_r1_r2_bm2_1h  1
    z_r1_m1_1  sep_r1_r2_bm2_1d  1
    z_r1_m1_1  sep_r1_r2_bm1_1v  1
    z_r1_m1_1  sep_r1_r2_bm1_1c  1
    z_r1_0_1  cost      1
    z_r1_0_1  cover_0_0  1
    z_r1_0_1  cover_1_0  1
    z_r1_0_1  cover_b1_0h  1
    z_r1_0_1  cover_b1_0v  1
    z_r1_0_1  cover_m1_1  1
    z_r1_0_1  cover_0_1  1
    z_r1_0_1  cover_b0_1h  1
    z_r1_0_1  cover_bm2_1d  1
    z_r1_0_1  cover_bm1_1v  1
    z_r1_0_1  cover_bm1_1c  1
    z_r1_0_1  cover_bm1_1d  1
    z_r1_0_1  cover_b0_1v  1
    z_r1_0_1  one_0_1   1
    z_r1_0_1  sep_r1_r1_0_1  4
    z_r1_0_1  sep_r1_r1_b0_1h  1
    z_r1_0_1  sep_r1_r1_bm1_1c  1
    z_r1_0_1  sep_r1_r1_bm1_1d  1
    z_r1_0_1  sep_r1_r1_b0_1v  1
    z_r1_0_1  sep_r1_r2_b0_1h  1
    z_r1_0_1  sep_r1_r2_bm1_1c  1
    z_r1_0_1  sep_r1_r2_bm1_1d  1
    z_r1_0_1  sep_r1_r2_b0_1v  1
    z_r1_b0_1h  cost      1
    z_r1_b0_1h  cover_1_0  1
    z_r1_b0_1h  cover_b1_0h  1
    z_r1_b0_1h  cover_b1_0v  1
    z_r1_b0_1h  cover_0_1  1
    z_r1_b0_1h  cover_b0_1h  1
    z_r1_b0_1h  cover_bm1_1c  1
    z_r1_b0_1h  cover_bm1_1d  1
    z_r1_b0_1h  cover_b0_1v  1
    z_r1_b0_1h  one_b0_1h  1
    z_r1_b0_1h  sep_r1_r1_b1_0v  1
    z_r1_b0_1h  sep_r1_r1_0_1  1
    z_r1_b0_1h  sep_r1_r1_b0_1h  4
    z_r1_b0_1h  sep_r1_r1_bm1_1d  1
    z_r1_b0_1h  sep_r1_r1_b0_1v  1
    z_r1_b0_1h  sep_r1_r2_b1_0v  1
    z_r1_b0_1h  sep_r1_r2_0_1  1
    z_r1_b0_1h  sep_r1_r2_bm1_1d  1
    z_r1_b0_1h  sep_r1_r2_b0_1v  1
    z_r1_bm2_1d  cost      1
    z_r1_bm2_1d  cover_m1_0  1
    z_r1_bm2_1d  cover_bm2_0d  1
    z_r1_bm2_1d  cover_bm2_1h  1
    z_r1_bm2_1d  cover_m1_1  1
    z_r1_bm2_1d  cover_0_1  1
    z_r1_bm2_1d  cover_bm2_1d  1
    z_r1_bm2_1d  cover_bm1_1v  1
    z_r1_bm2_1d  cover_bm1_1c  1
    z_r1_bm2_1d  cover_bm1_1d  1
    z_r1_bm2_1d  one_bm2_1d  1
    z_r1_bm2_1d  sep_r1_r1_bm2_1h  1
    z_r1_bm2_1d  sep_r1_r1_m1_1  1
    z_r1_bm2_1d  sep_r1_r1_bm2_1d  4
    z_r1_bm2_1d  sep_r1_r1_bm1_1v  1
    z_r1_bm2_1d  sep_r1_r1_bm1_1c  1
    z_r1_bm2_1d  sep_r1_r2_bm2_1h  1
    z_r1_bm2_1d  sep_r1_r2_m1_1  1
    z_r1_bm2_1d  sep_r1_r2_bm1_1v  1
    z_r1_bm2_1d  sep_r1_r2_bm1_1c  1
    z_r1_bm1_1v  cost      1
    z_r1_bm1_1v  cover_bm2_1h  1
    z_r1_bm1_1v  cover_m1_1  1
    z_r1_bm1_1v  cover_0_1  1
    z_r1_bm1_1v  cover_bm2_1d  1
    z_r1_bm1_1v  cover_bm1_1v  1
    z_r1_bm1_1v  cover_bm1_1c  1
    z_r1_bm1_1v  cover_bm1_1d  1
    z_r1_bm1_1v  cover_b0_1v  1
    z_r1_bm1_1v  one_bm1_1v  1
    z_r1_bm1_1v  sep_r1_r1_bm2_1h  1
    z_r1_bm1_1v  sep_r1_r1_m1_1  1
    z_r1_bm1_1v  sep_r1_r1_bm2_1d  1
    z_r1_bm1_1v  sep_r1_r1_bm1_1v  5
    z_r1_bm1_1v  sep_r1_r1_bm1_1c  1
    z_r1_bm1_1v  sep_r1_r1_bm1_1d  1
    z_r1_bm1_1v  sep_r1_r2_bm2_1h  1
    z_r1_bm1_1v  sep_r1_r2_m1_1  1
    z_r1_bm1_1v  sep_r1_r2_bm2_1d  1
    z_r1_bm1_1v  sep_r1_r2_bm1_1c  1
    z_r1_bm1_1v  sep_r1_r2_bm1_1d  1
    z_r1_bm1_1c  cost      1
    z_r1_bm1_1c  cover_bm2_1h  1
    z_r1_bm1_1c  cover_m1_1  1
    z_r1_bm1_1c  cover_0_1  1
    z_r1_bm1_1c  cover_b0_1h  1
    z_r1_bm1_1c  cover_bm2_1d  1
    z_r1_bm1_1c  cover_bm1_1v  1
    z_r1_bm1_1c  cover_bm1_1c  1
    z_r1_bm1_1c  cover_bm1_1d  1
    z_r1_bm1_1c  cover_b0_1v  1
    z_r1_bm1_1c  one_bm1_1c  1
    z_r1_bm1_1c  sep_r1_r1_m1_1  1
    z_r1_bm1_1c  sep_r1_r1_0_1  1
    z_r1_bm1_1c  sep_r1_r1_bm2_1d  1
    z_r1_bm1_1c  sep_r1_r1_bm1_1v  1
    z_r1_bm1_1c  sep_r1_r1_bm1_1c  6
    z_r1_bm1_1c  sep_r1_r1_bm1_1d  1
    z_r1_bm1_1c  sep_r1_r1_b0_1v  1
    z_r1_bm1_1c  sep_r1_r2_m1_1  1
    z_r1_bm1_1c  sep_r1_r2_0_1  1
    z_r1_bm1_1c  sep_r1_r2_bm2_1d  1
    z_r1_bm1_1c  sep_r1_r2_bm1_1v  1
    z_r1_bm1_1c  sep_r1_r2_bm1_1d  1
    z_r1_bm1_1c  sep_r1_r2_b0_1v  1
    z_r1_bm1_1d  cost      1
    z_r1_bm1_1d  cover_m1_1  1
    z_r1_bm1_1d  cover_0_1  1
    z_r1_bm1_1d  cover_b0_1h  1
    z_r1_bm1_1d  cover_bm2_1d  1
    z_r1_bm1_1d  cover_bm1_1v  1
    z_r1_bm1_1d  cover_bm1_1c  1
    z_r1_bm1_1d  cover_bm1_1d  1
    z_r1_bm1_1d  cover_b0_1v  1
    z_r1_bm1_1d  one_bm1_1d  1
    z_r1_bm1_1d  sep_r1_r1_0_1  1
    z_r1_bm1_1d  sep_r1_r1_b0_1h  1
    z_r1_bm1_1d  sep_r1_r1_bm1_1v  1
    z_r1_bm1_1d  sep_r1_r1_bm1_1c  1
    z_r1_bm1_1d  sep_r1_r1_bm1_1d  5
    z_r1_bm1_1d  sep_r1_r1_b0_1v  1
    z_r1_bm1_1d  sep_r1_r2_0_1  1
    z_r1_bm1_1d  sep_r1_r2_b0_1h  1
    z_r1_bm1_1d  sep_r1_r2_bm1_1v  1
    z_r1_bm1_1d  sep_r1_r2_bm1_1c  1
    z_r1_bm1_1d  sep_r1_r2_b0_1v  1
    z_r1_b0_1v  cost      1
    z_r1_b0_1v  cover_1_0  1
    z_r1_b0_1v  cover_b1_0v  1
    z_r1_b0_1v  cover_m1_1  1
    z_r1_b0_1v  cover_0_1  1
    z_r1_b0_1v  cover_b0_1h  1
    z_r1_b0_1v  cover_bm1_1v  1
    z_r1_b0_1v  cover_bm1_1c  1
    z_r1_b0_1v  cover_bm1_1d  1
    z_r1_b0_1v  cover_b0_1v  1
    z_r1_b0_1v  one_b0_1v  1
    z_r1_b0_1v  sep_r1_r1_0_1  1
    z_r1_b0_1v  sep_r1_r1_b0_1h  1
    z_r1_b0_1v  sep_r1_r1_bm1_1c  1
    z_r1_b0_1v  sep_r1_r1_bm1_1d  1
    z_r1_b0_1v  sep_r1_r1_b0_1v  4
    z_r1_b0_1v  sep_r1_r2_0_1  1
    z_r1_b0_1v  sep_r1_r2_b0_1h  1
    z_r1_b0_1v  sep_r1_r2_bm1_1c  1
    z_r1_b0_1v  sep_r1_r2_bm1_1d  1
    z_r2_b0_m2v  cost      0.510204081632653
    z_r2_b0_m2v  cover_b0_m2v  1
    z_r2_b0_m2v  cover_b0_m2d  1
    z_r2_b0_m2v  cover_b0_m2c  1
    z_r2_b0_m2v  cover_bm1_m1h  1
    z_r2_b0_m2v  cover_0_m1  1
    z_r2_b0_m2v  one_b0_m2v  1
    z_r2_b0_m2v  sep_r1_r2_b0_m2v  4
    z_r2_b0_m2v  sep_r2_r2_b0_m2v  4
    z_r2_b0_m2v  sep_r2_r2_b0_m2d  1
    z_r2_b0_m2v  sep_r2_r2_b0_m2c  1
    z_r2_b0_m2v  sep_r2_r2_bm1_m1h  1
    z_r2_b0_m2v  sep_r2_r2_0_m1  1
    z_r2_b0_m2d  cost      0.510204081632653
    z_r2_b0_m2d  cover_b0_m2v  1
    z_r2_b0_m2d  cover_b0_m2d  1
    z_r2_b0_m2d  cover_b0_m2c  1
    z_r2_b0_m2d  cover_b1_m2v  1
    z_r2_b0_m2d  cover_0_m1  1
    z_r2_b0_m2d  one_b0_m2d  1
    z_r2_b0_m2d  sep_r1_r2_b0_m2d  5
    z_r2_b0_m2d  sep_r2_r2_b0_m2v  1
    z_r2_b0_m2d  sep_r2_r2_b0_m2d  5
    z_r2_b0_m2d  sep_r2_r2_b0_m2c  1
    z_r2_b0_m2d  sep_r2_r2_b1_m2v  1
    z_r2_b0_m2d  sep_r2_r2_bm1_m1h  1
    z_r2_b0_m2d  sep_r2_r2_0_m1  1
    z_r2_b0_m2c  cost      0.510204081632653
    z_r2_b0_m2c  cover_b0_m2v  1
    z_r2_b0_m2c  cover_b0_m2d  1
    z_r2_b0_m2c  cover_b0_m2c  1
    z_r2_b0_m2c  cover_b1_m2v  1
    z_r2_b0_m2c  cover_b1_m2d  1
    z_r2_b0_m2c  cover_0_m1  1
    z_r2_b0_m2c  cover_1_m1  1
    z_r2_b0_m2c  one_b0_m2c  1
    z_r2_b0_m2c  sep_r1_r2_b0_m2c  6
    z_r2_b0_m2c  sep_r2_r2_b0_m2v  1
    z_r2_b0_m2c  sep_r2_r2_b0_m2d  1
    z_r2_b0_m2c  sep_r2_r2_b0_m2c  6
    z_r2_b0_m2c  sep_r2_r2_b1_m2v  1
    z_r2_b0_m2c  sep_r2_r2_b1_m2d  1
    z_r2_b0_m2c  sep_r2_r2_0_m1  1
    z_r2_b0_m2c  sep_r2_r2_1_m1  1
    z_r2_b1_m2v  cost      0.510204081632653
    z_r2_b1_m2v  cover_b0_m2d  1
    z_r2_b1_m2v  cover_b0_m2c  1
    z_r2_b1_m2v  cover_b1_m2v  1
    z_r2_b1_m2v  cover_b1_m2d  1
    z_r2_b1_m2v  cover_1_m1  1
    z_r2_b1_m2v  one_b1_m2v  1
    z_r2_b1_m2v  sep_r1_r2_b1_m2v  5
    z_r2_b1_m2v  sep_r2_r2_b0_m2d  1
    z_r2_b1_m2v  sep_r2_r2_b0_m2c  1
    z_r2_b1_m2v  sep_r2_r2_b1_m2v  5
    z_r2_b1_m2v  sep_r2_r2_b1_m2d  1
    z_r2_b1_m2v  sep_r2_r2_1_m1  1
    z_r2_b1_m2v  sep_r2_r2_b1_m1h  1
    z_r2_b1_m2d  cost      0.510204081632653
    z_r2_b1_m2d  cover_b0_m2c  1
    z_r2_b1_m2d  cover_b1_m2v  1
    z_r2_b1_m2d  cover_b1_m2d  1
    z_r2_b1_m2d  cover_1_m1  1
    z_r2_b1_m2d  cover_b1_m1h  1
    z_r2_b1_m2d  one_b1_m2d  1
    z_r2_b1_m2d  sep_r1_r2_b1_m2d  4
    z_r2_b1_m2d  sep_r2_r2_b0_m2c  1
    z_r2_b1_m2d  sep_r2_r2_b1_m2v  1
    z_r2_b1_m2d  sep_r2_r2_b1_m2d  4
    z_r2_b1_m2d  sep_r2_r2_1_m1  1
    z_r2_b1_m2d  sep_r2_r2_b1_m1h  1
    z_r2_bm1_m1h  cost      0.510204081632653
    z_r2_bm1_m1h  cover_b0_m2v  1
    z_r2_bm1_m1h  cover_bm1_m1h  1
    z_r2_bm1_m1h  cover_0_m1  1
    z_r2_bm1_m1h  cover_bm1_m1v  1
    z_r2_bm1_m1h  one_bm1_m1h  1
    z_r2_bm1_m1h  sep_r1_r2_bm1_m1h  4
    z_r2_bm1_m1h  sep_r2_r2_b0_m2v  1
    z_r2_bm1_m1h  sep_r2_r2_b0_m2d  1
    z_r2_bm1_m1h  sep_r2_r2_bm1_m1h  4
    z_r2_bm1_m1h  sep_r2_r2_0_m1  1
    z_r2_bm1_m1h  sep_r2_r2_bm1_m1v  1
    z_r2_0_m1  cost      0.510204081632653
    z_r2_0_m1  cover_b0_m2v  1
    z_r2_0_m1  cover_b0_m2d  1
    z_r2_0_m1  cover_b0_m2c  1
    z_r2_0_m1  cover_bm1_m1h  1
    z_r2_0_m1  cover_0_m1  1
    z_r2_0_m1  one_0_m1  1
    z_r2_0_m1  sep_r1_r2_0_m1  4
    z_r2_0_m1  sep_r2_r2_b0_m2v  1
    z_r2_0_m1  sep_r2_r2_b0_m2d  1
    z_r2_0_m1  sep_r2_r2_b0_m2c  1
    z_r2_0_m1  sep_r2_r2_bm1_m1h  1
    z_r2_0_m1  sep_r2_r2_0_m1  4
    z_r2_1_m1  cost      0.510204081632653
    z_r2_1_m1  cover_b0_m2c  1
    z_r2_1_m1  cover_b1_m2v  1
    z_r2_1_m1  cover_b1_m2d  1
    z_r2_1_m1  cover_1_m1  1
    z_r2_1_m1  cover_b1_m1h  1
    z_r2_1_m1  one_1_m1  1
    z_r2_1_m1  sep_r1_r2_1_m1  4
    z_r2_1_m1  sep_r2_r2_b0_m2c  1
    z_r2_1_m1  sep_r2_r2_b1_m2v  1
    z_r2_1_m1  sep_r2_r2_b1_m2d  1
    z_r2_1_m1  sep_r2_r2_1_m1  4
    z_r2_1_m1  sep_r2_r2_b1_m1h  1
    z_r2_b1_m1h  cost      0.510204081632653
    z_r2_b1_m1h  cover_b1_m2d  1
    z_r2_b1_m1h  cover_1_m1  1
    z_r2_b1_m1h  cover_b1_m1h  1
    z_r2_b1_m1h  cover_b1_m1d  1
    z_r2_b1_m1h  one_b1_m1h  1
    z_r2_b1_m1h  sep_r1_r2_b1_m1h  4
    z_r2_b1_m1h  sep_r2_r2_b1_m2v  1
    z_r2_b1_m1h  sep_r2_r2_b1_m2d  1
    z_r2_b1_m1h  sep_r2_r2_1_m1  1
    z_r2_b1_m1h  sep_r2_r2_b1_m1h  4
    z_r2_b1_m1h  sep_r2_r2_b1_m1d  1
    z_r2_bm1_m1v  cost      0.510204081632653
    z_r2_bm1_m1v  cover_bm1_m1h  1
    z_r2_bm1_m1v  cover_bm1_m1v  1
    z_r2_bm1_m1v  cover_bm2_0h  1
    z_r2_bm1_m1v  cover_m1_0  1
    z_r2_bm1_m1v  one_bm1_m1v  1
    z_r2_bm1_m1v  sep_r1_r2_bm1_m1v  4
    z_r2_bm1_m1v  sep_r2_r2_bm1_m1h  1
    z_r2_bm1_m1v  sep_r2_r2_bm1_m1v  4
    z_r2_bm1_m1v  sep_r2_r2_bm2_0h  1
    z_r2_bm1_m1v  sep_r2_r2_m1_0  1
    z_r2_bm1_m1v  sep_r2_r2_bm2_0d  1
    z_r2_b1_m1d  cost      0.510204081632653
    z_r2_b1_m1d  cover_b1_m1h  1
    z_r2_b1_m1d  cover_b1_m1d  1
    z_r2_b1_m1d  cover_1_0  1
    z_r2_b1_m1d  cover_b1_0h  1
    z_r2_b1_m1d  one_b1_m1d  1
    z_r2_b1_m1d  sep_r1_r2_b1_m1d  4
    z_r2_b1_m1d  sep_r2_r2_b1_m1h  1
    z_r2_b1_m1d  sep_r2_r2_b1_m1d  4
    z_r2_b1_m1d  sep_r2_r2_1_0  1
    z_r2_b1_m1d  sep_r2_r2_b1_0h  1
    z_r2_b1_m1d  sep_r2_r2_b1_0v  1
    z_r2_bm2_0h  cost      0.510204081632653
    z_r2_bm2_0h  cover_bm1_m1v  1
    z_r2_bm2_0h  cover_bm2_0h  1
    z_r2_bm2_0h  cover_m1_0  1
    z_r2_bm2_0h  cover_bm2_0d  1
    z_r2_bm2_0h  one_bm2_0h  1
    z_r2_bm2_0h  sep_r1_r2_bm2_0h  3
    z_r2_bm2_0h  sep_r2_r2_bm1_m1v  1
    z_r2_bm2_0h  sep_r2_r2_bm2_0h  3
    z_r2_bm2_0h  sep_r2_r2_m1_0  1
    z_r2_bm2_0h  sep_r2_r2_bm2_0d  1
    z_r2_m1_0  cost      0.510204081632653
    z_r2_m1_0  cover_bm1_m1v  1
    z_r2_m1_0  cover_bm2_0h  1
    z_r2_m1_0  cover_m1_0  1
    z_r2_m1_0  cover_bm2_0d  1
    z_r2_m1_0  one_m1_0  1
    z_r2_m1_0  sep_r1_r2_m1_0  3
    z_r2_m1_0  sep_r2_r2_bm1_m1v  1
    z_r2_m1_0  sep_r2_r2_bm2_0h  1
    z_r2_m1_0  sep_r2_r2_m1_0  3
    z_r2_m1_0  sep_r2_r2_bm2_0d  1
    z_r2_0_0  cost      0.510204081632653
    z_r2_0_0  cover_0_0  1
    z_r2_0_0  one_0_0   1
    z_r2_1_0  cost      0.510204081632653
    z_r2_1_0  cover_b1_m1d  1
    z_r2_1_0  cover_1_0  1
    z_r2_1_0  cover_b1_0h  1
    z_r2_1_0  cover_b1_0v  1
    z_r2_1_0  one_1_0   1
    z_r2_1_0  sep_r1_r2_1_0  3
    z_r2_1_0  sep_r2_r2_b1_m1d  1
    z_r2_1_0  sep_r2_r2_1_0  3
    z_r2_1_0  sep_r2_r2_b1_0h  1
    z_r2_1_0  sep_r2_r2_b1_0v  1
    z_r2_b1_0h  cost      0.510204081632653
    z_r2_b1_0h  cover_b1_m1d  1
    z_r2_b1_0h  cover_1_0  1
    z_r2_b1_0h  cover_b1_0h  1
    z_r2_b1_0h  cover_b1_0v  1
    z_r2_b1_0h  one_b1_0h  1
    z_r2_b1_0h  sep_r1_r2_b1_0h  3
    z_r2_b1_0h  sep_r2_r2_b1_m1d  1
    z_r2_b1_0h  sep_r2_r2_1_0  1
    z_r2_b1_0h  sep_r2_r2_b1_0h  3
    z_r2_b1_0h  sep_r2_r2_b1_0v  1
    z_r2_bm2_0d  cost      0.510204081632653
    z_r2_bm2_0d  cover_bm2_0h  1
    z_r2_bm2_0d  cover_m1_0  1
    z_r2_bm2_0d  cover_bm2_0d  1
    z_r2_bm2_0d  cover_bm2_1h  1
    z_r2_bm2_0d  one_bm2_0d  1
    z_r2_bm2_0d  sep_r1_r2_bm2_0d  4
    z_r2_bm2_0d  sep_r2_r2_bm1_m1v  1
    z_r2_bm2_0d  sep_r2_r2_bm2_0h  1
    z_r2_bm2_0d  sep_r2_r2_m1_0  1
    z_r2_bm2_0d  sep_r2_r2_bm2_0d  4
    z_r2_bm2_0d  sep_r2_r2_bm2_1h  1
    z_r2_b1_0v  cost      0.510204081632653
    z_r2_b1_0v  cover_1_0  1
    z_r2_b1_0v  cover_b1_0h  1
    z_r2_b1_0v  cover_b1_0v  1
    z_r2_b1_0v  cover_b0_1h  1
    z_r2_b1_0v  one_b1_0v  1
    z_r2_b1_0v  sep_r1_r2_b1_0v  4
    z_r2_b1_0v  sep_r2_r2_b1_m1d  1
    z_r2_b1_0v  sep_r2_r2_1_0  1
    z_r2_b1_0v  sep_r2_r2_b1_0h  1
    z_r2_b1_0v  sep_r2_r2_b1_0v  4
    z_r2_b1_0v  sep_r2_r2_b0_1h  1
    z_r2_bm2_1h  cost      0.510204081632653
    z_r2_bm2_1h  cover_bm2_0d  1
    z_r2_bm2_1h  cover_bm2_1h  1
    z_r2_bm2_1h  cover_m1_1  1
    z_r2_bm2_1h  cover_bm2_1d  1
    z_r2_bm2_1h  one_bm2_1h  1
    z_r2_bm2_1h  sep_r1_r2_bm2_1h  4
    z_r2_bm2_1h  sep_r2_r2_bm2_0d  1
    z_r2_bm2_1h  sep_r2_r2_bm2_1h  4
    z_r2_bm2_1h  sep_r2_r2_m1_1  1
    z_r2_bm2_1h  sep_r2_r2_bm2_1d  1
    z_r2_bm2_1h  sep_r2_r2_bm1_1v  1
    z_r2_m1_1  cost      0.510204081632653
    z_r2_m1_1  cover_bm2_1h  1
    z_r2_m1_1  cover_m1_1  1
    z_r2_m1_1  cover_bm2_1d  1
    z_r2_m1_1  cover_bm1_1v  1
    z_r2_m1_1  cover_bm1_1c  1
    z_r2_m1_1  one_m1_1  1
    z_r2_m1_1  sep_r1_r2_m1_1  4
    z_r2_m1_1  sep_r2_r2_bm2_1h  1
    z_r2_m1_1  sep_r2_r2_m1_1  4
    z_r2_m1_1  sep_r2_r2_bm2_1d  1
    z_r2_m1_1  sep_r2_r2_bm1_1v  1
    z_r2_m1_1  sep_r2_r2_bm1_1c  1
    z_r2_0_1  cost      0.510204081632653
    z_r2_0_1  cover_0_1  1
    z_r2_0_1  cover_b0_1h  1
    z_r2_0_1  cover_bm1_1c  1
    z_r2_0_1  cover_bm1_1d  1
    z_r2_0_1  cover_b0_1v  1
    z_r2_0_1  one_0_1   1
    z_r2_0_1  sep_r1_r2_0_1  4
    z_r2_0_1  sep_r2_r2_0_1  4
    z_r2_0_1  sep_r2_r2_b0_1h  1
    z_r2_0_1  sep_r2_r2_bm1_1c  1
    z_r2_0_1  sep_r2_r2_bm1_1d  1
    z_r2_0_1  sep_r2_r2_b0_1v  1
    z_r2_b0_1h  cost      0.510204081632653
    z_r2_b0_1h  cover_b1_0v  1
    z_r2_b0_1h  cover_0_1  1
    z_r2_b0_1h  cover_b0_1h  1
    z_r2_b0_1h  cover_b0_1v  1
    z_r2_b0_1h  one_b0_1h  1
    z_r2_b0_1h  sep_r1_r2_b0_1h  4
    z_r2_b0_1h  sep_r2_r2_b1_0v  1
    z_r2_b0_1h  sep_r2_r2_0_1  1
    z_r2_b0_1h  sep_r2_r2_b0_1h  4
    z_r2_b0_1h  sep_r2_r2_bm1_1d  1
    z_r2_b0_1h  sep_r2_r2_b0_1v  1
    z_r2_bm2_1d  cost      0.510204081632653
    z_r2_bm2_1d  cover_bm2_1h  1
    z_r2_bm2_1d  cover_m1_1  1
    z_r2_bm2_1d  cover_bm2_1d  1
    z_r2_bm2_1d  cover_bm1_1v  1
    z_r2_bm2_1d  cover_bm1_1c  1
    z_r2_bm2_1d  one_bm2_1d  1
    z_r2_bm2_1d  sep_r1_r2_bm2_1d  4
    z_r2_bm2_1d  sep_r2_r2_bm2_1h  1
    z_r2_bm2_1d  sep_r2_r2_m1_1  1
    z_r2_bm2_1d  sep_r2_r2_bm2_1d  4
    z_r2_bm2_1d  sep_r2_r2_bm1_1v  1
    z_r2_bm2_1d  sep_r2_r2_bm1_1c  1
    z_r2_bm1_1v  cost      0.510204081632653
    z_r2_bm1_1v  cover_m1_1  1
    z_r2_bm1_1v  cover_bm2_1d  1
    z_r2_bm1_1v  cover_bm1_1v  1
    z_r2_bm1_1v  cover_bm1_1c  1
    z_r2_bm1_1v  cover_bm1_1d  1
    z_r2_bm1_1v  one_bm1_1v  1
    z_r2_bm1_1v  sep_r1_r2_bm1_1v  5
    z_r2_bm1_1v  sep_r2_r2_bm2_1h  1
    z_r2_bm1_1v  sep_r2_r2_m1_1  1
    z_r2_bm1_1v  sep_r2_r2_bm2_1d  1
    z_r2_bm1_1v  sep_r2_r2_bm1_1v  5
    z_r2_bm1_1v  sep_r2_r2_bm1_1c  1
    z_r2_bm1_1v  sep_r2_r2_bm1_1d  1
    z_r2_bm1_1c  cost      0.510204081632653
    z_r2_bm1_1c  cover_m1_1  1
    z_r2_bm1_1c  cover_0_1  1
    z_r2_bm1_1c  cover_bm2_1d  1
    z_r2_bm1_1c  cover_bm1_1v  1
    z_r2_bm1_1c  cover_bm1_1c  1
    z_r2_bm1_1c  cover_bm1_1d  1
    z_r2_bm1_1c  cover_b0_1v  1
    z_r2_bm1_1c  one_bm1_1c  1
    z_r2_bm1_1c  sep_r1_r2_bm1_1c  6
    z_r2_bm1_1c  sep_r2_r2_m1_1  1
    z_r2_bm1_1c  sep_r2_r2_0_1  1
    z_r2_bm1_1c  sep_r2_r2_bm2_1d  1
    z_r2_bm1_1c  sep_r2_r2_bm1_1v  1
    z_r2_bm1_1c  sep_r2_r2_bm1_1c  6
    z_r2_bm1_1c  sep_r2_r2_bm1_1d  1
    z_r2_bm1_1c  sep_r2_r2_b0_1v  1
    z_r2_bm1_1d  cost      0.510204081632653
    z_r2_bm1_1d  cover_0_1  1
    z_r2_bm1_1d  cover_bm1_1v  1
    z_r2_bm1_1d  cover_bm1_1c  1
    z_r2_bm1_1d  cover_bm1_1d  1
    z_r2_bm1_1d  cover_b0_1v  1
    z_r2_bm1_1d  one_bm1_1d  1
    z_r2_bm1_1d  sep_r1_r2_bm1_1d  5
    z_r2_bm1_1d  sep_r2_r2_0_1  1
    z_r2_bm1_1d  sep_r2_r2_b0_1h  1
    z_r2_bm1_1d  sep_r2_r2_bm1_1v  1
    z_r2_bm1_1d  sep_r2_r2_bm1_1c  1
    z_r2_bm1_1d  sep_r2_r2_bm1_1d  5
    z_r2_bm1_1d  sep_r2_r2_b0_1v  1
    z_r2_b0_1v  cost      0.510204081632653
    z_r2_b0_1v  cover_0_1  1
    z_r2_b0_1v  cover_b0_1h  1
    z_r2_b0_1v  cover_bm1_1c  1
    z_r2_b0_1v  cover_bm1_1d  1
    z_r2_b0_1v  cover_b0_1v  1
    z_r2_b0_1v  one_b0_1v  1
    z_r2_b0_1v  sep_r1_r2_b0_1v  4
    z_r2_b0_1v  sep_r2_r2_0_1  1
    z_r2_b0_1v  sep_r2_r2_b0_1h  1
    z_r2_b0_1v  sep_r2_r2_bm1_1c  1
    z_r2_b0_1v  sep_r2_r2_bm1_1d  1
    z_r2_b0_1v  sep_r2_r2_b0_1v  4
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_b0_m2v  1
    RHS       cover_b0_m2d  1
    RHS       cover_b0_m2c  1
    RHS       cover_b1_m2v  1
    RHS       cover_b1_m2d  1
    RHS       cover_bm1_m1h  1
    RHS       cover_0_m1  1
    RHS       cover_1_m1  1
    RHS       cover_b1_m1h  1
    RHS       cover_bm1_m1v  1
    RHS       cover_b1_m1d  1
    RHS       cover_bm2_0h  1
    RHS       cover_m1_0  1
    RHS       cover_0_0  1
    RHS       cover_1_0  1
    RHS       cover_b1_0h  1
    RHS       cover_bm2_0d  1
    RHS       cover_b1_0v  1
    RHS       cover_bm2_1h  1
    RHS       cover_m1_1  1
    RHS       cover_0_1  1
    RHS       cover_b0_1h  1
    RHS       cover_bm2_1d  1
    RHS       cover_bm1_1v  1
    RHS       cover_bm1_1c  1
    RHS       cover_bm1_1d  1
    RHS       cover_b0_1v  1
    RHS       one_b0_m2v  1
    RHS       one_b0_m2d  1
    RHS       one_b0_m2c  1
    RHS       one_b1_m2v  1
    RHS       one_b1_m2d  1
    RHS       one_bm1_m1h  1
    RHS       one_0_m1  1
    RHS       one_1_m1  1
    RHS       one_b1_m1h  1
    RHS       one_bm1_m1v  1
    RHS       one_b1_m1d  1
    RHS       one_bm2_0h  1
    RHS       one_m1_0  1
    RHS       one_0_0   1
    RHS       one_1_0   1
    RHS       one_b1_0h  1
    RHS       one_bm2_0d  1
    RHS       one_b1_0v  1
    RHS       one_bm2_1h  1
    RHS       one_m1_1  1
    RHS       one_0_1   1
    RHS       one_b0_1h  1
    RHS       one_bm2_1d  1
    RHS       one_bm1_1v  1
    RHS       one_bm1_1c  1
    RHS       one_bm1_1d  1
    RHS       one_b0_1v  1
    RHS       sep_r1_r1_b0_m2v  4
    RHS       sep_r1_r1_b0_m2d  5
    RHS       sep_r1_r1_b0_m2c  6
    RHS       sep_r1_r1_b1_m2v  5
    RHS       sep_r1_r1_b1_m2d  4
    RHS       sep_r1_r1_bm1_m1h  4
    RHS       sep_r1_r1_0_m1  4
    RHS       sep_r1_r1_1_m1  4
    RHS       sep_r1_r1_b1_m1h  4
    RHS       sep_r1_r1_bm1_m1v  4
    RHS       sep_r1_r1_b1_m1d  4
    RHS       sep_r1_r1_bm2_0h  3
    RHS       sep_r1_r1_m1_0  3
    RHS       sep_r1_r1_1_0  3
    RHS       sep_r1_r1_b1_0h  3
    RHS       sep_r1_r1_bm2_0d  4
    RHS       sep_r1_r1_b1_0v  4
    RHS       sep_r1_r1_bm2_1h  4
    RHS       sep_r1_r1_m1_1  4
    RHS       sep_r1_r1_0_1  4
    RHS       sep_r1_r1_b0_1h  4
    RHS       sep_r1_r1_bm2_1d  4
    RHS       sep_r1_r1_bm1_1v  5
    RHS       sep_r1_r1_bm1_1c  6
    RHS       sep_r1_r1_bm1_1d  5
    RHS       sep_r1_r1_b0_1v  4
    RHS       sep_r1_r2_b0_m2v  4
    RHS       sep_r1_r2_b0_m2d  5
    RHS       sep_r1_r2_b0_m2c  6
    RHS       sep_r1_r2_b1_m2v  5
    RHS       sep_r1_r2_b1_m2d  4
    RHS       sep_r1_r2_bm1_m1h  4
    RHS       sep_r1_r2_0_m1  4
    RHS       sep_r1_r2_1_m1  4
    RHS       sep_r1_r2_b1_m1h  4
    RHS       sep_r1_r2_bm1_m1v  4
    RHS       sep_r1_r2_b1_m1d  4
    RHS       sep_r1_r2_bm2_0h  3
    RHS       sep_r1_r2_m1_0  3
    RHS       sep_r1_r2_1_0  3
    RHS       sep_r1_r2_b1_0h  3
    RHS       sep_r1_r2_bm2_0d  4
    RHS       sep_r1_r2_b1_0v  4
    RHS       sep_r1_r2_bm2_1h  4
    RHS       sep_r1_r2_m1_1  4
    RHS       sep_r1_r2_0_1  4
    RHS       sep_r1_r2_b0_1h  4
    RHS       sep_r1_r2_bm2_1d  4
    RHS       sep_r1_r2_bm1_1v  5
    RHS       sep_r1_r2_bm1_1c  6
    RHS       sep_r1_r2_bm1_1d  5
    RHS       sep_r1_r2_b0_1v  4
    RHS       sep_r2_r2_b0_m2v  4
    RHS       sep_r2_r2_b0_m2d  5
    RHS       sep_r2_r2_b0_m2c  6
    RHS       sep_r2_r2_b1_m2v  5
    RHS       sep_r2_r2_b1_m2d  4
    RHS       sep_r2_r2_bm1_m1h  4
    RHS       sep_r2_r2_0_m1  4
    RHS       sep_r2_r2_1_m1  4
    RHS       sep_r2_r2_b1_m1h  4
    RHS       sep_r2_r2_bm1_m1v  4
    RHS       sep_r2_r2_b1_m1d  4
    RHS       sep_r2_r2_bm2_0h  3
    RHS       sep_r2_r2_m1_0  3
    RHS       sep_r2_r2_1_0  3
    RHS       sep_r2_r2_b1_0h  3
    RHS       sep_r2_r2_bm2_0d  4
    RHS       sep_r2_r2_b1_0v  4
    RHS       sep_r2_r2_bm2_1h  4
    RHS       sep_r2_r2_m1_1  4
    RHS       sep_r2_r2_0_1  4
    RHS       sep_r2_r2_b0_1h  4
    RHS       sep_r2_r2_bm2_1d  4
    RHS       sep_r2_r2_bm1_1v  5
    RHS       sep_r2_r2_bm1_1c  6
    RHS       sep_r2_r2_bm1_1d  5
    RHS       sep_r2_r2_b0_1v  4
BOUNDS
 UP BND       z_r1_b0_m2v  1
 UP BND       z_r1_b0_m2d  1
 UP BND       z_r1_b0_m2c  1
 UP BND       z_r1_b1_m2v  1
 UP BND       z_r1_b1_m2d  1
 UP BND       z_r1_bm1_m1h  1
 UP BND       z_r1_0_m1  1
 UP BND       z_r1_1_m1  1
 UP BND       z_r1_b1_m1h  1
 UP BND       z_r1_bm1_m1v  1
 UP BND       z_r1_b1_m1d  1
 UP BND       z_r1_bm2_0h  1
 UP BND       z_r1_m1_0  1
 UP BND       z_r1_0_0  1
 UP BND       z_r1_1_0  1
 UP BND       z_r1_b1_0h  1
 UP BND       z_r1_bm2_0d  1
 UP BND       z_r1_b1_0v  1
 UP BND       z_r1_bm2_1h  1
 UP BND       z_r1_m1_1  1
 UP BND       z_r1_0_1  1
 UP BND       z_r1_b0_1h  1
 UP BND       z_r1_bm2_1d  1
 UP BND       z_r1_bm1_1v  1
 UP BND       z_r1_bm1_1c  1
 UP BND       z_r1_bm1_1d  1
 UP BND       z_r1_b0_1v  1
 UP BND       z_r2_b0_m2v  1
 UP BND       z_r2_b0_m2d  1
 UP BND       z_r2_b0_m2c  1
 UP BND       z_r2_b1_m2v  1
 UP BND       z_r2_b1_m2d  1
 UP BND       z_r2_bm1_m1h  1
 UP BND       z_r2_0_m1  1
 UP BND       z_r2_1_m1  1
 UP BND       z_r2_b1_m1h  1
 UP BND       z_r2_bm1_m1v  1
 UP BND       z_r2_b1_m1d  1
 UP BND       z_r2_bm2_0h  1
 UP BND       z_r2_m1_0  1
 UP BND       z_r2_0_0  1
 UP BND       z_r2_1_0  1
 UP BND       z_r2_b1_0h  1
 UP BND       z_r2_bm2_0d  1
 UP BND       z_r2_b1_0v  1
 UP BND       z_r2_bm2_1h  1
 UP BND       z_r2_m1_1  1
 UP BND       z_r2_0_1  1
 UP BND       z_r2_b0_1h  1
 UP BND       z_r2_bm2_1d  1
 UP BND       z_r2_bm1_1v  1
 UP BND       z_r2_bm1_1c  1
 UP BND       z_r2_bm1_1d  1
 UP BND       z_r2_b0_1v  1
ENDATA
