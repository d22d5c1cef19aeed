* kcover model-format 4
* purpose: core
* spec-sha256: f791b326a45217de2d1a5cb484930ba6029c4ff6e8d3944fe46506b63aec1972
* core-sha256: d0be0b8cfef33dc08d56edb7be18a81cd1e80b855be7be331e61020931449cec
*
* A reduced core: it has the whole model's optimum, and each of its solutions is a layout.
* Choose circles of least total cost so that every node lies in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
* Cover rows shrink each radius by 282.843, so that covering the nodes covers the whole region.
* Lengths are metres in +proj=tmerc +lat_0=50 +lon_0=10 +k=1 +ellps=WGS84 +units=m.
* Its 4 cover rows stand for 53 nodes, and it keeps 6 of 6 sites.
* All the nodes with the same need and the same columns share the row of the first; "kcover explain" lists them.
* A row is left out if another implies it, and a site if another does as much for no more.
*
* z_<circle>_<node>    how many circles of this kind are centred on the node
* y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)
* cover_<node>         enough circles hold the node
* core_id              a constant (row id), by which a solution shows which core it solves
* <circle>             r1: radius 1200, cost 1
* <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
* <node>               a listed point's id, or at_<x>_<y>
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "coordinates": "lonlat",
* |  "projection": {"centre":[10,50]},
* |  "region": {"disc":{"radius":900,"at":[10,50]}},
* |  "circles": [
* |   {"name":"r1","radius":1200,"cost":1}
* |  ],
* |  "k": 2,
* |  "grid": {"step":400,"kind":"square","origin":[0,0]},
* |  "cover": "region",
* |  "centres": "shared",
* |  "formulation": "compact",
* |  "candidates": [
* |   {"x":9.994,"y":50,"cost":1},
* |   {"x":10,"y":49.996},
* |   {"x":10,"y":50,"cost":9},
* |   {"x":10,"y":50.004},
* |   {"x":10.006,"y":50,"cost":1},
* |   {"x":10.01,"y":50.005,"cost":4}
* |  ]
* | }
*
* The best checked layout, as a column of the whole model for each circle:
* > {
* >  "rows": [],
* >  "layout": [
* >   "z_r1_at_10_49p996",
* >   "z_r1_at_10_49p996",
* >   "z_r1_at_10_50p004",
* >   "z_r1_at_10_50p004",
* >   "z_r1_at_10p006_50",
* >   "z_r1_at_10p006_50",
* >   "z_r1_at_9p994_50",
* >   "z_r1_at_9p994_50"
* >  ],
* >  "reduced": true
* > }
NAME          cover FREE
ROWS
 N  cost
 G  cover_b0_m3v
 G  cover_bm3_0h
 G  cover_b2_0h
 G  cover_b0_2v
 L  site_at_10_49p996
 L  site_at_9p994_50
 L  site_at_10_50
 L  site_at_10p006_50
 L  site_at_10_50p004
 L  site_at_10p01_50p005
 E  id
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_r1_at_10_49p996  cost      1
    z_r1_at_10_49p996  cover_b0_m3v  1
    z_r1_at_10_49p996  site_at_10_49p996  1
    z_r1_at_9p994_50  cost      1
    z_r1_at_9p994_50  cover_bm3_0h  1
    z_r1_at_9p994_50  site_at_9p994_50  1
    z_r1_at_10_50  cost      1
    z_r1_at_10_50  cover_b0_m3v  1
    z_r1_at_10_50  cover_bm3_0h  1
    z_r1_at_10_50  cover_b2_0h  1
    z_r1_at_10_50  cover_b0_2v  1
    z_r1_at_10_50  site_at_10_50  1
    z_r1_at_10p006_50  cost      1
    z_r1_at_10p006_50  cover_b2_0h  1
    z_r1_at_10p006_50  site_at_10p006_50  1
    z_r1_at_10_50p004  cost      1
    z_r1_at_10_50p004  cover_b0_2v  1
    z_r1_at_10_50p004  site_at_10_50p004  1
    z_r1_at_10p01_50p005  cost      1
    z_r1_at_10p01_50p005  cover_b2_0h  1
    z_r1_at_10p01_50p005  cover_b0_2v  1
    z_r1_at_10p01_50p005  site_at_10p01_50p005  1
    y_at_10_49p996  cost      0
    y_at_10_49p996  site_at_10_49p996  -2
    y_at_9p994_50  cost      1
    y_at_9p994_50  site_at_9p994_50  -2
    y_at_10_50  cost      9
    y_at_10_50  site_at_10_50  -2
    y_at_10p006_50  cost      1
    y_at_10p006_50  site_at_10p006_50  -2
    y_at_10_50p004  cost      0
    y_at_10_50p004  site_at_10_50p004  -2
    y_at_10p01_50p005  cost      4
    y_at_10p01_50p005  site_at_10p01_50p005  -2
    core_id   cost      0
    core_id   id        1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_b0_m3v  2
    RHS       cover_bm3_0h  2
    RHS       cover_b2_0h  2
    RHS       cover_b0_2v  2
    RHS       site_at_10_49p996  0
    RHS       site_at_9p994_50  0
    RHS       site_at_10_50  0
    RHS       site_at_10p006_50  0
    RHS       site_at_10_50p004  0
    RHS       site_at_10p01_50p005  0
    RHS       id        32915
BOUNDS
 PL BND       z_r1_at_10_49p996
 PL BND       z_r1_at_9p994_50
 PL BND       z_r1_at_10_50
 PL BND       z_r1_at_10p006_50
 PL BND       z_r1_at_10_50p004
 PL BND       z_r1_at_10p01_50p005
 UP BND       y_at_10_49p996  1
 UP BND       y_at_9p994_50  1
 UP BND       y_at_10_50  1
 UP BND       y_at_10p006_50  1
 UP BND       y_at_10_50p004  1
 UP BND       y_at_10p01_50p005  1
 PL BND       core_id
ENDATA
