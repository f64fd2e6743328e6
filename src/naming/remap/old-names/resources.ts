import { Reporter } from '../../../diagnostics/reporter.js';
import { detectAccessFormat, readAccessFile } from '../../../formats/access/index.js';
import type { FindClass } from '../../../formats/class-file/model.js';
import { unlessMalformed } from '../../../formats/class-file/read-class.js';
import { forEachMention } from '../../../formats/class-file/rewrite/mentions.js';
import type { Entry } from '../../../io/archives/read-entries.js';
import { ZipArchive } from '../../../io/archives/zip-archive.js';
import { decodeText } from '../../../io/decode.js';
import { fileOf } from '../../../io/input-files.js';
import { toValue } from '../../../io/json/nodes.js';
import { parseJson } from '../../../io/json/parse.js';
import { SourceFile } from '../../../io/source-file.js';
import { toInternalName } from '../../../java/descriptors.js';
import { type HeldName, type NameHolder, namesInDescriptor } from './holder.js';
import { namesInSelector, type Translations, targetsOf } from './mixins.js';

const ACCESS_FILES = {
  widener: 'This access widener',
  transformer: 'This access transformer',
  injection: 'This list of injected interfaces',
};
/** Where loaders and frameworks keep their settings. The rest of a jar is data, of which a game has thousands of files. */
const SETTINGS = /^(META-INF\/(?!maven\/).*|[^/]*)\.(json|ya?ml|toml|xml|properties|factories|imports)$/;
/** A qualified name, perhaps with a member as in a Fabric entry point: `a.Box::open`. */
const QUALIFIED_NAME = /(?<![\w$./])([\w$]+(?:[./][\w$]+)+)(?:::([\w$]+))?/g;

/** The translations of a refmap, by the name of their Mixin. */
export type Refmap = Map<string, Translations>;

export function readRefmap(entry: Entry): Refmap | undefined {
  if (!/refmap[^/]*\.json$/i.test(entry.path)) return undefined;
  const tableOf = (table: unknown): Translations =>
    new Map(Object.entries(objectOf(table)).map(([from, to]) => [from, String(to)]));
  return new Map(Object.entries(objectOf(jsonIn(entry).mappings)).map(([mixin, table]) => [mixin, tableOf(table)]));
}

export function namesInRefmap({ name: file }: Entry, refmap: Refmap, find: FindClass): NameHolder {
  const names = [...refmap].flatMap(([mixin, translated]) => {
    const found = find(mixin);
    const targets = found ? targetsOf(found, translated) : [];
    const selected = [...translated.values()].flatMap((text) => [
      { className: text },
      ...namesInSelector(text, targets),
    ]);
    return [{ className: mixin }, ...selected];
  });
  return { file, what: 'This refmap', names };
}

/** The names in a file of access rules, a Mixin config, or other settings. A faulty file gives what can be read. */
export function namesInResource(entry: Entry): NameHolder | undefined {
  const { path, name: file } = entry;
  if (path.endsWith('.jar')) return namesInOtherJar(entry);
  const isMixinConfig = /mixin[^/]*\.json$/i.test(path);
  const isSettings = isMixinConfig || SETTINGS.test(path);
  if (path.endsWith('.json') && !isSettings) return undefined;
  const rules = namesInAccessFile(entry);
  if (rules || !isSettings) return rules;
  const names = [...decodeText(entry.bytes).matchAll(QUALIFIED_NAME)].flatMap(([, written = '', name]) => {
    const className = toInternalName(written);
    return name === undefined ? { className } : [{ className }, { className, member: { name } }];
  });
  if (!isMixinConfig) return { file, what: 'This file', names };
  const config = jsonIn(entry);
  const mixins = [config.mixins, config.client, config.server].flat().filter((each) => typeof each === 'string');
  const listed = mixins.map((name) => ({ className: toInternalName(`${config.package}.${name}`) }));
  return { file, what: 'This Mixin config', names: [...listed, ...names] };
}

/** Of a jar that is not remapped, the classes that it has and the members that they name. */
function namesInOtherJar({ name: file, bytes }: Entry): NameHolder {
  const quiet = new Reporter();
  const zip = ZipArchive.open(file, bytes, quiet);
  const names = new Map<string, HeldName>();
  const note = (className: string, name?: string): unknown =>
    names.set(`${className}.${name}`, { className, member: name === undefined ? undefined : { name } });
  for (const path of zip?.names().filter((each) => each.endsWith('.class')) ?? []) {
    const content = zip?.read(path, quiet);
    if (content) unlessMalformed(file, quiet, () => forEachMention(content, note));
  }
  const hint = 'Only the jars in META-INF/jars and META-INF/jarjar are remapped. Remap this one by itself.';
  return { file, what: 'This jar', names: [...names.values()], hint };
}

function namesInAccessFile({ path, name: file, bytes }: Entry): NameHolder | undefined {
  const input = { ...fileOf(bytes, file), path, isNamed: false };
  const format = detectAccessFormat(input)?.name;
  const changes = format && readAccessFile(input, format, new Reporter());
  if (!format || !changes) return undefined;
  const { rules, injections, enumExtensions = [] } = changes;
  const names = [
    ...rules.flatMap(({ kind, name, descriptor, location: at, ...rule }): HeldName[] => {
      const className = toInternalName(rule.className);
      const members = name === undefined || kind === 'class' ? [] : [{ className, member: { name, descriptor, kind } }];
      return [{ className }, ...members, ...namesInDescriptor(descriptor)].map((each) => ({ ...each, at }));
    }),
    ...[...injections, ...enumExtensions].map(({ className, location }) => heldClass(className, location)),
    ...injections.map(({ type, location }) => heldClass(type.name, location)),
  ];
  return { file, what: ACCESS_FILES[format], names };
}

function heldClass(name: string, at: HeldName['at']): HeldName {
  return { className: toInternalName(name), at };
}

function jsonIn({ name, bytes }: Entry): Record<string, unknown> {
  const root = parseJson(new SourceFile(name, decodeText(bytes)), new Reporter());
  return objectOf(root && toValue(root));
}

function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}
