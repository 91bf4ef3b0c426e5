# Shared by the scripts beside it, which source it. It leaves them in the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Debian's own interpreter, because it is the one that sees Debian's Python packages.
python=/usr/bin/python3
export PYTHONDONTWRITEBYTECODE=1

build_packages=(g++ make cmake libboost-dev libboost-iostreams-dev zlib1g-dev libbz2-dev liblzma-dev libzstd-dev
  libcli11-dev libcadical-dev coinor-libcbc-dev pkg-config python3 gzip bzip2 xz-utils zstd dpkg-dev file)
static_packages=(gfortran liblapack-dev libblas-dev zip unzip)
test_packages=(libgtest-dev python3-pytest python3-matplotlib libopenmpi-dev openmpi-bin git procps
  "${static_packages[@]}")

# Installs those of the packages that are missing.
install_packages() {
  local missing=() package as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# build FOLDER [CMAKE OPTION...]
build() {
  cmake -S . -B "$1" "${@:2}"
  cmake --build "$1" --parallel "$(nproc)"
}
