#!/usr/bin/env bash
# Installs the last commit into empty folders, from a tarball and from a git URL, and uses it as others will.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true npm_config_loglevel=error

echo '== a fresh clone'
git clone --quiet "$repository" "$scratch/clone"
cd "$scratch/clone"
npm ci
npx realconn count examples/whitney.problem | grep '^certified: 2 components'
tarball=$scratch/$(npm pack --silent --ignore-scripts --pack-destination "$scratch" | tail -n 1)

use_as_dependency() {
  cd "$(mktemp -d "$scratch/user.XXXX")"
  echo '{ "type": "module", "private": true }' >package.json
  npm install "$1"
  cp "$scratch"/clone/examples/{whitney,chubs}.problem .
  npx realconn count chubs.problem --threads 2 | grep '^certified: 8 components'
  npx realconn count whitney.problem | grep '^certified: 2 components'
  npx realconn verify whitney.cert.json --arithmetic interval-arithmetic --threads 2 | grep '^certified: 2 components'
  npx realconn check whitney.problem
  npx realconn plot whitney.cert.json --out whitney.html
  grep -q '</html>' whitney.html
  npx realconn plot whitney.cert.json --out whitney.png
  head -c 4 whitney.png | grep -qa PNG

  cat >program.ts <<'TS'
import { type Result, count, parseProblem } from 'realconn';
const result: Result = await count(parseProblem('x^2 + y^2 = 1; x*y != 0'), { threads: 2 });
const components: number | null = result.components;
console.log(`TypeScript counts ${components}`);
TS
  "$scratch/clone/node_modules/.bin/tsc" --strict --module nodenext --target es2022 program.ts
  node program.js | grep -x 'TypeScript counts 4'
  # The calling thread covers for workers that fail, so ask for their file directly.
  node --input-type=module -e "await import('./node_modules/realconn/dist/realconn-worker.js')"
}

echo '== the tarball'
use_as_dependency "$tarball"
echo '== the git URL'
use_as_dependency "git+file://$scratch/clone"
echo 'Both installations work.'
