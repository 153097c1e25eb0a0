# shellcheck shell=bash
# Finds or installs what the scripts need. Our own copies of tools live in a cache, outside the project.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/huffman-step-by-step
target=wasm32-unknown-unknown
trunk_version=0.21.14
cd "$root" || exit
PATH=$root/tests/browser/node_modules/.bin:$cache/tools/bin:$cache/node/node_modules/.bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Installs those of the given Debian packages that are missing.
install_packages() {
    has apt-get || die "Please install these with your system's package manager, then run this again: $*"
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || die "This needs root. Run it, then try again: sudo apt-get update && sudo apt-get install ${missing[*]}"
    say "Installing ${missing[*]}"
    apt-get update -qq >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

has_wasm_library() {
    has rustc && compgen -G "$(rustc --print target-libdir --target $target 2>/dev/null)/libstd-*" >/dev/null
}

need_rust() {
    has cc || install_packages build-essential
    has_wasm_library && return
    # shellcheck source=scripts/lib/debian-wasm.sh
    source "$root/scripts/lib/debian-wasm.sh"
    if ! has_debian_wasm && has rustup; then
        say "Adding Rust's WebAssembly target"
        rustup target add $target && return
        say "rustup could not fetch it, so Debian's Rust will be used"
    fi
    has apt-get || die "Please install Rust with rustup, then run: rustup target add $target"
    use_debian_wasm
}

need_rust_linters() {
    cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
    rustup component add clippy rustfmt
}

need_node() {
    { has node && has npm; } || install_packages nodejs npm
    if [ "$(node -p 'parseInt(process.versions.node)')" -lt 20 ]; then
        say "Installing Node.js 20 into the cache, since this one is older"
        npm install --prefix "$cache/node" --no-audit --no-fund node@20 >&2
        hash -r
    fi
    local modules=tests/browser/node_modules
    if ! cmp -s tests/browser/package-lock.json $modules/.installed-from; then
        say "Installing the npm packages: wasm-opt, the browser tests' driver and the linters"
        npm ci --prefix tests/browser --no-audit --no-fund >&2
        cp tests/browser/package-lock.json $modules/.installed-from
    fi
}

need_bundler() {
    # The wasm-bindgen command must be the very version of the library.
    local bindgen_version
    bindgen_version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
    if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $bindgen_version" ]; then
        say "Building wasm-bindgen $bindgen_version, once. This takes about three minutes"
        CARGO_PROFILE_DEV_DEBUG=0 cargo install --root "$cache/tools" --debug wasm-bindgen-cli --version "$bindgen_version" --bin wasm-bindgen
    fi
    if [[ $(trunk --version 2>/dev/null) != "trunk ${trunk_version%.*}."* ]]; then
        say "Building Trunk $trunk_version, once. This takes about five minutes"
        CARGO_PROFILE_DEV_DEBUG=0 cargo install --root "$cache/tools" --debug trunk --version $trunk_version --locked --no-default-features
    fi
    hash -r
}

# Set CHROMIUM to use a browser that is not on PATH.
need_chromium() {
    [ -n "${CHROMIUM:-}" ] || has chromium || has google-chrome || install_packages chromium
    CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v google-chrome)}
    export CHROMIUM
    if has apt-get && ! fc-list 2>/dev/null | grep -q DejaVuSansMono; then
        install_packages fontconfig fonts-dejavu-core
    fi
}
