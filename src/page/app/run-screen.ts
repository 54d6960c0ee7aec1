import type { RunData } from '../data';
import { banner } from './banner';
import { h } from './dom';
import { machineText, openProgram } from './open-program';
import { player } from './player/player';
import type { Screen } from './route';

export function runScreen(data: RunData, signal: AbortSignal): Screen {
  const { file, input, budget } = data;
  const opened = openProgram(data, file, data.program);
  const main = h('main', {}, player(opened, { input, budget }, signal));
  return { title: file, content: [banner(file, machineText(data)), main] };
}
