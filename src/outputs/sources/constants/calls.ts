import { parametersOf } from '../../../formats/java-source/node.js';
import { isInCode, type SourceClass } from '../../../formats/java-source/outline.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { type ConstantKind, constantKindOf } from '../../../java/constants.js';
import type { NamedMethod } from '../../../java/inheritance.js';
import type { JdkTable } from '../../../java/jdk-table.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import type { ConstantSet } from '../../../model/api.js';
import type { EditedFile } from '../edited-file.js';
import { type Call, couldReach } from './reach.js';
import type { ConstantTargets } from './targets.js';

/** What a place in the code takes. `kind` is its type, where that is certain and one that constants have. */
export interface Accepted {
  constants: ConstantSet;
  kind?: ConstantKind;
}

interface Candidate extends NamedMethod {
  isVarargs: boolean;
}

/** Says what an argument takes. No expression is typed, so all known methods that the call could mean have to agree. */
export class CallTargets {
  /** For each method whose arguments stay as they are, the class of a namesake that does not agree. */
  readonly disputed = new Map<string, string>();
  private readonly namesakes = new Map<string, Candidate[]>();

  /** `declarers` are all classes that may have a method with the name of one that takes constants. */
  constructor(
    private readonly targets: ConstantTargets,
    private readonly declarers: readonly string[],
    private readonly types: TypeResolver,
    private readonly jdk: JdkTable,
    private readonly declarationOf: (className: string) => SourceClass | undefined,
  ) {}

  ofArgument(call: Call, position: number, file: EditedFile): Accepted | undefined {
    const [name, arity] = [call.name, call.literals.length];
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
      if (!this.disputed.has(name)) this.disputed.set(name, other.className);
      return undefined;
    }
    const kinds = new Set(candidates.map(({ parameters: { [position]: type } }) => type && constantKindOf(type)));
    return { constants, kind: kinds.size === 1 ? [...kinds][0] : undefined };
  }

  private candidatesFor({ name, className }: Call, file: EditedFile): Candidate[] {
    if (!this.targets.takers.has(name)) return [];
    if (className !== undefined) return this.constructorsOf(className, file);
    let known = this.namesakes.get(name);
    if (!known) {
      const undescribed = this.targets.takers.get(name)?.map((each) => each.className) ?? [];
      known = [...new Set([...this.declarers, ...undescribed])].flatMap((each) =>
        this.methodsIn(each, name, this.types),
      );
      this.namesakes.set(name, known);
    }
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

  /** Of a class that is not at hand, an unpick file may still know a method. */
  private methodsIn(className: string, name: string, { inheritance }: TypeResolver): Candidate[] {
    const known = inheritance.classes.find(className);
    const declared = known?.methodsNamed(name).map((method) => ({ ...method, className, name })) ?? [];
    if (known?.isComplete) return declared;
    const listed = this.targets.takers.get(name)?.filter((each) => each.className === className) ?? [];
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
      .map(
        ({
          name: {
            nodes: [node],
          },
        }) => (node?.type === 'link' ? node.reference.text : ''),
      )
      .sort()
      .join();
  return a !== undefined && a.areFlags === b.areFlags && (a.entries === b.entries || namesIn(a) === namesIn(b));
}
