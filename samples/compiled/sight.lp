\ kcover model-format 5
\ purpose: layout
\ spec-sha256: d169b3205d440efaa65c76b5f6743bfd20f418f154582a6fdef69ed2495e5e0e
\
\ Choose circles of least total cost so that nodes with the share of the weight lie in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ A circle holds the points within its radius that it sees from its height. They follow the model's last line.
\ Lengths are metres in +proj=tmerc +lat_0=47 +lon_0=-15 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ u_<node>             1 if the node is left out; it has its own weight
\ cover_<node>         enough circles hold the node, or it is left out
\ share                no more than this weight is left out
\ one_<node>           at most one circle is centred on the node
\ <circle>             tower: radius 3000, cost 3, height 40
\                      pole: radius 2000, cost 1, height 8
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "name": "sight",
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[-15,47]},
\ |  "region": {"disc":{"radius":1500,"at":[-15.17,47.17]}},
\ |  "reach": {"terrain":{"file":["sha256:22e1d566055fd20eb348d16c4f39a30e6e3d1d5652293e5da73e946a52ee6cd0"]},"target":2,"refraction":0.14285714285714285,"step":1000,"sites":"proposed","unit":"m"},
\ |  "circles": [
\ |   {"name":"tower","radius":3000,"cost":3,"height":40},
\ |   {"name":"pole","radius":2000,"cost":1,"height":8}
\ |  ],
\ |  "k": 1,
\ |  "share": 0.9,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "candidates": [
\ |   {"id":"bm15_19","x":-15.189754786,"y":47.170748415},
\ |   {"id":"top_m14_19","x":-15.189031888,"y":47.172265766},
\ |   {"id":"top_m14_18","x":-15.188349826,"y":47.165967939},
\ |   {"id":"bm15_18","x":-15.185665834,"y":47.161760209},
\ |   {"id":"bm14_19","x":-15.184692785,"y":47.179036939},
\ |   {"id":"m14_19","x":-15.184664078,"y":47.170756734},
\ |   {"id":"m14_18","x":-15.184632907,"y":47.161761879},
\ |   {"id":"bm14_17","x":-15.184629983,"y":47.160917658},
\ |   {"id":"bm14_20","x":-15.183672388,"y":47.179753219},
\ |   {"id":"top_m14_20","x":-15.178496294,"y":47.178581608},
\ |   {"id":"bm13_20","x":-15.17151466,"y":47.183452715},
\ |   {"id":"m13_20","x":-15.171502807,"y":47.179772083},
\ |   {"id":"m13_19","x":-15.171473849,"y":47.170777236},
\ |   {"id":"m13_18","x":-15.171444905,"y":47.161782374},
\ |   {"id":"bm13_17","x":-15.171428052,"y":47.156542868},
\ |   {"id":"top_m13_18","x":-15.167877365,"y":47.159250885},
\ |   {"id":"top_m13_20","x":-15.165296052,"y":47.177701565},
\ |   {"id":"top_m13_19","x":-15.165287675,"y":47.175002031},
\ |   {"id":"top_m12_20","x":-15.161995375,"y":47.177256356},
\ |   {"id":"top_m12_19","x":-15.161988533,"y":47.175006743},
\ |   {"id":"m12_20","x":-15.158310337,"y":47.179791072},
\ |   {"id":"m12_19","x":-15.158283607,"y":47.170796219},
\ |   {"id":"m12_18","x":-15.15825689,"y":47.161801351},
\ |   {"id":"bm12_17","x":-15.158249004,"y":47.159145808},
\ |   {"id":"bm12_20","x":-15.156389991,"y":47.17979371},
\ |   {"id":"bm12_18","x":-15.154281731,"y":47.161806774},
\ |   {"id":"top_m11_19","x":-15.151429996,"y":47.174571261},
\ |   {"id":"bm12_19","x":-15.150250158,"y":47.170807036}
\ |  ],
\ |  "demand": [
\ |   {"id":"bm15_19","x":-15.189754786,"y":47.170748415,"weight":205625.5},
\ |   {"id":"bm15_18","x":-15.185665834,"y":47.161760209,"weight":197002},
\ |   {"id":"bm14_19","x":-15.184692785,"y":47.179036939,"weight":149921.1},
\ |   {"id":"m14_19","x":-15.184664078,"y":47.170756734,"weight":588137.3},
\ |   {"id":"m14_18","x":-15.184632907,"y":47.161761879,"weight":288543.8},
\ |   {"id":"bm14_17","x":-15.184629983,"y":47.160917658,"weight":239420.9},
\ |   {"id":"bm14_20","x":-15.183672388,"y":47.179753219,"weight":304100.7},
\ |   {"id":"bm13_20","x":-15.17151466,"y":47.183452715,"weight":178117.5},
\ |   {"id":"m13_20","x":-15.171502807,"y":47.179772083,"weight":597577.2},
\ |   {"id":"m13_19","x":-15.171473849,"y":47.170777236,"weight":999258.9},
\ |   {"id":"m13_18","x":-15.171444905,"y":47.161782374,"weight":721554.6},
\ |   {"id":"bm13_17","x":-15.171428052,"y":47.156542868,"weight":236964.7},
\ |   {"id":"m12_20","x":-15.158310337,"y":47.179791072,"weight":316225.3},
\ |   {"id":"m12_19","x":-15.158283607,"y":47.170796219,"weight":741521.6},
\ |   {"id":"m12_18","x":-15.15825689,"y":47.161801351,"weight":421409.7},
\ |   {"id":"bm12_17","x":-15.158249004,"y":47.159145808,"weight":147366},
\ |   {"id":"bm12_20","x":-15.156389991,"y":47.17979371,"weight":154700.6},
\ |   {"id":"bm12_18","x":-15.154281731,"y":47.161806774,"weight":307853.6},
\ |   {"id":"bm12_19","x":-15.150250158,"y":47.170807036,"weight":273282.6}
\ |  ]
\ | }
Minimize
 cost:
  + 3 z_tower_bm13_17
  + 3 z_tower_top_m13_18
  + 3 z_tower_bm12_17
  + 3 z_tower_bm14_17
  + 3 z_tower_bm15_18 + 3 z_tower_m14_18
  + 3 z_tower_m13_18
  + 3 z_tower_m12_18 + 3 z_tower_bm12_18
  + 3 z_tower_top_m14_18
  + 3 z_tower_bm15_19
  + 3 z_tower_m14_19
  + 3 z_tower_m13_19
  + 3 z_tower_m12_19 + 3 z_tower_bm12_19
  + 3 z_tower_top_m14_19
  + 3 z_tower_top_m11_19
  + 3 z_tower_top_m13_19
  + 3 z_tower_top_m12_19
  + 3 z_tower_top_m13_20
  + 3 z_tower_top_m12_20
  + 3 z_tower_bm14_19 + 3 z_tower_top_m14_20
  + 3 z_tower_bm14_20
  + 3 z_tower_m13_20
  + 3 z_tower_m12_20 + 3 z_tower_bm12_20
  + 3 z_tower_bm13_20
  + 1 z_pole_bm13_17
  + 1 z_pole_top_m13_18
  + 1 z_pole_bm12_17
  + 1 z_pole_bm14_17
  + 1 z_pole_bm15_18 + 1 z_pole_m14_18
  + 1 z_pole_m13_18
  + 1 z_pole_m12_18 + 1 z_pole_bm12_18
  + 1 z_pole_top_m14_18
  + 1 z_pole_bm15_19
  + 1 z_pole_m14_19
  + 1 z_pole_m13_19
  + 1 z_pole_m12_19 + 1 z_pole_bm12_19
  + 1 z_pole_top_m14_19
  + 1 z_pole_top_m11_19
  + 1 z_pole_top_m13_19
  + 1 z_pole_top_m12_19
  + 1 z_pole_top_m13_20
  + 1 z_pole_top_m12_20
  + 1 z_pole_bm14_19 + 1 z_pole_top_m14_20
  + 1 z_pole_bm14_20
  + 1 z_pole_m13_20
  + 1 z_pole_m12_20 + 1 z_pole_bm12_20
  + 1 z_pole_bm13_20
  + 0 u_bm13_17
  + 0 u_bm12_17
  + 0 u_bm14_17
  + 0 u_bm15_18 + 0 u_m14_18
  + 0 u_m13_18
  + 0 u_m12_18 + 0 u_bm12_18
  + 0 u_bm15_19
  + 0 u_m14_19
  + 0 u_m13_19
  + 0 u_m12_19 + 0 u_bm12_19
  + 0 u_bm14_19
  + 0 u_bm14_20
  + 0 u_m13_20
  + 0 u_m12_20 + 0 u_bm12_20
  + 0 u_bm13_20
Subject To
 cover_bm13_17:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_m13_18
  + z_tower_top_m14_18
  + z_pole_bm13_17
  + z_pole_top_m13_18
  + u_bm13_17
  >= 1
 cover_bm12_17:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19
  + z_tower_top_m14_19
  + z_tower_top_m11_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m13_18
  + z_pole_bm12_17
  + z_pole_m12_18
  + z_pole_m13_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + u_bm12_17
  >= 1
 cover_bm14_17:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_top_m14_19
  + z_pole_bm13_17
  + z_pole_top_m13_18
  + z_pole_bm14_17
  + z_pole_bm15_18 + z_pole_m14_18
  + z_pole_top_m14_18
  + u_bm14_17
  >= 1
 cover_bm15_18:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_pole_bm13_17
  + z_pole_top_m13_18
  + z_pole_bm14_17
  + z_pole_bm15_18 + z_pole_m14_18
  + z_pole_m13_18
  + z_pole_top_m14_18
  + u_bm15_18
  >= 1
 cover_m14_18:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_pole_bm13_17
  + z_pole_top_m13_18
  + z_pole_bm14_17
  + z_pole_bm15_18 + z_pole_m14_18
  + z_pole_m13_18
  + z_pole_top_m14_18
  + u_m14_18
  >= 1
 cover_m13_18:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19 + z_tower_bm12_19
  + z_tower_top_m14_19
  + z_tower_top_m11_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_bm12_20
  + z_pole_top_m13_18
  + z_pole_bm14_17
  + z_pole_bm15_18 + z_pole_m14_18
  + z_pole_m13_18
  + z_pole_top_m14_18
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_m13_19
  + z_pole_m12_19 + z_pole_bm12_19
  + z_pole_top_m14_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + z_pole_top_m14_20
  + u_m13_18
  >= 1
 cover_m12_18:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19 + z_tower_bm12_19
  + z_tower_top_m14_19
  + z_tower_top_m11_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m13_18
  + z_pole_bm12_17
  + z_pole_m13_18
  + z_pole_m12_18 + z_pole_bm12_18
  + z_pole_m13_19
  + z_pole_m12_19 + z_pole_bm12_19
  + z_pole_top_m11_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + u_m12_18
  >= 1
 cover_bm12_18:
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19 + z_tower_bm12_19
  + z_tower_top_m14_19
  + z_tower_top_m11_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m13_18
  + z_pole_m13_18
  + z_pole_m12_18 + z_pole_bm12_18
  + z_pole_m13_19
  + z_pole_m12_19 + z_pole_bm12_19
  + z_pole_top_m11_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + u_bm12_18
  >= 1
 cover_bm15_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20
  + z_tower_bm13_20
  + z_pole_m13_18
  + z_pole_top_m14_18
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_m13_19
  + z_pole_top_m14_19
  + z_pole_top_m13_19
  + z_pole_top_m14_20
  + z_pole_m13_20
  + u_bm15_19
  >= 1
 cover_m14_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_bm13_20
  + z_pole_top_m13_18
  + z_pole_m13_18
  + z_pole_top_m14_18
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_m13_19
  + z_pole_top_m14_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + z_pole_bm14_19 + z_pole_top_m14_20
  + z_pole_bm14_20
  + z_pole_m13_20
  + u_m14_19
  >= 1
 cover_m13_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_m12_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_pole_top_m13_18
  + z_pole_bm12_17
  + z_pole_m13_18
  + z_pole_m12_18 + z_pole_bm12_18
  + z_pole_top_m14_18
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_m13_19
  + z_pole_top_m14_19
  + z_pole_top_m13_19
  + z_pole_top_m12_19
  + u_m13_19
  >= 1
 cover_m12_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_m12_19 + z_tower_bm12_19
  + z_tower_top_m11_19
  + z_tower_top_m12_19
  + z_tower_top_m12_20
  + z_pole_top_m13_18
  + z_pole_bm12_17
  + z_pole_m13_18
  + z_pole_m12_18 + z_pole_bm12_18
  + z_pole_m12_19 + z_pole_bm12_19
  + u_m12_19
  >= 1
 cover_bm12_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m13_18
  + z_tower_m12_18 + z_tower_bm12_18
  + z_tower_m12_19 + z_tower_bm12_19
  + z_tower_top_m11_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m12_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m13_18
  + z_pole_m13_18
  + z_pole_m12_18 + z_pole_bm12_18
  + z_pole_m12_19 + z_pole_bm12_19
  + z_pole_top_m11_19
  + z_pole_top_m12_19
  + u_bm12_19
  >= 1
 cover_bm14_19:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20
  + z_tower_bm13_20
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_top_m14_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + z_pole_bm14_19 + z_pole_top_m14_20
  + z_pole_bm14_20
  + z_pole_m13_20
  + u_bm14_19
  >= 1
 cover_bm14_20:
  + z_tower_bm13_17
  + z_tower_top_m13_18
  + z_tower_bm12_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_m13_18
  + z_tower_m12_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_m13_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20
  + z_tower_bm13_20
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_top_m14_19
  + z_pole_top_m13_20
  + z_pole_top_m12_20
  + z_pole_bm14_19 + z_pole_top_m14_20
  + z_pole_bm14_20
  + z_pole_m13_20
  + u_bm14_20
  >= 1
 cover_m13_20:
  + z_tower_bm14_17
  + z_tower_bm15_18 + z_tower_m14_18
  + z_tower_top_m14_18
  + z_tower_bm15_19
  + z_tower_m14_19
  + z_tower_top_m14_19
  + z_tower_top_m13_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_bm13_20
  + z_pole_top_m14_18
  + z_pole_bm15_19
  + z_pole_m14_19
  + z_pole_top_m14_19
  + z_pole_top_m13_20
  + z_pole_bm14_19 + z_pole_top_m14_20
  + z_pole_bm14_20
  + z_pole_m13_20
  + u_m13_20
  >= 1
 cover_m12_20:
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m12_20
  + z_pole_m12_20 + z_pole_bm12_20
  + u_m12_20
  >= 1
 cover_bm12_20:
  + z_tower_bm12_18
  + z_tower_top_m11_19
  + z_tower_top_m12_19
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_m12_20 + z_tower_bm12_20
  + z_pole_top_m12_20
  + z_pole_m12_20 + z_pole_bm12_20
  + u_bm12_20
  >= 1
 cover_bm13_20:
  + z_tower_top_m13_20
  + z_tower_top_m12_20
  + z_tower_bm14_19 + z_tower_top_m14_20
  + z_tower_bm14_20
  + z_tower_m13_20
  + z_tower_m12_20
  + z_tower_bm13_20
  + z_pole_bm13_20
  + u_bm13_20
  >= 1
 share:
  + 236964.7 u_bm13_17
  + 147366 u_bm12_17
  + 239420.9 u_bm14_17
  + 197002 u_bm15_18
  + 288543.8 u_m14_18
  + 721554.6 u_m13_18
  + 421409.7 u_m12_18
  + 307853.6 u_bm12_18
  + 205625.5 u_bm15_19
  + 588137.3 u_m14_19
  + 999258.9 u_m13_19
  + 741521.6 u_m12_19
  + 273282.6 u_bm12_19
  + 149921.1 u_bm14_19
  + 304100.7 u_bm14_20
  + 597577.2 u_m13_20
  + 316225.3 u_m12_20
  + 154700.6 u_bm12_20
  + 178117.5 u_bm13_20
  <= 706858.3
 one_bm13_17: + z_tower_bm13_17 + z_pole_bm13_17 <= 1
 one_top_m13_18: + z_tower_top_m13_18 + z_pole_top_m13_18 <= 1
 one_bm12_17: + z_tower_bm12_17 + z_pole_bm12_17 <= 1
 one_bm14_17: + z_tower_bm14_17 + z_pole_bm14_17 <= 1
 one_bm15_18: + z_tower_bm15_18 + z_pole_bm15_18 <= 1
 one_m14_18: + z_tower_m14_18 + z_pole_m14_18 <= 1
 one_m13_18: + z_tower_m13_18 + z_pole_m13_18 <= 1
 one_m12_18: + z_tower_m12_18 + z_pole_m12_18 <= 1
 one_bm12_18: + z_tower_bm12_18 + z_pole_bm12_18 <= 1
 one_top_m14_18: + z_tower_top_m14_18 + z_pole_top_m14_18 <= 1
 one_bm15_19: + z_tower_bm15_19 + z_pole_bm15_19 <= 1
 one_m14_19: + z_tower_m14_19 + z_pole_m14_19 <= 1
 one_m13_19: + z_tower_m13_19 + z_pole_m13_19 <= 1
 one_m12_19: + z_tower_m12_19 + z_pole_m12_19 <= 1
 one_bm12_19: + z_tower_bm12_19 + z_pole_bm12_19 <= 1
 one_top_m14_19: + z_tower_top_m14_19 + z_pole_top_m14_19 <= 1
 one_top_m11_19: + z_tower_top_m11_19 + z_pole_top_m11_19 <= 1
 one_top_m13_19: + z_tower_top_m13_19 + z_pole_top_m13_19 <= 1
 one_top_m12_19: + z_tower_top_m12_19 + z_pole_top_m12_19 <= 1
 one_top_m13_20: + z_tower_top_m13_20 + z_pole_top_m13_20 <= 1
 one_top_m12_20: + z_tower_top_m12_20 + z_pole_top_m12_20 <= 1
 one_bm14_19: + z_tower_bm14_19 + z_pole_bm14_19 <= 1
 one_top_m14_20: + z_tower_top_m14_20 + z_pole_top_m14_20 <= 1
 one_bm14_20: + z_tower_bm14_20 + z_pole_bm14_20 <= 1
 one_m13_20: + z_tower_m13_20 + z_pole_m13_20 <= 1
 one_m12_20: + z_tower_m12_20 + z_pole_m12_20 <= 1
 one_bm12_20: + z_tower_bm12_20 + z_pole_bm12_20 <= 1
 one_bm13_20: + z_tower_bm13_20 + z_pole_bm13_20 <= 1
Binaries
  z_tower_bm13_17
  z_tower_top_m13_18
  z_tower_bm12_17
  z_tower_bm14_17
  z_tower_bm15_18 z_tower_m14_18
  z_tower_m13_18
  z_tower_m12_18 z_tower_bm12_18
  z_tower_top_m14_18
  z_tower_bm15_19
  z_tower_m14_19
  z_tower_m13_19
  z_tower_m12_19 z_tower_bm12_19
  z_tower_top_m14_19
  z_tower_top_m11_19
  z_tower_top_m13_19
  z_tower_top_m12_19
  z_tower_top_m13_20
  z_tower_top_m12_20
  z_tower_bm14_19 z_tower_top_m14_20
  z_tower_bm14_20
  z_tower_m13_20
  z_tower_m12_20 z_tower_bm12_20
  z_tower_bm13_20
  z_pole_bm13_17
  z_pole_top_m13_18
  z_pole_bm12_17
  z_pole_bm14_17
  z_pole_bm15_18 z_pole_m14_18
  z_pole_m13_18
  z_pole_m12_18 z_pole_bm12_18
  z_pole_top_m14_18
  z_pole_bm15_19
  z_pole_m14_19
  z_pole_m13_19
  z_pole_m12_19 z_pole_bm12_19
  z_pole_top_m14_19
  z_pole_top_m11_19
  z_pole_top_m13_19
  z_pole_top_m12_19
  z_pole_top_m13_20
  z_pole_top_m12_20
  z_pole_bm14_19 z_pole_top_m14_20
  z_pole_bm14_20
  z_pole_m13_20
  z_pole_m12_20 z_pole_bm12_20
  z_pole_bm13_20
End
\ What each site sees from each height, as far as its largest radius: point=distance, in m. A point alone has 0.
\ ~ site bm15_19 height 40
\ ~  bm15_19 bm15_18=1046.25 bm14_19=998.18
\ ~  m14_19=385.95 m14_18=1071.9 bm14_17=1159.95 bm14_20=1102.19 m13_20=1709.05 m13_19=1385.95 m13_18=1709.05 m12_18=2587.03
\ ~  bm12_17=2714.84
\ ~  bm12_18=2867.39
\ ~ site bm15_19 height 8
\ ~  bm15_19 bm14_19=998.18
\ ~  m14_19=385.95 bm14_20=1102.19 m13_20=1709.05 m13_19=1385.95 m13_18=1709.05
\ ~ site top_m14_19 height 40
\ ~  bm15_19=177.37 bm15_18=1195.51 bm14_19=821.51
\ ~  m14_19=371.21 m14_18=1214.46 bm14_17=1305.02 bm14_20=926.27 m13_20=1569.12 m13_19=1341.37 m13_18=1770.98 m12_18=2607.27
\ ~  bm12_17=2752.27
\ ~  bm12_18=2879.89
\ ~ site top_m14_19 height 8
\ ~  bm15_19=177.37 bm14_19=821.51
\ ~  m14_19=371.21 bm14_20=926.27 m13_20=1569.12 m13_19=1341.37 m13_18=1770.98
\ ~ site top_m14_18 height 40
\ ~  bm15_19=542.04 bm15_18=510.15 bm14_19=1479.16
\ ~  m14_19=601.28 m14_18=545.97 bm14_17=628.33 bm14_20=1573.06 m13_20=1996.6 m13_19=1386.71 m13_18=1363.64
\ ~  bm13_17=1656.61 m12_18=2328.29
\ ~  bm12_17=2405.12
\ ~  bm12_18=2624.25
\ ~ site top_m14_18 height 8
\ ~  bm15_19=542.04 bm15_18=510.15
\ ~  m14_19=601.28 m14_18=545.97 bm14_17=628.33 m13_20=1996.6 m13_19=1386.71 m13_18=1363.64
\ ~ site bm15_18 height 40
\ ~  bm15_19=1046.25 bm15_18
\ ~  m14_19=1003.07 m14_18=78.33 bm14_17=122.25 bm14_20=2006.06 m13_20=2272.18 m13_19=1470.64 m13_18=1078.33
\ ~ site bm15_18 height 8
\ ~  bm15_18 m14_18=78.33 bm14_17=122.25 m13_18=1078.33
\ ~ site bm14_19 height 40
\ ~  bm15_19=998.18 bm14_19
\ ~  m14_19=920.55 bm14_20=111.02 bm13_20=1113 m13_20=1003.15 m13_18=2165.3 m12_18=2772.82
\ ~  bm12_17=2984.91
\ ~  bm12_18=2997.51
\ ~ site bm14_19 height 8
\ ~  bm14_19
\ ~  m14_19=920.55 bm14_20=111.02 m13_20=1003.15
\ ~ site m14_19 height 40
\ ~  bm15_19=385.95 bm15_18=1003.07 bm14_19=920.55
\ ~  m14_19 m14_18=1000 bm14_20=1003 m13_20=1414.22 m13_19=1000 m13_18=1414.22 m12_18=2236.07
\ ~  bm12_17=2382.78
\ ~  bm12_18=2509.29
\ ~ site m14_19 height 8
\ ~  bm15_19=385.95 bm14_19=920.55
\ ~  m14_19 bm14_20=1003 m13_20=1414.22 m13_19=1000 m13_18=1414.22
\ ~ site m14_18 height 40
\ ~  bm15_19=1071.9 bm15_18=78.33 bm14_19=1920.55
\ ~  m14_19=1000 m14_18 bm14_17=93.86 bm14_20=2001.5 m13_20=2236.07 m13_19=1414.22 m13_18=1000
\ ~ site m14_18 height 8
\ ~  bm15_18=78.33 m14_18 bm14_17=93.86 m13_18=1000
\ ~ site bm14_17 height 40
\ ~  bm15_19=1159.95 bm15_18=122.25 m14_18=93.86 bm14_17 m13_20=2320.39 m13_19=1482.07 m13_18=1004.4
\ ~ site bm14_17 height 8
\ ~  bm15_18=122.25 m14_18=93.86 bm14_17 m13_18=1004.4
\ ~ site bm14_20 height 40
\ ~  bm15_19=1102.19 bm14_19=111.02
\ ~  m14_19=1003 bm14_20 bm13_20=1009.15 m13_20=922.47 m13_18=2202.49 m12_18=2774.14
\ ~  bm12_17=2993.98
\ ~  bm12_18=2990.93
\ ~ site bm14_20 height 8
\ ~  bm14_19=111.02
\ ~  m14_19=1003 bm14_20 m13_20=922.47
\ ~ site top_m14_20 height 40
\ ~  bm15_19=1219.35 bm14_19=472.43
\ ~  m14_19=987.62 bm14_20=413.42 bm13_20=757.18 m13_20=546.39 m13_18=1942.65 m12_18=2415.52
\ ~  bm12_17=2650.54
\ ~  bm12_18=2616.9
\ ~ site top_m14_20 height 8
\ ~  bm15_19=1219.35 bm14_19=472.43
\ ~  m14_19=987.62 bm14_20=413.42 m13_20=546.39 m13_18=1942.65
\ ~ site bm13_20 height 40
\ ~  bm15_19=1976.53 bm14_19=1113
\ ~  m14_19=1727.96 bm14_20=1009.15 bm13_20 m13_20=409.2
\ ~ site bm13_20 height 8
\ ~  bm13_20
\ ~ site m13_20 height 40
\ ~  bm15_19=1709.05 bm14_19=1003.15
\ ~  m14_19=1414.22 bm14_20=922.47 bm13_20=409.2 m13_20 m13_18=2000 m12_18=2236.07
\ ~  bm12_17=2503.61
\ ~  bm12_18=2386.15
\ ~ site m13_20 height 8
\ ~  bm15_19=1709.05 bm14_19=1003.15
\ ~  m14_19=1414.22 bm14_20=922.47 m13_20
\ ~ site m13_19 height 40
\ ~  bm15_19=1385.95 bm14_19=1359.2
\ ~  m14_19=1000 bm14_20=1360.5 m13_19 m13_18=1000 m12_18=1414.22
\ ~  bm12_17=1636.34
\ ~  bm12_18=1641.25
\ ~ site m13_19 height 8
\ ~  bm15_19=1385.95
\ ~  m14_19=1000 m13_19 m13_18=1000 m12_18=1414.22
\ ~  bm12_17=1636.34
\ ~  bm12_18=1641.25
\ ~ site m13_18 height 40
\ ~  bm15_19=1709.05 bm15_18=1078.33 bm14_19=2165.3
\ ~  m14_19=1414.22 m14_18=1000 bm14_17=1004.4 bm14_20=2202.49 m13_19=1000 m13_18
\ ~  bm13_17=582.5
\ ~  m12_19=1414.22 m12_18=1000
\ ~  bm12_17=1042.67
\ ~  bm12_18=1301.42 bm12_19=1894.47
\ ~ site m13_18 height 8
\ ~  bm15_19=1709.05 bm15_18=1078.33
\ ~  m14_19=1414.22 m14_18=1000 m13_19=1000 m13_18
\ ~  m12_19=1414.22 m12_18=1000
\ ~  bm12_18=1301.42 bm12_19=1894.47
\ ~ site bm13_17 height 40
\ ~  bm15_19=2103.6 bm15_18=1225.6 bm14_19=2695.41
\ ~  m14_19=1871.98 m14_18=1157.29 bm14_17=1113 bm14_20=2742.31 m13_19=1582.5 m13_18=582.5
\ ~  bm13_17
\ ~  m12_19=1871.98 m12_18=1157.29
\ ~  bm12_17=1040.45 bm12_19=2256.84
\ ~ site bm13_17 height 8
\ ~  bm15_18=1225.6 m14_18=1157.29 bm14_17=1113
\ ~  bm13_17
\ ~ site top_m13_18 height 40
\ ~  bm15_19=2094.14 bm15_18=1377.41 bm14_19=2542.44
\ ~  m14_19=1804.51 m14_18=1300.85 bm14_17=1283.78 bm14_20=2574.76 m13_19=1310.13 m13_18=390.37
\ ~  bm13_17=403.91
\ ~  m12_19=1475.34 m12_18=782.67
\ ~  bm12_17=730.22
\ ~  bm12_18=1069.38 bm12_19=1853.88
\ ~ site top_m13_18 height 8
\ ~  bm15_18=1377.41
\ ~  m14_19=1804.51 m14_18=1300.85 bm14_17=1283.78 m13_19=1310.13 m13_18=390.37
\ ~  bm13_17=403.91
\ ~  m12_19=1475.34 m12_18=782.67
\ ~  bm12_17=730.22
\ ~  bm12_18=1069.38 bm12_19=1853.88
\ ~ site top_m13_20 height 40
\ ~  bm15_19=2008.87 bm15_18=2350.73 bm14_19=1477.8
\ ~  m14_19=1658.89 m14_18=2299.89 bm14_20=1411.52 bm13_20=794.36 m13_20=523.78 m13_19=901.08 m13_18=1830.17 m12_20=578.25
\ ~  m12_18=1846.5
\ ~  bm12_17=2130.99 bm12_20=714.05
\ ~  bm12_18=1954.46
\ ~ site top_m13_20 height 8
\ ~  bm14_19=1477.8
\ ~  m14_19=1658.89 bm14_20=1411.52 m13_20=523.78 m13_18=1830.17 m12_18=1846.5
\ ~  bm12_18=1954.46
\ ~ site top_m13_19 height 40
\ ~  bm15_19=1914.2 bm15_18=2134.08 bm14_19=1537.87
\ ~  m14_19=1542.9 m14_18=2077.95 bm14_20=1490.38 m13_20=709.36 m13_19=663.74 m13_18=1542.05 m12_18=1561.39
\ ~  bm12_17=1841.81
\ ~  bm12_18=1687.69 bm12_19=1231.71
\ ~ site top_m13_19 height 8
\ ~  bm15_19=1914.2
\ ~  m14_19=1542.9 m13_19=663.74 m13_18=1542.05 m12_18=1561.39
\ ~  bm12_17=1841.81
\ ~  bm12_18=1687.69
\ ~ site top_m12_20 height 40
\ ~  bm15_19=2225.31 bm15_18=2487.67 bm14_19=1731.88
\ ~  m14_19=1864.23 m14_18=2431.65 bm14_20=1666.45 bm13_20=997.6 m13_20=773.06 m13_19=1017.43 m13_18=1863.53 m12_20=396.79
\ ~  m12_19=771.36 m12_18=1741.42
\ ~  bm12_17=2033.37 bm12_20=510.02
\ ~  bm12_18=1814.43 bm12_19=1143.19
\ ~ site top_m12_20 height 8
\ ~  bm14_19=1731.88
\ ~  m14_19=1864.23 bm14_20=1666.45 m13_18=1863.53 m12_20=396.79 m12_18=1741.42 bm12_20=510.02
\ ~  bm12_18=1814.43
\ ~ site top_m12_19 height 40
\ ~  bm15_19=2157.55 bm15_18=2321.92 bm14_19=1778.45
\ ~  m14_19=1782.8 m14_18=2261.8 bm14_20=1726.35 m13_20=894.89 m13_19=859.18 m13_18=1635.71 m12_20=600.55
\ ~  m12_19=545.91 m12_18=1495.12
\ ~  bm12_17=1785.98 bm12_20=680.69
\ ~  bm12_18=1579.55 bm12_19=1004.94
\ ~ site top_m12_19 height 8
\ ~  m14_19=1782.8 m13_19=859.18 m13_18=1635.71 m12_18=1495.12
\ ~  bm12_17=1785.98
\ ~  bm12_18=1579.55 bm12_19=1004.94
\ ~ site m12_20 height 40
\ ~  bm15_19=2587.03 bm14_19=2001.58 bm14_20=1922.47 bm13_20=1080.48 m12_20 m12_18=2000
\ ~  bm12_17=2295.23 bm12_20=145.57
\ ~  bm12_18=2022.59 bm12_19=1170.87
\ ~ site m12_20 height 8
\ ~  m12_20 bm12_20=145.57
\ ~ site m12_19 height 40
\ ~  bm15_19=2385.95
\ ~  m14_19=2000 m13_19=1000 m13_18=1414.22
\ ~  m12_19 m12_18=1000
\ ~  bm12_17=1295.23
\ ~  bm12_18=1044.44 bm12_19=609.05
\ ~ site m12_19 height 8
\ ~  m13_18=1414.22
\ ~  m12_19 m12_18=1000
\ ~  bm12_18=1044.44 bm12_19=609.05
\ ~ site m12_18 height 40
\ ~  bm15_19=2587.03 bm14_19=2772.82
\ ~  m14_19=2236.07 bm14_20=2774.14 m13_19=1414.22 m13_18=1000
\ ~  m12_19=1000 m12_18
\ ~  bm12_17=295.23
\ ~  bm12_18=301.43 bm12_19=1170.87
\ ~ site m12_18 height 8
\ ~  m13_19=1414.22
\ ~  m12_19=1000 m12_18
\ ~  bm12_17=295.23
\ ~  bm12_18=301.43 bm12_19=1170.87
\ ~ site bm12_17 height 40
\ ~  bm15_19=2714.84 bm14_19=2984.91
\ ~  m14_19=2382.78 bm14_20=2993.98 m13_19=1636.34 m13_18=1042.67
\ ~  m12_19=1295.23 m12_18=295.23
\ ~  bm12_17
\ ~  bm12_18=421.92 bm12_19=1431.28
\ ~ site bm12_17 height 8
\ ~  m13_19=1636.34
\ ~  m12_19=1295.23 m12_18=295.23
\ ~  bm12_17
\ ~ site bm12_20 height 40
\ ~  m13_18=2304.85 m12_20=145.57 m12_18=2005.29
\ ~  bm12_17=2299.84 bm12_20
\ ~  bm12_18=2006.07 bm12_19=1102.19
\ ~ site bm12_20 height 8
\ ~  m12_20=145.57 bm12_20
\ ~ site bm12_18 height 40
\ ~  bm15_19=2867.39
\ ~  m14_19=2509.29 m13_19=1641.25 m13_18=1301.42
\ ~  m12_19=1044.44 m12_18=301.43
\ ~  bm12_17=421.92 bm12_20=2006.07
\ ~  bm12_18 bm12_19=1046.25
\ ~ site bm12_18 height 8
\ ~  m13_19=1641.25
\ ~  m12_19=1044.44 m12_18=301.43
\ ~  bm12_18 bm12_19=1046.25
\ ~ site top_m11_19 height 40
\ ~  m13_18=2079.48
\ ~  m12_19=667.91 m12_18=1511.1
\ ~  bm12_17=1791.15 bm12_20=691.72
\ ~  bm12_18=1435.46 bm12_19=427.94
\ ~ site top_m11_19 height 8
\ ~  m12_18=1511.1
\ ~  bm12_18=1435.46 bm12_19=427.94
\ ~ site bm12_19 height 40
\ ~  m13_18=1894.47
\ ~  m12_19=609.05 m12_18=1170.87
\ ~  bm12_18=1046.25 bm12_19
\ ~ site bm12_19 height 8
\ ~  m13_18=1894.47
\ ~  m12_19=609.05 m12_18=1170.87
\ ~  bm12_18=1046.25 bm12_19
\ ~ sha256 c3469e593e7034fb232e4976332865523a5954341c646366accfd1c07d4375bc
