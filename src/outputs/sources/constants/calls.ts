import { parametersOf } from '../../../formats/java-source/node.js';
import { isInCode, type SourceClass } from '../../../formats/java-source/outline.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { type ConstantKind, constantKindOf } from '../../../java/constants.js';
import type { NamedMethod } from '../../../java/inheritance.js';
import type { JdkTable } from '../../../java/jdk-table.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import type { ConstantSet } from '../../../model/api.js';
import { getOrCompute } from '../../../util/maps.js';
import type { EditedFile } from '../edited-file.js';
import { type Call, couldReach } from './reach.js';
import type { ConstantTargets } from './targets.js';

/** The constants that a place in the code takes. `kind` is the place's type, if that is certain and fits a constant. */
export interface Accepted {
  constants: ConstantSet;
  kind?: ConstantKind;
}

interface Candidate extends NamedMethod {
  isVarargs: boolean;
}

/**
 * Finds the constants that an argument takes. docgen does not work out the types of expressions, so all known methods
 * that the call could mean have to agree.
 */
export class CallTargets {
  /** For each method name whose calls keep their literals, a class whose method of that name takes other constants. */
  readonly ambiguous = new Map<string, string>();
  private readonly candidatesByName = new Map<string, Candidate[]>();

  /** `declarers` are all classes that may have a method with the name of one that takes constants. */
  constructor(
    private readonly targets: ConstantTargets,
    private readonly declarers: readonly string[],
    private readonly types: TypeResolver,
    private readonly jdk: JdkTable,
    private readonly declarationOf: (className: string) => SourceClass | undefined,
  ) {}

  ofArgument(call: Call, position: number, file: EditedFile): Accepted | undefined {
    const { name } = call;
    const arity = call.literals.length;
    const candidates = this.candidatesFor(call, file)
      .filter(({ parameters: { length }, isVarargs }) => (isVarargs ? arity >= length - 1 : arity === length))
      .filter((method) => !this.jdk.has(method.className) || couldReach(call, method, file.types));
    const sets = candidates.map((method) =>
      method.isVarargs && position >= method.parameters.length - 1
        ? undefined
        : this.targets.ofMethod(method, position, file.types.inheritance),
    );
    const constants = sets.find(Boolean);
    if (!constants) return undefined;
    const other = candidates.find((_, index) => !areSame(sets[index], constants));
    if (other) {
      if (!this.ambiguous.has(name)) this.ambiguous.set(name, other.className);
      return undefined;
    }
    const kinds = new Set(
      candidates.map(({ parameters }) => parameters[position] && constantKindOf(parameters[position])),
    );
    return { constants, kind: kinds.size === 1 ? [...kinds][0] : undefined };
  }

  private candidatesFor({ name, className }: Call, file: EditedFile): Candidate[] {
    if (!this.targets.methodsByName.has(name)) return [];
    if (className !== undefined) return this.constructorsOf(className, file);
    const known = getOrCompute(this.candidatesByName, name, () => {
      const undescribed = this.targets.methodsByName.get(name)?.map((each) => each.className) ?? [];
      return [...new Set([...this.declarers, ...undescribed])].flatMap((each) =>
        this.methodsIn(each, name, this.types),
      );
    });
    const inCode = file.outline.classes.filter(isInCode);
    return [...known, ...inCode.flatMap((each) => this.methodsIn(each.name, name, file.types))];
  }

  private constructorsOf(className: string, { types }: EditedFile): Candidate[] {
    const written = this.methodsIn(className, CONSTRUCTOR_NAME, types);
    const owner = this.declarationOf(className);
    if (owner?.kind !== 'record') return written;
    const components = parametersOf(owner.node.child('parameters'));
    const parameters = components.map((each) => this.types.typeOf(each, owner.bodyScope));
    const isVarargs = components.at(-1)?.type === 'spread_parameter';
    return [...written, { className, name: CONSTRUCTOR_NAME, isStatic: false, parameters, isVarargs }];
  }

  /** An unpick file may list a method of a class that is otherwise unknown, and that method counts too. */
  private methodsIn(className: string, name: string, { inheritance }: TypeResolver): Candidate[] {
    const known = inheritance.classes.find(className);
    const declared = known?.methodsNamed(name).map((method) => ({ ...method, className, name })) ?? [];
    if (known?.isComplete) return declared;
    const listed = this.targets.methodsByName.get(name)?.filter((each) => each.className === className) ?? [];
    const isStatic = declared.some((each) => each.isStatic);
    return [
      ...declared,
      ...listed.map(({ parameters }) => ({ className, name, parameters, isStatic, isVarargs: false })),
    ];
  }
}

function areSame(a: ConstantSet | undefined, b: ConstantSet): boolean {
  const namesIn = ({ entries }: ConstantSet): string =>
    entries
      .map(({ name }) => name.nodes[0])
      .map((node) => (node?.type === 'link' ? node.reference.text : ''))
      .sort()
      .join();
  return a !== undefined && a.areFlags === b.areFlags && (a.entries === b.entries || namesIn(a) === namesIn(b));
}
