# Sourced by the other scripts. They work from the project's root, and install R packages into
# .build/lib, so that the user's own library stays as it is.
set -euo pipefail
caller_dir=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")/.."
mkdir -p .build/lib
export R_LIBS="$PWD/.build/lib${R_LIBS:+:$R_LIBS}"
export MAKEFLAGS="${MAKEFLAGS:--j2}"

# Installs those of the Debian packages that exist. Does nothing without apt or the right to use it.
apt_install() {
  command -v apt-get >/dev/null || return 0
  local as_root=() known=() package
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 0
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq || true
  for package in "$@"; do
    if apt-cache show "$package" 2>/dev/null | grep '^Version' >/dev/null; then known+=("$package"); fi
  done
  [ ${#known[@]} -gt 0 ] || return 0
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${known[@]}" >/dev/null
}

# need_command COMMAND DEBIAN_PACKAGE
need_command() {
  command -v "$1" >/dev/null || apt_install "$2"
  command -v "$1" >/dev/null || { echo "Please install $1 (on Debian: $2)." >&2; exit 1; }
}

# R is asked, since on Windows only its own PATH has make and the compiler.
has_toolchain() {
  Rscript -e 'compiler <- tools::Rcmd(c("config", "CXX17"), stdout = TRUE)' \
    -e 'stopifnot(nzchar(Sys.which(sub(" .*", "", compiler))))' >/dev/null 2>&1
}

# The package's own dependencies, with "Suggests" those too, and any further R packages named.
need_packages() {
  need_command Rscript r-base-dev
  has_toolchain || apt_install r-base-dev
  has_toolchain || {
    echo "R finds no make or no C++17 compiler. Please install them (on Debian: r-base-dev," \
      "on Windows: Rtools, on macOS: xcode-select --install)." >&2
    exit 1
  }
  local missing
  missing=$(Rscript tools/dependencies.R list "$@")
  [ -n "$missing" ] || return 0
  echo "Installing $missing" >&2
  # shellcheck disable=SC2046
  apt_install $(printf 'r-cran-%s ' $missing | tr '[:upper:]' '[:lower:]')
  Rscript tools/dependencies.R install "$@"
}

# Keeps the compiler's results where ccache can be had.
cache_compiler() {
  command -v ccache >/dev/null || apt_install ccache
  export PATH=/usr/lib/ccache:$PATH CCACHE_DIR=${CCACHE_DIR:-$PWD/.build/ccache} CCACHE_NOHASHDIR=1
}

# write_makevars FILE [FLAG...]: writes a Makevars file that appends to the user's own flags. Debug
# symbols would take a quarter of the compiler's time.
write_makevars() {
  printf -- '-include %s\nCXX17FLAGS += -g0 %s\n' "${R_MAKEVARS_USER:-$HOME/.R/Makevars}" "${*:2}" >"$1"
}

# The headers of R and Rcpp are not ours to mend, and so count as the system's.
foreign_includes() {
  Rscript -e 'own <- vapply(c("Rcpp", "RcppArmadillo"), \(p) system.file("include", package = p), "")
    cat(paste0("-isystem", c(R.home("include"), own)))'
}

# install_package [strict]: in a strict build, every warning is an error.
install_package() {
  local stamp=.build/lib/grayboxcolor/built flags= options=()
  if [ -e $stamp ] && [ -z "$(find DESCRIPTION NAMESPACE R inst man src -newer $stamp)" ] &&
    { [ $# = 0 ] || [ -s $stamp ]; }; then
    return 0
  fi
  if [ $# != 0 ]; then
    flags="-Wall -Wextra -Wpedantic -Werror -Wno-cast-function-type $(foreign_includes)"
    options=(--preclean)
  fi
  echo "Building grayboxcolor" >&2
  write_makevars .build/Makevars -MMD -MP "$flags"
  cat >>.build/Makevars <<'RULES'
# An edited header rebuilds the objects that include it, and other flags rebuild all.
-include $(OBJECTS:.o=.d)
$(OBJECTS): Makevars
# R has a rule for these lists, which would read every source once more.
$(OBJECTS:.o=.d): ;
RULES
  R_MAKEVARS_USER=$PWD/.build/Makevars R CMD INSTALL ${options[@]+"${options[@]}"} --library=.build/lib . \
    >.build/install.log 2>&1 || { cat .build/install.log; exit 1; }
  printf %s "${1:-}" >$stamp
}

# From here on, R is the current release with current packages, where micromamba can install that.
use_current_r() {
  if ! command -v micromamba >/dev/null; then
    echo "There is no micromamba to install the current R, so the system's R is used." >&2
    return 0
  fi
  local prefix=$PWD/.build/current-r packages
  # conda-forge has all but this one, which then comes from the user's CRAN mirror.
  packages=$(Rscript tools/dependencies.R all Suggests | tr ' [:upper:]' '\n[:lower:]' |
    sed 's/^future[.]batchtools$/batchtools/; s/^/r-/' | xargs)
  if [ "$(cat "$prefix/packages" 2>/dev/null)" != "$packages" ]; then
    echo "Installing the current R" >&2
    # shellcheck disable=SC2086
    micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge 'r-base>=4.5' $packages
    Rscript -e 'writeLines(sprintf("options(repos = %s)", deparse1(getOption("repos"))))' \
      >>"$prefix/lib/R/etc/Rprofile.site"
    echo "$packages" >"$prefix/packages"
  fi
  # Packages that were built for another R must not be found.
  export PATH=$prefix/bin:$PATH R_LIBS=$prefix/lib/R/library R_LIBS_USER=$prefix/lib/R/library
  export PROJ_DATA=$prefix/share/proj GDAL_DATA=$prefix/share/gdal
  [ -z "$(Rscript tools/dependencies.R list Suggests)" ] || Rscript tools/dependencies.R install Suggests
}

# A command in the background ignores Ctrl-C, and from version 4.5.3 on R then does so too. But some
# tests send it.
with_interrupts() {
  if env --default-signal=INT true 2>/dev/null; then env --default-signal=INT "$@"; else "$@"; fi
}

# The C++ files that need no R. The glue is at the top of src/, and the exact solver uses
# RcppArmadillo.
core_sources() {
  find src -mindepth 2 -name '*.cpp' ! -name exact_runtime.cpp ! -name component_solver.cpp | sort
}
