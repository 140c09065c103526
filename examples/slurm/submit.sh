#!/bin/sh
# Runs a file's experiments as a Slurm job array, then merges the shards into OUT/NAME.
# The same command again resumes whatever is unfinished.
set -eu

usage() {
  echo "usage: $0 FILE SHARDS OUT [--set NAME=VALUE] [--using STRATEGY]..." >&2
  exit 2
}

[ $# -ge 3 ] || usage
file=$1 shards=$2 out=$3
shift 3
case $shards in '' | 0* | *[!0-9]*) usage ;; esac

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
if [ -z "${SWIPT:-}" ]; then
  SWIPT=swipt
  for launcher in "$here/../../bin/swipt" "$here/../../swipt"; do
    if [ -f "$launcher" ]; then SWIPT=$launcher; fi
  done
fi

# Finds mistakes before anything is queued, and builds a clone once rather than in every job.
"$SWIPT" check "$file" >&2

mkdir -p -- "$out/logs"
logs=$(printf '%s' "$out/logs" | sed 's/%/%%/g')
array=$(sbatch --parsable --array="1-$shards" --output="$logs/shard-%a.log" \
  "$here/shard.sbatch" "$SWIPT" "$file" "$shards" "$out" "$@")
array=${array%%;*}

# With afterok, one failed trial would leave the merge waiting for ever. It checks the shards itself.
merge=$(sbatch --parsable --dependency="afterany:$array" --output="$logs/merge.log" \
  "$here/merge.sbatch" "$SWIPT" "$shards" "$out")

echo "shards: job $array; merge: job ${merge%%;*}; logs: $out/logs"
