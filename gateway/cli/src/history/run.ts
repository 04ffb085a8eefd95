import { pipeline } from 'node:stream/promises';
import { Failure } from '../failure.ts';
import { Api } from '../server/api.ts';
import type { ServerOptions } from '../server/options.ts';
import { findTarget, type Target } from '../server/target.ts';
import type { InputFile } from '../tables/input-file.ts';
import { type Chunk, openHistory } from './history.ts';
import type { HistoryOptions } from './options.ts';
import { Progress } from './progress.ts';
import { Tally } from './tally.ts';
import { sampleJson, Uploader } from './uploader.ts';

export interface ImportOptions extends HistoryOptions, ServerOptions {
  location?: string;
  dryRun?: boolean;
  print?: boolean;
}

export async function importHistory(file: InputFile, options: ImportOptions): Promise<void> {
  const target = options.dryRun ? undefined : await findTarget(options, process.env);
  const progress = new Progress(file.size, !options.print);
  await importFile(file, target, options, progress).finally(() => progress.clear());
}

async function importFile(
  file: InputFile,
  target: Target | undefined,
  options: ImportOptions,
  progress: Progress,
): Promise<void> {
  const nowMs = target ? undefined : Date.now();
  const history = await openHistory(file, options, { nowMs, onProgress: progress.phase('Checking') });
  const chunks = history.chunks(progress.phase('Loading '));
  const tally = new Tally();
  try {
    if (target) await upload(chunks, new Uploader(apiOf(target, progress), tally, options.location), tally);
    else await rehearse(chunks, tally, options.print ?? false);
  } catch (error) {
    if (!(error instanceof Failure) || tally.accepted === 0) throw error;
    throw new Failure(`${error.message}\nThe import stopped early. Running it again is safe: repeats are stored once.`);
  } finally {
    progress.clear();
    const say = options.print ? console.error : console.log;
    for (const note of history.notes) console.error(`note: ${note}`);
    for (const line of tally.faultLines()) console.error(line);
    for (const line of tally.summaryLines(!target)) say(line);
  }
  if (tally.rejected > 0) process.exitCode = 1;
  else if (tally.accepted === 0) throw new Failure('The file holds no samples.');
}

export function apiOf(target: Target, progress: Progress): Api {
  return new Api(target, {
    onRetry(cause, waitMs) {
      progress.clear();
      console.error(`Trying again in ${waitMs / 1000} s. ${cause}`);
    },
  });
}

async function upload(chunks: AsyncIterable<Chunk>, uploader: Uploader, tally: Tally): Promise<void> {
  for await (const chunk of chunks) {
    tally.read(chunk);
    await uploader.add(chunk.samples);
  }
  await uploader.flush();
}

async function rehearse(chunks: AsyncIterable<Chunk>, tally: Tally, print: boolean): Promise<void> {
  async function* output(): AsyncGenerator<string> {
    for await (const chunk of chunks) {
      tally.read(chunk);
      tally.accepted += chunk.samples.length;
      if (print)
        yield chunk.samples.map((sample) => `${sampleJson(sample, new Date(sample.tsMs).toISOString())}\n`).join('');
    }
  }
  // A reader such as `head` may leave early.
  await pipeline(output, process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}
