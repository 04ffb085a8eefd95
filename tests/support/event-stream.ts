/** The events of an SSE response, with their data parsed. A heartbeat is `{ event: 'heartbeat' }`. Leaving the loop disconnects. */
export async function* readEvents(response) {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of response.body) {
    const frames = (text + decoder.decode(chunk, { stream: true })).split('\n\n');
    text = frames.pop();
    for (const frame of frames) {
      const fields = Object.fromEntries(frame.split('\n').map((line) => /^(\w*): ?(.*)$/s.exec(line).slice(1)));
      yield 'data' in fields
        ? { event: fields.event, id: fields.id, data: JSON.parse(fields.data) }
        : { event: 'heartbeat' };
    }
  }
}
