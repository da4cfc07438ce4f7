#!/usr/bin/env bash
# Publishes the sample with Native AOT, with every warning an error, and runs it. Needs Debian's clang and zlib1g-dev.
set -euo pipefail
cd "$(dirname "$0")/../.."

folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
dotnet publish samples/PrintJob -c Release -o "$folder" -p:SampleAot=true -p:TrimmerSingleWarn=false -warnaserror
"$folder/PrintJob"
