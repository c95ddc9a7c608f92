const QUIET_MS = 500;
const REFRESH_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** A count of ids on the terminal, for long work whose output goes elsewhere. */
export class Progress {
  private readonly isWanted = process.stderr.isTTY && !process.stdout.isTTY;
  private due = performance.now() + QUIET_MS;
  private isShown = false;
  done = 0;

  constructor(private readonly total?: number) {}

  add(count: number): void {
    this.done += count;
    if (!this.isWanted || performance.now() < this.due) return;
    const share = this.total ? ` (${Math.floor((100 * this.done) / this.total)}%)` : '';
    process.stderr.write(`${ERASE_LINE}${this.done.toLocaleString('en')} ids${share}`);
    this.isShown = true;
    this.due = performance.now() + REFRESH_MS;
  }

  end(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
  }
}
