import type { Program } from '../../model/program';
import type { Execution } from '../../report/run-report';
import { xmlText } from '../markup';
import { pathOf } from '../replay/path';
import { Replay } from '../replay/replay';
import { diagramOf } from './diagram';
import { diagramDot } from './dot';
import { diagramSvg } from './svg';

/** What `tapemark diagram` prints. With a run, its path is marked. */
export function diagramText(
  program: Program,
  title: string,
  format: 'svg' | 'dot',
  run?: Execution,
): string {
  const path = run && pathOf(new Replay(program, run.start, run.outcome));
  const diagram = diagramOf(program.graph(), path);
  return format === 'dot' ? diagramDot(diagram) : `${xmlText(diagramSvg(diagram, title, true))}\n`;
}
