#!/bin/sh
#SBATCH --job-name=swipt-merge
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=00:30:00
# Joins the shards of the arrays that submit.sh queues.
set -eu

# Left alone, Java takes a quarter of the job's memory. It needs some outside the heap.
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *-Xm[sx]* | *MaxRAM* | *MaxHeapSize*) ;;
  *) [ "$megabytes" -eq 0 ] || export JAVA_OPTS="-Xmx$((megabytes * 3 / 4))m ${JAVA_OPTS:-}" ;;
esac

swipt=$1 shards=$2 out=$3
set --
for shard in $(seq "$shards"); do
  set -- "$@" "$out/shards/$shard"
done
exec "$swipt" merge "$@" --out "$out"
