#!/bin/sh
#SBATCH --job-name=swipt-merge
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=00:30:00
# Joins the shards of the array that submit.sh queues.
set -eu
swipt=$1 shards=$2 out=$3
set --
for shard in $(seq "$shards"); do
  set -- "$@" "$out/shards/$shard"
done
exec "$swipt" merge "$@" --out "$out"
