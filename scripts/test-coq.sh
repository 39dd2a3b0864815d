#!/usr/bin/env bash
# Checks proofs/coq/, prints what the theorems assume, and fails if that is more than Coq's own real numbers.
set -euo pipefail
cd "$(dirname "$0")/../proofs/coq"
command -v coqc >/dev/null || { echo 'Coq is missing: apt-get install coq libcoq-flocq' >&2; exit 2; }
if grep -nwE 'Admitted|admit|Abort|Axioms?|Parameters?|Conjecture|Unset' ./*.v; then
  echo 'FAILED: the lines above leave something unproved' >&2
  exit 1
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp ./*.v "$work"
cd "$work"
for file in $(coqdep -R . '' -sort ./*.v); do coqc -q "$file"; done | tee assumptions

diff - <(grep -oE '^[^ ]+' assumptions | LC_ALL=C sort) <<END || { echo 'FAILED: other assumptions' >&2; exit 1; }
Axioms:
ClassicalDedekindReals.sig_forall_dec
ClassicalDedekindReals.sig_not_dec
Classical_Prop.classic
FunctionalExtensionality.functional_extensionality_dep
END
echo 'ok  the proofs check, with no axioms but those of the standard library above'
