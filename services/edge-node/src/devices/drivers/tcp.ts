import { type Escape, invalidInput, withoutControls } from '../bindings.ts';
import { openConnection } from '../connection.ts';
import { Dialogue } from '../dialogue.ts';
import type { Driver } from '../driver.ts';

const TELNET_PORT = 23;

export const driver = (): Driver<'tcp'> => ({
  async ask(request, call) {
    const { bindings } = call;
    const { login = [], send, terminator = '\r\n', reply_end, no_reply } = request;
    const withinLine: Escape = (value, refuse, before) =>
      [...terminator].some((character) => value.includes(character) && character > ' ')
        ? refuse('cannot hold the terminator')
        : withoutControls(value, refuse, before);

    // Every line is made before the first is sent, so that a refused value leaves the device untouched.
    const steps = login.flatMap((step) => {
      const line = bindings.text(step.send, withinLine);
      return step.send !== undefined && line === undefined ? [] : { expect: step.expect, line };
    });
    const lines = [send ?? []].flat().map((template) => bindings.text(template, withinLine));
    if (send !== undefined && lines.every((line) => line === undefined)) throw invalidInput('send', 'has no value');

    const dialogue = new Dialogue(await openConnection(bindings.endpoint(request, TELNET_PORT), call));
    const answer = async (): Promise<string> =>
      reply_end ? (await dialogue.readUntil(reply_end)).trim() : dialogue.readLine(terminator);
    for (const { expect, line } of steps) {
      if (expect) await dialogue.readUntil(expect);
      if (line !== undefined) await dialogue.send(line + terminator);
    }
    const answers: (string | null)[] = send === undefined ? [await answer()] : [];
    for (const line of lines) {
      if (line !== undefined) await dialogue.send(line + terminator);
      answers.push(line === undefined || no_reply ? null : await answer());
    }
    return no_reply ? {} : { text: answers.findLast((text) => text !== null), lines: answers };
  },
});
