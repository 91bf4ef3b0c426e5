# What scripts/test needs for the Python package. It is sourced after common.sh.

# Makes build/venv, with what the package is built, checked and tested with, and puts the oldest PuLP that the package
# supports into build/pulp-2.
install_python_tools() {
  local packages=(nanobind mypy pytest numpy python-sat 'pulp<4' 'cpmpy>=1.1,<2' pyomo matplotlib)
  if [[ $(cat build/venv/complete 2>/dev/null) != "${packages[*]}" ]]; then
    "$python" -m venv build/venv
    build/venv/bin/pip install --quiet --no-compile "${packages[@]}"
    echo "${packages[*]}" >build/venv/complete
  fi
  [[ -d build/pulp-2/pulp ]] || build/venv/bin/pip install --quiet --no-compile --target build/pulp-2 pulp==2.8.0
}

# Puts conda-forge's Python 3.12 and PuLP 4, which needs it, into build/python-3.12. Fails if there is no micromamba.
install_pulp_4() {
  local prefix=$PWD/build/python-3.12
  [[ ! -f $prefix/complete ]] || return 0
  command -v micromamba >/dev/null && micromamba create -q -y -p "$prefix" -c conda-forge python=3.12 pip &&
    "$prefix/bin/python" -m pip install --quiet --no-compile nanobind pytest 'pulp>=4,<5' && touch "$prefix/complete"
}

# build_module_for PREFIX
# Adds an extension module for the Python in that folder to build/python. It uses the library that is already in build.
build_module_for() {
  local nanobind suffix
  nanobind=$("$1/bin/python" -c 'import nanobind; print(nanobind.__path__[0])')
  suffix=$("$1/bin/python3-config" --extension-suffix)
  printf '#include "%s"\n' frontends/python/*.cpp |
    c++ -std=c++20 -O1 -shared -fPIC -fvisibility=hidden -fno-strict-aliasing -DRATCHET_VERSION='"test"' -I. -Isrc \
      -I"$nanobind/include" -I"$nanobind/ext/robin_map/include" -I "$1"/include/python3.*/ \
      -x c++ - "$nanobind/src/nb_combined.cpp" -Lbuild -lratchet -Wl,-rpath,"$PWD/build" \
      -o "build/python/ratchet/_native$suffix"
}
