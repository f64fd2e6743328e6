import { toInternalName } from '../../java/descriptors.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { withUnicodeEscapes } from '../../java/literals.js';
import { isIdentifier, nestedName, outerOf, packageOf } from '../../java/names.js';
import type { Api, PackageDoc } from '../../model/api.js';
import { Hierarchy } from '../../model/hierarchy.js';
import { isFromCode } from '../../model/members.js';
import { assumeKinds } from './assume-kinds.js';
import { assumeAccess, assumeOverrides } from './assume-overrides.js';
import { assumePackages } from './assume-packages.js';
import { assumeSupertypes } from './assume-supertypes.js';
import { assumeThrows } from './assume-throws.js';
import { writeClass } from './class-writer.js';
import { conformToJava } from './conform.js';
import { docComment } from './doc-comment.js';
import { dropRefused } from './drop-refused.js';
import { addFiller } from './filler.js';
import { JavaNotation } from './java-notation.js';
import { legaliseParameters } from './parameter-names.js';
import { type StubClass, StubPlan } from './plan.js';

export interface StubFile {
  /** The path relative to the source root. */
  path: string;
  text: string;
  /** The file stands in for a type that no input describes. */
  isPlaceholder: boolean;
}

/** Where a build writes the file, relative to its output folder. */
export function outputPathOf({ path, isPlaceholder }: StubFile): string {
  return `${isPlaceholder ? 'placeholders' : 'stubs'}/${path}`;
}

/** One file for each top-level class and each documented package, and the placeholders that let them compile. */
export function* stubFiles(api: Api, jdk: JdkTable): Generator<StubFile> {
  const plan = new StubPlan(api, jdk);
  assumePackages(plan);
  dropRefused(plan, new Hierarchy(api.classes, jdk, api.unlisted));
  assumeKinds(plan, api.packages.values());
  assumeSupertypes(plan);
  assumeOverrides(plan);
  assumeAccess(plan);
  conformToJava(plan);
  plan.linkSubtypes();
  assumeThrows(plan);
  legaliseParameters(plan);
  addFiller(plan);
  for (const doc of api.packages.values()) {
    const text = packageInfo(doc, plan);
    if (text) yield { path: `${doc.name.replaceAll('.', '/')}/package-info.java`, text, isPlaceholder: false };
  }
  for (const owner of plan.classes.values()) {
    if (outerOf(owner.name) !== undefined) continue;
    const { name, isPlaceholder } = owner;
    yield { path: `${toInternalName(name)}.java`, text: classFile(owner, plan), isPlaceholder };
  }
}

function packageInfo({ name, docs, annotations = [] }: PackageDoc, plan: StubPlan): string | undefined {
  if (!name.split('.').every(isIdentifier)) return undefined;
  const notation = new JavaNotation(plan, name, []);
  const comment = docComment({ docs }, (target) => notation.reference(target, undefined), 0);
  const lines = [...comment, ...notation.annotationLines('package', annotations)];
  return lines.length > 0 ? fileText([[...lines, `package ${name};`]]) : undefined;
}

function classFile(owner: StubClass, plan: StubPlan): string {
  const withNested = (each: StubClass): StubClass[] => [
    each,
    ...each.nested.flatMap((name) => plan.classes.get(name) ?? []).flatMap(withNested),
  ];
  const classes = withNested(owner);
  const packageName = packageOf(owner.name);
  const notation = new JavaNotation(plan, packageName, classes);
  const body = writeClass(owner, notation, 0);
  return fileText([
    headerLines(owner, classes).map((line) => `// ${line}`),
    packageName === '' ? [] : [`package ${packageName};`],
    notation.imports.lines(),
    body,
  ]);
}

function headerLines(owner: StubClass, classes: readonly StubClass[]): string[] {
  if (owner.isPlaceholder && !owner.isKindUnknown)
    return ['A placeholder written by docgen, so that the stubs compile.'];
  if (owner.isPlaceholder) return ['A placeholder written by docgen, so that the stubs compile. All of it is assumed.'];
  let origin = 'docs describe';
  if (owner.sources.some(({ isJavaSource }) => isJavaSource)) origin = 'source declares';
  else if (isFromCode(owner)) origin = 'class file declares';
  return [
    `A stub written by docgen. It holds what the ${origin}, and none of the real code.`,
    ...classes
      .filter(({ isPlaceholder, assumed }) => !isPlaceholder && assumed.length > 0)
      .map(({ name, assumed }) => `Assumed for ${nestedName(name)}: ${[...new Set(assumed)].join('; ')}.`),
  ];
}

/** Joins the blocks into pure ASCII, so that javac reads the file the same way in any default encoding. */
function fileText(blocks: readonly (readonly string[])[]): string {
  const text = blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
  return withUnicodeEscapes(text);
}
