import { checkDescriptor } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { quoted } from '../../../diagnostics/wording.js';
import { zipOf } from '../../../io/archives/jar-writer.js';
import { warnOfLoneBackslashes } from '../../../io/json/diagnose.js';
import { child, itemsOf, type JsonNode, textOf, textsOf } from '../../../io/json/nodes.js';
import { parseJson } from '../../../io/json/parse.js';
import { violationsOf } from '../../../io/json/schema.js';
import { commentOf, type SourceFile } from '../../../io/source-file.js';
import { StoredText } from '../../../model/location.js';
import { unlessEmpty } from '../../../util/lists.js';
import {
  type ClassMapping,
  type ConstantsMapping,
  type FieldMapping,
  type Mapped,
  type Mappings,
  NAMED,
  type ParameterMapping,
} from '../model.js';
import { checkClassName } from './builder.js';
import { commentLines } from './text.js';

const ENTRY_NAME = 'parchment.json';
export const CURRENT_VERSION = '1.1.0';

/** The keys `class` and `schemaVersion` rule out JSON docs and `fabric.mod.json`, which can look similar. */
export function looksLikeExport(text: string): boolean {
  if (!/^\s*[{/]/.test(text) || /"(class|schemaVersion)"\s*:/.test(text)) return false;
  return (
    /"(classes|packages)"\s*:\s*(\[|null)/.test(text) ||
    (/"version"\s*:/.test(text) && /"(javadoc|descriptor)"\s*:\s*(\[|"[(L[])/.test(text))
  );
}

export function readExport(source: SourceFile, reporter: Reporter): Mappings | undefined {
  const root = parseJson(source, reporter);
  return root && readContainer(root, reporter);
}

/** Reads the root object of an export. */
export function readContainer(root: JsonNode, reporter: Reporter): Mappings | undefined {
  const version = textOf(root, 'version');
  const major = /^(\d+)\.\d+(\.\d+)?$/.exec(version?.value ?? '')?.[1];
  if (version && major !== undefined && Number(major) !== 1) {
    const message = `This is version ${quoted(version.value)} of the Parchment format, and docgen reads 1.x.`;
    reporter.error({ code: 'unsupported-version', at: version.locate(), message });
    return undefined;
  }
  validate(root, reporter);
  const named = (key: string): JsonNode[] =>
    itemsOf(root, key).filter((node) => {
      const name = textOf(node, 'name');
      return name?.type === 'string' && checkClassName(name, reporter);
    });
  return {
    namespaces: [NAMED],
    version: version && `format ${version.value}`,
    packages: named('packages').map((node) => readElement(node, reporter)),
    classes: named('classes').map((node) => readClass(node, reporter)),
  };
}

/** Other tools may add keys of their own, so an unknown key is a warning only if it looks like a misspelt known key. */
function validate(root: JsonNode, reporter: Reporter): void {
  const others = new Set<string>();
  for (const violation of violationsOf(root, 'parchment')) {
    const { unknownKey, meantKey, message } = violation;
    if (unknownKey === undefined) reporter.error(violation);
    else if (meantKey) reporter.warn({ ...violation, message: `${message} It is ignored.` });
    else if (unknownKey !== '$schema' && !others.has(unknownKey)) {
      reporter.inform({ ...violation, message: `${message} It is ignored, here and wherever else it stands.` });
      others.add(unknownKey);
    }
  }
}

function readElement(node: JsonNode, reporter: Reporter): Mapped {
  const name = textOf(node, 'name');
  const lines = textsOf(node, 'javadoc');
  for (const line of lines) warnOfLoneBackslashes(line, reporter);
  return { names: [name?.value], comment: commentOf(lines), location: (name ?? node).locate() };
}

function readClass(node: JsonNode, reporter: Reporter): ClassMapping {
  const members = (kind: 'field' | 'method'): { node: JsonNode; descriptor: string }[] =>
    itemsOf(node, `${kind}s`).flatMap((member) => {
      const descriptor = textOf(member, 'descriptor');
      const isValid =
        textOf(member, 'name') && descriptor?.type === 'string' && checkDescriptor(descriptor, kind, reporter);
      return isValid ? { node: member, descriptor: descriptor.value } : [];
    });
  return {
    ...readElement(node, reporter),
    fields: members('field').map(({ node, descriptor }) => ({
      ...readElement(node, reporter),
      descriptor,
      constants: readConstants(node),
    })),
    methods: members('method').map(({ node, descriptor }) => ({
      ...readElement(node, reporter),
      descriptor,
      parameters: itemsOf(node, 'parameters').flatMap((each) => readParameter(each, reporter)),
    })),
  };
}

function readParameter(node: JsonNode, reporter: Reporter): ParameterMapping | [] {
  const index = textOf(node, 'index');
  if (index?.type !== 'number') return [];
  return {
    ...readElement(node, reporter),
    slot: Number(index.value),
    location: index.locate(),
    constants: readConstants(node),
  };
}

function readConstants(node: JsonNode): ConstantsMapping | undefined {
  const constant = child(node, 'constant');
  const values = itemsOf(constant, 'values').flatMap((entry) => {
    const value = textOf(entry, 'value')?.value;
    const reference = textOf(entry, 'reference');
    return value !== undefined && reference ? { value, reference: new StoredText([reference]) } : [];
  });
  return values.length > 0 ? { areFlags: textOf(constant, 'type')?.value === 'FLAG', values } : undefined;
}

export function writeExport({ packages, classes }: Mappings): string {
  const member = (element: FieldMapping): object => ({
    name: element.names[0],
    descriptor: element.descriptor,
    javadoc: unlessEmpty(commentLines(element)),
    constant: writeConstants(element.constants),
  });
  const parameter = ({ slot, names, comment, constants }: ParameterMapping): object => ({
    index: slot,
    name: names[0],
    javadoc: comment?.value,
    constant: writeConstants(constants),
  });
  const root = {
    version: CURRENT_VERSION,
    packages: packages.map(writePackage),
    classes: classes.map((owner) => ({
      name: owner.names[0],
      javadoc: unlessEmpty(commentLines(owner)),
      fields: unlessEmpty(owner.fields.map(member)),
      methods: unlessEmpty(
        owner.methods.map((method) => ({
          ...member(method),
          parameters: unlessEmpty(method.parameters.map(parameter)),
        })),
      ),
    })),
  };
  // A long can have more digits than a JavaScript number, so values are written as strings and then unquoted.
  return `${JSON.stringify(root, null, 2).replace(/^( *"value": )"(-?\d[\d.eE+-]*)"/gm, '$1$2')}\n`;
}

export function zipExport(json: string): Uint8Array {
  return zipOf({ [ENTRY_NAME]: json });
}

export function writePackage(element: Mapped): object {
  return { name: element.names[0], javadoc: commentLines(element) };
}

function writeConstants(constants: ConstantsMapping | undefined): object | undefined {
  const values = constants?.values.map(({ value, reference }) => ({ value, reference: reference.value }));
  return constants && { type: constants.areFlags ? 'FLAG' : 'CONSTANT', values };
}
