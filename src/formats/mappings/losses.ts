import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';

/**
 * The kinds of data that a conversion can drop. Each has its singular, its plural and perhaps a hint for the warning.
 */
const KINDS = {
  comment: ['comment', 'comments'],
  parameter: ['parameter', 'parameters'],
  sourceParameterName: ['parameter name of the first namespace', 'parameter names of the first namespace'],
  misplacedParameter: [
    'parameter whose index does not fit its method',
    'parameters whose index does not fit their method',
  ],
  namelessParameter: ['parameter without a name', 'parameters without a name'],
  local: ['local variable', 'local variables'],
  fieldDescriptor: ['field descriptor', 'field descriptors'],
  untypedField: [
    'field without a descriptor',
    'fields without a descriptor',
    'With --jar, descriptors come from the class files.',
  ],
  packageName: ['renamed package', 'renamed packages'],
  packageComment: ['package comment', 'package comments'],
  constants: ['list of named constants', 'lists of named constants'],
  staticMark: ['static mark', 'static marks'],
  accessMark: ['ACC: mark', 'ACC: marks'],
  property: ['file property', 'file properties'],
  unwritableName: ['element whose name cannot be written in it', 'elements whose names cannot be written in it'],
  keywordLine: [
    'first letter of a javadoc line that would read as a definition',
    'first letters of javadoc lines that would read as definitions',
    'Each is written as an HTML entity instead.',
  ],
  untypedMember: [
    'member with a type that names no class',
    'members with a type that names no class',
    'A warning names each such type.',
  ],
  conflictingName: ['name', 'names'],
  conflictingComment: ['comment', 'comments'],
} as const satisfies Record<string, readonly string[]>;

export type LossKind = keyof typeof KINDS;

export interface Loss {
  /** What was dropped, such as "3 comments". */
  what: string;
  hint?: string;
}

/** Counts what a step has to leave out, so that the user can be told. */
export class Losses {
  private readonly described: Loss[] = [];
  private readonly counts = new Map<LossKind, number>();

  add(kind: LossKind, count = 1): void {
    if (count > 0) this.counts.set(kind, (this.counts.get(kind) ?? 0) + count);
  }

  describe(loss: Loss): void {
    this.described.push(loss);
  }

  list(): Loss[] {
    const counted = [...this.counts].map(([kind, count]) => {
      const [singular, plural, hint]: readonly [string, string, string?] = KINDS[kind];
      return { what: countOf(count, singular, plural), hint };
    });
    return [...this.described, ...counted];
  }
}

/** Reports one warning for each kind of loss. `say` turns words such as "3 comments" into the message. */
export function reportLosses(losses: Losses, say: (what: string) => string, reporter: Reporter, file?: string): void {
  const at = file === undefined ? undefined : { file };
  for (const { what, hint } of losses.list()) reporter.warn({ code: 'dropped', at, message: say(what), hint });
}
