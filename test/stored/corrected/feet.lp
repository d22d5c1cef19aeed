\ kcover model-format 1
\ purpose: layout
\ spec-sha256: 8751fcc6bd0ab87df1f43ac26ba2dc166bf7b87ffd12c1d4ed00de20cc9d94c7
\
\ Choose circles of least total cost so that every node lies in enough of them.
\ Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
\ Lengths are metres in +proj=tmerc +lat_0=52 +lon_0=4 +k=1 +ellps=WGS84 +units=m.
\
\ z_<circle>_<node>    1 if a circle of this kind is centred on the node
\ s_<circle>_<node>    the sum of z along the node's line, up to the node (rows sum_<circle>_<node>)
\ cover_<node>         enough circles hold the node
\ sep_...              centres keep their least distances
\ <circle>             mast: radius 300, cost 1
\ <node>               a listed point's id, or at_<x>_<y>
\
\ The spec, with its defaults and files filled in:
\ | {
\ |  "version": 1,
\ |  "coordinates": "lonlat",
\ |  "projection": {"centre":[4,52]},
\ |  "circles": [
\ |   {"name":"mast","radius":300,"cost":1}
\ |  ],
\ |  "k": 1,
\ |  "cover": "region",
\ |  "centres": "distinct",
\ |  "formulation": "compact",
\ |  "fixed": [
\ |   {"id":"old","x":4,"y":52,"radius":300,"circle":"mast"}
\ |  ],
\ |  "demand": [
\ |   {"x":4,"y":52},
\ |   {"x":4.003,"y":52}
\ |  ]
\ | }
Minimize
 cost:
  + 1 z_mast_at_4_52 + 1 z_mast_at_4p003_52
  + 0 s_mast_at_4_52 + 0 s_mast_at_4p003_52
Subject To
 cover_at_4_52:
  + z_mast_at_4_52 + z_mast_at_4p003_52
  >= 0
 cover_at_4p003_52:
  + z_mast_at_4_52 + z_mast_at_4p003_52
  >= 0
 sep_fixed_old:
  + z_mast_at_4_52
  <= 0
 sum_mast_at_4_52: + s_mast_at_4_52 - z_mast_at_4_52 = 0
 sum_mast_at_4p003_52: + s_mast_at_4p003_52 - s_mast_at_4_52 - z_mast_at_4p003_52 = 0
Binaries
  z_mast_at_4_52 z_mast_at_4p003_52
End
