# shellcheck shell=bash
# WebAssembly without rustup, on Debian 12. Its ready-made wasm32 library is too old for Yew,
# so we build the standard library once from the sources of its newer "web" Rust.
# Sourced by tools.sh, which sets `cache` and `target`.

debian_sysroot() {
    echo "${cache:?}/sysroot-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"
}

has_debian_wasm() {
    [ -e "$(debian_sysroot)/complete" ]
}

build_debian_wasm() {
    local sysroot=$1 tool
    local crate=$sysroot/empty-crate libraries=$sysroot/lib/rustlib/${target:?}/lib
    say "Building Rust's standard library for WebAssembly, once. This takes about a minute"
    rm -rf "$sysroot"
    mkdir -p "$libraries" "$sysroot/bin"
    # Only Debian's compiler can read these libraries, so its tools must come first on PATH.
    for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
        ln -s "/usr/bin/$tool" "$sysroot/bin/$tool"
    done
    ln -s /usr/bin/lld-22 "$sysroot/bin/rust-lld"
    "$sysroot/bin/cargo" new --quiet --lib --vcs none "$crate"
    # With bitcode, link-time optimisation can trim the standard library too.
    PATH=$sysroot/bin:$PATH RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        "$sysroot/bin/cargo" build --release --manifest-path "$crate/Cargo.toml" --target "$target" \
        --target-dir "$crate/out" -Zbuild-std=std,panic_abort,test
    rm "$crate/out/$target"/release/deps/libempty_crate*
    mv "$crate/out/$target"/release/deps/*.{rlib,rmeta} "$libraries"
    rm -rf "$crate"
    touch "$sysroot/complete"
}

install_debian_rust() {
    install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 ca-certificates
}

use_debian_wasm() {
    local sysroot
    sysroot=$(debian_sysroot)
    has_debian_wasm || build_debian_wasm "$sysroot"
    export PATH=$sysroot/bin:$PATH
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$sysroot"
}
