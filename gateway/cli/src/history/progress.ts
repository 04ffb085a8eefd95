import { SingleBar } from 'cli-progress';
import type { OnProgress } from '../tables/lines.ts';

/** A bar on standard error, drawn only when that is a terminal. */
export class Progress {
  readonly #totalBytes: number;
  readonly #bar: SingleBar | undefined;
  #isDrawn = false;

  constructor(totalBytes: number, isWanted: boolean) {
    this.#totalBytes = totalBytes;
    if (!isWanted || !process.stderr.isTTY) return;
    // `linewrap` leaves the terminal's mode alone, so Ctrl-C has nothing to restore.
    this.#bar = new SingleBar({ format: '{phase} [{bar}] {percentage}%', clearOnComplete: true, linewrap: true });
  }

  phase(phase: string): OnProgress {
    return (bytesRead) => {
      if (this.#isDrawn) this.#bar?.update(bytesRead, { phase });
      else this.#bar?.start(this.#totalBytes, bytesRead, { phase });
      this.#isDrawn = true;
    };
  }

  /** Makes room for a message. The next update draws the bar again. */
  clear(): void {
    this.#bar?.stop();
    this.#isDrawn = false;
  }
}
