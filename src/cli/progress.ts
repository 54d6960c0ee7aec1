import { STDERR, inform, isTerminal } from './terminal';

const TERMINAL_MS = 100;
const LOG_MS = 5000;

/** Progress on standard error: one line that a terminal redraws, or a new line now and then in a log. */
export class Progress {
  private readonly redraws = isTerminal(STDERR) && process.env.TERM !== 'dumb';
  private shownAt = performance.now();

  show(text: string): void {
    const now = performance.now();
    if (now - this.shownAt < (this.redraws ? TERMINAL_MS : LOG_MS)) return;
    this.shownAt = now;
    inform(this.redraws ? `\r\x1b[K${text}` : `${text}\n`);
  }

  clear(): void {
    if (this.redraws) inform('\r\x1b[K');
  }
}
