import { defineOperation } from '../operation.ts';
import { Worklist, WorklistRequest } from './messages.ts';

export const worklistOperations = {
  get: defineOperation({
    name: 'node.worklist',
    service: 'component',
    summary: "Get the node's components, with their types, inputs and secrets",
    kind: 'query',
    access: 'node',
    input: WorklistRequest,
    output: Worklist,
  }),
};
