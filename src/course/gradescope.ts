/** The zip file that Gradescope builds an autograder from. */
import { type Zippable, zipSync } from 'fflate';
import type { Exercise } from '../exercise/exercise';
import { exerciseFiles } from './exercise-files';
import type { Plan, PlannedFile } from './plan';
import { GRADER_COMMAND, graderTool } from './tool';

export const GRADESCOPE_ZIP = 'autograder.zip';

const SETUP = `#!/usr/bin/env bash
# Installs Node, since Ubuntu's own is too old.
set -euo pipefail
if node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' 2>/dev/null; then exit 0; fi

version=v20.20.2
case $(uname -m) in aarch64) arch=arm64 ;; *) arch=x64 ;; esac
archive=node-$version-linux-$arch.tar.gz
command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
cd "$(mktemp -d)"
curl -fsSL --retry 3 -O "https://nodejs.org/dist/$version/$archive"
curl -fsSL --retry 3 -O "https://nodejs.org/dist/$version/SHASUMS256.txt"
sha256sum --check --ignore-missing SHASUMS256.txt
tar -xzf "$archive" -C /usr/local --strip-components=1
`;

const RUN = `#!/usr/bin/env bash
set -u
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=/autograder
results=$root/results/results.json
mkdir -p "$root/results"

# This stands if Node cannot start or is killed.
echo '{"score": 0, "output": "Grading did not finish. Tell your instructor."}' > "$results"

[ -f "$root/source/seed" ] && export TAPEMARK_SEED=$(cat "$root/source/seed")
export PATH=$PATH:/usr/local/bin

# A submission is loose files, the course's folder, or a folder around that. find follows no link.
cd "$root/submission" || exit 0
solutions=.
for depth in 1 2; do
  found=$(find . -mindepth $depth -maxdepth $depth -type d -iname solutions ! -path './__MACOSX/*' ! -path './.*' | sort | head -n 1)
  if [ -d "$found" ]; then
    cd "$(dirname "$found")" && solutions=./$(basename "$found")
    break
  fi
done

node "$root/source/${GRADER_COMMAND}" check "$root/source/exercises" \\
  --solutions "$solutions" --format gradescope > "$results.new" && mv "$results.new" "$results"
exit 0
`;

/** With a fixed date, the same files give the same bytes. */
function zipped(files: readonly PlannedFile[]): Uint8Array {
  const UNIX = 3;
  const entries: Zippable = {};
  for (const { path, content, executable } of files) {
    const mode = executable ? 0o100755 : 0o100644;
    entries[path] = [Buffer.from(content), { os: UNIX, attrs: mode * 0x10000 }];
  }
  return zipSync(entries, { mtime: new Date(2000, 0, 1) });
}

export function planGradescope(exercises: readonly Exercise[], seed: string | undefined): Plan {
  const files = [
    { path: 'setup.sh', content: SETUP, executable: true },
    { path: 'run_autograder', content: RUN, executable: true },
    ...(seed === undefined ? [] : [{ path: 'seed', content: seed }]),
    ...exerciseFiles(exercises, 'grader'),
    ...graderTool(),
  ];
  return { files: [{ path: GRADESCOPE_ZIP, content: zipped(files) }], warnings: [] };
}
