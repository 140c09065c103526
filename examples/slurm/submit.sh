#!/bin/sh
# Runs a file's experiments as Slurm job arrays, then merges the shards into OUT/NAME.
# The same command again resumes whatever is unfinished.
set -eu

usage() {
  echo "usage: $0 FILE SHARDS OUT [--set NAME=VALUE] [--using STRATEGY]..." >&2
  exit 2
}

[ $# -ge 3 ] || usage
file=$1 shards=$2 out=$3
shift 3
case $shards in '' | 0* | *[!0-9]* | ??????????*) usage ;; esac

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
if [ -z "${SWIPT:-}" ]; then
  SWIPT=swipt
  for launcher in "$here/../../bin/swipt" "$here/../../swipt"; do
    if [ -f "$launcher" ]; then SWIPT=$launcher; fi
  done
fi

# Finds mistakes before anything is queued, and builds a clone once rather than in every job.
check() {
  skip=
  for argument; do
    shift
    case $skip$argument in
      # Only `swipt run` knows these.
      --format) skip=value: ;;
      --format=* | --overwrite | value:*) skip= ;;
      *) set -- "$@" "$argument" ;;
    esac
  done
  "$SWIPT" check "$file" "$@" >&2
}
check "$@"

# An array's indices must stay below MaxArraySize, and its length within max_array_tasks.
settings=$(scontrol show config 2>/dev/null) || settings=
size=$(printf '%s\n' "$settings" | sed -n 's/^MaxArraySize *= *\([0-9][0-9]*\).*/\1/p')
tasks=$(printf '%s\n' "$settings" | sed -n 's/.*max_array_tasks=\([0-9][0-9]*\).*/\1/p')
longest=$((${size:-1001} - 1))
[ "${tasks:-$longest}" -ge "$longest" ] || longest=$tasks
if [ "$longest" -lt 1 ]; then
  echo "error: this cluster allows no job arrays; see MaxArraySize in scontrol show config" >&2
  exit 1
fi

mkdir -p -- "$out/logs"
logs=$(printf '%s' "$out/logs" | sed 's/%/%%/g')

# If sbatch refuses a job, those before it must go, or a second try would run their shards twice.
arrays=
trap '[ -z "$arrays" ] || { echo "error: not all was queued; cancelling $arrays" >&2; scancel $arrays; }' EXIT

before=0
while [ "$before" -lt "$shards" ]; do
  length=$((shards - before < longest ? shards - before : longest))
  part=$shards log=shard-%a.log
  [ "$before" -eq 0 ] || part=$shards:$before log=shard-$before+%a.log
  array=$(sbatch --parsable --array="1-$length" --output="$logs/$log" \
    "$here/shard.sbatch" "$SWIPT" "$file" "$part" "$out" "$@")
  arrays=${arrays:+$arrays }${array%%;*}
  before=$((before + length))
done

# With afterok, one failed trial would leave the merge waiting for ever. It checks the shards itself.
merge=$(sbatch --parsable --dependency="afterany:$(echo "$arrays" | tr ' ' :)" \
  --output="$logs/merge.log" "$here/merge.sbatch" "$SWIPT" "$shards" "$out")
trap - EXIT

echo "shards: job $arrays; merge: job ${merge%%;*}; logs: $out/logs"
