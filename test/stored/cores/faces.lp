\ kcover model-format 4
\ purpose: core
\ spec-sha256: c47081f105de1900dcc320e1a8500ff3842860bffcb3f2c85e037786ec710af1
\ core-sha256: 94751c9f302965c75ac3866e76454327d9279fd69673292ece5a63abfd869af7
\
\ A reduced core: it has the whole model's optimum, and each of its solutions is a layout.
\ Choose circles of least total cost so that nodes with the share of the weight lie in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Circles keep their full radii, and the faces between them are the nodes to cover.
\ Its 7 cover rows stand for 10 faces, and it keeps 3 of 4 sites.
\ All the faces with the same need and the same columns share the row of the first; "kcover explain" lists them.
\ A row is left out if another implies it, and a site if another does as much for no more.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ u_<node>             1 if the node is left out; it has the area of all the faces of its row
\ cover_<node>         enough circles hold the node, or it is left out
\ share                no more than this weight is left out
\ core_id              a constant (row id), by which a solution shows which core it solves
\ <circle>             r1: radius 0.4, cost 1
\ <node>               12_7 is 12 steps along grid line 7; m is minus; b12_7... is a boundary node in that cell
\ <node>               a listed point's id, or at_<x>_<y>
\ <node>               at_<x>_<y> is a point of a face; p is the decimal point
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "region": {"rectangle":{"width":1,"height":0.6,"at":[0,0]}},
\ |  "circles": [
\ |   {"name":"r1","radius":0.4,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "share": 0.8,
\ |  "grid": {"step":0.2,"kind":"square","origin":[0,0]},
\ |  "cover": "exact",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "candidates": [
\ |   {"x":0.2,"y":0.2},
\ |   {"x":0.5,"y":0.3},
\ |   {"x":0.85,"y":0.4},
\ |   {"x":0.9,"y":0.5}
\ |  ]
\ | }
\
\ The best checked layout, as a column of the whole model for each circle; and each face's x, y, need and area:
\ > {
\ >  "rows": [],
\ >  "layout": [
\ >   "z_r1_at_0p5_0p3",
\ >   "z_r1_at_0p85_0p4"
\ >  ],
\ >  "reduced": true,
\ >  "faces": [
\ >   "0.45560261247300576 0.3332864338242816 1 0.0279184906972",
\ >   "0.6815502534698552 0.16491835466424676 1 0.0301957514092",
\ >   "0.5782310480892052 0.33015864727839384 1 0.00630516763792",
\ >   "0.6683680308965032 0.599999999 1 0.143058868721",
\ >   "0.10772628973558557 0.37823896366510906 1 0.203048713033",
\ >   "0.4011599377107855 0.599999999 1 0.0195979524392",
\ >   "1e-9 0.33770005776100476 1 0.0814491711738",
\ >   "0.8544994265782494 1e-9 1 0.00514905272474",
\ >   "0.999999999 0.29883306106100455 1 0.0654583440692",
\ >   "0.8607500231337938 0.00014448084011287055 1 0.0178184880943"
\ >  ]
\ > }
Minimize
 cost:
  + 1 z_r1_at_0p2_0p2 + 1 z_r1_at_0p5_0p3
  + 1 z_r1_at_0p85_0p4
  + 0 u_at_0p8545_0 + 0 u_at_0p86075_0p00014
  + 0 u_at_0p68155_0p16492
  + 0 u_at_0_0p3377 + 0 u_at_0p10773_0p37824 + 0 u_at_0p4556_0p33329
  + 0 u_at_0p40116_0p6
  + 0 core_id
Subject To
 cover_at_0p8545_0:
  + u_at_0p8545_0
  >= 1
 cover_at_0p86075_0p00014:
  + z_r1_at_0p85_0p4
  + u_at_0p86075_0p00014
  >= 1
 cover_at_0p68155_0p16492:
  + z_r1_at_0p5_0p3
  + z_r1_at_0p85_0p4
  + u_at_0p68155_0p16492
  >= 1
 cover_at_0_0p3377:
  + z_r1_at_0p2_0p2
  + u_at_0_0p3377
  >= 1
 cover_at_0p10773_0p37824:
  + z_r1_at_0p2_0p2 + z_r1_at_0p5_0p3
  + u_at_0p10773_0p37824
  >= 1
 cover_at_0p4556_0p33329:
  + z_r1_at_0p2_0p2 + z_r1_at_0p5_0p3
  + z_r1_at_0p85_0p4
  + u_at_0p4556_0p33329
  >= 1
 cover_at_0p40116_0p6:
  + z_r1_at_0p5_0p3
  + u_at_0p40116_0p6
  >= 1
 share:
  + 0.00514905272474 u_at_0p8545_0
  + 0.0832768321635 u_at_0p86075_0p00014
  + 0.1732546201302 u_at_0p68155_0p16492
  + 0.0814491711738 u_at_0_0p3377
  + 0.203048713033 u_at_0p10773_0p37824
  + 0.03422365833512 u_at_0p4556_0p33329
  + 0.0195979524392 u_at_0p40116_0p6
  <= 0.1200000011999
 id: + core_id = 91854
Binaries
  z_r1_at_0p2_0p2 z_r1_at_0p5_0p3
  z_r1_at_0p85_0p4
Generals
  core_id
End
