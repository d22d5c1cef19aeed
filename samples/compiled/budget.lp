\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 1cc88e1192c1f180c479d6828fe95e9d66ce748dcf4453c84f3943a1f970d0e5
\
\ Choose circles within the budget so that the least weight is left out. The objective, "cost", is that weight.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\
\ z_<circle>_<node>    how many circles of this kind are centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ u_<node>             1 if the node is left out; it has its own weight
\ y_<node>             1 if the site is paid for, as it must be to hold a circle (rows site_<node>)
\ cover_<node>         enough circles hold the node, or it is left out
\ budget               the layout costs no more than this
\ available_<circle>   there are no more circles of this kind
\ <circle>             mast: radius 500, cost 900
\                      pole: radius 250, cost 300
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "plane",
\ |  "circles": [
\ |   {"name":"mast","radius":500,"cost":900,"available":1},
\ |   {"name":"pole","radius":250,"cost":300}
\ |  ],
\ |  "k": 1,
\ |  "budget": 2000,
\ |  "cover": "region",
\ |  "centres": "shared",
\ |  "formulation": "compact",
\ |  "candidates": [
\ |   {"id":"church","x":100,"y":50,"cost":250},
\ |   {"id":"silo","x":450,"y":0,"cost":80},
\ |   {"id":"bridge","x":750,"y":200},
\ |   {"id":"hill","x":900,"y":450,"cost":400}
\ |  ],
\ |  "demand": [
\ |   {"id":"school","x":0,"y":0,"k":2,"weight":420},
\ |   {"id":"clinic","x":300,"y":100,"weight":150},
\ |   {"id":"mill","x":800,"y":0,"weight":60},
\ |   {"id":"camp","x":900,"y":600,"weight":35.5},
\ |   {"id":"farm","x":2500,"y":0,"weight":6}
\ |  ]
\ | }
Minimize
 cost:
  + 0 z_mast_church + 0 z_mast_silo
  + 0 z_mast_bridge
  + 0 z_mast_hill
  + 0 z_pole_church + 0 z_pole_silo
  + 0 z_pole_bridge
  + 0 z_pole_hill
  + 0 s_mast_church + 0 s_mast_silo
  + 0 s_mast_bridge
  + 0 s_mast_hill
  + 0 s_pole_church + 0 s_pole_silo
  + 0 s_pole_bridge
  + 0 s_pole_hill
  + 420 u_school
  + 60 u_mill
  + 6 u_farm
  + 150 u_clinic
  + 35.5 u_camp
  + 0 y_church + 0 y_silo
  + 0 y_bridge
  + 0 y_hill
Subject To
 cover_school:
  + z_mast_church + z_mast_silo
  + z_pole_church
  + 2 u_school
  >= 2
 cover_mill:
  + z_mast_silo
  + z_mast_bridge
  + z_mast_hill
  + z_pole_bridge
  + u_mill
  >= 1
 cover_farm:
  + u_farm
  >= 1
 cover_clinic:
  + z_mast_church + z_mast_silo
  + z_mast_bridge
  + z_pole_church + z_pole_silo
  + u_clinic
  >= 1
 cover_camp:
  + z_mast_bridge
  + z_mast_hill
  + z_pole_hill
  + u_camp
  >= 1
 budget:
  + 900 z_mast_church
  + 900 z_mast_silo
  + 900 z_mast_bridge
  + 900 z_mast_hill
  + 300 z_pole_church
  + 300 z_pole_silo
  + 300 z_pole_bridge
  + 300 z_pole_hill
  + 250 y_church
  + 80 y_silo
  + 400 y_hill
  <= 2000
 available_mast:
  + z_mast_church + z_mast_silo
  + z_mast_bridge
  + z_mast_hill
  <= 1
 site_church: + z_mast_church + z_pole_church - 2 y_church <= 0
 site_silo: + z_mast_silo + z_pole_silo - 2 y_silo <= 0
 site_bridge: + z_mast_bridge + z_pole_bridge - 2 y_bridge <= 0
 site_hill: + z_mast_hill + z_pole_hill - 2 y_hill <= 0
 sum_mast_church: + s_mast_church - z_mast_church = 0
 sum_mast_silo: + s_mast_silo - s_mast_church - z_mast_silo = 0
 sum_mast_bridge: + s_mast_bridge - z_mast_bridge = 0
 sum_mast_hill: + s_mast_hill - z_mast_hill = 0
 sum_pole_church: + s_pole_church - z_pole_church = 0
 sum_pole_silo: + s_pole_silo - s_pole_church - z_pole_silo = 0
 sum_pole_bridge: + s_pole_bridge - z_pole_bridge = 0
 sum_pole_hill: + s_pole_hill - z_pole_hill = 0
Binaries
  u_school
  u_mill
  u_farm
  u_clinic
  u_camp
  y_church y_silo
  y_bridge
  y_hill
Generals
  z_mast_church z_mast_silo
  z_mast_bridge
  z_mast_hill
  z_pole_church z_pole_silo
  z_pole_bridge
  z_pole_hill
End
