/** The workflow that checks each push. It installs nothing but Node. */
import type { PlannedFile } from './plan';
import { TOOL_COMMAND } from './tool';

const GITHUB = `name: Check solutions
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: node ${TOOL_COMMAND} check --format github --html report.html
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: report
          path: report.html
`;

const GITLAB = `check:
  image: node:22
  timeout: 10m
  script:
    # The second command gives the log and the job's status.
    - node ${TOOL_COMMAND} check --format junit > report.xml || true
    - node ${TOOL_COMMAND} check --html report.html
  artifacts:
    when: always
    paths: [report.html]
    reports:
      junit: report.xml
`;

export const WORKFLOWS = {
  github: [{ path: '.github/workflows/check.yml', content: GITHUB }],
  gitlab: [{ path: '.gitlab-ci.yml', content: GITLAB }],
  none: [],
} satisfies Record<string, PlannedFile[]>;

export type Ci = keyof typeof WORKFLOWS;
