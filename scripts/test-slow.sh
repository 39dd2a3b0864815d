#!/usr/bin/env bash
# The tests that take too long for `npm test`. Run the parts named, or all of `parts`.
set -euo pipefail
cd "$(dirname "$0")/.."
parts=(problems number_field wide regions shapes pictures arithmetics error_terms mutations soak queries stopping queue importers fuzz install)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
realconn() { node dist/bin.js "$@"; }

timed() {
  local label=$1 start=$SECONDS
  shift
  "$@" >"$work/output" || { cat "$work/output"; echo "FAILED: $label"; exit 1; }
  echo "ok  $label  $((SECONDS - start)) s"
}

# Counts a problem, and verifies its certificate in a new process. Both check the expect lines.
count_and_verify() {
  local certificate
  certificate=$work/$(basename "$1" .problem).cert.json.gz
  timed "count $1" realconn count "$1" --out "$certificate" --timeout "${2:-300}"
  timed "verify $1" realconn verify "$certificate" --problem "$1"
}

problems() {
  for file in examples/{five-bar,octic-sphere,seepferdchen}.problem test/problems/precision/*.problem; do
    count_and_verify "$file"
  done
  if [ -d ../shared/problems/hard ]; then
    for file in ../shared/problems/hard/*.problem; do count_and_verify "$file"; done
  else
    echo "skipped: the outside data ../shared/problems/hard is absent"
  fi
}

number_field() { count_and_verify test/problems/slow/barth-sextic.problem 900; }

wide() {
  REALCONN_AGREEMENTS=300 npx vitest run test/census/census.test.ts -t 'cover and census agree'
  [ -d ../shared/targets/wide ] || { echo "skipped: the outside data ../shared/targets/wide is absent"; return; }
  for file in ../shared/targets/wide/*.problem; do
    [[ $file == *heptagon* ]] || count_and_verify "$file"
  done
}

pictures() {
  REALCONN_PICTURES=all npx vitest run test/report/{scene,whole}.test.ts
}

shapes() { REALCONN_SHAPES=1 npx vitest run test/{proving,forgeries}/shapes.test.ts; }

regions() {
  REALCONN_SAMPLES=200 npx vitest run test/proving/boolean.test.ts
  [ -d ../shared/targets/whole ] || { echo "skipped: the outside data ../shared/targets/whole is absent"; return; }
  for file in ../shared/targets/whole/*.problem ../shared/targets/families/{octic,three-lines,four-bar-tolerances}.problem; do
    [[ $file == *cyclohexane* ]] || count_and_verify "$file"
  done
}

arithmetics() {
  for name in five-bar octic-sphere; do
    [ -f "$work/$name.cert.json.gz" ] || count_and_verify "examples/$name.problem"
  done
  for arithmetic in interval-arithmetic decimal; do
    for certificate in proofs/certificates/*.gz "$work"/{five-bar,octic-sphere}.cert.json.gz; do
      timed "$arithmetic $(basename "$certificate")" realconn verify "$certificate" --arithmetic "$arithmetic"
    done
  done
}

error_terms() { npx vite-node scripts/error-terms.ts; }

mutations() { REALCONN_MUTATIONS=10000 npx vitest run test/forgeries/structural.test.ts; }

# Three problems of each kind.
soak() { npx vite-node scripts/soak.ts 63; }

queries() { REALCONN_SLOW_QUERIES=1 npx vitest run test/api/regions.test.ts; }

stopping() {
  npx vite-node scripts/stopping.ts
  local code=0
  realconn count examples/five-bar.problem --max-memory 200 --out "$work/small.cert.json" >"$work/output" || code=$?
  [ $code -eq 0 ] || [ $code -eq 3 ] || { echo "FAILED: the five-bar in 200 MB exited with $code"; exit 1; }
  realconn verify "$work/small.cert.json" >/dev/null || [ $? -eq $code ]
  echo "ok  the five-bar in 200 MB: $(head -n 1 "$work/output")"
}

queue() { REALCONN_QUEUE_PROBLEM=examples/five-bar.problem npx vitest run test/runs/queue.test.ts -t 'two workers'; }

importers() { npx vite-node scripts/importers.ts; }

# Six targets, so ten minutes in all.
fuzz() { REALCONN_FUZZ_SECONDS=100 npx vitest run --maxWorkers=1 test/fuzz; }

install() { bash scripts/test-install.sh; }

npm run --silent bundle
[ $# -gt 0 ] || set -- "${parts[@]}"
for part in "$@"; do
  [[ " ${parts[*]} " == *" $part "* ]] || { echo "expected one of ${parts[*]}, got $part" >&2; exit 2; }
  "$part"
done
