#!/bin/sh
#SBATCH --job-name=swipt-shard
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=04:00:00
#SBATCH --open-mode=append
#SBATCH --requeue
# One shard of an array that submit.sh queues.
set -eu

# Left alone, Java takes a quarter of the job's memory. The solvers need some outside the heap.
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xm[sx]* | *MaxRAM* | *MaxHeapSize*) ;;
  *) [ "$megabytes" -eq 0 ] || export JAVA_OPTS="-Xmx$((megabytes * 3 / 4))m ${JAVA_OPTS:-}" ;;
esac

swipt=$1 file=$2 shards=${3%%:*} out=$4
# The third argument is SHARDS, or SHARDS:BEFORE in an array that follows BEFORE other shards.
case $3 in *:*) before=${3#*:} ;; *) before=0 ;; esac
shard=$((before + SLURM_ARRAY_TASK_ID))
shift 4
exec "$swipt" run "$file" --shard "$shard/$shards" \
  --out "$out/shards/$shard" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
