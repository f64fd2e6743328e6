import { quoted } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { LocatedText } from '../../model/location.js';

// What the readers of all formats share. Each check reports its fault, and says whether the text is usable.

export function checkClassName(name: LocatedText, reporter: Reporter): boolean {
  if (/^[^./;[\s]+(\/[^./;[\s]+)*$/.test(name.value)) return true;
  const message = `${quoted(name.value)} is not the name of a class or package.`;
  reporter.error({
    code: 'invalid-name',
    at: name.locate(),
    message,
    hint: 'Write it with slashes: com/example/Box$Lid',
  });
  return false;
}

export function checkMemberName(name: LocatedText, reporter: Reporter): boolean {
  if (/^[^./;[]+$/.test(name.value)) return true;
  const message = `${quoted(name.value)} is not the name of a field or method.`;
  reporter.error({ code: 'invalid-name', at: name.locate(), message });
  return false;
}

export function readSlot(text: LocatedText, reporter: Reporter): number | undefined {
  if (/^\d{1,3}$/.test(text.value) && Number(text.value) <= 255) return Number(text.value);
  const message = `Expected a parameter index from 0 to 255, found ${quoted(text.value)}.`;
  reporter.error({ code: 'invalid-index', at: text.locate(), message });
  return undefined;
}
