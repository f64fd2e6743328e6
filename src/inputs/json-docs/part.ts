import { basename } from 'node:path';
import { readHtml, readMarkdown } from '../../comments/markdown.js';
import { quoted } from '../../diagnostics/wording.js';
import { roleOfFile } from '../../formats/json-docs/files.js';
import { hasShortForm } from '../../formats/json-docs/short-form.js';
import { validateDocument } from '../../formats/json-docs/validate.js';
import { type InputFile, readSource, stampsOf } from '../../io/input-files.js';
import type { JsonNode } from '../../io/json/nodes.js';
import { parseJson } from '../../io/json/parse.js';
import type { SchemaName } from '../../io/json/schema.js';
import { compareExactly, isIdentifier, nestingOf, qualify, selfAndOuters, topLevelOf } from '../../java/names.js';
import type { ClassDoc, Docs } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import { isCallable } from '../../model/members.js';
import { createPart, type PartialApi } from '../../model/part.js';
import { groupBy } from '../../util/maps.js';
import { type DocsInput, type Input, type InputContext, step } from '../input.js';
import { readDocs, readProse } from './docs.js';
import { fillPlaceholders } from './placeholders.js';
import { type ReadClass, readClass } from './read-class.js';
import { createAliases, type JsonContext, type RecordingContext, TypeReader } from './type-reader.js';

interface ClassDocument {
  className: string;
  /**
   * This is missing when the file is not valid JSON. The class still counts as known, so that links to it give no
   * further messages.
   */
  root?: JsonNode;
}

interface TextFile {
  file: InputFile;
  packageName: string;
  isOverview: boolean;
  /** The content of a `package-info.json`, if that is valid JSON. */
  root?: JsonNode;
}

export function readJsonDocs({ root, files }: Input, context: RecordingContext): DocsInput {
  const classes: ClassDocument[] = [];
  const texts: TextFile[] = [];
  const attachments = new Map<string, string>();
  for (const file of files) {
    const folders = file.path.split('/');
    const name = folders.pop() ?? '';
    const role = roleOfFile(file);
    const packageName = fillPlaceholders(folders.join('.'), { packageName: '' }, { file: file.name }, context);
    const segments = packageName.split('.').filter(Boolean);
    context.written?.files.set(file.name, { packageName });
    if (role === 'attachment') attachments.set([...segments, name].join('/'), file.absolutePath);
    else if (role === 'class') {
      const stem = name.slice(0, -'.json'.length);
      const opened = step(context, file.name, stampsOf([file]), (own) =>
        openClassDocument(file, packageName, stem, own),
      );
      if (opened) classes.push(opened);
      context.written?.files.set(file.name, { packageName, className: opened?.className });
    } else if (hasJavaNames(file, segments, context)) {
      const open = (own: InputContext): JsonNode | undefined => openDocument(file, 'package-info', own);
      const json = isJson(file) ? step(context, file.name, stampsOf([file]), open) : undefined;
      texts.push({ file, packageName, isOverview: role === 'overview', root: json });
    }
  }

  const source = { kind: 'jsonDocs' as const, label: 'JSON docs', name: basename(root) };
  const toPart: DocsInput['toPart'] = (index, own, _, code) => {
    const jsonContext = { ...own, index, aliases: createAliases(own.settings.aliases) };
    // In this order an outer class comes before the classes that use its type variables.
    const sorted = classes.toSorted((a, b) => compareExactly(a.className, b.className));
    const docs = [...groupBy(sorted, ({ className }) => topLevelOf(className))].flatMap(([name, nest]) => {
      const variablesOfCode = typeVariablesIn(
        nest.flatMap(({ className }) => selfAndOuters(className).flatMap((each) => code.get(each) ?? [])),
      );
      return step({ ...jsonContext, variablesOfCode }, name, [index, nest, variablesOfCode], (each) =>
        readClasses(nest, each),
      );
    });
    return createPart(source, { classes: docs, ...readTexts(texts, jsonContext), files: attachments });
  };
  const undeclared = classes.flatMap(({ className, root }) => (root && hasShortForm(root) ? className : []));
  return { type: 'docs', classNames: classes.map(({ className }) => className), undeclared, toPart };
}

function typeVariablesIn(classes: readonly ClassDoc[]): string[] {
  const generics = classes.flatMap((owner) => [owner, ...owner.members.filter(isCallable)]);
  return [...new Set(generics.flatMap(({ typeParameters }) => typeParameters.map(({ variable }) => variable.name)))];
}

function openClassDocument(
  file: InputFile,
  packageName: string,
  stem: string,
  context: InputContext,
): ClassDocument | undefined {
  const root = openDocument(file, 'class', context);
  // `Box.Lid.json` names a nested class, just as `Box$Lid.json` does.
  const className = qualify(packageName, stem.replace(/(?<=^\p{Lu}.*)\.(?=\p{Lu})/gu, '$'));
  const nesting = stem.includes('.') ? stem.split('.') : nestingOf(stem);
  const names = [...packageName.split('.').filter(Boolean), ...nesting];
  return root === undefined || hasJavaNames(file, names, context) ? { className, root } : undefined;
}

function hasJavaNames(file: InputFile, names: readonly string[], { reporter }: InputContext): boolean {
  const wrong = names.find((name) => !isIdentifier(name));
  if (wrong === undefined) return true;
  const message = `This file's path must spell a Java name, and ${quoted(wrong)} cannot be part of one.`;
  const hint = 'Below the input folder, com/example/Box$Lid.json describes com.example.Box.Lid.';
  reporter.error({ code: 'invalid-path', at: { file: file.name }, message, hint });
  return false;
}

function readClasses(files: readonly ClassDocument[], context: JsonContext): PartialApi['classes'] {
  const read = new Map<string, ReadClass>();
  return files.flatMap(({ className, root }) => {
    if (!root) return [];
    const result = readClass(className, root, read.get(selfAndOuters(className)[1] ?? ''), context);
    const earlier = read.get(className)?.doc.location;
    if (earlier) {
      const message = `${earlier.file} describes the same class. The two are merged, and this file wins.`;
      context.reporter.warn({ code: 'duplicate-class', at: result.doc.location, message });
    }
    read.set(className, result);
    return result.doc;
  });
}

function readTexts(texts: readonly TextFile[], context: JsonContext): Pick<PartialApi, 'packages' | 'overview'> {
  const { reporter } = context;
  const result: Pick<PartialApi, 'packages' | 'overview'> = { packages: [] };
  const earlier = new Map<string, string>();
  for (const text of texts) {
    const { file, packageName, isOverview } = text;
    const subject = isOverview ? 'the overview' : `the package ${quoted(packageName)}`;
    if (earlier.has(subject)) {
      const message = `${earlier.get(subject)} describes ${subject} too. The text of this file is used.`;
      reporter.warn({ code: 'duplicate-text', at: { file: file.name }, message });
    }
    earlier.set(subject, file.name);
    const docs = step(context, `text ${file.name}`, [context.index, stampsOf([file])], (own) =>
      readTextFile(text, own),
    );
    if (docs && isOverview) result.overview = docs.description;
    else if (docs) result.packages.push({ name: packageName, docs });
  }
  return result;
}

function readTextFile({ file, packageName, root }: TextFile, context: JsonContext): Docs | undefined {
  const types = new TypeReader(context, { packageName });
  if (isJson(file)) return readDocs(root, types);
  const source = readSource(file, context.reporter);
  return source && createDocs(readProse(source.slice(), types, /\.md$/i.test(source.name) ? readMarkdown : readHtml));
}

function isJson({ path }: InputFile): boolean {
  return /\.json$/i.test(path);
}

function openDocument(file: InputFile, schema: SchemaName, { reporter }: InputContext): JsonNode | undefined {
  const source = readSource(file, reporter);
  const root = source && parseJson(source, reporter);
  if (root) validateDocument(root, schema, reporter);
  return root;
}
