const NUMBER = /-?\d[\d.eE+-]*/y;

/** As `JSON.parse`, but every number arrives as its text: a BIGINT or a DECIMAL would not survive as a double. */
export function parseExactJson(json: string): unknown {
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') {
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === '\\') at++;
    } else if (character === '-' || (character >= '0' && character <= '9')) {
      NUMBER.lastIndex = at;
      if (!NUMBER.test(json)) break;
      pieces.push(json.slice(copied, at), `"${json.slice(at, NUMBER.lastIndex)}"`);
      copied = NUMBER.lastIndex;
      at = copied - 1;
    }
  }
  return JSON.parse(pieces.join('') + json.slice(copied));
}
