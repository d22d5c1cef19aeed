#!/usr/bin/env bash
# Installs the package elsewhere, from its tarball and from this repository's HEAD, and uses it there.
set -euo pipefail
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
npm pack --silent --pack-destination "$work" >/dev/null

for source in "$work"/kcover-*.tgz "git+file://$root"; do
  cd "$(mktemp -d -p "$work")"
  echo '{ "private": true }' > package.json
  npm install --silent "$source"
  npx kcover init
  npx kcover solve kcover.yaml -o layout.svg | grep 'Density  *1.696'
  npx kcover compile node_modules/kcover/samples/marin/site.yaml -o model.mps.gz
  npx kcover check model.mps.gz
  node --input-type=module -e 'import { loadSpec, solve } from "kcover"; console.log((await solve(loadSpec("kcover.yaml"))).status)' | grep optimal
done
