export async function* decodeScript(
  bytes: AsyncIterable<Uint8Array>,
  _name: string,
  _notify: (message: string) => void,
): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}
