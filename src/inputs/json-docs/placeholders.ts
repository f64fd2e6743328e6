import { didYouMean } from '../../diagnostics/wording.js';
import type { NameScope } from '../../java/class-index.js';
import type { Location } from '../../model/location.js';
import type { InputContext } from '../input.js';

const PLACEHOLDER = /\{([\w-]+)\}/g;

/** Fills `{this}`, `{pkg}` and variables into a dotted name. A segment that comes out empty is dropped. */
export function fillPlaceholders(name: string, scope: NameScope, at: Location, context: InputContext): string {
  if (!name.includes('{')) return name;
  const fill = (whole: string, key: string): string => {
    if (key === 'this') return scope.className ?? whole;
    if (key === 'pkg') return scope.packageName;
    return context.settings.variables.get(key) ?? reportUnset(key, at, context);
  };
  const segments = name.split('.').map((segment) => segment.replace(PLACEHOLDER, fill));
  return segments.filter((segment) => segment !== '').join('.');
}

function reportUnset(key: string, at: Location, { reporter, settings }: InputContext): string {
  const known = ['this', 'pkg', ...settings.variables.keys()].map((each) => `{${each}}`);
  // Any single letter is one edit away from any other, so it gets no suggestion.
  const meant = key.length > 1 ? didYouMean(`{${key}}`, known) : undefined;
  const message = `The variable {${key}} has no value, so it is left out of every name.`;
  const hint =
    meant ?? `Set it with --var ${key}=VALUE or under "variables" in the config. --var ${key}= keeps it out.`;
  reporter.warn({ code: 'unset-variable', at, message, hint }, `variable ${key}`);
  return '';
}
