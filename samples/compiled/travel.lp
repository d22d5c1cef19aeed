\ kcover model-format 5
\ purpose: layout
\ spec-sha256: 12940198aa03c3112b2f609030e68a0ab653aa9fc5f76345e5995e2d94f8c080
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ A circle holds the points whose trips from its site are within its radius. The trips follow the model's last line.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ cover_<node>         enough circles hold the node
\ one_<node>           at most one circle is centred on the node
\ sep_...              centres keep their least distances
\ <circle>             clinic: radius 10, cost 3
\                      post: radius 6, cost 2
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "name": "travel",
\ |  "coordinates": "plane",
\ |  "reach": {"table":"sha256:deeac1c0e07be80eb3b0048e5fcf4762861fe2aec48bd7dce9095acba73eff8f","rows":"points","unit":"min"},
\ |  "circles": [
\ |   {"name":"clinic","radius":10,"cost":3},
\ |   {"name":"post","radius":6,"cost":2}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "fixed": [
\ |   {"id":"Mill","x":null,"y":null,"radius":6,"circle":"post"}
\ |  ],
\ |  "candidates": [
\ |   {"id":"Harbour","x":null,"y":null},
\ |   {"id":"Mill","x":null,"y":null},
\ |   {"id":"School","x":null,"y":null},
\ |   {"id":"Station","x":null,"y":null}
\ |  ],
\ |  "demand": [
\ |   {"id":"Alder","x":null,"y":null},
\ |   {"id":"Birch","x":null,"y":null},
\ |   {"id":"Cedar","x":null,"y":null},
\ |   {"id":"Elm","x":null,"y":null},
\ |   {"id":"Hazel","x":null,"y":null},
\ |   {"id":"Larch","x":null,"y":null}
\ |  ]
\ | }
Minimize
 cost:
  + 3 z_clinic_Harbour + 3 z_clinic_Mill + 3 z_clinic_School + 3 z_clinic_Station
  + 2 z_post_Harbour + 2 z_post_Mill + 2 z_post_School + 2 z_post_Station
Subject To
 cover_Alder:
  + z_clinic_Harbour
  + z_clinic_School
  + z_post_Harbour
  >= 1
 cover_Birch:
  + z_clinic_Harbour + z_clinic_Mill
  + z_post_Mill
  >= 0
 cover_Cedar:
  + z_clinic_Mill
  + z_clinic_Station
  + z_post_Mill
  >= 0
 cover_Elm:
  + z_clinic_Station
  + z_post_Station
  >= 1
 cover_Hazel:
  + z_clinic_Harbour
  + z_clinic_School
  + z_post_School
  >= 1
 cover_Larch:
  + z_clinic_School
  >= 1
 one_Harbour: + z_clinic_Harbour + z_post_Harbour <= 1
 one_Mill: + z_clinic_Mill + z_post_Mill <= 1
 one_School: + z_clinic_School + z_post_School <= 1
 one_Station: + z_clinic_Station + z_post_Station <= 1
 sep_fixed_Mill:
  + z_clinic_Mill
  + z_post_Mill
  <= 0
Binaries
  z_clinic_Harbour z_clinic_Mill z_clinic_School z_clinic_Station
  z_post_Harbour z_post_Mill z_post_School z_post_Station
End
\ The trips of each site, as far as its largest radius: point=value, in min. A point alone has 0.
\ ~ site Harbour
\ ~  Alder=4
\ ~  Birch=7 Hazel=9
\ ~ site Mill
\ ~  Birch=6
\ ~  Cedar=5
\ ~ site School
\ ~  Alder=9 Hazel=3 Larch=8
\ ~ site Station
\ ~  Cedar=8 Elm=6
\ ~ fixed Mill
\ ~  Birch=6
\ ~  Cedar=5
\ ~ sha256 9fd6327f0f2edf034f0a96ae12b07986073eea5ea8361bc18a3559b6823895ad
