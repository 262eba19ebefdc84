#!/bin/sh
# Needs clang and lld, which are Debian packages of those names.
set -e
cd "$(dirname "$0")"
mkdir -p dist
clang --target=wasm32 -O2 -Wall -Werror -ffreestanding -nostdlib -Wl,--no-entry -o dist/sampler.wasm sampler.c
