#!/usr/bin/env bash
# One shard of a search for each task of a Slurm job array. A task that runs again resumes its file.
#
#   sbatch --array=1-N search-array.sh N FOLDER GROUP --dim D [options of mpu search]
#   mpu merge FOLDER/*.jsonl
#
# N is given twice so that some tasks can be submitted again alone, as with --array=3,7.
# mpu must be on the path, or named by MPU.
#
#SBATCH --job-name=mpu-search
#SBATCH --requeue
set -euo pipefail

usage="usage: sbatch --array=1-N search-array.sh N FOLDER GROUP --dim D [options]"
task=${SLURM_ARRAY_TASK_ID:?$usage} shards=${1:?$usage} folder=${2:?$usage}
shift 2

mkdir -p "$folder"
exec "${MPU:-mpu}" search "$@" --shard "$task/$shards" --threads "${SLURM_CPUS_ON_NODE:-1}" --output "$folder/part-$task.jsonl"
