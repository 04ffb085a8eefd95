#!/usr/bin/env node
import { programFile } from '../bootstrap/checkout.js';
import { reportingFailure, runUnderNode24 } from '../bootstrap/node.js';

await reportingFailure(async () => runUnderNode24(await programFile(), process.argv.slice(2)));
