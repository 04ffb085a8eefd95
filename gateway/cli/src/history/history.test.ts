import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { openHistory } from './history.ts';

const one = { component: 'amp-1', key: 'heat' };

async function load(content, options = one) {
  const bytes = Buffer.from(content);
  const history = await openHistory({ size: bytes.length, chunks: () => [bytes] }, options, {
    nowMs: Date.UTC(2027, 0),
  });
  const chunks = await Array.fromAsync(history.chunks());
  const samples = chunks.flatMap((chunk) => chunk.samples);
  return {
    samples: samples.map(({ component, key, instance, value }) => [component, key, instance, value]),
    values: samples.map(({ value }) => value),
    times: samples.map(({ tsMs }) => new Date(tsMs).toISOString().slice(0, 16)),
    faults: chunks.flatMap((chunk) => chunk.faults).map(({ line, cause }) => `${line}: ${cause}`),
    notes: [...history.notes].join('\n'),
  };
}

const withTimes = (...times) => `time;value\n${times.map((time, index) => `${time};${index}`).join('\n')}`;
const withValues = (...values) =>
  `time;value\n${values.map((value, at) => `2026-01-05 10:0${at};${value}`).join('\n')}`;

describe('files as people save them', () => {
  const clean = 'timestamp,value\n2026-01-05 10:00,41.5\n2026-01-13 11:00,1042\n';
  const [header, first, second] = clean.split('\n');

  test.each(
    Object.entries({
      clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
      'unmarked UTF-16LE': iconv.encode(clean, 'utf-16le'),
      'unmarked UTF-16BE': iconv.encode(clean, 'utf-16be'),
      'mixed line ends': `${header}\r${first}\r\n${second}\x1a`,
      'a German spreadsheet': 'sep=;\nDatum;Uhrzeit;Wert\n05.01.2026;10:00;41,5\n13.01.2026;11:00;1.042\n',
      'an American spreadsheet': 'Date,Time,Value\n1/5/26,10:00 AM,41.5\n1/13/26,11:00 AM,"1,042"\n',
      'serial dates beside a clock': 'date\ttime\tvalue\n46027\t10:00\t41.5\n46035\t11:00\t1042',
      'a title and details': `Boiler, "north\nDate,2026-02-01\nDevice,amp-9\n\n${clean}`,
      comments: `# logger 2\n# ${header}\n${first}\n# paused, briefly\n${second}`,
      'blank rows and trailing delimiters': `${header},\n\n${first},\n,,\n  \n${second},\n,,`,
      'padding and capitals':
        ' "TIME STAMP (UTC)" , VALUE \n 2026-01-05 10:00 , "41.5"\n2026-01-13 11:00,\u00a0１０４２',
      'a row of units': `${header}\n,°C\n${first}\n${second}`,
      'a repeated header': `${header}\n${first}\n\ufeff${header}\n${second}`,
      'a second header in another order': `${header}\n${first}\nvalue,time\n1042,2026-01-13 11:00`,
      'no header': `Boiler\n${first}\n${second}`,
      'no header, with semicolons': '2026-01-05;10:00;41,5\n2026-01-13;11:00;1042',
      'no header, with decimal commas': '2026-01-05 10:00;41,5\n2026-01-13 11:00;1042,0',
      'no header, and an empty first value': `2026-01-01 09:00,\n${first}\n${second}`,
      'unknown names': 'Dag,Tijd,Waarde\n2026-01-05,10:00,41.5\n2026-01-13,11:00,1042',
      'an index column': `,${header}\n0,${first}\n1,${second}`,
      'JSON Lines': '{"ts":1767607200000,"value":41.5}\n\n{"Value":"1042","Time":"2026-01-13T12:00:00+01:00"}',
    }),
  )('%s', async (_name, content) => {
    const times = ['2026-01-05T10:00', '2026-01-13T11:00'];
    expect(await load(content)).toMatchObject({ times, values: [41.5, 1042], faults: [] });
  });

  test('says when it guessed a code page, and takes one that is given', async () => {
    const guessed = await load(iconv.encode(withValues('Größe €'), 'windows-1252'));
    expect(guessed).toMatchObject({ values: ['Größe €'], notes: expect.stringContaining('guessed as windows-1252') });
    const chinese = iconv.encode(withValues('具丑柏刘'), 'gbk');
    await expect(load(chinese)).rejects.toThrow('--encoding');
    expect((await load(chinese, { ...one, encoding: 'gbk' })).values).toEqual(['具丑柏刘']);
  });

  test('loses only the line with a stray byte', async () => {
    const { values, faults } = await load(Buffer.concat([Buffer.from(withValues('café', 'th')), Buffer.of(0xe9)]));
    expect([values, faults]).toEqual([['café'], [expect.stringMatching(/^3: .*encoding/)]]);
  });

  test.each([
    ['PK\x03\x04....', 'Save the sheet as CSV'],
    [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'not text'],
    ['[{"ts":1}]', 'one JSON document'],
    ['\n \n', 'empty'],
    ['Dear all\nhello', 'No table was found'],
  ])('refuses what is not a table: %#', async (content, message) => {
    await expect(load(content)).rejects.toThrow(message);
  });
});

describe('forms', () => {
  test('long, under other names', async () => {
    const file =
      'Host,Metric,Instance,Time,Reading,Unit\na,fan,2,2026-01-05,900,rpm\nb,on,,2026-01-05,TRUE,\nb,x,,2026-01-05,,';
    expect(await load(file, {})).toMatchObject({
      samples: [
        ['a', 'fan', '2', 900],
        ['b', 'on', '', true],
      ],
      notes: expect.stringContaining('"Unit" was left out'),
      faults: [],
    });
  });

  test('wide, with names that resemble dates', async () => {
    const { samples } = await load('time,40001,1/2/10,Decoder 12\n2026-01-05,1,,HDMI', { component: 'a' });
    expect(samples).toEqual([
      ['a', '40001', '', 1],
      ['a', 'Decoder 12', '', 'HDMI'],
    ]);
  });

  test('--key picks a column, and --columns names them', async () => {
    expect((await load('time,fan,Heat\n2026-01-05,1,2')).values).toEqual([2]);
    const { samples } = await load('2026-01-05,a,1,x', { columns: ['time', 'component', 'fan', ''] });
    expect(samples).toEqual([['a', 'fan', '', 1]]);
  });

  test.each([
    ['time,value\n2026-01-05,1', { component: 'a' }, '--key'],
    ['time,value\n2026-01-05,1', { key: 'k' }, '--component'],
    ['time,a,a\n2026-01-05,1,2', { component: 'a' }, 'two columns are named "a"'],
    ['2026-01-05,a,k,1', {}, '--columns'],
    ['{"ts":"2026-01-05","heat":1}\n{"ts":"2026-01-06","fan":2}', one, '--key would mix'],
    [withValues(1), { ...one, component: 'Room 1' }, '"Room 1" cannot name a component'],
    [withValues(1), { ...one, timezone: 'BST' }, '--timezone'],
  ])('stops on %j with %j', async (content, options, message) => {
    await expect(load(content, options)).rejects.toThrow(message);
  });

  test('points out two values for one time', async () => {
    expect((await load('time,port,value\n2026-01-05,1,5\n2026-01-05,2,6')).notes).toContain(
      'Line 3 gives "heat" a second',
    );
  });
});

describe('bad rows', () => {
  test('are reported by their true line, and cost no other row', async () => {
    const rows = ['time,value', '2026-01-01,"two\r\nlines"', '', '2026-01-02,"open', '2026-01-03,b', '2026-01-04,5"'];
    const more = ['date,7', '2026-01-05,41,5', '2026-01-06', '2036-01-01,c', '#N/A,d', '2026-01-07,e'];
    const { values, faults } = await load([...rows, ...more].join('\r\n'), { ...one, state: ['heat'] });
    expect(values).toEqual(['two\nlines', 'b', '5"', 'e']);
    expect(faults).toEqual(
      [/^5: a quoted/, /^8: "date" is not/, /^9: .*3 cells/, /^10: .*1 cell/, /^11: .*future/, /^12: "#N\/A"/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
  });

  test('the first row of a file with no header is not taken for one', async () => {
    expect((await load('oops,1\n2026-01-05,2')).faults).toEqual([expect.stringMatching(/^1: "oops"/)]);
  });

  test.each(['12,3x', '#N/A', 'NaN', '-inf', 'n/a', 'ERR', '(5)', '1.2.3', '1e999', '41 °C'])(
    '%s among numbers is not a state',
    async (text) => {
      const { values, faults } = await load(withValues(1, text));
      expect([values, faults]).toEqual([[1], [expect.stringMatching(/^3: /)]]);
    },
  );

  test('text that only starts with a digit is a state, and --state keeps numbers as text', async () => {
    const states = ['1080p', '192.168.100.200', 'n/a'];
    expect((await load(withValues(...states))).values).toEqual(states);
    expect((await load(withValues('007', '1.10'), { ...one, state: ['heat'] })).values).toEqual(['007', '1.10']);
    expect((await load(withValues('45%', '46%'))).faults).toHaveLength(2);
  });
});

describe('doubt', () => {
  test.each([
    [withTimes('01/01/2026', '01/02/2026'), /Line 3: .*"01\/02\/2026".*--date-order/],
    [withTimes('13/01/2026', '01/14/2026'), /mixed orders.*line 3.*line 2/],
    [withTimes('26/01/05', '26/01/06'), /day first or year first/],
    [withTimes('13/01/24', '14/01/24', '31/02/24'), /--date-order/],
    [withTimes(0, 20_000, 40_000), /Line 4: .*--time-unit/],
    [withValues(5, '1.234'), /Line 3: .*"1.234".*--decimal/],
    ['time,value\n2026-01-05,"1,234"', /--decimal/],
    [withValues('1.5', '2,5'), /marks are mixed/],
  ])('stops on %j', async (content, message) => {
    await expect(load(content)).rejects.toThrow(message);
  });

  test('is settled by a later row, or by a flag', async () => {
    expect((await load(withTimes('01/02/2026', '01/13/2026'))).times[0]).toBe('2026-01-02T00:00');
    expect((await load(withTimes('01/02/2026'), { ...one, dateOrder: 'dmy' })).times).toEqual(['2026-02-01T00:00']);
    expect((await load(withValues('1.234', '0,5', '1 000,5'))).values).toEqual([1234, 0.5, 1000.5]);
    expect((await load(withValues('1.234', '0.5', "1'000.5"))).values).toEqual([1.234, 0.5, 1000.5]);
    expect((await load(withValues('1,234'), { ...one, decimal: 'comma' })).values).toEqual([1.234]);
    expect((await load('time,value\n2026-01-05,1.234')).values).toEqual([1.234]);
  });
});

describe('clock changes', () => {
  const berlin = { ...one, timezone: 'Europe/Berlin' };
  const night = (...clocks) => withTimes(...clocks.map((clock) => `2025-10-26 ${clock}`));
  const hours = async (content, options = berlin) => (await load(content, options)).times.map((time) => time.slice(11));

  test('a skipped time is a bad row, and a written offset beats --timezone', async () => {
    const file = withTimes('2026-03-29 01:30', '2026-03-29 02:30', '2026-03-29 03:30', '2026-03-29 02:30Z');
    expect(await hours(file)).toEqual(['00:30', '01:30', '02:30']);
    expect((await load(file, berlin)).faults).toEqual([expect.stringMatching(/^3: .*does not exist/)]);
  });

  test('a repeated hour follows the order of the rows, oldest or newest first', async () => {
    const clocks = ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00'];
    const utc = ['23:30', '00:00', '00:30', '01:00', '01:30', '02:00'];
    expect(await hours(night(...clocks))).toEqual(utc);
    expect(await hours(night(...clocks.toReversed()))).toEqual(utc.toReversed());
    expect(await hours(night('01:00', '02:00', '02:00', '03:00'))).toEqual(['23:00', '00:00', '01:00', '02:00']);
  });

  test('one pass through it needs --repeated-hour', async () => {
    await expect(load(night('01:30', '02:30'), berlin)).rejects.toThrow(/Line 3: .*--repeated-hour/);
    expect(await hours(night('02:30'), { ...berlin, repeatedHour: 'later' })).toEqual(['01:30']);
  });
});
