import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf } from './report';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readJson(path: string, kind: string): Record<string, unknown> {
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const fault = isMissing
      ? 'does not exist.'
      : `${error instanceof SyntaxError ? 'is not valid JSON' : 'cannot be read'}: ${causeOf(error)}`;
    throw new Error(`The ${kind} ${path} ${fault}`, { cause: error });
  }
  if (!isRecord(content)) throw new Error(`The ${kind} ${path} must hold a JSON object.`);
  return content;
}

/** Reads a file of ours. Every version that was ever released must stay readable here. */
export function readVersioned(path: string, kind: string): Record<string, unknown> {
  const { version, ...content } = readJson(path, kind);
  if (version === 1) return content;
  const isNewer = Number.isInteger(version) && Number(version) > 1;
  const fault = isNewer
    ? `has version ${version}, and this nametag-audit reads version 1. Update it.`
    : 'needs "version": 1.';
  throw new Error(`The ${kind} ${path} ${fault}`);
}

export function writeText(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new Error(`Could not write ${path}: ${causeOf(error)}`, { cause: error });
  }
}
