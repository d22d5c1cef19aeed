* kcover model-format 5
* purpose: layout
* spec-sha256: 12940198aa03c3112b2f609030e68a0ab653aa9fc5f76345e5995e2d94f8c080
*
* Choose circles of least total cost so that every node lies in enough of them.
* Method: Khorkov and Galiev (2021), doi:10.1515/comp-2020-0219.
* A circle holds the points whose trips from its site are within its radius. The trips follow the model's last line.
*
* z_<circle>_<node>    1 if a circle of this kind is centred on the node
* cover_<node>         enough circles hold the node
* one_<node>           at most one circle is centred on the node
* sep_...              centres keep their least distances
* <circle>             clinic: radius 10, cost 3
*                      post: radius 6, cost 2
* <node>               a listed point's id, or at_<x>_<y>
*
* The spec, with its defaults and files filled in:
* | {
* |  "version": 1,
* |  "name": "travel",
* |  "coordinates": "plane",
* |  "reach": {"table":"sha256:deeac1c0e07be80eb3b0048e5fcf4762861fe2aec48bd7dce9095acba73eff8f","rows":"points","unit":"min"},
* |  "circles": [
* |   {"name":"clinic","radius":10,"cost":3},
* |   {"name":"post","radius":6,"cost":2}
* |  ],
* |  "k": 1,
* |  "cover": "region",
* |  "centres": "distinct",
* |  "formulation": "compact",
* |  "fixed": [
* |   {"id":"Mill","x":null,"y":null,"radius":6,"circle":"post"}
* |  ],
* |  "candidates": [
* |   {"id":"Harbour","x":null,"y":null},
* |   {"id":"Mill","x":null,"y":null},
* |   {"id":"School","x":null,"y":null},
* |   {"id":"Station","x":null,"y":null}
* |  ],
* |  "demand": [
* |   {"id":"Alder","x":null,"y":null},
* |   {"id":"Birch","x":null,"y":null},
* |   {"id":"Cedar","x":null,"y":null},
* |   {"id":"Elm","x":null,"y":null},
* |   {"id":"Hazel","x":null,"y":null},
* |   {"id":"Larch","x":null,"y":null}
* |  ]
* | }
NAME          cover FREE
ROWS
 N  cost
 G  cover_Alder
 G  cover_Birch
 G  cover_Cedar
 G  cover_Elm
 G  cover_Hazel
 G  cover_Larch
 L  one_Harbour
 L  one_Mill
 L  one_School
 L  one_Station
 L  sep_fixed_Mill
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    z_clinic_Harbour  cost      3
    z_clinic_Harbour  cover_Alder  1
    z_clinic_Harbour  cover_Birch  1
    z_clinic_Harbour  cover_Hazel  1
    z_clinic_Harbour  one_Harbour  1
    z_clinic_Mill  cost      3
    z_clinic_Mill  cover_Birch  1
    z_clinic_Mill  cover_Cedar  1
    z_clinic_Mill  one_Mill  1
    z_clinic_Mill  sep_fixed_Mill  1
    z_clinic_School  cost      3
    z_clinic_School  cover_Alder  1
    z_clinic_School  cover_Hazel  1
    z_clinic_School  cover_Larch  1
    z_clinic_School  one_School  1
    z_clinic_Station  cost      3
    z_clinic_Station  cover_Cedar  1
    z_clinic_Station  cover_Elm  1
    z_clinic_Station  one_Station  1
    z_post_Harbour  cost      2
    z_post_Harbour  cover_Alder  1
    z_post_Harbour  one_Harbour  1
    z_post_Mill  cost      2
    z_post_Mill  cover_Birch  1
    z_post_Mill  cover_Cedar  1
    z_post_Mill  one_Mill  1
    z_post_Mill  sep_fixed_Mill  1
    z_post_School  cost      2
    z_post_School  cover_Hazel  1
    z_post_School  one_School  1
    z_post_Station  cost      2
    z_post_Station  cover_Elm  1
    z_post_Station  one_Station  1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       cover_Alder  1
    RHS       cover_Birch  0
    RHS       cover_Cedar  0
    RHS       cover_Elm  1
    RHS       cover_Hazel  1
    RHS       cover_Larch  1
    RHS       one_Harbour  1
    RHS       one_Mill  1
    RHS       one_School  1
    RHS       one_Station  1
    RHS       sep_fixed_Mill  0
BOUNDS
 UP BND       z_clinic_Harbour  1
 UP BND       z_clinic_Mill  1
 UP BND       z_clinic_School  1
 UP BND       z_clinic_Station  1
 UP BND       z_post_Harbour  1
 UP BND       z_post_Mill  1
 UP BND       z_post_School  1
 UP BND       z_post_Station  1
ENDATA
* The trips of each site, as far as its largest radius: point=value, in min. A point alone has 0.
* ~ site Harbour
* ~  Alder=4
* ~  Birch=7 Hazel=9
* ~ site Mill
* ~  Birch=6
* ~  Cedar=5
* ~ site School
* ~  Alder=9 Hazel=3 Larch=8
* ~ site Station
* ~  Cedar=8 Elm=6
* ~ fixed Mill
* ~  Birch=6
* ~  Cedar=5
* ~ sha256 41f9b476b471c3eb5d9d19f875fa8e88d5e23b6d44d32bab5d6e031d9b60507d
