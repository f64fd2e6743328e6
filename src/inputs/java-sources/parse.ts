import { concealedBy } from '../../config/filters.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { segmentsOf } from '../../formats/java-source/node.js';
import { namedClassesOf } from '../../formats/java-source/outline.js';
import { JavaParser } from '../../formats/java-source/parser.js';
import { SourceUnit } from '../../formats/java-source/unit.js';
import type { InputFile } from '../../io/input-files.js';
import { readSource, stampsOf } from '../../io/input-files.js';
import { packageOf } from '../../java/names.js';
import type { InputContext, SourceInput } from '../input.js';
import { isJavaFile } from './files.js';
import { modelNameOfClass } from './names.js';
import { sourceParts } from './parts.js';

let sharedParser: Promise<JavaParser> | undefined;

export async function parseSources(
  name: string,
  found: readonly InputFile[],
  { settings, reporter, memo }: InputContext,
): Promise<SourceInput> {
  const files = found.map((file) => ({ ...file, encoding: settings.encoding }));
  sharedParser ??= JavaParser.load();
  const parser = await sharedParser;
  const parseUncached = (file: InputFile, target: Reporter): SourceInput['units'] => {
    const source = readSource(file, target);
    const unit = source && SourceUnit.parse(source, parser, target);
    return unit ? [{ file: { ...file, peeked: undefined }, unit }] : [];
  };
  const parse = (file: InputFile): SourceInput['units'] =>
    memo.get(file.name, [stampsOf([file]), file.encoding], reporter, (own) => parseUncached(file, own.reporter));
  const isModuleInfo = ({ path }: InputFile): boolean => /(^|\/)module-info\.java$/.test(path);
  const modules = files.filter((file) => isJavaFile(file) && isModuleInfo(file)).flatMap((file) => parse(file));
  const inPackages = files.filter((file) => isJavaFile(file) && !isModuleInfo(file));
  const unexported = unexportedFiles(modules, inPackages);
  const packages = [...new Set([...unexported.values()].map(packageOf))];
  const concealed = concealedBy(packages, settings);

  const units = [...modules];
  const lazyFiles: SourceInput['lazyFiles'] = new Map();
  for (const file of inPackages) {
    const className = unexported.get(file);
    if (className === undefined || !concealed.has(packageOf(className))) units.push(...parse(file));
    // The file gets no page, so its syntax errors are not reported.
    else if (!className.endsWith('.package-info'))
      lazyFiles.set(className, () => parseUncached(file, new Reporter())[0]?.unit);
  }
  const classNames = [
    ...units.flatMap(({ unit }) => namedClassesOf(unit.outline).map(modelNameOfClass)),
    ...lazyFiles.keys(),
  ];
  const others = files.filter((file) => !isJavaFile(file));
  return {
    type: 'sources',
    name,
    classNames,
    units,
    unexported: packages,
    lazyFiles,
    parser,
    others,
    toParts: sourceParts,
  };
}

/**
 * Finds the files in packages that their module does not export to everyone, each with the class that its path names.
 */
function unexportedFiles(modules: SourceInput['units'], files: readonly InputFile[]): Map<InputFile, string> {
  const found = new Map<InputFile, string>();
  for (const { file, unit } of modules) {
    const directives = unit.root.firstOf('module_declaration')?.child('body')?.allOf('exports_module_directive') ?? [];
    const exported = new Set(
      directives
        .filter((each) => !each.firstOf('to'))
        .map((each) => segmentsOf(each.child('package') ?? each).join('.')),
    );
    const folder = file.path.replace(/[^/]*$/, '');
    const classes = files
      .filter(({ path }) => path.startsWith(folder))
      .map((each) => [each, each.path.slice(folder.length, -'.java'.length).replaceAll('/', '.')] as const);
    // A module that exports none of these packages is an application, and all its packages are documented.
    if (!classes.some(([, className]) => exported.has(packageOf(className)))) continue;
    for (const [each, className] of classes) {
      if (className.includes('.') && !exported.has(packageOf(className))) found.set(each, className);
    }
  }
  return found;
}
