#!/usr/bin/env bash
# Tries a printer's spool with SIGKILL, 5,000 jobs, 2 GiB and a full disk. docs/spool.md tells how. Linux only.
# Name some of the trials to run only those: kills, load, large, full. The last needs the right to mount a tmpfs.
set -euo pipefail
cd "$(dirname "$0")/../.."

trials=("$@")
if ((${#trials[@]} == 0)); then
  trials=(kills load large full)
fi

folder=$(mktemp -d)
trap 'if mountpoint -q "$folder/full"; then umount "$folder/full"; fi; rm -r "$folder"' EXIT
dotnet publish tests/SpoolTrials -c Release -o "$folder/program" -v quiet

for trial in "${trials[@]}"; do
  mkdir "$folder/$trial"
  if [[ $trial == full ]] && ! mount -t tmpfs -o size=4m tmpfs "$folder/full"; then
    echo "No tmpfs can be mounted, so the full disk is not tried."
    continue
  fi

  "$folder/program/SpoolTrials" "$trial" "$folder/$trial"
done
