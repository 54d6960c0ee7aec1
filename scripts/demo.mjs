// Checks the bundled solutions, and then a wrong one, to show what a student sees.
import { spawnSync } from 'node:child_process';

function tapemark(...args) {
  console.log(`\n$ tapemark ${args.join(' ')}`);
  return spawnSync(process.execPath, ['dist/cli.js', ...args], { stdio: 'inherit' }).status;
}

const right = tapemark('check');
const wrong = tapemark('check', 'post/add-one-b', '--solution', 'solutions/post/add-one-a.post');
process.exitCode = right === 0 && wrong === 1 ? 0 : 1;
