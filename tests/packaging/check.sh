#!/usr/bin/env bash
# usage: check.sh BUILD_FOLDER
# Gets eligo in each way that a user can, outside the checkout, and schedules the wafer test floor.
set -euo pipefail

build=$(realpath "$1")
checkout=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset ELIGO_PLUGIN_PATH

fail() {
  echo "packaging: $*" >&2
  exit 1
}

quietly() { "$@" >"$scratch/log" 2>&1 || fail "$* failed: $(cat "$scratch/log")"; }

# build_project SOURCE_FOLDER BUILD_FOLDER [OPTION...]
build_project() {
  quietly cmake -G Ninja -S "$1" -B "$2" "${@:3}"
  quietly cmake --build "$2"
}

# same_schedule PREFIX [FLAG...]: that tree's eligo and example give what the build's give.
same_schedule() {
  "$1/bin/eligo" run "$1/share/eligo/configs/wafer_test/config.yaml" \
    --solver mffh --format csv "${@:2}" | cmp - expected.csv || fail "$1 gives another schedule"
}

# offers_all_solvers PREFIX
offers_all_solvers() {
  local solvers plugin
  solvers=$("$1/bin/eligo" solvers --format json)
  for plugin in mffh classic search milp; do
    grep -qF "$1/lib/eligo/libeligo_$plugin.so" <<<"$solvers" || fail "$1 does not load its $plugin"
  done
}

installed_tree() {
  quietly cmake --install "$build" --prefix "$scratch/first place"
  mv "first place" "moved tree"
  local prefix="$scratch/moved tree" example
  offers_all_solvers "$prefix"
  same_schedule "$prefix"
  ! grep -rIlF -e "$checkout" -e "first place" "$prefix/lib" || fail "these files name a fixed path"
  [[ -s $prefix/share/eligo/config.schema.json ]] || fail "the schema is missing"

  cp -r "$prefix/share/eligo/examples" .
  for example in solver shop_solver c_solver mes; do
    build_project "examples/$example" "examples/$example/build" -DCMAKE_PREFIX_PATH="$prefix"
  done
  quietly "$prefix/bin/eligo" run examples/solver/config.yaml
  quietly "$prefix/bin/eligo-conformance" examples/*/build/*.so
  quietly examples/mes/build/mes_c
  quietly examples/mes/build/mes_cpp
}

debian_package() {
  quietly cpack --config "$build/CPackConfig.cmake" -B "$scratch/cpack"
  local package=(cpack/eligo_*.deb) depends library
  depends=$(dpkg-deb --field "${package[0]}" Depends)
  for library in libstdc++6 libyaml-cpp coinor-libcbc; do
    [[ $depends == *"$library"* ]] || fail "the package does not depend on $library: $depends"
  done
  quietly apt-get install --simulate "./${package[0]}"
  dpkg-deb --extract "${package[0]}" unpacked
  offers_all_solvers "$scratch/unpacked/usr"
  same_schedule "$scratch/unpacked/usr"
  cp "${package[0]}" "$build"
  echo "wrote $build/$(basename "${package[0]}"), which depends on $depends"
}

# Fetches the last commit. Looking for a dependency of the host or for Cbc is an error.
fetch_content() {
  cp -r "$checkout/tests/packaging/fetch" .
  build_project fetch fetched -DELIGO_URL="file://$checkout" \
    -DELIGO_COMMIT="$(git -C "$checkout" rev-parse HEAD)" \
    -DCMAKE_DISABLE_FIND_PACKAGE_{CLI11,EXPAT,fmt,PkgConfig,RapidJSON,yaml-cpp}=ON
  quietly fetched/mes/mes_c
  quietly fetched/mes/mes_cpp
  rm "moved tree"/lib/eligo/*.so
  same_schedule "$scratch/moved tree" --plugin fetched/_deps/eligo-build/lib/eligo/libeligo_mffh.so
}

"$build/bin/eligo" run "$checkout/configs/wafer_test/config.yaml" --solver mffh --format csv \
  >expected.csv
for way in installed_tree debian_package fetch_content; do
  "$way"
  echo "packaging: $way works"
done
