import { expect, test } from '@jest/globals';
import { contentOf } from '../import/content.ts';
import { readInventory } from './entries.ts';
import { planImport } from './plan.ts';
import { faultLine, stepLine } from './report.ts';

const fileOf = (text) => ({ size: Buffer.byteLength(text), chunks: () => [Buffer.from(text)] });
const held = (fields) => ({ id: 'id', version: 1, label: '', labels: {}, variables: {}, secrets: {}, ...fields });
const byName = (items) => new Map(items.map((item) => [item.name, held(item)]));
const inputs = {
  host: { type: 'string' },
  gain: { type: 'number', optional: true },
  password: { type: 'secret', optional: true },
};

async function planned(text, { locations = [], components = [], ...options } = {}) {
  const holdings = {
    locations: byName(locations),
    components: byName(components),
    types: byName([{ name: 'amp', inputs, datapoints: { input: { kind: 'state' } } }]),
    nodes: byName([]),
    secrets: byName([]),
    givers: [],
  };
  const { stages, faults, notes } = planImport(await readInventory(fileOf(text), options), holdings, options);
  return faults.length > 0 ? faults.map(faultLine) : [...stages.flat().map((step) => stepLine(step, true)), ...notes];
}

test.each([
  ['name,location\namp-1,hq', 'inventory'],
  ['Building;Floor;Room\na;b;c', 'inventory'],
  ['device,room,installed\namp-1,hq,2026-01-05', 'inventory'],
  ['{"name":"amp-1","labels":{"a":"b"}}', 'inventory'],
  ['timestamp,device,room,heat\n2026-01-05,amp-1,hq,1', 'history'],
  ['when,device,room,heat\n2026-01-05,amp-1,hq,1', 'history'],
  ['date,name,value\n2026-01-05,heat,1', 'history'],
  ['2026-01-05,room,1', 'history'],
  ['Site,HQ\ntimestamp,value\n2026-01-05,1', 'history'],
])('%j is read as: %s', async (text, content) => {
  expect(await contentOf(fileOf(text), {})).toBe(content);
});

test('a header that could be either asks for --as', async () => {
  const file = fileOf('name,room,date\namp-1,hq,2026-01-05');
  await expect(contentOf(file, {})).rejects.toThrow('--as');
  expect(await contentOf(file, { as: 'inventory' })).toBe('inventory');
});

test('rows that look like units, comments or headers are rows, and details above the header are not', async () => {
  expect(await planned('Site,HQ\nlabel,building,room\n,A,\n#1,A,rack\n# a comment')).toEqual([
    'create location A',
    'create location rack: parent "A", label "#1"',
  ]);
});

test("a label's key keeps its capitals unless the whole header has them", async () => {
  expect(await planned('name,LABELS.RACK,labels.SLA\nx,1,2')).toEqual([
    'create component x: labels.rack "1", labels.SLA "2"',
  ]);
});

test('a path may leave out a level, and rows may come in any order', async () => {
  expect(await planned('site,floor,room,name\nhq,,r1,a\nhq,f1,r1,b')).toEqual([
    'create location hq',
    'create location f1: parent "hq"',
    'create location r1: parent "f1"',
    'create component a: location "r1"',
    'create component b: location "r1"',
  ]);
});

test('a parent and its child change places from the top down', async () => {
  const locations = [
    { name: 'top', parent: null },
    { name: 'a', parent: 'top' },
    { name: 'b', parent: 'a' },
  ];
  expect(await planned('name,parent\na,b\nb,top', { locations })).toEqual([
    'change location b: parent "a" -> "top"',
    'change location a: parent "top" -> "b"',
  ]);
});

test('values take the declared type, and otherwise lose nothing', async () => {
  expect(
    await planned('name;type;inputs.host;inputs.gain;vars.a;vars.b;vars.c;vars.d\nx;amp;10;-1,50;007;1.10;21,5;TRUE'),
  ).toEqual([
    'create component x: variables.a "007", variables.b "1.10", variables.c 21.5, variables.d true, type "amp", inputs.host "10", inputs.gain -1.5',
    expect.stringContaining('"variables.a" look like numbers'),
    expect.stringContaining('"variables.b" look like numbers'),
  ]);
});

test.each([
  ['name,room\nAmp 1,r', /^line 2: "Amp 1" cannot be a name/],
  ['name,room,label\n,r,Amp', /^line 2: the row has no name/],
  ['name,room\namp,r\nAMP,s', /^line 3: the component "AMP" is also on line 2/],
  ['name,parent\nr,a\nr,b', /^line 3: the location "r" is also on line 2/],
  ['building,room\na,r1\nb,r1', /^line 3: "r1" is in "b" here, but in "a" on line 2/],
  ['name,location\namp,annex/lobby', /^line 2: "lobby" is in "annex" here, but in "hq" on the server/],
  ['name,parent\nhq,lobby', /^line 2: "hq" would be inside itself/],
  [`name,location\namp,${Array.from({ length: 40 }, (_, level) => level).join('/')}`, /^line 2: "32" would be nested/],
  ['name,kind\namp,thing', /^line 2: the kind "thing"/],
  ['name,node\namp,edge', /^line 2: there is no node "edge"/],
  ['name,type\nx,amp', /^line 2: inputs.host is required/],
  ['name,type,inputs.host,inputs.hots\nx,amp,h,h', /^line 2: inputs.hots is not declared/],
  ['name;type;inputs.host;inputs.gain\nx;amp;h;1.234', /^line 2: inputs.gain could be 1.234 or 1234/],
  [
    'name,type,inputs.host,inputs.password\nx,amp,h,hunter2',
    /^line 2: inputs.password must be the name of a secret that exists$/,
  ],
  ['name,type,inputs.host,desired.input,desired.nope\nx,amp,h,31,1', /^line 2: desired.nope is not a datapoint/],
  ['name,labels.a b\nx,1', /^line 2: .*labels.a b/],
  ['name,labels\nx,a=b', /^line 2: labels must be a JSON object/],
])('%j has one fault', async (text, fault) => {
  const locations = [
    { name: 'hq', parent: null },
    { name: 'lobby', parent: 'hq' },
  ];
  expect(await planned(text, { locations })).toEqual([expect.stringMatching(fault)]);
});
