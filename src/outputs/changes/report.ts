import { type ChangeRecord, subjectOf } from '../../compare/change.js';
import { breaksText, detailsOf, labelOfChange } from '../../compare/labels.js';
import { unicodeEscape } from '../../java/literals.js';
import { nestedName, packageOf, sourceName } from '../../java/names.js';
import { groupBy } from '../../util/maps.js';
import { summaryOfChanges } from './index.js';

/** Formats the changes for a terminal, grouped by class. */
export function printChanges(records: readonly ChangeRecord[]): string {
  const width = Math.max(0, ...new Set(records.map((each) => labelOfChange(each).length)));
  const classes = [...groupBy(records, (each) => subjectOf(each).className)].map(([className, changes]) => {
    const lines = changes.flatMap((each) => {
      const marks = marksOf(each);
      return [
        `  ${labelOfChange(each).padEnd(width)}  ${each.signature}${marks && `  [${marks}]`}`,
        ...detailsOf(each).map((text) => `${' '.repeat(width + 6)}${text}`),
      ];
    });
    return `${[sourceName(className), ...lines].map(onOneLine).join('\n')}\n\n`;
  });
  return classes.join('');
}

/** Formats the changes as release notes, with the breaking changes first. */
export function changesAsMarkdown(records: readonly ChangeRecord[]): string {
  const section = (title: string, some: readonly ChangeRecord[]): string => {
    const packages = [...groupBy(some, (each) => packageOf(subjectOf(each).className))].map(
      ([name, changes]) =>
        `### ${name === '' ? 'Unnamed package' : codeSpan(name)}\n\n${changes.map(listItem).join('')}\n`,
    );
    return some.length > 0 ? `## ${title}\n\n${packages.join('')}` : '';
  };
  const breaking = records.filter(({ breaks }) => breaks.length > 0);
  const others = records.filter(({ breaks }) => breaks.length === 0);
  const sections =
    section('Breaking changes', breaking) + section(breaking.length > 0 ? 'Other changes' : 'Changes', others);
  return `${`${summaryOfChanges(records)}.\n\n${sections}`.trimEnd()}\n`;
}

function listItem(record: ChangeRecord): string {
  const { className, member } = subjectOf(record);
  const label = labelOfChange(record).replace(/^./, (letter) => letter.toUpperCase());
  const owner = member === undefined ? '' : ` in ${codeSpan(nestedName(className))}`;
  const details = detailsOf(record)
    .map((text) => onOneLine(text).replace(/[\\`*_[\]<>&#!|~$@]/g, '\\$&'))
    .join('; ');
  const marks = marksOf(record);
  return `- **${label}** ${codeSpan(record.signature)}${owner}${details && `: ${details}`}${marks && ` (${marks})`}\n`;
}

function marksOf(record: ChangeRecord): string {
  return [breaksText(record), record.guessed ? 'a guess' : ''].filter(Boolean).join('; ');
}

function codeSpan(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${onOneLine(text)} ${fence}` : fence + onOneLine(text) + fence;
}

/** Escapes control characters, because a constant may contain line breaks or terminal escape codes. */
function onOneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, unicodeEscape);
}
