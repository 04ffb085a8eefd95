import { Failure, quote } from '../failure.ts';
import type { InputFile } from '../tables/input-file.ts';
import type { Fault, OnProgress } from '../tables/lines.ts';
import { openTable } from '../tables/table.ts';
import { historyTables } from './column-names.ts';
import { componentFault, type Entry, nameFault, readEntries } from './entries.ts';
import { type HistoryOptions, Unusable } from './options.ts';
import { RepeatedHours } from './times/repeated-hours.ts';
import { readTime, type TimeRules } from './times/time-reader.ts';
import { TimeSurvey } from './times/time-survey.ts';
import { ClockZone } from './times/zone.ts';
import type { SeriesValues, Value } from './values/series-values.ts';
import { ValueSurvey } from './values/value-survey.ts';

export interface LineSample {
  line: number;
  component: string;
  key: string;
  instance: string;
  tsMs: number;
  value: Value;
}

export interface Chunk {
  rows: number;
  samples: LineSample[];
  faults: Fault[];
}

export interface History {
  notes: Set<string>;
  chunks(onProgress?: OnProgress): AsyncIterable<Chunk>;
}

/** Reads the whole file to settle how it is written, so that any doubt stops the import before a sample is sent. */
export async function openHistory(
  file: InputFile,
  options: HistoryOptions,
  { nowMs, onProgress }: { nowMs?: number; onProgress?: OnProgress } = {},
): Promise<History> {
  checkNames(options);
  const zone = options.timezone === undefined ? undefined : new ClockZone(options.timezone);
  const table = await openTable(file, historyTables(options), options);
  const { notes } = table;
  async function survey(observe: (entry: Entry) => void): Promise<void> {
    for await (const entries of readEntries(table, options, onProgress)) {
      for (const entry of entries) if ('values' in entry) observe(entry);
    }
  }

  const times = new TimeSurvey(options);
  const values = new ValueSurvey(options);
  await survey(({ line, time, component, values: cells }) => {
    times.observe(time, line);
    for (const { key, cell } of cells) values.of(component, key).observe(cell, line);
  });
  const rules: TimeRules = { order: times.settle(notes), unit: options.timeUnit, zone, nowMs, notes };
  values.settle(!table.dialect || table.dialect.delimiter === ',', notes);

  const repeats = new RepeatedHours(options.repeatedHour);
  if (zone?.changesClocks) {
    await survey((entry) => {
      const instants = readTime(entry.time, rules);
      const [earlierMs, laterMs] = instants instanceof Unusable ? [] : instants;
      if (earlierMs === undefined) return;
      repeats.observeOrder(earlierMs);
      if (laterMs === undefined) return;
      const sighting = { line: entry.line, text: entry.time };
      for (const { key } of entry.values) repeats.observe(seriesOf(entry, key), earlierMs, sighting);
    });
    repeats.settle(notes);
  }

  // Two values for one instant often mean that a column which tells them apart was left out.
  let hasClash = false;
  function noteClash(series: SeriesValues, sample: LineSample): void {
    if (hasClash || !series.contradictsLast(sample)) return;
    hasClash = true;
    notes.add(`Line ${sample.line} gives ${quote(sample.key)} a second value for one time. Only the first is kept.`);
  }

  function addSamples(entry: Entry, { samples, faults }: Chunk): void {
    const { line, component, instance } = entry;
    if (entry.values.length === 0) return;
    const instants = readTime(entry.time, rules);
    if (instants instanceof Unusable) {
      faults.push({ line, cause: instants.cause });
      return;
    }
    const [earlierMs = 0, laterMs] = instants;
    for (const { key, cell } of entry.values) {
      const badKey = nameFault('key', key);
      const series = values.of(component, key);
      const value = badKey ? new Unusable(badKey) : series.read(cell);
      const isLater = laterMs !== undefined && repeats.isLater(seriesOf(entry, key), earlierMs, line);
      if (value instanceof Unusable) faults.push({ line, cause: value.cause });
      else {
        const sample = { line, component, key, instance, tsMs: isLater ? laterMs : earlierMs, value };
        samples.push(sample);
        noteClash(series, sample);
      }
    }
  }

  async function* chunks(onProgress?: OnProgress): AsyncGenerator<Chunk> {
    for await (const entries of readEntries(table, options, onProgress)) {
      const chunk: Chunk = { rows: entries.length, samples: [], faults: [] };
      for (const entry of entries) {
        if ('cause' in entry) chunk.faults.push(entry);
        else addSamples(entry, chunk);
      }
      yield chunk;
    }
  }
  return { notes, chunks };
}

function seriesOf({ component, instance }: Entry, key: string): string {
  return `${component}\0${key}\0${instance}`;
}

function checkNames({ component, key, instance }: HistoryOptions): void {
  const faults = {
    component: component !== undefined && componentFault(component),
    key: key !== undefined && nameFault('key', key),
    instance: instance && nameFault('instance', instance),
  };
  for (const [flag, fault] of Object.entries(faults)) if (fault) throw new Failure(`--${flag}: ${fault}.`);
}
