import { quoted } from '../../diagnostics/wording.js';
import { CONSTRUCTOR_NAME, isCapitalised, isIdentifier, nestedName, simpleName } from '../../java/names.js';
import { parseReference, type ReferenceSyntax } from '../../java/reference-parser.js';
import { parseType } from '../../java/type-parser.js';
import { asVarargs, classType, type JavaType, rawName, writeType } from '../../java/types.js';
import { type CommentNode, codeNode, type Reference } from '../../model/comment.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import type { TypeReader } from './type-reader.js';

const STRAY = /[^\p{L}\p{N}\p{M}\p{Sc}\p{Pc}.#(){}<>,?[\] -]/gu;

export function parseLink(text: string): ReferenceSyntax | undefined {
  const syntax = parseReference(text);
  if (!syntax) return undefined;
  const { type, member, parameters = [] } = syntax;
  const types = [...(type === '' ? [] : [type]), ...parameters.map((parameter) => withoutName(parameter.text))];
  const isMember = member === undefined || member === CONSTRUCTOR_NAME || isIdentifier(member);
  return isMember && types.every((each) => !parseType(each).problem) ? syntax : undefined;
}

/** Reads the target of an `@(link)`. The link pass checks later whether the target exists. */
export function readLink(written: LocatedText, types: TypeReader): CommentNode {
  const target = withoutStrays(withHash(written, types), types);
  const syntax = parseLink(target.value);
  if (!syntax) {
    const message = `${quoted(written.value)} is not a link target. It is shown as code.`;
    const hint =
      'A link reads @(Type), @(Type#field) or @(Type#method(int, string)). For a plain "@(", write \\\\@( in JSON.';
    types.context.reporter.warn({ code: 'malformed-link', at: written.locate(), message, hint });
    return codeNode(written.value);
  }

  const parameters = syntax.parameters?.map(({ text, offset }) =>
    sliceText(target, offset, offset + withoutName(text).length),
  );
  const reference: Reference = {
    text: target.value,
    location: written.locate(),
    scope: types.scope,
    member: syntax.member,
    parameters: parameters?.map((text) => readParameter(text, types)),
  };
  const owner = sliceText(target, 0, syntax.type.length);
  const noteMember = (className?: string): void => {
    if (syntax.member === undefined) return;
    const start = target.value.indexOf('#') + 1;
    types.context.written?.references.push({
      role: 'link',
      name: sliceText(target, start, start + syntax.member.length),
      className,
      parameters: reference.parameters,
      link: { owner, parameters },
    });
  };
  if (syntax.type === '') {
    noteMember();
    return { type: 'link', reference };
  }
  if (types.knowsVariable(syntax.type)) return codeNode(target.value);
  if (types.context.index.packages().has(syntax.type)) {
    types.note(syntax.type, owner.locate(), classType(syntax.type));
    return { type: 'link', reference: { ...reference, typeName: syntax.type } };
  }

  const type = types.read(owner);
  const shown = writeType(type, { name: (each) => (each.kind === 'class' ? nestedName(each.name) : each.name) });
  const named = elementOf(type);
  if (named.kind !== 'class') return codeNode(shown + target.value.slice(syntax.type.length));
  noteMember(named.name);
  const isPlain = syntax.member !== undefined || (named === type && named.arguments.length === 0);
  const label = isPlain ? undefined : [codeNode(shown)];
  return { type: 'link', reference: { ...reference, typeName: named.name }, label };
}

/** Rewrites `Box.size`, `Box.put(int)` and `Box::put` to the `Box#size` form that links need, with a warning. */
function withHash(written: LocatedText, { context, scope }: TypeReader): LocatedText {
  const [, owner = '', mark = '', name = '', rest = ''] =
    /^([^#(:]*?)(::|\.)([\p{L}_$][\p{L}\p{N}_$]*)(\(.*\))?$/u.exec(written.value) ?? [];
  const ownerName = owner === '{this}' ? simpleName(scope.className ?? '') : owner.replace(/.*[.$]/, '');
  const isClass = isCapitalised(ownerName) && !context.index.isPackagePrefix(owner);
  const isNested =
    isCapitalised(name) &&
    (/\p{Ll}/u.test(name) ||
      context.index.describedNamed(ownerName).length === 0 ||
      context.index.describedNamed(name).length > 0);
  if (mark !== '::' && !(mark === '.' && (rest !== '' || (isClass && !isNested)))) return written;
  const value = `${owner}#${name === 'new' ? CONSTRUCTOR_NAME : name}${rest}`;
  const message = `A link has "#" before a member, not "${mark}". This is read as ${value}.`;
  context.reporter.warn({ code: 'malformed-link', at: written.locate(owner.length, mark.length), message });
  return { value, locate: written.locate };
}

/** Removes characters that cannot be part of a link, with a warning, if that makes the link valid. */
function withoutStrays(written: LocatedText, types: TypeReader): LocatedText {
  const offset = written.value.search(STRAY);
  const value = written.value.replace(STRAY, '');
  if (offset < 0 || !parseLink(value)) return written;
  const message = `This link holds a stray ${quoted(written.value.charAt(offset))}. It is read as @(${value}).`;
  types.context.reporter.warn({ code: 'malformed-link', at: written.locate(offset, 1), message });
  return { value, locate: written.locate };
}

/** As in javadoc, a parameter's name may follow its type. */
export function withoutName(parameter: string): string {
  return parameter.replace(/(?<=\S)\s+[\p{L}_$][\p{L}\p{N}_$]*\s*$/u, '');
}

function readParameter(text: LocatedText, types: TypeReader): string {
  // A single capital may be a type variable of the linked method, which is not in scope here.
  if (/^\s*[A-Z]\d?(\[\]|\.\.\.)*\s*$/.test(text.value)) return text.value.trim();
  const { type, varargs } = types.readParameter(text);
  return varargs ? asVarargs(rawName(type)) : rawName(type);
}

function elementOf(type: JavaType): JavaType {
  return type.kind === 'array' ? elementOf(type.element) : type;
}
