#!/usr/bin/env bash
# Installs the package elsewhere, from its tarball and from this repository's HEAD, and uses it there:
# the tarball on two other Node releases too. Then it installs from git with an old npm and a new one.
set -euo pipefail
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# In a copy, since packing builds again, and dist/ may be in use.
git clone --quiet "$root" "$work/source"
ln -s "$root/node_modules" "$work/source/node_modules"
(cd "$work/source" && npm pack --silent --pack-destination "$work" >/dev/null)

install() {
  cd "$(mktemp -d -p "$work")"
  echo '{ "private": true }' > package.json
  ${npm:-npm} install --silent "$@"
}

for source in "git+file://$root" "$work"/kcover-*.tgz; do
  install --allow-git=root "$source"
  ls node_modules/kcover/{LICENSE,NOTICE.md,licenses/Apache-2.0.txt,dist/cli/bundle.licences.txt}
  npx kcover init
  npx kcover solve kcover.yaml -o layout.svg | grep 'Density  *1.696'
  npx kcover compile node_modules/kcover/samples/marin/site.yaml -o model.mps.gz
  npx kcover check model.mps.gz
  # Each of these loads a package or a built file that plain specs do not.
  for layer in site.shp.zip site.gpkg; do
    ogr2ogr -t_srs EPSG:2227 "$layer" node_modules/kcover/samples/marin/boundary.geojson
    npx kcover init "$layer" --force
  done
  npx kcover solve kcover.yaml --no-off-grid -o map.html -o layout.kml | grep 'Status  *optimal'
  npx kcover verify kcover.yaml layout.kml | grep 'Status  *feasible'
  npx kcover init --force
  node --input-type=module -e 'import { loadSpec, solve } from "kcover"; console.log((await solve(loadSpec("kcover.yaml"))).status)' | grep optimal
done

# The same V8 as the build's where that is Node 20, which is when V8 would take its compiled code; and a newer one.
kcover=$(pwd)/node_modules/kcover/dist/cli/launch.js
model=$(pwd)/model.mps.gz
for version in $([ "$(node --version)" = v20.19.6 ] && echo 20.20.0 || echo 20.19.6) 22.22.2; do
  package=node-$(node -p '`${process.platform}-${process.arch}`')
  install "$package@$version"
  other=node_modules/$package/bin/node
  "$other" --version | grep -x "v$version"
  "$other" "$kcover" --version
  for file in "$model" "$root"/test/stored/cores/*; do "$other" "$kcover" check "$file"; done
  "$other" "$kcover" init "$(dirname "$model")/site.shp.zip"
  "$other" "$kcover" solve kcover.yaml --no-off-grid -o layout.kml | grep 'Status  *optimal'
  "$other" "$kcover" verify kcover.yaml layout.kml | grep 'Status  *feasible'
  "$other" "$kcover" init --force
  "$other" "$kcover" solve kcover.yaml | grep 'Density  *1.696'
done

# npm 12 needs the newer Node. It refuses a git URL without the flag, and older ones ignore the flag.
PATH=$(pwd)/$(dirname "$other"):$PATH
for version in 10 12; do
  install "npm@$version"
  npm="node $(pwd)/node_modules/npm/bin/npm-cli.js" install --allow-git=root "git+file://$root"
  npx kcover init
  npx kcover solve kcover.yaml | grep 'Density  *1.696'
done
