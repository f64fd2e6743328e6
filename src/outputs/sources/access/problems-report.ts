import { resolve } from 'node:path';
import type { AccessProblem } from './widen-sources.js';

const GROUP = { id: 'access-transformer', displayName: 'Access Transformers' };
const TITLES = { 'missing-target': 'Missing Target', 'invalid-at': 'Invalid AT' };

/** The JSON that build plugins read from JavaSourceTransformer. */
export function problemsReport(problems: readonly AccessProblem[], severity: 'WARNING' | 'ERROR'): string {
  const entries = problems.map(({ code, rule: { location }, message }) => ({
    problemId: { id: code, displayName: TITLES[code], group: GROUP },
    severity,
    location: { file: resolve(location.file), line: location.line },
    contextualLabel: message,
  }));
  return `${JSON.stringify(entries, null, 2)}\n`;
}
