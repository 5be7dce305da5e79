#!/usr/bin/env bash
# Submits to a real one-node Slurm on loopback, kills, requeues and cancels jobs, and submits again.
# shellcheck source=tests/system/common.sh
source "$(dirname "$0")/common.sh"
need munged slurmctld slurmd sbatch scontrol
((EUID == 0)) || skip "Slurm's daemons need root"

free_port() { python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }
mkdir state spool
head -c 1024 /dev/urandom >munge.key
chmod 600 munge.key
cat >slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket,cred_expire=5
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=paint Nodes=localhost State=UP
PartitionName=closed Nodes=localhost State=DOWN
CONF
export SLURM_CONF=$work/slurm.conf

daemons=()
tidy_up() {
  scancel --user root 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
}

# within SECONDS COMMAND...
within() {
  local end=$((SECONDS + $1))
  shift
  until "$@"; do
    ((SECONDS < end)) || fail "waited in vain for: $*; $(tail -n 20 ./*.log)"
    sleep 0.1
  done
}
node_is_idle() { [[ $(sinfo --noheader --format %t 2>/dev/null) == idle ]]; }
has_state() { [[ $(squeue --noheader --jobs "$1" --format %T) == "$2" ]]; }

munged -F -f --key-file munge.key --socket "$work/munge.socket" --pid-file munged.pid --seed-file munged.seed >munged.log 2>&1 &
daemons+=($!)
within 20 test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N localhost >slurmd.log 2>&1 &
daemons+=($!)
within 60 node_is_idle

cat >camera.yaml <<YAML
orbit: {center: [0, 0, 1000], radius: 9000, height: 2500, sweep: 30, frames: [1001, 1060]}
YAML
folder="it's 100% \$HOME \"out\""
shot=(scene.yaml camera.yaml -o "$folder/s.####.png")
pleinair submit "${shot[@]}" --chunk-size 20 --partition paint --time 5 --job-name 'a #shot' --wait >submit.log &
submitter=$!
within 120 test -e "$folder/s.1001.png"
task=$(awk '/renders/ {print $2}' submit.log)_0
scontrol requeue "$task"
within 60 has_state "$task" PENDING
scontrol update JobId="$task" StartTime=now
wait "$submitter" || fail "$(cat submit.log "$folder"/logs/*)"

mentions submit.log '1001-1060 in 3 tasks' 'All frames are whole and current'
mentions "$folder/logs/render-$task.log" 'REQUEUE' ', kept '
mentions "$folder"/logs/verify-*.log 'all 60 frames are whole and current'
pleinair render scene.yaml camera.yaml -o 'local/s.####.png' --progress none
diff -r --exclude logs local "$folder"

rm "$folder"/s.100{7,8}.png
pleinair submit "${shot[@]}" --partition paint --wait >again.log
mentions again.log 'frames 1007-1008 in 1 task;'
pleinair submit "${shot[@]}" --partition paint 2>nothing.log
mentions nothing.log 'nothing to submit'
exits 2 pleinair submit scene.yaml -o 'other/#.png' --partition nowhere

has_jobs() { [[ $(squeue --noheader | wc -l) == "$1" ]]; }
within 60 has_jobs 0

# sbatch --wait exits with 0 for a job that is cancelled while it is pending.
pleinair submit scene.yaml camera.yaml --frames 1001-1002 -o 'cancelled/#.png' --partition closed --wait >cancelled.log &
submitter=$!
within 60 has_jobs 2
scancel --user root --name pleinair-verify
scancel --user root
exits 1 wait "$submitter"
mentions cancelled.log 'Still lacking: 1001-1002'

# Neither the environment nor the user's own dependency may undo our options.
gate=$(sbatch --parsable --hold --partition paint --output /dev/null --wrap true)
SBATCH_PARTITION=closed SBATCH_JOB_NAME=theirs SBATCH_TIMELIMIT=99 SBATCH_ARRAY_INX=7-9 SBATCH_OUTPUT=theirs.log SBATCH_WAIT=1 \
  timeout 60 pleinair submit scene.yaml camera.yaml --frames 1001-1004 -o 'gated/#.png' --chunk-size 2 --partition paint \
  --time 5 --job-name ours "--sbatch=--dependency=afterok:$gate" >gated.log
array=$(awk '/renders/ {print $2}' gated.log)
verifier=$(awk '/verifies/ {print $2}' gated.log)
squeue --noheader --format '%i %j %P %l %E' >queue
mentions queue "${array}_[0-1] ours paint 5:00 afterok:$gate" "$verifier ours-verify paint 5:00 afterany:${array}_*"
scontrol release "$gate"
within 120 has_jobs 0
mentions "gated/logs/verify-$verifier.log" 'all 4 frames are whole and current'
