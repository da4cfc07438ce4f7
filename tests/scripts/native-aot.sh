#!/usr/bin/env bash
# Publishes the sample and a JSON program with Native AOT, with every warning an error, and runs them.
# Needs Debian's clang and zlib1g-dev.
set -euo pipefail
cd "$(dirname "$0")/../.."

folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
dotnet publish samples/PrintJob -c Release -o "$folder" -p:SampleAot=true -p:TrimmerSingleWarn=false -warnaserror
"$folder/PrintJob"

dotnet publish tests/Aot/App -c Release -o "$folder/json" -p:TrimmerSingleWarn=false -warnaserror
"$folder/json/App"
