/** The folder CLASSROOM/autograders/ASSIGNMENT of Classroom 50, whose entry point must be Python. */
import type { Exercise } from '../exercise/exercise';
import { exerciseFiles, hasHiddenPart } from './exercise-files';
import type { Plan } from './plan';
import { GRADER_COMMAND, graderTool } from './tool';

const AUTOGRADER = `"""Grades solutions/ of the student's checkout against the exercises beside this file."""

import json
import subprocess
import sys
import textwrap
from pathlib import Path

bundle = Path(__file__).resolve().parent


def replace(name, text):
    """The checkout may hold a link of that name, which must not be followed."""
    Path(name).unlink(missing_ok=True)
    Path(name).write_text(text, encoding="utf-8")


# A link in place of the folder could lead to files that are not the student's.
if Path("solutions").is_symlink():
    Path("solutions").unlink()

command = ["node", bundle / "${GRADER_COMMAND}", "check", bundle / "exercises"]
check = subprocess.run([*command, "--format", "classroom50"], stdout=subprocess.PIPE)
replace("result.json", check.stdout.decode())
if check.returncode != 0:
    sys.exit(check.returncode)

result = json.loads(check.stdout)
feedback = "\\n".join(
    "{} {}  {}/{}\\n{}".format(
        "PASS" if test["passed"] else "FAIL",
        test["test-name"],
        test["score"],
        test["max-score"],
        textwrap.indent(test["output"], "    "),
    )
    for test in result["tests"]
)
sys.stdout.buffer.write(f"{feedback}\\n".encode())

# An indented block is plain text in Markdown. GitHub limits the length of a release's notes.
notes = textwrap.indent(feedback, "    ")[:100_000]
replace("release-body.md", f"Score: {result['score']}/{result['max-score']}\\n\\n{notes}\\n")
`;

export function planClassroom50(exercises: readonly Exercise[]): Plan {
  return {
    files: [
      { path: 'autograder.py', content: AUTOGRADER },
      ...exerciseFiles(exercises, 'grader'),
      ...graderTool(),
    ],
    warnings: exercises
      .filter(hasHiddenPart)
      .map(
        ({ id }) =>
          `${id}: its hidden parts are in the bundle, which Classroom 50 serves to anyone with its address.`,
      ),
  };
}
