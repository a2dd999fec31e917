/** Nothing for a text that is not JSON. */
export function parseJson(text: string): Record<string, unknown> | null | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A place in parsed JSON, which gives its value only if it is of the expected kind. */
export class JsonNode {
  constructor(
    private readonly value: unknown,
    private readonly path: string,
    private readonly errorFor: (cause: string) => Error,
  ) {}

  get(key: string | number): JsonNode {
    if (typeof this.value !== 'object' || this.value === null) throw this.invalid();
    const path = typeof key === 'number' ? `${this.path}[${key}]` : `${this.path}.${key}`;
    return new JsonNode((this.value as Record<string, unknown>)[key], path, this.errorFor);
  }

  optional(key: string): JsonNode | undefined {
    const member = this.get(key);
    return member.value === undefined ? undefined : member;
  }

  list<Item>(readItem: (node: JsonNode) => Item): Item[] {
    if (!Array.isArray(this.value)) throw this.invalid();
    return this.value.map((_, i) => readItem(this.get(i)));
  }

  text(): string {
    if (typeof this.value !== 'string') throw this.invalid();
    return this.value;
  }

  count(): number {
    if (typeof this.value !== 'number' || !Number.isSafeInteger(this.value) || this.value < 0) throw this.invalid();
    return this.value;
  }

  oneOf<const Choice>(...choices: Choice[]): Choice {
    if (!choices.includes(this.value as Choice)) throw this.invalid();
    return this.value as Choice;
  }

  invalid(): Error {
    return this.errorFor(`${this.path} is ${this.value === undefined ? 'missing' : 'not valid'}`);
  }
}
