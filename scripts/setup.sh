# shellcheck shell=bash
# The set-up that the scripts and .ci/run share. It writes only to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)

# PACKAGE:SIGN, where the sign that it is installed is a command or, if it has a slash, a file under
# an installation prefix. Signs work on any system, and respect what came from elsewhere than Debian.
build_packages=(
  g++:c++ cmake:cmake ninja-build:ninja
  libboost-dev:include/boost/asio.hpp
  libcli11-dev:include/CLI/CLI.hpp
  libspdlog-dev:include/spdlog/spdlog.h
  libutf8proc-dev:include/utf8proc.h
  libutfcpp-dev:include/utf8/core.h
  nlohmann-json3-dev:include/nlohmann/json.hpp
  robin-map-dev:include/tsl/robin_map.h
)
test_packages=(
  "${build_packages[@]}"
  ocaml-nox:ocamlc neovim:nvim emacs-nox:emacs python3:python3 man-db:man texlive-latex-base:pdflatex
  catch2:include/catch2/catch.hpp
  ocaml-dune:dune ocaml-findlib:ocamlfind menhir:menhir ocp-indent:ocp-indent
  libounit-ocaml-dev:lib/ocaml/ounit2/META libyojson-ocaml-dev:lib/ocaml/yojson/META
  liblwt-ocaml-dev:lib/ocaml/lwt/META libbase-ocaml-dev:lib/ocaml/base/META
  libbatteries-ocaml-dev:lib/ocaml/batteries/META
  librapidcheck-dev:include/rapidcheck.h
  'elpa-eglot:share/emacs/*/*/eglot*'
  'texlive-science:share/texlive/texmf-dist/tex/latex/bussproofs'
)
# Neither scripts/run nor scripts/test needs these.
wasm_packages=("${build_packages[@]}" emscripten:emcmake)
npm_packages=(nodejs:node npm:npm python3:python3)
# shellcheck disable=SC2034 # For .ci/run.
ci_packages=(
  "${test_packages[@]}" "${wasm_packages[@]}" "${npm_packages[@]}"
  clang:clang++ clang-format:clang-format clang-tidy:run-clang-tidy lld:ld.lld git:git
  shellcheck:shellcheck lua-check:luacheck flake8:flake8 mypy:mypy chromium:chromium
  make:make procps:pgrep
  'libclang-rt-14-dev:lib*/llvm-*/lib/clang/*/lib/linux/libclang_rt.asan*'
)

fail() {
  echo "camlet: $1" >&2
  exit 2
}

is_present() {
  local sign=$1 prefix prefixes
  if [[ $sign != */* ]]; then
    command -v "$sign" >/dev/null
    return
  fi
  IFS=: read -ra prefixes <<<"${CMAKE_PREFIX_PATH:-}"
  for prefix in /usr /usr/local "${prefixes[@]}"; do
    if compgen -G "$prefix/$sign" >/dev/null; then return 0; fi
  done
  return 1
}

is_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

install_missing() {
  local entry missing=() as_root=()
  for entry in "$@"; do
    is_present "${entry#*:}" || missing+=("${entry%%:*}")
  done
  [[ ${#missing[@]} -gt 0 && -z ${CAMLET_NO_INSTALL:-} ]] || return 0

  is_debian_12 || fail "install these packages, named here as in Debian: ${missing[*]}
(If they are in a place that this script does not know, set CAMLET_NO_INSTALL=1.)"
  if [[ $EUID -ne 0 ]]; then
    command -v sudo >/dev/null || fail "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  mapfile -t missing < <(printf '%s\n' "${missing[@]}" | sort -u)
  echo "Installing ${missing[*]}" >&2
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One unreachable source fails the update, though the packages may all come from the others.
  "${apt[@]}" update >&2 </dev/null || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2 </dev/null ||
    fail "could not install: ${missing[*]}"
}

cache_has() {
  grep -qsxF "$1" "$root/build/CMakeCache.txt"
}

# usage: build_preset PRESET TARGET
build_preset() {
  cmake --build --preset "$1" --target "$2" --parallel "$(nproc)" |
    sed -u '/Re-checking globbed directories/d; /no work to do/d'
}

# usage: build_release camlet|all
build_release() {
  local target=$1 tests=OFF
  [[ $target == camlet ]] || tests=ON
  mkdir -p "$root/build"
  (
    cd "$root" || exit
    # Two runs at once, as from two editor windows, must not build in the same folder.
    if command -v flock >/dev/null; then flock 9; fi
    if ! { cache_has "CMAKE_HOME_DIRECTORY:INTERNAL=$root" && cache_has CMAKE_GENERATOR:INTERNAL=Ninja &&
      cache_has CMAKE_BUILD_TYPE:STRING=Release && [[ -f build/build.ninja ]]; }; then
      rm -rf build/CMakeCache.txt build/CMakeFiles build/build.ninja
    fi
    if [[ ! -f build/build.ninja ]] || { [[ $tests == ON ]] && ! cache_has CAMLET_TESTS:BOOL=ON; }; then
      cmake --preset release --log-level=WARNING "-DCAMLET_TESTS=$tests" >/dev/null || exit
    fi
    build_preset release "$target"
  ) >&2 </dev/null 9>"$root/build/.lock" || fail "the build failed."
}

absolute() {
  if [[ $1 == /* ]]; then echo "$1"; else echo "$PWD/$1"; fi
}

# usage: bundle FOLDER
# Runs the "build" script of an npm package of this project, which fills FOLDER/dist.
bundle() {
  install_missing "${npm_packages[@]}"
  "$root/editors/npm-install" "$root/$1"
  rm -rf "${root:?}/$1/dist"
  (cd "$root/$1" && npm run --silent build) >&2
}

# usage: add_node_server FOLDER
# The `camlet` command for Node.js, as FOLDER/camlet.js and the module beside it.
add_node_server() {
  local module
  module=$("$root/scripts/build-wasm")
  bundle wasm
  mkdir -p "$1"
  install -m 755 "$root/wasm/dist/camlet.js" "$1"
  install -m 644 "$module" "$1/camlet.wasm"
}
