import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../render/formats.js';

export const formatOption = (description = 'how results are printed'): Option =>
  new Option('--format <format>', description).choices(FORMAT_NAMES);

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Write a whole number above 0.');
  return Number(text);
}

const SIZE_PREFIXES = ['', 'k', 'm', 'g', 't'];

/** `512MB`, `1.5g` or `2GiB`, in bytes. Every unit is a power of 1024, as in Flink and Spark. */
export function parseSize(text: string): number {
  const [, amount, prefix] = /^(\d+(?:\.\d+)?) ?([kmgt]?)(?:i?b)?$/.exec(text.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(amount) * 1024 ** SIZE_PREFIXES.indexOf(prefix));
  if (!(bytes > 0)) throw new InvalidArgumentError('Write a size such as 512MB or 2GB.');
  return bytes;
}

export function addVariable(text: string, earlier?: ReadonlyMap<string, string>): Map<string, string> {
  const [, name, value] = /^([A-Za-z_][\w.-]*)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=VALUE.');
  return new Map(earlier).set(name, value);
}

export const addText = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
