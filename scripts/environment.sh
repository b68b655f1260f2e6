# Sourced by the other scripts. It installs only what is missing, on Debian or Ubuntu.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/macroseis
SYSTEM_PYTHON=/usr/bin/python3 # the only one that has PyQGIS

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This script needs Debian or Ubuntu. Elsewhere, install: $*" >&2
        exit 1
    fi
    local package missing=()
    for package; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        echo "Installing ${missing[*]}" >&2
        as_root apt-get update -qq >&2
        as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
    fi
}

need_qgis() {
    # OpenBLAS makes numpy's matrix products many times faster than the reference BLAS.
    need_packages qgis python3-qgis qgis-providers python3-{scipy,shapely,pyproj,matplotlib} \
        libopenblas0-pthread fonts-dejavu-core
}

# need_venv NAME REQUIREMENTS [VENV OPTIONS] sets PYTHON to a virtual environment's interpreter.
need_venv() {
    local folder=$CACHE/$1 requirements=$2
    shift 2
    need_packages python3-venv ca-certificates
    PYTHON=$folder/bin/python
    cmp -s "$requirements" "$folder/requirements.txt" && "$PYTHON" -c '' && return
    "$SYSTEM_PYTHON" -m venv --clear "$@" "$folder"
    # QGIS and GDAL are built against the system's numpy, so pip must not replace it.
    (cd / && "$PYTHON" -m pip list --format freeze) |
        grep -iE '^(numpy|scipy)==' >"$folder/constraints.txt" || true
    (cd / && "$PYTHON" -m pip install -q -c "$folder/constraints.txt" -r "$requirements") >&2
    cp "$requirements" "$folder/requirements.txt"
}

# The newest long-term QGIS, from conda-forge. It goes first on the PATH, for the desktop's tests.
need_newer_qgis() {
    local folder=$CACHE/qgis-3.44 list=$ROOT/.ci/qgis-3.44.txt
    if ! cmp -s "$list" "$folder/packages.txt"; then
        if ! command -v micromamba >/dev/null; then
            echo "QGIS 3.44 is installed with micromamba, which is missing. Install that." >&2
            exit 1
        fi
        rm -rf "$folder"
        micromamba create -y -q -p "$folder" -c conda-forge --file "$list" >&2
        cp "$list" "$folder/packages.txt"
    fi
    set +u
    eval "$(micromamba shell activate --shell bash -p "$folder")" >/dev/null
    set -u
    PYTHON=$folder/bin/python
}

need_test_tools() {
    need_qgis
    need_packages python3-pytest python3-pandas python3-markdown python3-pip xvfb xauth git
    need_venv tests "$ROOT/tests/requirements.txt" --system-site-packages
    export PROJ_DATA=${PROJ_DATA:-/usr/share/proj} # pyproj does not find it from a venv
}

# The checkout is the package, whatever its folder is called: make it importable as macroseis.
link_package() {
    LINKS=$(mktemp -d)
    trap 'rm -rf "$LINKS"' EXIT
    ln -s "$ROOT" "$LINKS/macroseis"
}
