import { required, withoutControls } from '../bindings.ts';
import { openConnection } from '../connection.ts';
import { Dialogue } from '../dialogue.ts';
import type { Driver } from '../driver.ts';

export const driver = (): Driver<'tcp'> => ({
  async ask(request, { bindings, signal }) {
    const { terminator = '\r\n' } = request;
    const line = required('send', bindings.text(request.send, withoutControls));
    const dialogue = new Dialogue(await openConnection(bindings.endpoint(request, 23), signal));
    await dialogue.send(line + terminator);
    const text = await dialogue.readLine(terminator);
    return { text, lines: [text] };
  },
});
