import { Reporter } from '../../../diagnostics/reporter.js';
import { countOf } from '../../../diagnostics/wording.js';
import { declarersOn } from '../../../formats/class-file/classpath.js';
import { CLASS_DECLARATIONS, METHOD_DECLARATIONS } from '../../../formats/java-source/node.js';
import type { SourceIndex } from '../../../formats/java-source/source-index.js';
import { cast } from '../../../java/constants.js';
import { fromInternalName } from '../../../java/descriptors.js';
import type { JdkTable } from '../../../java/jdk-table.js';
import { CONSTRUCTOR_NAME, simpleName, sourceName } from '../../../java/names.js';
import { widensTo } from '../../../java/types.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import type { OtherClasses } from '../../../model/other-classes.js';
import type { DocLookup } from '../docs/doc-lookup.js';
import type { EditedFile } from '../edited-file.js';
import type { ImportEditor } from '../imports.js';
import { CallTargets } from './calls.js';
import { fieldsFor, kindOfAll } from './choose.js';
import { type ConstantField, ConstantFields, isAccessible } from './fields.js';
import { type LiteralPlace, LiteralPlaces } from './places.js';
import { ConstantTargets } from './targets.js';

export interface ConstantContext {
  api: Api;
  jdk: JdkTable;
  index: SourceIndex;
  otherClasses: OtherClasses;
  lookup: DocLookup;
  classpath: readonly string[];
}

/** Writes named constants in place of literals, such that the compiler makes the same code of them. */
export class ConstantWriter {
  count = 0;
  private readonly targets: ConstantTargets;
  private readonly calls: CallTargets;
  private readonly fields: ConstantFields;
  private readonly missingGroups = new Set<string>();

  constructor(private readonly context: ConstantContext) {
    const { api, index, otherClasses } = context;
    this.targets = new ConstantTargets(api);
    const names = new Set([...this.targets.methodsByName.keys()].filter((name) => name !== CONSTRUCTOR_NAME));
    const declarers = names.size > 0 ? declarersOf(names, context) : [];
    this.calls = new CallTargets(this.targets, declarers, index.types, context.jdk, (name) =>
      index.declarationOf(name),
    );
    this.fields = new ConstantFields(index, otherClasses, api);
  }

  transform(file: EditedFile, imports: ImportEditor): void {
    if (this.targets.isEmpty) return;
    const places = file.classes.flatMap((owner) => new LiteralPlaces(owner, file, this.targets, this.calls).all());
    const variables = places.length > 0 ? this.variablesIn(file) : new Set<string>();
    for (const place of places) {
      const isObscured = (name: string): boolean =>
        variables.has(name) || file.types.names.fieldNamed([name], place.scope) !== undefined;
      const nameOf = ({ className, name }: ConstantField): string | undefined => {
        const written = isObscured(simpleName(className))
          ? sourceName(className)
          : imports.nameFor(className, place.scope);
        return isObscured(written.replace(/\..*/, '')) ? undefined : file.escapeText(`${written}.${name}`);
      };
      this.replace(place, file, nameOf);
    }
  }

  /** Reports why literals were kept. Call it after all files are transformed. */
  explain(reporter: Reporter): void {
    const inform = (message: string, hint?: string): void => reporter.inform({ code: 'kept-literal', message, hint });
    if (this.targets.isEmpty)
      inform('No input says where named constants go.', 'Name unpick files, or mappings with the key "constant".');
    const { ambiguous } = this.calls;
    const [firstAmbiguous] = ambiguous;
    if (firstAmbiguous) {
      const [name, className] = firstAmbiguous;
      const others = ambiguous.size > 1 ? `, like those of ${countOf(ambiguous.size - 1, 'other method')},` : '';
      const method = name === CONSTRUCTOR_NAME ? 'a constructor' : name;
      inform(
        `The arguments of ${method}${others} keep their literals: ${sourceName(className)} has one of that name which does not take the same constants.`,
      );
    }
    const [group] = this.missingGroups;
    if (group !== undefined) {
      const others =
        this.missingGroups.size > 1 ? `, like those of ${countOf(this.missingGroups.size - 1, 'other group')},` : '';
      inform(
        `The constants of ${group}${others} are not among the sources and classes at hand.`,
        'Name their jar with --classpath.',
      );
    }
  }

  private replace(place: LiteralPlace, file: EditedFile, nameOf: (field: ConstantField) => string | undefined): void {
    const { node, constants, kind, owner, scope, isInConstant } = place;
    const literal = this.context.index.constants.fold(node, scope);
    const all = this.fields.of(constants);
    if (all.length === 0) this.missingGroups.add(constants.group ?? `a use in ${sourceName(owner.name)}`);
    if (!literal) return;
    const value = (kind && widensTo(literal.kind, kind) && cast(literal, kind)) || literal;
    // A field stops being a constant if its value depends on itself, so no replacement may create such a cycle.
    const mayLoop = (field: ConstantField): boolean =>
      isInConstant === true && (field.isDerived || this.targets.ofField(field.className, field.name) !== undefined);
    const chosen = fieldsFor(value, all, constants.areFlags);
    const joined = kindOfAll(chosen);
    if (!joined || chosen.some((field) => mayLoop(field) || !isAccessible(field, owner, file))) return;

    // An expression of another type could select another overload, or be boxed into another class.
    const fits = joined === literal.kind || (kind !== undefined && widensTo(joined, kind));
    const inCast = fits || node.type !== 'cast_expression' ? undefined : node.child('value');
    if (!fits && !inCast) return;
    const names = chosen.map(nameOf);
    if (names.includes(undefined)) return;
    const { start, end } = inCast ?? node;
    const text = inCast && names.length > 1 ? `(${names.join(' | ')})` : names.join(' | ');
    // In `return-1`, the name needs a blank before it.
    file.replace(start, end, /\w/.test(file.text.charAt(start - 1)) ? ` ${text}` : text);
    this.count++;
  }

  /**
   * Lists the names of variables and local classes. Before a dot, these obscure a class or package of the same name.
   */
  private variablesIn(file: EditedFile): Set<string> {
    const renamed = file.classes
      .flatMap(({ methods }) => methods)
      .flatMap((method) => this.context.lookup.ofMethod(method, file.types)?.parameters ?? []);
    const locals = file.outline.classes.filter(({ place }) => place === 'local');
    const names = new Set([...renamed.map(({ name = '' }) => name), ...locals.map((each) => each.simpleName)]);
    const waiting = [file.syntax];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      for (const child of node.children) {
        if (child.type === 'identifier' && declaresVariable(node.type, child.field)) names.add(child.text);
        waiting.push(child);
      }
    }
    return names;
  }
}

function declaresVariable(parent: string, field: string | undefined): boolean {
  if (parent === 'lambda_expression') return field === 'parameters';
  if (/pattern|inferred_parameters/.test(parent)) return true;
  const namesOtherThing =
    CLASS_DECLARATIONS.has(parent) || METHOD_DECLARATIONS.has(parent) || /invocation|scoped|annotation/.test(parent);
  return field === 'name' && !namesOtherThing;
}

/**
 * Lists the classes that have a method with one of these names, in the sources, the docs, the JDK and the classpath.
 */
function declarersOf(names: ReadonlySet<string>, context: ConstantContext): string[] {
  const { api, jdk, index, otherClasses, classpath } = context;
  const hasOne = (members: readonly { name: string }[] = []): boolean => members.some(({ name }) => names.has(name));
  const described: ClassDoc[] = [
    ...api.classes.values(),
    ...[...jdk.classNames()].flatMap((name) => otherClasses.compiled(name) ?? []),
  ];
  return [
    ...index
      .allClasses()
      .filter(({ methods }) => hasOne(methods))
      .map(({ name }) => name),
    ...described.filter(({ members }) => hasOne(members)).map(({ name }) => name),
    // A class file that cannot be read is reported elsewhere, if the sources need it.
    ...declarersOn(classpath, names, new Reporter()).map(fromInternalName),
  ];
}
