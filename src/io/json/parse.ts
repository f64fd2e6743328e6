import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import type { Finding } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import type { LocatedText } from '../../model/location.js';
import { SourceFile } from '../source-file.js';
import { misplacedBracket, unescapedQuote } from './diagnose.js';
import type { JsonArray, JsonNode, JsonObject } from './nodes.js';

const MAX_JSON_DEPTH = 100;

const BACKSLASH_HINT = 'Write a backslash as \\\\.';
const WORDING: Partial<Record<ReturnType<typeof printParseErrorCode>, [message: string, hint?: string]>> = {
  InvalidSymbol: ['This is not JSON.', 'Keys and text need straight double quotes: "like this".'],
  InvalidNumberFormat: ['This is not a valid number.'],
  PropertyNameExpected: ['Expected a key in double quotes.'],
  ValueExpected: ['Expected a value.'],
  ColonExpected: ['Expected ":" after the key.'],
  CommaExpected: ['Expected a comma here.'],
  CloseBraceExpected: ['Expected "}" to close an object.'],
  CloseBracketExpected: ['Expected "]" to close an array.'],
  EndOfFileExpected: ['Expected the end of the file.', 'An earlier "}" may close the object too soon.'],
  UnexpectedEndOfComment: ['This comment is never closed with "*/".'],
  UnexpectedEndOfString: ['This text has no closing quote on its line.', 'Write a line break inside text as \\n.'],
  UnexpectedEndOfNumber: ['This number is incomplete.'],
  InvalidUnicode: ['In this text, \\u is not followed by four hexadecimal digits.', BACKSLASH_HINT],
  InvalidEscapeCharacter: ['This text holds a backslash that starts no JSON escape.', BACKSLASH_HINT],
  InvalidCharacter: ['This text holds a raw tab or control character.', 'Write a tab as \\t.'],
};

class Abandoned extends Error {}

/** Parses JSON with comments and trailing commas. Keys written twice stay in the tree. */
export function parseJson(source: SourceFile, reporter: Reporter): JsonNode | undefined {
  const root: JsonArray = { type: 'array', items: [], locate: () => source.locate(0) };
  const open: (JsonObject | JsonArray)[] = [root];
  let key: LocatedText = source.slice(0, 0);
  let previousEnd = 0;
  let failed = false;

  const fail = (finding: Omit<Finding, 'code'>, canGoOn = false): void => {
    reporter.error({ code: 'json-syntax', ...finding });
    failed = true;
    if (!canGoOn) throw new Abandoned();
  };
  const add = (node: JsonNode): void => {
    const parent = open.at(-1) ?? root;
    if (parent.type === 'array') parent.items.push(node);
    else parent.entries.push({ key, node });
  };
  const begin = (node: JsonObject | JsonArray): void => {
    if (open.length > MAX_JSON_DEPTH) {
      fail({ at: node.locate(), message: `This JSON is nested more than ${MAX_JSON_DEPTH} deep.` });
    }
    add(node);
    open.push(node);
  };
  const end = (offset: number): void => {
    open.pop();
    previousEnd = offset + 1;
  };
  const onError = (code: ParseErrorCode, offset: number, length: number): void => {
    const name = printParseErrorCode(code);
    const [message, hint] = WORDING[name] ?? ['This is not valid JSON.'];
    if (source.text.trim() === '') fail({ at: source.locate(0), message: 'This file is empty.' });
    const found = source.text.charAt(offset);
    const isUnclosed = name.startsWith('Close') || (name === 'CommaExpected' && ['', ']', '}', ':'].includes(found));
    const cause =
      (/^[ \t]*$/.test(source.text.slice(previousEnd, offset)) ? unescapedQuote(source, previousEnd) : undefined) ??
      (isUnclosed || name === 'EndOfFileExpected'
        ? misplacedBracket(source, offset, isUnclosed ? 'unclosed' : 'closedEarly')
        : undefined);
    if (cause) fail(cause);
    if (name !== 'CommaExpected') {
      fail({ at: source.locate(Math.min(offset, source.text.trimEnd().length), length), message, hint });
    }
    if (found === ']' || found === '}') {
      fail({
        at: source.locate(offset, 1),
        message: `Expected "${found === ']' ? '}' : ']'}" before this "${found}".`,
      });
    }
    if (found === ':') {
      const hint = 'The array around it may lack its "]", or the object its "{".';
      fail({ at: source.locate(offset, 1), message: 'Did not expect ":" here.', hint });
    }
    // After a comma that is missing at the end of a line, parsing can go on. After any other error, further messages
    // would only mislead.
    fail({ at: source.locate(previousEnd, 1), message }, source.text.slice(previousEnd, offset).includes('\n'));
  };

  try {
    visit(
      source.text,
      {
        onObjectBegin: (offset) => begin({ type: 'object', entries: [], locate: () => source.locate(offset, 1) }),
        onArrayBegin: (offset) => begin({ type: 'array', items: [], locate: () => source.locate(offset, 1) }),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty: (name, offset, length) => {
          key = stringAt(source, name, offset, length);
        },
        onLiteralValue: (value: unknown, offset, length) => {
          previousEnd = offset + length;
          if (typeof value === 'string') add({ type: 'string', ...stringAt(source, value, offset, length) });
          else add({ type: scalarType(value), ...source.slice(offset, previousEnd) });
        },
        onError,
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  return failed ? undefined : root.items[0];
}

/** Parses JSON in order to recognise a file, and reports nothing. */
export function peekJson(text: string): JsonNode | undefined {
  return parseJson(new SourceFile('', text), new Reporter());
}

function scalarType(value: unknown): 'null' | 'number' | 'boolean' {
  if (value === null) return 'null';
  return typeof value === 'number' ? 'number' : 'boolean';
}

function stringAt(source: SourceFile, value: string, tokenOffset: number, tokenLength: number): LocatedText {
  const start = tokenOffset + 1;
  const hasEscapes = tokenLength - 2 !== value.length;
  let positions: number[] | undefined;
  const positionOf = (offset: number): number => {
    if (!hasEscapes) return start + offset;
    positions ??= positionsOfCharacters(source.text, start, value.length);
    return positions[Math.min(offset, value.length)] ?? start;
  };
  return {
    value,
    locate: (offset = 0, length = value.length - offset) =>
      source.locate(positionOf(offset), positionOf(offset + length) - positionOf(offset)),
  };
}

/** The offset in the file of each character of a string with escapes, and then the offset of the string's end. */
function positionsOfCharacters(text: string, start: number, count: number): number[] {
  const positions = [start];
  for (let position = start; positions.length <= count; positions.push(position)) {
    if (text[position] !== '\\') position += 1;
    else position += text[position + 1] === 'u' ? 6 : 2;
  }
  return positions;
}
