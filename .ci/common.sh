# What the checks share. Sourcing it moves to the top of the checkout.
set -euo pipefail
called_from=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")/.."
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export KLAUZULA_HANDLER_LANG=en

# Sets KLAUZULA to the binary at the given path, or else to a fresh debug build.
find_binary() {
    if [[ -n ${1:-} ]]; then
        KLAUZULA=$(cd "$called_from" && realpath -e "$1")
    else
        # With these flags it is the build that `.ci/test` makes.
        cargo build --workspace --locked --bins --examples
        KLAUZULA=$target/debug/klauzula
    fi
    export KLAUZULA
}

# Installs those of the given Debian packages that are missing.
need_debian() {
    local package missing=() as_root=()
    for package; do
        [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "${missing[@]}"
}

# Puts a program on PATH. Unless it is there, it comes from the conda-forge package of its name.
need_conda() {
    local prefix=$target/tools/$1
    command -v "$1" >/dev/null && return
    if [[ ! -x $prefix/bin/$1 ]]; then
        if ! command -v micromamba >/dev/null; then
            echo "This check needs $1. Put it on PATH, or install micromamba, which then fetches it from conda-forge." >&2
            return 1
        fi
        micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "$1"
    fi
    PATH=$prefix/bin:$PATH
}
