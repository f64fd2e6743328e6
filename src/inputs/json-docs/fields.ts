import { quoted } from '../../diagnostics/wording.js';
import { isShortField, isShortFile } from '../../formats/json-docs/short-form.js';
import { arrayAt, child, entriesOf, entryOf, type JsonEntry, type JsonNode, textOf } from '../../io/json/nodes.js';
import { describeValues, hasLiterals, javaLiteral } from '../../java/literals.js';
import { isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { classType, rawName } from '../../java/types.js';
import type { ClassDoc, FieldDoc } from '../../model/api.js';
import { createField } from '../../model/create.js';
import { readAnnotations } from './annotations.js';
import { checkName, readModifiers, readVisibility } from './declaration.js';
import { readDocs } from './docs.js';
import type { TypeReader } from './type-reader.js';

export function readEnumConstants(file: JsonNode, owner: ClassDoc, types: TypeReader): FieldDoc[] {
  const { reporter } = types.context;
  const constants = isShortFile(file) ? [] : arrayAt(file, 'enumerations');
  if (constants.length > 0 && owner.kind !== undefined && owner.kind !== 'enum') {
    const message = `Only an enum has "enumerations", and this type is "${owner.kind}". They are shown as fields.`;
    reporter.warn({ code: 'misplaced-key', at: entryOf(file, 'enumerations')?.key.locate(), message });
  }
  return constants.flatMap((node) => {
    const name = textOf(node, 'name');
    if (!name?.value) return [];
    checkName(name, reporter);
    const member = createField(name.value, classType(owner.name), {
      kind: owner.kind === 'enum' ? 'enumConstant' : 'field',
      visibility: 'public',
      modifiers: ['static', 'final'],
      annotations: readAnnotations(node, types),
      docs: readDocs(node, types),
      location: name.locate(),
    });
    types.context.written?.entries.push({ key: name, member });
    return member;
  });
}

export function readFields(file: JsonNode, owner: ClassDoc, types: TypeReader): FieldDoc[] {
  return entriesOf(child(file, 'fields'))
    .filter((entry) => !isShortField(entry, file))
    .map((entry) => readField(entry, owner, types));
}

function readField({ key, node }: JsonEntry, owner: ClassDoc, classTypes: TypeReader): FieldDoc {
  const { reporter } = classTypes.context;
  checkName(key, reporter);
  const written = readModifiers(node, 'field', reporter);
  const modifiers = isInterfaceKind(owner.kind) ? orderModifiers([...written, 'static', 'final']) : written;
  const types = modifiers.includes('static') ? classTypes.inStatic() : classTypes;
  const type = types.read(textOf(node, 'type'));
  const value = textOf(node, 'value');
  if (value && hasLiterals(type) && javaLiteral(value.value, type) === undefined) {
    const message = `${quoted(value.value)} does not fit the type ${rawName(type)}. It is shown as written.`;
    const hint = `Expected ${describeValues(type)}.`;
    reporter.warn({ code: 'constant-mismatch', at: value.locate(), message, hint });
  }
  const member = createField(key.value, type, {
    visibility: readVisibility(node),
    modifiers,
    annotations: readAnnotations(node, types),
    value: value?.value,
    docs: readDocs(node, types),
    location: key.locate(),
  });
  types.context.written?.entries.push({ key, member });
  return member;
}
