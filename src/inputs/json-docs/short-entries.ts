import { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import {
  declaringKeyOf,
  isShortField,
  isShortFile,
  isShortMethod,
  shortPartOf,
} from '../../formats/json-docs/short-form.js';
import {
  arrayAt,
  asList,
  asText,
  child,
  entriesOf,
  type JsonEntry,
  type JsonNode,
  textOf,
} from '../../io/json/nodes.js';
import { CONSTRUCTOR_NAME, simpleName } from '../../java/names.js';
import { parseReference } from '../../java/reference-parser.js';
import { classType, unknownType } from '../../java/types.js';
import type { ClassDoc, Parameter, ParameterTag, ShortEntry, Thrown } from '../../model/api.js';
import { createField, createMethod, createParameter } from '../../model/create.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import { checkName } from './declaration.js';
import { readCommentOf, readDocs } from './docs.js';
import { withoutName } from './links.js';
import { TypeReader } from './type-reader.js';

/** Reads the entries that refer to a member which another input declares. */
export function readShortEntries(file: JsonNode, owner: ClassDoc, types: TypeReader): ShortEntry[] {
  const listed = (isShortFile(file) ? arrayAt(file, 'enumerations') : []).flatMap((node) => {
    const key = textOf(node, 'name');
    return key ? { key, node } : [];
  });
  const constants = [...entriesOf(child(file, 'enumerations')), ...listed];
  const field = ({ key, node }: JsonEntry, isConstant: boolean): ShortEntry => {
    const known = {
      kind: isConstant ? 'enumConstant' : 'field',
      docs: readDocs(node, types),
      location: key.locate(),
    } as const;
    const fault = { code: 'missing-key', at: node.locate(), message: 'A field needs the key "type".' } as const;
    const member = createField(key.value, isConstant ? classType(owner.name) : unknownType('?'), known);
    types.context.written?.entries.push({ key, member, short: {} });
    return { key: key.value, asDeclaration: !isConstant && node.type === 'object' ? fault : undefined, member };
  };
  const methods = entriesOf(child(file, 'methods')).filter((entry) => isShortMethod(entry, file));
  return [
    ...constants.map((entry) => field(entry, true)),
    ...entriesOf(child(file, 'fields'))
      .filter((entry) => isShortField(entry, file))
      .map((entry) => field(entry, false)),
    ...entriesOf(child(file, 'constructors')).flatMap((entry) => readCallables(entry, simpleName(owner.name), types)),
    ...methods.flatMap((entry) => readCallables(entry, undefined, types)),
  ];
}

/** A key that stands twice in a file has both its objects, as an array. `className` is given for a constructor. */
function readCallables({ key, node }: JsonEntry, className: string | undefined, types: TypeReader): ShortEntry[] {
  const { reporter } = types.context;
  const lead = key.value.trimStart().startsWith('(') ? '#_' : '#';
  const { member: name = '', parameters } = parseReference(lead + key.value.trim()) ?? {};
  const isConstructorName = lead === '#_' || [className, CONSTRUCTOR_NAME].includes(name);
  if (name === '' || (className === undefined ? lead === '#_' : !isConstructorName)) {
    const example = className === undefined ? '"size" or "put(string, int)"' : '"()" or "(string, int)"';
    reporter.error({
      code: 'invalid-name',
      at: key.locate(),
      message: `${quoted(key.value)} is not a key such as ${example}.`,
    });
    return [];
  }
  const shift = key.value.search(/\S/) - lead.length;
  const written = parameters?.map(({ text, offset }) => sliceText(key, offset + shift, offset + shift + text.length));
  const writtenTypes = written?.map(({ value }) => withoutName(value).replace(/<.*>|\s/g, ''));
  const objects = asList(node).filter(({ type }) => type === 'object');
  return (objects.length > 0 ? objects : [node]).map((each) => {
    const declaring = declaringKeyOf(each)?.key;
    if (declaring) {
      const message = `This entry takes its declaration from the other inputs, so ${quoted(declaring.value)} is ignored.`;
      reporter.warn({ code: 'misplaced-key', at: declaring.locate(), message });
    }
    const member = createMethod(className === undefined ? name : CONSTRUCTOR_NAME, {
      parameters: written?.map((text) => readParameter(text, types)) ?? [],
      parameterTags: [...readTypeParameterTags(each, types), ...readParameterTags(each, types)],
      returns: readCommentOf(child(each, 'return'), types),
      throws: readThrows(each, types),
      docs: readDocs(each, types),
      location: key.locate(),
    });
    if (className === undefined) member.returnType = unknownType('?');
    const thrown = thrownIn(each).flatMap((entry) => entry.key ?? []);
    types.context.written?.entries.push({ key, member, short: { writtenTypes, parameters: written, thrown } });
    return { key: key.value, writtenTypes, member, asDeclaration: written ? undefined : faultAsDeclaration(each) };
  });
}

function faultAsDeclaration(method: JsonNode): ShortEntry['asDeclaration'] {
  const part = shortPartOf(method);
  if (!part) return undefined;
  const expected = part.key.value === 'return' ? 'an object with a "type"' : 'an array';
  return {
    code: 'invalid-value',
    at: part.node.locate(),
    message: `Expected ${expected} for ${quoted(part.key.value)}.`,
  };
}

/** A name that does not resolve here may still fit the declaration, so it gets no warning yet. */
function quietly(types: TypeReader): TypeReader {
  return new TypeReader({ ...types.context, reporter: new Reporter() }, types.scope);
}

function readParameter(text: LocatedText, types: TypeReader): Parameter {
  const typeText = withoutName(text.value);
  const { type, varargs } = quietly(types).readParameter(sliceText(text, 0, typeText.length));
  return createParameter(text.value.slice(typeText.length).trim(), type, { varargs });
}

export function readTypeParameterTags(node: JsonNode | undefined, types: TypeReader): ParameterTag[] {
  return entriesOf(child(node, 'generics')).flatMap(({ key, node: value }) => {
    const text = readCommentOf(value, types);
    return text ? { name: `<${key.value}>`, text, location: key.locate() } : [];
  });
}

/** The full form's array is understood too: it lists the parameters by position. */
function readParameterTags(node: JsonNode, types: TypeReader): ParameterTag[] {
  const byPosition = arrayAt(node, 'params').map(
    (item, position): JsonEntry => ({ key: { value: String(position + 1), locate: item.locate }, node: item }),
  );
  return [...entriesOf(child(node, 'params')), ...byPosition].map(({ key, node: value }) => {
    const newName = textOf(value, 'name');
    if (newName?.value) checkName(newName, types.context.reporter);
    const tag = { name: key.value, text: readCommentOf(value, types), location: key.locate() };
    return newName?.value ? { ...tag, newName: newName.value } : tag;
  });
}

function thrownIn(node: JsonNode): { key?: LocatedText; node?: JsonNode }[] {
  const listed = arrayAt(node, 'throws').map((item) => ({
    key: asText(item) ?? textOf(item, 'type'),
    node: child(item, 'comment'),
  }));
  return [...entriesOf(child(node, 'throws')), ...listed];
}

function readThrows(node: JsonNode, types: TypeReader): Thrown[] {
  return thrownIn(node).map(({ key, node: value }) => ({
    type: quietly(types).read(key),
    description: readCommentOf(value, types),
  }));
}
