#!/usr/bin/env bash
# Prints the size of a Native AOT program that prints a file. Every trimming warning is an error.
# Needs Debian's clang and zlib1g-dev.
set -euo pipefail
cd "$(dirname "$0")/../.."

folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
dotnet publish tests/Aot/Client -c Release -o "$folder" -p:TrimmerSingleWarn=false -warnaserror "$@"
echo "A client that prints a file: $(stat --format=%s "$folder/Client") bytes"
