#!/usr/bin/env bash
# Sends 2 GiB from the sample's client to its printer, each in a process of its own, and checks their peak working sets. Linux only.
set -euo pipefail
cd "$(dirname "$0")/../.."

folder=$(mktemp -d)
trap 'kill "${printer:-}" 2>/dev/null; rm -r "$folder"' EXIT
dotnet publish samples/PrintJob -c Release -o "$folder" -v quiet
truncate --size 2G "$folder/large.txt"

"$folder/PrintJob" --serve > "$folder/log" &
printer=$!
until uri=$(grep -om1 'ipp://.*' "$folder/log"); do kill -0 "$printer"; sleep 0.2; done

client_kib=$(python3 -c '
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=sys.stderr)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)' "$folder/PrintJob" "$uri" "$folder/large.txt")
printer_kib=$(awk '/VmHWM/ { print $2 }' "/proc/$printer/status")

grep 'with 2147483648 bytes' "$folder/log"
echo "Peak working set: client $((client_kib / 1024)) MiB, printer $((printer_kib / 1024)) MiB"
((client_kib < 100 * 1024 && printer_kib < 100 * 1024))
