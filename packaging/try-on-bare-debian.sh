#!/usr/bin/env bash
# Tries Gustbench in a minimal Debian 12, to show that its lists of packages are complete.
set -euo pipefail
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

usage() {
    cat >&2 <<'END'
Usage: packaging/try-on-bare-debian.sh package|source FOLDER [MIRROR]

  package  installs build/gustbench_*.deb with its dependencies only. An ordinary user then makes
           the demo campaign and opens it under Xvfb; FOLDER/window.png shows the window.
  source   clones the last commit, and runs quickstart's run, test and package there.

It needs root, debootstrap and Xvfb. FOLDER keeps the systems, and a later call goes on with the
one for source. MIRROR defaults to the one from which apt gets Debian 12 here. If SHARED_CCACHE
names a cache of ccache, the build uses that.
END
    exit 2
}

mirror_of_apt() {
    # shellcheck disable=SC2016 # apt expands this itself
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p
}

bootstrap() {
    [[ -d $folder/bare ]] && return
    mirror=${mirror:-$(mirror_of_apt)}
    [[ -n $mirror ]] || { echo "apt knows no mirror of Debian 12. Run apt-get update, or name one." >&2; exit 1; }
    rm -rf --one-file-system "$folder/unfinished"
    apart debootstrap --variant=minbase bookworm "$folder/unfinished" "$mirror"
    # apt must reach the mirror as it does here.
    apt-config dump | sed -En '/^Acquire::(https?::Proxy|Check-)/p' >"$folder/unfinished/etc/apt/apt.conf.d/90host"
    mv "$folder/unfinished" "$folder/bare"
}

# Mounts and processes exist in a namespace that ends with the command, so none is left when a folder is removed.
apart() {
    unshare --mount --propagation private --pid --fork --kill-child "$@"
}

# inside SYSTEM [VARIABLE=VALUE...] COMMAND...
inside() {
    cp /etc/hosts /etc/resolv.conf "$1/etc"
    # shellcheck disable=SC2016 # the inner shell expands these
    apart bash -euc '
        mount -t proc proc "$0/proc"
        mount -t devpts -o newinstance,ptmxmode=666 devpts "$0/dev/pts"
        mount -t tmpfs tmpfs "$0/dev/shm"
        if [[ -n ${SHARED_CCACHE:-} && -d $0/var/cache/ccache ]]; then
            mount --bind "$SHARED_CCACHE" "$0/var/cache/ccache"
        fi
        chroot "$0" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive "$@"
    ' "$@"
}

try_package() {
    local system=$folder/package display
    rm -rf --one-file-system "$system" "$folder/window.png"
    cp -a "$folder/bare" "$system"
    cp "$checkout"/build/gustbench_*.deb "$system/tmp/gustbench.deb"
    inside "$system" apt-get update -qq
    inside "$system" apt-get install -y -qq --no-install-recommends /tmp/gustbench.deb
    inside "$system" useradd --create-home student
    inside "$system" su - student -c 'gustbench-cli demo demo --plots plots && gustbench-cli verify demo'

    # The X server stays outside, so that it brings no package along.
    exec 3< <(exec Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp)
    # shellcheck disable=SC2064 # the id is meant as it is now
    trap "kill $!" EXIT
    read -r display <&3
    inside "$system" su - student -c "DISPLAY=:$display QT_QPA_PLATFORM=xcb \
        gustbench demo --workspace inspect --screenshot window.png"
    cp "$system/home/student/window.png" "$folder"
    echo "The package works on bare Debian 12. Its window: $folder/window.png"
}

try_source() {
    local system=$folder/source verb
    [[ -d $system ]] || cp -a "$folder/bare" "$system"
    mkdir -p "$system/var/cache/ccache"
    rm -rf --one-file-system "$system/root/gustbench"
    git clone --quiet "file://$checkout" "$system/root/gustbench"
    for verb in run test package; do
        inside "$system" CCACHE_DIR=/var/cache/ccache CCACHE_MAXSIZE=20G GUSTBENCH_WERROR=ON \
            /root/gustbench/packaging/quickstart $verb
    done
    echo "Commit $(git -C "$system/root/gustbench" rev-parse --short HEAD) builds, runs and passes on bare Debian 12."
}

[[ ${1:-} =~ ^(package|source)$ && -n ${2:-} && $EUID == 0 ]] || usage
folder=$(realpath -m "$2")
mirror=${3:-}
# Its subfolders get removed, so it must be no one else's.
if [[ ! -e $folder/.gustbench-trial && -n $(ls -A "$folder" 2>/dev/null) ]]; then
    echo "$folder is not empty. Name a new folder." >&2
    exit 1
fi
mkdir -p "$folder"
touch "$folder/.gustbench-trial"
bootstrap
"try_$1"
