import type { ClassWorld } from '../../../formats/java-source/inheritance.js';
import type { Doubt, MethodVariables, Variable } from './scopes.js';

/** Why a parameter cannot have a name. */
export type Clash = Doubt | { kind: 'parameter' | 'local' | 'used' | 'hidden' };

export interface Wish {
  parameter: Variable;
  method: MethodVariables;
  name: string;
  /** Set when the parameter keeps its old name. */
  refusal?: Clash;
}

/** Gives each parameter, in its `name`, the name wished for, or that name with the prefix, or the one that it has. */
export function chooseNames(wishes: readonly Wish[], prefix: string | undefined, world: ClassWorld): void {
  const chooser = new NameChooser(wishes, prefix, world);
  // A name that one round frees can go to a parameter that was refused it, as it would in a second run.
  while (chooser.grantMore());
}

function withPrefix(prefix: string, name: string): string {
  return prefix + (/[\p{L}\p{N}]$/u.test(prefix) ? name.replace(/^./u, (first) => first.toUpperCase()) : name);
}

class NameChooser {
  private readonly wished: Set<Variable>;
  /** Parameters whose new name is on trial, in the order of precedence: outer methods first, then left to right. */
  private onTrial = new Map<Variable, number>();

  constructor(
    private readonly wishes: readonly Wish[],
    private readonly prefix: string | undefined,
    private readonly world: ClassWorld,
  ) {
    this.wished = new Set(wishes.map(({ parameter }) => parameter));
  }

  /** Tries all open wishes at once, so that names can swap, and withdraws them until none clashes. */
  grantMore(): boolean {
    const open = this.wishes.filter((wish) => !this.isGranted(wish));
    const before = open.map(({ parameter }) => parameter.name);
    const firstChoices = open.map((wish) => this.firstChoice(wish));
    this.onTrial = new Map(open.map(({ parameter }, rank) => [parameter, rank]));
    for (const [rank, wish] of open.entries()) {
      wish.parameter.name = firstChoices[rank] ?? wish.name;
      wish.refusal = undefined;
    }
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const [rank, wish] of open.entries()) {
        const { parameter } = wish;
        const clash = this.onTrial.has(parameter) ? this.clashOf(wish, rank) : undefined;
        if (!clash) continue;
        isSettled = false;
        // No prefix helps where it is not known what a name refers to.
        if (this.prefix !== undefined && clash.kind !== 'supertype' && clash.kind !== 'pattern') {
          parameter.name = withPrefix(this.prefix, parameter.name);
        } else {
          parameter.name = before[rank] ?? parameter.name;
          wish.refusal = clash;
          this.onTrial.delete(parameter);
        }
      }
    }
    return this.onTrial.size > 0 && this.onTrial.size < open.length;
  }

  private isGranted({ parameter, name }: Wish): boolean {
    let candidate = name;
    while (this.prefix !== undefined && candidate.length < parameter.name.length) {
      candidate = withPrefix(this.prefix, candidate);
    }
    return candidate === parameter.name;
  }

  /** JavaSourceTransformer prefixes every name that occurs in the method at all, and so the results agree with its own. */
  private firstChoice({ name, method: variables }: Wish): string {
    const { method, parameters, otherNames, uses, classes } = variables;
    if (this.prefix === undefined || !method.node.child('body')) return name;
    const occurs =
      otherNames.has(name) ||
      [...parameters, ...uses].some(({ node }) => node.text === name) ||
      classes.some((declared) => this.world.hasField(declared.name, name).has);
    return occurs ? withPrefix(this.prefix, name) : name;
  }

  private clashOf({ parameter, method }: Wish, rank: number): Clash | undefined {
    const { name } = parameter;
    // Of two new names that clash, the later one gives way when its own turn comes.
    const holdsName = (other: Variable): boolean =>
      other !== parameter && other.name === name && (this.onTrial.get(other) ?? -1) < rank;
    if (method.parameters.some(holdsName)) return { kind: 'parameter' };
    for (let outer = method.outer; outer; outer = outer.outer) {
      if (outer.parameters.some((other) => this.wished.has(other) && holdsName(other))) return { kind: 'parameter' };
    }
    if (method.locals.has(name)) return { kind: 'local' };
    for (const { node, scope, target, doubt } of method.uses) {
      if (target !== parameter) {
        const isOutside = !target || target.node.start < method.method.node.start;
        if (isOutside && (target?.name ?? node.text) === name) return { kind: 'used' };
        continue;
      }
      if (doubt) return doubt;
      for (let link = scope; link && link !== parameter; link = link.parent) {
        const field = link.kind === 'class' ? this.world.hasField(link.declared.name, name) : undefined;
        if (link.kind === 'variable' ? holdsName(link) : field?.has) return { kind: 'hidden' };
        if (field?.unless !== undefined) return { kind: 'supertype', name: field.unless };
      }
    }
    return undefined;
  }
}
