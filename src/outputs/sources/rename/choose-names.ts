import type { Inheritance } from '../../../java/inheritance.js';
import type { MethodVariables, Uncertainty, Variable } from './scopes.js';

/** Why a parameter cannot have a name. */
export type Clash = Uncertainty | { kind: 'parameter' | 'local' | 'used' | 'hidden' };

export interface Rename {
  parameter: Variable;
  method: MethodVariables;
  name: string;
  /** Set when the parameter keeps its old name. */
  refusal?: Clash;
}

/** Sets each parameter's `name` to the requested name. After a clash, it gets the prefix or keeps its old name. */
export function chooseNames(renames: readonly Rename[], prefix: string | undefined, inheritance: Inheritance): void {
  const chooser = new NameChooser(renames, prefix, inheritance);
  // A round may free a name that another parameter was refused. Repeating here means that a second run changes nothing.
  while (chooser.runRound());
}

function withPrefix(prefix: string, name: string): string {
  return prefix + (/[\p{L}\p{N}]$/u.test(prefix) ? name.replace(/^./u, (first) => first.toUpperCase()) : name);
}

class NameChooser {
  private readonly requested: Set<Variable>;
  /** Parameters whose new name is tentative, in the order of precedence: outer methods first, then left to right. */
  private tentative = new Map<Variable, number>();

  constructor(
    private readonly renames: readonly Rename[],
    private readonly prefix: string | undefined,
    private readonly inheritance: Inheritance,
  ) {
    this.requested = new Set(renames.map(({ parameter }) => parameter));
  }

  /**
   * Tries all open renames at once, so that names can swap, and withdraws those that clash. Returns whether another
   * round could rename more.
   */
  runRound(): boolean {
    const open = this.renames.filter((rename) => !this.isDone(rename));
    const before = open.map(({ parameter }) => parameter.name);
    const firstChoices = open.map((rename) => this.firstChoice(rename));
    this.tentative = new Map(open.map(({ parameter }, rank) => [parameter, rank]));
    for (const [rank, rename] of open.entries()) {
      rename.parameter.name = firstChoices[rank] ?? rename.name;
      rename.refusal = undefined;
    }
    for (let isStable = false; !isStable; ) {
      isStable = true;
      for (const [rank, rename] of open.entries()) {
        const { parameter } = rename;
        const clash = this.tentative.has(parameter) ? this.clashOf(rename, rank) : undefined;
        if (!clash) continue;
        isStable = false;
        // No prefix helps where it is not known what a name refers to.
        if (this.prefix !== undefined && clash.kind !== 'supertype' && clash.kind !== 'pattern') {
          parameter.name = withPrefix(this.prefix, parameter.name);
        } else {
          parameter.name = before[rank] ?? parameter.name;
          rename.refusal = clash;
          this.tentative.delete(parameter);
        }
      }
    }
    return this.tentative.size > 0 && this.tentative.size < open.length;
  }

  private isDone({ parameter, name }: Rename): boolean {
    let candidate = name;
    while (this.prefix !== undefined && candidate.length < parameter.name.length) {
      candidate = withPrefix(this.prefix, candidate);
    }
    return candidate === parameter.name;
  }

  /**
   * JavaSourceTransformer prefixes every name that occurs anywhere in the method. docgen does too, to give the same
   * names.
   */
  private firstChoice({ name, method: variables }: Rename): string {
    const { method, parameters, otherNames, uses, classes } = variables;
    if (this.prefix === undefined || !method.node.child('body')) return name;
    const occurs =
      otherNames.has(name) ||
      [...parameters, ...uses].some(({ node }) => node.text === name) ||
      classes.some((declared) => this.inheritance.hasField(declared.name, name).has);
    return occurs ? withPrefix(this.prefix, name) : name;
  }

  private clashOf({ parameter, method }: Rename, rank: number): Clash | undefined {
    const { name } = parameter;
    // Of two new names that clash, the later one gives way when its own turn comes.
    const holdsName = (other: Variable): boolean =>
      other !== parameter && other.name === name && (this.tentative.get(other) ?? -1) < rank;
    if (method.parameters.some(holdsName)) return { kind: 'parameter' };
    for (let outer = method.outer; outer; outer = outer.outer) {
      if (outer.parameters.some((other) => this.requested.has(other) && holdsName(other))) return { kind: 'parameter' };
    }
    if (method.locals.has(name)) return { kind: 'local' };
    for (const { node, scope, target, uncertainty } of method.uses) {
      if (target !== parameter) {
        const isOutside = !target || target.node.start < method.method.node.start;
        if (isOutside && (target?.name ?? node.text) === name) return { kind: 'used' };
        continue;
      }
      if (uncertainty) return uncertainty;
      for (let link = scope; link && link !== parameter; link = link.parent) {
        const field = link.kind === 'class' ? this.inheritance.hasField(link.declared.name, name) : undefined;
        if (link.kind === 'variable' ? holdsName(link) : field?.has) return { kind: 'hidden' };
        if (field?.unless !== undefined) return { kind: 'supertype', name: field.unless };
      }
    }
    return undefined;
  }
}
