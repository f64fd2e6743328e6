import { isShortFile } from '../../formats/json-docs/short-form.js';
import { child, entryOf, type JsonNode, textOf, textsOf } from '../../io/json/nodes.js';
import { scopeOfClass } from '../../java/class-index.js';
import { CLASS_KINDS, isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { nestedName, outerOf, sourceName } from '../../java/names.js';
import { isClass, rawName } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import { createClass } from '../../model/create.js';
import { unlessEmpty } from '../../util/lists.js';
import { readAnnotations } from './annotations.js';
import { readGenerics, readModifiers, readVisibility } from './declaration.js';
import { readDocs } from './docs.js';
import { readMembers } from './members.js';
import { readShortEntries, readTypeParameterTags } from './short-entries.js';
import { type JsonContext, TypeReader } from './type-reader.js';

export interface ReadClass {
  doc: ClassDoc;
  /** A reader with the class's type variables in scope, for its nested classes. */
  types: TypeReader;
}

export function readClass(name: string, file: JsonNode, outer: ReadClass | undefined, context: JsonContext): ReadClass {
  const header = child(file, 'class');
  const around = outer?.types.inClass(scopeOfClass(name)) ?? new TypeReader(context, scopeOfClass(name));
  const doc = createClass(name, {
    unfinished: textOf(file, '_')?.value.trim().toUpperCase() === 'UNFINISHED',
    location: entryOf(file, 'class')?.key.locate() ?? file.locate(),
  });
  const types = isShortFile(file) ? around : readDeclaration(header, doc, outer?.doc, around);
  if (isShortFile(file))
    Object.assign(doc, { isShort: true, parameterTags: unlessEmpty(readTypeParameterTags(header, types)) });
  doc.docs = readDocs(header, types);
  readMembers(file, doc, types);
  doc.shortEntries = unlessEmpty(readShortEntries(file, doc, types));
  return { doc, types };
}

/** Fills in what the header declares, and returns a reader that has the class's type variables in scope. */
function readDeclaration(
  header: JsonNode | undefined,
  doc: ClassDoc,
  outer: ClassDoc | undefined,
  around: TypeReader,
): TypeReader {
  const kind = CLASS_KINDS.find((each) => each === textOf(header, 'type')?.value);
  const written = readModifiers(header, 'class', around.context.reporter);
  const isImplicitlyStatic = outerOf(doc.name) !== undefined && (kind !== 'class' || isInterfaceKind(outer?.kind));
  const modifiers = isImplicitlyStatic ? orderModifiers([...written, 'static']) : written;
  const { typeParameters, types } = readGenerics(header, modifiers.includes('static') ? around.inStatic() : around);
  Object.assign(doc, {
    kind,
    visibility: readVisibility(header),
    modifiers,
    typeParameters,
    interfaces: textsOf(header, 'implements').map((text) => types.read(text)),
    annotations: readAnnotations(header, types),
  });
  readSuperclass(header, doc, types);
  checkNesting(header, doc, types);
  return types;
}

function readSuperclass(header: JsonNode | undefined, doc: ClassDoc, types: TypeReader): void {
  const text = textOf(header, 'extends');
  if (!text) return;
  const type = types.read(text);
  if (doc.kind === 'interface') doc.interfaces.unshift(type);
  else if (doc.kind === 'class' || doc.kind === undefined) doc.superclass = type;
  else if (!isClass(type, 'java.lang.Enum') && !isClass(type, 'java.lang.Record')) {
    const message = `Java gives every ${doc.kind} its superclass, so "extends" is ignored.`;
    const hint = 'Interfaces go under "implements".';
    types.context.reporter.warn({ code: 'misplaced-key', at: text.locate(), message, hint });
  }
}

function checkNesting(header: JsonNode | undefined, doc: ClassDoc, types: TypeReader): void {
  const { reporter } = types.context;
  const outer = outerOf(doc.name);
  const hint = 'A nested class is described in a file named Outer$Inner.json.';
  const enclosing = textOf(header, 'enclosing');
  const claimed = enclosing && rawName(types.read(enclosing));
  if (claimed && claimed !== sourceName(outer ?? '')) {
    const place = outer === undefined ? 'at the top level' : `inside ${sourceName(outer)}`;
    const message = `The file's name puts ${nestedName(doc.name)} ${place}, not inside ${claimed}.`;
    reporter.warn({ code: 'wrong-enclosing', at: enclosing.locate(), message, hint });
  }
  if (outer !== undefined) return;
  for (const word of [...textsOf(header, 'visibility'), ...textsOf(header, 'mods')]) {
    if (!['private', 'protected', 'static'].includes(word.value)) continue;
    const message = `A top-level class cannot be ${word.value}.`;
    reporter.warn({ code: 'illegal-modifier', at: word.locate(), message, hint });
  }
}
