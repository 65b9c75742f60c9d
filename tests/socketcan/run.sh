#!/usr/bin/env bash
# Plays a protocol and a stop through Qt's real socketcan plug-in. The bus is a vcan inside User-Mode Linux, so
# it needs neither root nor CAN in this computer's kernel, and can reach no real bus.
# Usage: tests/socketcan/run.sh [PATH/TO/gustbench-cli]
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# The guest sees this computer's files, read-only, and starts this script as its first process.
if [[ $$ == 1 && -n ${GUSTBENCH_GUEST_CLI:-} ]]; then
    export PATH=/usr/sbin:/usr/bin:/sbin:/bin LC_ALL=C.UTF-8 HOME=/run TMPDIR=/run
    mount -t proc proc /proc
    mount -t tmpfs tmpfs /run
    modules=/usr/lib/uml/modules/$(uname -r)/kernel
    for module in net/can/can net/can/can-raw drivers/net/can/dev/can-dev drivers/net/can/vcan; do
        insmod "$modules/$module.ko"
    done
    ip link add vcan0 type vcan
    ip link set vcan0 up
    cd /run
    # Through a pipe, the command draws no progress line.
    /usr/bin/python3 -B "$here/trials.py" "$GUSTBENCH_GUEST_CLI" 2>&1 | cat || true
    echo o >/proc/sysrq-trigger
    sleep 60
fi

cli=$(realpath "${1:-$here/../../build/bin/gustbench-cli}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# The guest's kernel signals its whole process group when it ends.
timeout 600 setsid --wait linux.uml mem=1024M root=/dev/root rootfstype=hostfs rootflags=/ ro quiet \
    uml_dir="$scratch" con=null con0=null,fd:1 init="$here/run.sh" GUSTBENCH_GUEST_CLI="$cli" \
    </dev/null 2>&1 | tee "$scratch/log" || true
grep -q '^Both trials have passed' "$scratch/log"
