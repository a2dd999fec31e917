import type { Command } from 'commander';
import type { GatewayOptions } from '../session/options.js';

export interface GatewayFlags {
  readonly gateway?: string;
  readonly header?: readonly string[];
  readonly verify?: boolean;
  readonly trace?: boolean;
}

export const HEADERS_VARIABLE = 'SETSQL_GATEWAY_HEADERS';

/** A header may hold a token, so a complaint about one never repeats it. */
function parseHeader(program: Command, header: string): [string, string] {
  const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*[:=]([\t -~]*)$/.exec(header) ?? [];
  if (!name) program.error(`error: write each --header, and each line of ${HEADERS_VARIABLE}, as 'Name: value'`);
  return [name.toLowerCase(), value.trim()];
}

export function gatewayOf(program: Command, flags: GatewayFlags): GatewayOptions | undefined {
  const { gateway, header = [], verify, trace } = flags;
  if (verify && !gateway) program.error('error: --verify needs --gateway');
  if (flags.header && !gateway) program.error('error: --header needs --gateway');
  if (gateway === undefined) return undefined;
  if (!/^https?:\/\//i.test(gateway) || !URL.canParse(gateway)) {
    program.error('error: --gateway takes a URL such as http://localhost:8083');
  }
  const fromEnvironment = (process.env[HEADERS_VARIABLE] ?? '').split(/\r?\n/).filter((line) => line.trim());
  const headers = Object.fromEntries([...fromEnvironment, ...header].map((line) => parseHeader(program, line)));
  return { url: gateway, headers, verify, trace };
}
