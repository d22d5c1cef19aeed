* kcover model-format 3
* purpose: core
* spec-sha256: 83cc2a13e674c54707a5290e48d270ac91e2b5affc57b8b32fb61fbe7ffe847f
* core-sha256: 02f255354e1d5c6eb503f24fba2b1195dae3d45a16c3debbad91c5fd086ccdf0
*
* A core: some of the whole model's rows, and only the columns that no other dominates on those rows.
* Its optimum is a lower bound on the whole model's, and a checked layout of that cost is optimal.
* Its solutions need not be layouts: give them to "kcover report".
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
*
* z_<circle>_<node>    how many circles of this kind are centred on the node, or on nodes that it dominates
* n_<circle>           how many are paid for: at least the sum of z (rows count_<circle>)
* cover_<node>         enough circles hold the node
* one_<node>           at most one circle is centred on the node
* sep_...              centres keep their least distances
* core_id              a constant (row id), by which a solution shows which core it solves
* <circle>             r1: radius 0.9, cost 1
*                      r2: radius 0.6, cost 0.444444444444444
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "plane",
* |  "region": {"rectangle":{"width":1,"height":1,"at":[0,0]}},
* |  "circles": [
* |   {"name":"r1","radius":0.9,"cost":1},
* |   {"name":"r2","radius":0.6,"cost":0.444444444444444}
* |  ],
* |  "k": 2,
* |  "grid": {"step":0.5,"kind":"square","origin":[0,0]},
* |  "cover": "nodes",
* |  "centres": "distinct",
* |  "separation": 0.6,
* |  "formulation": "paper"
* | }
*
* The rows, and the best checked layout as a column of the whole model for each circle:
* > {
* >  "rows": [
* >   "cover_0_0",
* >   "cover_0_1",
* >   "cover_0_2",
* >   "cover_1_0",
* >   "cover_1_1",
* >   "cover_1_2",
* >   "cover_2_0",
* >   "cover_2_1",
* >   "cover_2_2",
* >   "one_1_1",
* >   "sep_r1_r1_0_0",
* >   "sep_r1_r1_0_1",
* >   "sep_r1_r1_1_0",
* >   "sep_r1_r1_1_1",
* >   "sep_r1_r1_1_2",
* >   "sep_r1_r1_2_0",
* >   "sep_r1_r1_2_1",
* >   "sep_r1_r2_0_0",
* >   "sep_r1_r2_0_1",
* >   "sep_r1_r2_0_2",
* >   "sep_r1_r2_1_0",
* >   "sep_r1_r2_1_1",
* >   "sep_r1_r2_1_2",
* >   "sep_r1_r2_2_0",
* >   "sep_r1_r2_2_1",
* >   "sep_r1_r2_2_2",
* >   "sep_r2_r2_0_0",
* >   "sep_r2_r2_0_1",
* >   "sep_r2_r2_0_2",
* >   "sep_r2_r2_1_0",
* >   "sep_r2_r2_1_1",
* >   "sep_r2_r2_1_2",
* >   "sep_r2_r2_2_0",
* >   "sep_r2_r2_2_1",
* >   "sep_r2_r2_2_2"
* >  ],
* >  "layout": [
* >   "z_r1_1_2",
* >   "z_r1_2_1",
* >   "z_r2_0_1",
* >   "z_r2_1_0"
* >  ]
* > }
NAME          cover FREE
ROWS
 N  cost
 G  cover_0_0
 G  cover_1_0
 G  cover_2_0
 G  cover_0_1
 G  cover_1_1
 G  cover_2_1
 G  cover_0_2
 G  cover_1_2
 G  cover_2_2
 L  one_1_1
 L  sep_r1_r1_0_0
 L  sep_r1_r1_1_0
 L  sep_r1_r1_2_0
 L  sep_r1_r1_0_1
 L  sep_r1_r1_1_1
 L  sep_r1_r1_2_1
 L  sep_r1_r1_1_2
 L  sep_r1_r2_0_0
 L  sep_r1_r2_1_0
 L  sep_r1_r2_2_0
 L  sep_r1_r2_0_1
 L  sep_r1_r2_1_1
 L  sep_r1_r2_2_1
 L  sep_r1_r2_0_2
 L  sep_r1_r2_1_2
 L  sep_r1_r2_2_2
 L  sep_r2_r2_0_0
 L  sep_r2_r2_1_0
 L  sep_r2_r2_2_0
 L  sep_r2_r2_0_1
 L  sep_r2_r2_1_1
 L  sep_r2_r2_2_1
 L  sep_r2_r2_0_2
 L  sep_r2_r2_1_2
 L  sep_r2_r2_2_2
 L  count_r1
 L  count_r2
 E  id
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_r1_0_0  cost      0
    z_r1_0_0  cover_0_0  1
    z_r1_0_0  cover_1_0  1
    z_r1_0_0  cover_0_1  1
    z_r1_0_0  cover_1_1  1
    z_r1_0_0  sep_r1_r1_0_0  2
    z_r1_0_0  sep_r1_r1_1_0  1
    z_r1_0_0  sep_r1_r1_0_1  1
    z_r1_0_0  sep_r1_r2_1_0  1
    z_r1_0_0  sep_r1_r2_0_1  1
    z_r1_0_0  count_r1  1
    z_r1_1_0  cost      0
    z_r1_1_0  cover_0_0  1
    z_r1_1_0  cover_1_0  1
    z_r1_1_0  cover_2_0  1
    z_r1_1_0  cover_0_1  1
    z_r1_1_0  cover_1_1  1
    z_r1_1_0  cover_2_1  1
    z_r1_1_0  sep_r1_r1_0_0  1
    z_r1_1_0  sep_r1_r1_1_0  3
    z_r1_1_0  sep_r1_r1_2_0  1
    z_r1_1_0  sep_r1_r1_1_1  1
    z_r1_1_0  sep_r1_r2_0_0  1
    z_r1_1_0  sep_r1_r2_2_0  1
    z_r1_1_0  sep_r1_r2_1_1  1
    z_r1_1_0  count_r1  1
    z_r1_2_0  cost      0
    z_r1_2_0  cover_1_0  1
    z_r1_2_0  cover_2_0  1
    z_r1_2_0  cover_1_1  1
    z_r1_2_0  cover_2_1  1
    z_r1_2_0  sep_r1_r1_1_0  1
    z_r1_2_0  sep_r1_r1_2_0  2
    z_r1_2_0  sep_r1_r1_2_1  1
    z_r1_2_0  sep_r1_r2_1_0  1
    z_r1_2_0  sep_r1_r2_2_1  1
    z_r1_2_0  count_r1  1
    z_r1_0_1  cost      0
    z_r1_0_1  cover_0_0  1
    z_r1_0_1  cover_1_0  1
    z_r1_0_1  cover_0_1  1
    z_r1_0_1  cover_1_1  1
    z_r1_0_1  cover_0_2  1
    z_r1_0_1  cover_1_2  1
    z_r1_0_1  sep_r1_r1_0_0  1
    z_r1_0_1  sep_r1_r1_0_1  3
    z_r1_0_1  sep_r1_r1_1_1  1
    z_r1_0_1  sep_r1_r2_0_0  1
    z_r1_0_1  sep_r1_r2_1_1  1
    z_r1_0_1  sep_r1_r2_0_2  1
    z_r1_0_1  count_r1  1
    z_r1_2_1  cost      0
    z_r1_2_1  cover_1_0  1
    z_r1_2_1  cover_2_0  1
    z_r1_2_1  cover_1_1  1
    z_r1_2_1  cover_2_1  1
    z_r1_2_1  cover_1_2  1
    z_r1_2_1  cover_2_2  1
    z_r1_2_1  sep_r1_r1_2_0  1
    z_r1_2_1  sep_r1_r1_1_1  1
    z_r1_2_1  sep_r1_r1_2_1  3
    z_r1_2_1  sep_r1_r2_2_0  1
    z_r1_2_1  sep_r1_r2_1_1  1
    z_r1_2_1  sep_r1_r2_2_2  1
    z_r1_2_1  count_r1  1
    z_r1_0_2  cost      0
    z_r1_0_2  cover_0_1  1
    z_r1_0_2  cover_1_1  1
    z_r1_0_2  cover_0_2  1
    z_r1_0_2  cover_1_2  1
    z_r1_0_2  sep_r1_r1_0_1  1
    z_r1_0_2  sep_r1_r1_1_2  1
    z_r1_0_2  sep_r1_r2_0_1  1
    z_r1_0_2  sep_r1_r2_1_2  1
    z_r1_0_2  count_r1  1
    z_r1_1_2  cost      0
    z_r1_1_2  cover_0_1  1
    z_r1_1_2  cover_1_1  1
    z_r1_1_2  cover_2_1  1
    z_r1_1_2  cover_0_2  1
    z_r1_1_2  cover_1_2  1
    z_r1_1_2  cover_2_2  1
    z_r1_1_2  sep_r1_r1_1_1  1
    z_r1_1_2  sep_r1_r1_1_2  3
    z_r1_1_2  sep_r1_r2_1_1  1
    z_r1_1_2  sep_r1_r2_0_2  1
    z_r1_1_2  sep_r1_r2_2_2  1
    z_r1_1_2  count_r1  1
    z_r1_2_2  cost      0
    z_r1_2_2  cover_1_1  1
    z_r1_2_2  cover_2_1  1
    z_r1_2_2  cover_1_2  1
    z_r1_2_2  cover_2_2  1
    z_r1_2_2  sep_r1_r1_2_1  1
    z_r1_2_2  sep_r1_r1_1_2  1
    z_r1_2_2  sep_r1_r2_2_1  1
    z_r1_2_2  sep_r1_r2_1_2  1
    z_r1_2_2  count_r1  1
    z_r1_1_1  cost      0
    z_r1_1_1  cover_0_0  1
    z_r1_1_1  cover_1_0  1
    z_r1_1_1  cover_2_0  1
    z_r1_1_1  cover_0_1  1
    z_r1_1_1  cover_1_1  1
    z_r1_1_1  cover_2_1  1
    z_r1_1_1  cover_0_2  1
    z_r1_1_1  cover_1_2  1
    z_r1_1_1  cover_2_2  1
    z_r1_1_1  one_1_1   1
    z_r1_1_1  sep_r1_r1_1_0  1
    z_r1_1_1  sep_r1_r1_0_1  1
    z_r1_1_1  sep_r1_r1_1_1  4
    z_r1_1_1  sep_r1_r1_2_1  1
    z_r1_1_1  sep_r1_r1_1_2  1
    z_r1_1_1  sep_r1_r2_1_0  1
    z_r1_1_1  sep_r1_r2_0_1  1
    z_r1_1_1  sep_r1_r2_2_1  1
    z_r1_1_1  sep_r1_r2_1_2  1
    z_r1_1_1  count_r1  1
    z_r2_0_0  cost      0
    z_r2_0_0  cover_0_0  1
    z_r2_0_0  cover_1_0  1
    z_r2_0_0  cover_0_1  1
    z_r2_0_0  sep_r1_r2_0_0  2
    z_r2_0_0  sep_r2_r2_0_0  2
    z_r2_0_0  sep_r2_r2_1_0  1
    z_r2_0_0  sep_r2_r2_0_1  1
    z_r2_0_0  count_r2  1
    z_r2_1_0  cost      0
    z_r2_1_0  cover_0_0  1
    z_r2_1_0  cover_1_0  1
    z_r2_1_0  cover_2_0  1
    z_r2_1_0  cover_1_1  1
    z_r2_1_0  sep_r1_r2_1_0  3
    z_r2_1_0  sep_r2_r2_0_0  1
    z_r2_1_0  sep_r2_r2_1_0  3
    z_r2_1_0  sep_r2_r2_2_0  1
    z_r2_1_0  sep_r2_r2_1_1  1
    z_r2_1_0  count_r2  1
    z_r2_2_0  cost      0
    z_r2_2_0  cover_1_0  1
    z_r2_2_0  cover_2_0  1
    z_r2_2_0  cover_2_1  1
    z_r2_2_0  sep_r1_r2_2_0  2
    z_r2_2_0  sep_r2_r2_1_0  1
    z_r2_2_0  sep_r2_r2_2_0  2
    z_r2_2_0  sep_r2_r2_2_1  1
    z_r2_2_0  count_r2  1
    z_r2_0_1  cost      0
    z_r2_0_1  cover_0_0  1
    z_r2_0_1  cover_0_1  1
    z_r2_0_1  cover_1_1  1
    z_r2_0_1  cover_0_2  1
    z_r2_0_1  sep_r1_r2_0_1  3
    z_r2_0_1  sep_r2_r2_0_0  1
    z_r2_0_1  sep_r2_r2_0_1  3
    z_r2_0_1  sep_r2_r2_1_1  1
    z_r2_0_1  sep_r2_r2_0_2  1
    z_r2_0_1  count_r2  1
    z_r2_2_1  cost      0
    z_r2_2_1  cover_2_0  1
    z_r2_2_1  cover_1_1  1
    z_r2_2_1  cover_2_1  1
    z_r2_2_1  cover_2_2  1
    z_r2_2_1  sep_r1_r2_2_1  3
    z_r2_2_1  sep_r2_r2_2_0  1
    z_r2_2_1  sep_r2_r2_1_1  1
    z_r2_2_1  sep_r2_r2_2_1  3
    z_r2_2_1  sep_r2_r2_2_2  1
    z_r2_2_1  count_r2  1
    z_r2_0_2  cost      0
    z_r2_0_2  cover_0_1  1
    z_r2_0_2  cover_0_2  1
    z_r2_0_2  cover_1_2  1
    z_r2_0_2  sep_r1_r2_0_2  2
    z_r2_0_2  sep_r2_r2_0_1  1
    z_r2_0_2  sep_r2_r2_0_2  2
    z_r2_0_2  sep_r2_r2_1_2  1
    z_r2_0_2  count_r2  1
    z_r2_1_2  cost      0
    z_r2_1_2  cover_1_1  1
    z_r2_1_2  cover_0_2  1
    z_r2_1_2  cover_1_2  1
    z_r2_1_2  cover_2_2  1
    z_r2_1_2  sep_r1_r2_1_2  3
    z_r2_1_2  sep_r2_r2_1_1  1
    z_r2_1_2  sep_r2_r2_0_2  1
    z_r2_1_2  sep_r2_r2_1_2  3
    z_r2_1_2  sep_r2_r2_2_2  1
    z_r2_1_2  count_r2  1
    z_r2_2_2  cost      0
    z_r2_2_2  cover_2_1  1
    z_r2_2_2  cover_1_2  1
    z_r2_2_2  cover_2_2  1
    z_r2_2_2  sep_r1_r2_2_2  2
    z_r2_2_2  sep_r2_r2_2_1  1
    z_r2_2_2  sep_r2_r2_1_2  1
    z_r2_2_2  sep_r2_r2_2_2  2
    z_r2_2_2  count_r2  1
    z_r2_1_1  cost      0
    z_r2_1_1  cover_1_0  1
    z_r2_1_1  cover_0_1  1
    z_r2_1_1  cover_1_1  1
    z_r2_1_1  cover_2_1  1
    z_r2_1_1  cover_1_2  1
    z_r2_1_1  one_1_1   1
    z_r2_1_1  sep_r1_r2_1_1  4
    z_r2_1_1  sep_r2_r2_1_0  1
    z_r2_1_1  sep_r2_r2_0_1  1
    z_r2_1_1  sep_r2_r2_1_1  4
    z_r2_1_1  sep_r2_r2_2_1  1
    z_r2_1_1  sep_r2_r2_1_2  1
    z_r2_1_1  count_r2  1
    n_r1      cost      1
    n_r1      count_r1  -1
    n_r2      cost      0.444444444444444
    n_r2      count_r2  -1
    core_id   cost      0
    core_id   id        1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_0_0  2
    RHS       cover_1_0  2
    RHS       cover_2_0  2
    RHS       cover_0_1  2
    RHS       cover_1_1  2
    RHS       cover_2_1  2
    RHS       cover_0_2  2
    RHS       cover_1_2  2
    RHS       cover_2_2  2
    RHS       one_1_1   1
    RHS       sep_r1_r1_0_0  2
    RHS       sep_r1_r1_1_0  3
    RHS       sep_r1_r1_2_0  2
    RHS       sep_r1_r1_0_1  3
    RHS       sep_r1_r1_1_1  4
    RHS       sep_r1_r1_2_1  3
    RHS       sep_r1_r1_1_2  3
    RHS       sep_r1_r2_0_0  2
    RHS       sep_r1_r2_1_0  3
    RHS       sep_r1_r2_2_0  2
    RHS       sep_r1_r2_0_1  3
    RHS       sep_r1_r2_1_1  4
    RHS       sep_r1_r2_2_1  3
    RHS       sep_r1_r2_0_2  2
    RHS       sep_r1_r2_1_2  3
    RHS       sep_r1_r2_2_2  2
    RHS       sep_r2_r2_0_0  2
    RHS       sep_r2_r2_1_0  3
    RHS       sep_r2_r2_2_0  2
    RHS       sep_r2_r2_0_1  3
    RHS       sep_r2_r2_1_1  4
    RHS       sep_r2_r2_2_1  3
    RHS       sep_r2_r2_0_2  2
    RHS       sep_r2_r2_1_2  3
    RHS       sep_r2_r2_2_2  2
    RHS       count_r1  0
    RHS       count_r2  0
    RHS       id        82107
BOUNDS
 PL BND       z_r1_0_0
 PL BND       z_r1_1_0
 PL BND       z_r1_2_0
 PL BND       z_r1_0_1
 PL BND       z_r1_2_1
 PL BND       z_r1_0_2
 PL BND       z_r1_1_2
 PL BND       z_r1_2_2
 UP BND       z_r1_1_1  1
 PL BND       z_r2_0_0
 PL BND       z_r2_1_0
 PL BND       z_r2_2_0
 PL BND       z_r2_0_1
 PL BND       z_r2_2_1
 PL BND       z_r2_0_2
 PL BND       z_r2_1_2
 PL BND       z_r2_2_2
 UP BND       z_r2_1_1  1
 PL BND       n_r1
 PL BND       n_r2
 PL BND       core_id
ENDATA
