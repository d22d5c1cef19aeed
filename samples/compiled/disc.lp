\ kcover model-format 1
\ purpose: layout
\ spec-sha256: b50a37b8ce605b30894df06866aef48031a8750c440dac03c3766297766eaee2
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Cover rows shrink each radius by 0.23094, so that covering the nodes covers the whole region.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ cover_<node>         enough circles hold the node
\ one_<node>           at most one circle is centred on the node
\ sep_...              centres keep their least distances
\ <circle>             r1: radius 0.7, cost 1
\                      r2: radius 0.5, cost 0.510204081632653
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "region": {"disc":{"radius":0.5,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.7,"cost":1},
\ |   {"name":"r2","radius":0.5,"cost":0.510204081632653}
\ |  ],
\ |  "k": 1,
\ |  "grid": {"step":0.4,"kind":"triangular","origin":[0,0]},
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "separation": 0.3,
\ |  "formulation": "paper"
\ | }
Minimize
 cost:
  + 1 z_r1_b0_m2v + 1 z_r1_b0_m2d + 1 z_r1_b0_m2c + 1 z_r1_b1_m2v + 1 z_r1_b1_m2d
  + 1 z_r1_bm1_m1h
  + 1 z_r1_0_m1 + 1 z_r1_1_m1 + 1 z_r1_b1_m1h
  + 1 z_r1_bm1_m1v
  + 1 z_r1_b1_m1d
  + 1 z_r1_bm2_0h + 1 z_r1_m1_0
  + 1 z_r1_0_0 + 1 z_r1_1_0 + 1 z_r1_b1_0h
  + 1 z_r1_bm2_0d
  + 1 z_r1_b1_0v
  + 1 z_r1_bm2_1h + 1 z_r1_m1_1
  + 1 z_r1_0_1 + 1 z_r1_b0_1h
  + 1 z_r1_bm2_1d + 1 z_r1_bm1_1v + 1 z_r1_bm1_1c + 1 z_r1_bm1_1d
  + 1 z_r1_b0_1v
  + 0.510204081632653 z_r2_b0_m2v + 0.510204081632653 z_r2_b0_m2d + 0.510204081632653 z_r2_b0_m2c
  + 0.510204081632653 z_r2_b1_m2v + 0.510204081632653 z_r2_b1_m2d
  + 0.510204081632653 z_r2_bm1_m1h
  + 0.510204081632653 z_r2_0_m1 + 0.510204081632653 z_r2_1_m1 + 0.510204081632653 z_r2_b1_m1h
  + 0.510204081632653 z_r2_bm1_m1v
  + 0.510204081632653 z_r2_b1_m1d
  + 0.510204081632653 z_r2_bm2_0h + 0.510204081632653 z_r2_m1_0
  + 0.510204081632653 z_r2_0_0 + 0.510204081632653 z_r2_1_0 + 0.510204081632653 z_r2_b1_0h
  + 0.510204081632653 z_r2_bm2_0d
  + 0.510204081632653 z_r2_b1_0v
  + 0.510204081632653 z_r2_bm2_1h + 0.510204081632653 z_r2_m1_1
  + 0.510204081632653 z_r2_0_1 + 0.510204081632653 z_r2_b0_1h
  + 0.510204081632653 z_r2_bm2_1d + 0.510204081632653 z_r2_bm1_1v + 0.510204081632653 z_r2_bm1_1c
  + 0.510204081632653 z_r2_bm1_1d
  + 0.510204081632653 z_r2_b0_1v
Subject To
 cover_b0_m2v:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v
  + z_r1_bm1_m1h
  + z_r1_0_m1 + z_r1_1_m1
  + z_r1_bm1_m1v
  + z_r1_m1_0
  + z_r2_b0_m2v + z_r2_b0_m2d + z_r2_b0_m2c
  + z_r2_bm1_m1h
  + z_r2_0_m1
  >= 1
 cover_b0_m2d:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_bm1_m1h
  + z_r1_0_m1 + z_r1_1_m1
  + z_r2_b0_m2v + z_r2_b0_m2d + z_r2_b0_m2c + z_r2_b1_m2v
  + z_r2_0_m1
  >= 1
 cover_b0_m2c:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_bm1_m1h
  + z_r1_0_m1 + z_r1_1_m1 + z_r1_b1_m1h
  + z_r2_b0_m2v + z_r2_b0_m2d + z_r2_b0_m2c + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_0_m1 + z_r2_1_m1
  >= 1
 cover_b1_m2v:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_0_m1 + z_r1_1_m1 + z_r1_b1_m1h
  + z_r2_b0_m2d + z_r2_b0_m2c + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_1_m1
  >= 1
 cover_b1_m2d:
  + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_0_m1 + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_1_0
  + z_r2_b0_m2c + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_1_m1 + z_r2_b1_m1h
  >= 1
 cover_bm1_m1h:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r2_b0_m2v
  + z_r2_bm1_m1h
  + z_r2_0_m1
  + z_r2_bm1_m1v
  >= 1
 cover_0_m1:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_bm1_m1h
  + z_r1_0_m1 + z_r1_1_m1
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_0_0
  + z_r2_b0_m2v + z_r2_b0_m2d + z_r2_b0_m2c
  + z_r2_bm1_m1h
  + z_r2_0_m1
  >= 1
 cover_1_m1:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_0_m1 + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_0_0 + z_r1_1_0 + z_r1_b1_0h
  + z_r2_b0_m2c + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_1_m1 + z_r2_b1_m1h
  >= 1
 cover_b1_m1h:
  + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r2_b1_m2d
  + z_r2_1_m1 + z_r2_b1_m1h
  + z_r2_b1_m1d
  >= 1
 cover_bm1_m1v:
  + z_r1_b0_m2v
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  + z_r2_bm1_m1h
  + z_r2_bm1_m1v
  + z_r2_bm2_0h + z_r2_m1_0
  >= 1
 cover_b1_m1d:
  + z_r1_b1_m2d
  + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r2_b1_m1h
  + z_r2_b1_m1d
  + z_r2_1_0 + z_r2_b1_0h
  >= 1
 cover_bm2_0h:
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r2_bm1_m1v
  + z_r2_bm2_0h + z_r2_m1_0
  + z_r2_bm2_0d
  >= 1
 cover_m1_0:
  + z_r1_b0_m2v
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_0_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm2_1d
  + z_r2_bm1_m1v
  + z_r2_bm2_0h + z_r2_m1_0
  + z_r2_bm2_0d
  >= 1
 cover_0_0:
  + z_r1_0_m1 + z_r1_1_m1
  + z_r1_m1_0
  + z_r1_0_0 + z_r1_1_0
  + z_r1_m1_1
  + z_r1_0_1
  + z_r2_0_0
  >= 1
 cover_1_0:
  + z_r1_b1_m2d
  + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_0_0 + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_b0_1v
  + z_r2_b1_m1d
  + z_r2_1_0 + z_r2_b1_0h
  + z_r2_b1_0v
  >= 1
 cover_b1_0h:
  + z_r1_1_m1 + z_r1_b1_m1h
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r1_0_1 + z_r1_b0_1h
  + z_r2_b1_m1d
  + z_r2_1_0 + z_r2_b1_0h
  + z_r2_b1_0v
  >= 1
 cover_bm2_0d:
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm2_1d
  + z_r2_bm2_0h + z_r2_m1_0
  + z_r2_bm2_0d
  + z_r2_bm2_1h
  >= 1
 cover_b1_0v:
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_b0_1v
  + z_r2_1_0 + z_r2_b1_0h
  + z_r2_b1_0v
  + z_r2_b0_1h
  >= 1
 cover_bm2_1h:
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c
  + z_r2_bm2_0d
  + z_r2_bm2_1h + z_r2_m1_1
  + z_r2_bm2_1d
  >= 1
 cover_m1_1:
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_0_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_0_1
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_bm2_1h + z_r2_m1_1
  + z_r2_bm2_1d + z_r2_bm1_1v + z_r2_bm1_1c
  >= 1
 cover_0_1:
  + z_r1_0_0 + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r1_m1_1
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_0_1 + z_r2_b0_1h
  + z_r2_bm1_1c + z_r2_bm1_1d
  + z_r2_b0_1v
  >= 1
 cover_b0_1h:
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_b1_0v
  + z_r2_0_1 + z_r2_b0_1h
  + z_r2_b0_1v
  >= 1
 cover_bm2_1d:
  + z_r1_m1_0
  + z_r1_bm2_0d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_0_1
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r2_bm2_1h + z_r2_m1_1
  + z_r2_bm2_1d + z_r2_bm1_1v + z_r2_bm1_1c
  >= 1
 cover_bm1_1v:
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_0_1
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_m1_1
  + z_r2_bm2_1d + z_r2_bm1_1v + z_r2_bm1_1c + z_r2_bm1_1d
  >= 1
 cover_bm1_1c:
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_m1_1
  + z_r2_0_1
  + z_r2_bm2_1d + z_r2_bm1_1v + z_r2_bm1_1c + z_r2_bm1_1d
  + z_r2_b0_1v
  >= 1
 cover_bm1_1d:
  + z_r1_m1_1
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_0_1
  + z_r2_bm1_1v + z_r2_bm1_1c + z_r2_bm1_1d
  + z_r2_b0_1v
  >= 1
 cover_b0_1v:
  + z_r1_1_0
  + z_r1_b1_0v
  + z_r1_m1_1
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1v + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + z_r2_0_1 + z_r2_b0_1h
  + z_r2_bm1_1c + z_r2_bm1_1d
  + z_r2_b0_1v
  >= 1
 one_b0_m2v: + z_r1_b0_m2v + z_r2_b0_m2v <= 1
 one_b0_m2d: + z_r1_b0_m2d + z_r2_b0_m2d <= 1
 one_b0_m2c: + z_r1_b0_m2c + z_r2_b0_m2c <= 1
 one_b1_m2v: + z_r1_b1_m2v + z_r2_b1_m2v <= 1
 one_b1_m2d: + z_r1_b1_m2d + z_r2_b1_m2d <= 1
 one_bm1_m1h: + z_r1_bm1_m1h + z_r2_bm1_m1h <= 1
 one_0_m1: + z_r1_0_m1 + z_r2_0_m1 <= 1
 one_1_m1: + z_r1_1_m1 + z_r2_1_m1 <= 1
 one_b1_m1h: + z_r1_b1_m1h + z_r2_b1_m1h <= 1
 one_bm1_m1v: + z_r1_bm1_m1v + z_r2_bm1_m1v <= 1
 one_b1_m1d: + z_r1_b1_m1d + z_r2_b1_m1d <= 1
 one_bm2_0h: + z_r1_bm2_0h + z_r2_bm2_0h <= 1
 one_m1_0: + z_r1_m1_0 + z_r2_m1_0 <= 1
 one_0_0: + z_r1_0_0 + z_r2_0_0 <= 1
 one_1_0: + z_r1_1_0 + z_r2_1_0 <= 1
 one_b1_0h: + z_r1_b1_0h + z_r2_b1_0h <= 1
 one_bm2_0d: + z_r1_bm2_0d + z_r2_bm2_0d <= 1
 one_b1_0v: + z_r1_b1_0v + z_r2_b1_0v <= 1
 one_bm2_1h: + z_r1_bm2_1h + z_r2_bm2_1h <= 1
 one_m1_1: + z_r1_m1_1 + z_r2_m1_1 <= 1
 one_0_1: + z_r1_0_1 + z_r2_0_1 <= 1
 one_b0_1h: + z_r1_b0_1h + z_r2_b0_1h <= 1
 one_bm2_1d: + z_r1_bm2_1d + z_r2_bm2_1d <= 1
 one_bm1_1v: + z_r1_bm1_1v + z_r2_bm1_1v <= 1
 one_bm1_1c: + z_r1_bm1_1c + z_r2_bm1_1c <= 1
 one_bm1_1d: + z_r1_bm1_1d + z_r2_bm1_1d <= 1
 one_b0_1v: + z_r1_b0_1v + z_r2_b0_1v <= 1
 sep_r1_r1_b0_m2v:
  + 4 z_r1_b0_m2v
  + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_bm1_m1h
  + z_r1_0_m1
  <= 4
 sep_r1_r1_b0_m2d:
  + 5 z_r1_b0_m2d
  + z_r1_b0_m2v
  + z_r1_b0_m2c + z_r1_b1_m2v
  + z_r1_bm1_m1h
  + z_r1_0_m1
  <= 5
 sep_r1_r1_b0_m2c:
  + 6 z_r1_b0_m2c
  + z_r1_b0_m2v + z_r1_b0_m2d
  + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_0_m1 + z_r1_1_m1
  <= 6
 sep_r1_r1_b1_m2v:
  + 5 z_r1_b1_m2v
  + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_b1_m2d
  + z_r1_1_m1 + z_r1_b1_m1h
  <= 5
 sep_r1_r1_b1_m2d:
  + 4 z_r1_b1_m2d
  + z_r1_b0_m2c + z_r1_b1_m2v
  + z_r1_1_m1 + z_r1_b1_m1h
  <= 4
 sep_r1_r1_bm1_m1h:
  + 4 z_r1_bm1_m1h
  + z_r1_b0_m2v + z_r1_b0_m2d
  + z_r1_0_m1
  + z_r1_bm1_m1v
  <= 4
 sep_r1_r1_0_m1:
  + 4 z_r1_0_m1
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_bm1_m1h
  <= 4
 sep_r1_r1_1_m1:
  + 4 z_r1_1_m1
  + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_b1_m1h
  <= 4
 sep_r1_r1_b1_m1h:
  + 4 z_r1_b1_m1h
  + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_1_m1
  + z_r1_b1_m1d
  <= 4
 sep_r1_r1_bm1_m1v:
  + 4 z_r1_bm1_m1v
  + z_r1_bm1_m1h
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  <= 4
 sep_r1_r1_b1_m1d:
  + 4 z_r1_b1_m1d
  + z_r1_b1_m1h
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  <= 4
 sep_r1_r1_bm2_0h:
  + 3 z_r1_bm2_0h
  + z_r1_bm1_m1v
  + z_r1_m1_0
  + z_r1_bm2_0d
  <= 3
 sep_r1_r1_m1_0:
  + 3 z_r1_m1_0
  + z_r1_bm1_m1v
  + z_r1_bm2_0h
  + z_r1_bm2_0d
  <= 3
 sep_r1_r1_1_0:
  + 3 z_r1_1_0
  + z_r1_b1_m1d
  + z_r1_b1_0h
  + z_r1_b1_0v
  <= 3
 sep_r1_r1_b1_0h:
  + 3 z_r1_b1_0h
  + z_r1_b1_m1d
  + z_r1_1_0
  + z_r1_b1_0v
  <= 3
 sep_r1_r1_bm2_0d:
  + 4 z_r1_bm2_0d
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_1h
  <= 4
 sep_r1_r1_b1_0v:
  + 4 z_r1_b1_0v
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b0_1h
  <= 4
 sep_r1_r1_bm2_1h:
  + 4 z_r1_bm2_1h
  + z_r1_bm2_0d
  + z_r1_m1_1
  + z_r1_bm2_1d + z_r1_bm1_1v
  <= 4
 sep_r1_r1_m1_1:
  + 4 z_r1_m1_1
  + z_r1_bm2_1h
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c
  <= 4
 sep_r1_r1_0_1:
  + 4 z_r1_0_1
  + z_r1_b0_1h
  + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  <= 4
 sep_r1_r1_b0_1h:
  + 4 z_r1_b0_1h
  + z_r1_b1_0v
  + z_r1_0_1
  + z_r1_bm1_1d
  + z_r1_b0_1v
  <= 4
 sep_r1_r1_bm2_1d:
  + 4 z_r1_bm2_1d
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm1_1v + z_r1_bm1_1c
  <= 4
 sep_r1_r1_bm1_1v:
  + 5 z_r1_bm1_1v
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm2_1d
  + z_r1_bm1_1c + z_r1_bm1_1d
  <= 5
 sep_r1_r1_bm1_1c:
  + 6 z_r1_bm1_1c
  + z_r1_m1_1
  + z_r1_0_1
  + z_r1_bm2_1d + z_r1_bm1_1v
  + z_r1_bm1_1d
  + z_r1_b0_1v
  <= 6
 sep_r1_r1_bm1_1d:
  + 5 z_r1_bm1_1d
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1v + z_r1_bm1_1c
  + z_r1_b0_1v
  <= 5
 sep_r1_r1_b0_1v:
  + 4 z_r1_b0_1v
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1c + z_r1_bm1_1d
  <= 4
 sep_r1_r2_b0_m2v:
  + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + 4 z_r2_b0_m2v
  <= 4
 sep_r1_r2_b0_m2d:
  + z_r1_b0_m2v
  + z_r1_b0_m2c + z_r1_b1_m2v
  + z_r1_bm1_m1h
  + z_r1_0_m1
  + 5 z_r2_b0_m2d
  <= 5
 sep_r1_r2_b0_m2c:
  + z_r1_b0_m2v + z_r1_b0_m2d
  + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_0_m1 + z_r1_1_m1
  + 6 z_r2_b0_m2c
  <= 6
 sep_r1_r2_b1_m2v:
  + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_b1_m2d
  + z_r1_1_m1 + z_r1_b1_m1h
  + 5 z_r2_b1_m2v
  <= 5
 sep_r1_r2_b1_m2d:
  + z_r1_b0_m2c + z_r1_b1_m2v
  + z_r1_1_m1 + z_r1_b1_m1h
  + 4 z_r2_b1_m2d
  <= 4
 sep_r1_r2_bm1_m1h:
  + z_r1_b0_m2v + z_r1_b0_m2d
  + z_r1_0_m1
  + z_r1_bm1_m1v
  + 4 z_r2_bm1_m1h
  <= 4
 sep_r1_r2_0_m1:
  + z_r1_b0_m2v + z_r1_b0_m2d + z_r1_b0_m2c
  + z_r1_bm1_m1h
  + 4 z_r2_0_m1
  <= 4
 sep_r1_r2_1_m1:
  + z_r1_b0_m2c + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_b1_m1h
  + 4 z_r2_1_m1
  <= 4
 sep_r1_r2_b1_m1h:
  + z_r1_b1_m2v + z_r1_b1_m2d
  + z_r1_1_m1
  + z_r1_b1_m1d
  + 4 z_r2_b1_m1h
  <= 4
 sep_r1_r2_bm1_m1v:
  + z_r1_bm1_m1h
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_0d
  + 4 z_r2_bm1_m1v
  <= 4
 sep_r1_r2_b1_m1d:
  + z_r1_b1_m1h
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b1_0v
  + 4 z_r2_b1_m1d
  <= 4
 sep_r1_r2_bm2_0h:
  + z_r1_bm1_m1v
  + z_r1_m1_0
  + z_r1_bm2_0d
  + 3 z_r2_bm2_0h
  <= 3
 sep_r1_r2_m1_0:
  + z_r1_bm1_m1v
  + z_r1_bm2_0h
  + z_r1_bm2_0d
  + 3 z_r2_m1_0
  <= 3
 sep_r1_r2_1_0:
  + z_r1_b1_m1d
  + z_r1_b1_0h
  + z_r1_b1_0v
  + 3 z_r2_1_0
  <= 3
 sep_r1_r2_b1_0h:
  + z_r1_b1_m1d
  + z_r1_1_0
  + z_r1_b1_0v
  + 3 z_r2_b1_0h
  <= 3
 sep_r1_r2_bm2_0d:
  + z_r1_bm1_m1v
  + z_r1_bm2_0h + z_r1_m1_0
  + z_r1_bm2_1h
  + 4 z_r2_bm2_0d
  <= 4
 sep_r1_r2_b1_0v:
  + z_r1_b1_m1d
  + z_r1_1_0 + z_r1_b1_0h
  + z_r1_b0_1h
  + 4 z_r2_b1_0v
  <= 4
 sep_r1_r2_bm2_1h:
  + z_r1_bm2_0d
  + z_r1_m1_1
  + z_r1_bm2_1d + z_r1_bm1_1v
  + 4 z_r2_bm2_1h
  <= 4
 sep_r1_r2_m1_1:
  + z_r1_bm2_1h
  + z_r1_bm2_1d + z_r1_bm1_1v + z_r1_bm1_1c
  + 4 z_r2_m1_1
  <= 4
 sep_r1_r2_0_1:
  + z_r1_b0_1h
  + z_r1_bm1_1c + z_r1_bm1_1d
  + z_r1_b0_1v
  + 4 z_r2_0_1
  <= 4
 sep_r1_r2_b0_1h:
  + z_r1_b1_0v
  + z_r1_0_1
  + z_r1_bm1_1d
  + z_r1_b0_1v
  + 4 z_r2_b0_1h
  <= 4
 sep_r1_r2_bm2_1d:
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm1_1v + z_r1_bm1_1c
  + 4 z_r2_bm2_1d
  <= 4
 sep_r1_r2_bm1_1v:
  + z_r1_bm2_1h + z_r1_m1_1
  + z_r1_bm2_1d
  + z_r1_bm1_1c + z_r1_bm1_1d
  + 5 z_r2_bm1_1v
  <= 5
 sep_r1_r2_bm1_1c:
  + z_r1_m1_1
  + z_r1_0_1
  + z_r1_bm2_1d + z_r1_bm1_1v
  + z_r1_bm1_1d
  + z_r1_b0_1v
  + 6 z_r2_bm1_1c
  <= 6
 sep_r1_r2_bm1_1d:
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1v + z_r1_bm1_1c
  + z_r1_b0_1v
  + 5 z_r2_bm1_1d
  <= 5
 sep_r1_r2_b0_1v:
  + z_r1_0_1 + z_r1_b0_1h
  + z_r1_bm1_1c + z_r1_bm1_1d
  + 4 z_r2_b0_1v
  <= 4
 sep_r2_r2_b0_m2v:
  + 4 z_r2_b0_m2v
  + z_r2_b0_m2d + z_r2_b0_m2c
  + z_r2_bm1_m1h
  + z_r2_0_m1
  <= 4
 sep_r2_r2_b0_m2d:
  + 5 z_r2_b0_m2d
  + z_r2_b0_m2v
  + z_r2_b0_m2c + z_r2_b1_m2v
  + z_r2_bm1_m1h
  + z_r2_0_m1
  <= 5
 sep_r2_r2_b0_m2c:
  + 6 z_r2_b0_m2c
  + z_r2_b0_m2v + z_r2_b0_m2d
  + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_0_m1 + z_r2_1_m1
  <= 6
 sep_r2_r2_b1_m2v:
  + 5 z_r2_b1_m2v
  + z_r2_b0_m2d + z_r2_b0_m2c
  + z_r2_b1_m2d
  + z_r2_1_m1 + z_r2_b1_m1h
  <= 5
 sep_r2_r2_b1_m2d:
  + 4 z_r2_b1_m2d
  + z_r2_b0_m2c + z_r2_b1_m2v
  + z_r2_1_m1 + z_r2_b1_m1h
  <= 4
 sep_r2_r2_bm1_m1h:
  + 4 z_r2_bm1_m1h
  + z_r2_b0_m2v + z_r2_b0_m2d
  + z_r2_0_m1
  + z_r2_bm1_m1v
  <= 4
 sep_r2_r2_0_m1:
  + 4 z_r2_0_m1
  + z_r2_b0_m2v + z_r2_b0_m2d + z_r2_b0_m2c
  + z_r2_bm1_m1h
  <= 4
 sep_r2_r2_1_m1:
  + 4 z_r2_1_m1
  + z_r2_b0_m2c + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_b1_m1h
  <= 4
 sep_r2_r2_b1_m1h:
  + 4 z_r2_b1_m1h
  + z_r2_b1_m2v + z_r2_b1_m2d
  + z_r2_1_m1
  + z_r2_b1_m1d
  <= 4
 sep_r2_r2_bm1_m1v:
  + 4 z_r2_bm1_m1v
  + z_r2_bm1_m1h
  + z_r2_bm2_0h + z_r2_m1_0
  + z_r2_bm2_0d
  <= 4
 sep_r2_r2_b1_m1d:
  + 4 z_r2_b1_m1d
  + z_r2_b1_m1h
  + z_r2_1_0 + z_r2_b1_0h
  + z_r2_b1_0v
  <= 4
 sep_r2_r2_bm2_0h:
  + 3 z_r2_bm2_0h
  + z_r2_bm1_m1v
  + z_r2_m1_0
  + z_r2_bm2_0d
  <= 3
 sep_r2_r2_m1_0:
  + 3 z_r2_m1_0
  + z_r2_bm1_m1v
  + z_r2_bm2_0h
  + z_r2_bm2_0d
  <= 3
 sep_r2_r2_1_0:
  + 3 z_r2_1_0
  + z_r2_b1_m1d
  + z_r2_b1_0h
  + z_r2_b1_0v
  <= 3
 sep_r2_r2_b1_0h:
  + 3 z_r2_b1_0h
  + z_r2_b1_m1d
  + z_r2_1_0
  + z_r2_b1_0v
  <= 3
 sep_r2_r2_bm2_0d:
  + 4 z_r2_bm2_0d
  + z_r2_bm1_m1v
  + z_r2_bm2_0h + z_r2_m1_0
  + z_r2_bm2_1h
  <= 4
 sep_r2_r2_b1_0v:
  + 4 z_r2_b1_0v
  + z_r2_b1_m1d
  + z_r2_1_0 + z_r2_b1_0h
  + z_r2_b0_1h
  <= 4
 sep_r2_r2_bm2_1h:
  + 4 z_r2_bm2_1h
  + z_r2_bm2_0d
  + z_r2_m1_1
  + z_r2_bm2_1d + z_r2_bm1_1v
  <= 4
 sep_r2_r2_m1_1:
  + 4 z_r2_m1_1
  + z_r2_bm2_1h
  + z_r2_bm2_1d + z_r2_bm1_1v + z_r2_bm1_1c
  <= 4
 sep_r2_r2_0_1:
  + 4 z_r2_0_1
  + z_r2_b0_1h
  + z_r2_bm1_1c + z_r2_bm1_1d
  + z_r2_b0_1v
  <= 4
 sep_r2_r2_b0_1h:
  + 4 z_r2_b0_1h
  + z_r2_b1_0v
  + z_r2_0_1
  + z_r2_bm1_1d
  + z_r2_b0_1v
  <= 4
 sep_r2_r2_bm2_1d:
  + 4 z_r2_bm2_1d
  + z_r2_bm2_1h + z_r2_m1_1
  + z_r2_bm1_1v + z_r2_bm1_1c
  <= 4
 sep_r2_r2_bm1_1v:
  + 5 z_r2_bm1_1v
  + z_r2_bm2_1h + z_r2_m1_1
  + z_r2_bm2_1d
  + z_r2_bm1_1c + z_r2_bm1_1d
  <= 5
 sep_r2_r2_bm1_1c:
  + 6 z_r2_bm1_1c
  + z_r2_m1_1
  + z_r2_0_1
  + z_r2_bm2_1d + z_r2_bm1_1v
  + z_r2_bm1_1d
  + z_r2_b0_1v
  <= 6
 sep_r2_r2_bm1_1d:
  + 5 z_r2_bm1_1d
  + z_r2_0_1 + z_r2_b0_1h
  + z_r2_bm1_1v + z_r2_bm1_1c
  + z_r2_b0_1v
  <= 5
 sep_r2_r2_b0_1v:
  + 4 z_r2_b0_1v
  + z_r2_0_1 + z_r2_b0_1h
  + z_r2_bm1_1c + z_r2_bm1_1d
  <= 4
Binaries
  z_r1_b0_m2v z_r1_b0_m2d z_r1_b0_m2c z_r1_b1_m2v z_r1_b1_m2d
  z_r1_bm1_m1h
  z_r1_0_m1 z_r1_1_m1 z_r1_b1_m1h
  z_r1_bm1_m1v
  z_r1_b1_m1d
  z_r1_bm2_0h z_r1_m1_0
  z_r1_0_0 z_r1_1_0 z_r1_b1_0h
  z_r1_bm2_0d
  z_r1_b1_0v
  z_r1_bm2_1h z_r1_m1_1
  z_r1_0_1 z_r1_b0_1h
  z_r1_bm2_1d z_r1_bm1_1v z_r1_bm1_1c z_r1_bm1_1d
  z_r1_b0_1v
  z_r2_b0_m2v z_r2_b0_m2d z_r2_b0_m2c z_r2_b1_m2v z_r2_b1_m2d
  z_r2_bm1_m1h
  z_r2_0_m1 z_r2_1_m1 z_r2_b1_m1h
  z_r2_bm1_m1v
  z_r2_b1_m1d
  z_r2_bm2_0h z_r2_m1_0
  z_r2_0_0 z_r2_1_0 z_r2_b1_0h
  z_r2_bm2_0d
  z_r2_b1_0v
  z_r2_bm2_1h z_r2_m1_1
  z_r2_0_1 z_r2_b0_1h
  z_r2_bm2_1d z_r2_bm1_1v z_r2_bm1_1c z_r2_bm1_1d
  z_r2_b0_1v
End
