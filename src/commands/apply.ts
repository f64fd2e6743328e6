import { existsSync } from 'node:fs';
import type { Config } from '../config/config.js';
import { assertConfig } from '../config/validate.js';
import { countOf } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { detectAccessFormat, readAccessFile } from '../formats/access/index.js';
import { readInjections } from '../formats/access/injections.js';
import { readTransformer } from '../formats/access/transformer.js';
import { looksLikeWidener, readWidener } from '../formats/access/widener.js';
import { isClassArchive, isLooseClass } from '../formats/class-file/containers.js';
import { displayPath, listFiles, namedFile, readSource } from '../io/input-files.js';
import type { SourceFile } from '../io/source-file.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { Api } from '../model/api.js';
import { createApi } from '../model/create.js';
import { type Classpath, readClasspath } from '../outputs/sources/classes/classpath.js';
import { OtherClasses } from '../outputs/sources/classes/other-classes.js';
import { DocLookup } from '../outputs/sources/docs/doc-lookup.js';
import { MappedDocs, type MappingInput } from '../outputs/sources/docs/mapped-docs.js';
import { readMappings } from '../outputs/sources/docs/read-mappings.js';
import type { ApplyOptions } from '../outputs/sources/options.js';

/** Everything that is read besides the sources. */
export interface Material extends Pick<AccessChanges, 'rules' | 'injections'> {
  lookup: DocLookup;
  classpath: Classpath;
  otherClasses: OtherClasses;
}

interface Docs {
  api: Api;
  mappings: MappingInput[];
  changes: AccessChanges[];
}

export async function readMaterial(options: ApplyOptions, reporter: Reporter): Promise<Material> {
  const { docs: config = { inputs: [] }, accessTransformers = [], interfaceInjections = [] } = options;
  assertConfig(config, 'config');
  const strict = options.strict ?? config.strict ?? false;
  const inputs = config.inputs ?? ['docs'];
  const named = options.mappings === undefined ? [] : [options.mappings];
  // Beside other docs, the mappings are one more input, so that all are merged by the same rules.
  const { api, mappings, changes } = await readDocs(
    inputs.length > 0 ? [...inputs, ...named] : [],
    { ...config, strict },
    reporter,
  );
  if (inputs.length === 0) mappings.push(...named.flatMap((path) => readNamedMappings(path, config, reporter)));
  const readEach = (paths: readonly string[], read: (source: SourceFile) => AccessChanges): void => {
    for (const path of paths) {
      const source = readSource(namedFile(path), reporter);
      if (source) changes.push(read(source));
    }
  };
  readEach(accessTransformers, (source) =>
    (looksLikeWidener(source.text) ? readWidener : readTransformer)(source, reporter),
  );
  readEach(interfaceInjections, (source) => readInjections(source, reporter));

  const mapped = new MappedDocs(mappings, config.plainNames ?? false);
  const classpath = readClasspath([...(options.classpath ?? []), ...(config.classpath ?? [])], reporter);
  return {
    lookup: new DocLookup(api, mapped),
    classpath,
    otherClasses: new OtherClasses(classpath, api, (name) => mapped.hasClass(name)),
    rules: changes.flatMap(({ rules }) => rules),
    injections: changes.flatMap(({ injections }) => injections),
  };
}

function readNamedMappings(path: string, config: Config, reporter: Reporter): MappingInput[] {
  const { inputs } = readMappings(listFiles(path, reporter), config, reporter);
  if (inputs.length === 0 && !reporter.hasErrors()) {
    const hint = 'Name the format with --from. Docs of other kinds go to --docs.';
    reporter.error({
      code: 'no-input',
      at: { file: displayPath(path) },
      message: 'No mappings were recognised here.',
      hint,
    });
  }
  return inputs;
}

async function readDocs(paths: string[], config: Config, reporter: Reporter): Promise<Docs> {
  const docs: Docs = { api: createApi(), mappings: [], changes: [] };
  // What this first look cannot read is left to the full reading, which then says what is wrong.
  const firstLook = new Reporter();
  let needsModel = false;
  for (const path of paths) {
    const files = existsSync(path) ? listFiles(path, firstLook) : [];
    const others = files.filter((file) => {
      if (isLooseClass(file) || isClassArchive(file)) {
        needsModel = true;
        return false;
      }
      const format = detectAccessFormat(file);
      const changes = format && readAccessFile(file, format, reporter);
      if (changes) docs.changes.push(changes);
      return !format;
    });
    const { inputs, rest } = readMappings(others, config, firstLook);
    docs.mappings.push(...inputs);
    needsModel ||= files.length === 0 || rest.length > 0;
  }
  // Files that rename may form a chain, which only the model follows.
  needsModel ||= docs.mappings.length > 1 && docs.mappings.some(({ renames }) => renames);
  if (needsModel || firstLook.diagnostics().length > 0)
    docs.api = await loadModel({ ...config, inputs: paths }, reporter);
  return docs;
}

async function loadModel(config: Config, reporter: Reporter): Promise<Api> {
  const { load } = await import('./load.js');
  // The filters choose what a site shows. The sources get everything.
  const loaded = load({ ...config, visibility: 'private', deprecated: true, include: [], exclude: [] });
  let warnings = 0;
  for (const diagnostic of loaded.reporter.diagnostics()) {
    if (diagnostic.severity === 'warning' && !config.strict) warnings++;
    else reporter.relay(diagnostic);
  }
  if (warnings > 0) {
    reporter.inform({
      code: 'docs-warnings',
      message: `The docs have ${countOf(warnings, 'warning')}.`,
      hint: '"docgen check" lists them.',
    });
  }
  return loaded.api;
}
