#!/bin/sh
#SBATCH --job-name=swipt-shard
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=04:00:00
#SBATCH --open-mode=append
#SBATCH --requeue
# One shard of the array that submit.sh queues.
set -eu
swipt=$1 file=$2 shards=$3 out=$4
shift 4
exec "$swipt" run "$file" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --out "$out/shards/$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
