import { type Diagnostic, errorOf, type Finding } from '../diagnostics/diagnostic.js';

/** The config cannot be used. Nothing was read or written. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ message, hint }) => (hint ? `${message} ${hint}` : message)).join('\n'));
  }
}

export function usageError(...findings: Finding[]): ConfigError {
  return new ConfigError(findings.map(errorOf));
}
