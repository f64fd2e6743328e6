import { didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import type { FieldMapping, Mapped, Mappings, MethodMapping, ParameterMapping } from '../../formats/mappings/model.js';
import { mapMembers, mapVariables, withAllNames } from '../../formats/mappings/names.js';
import { pickColumns, readableColumn } from '../../formats/mappings/namespaces.js';
import { toInternalName } from '../../java/descriptors.js';
import {
  addRenames,
  best,
  type Column,
  columnsOf,
  labelOf,
  type NameSet,
  namesInColumn,
  overlap,
} from '../../naming/namespaces.js';
import { Renaming } from '../../naming/renaming.js';
import { lazy } from '../../util/lazy.js';
import type { InputContext, MappingInput } from '../input.js';
import { withUnnamedMarked } from './unnamed.js';

/** The label of a first column that `translate` has added, for a file that lacks the namespace of the pages. */
export const TRANSLATED = '';

/** A namespace that has been connected to the one that the pages use. */
interface JoinedNamespace {
  label: string;
  names(): NameSet;
  /** Translates its names to those of the pages. It is missing for the pages' own namespace. */
  toPages?: () => Renaming;
}

/**
 * Rewrites every input so that its first column holds the names that the pages use. The result is in the order in which
 * the inputs were joined, starting with the one that supplies those names. `documented` lists the classes that JSON
 * docs and sources describe.
 */
export function alignMappings(
  inputs: readonly MappingInput[],
  documented: readonly string[],
  context: InputContext,
): Map<MappingInput, Mappings> {
  const { namespace } = context.settings;
  if (namespace !== undefined) checkNamespace(namespace, inputs, context);
  if (inputs.every(({ mappings }) => mappings.namespaces.length < 2))
    return new Map(inputs.map((input) => [input, input.mappings]));
  return withUnnamedMarked(new Aligner(inputs, namespace).align(documented));
}

export function checkNamespace(namespace: string, inputs: readonly MappingInput[], { reporter }: InputContext): void {
  const labels = [...new Set(inputs.flatMap(({ mappings }) => mappings.namespaces))];
  if (labels.includes(namespace)) return;
  const file = (inputs.find(({ mappings }) => mappings.namespaces.length > 1) ?? inputs[0])?.path;
  const offered =
    labels.length > 0 ? `The mappings have ${listOf(labels.map(quoted), 'and')}.` : 'No input holds mappings.';
  const message = `There is no namespace ${quoted(namespace)}. ${offered}`;
  const hint = didYouMean(namespace, labels);
  reporter.error({ code: 'unknown-namespace', at: file === undefined ? undefined : { file }, message, hint });
}

interface Candidate extends Column {
  input: MappingInput;
  names(): NameSet;
}

/** Collects a column's names on first use. With a single input nothing is compared, so they are never needed. */
function lazyNames(column: Column): () => NameSet {
  return lazy(() => namesInColumn(column));
}

/**
 * Joins the inputs one at a time, each through its column that shares the most names with a namespace that is already
 * joined. An input that shares none starts anew, with a column that `startAmong` chooses.
 */
class Aligner {
  private readonly columns: Map<MappingInput, Candidate[]>;
  private readonly known: JoinedNamespace[] = [];
  private readonly aligned = new Map<MappingInput, Mappings>();

  constructor(
    inputs: readonly MappingInput[],
    private readonly namespace: string | undefined,
  ) {
    const candidates = (input: MappingInput): Candidate[] =>
      columnsOf(withAllNames(input.mappings)).map((column) => ({ ...column, input, names: lazyNames(column) }));
    // The later input wins a tie.
    this.columns = new Map(inputs.toReversed().map((input) => [input, candidates(input)]));
  }

  align(documented: readonly string[]): Map<MappingInput, Mappings> {
    const docs: NameSet = new Map(documented.map((name) => [toInternalName(name), new Set()]));
    for (let left = this.unjoinedColumns(); left.length > 0; left = this.unjoinedColumns()) {
      const links = left.flatMap((column) =>
        this.known.map((known) => ({ column, known, strength: strengthOf(column.names(), known.names()) })),
      );
      const link = best(links, ({ strength }) => strength);
      if (link?.strength) this.add(link.column, link.known);
      else {
        const start = this.startAmong(left, docs);
        if (start) this.add(start, undefined);
      }
    }
    return this.aligned;
  }

  private unjoinedColumns(): Candidate[] {
    return [...this.columns.values()].flat().filter(({ input }) => !this.aligned.has(input));
  }

  /**
   * Chooses the column whose names go on the pages: the one that the user asked for, else a readable one that the docs
   * use, else the last of a chain of mappings.
   */
  private startAmong(left: readonly Candidate[], docs: NameSet): Candidate | undefined {
    const renames = ({ mappings }: Column): boolean => mappings.namespaces.length > 1;
    const isReadable = (column: Column): boolean => readableColumn(column.mappings) === column.index;
    const asked = left.filter((column) => labelOf(column) === this.namespace);
    const choices = asked.length > 0 ? asked : left.filter(isReadable);
    const prose = [docs, ...left.filter((column) => !renames(column)).map(({ names }) => names())];
    const isRenamedFurther = ({ names, input }: Candidate): boolean =>
      left.some((other) => {
        const own = this.columns.get(input) ?? [];
        const theirs = this.columns.get(other.input) ?? [];
        const closest = Math.max(...own.flatMap((a) => theirs.map((b) => strengthOf(a.names(), b.names()))));
        return (
          other.input !== input && !isReadable(other) && closest > 0 && strengthOf(names(), other.names()) === closest
        );
      });
    if (choices.length === 1) return choices[0];
    return best(choices.some(renames) ? choices.filter(renames) : choices, (column) =>
      prose.reduce((sum, names) => sum + overlap(names, column.names()).names, isRenamedFurther(column) ? 0 : 0.5),
    );
  }

  private add(anchor: Candidate, known: JoinedNamespace | undefined): void {
    const others = (this.columns.get(anchor.input) ?? []).filter((column) => column !== anchor);
    const readable = readableColumn(anchor.mappings);
    const wanted = anchor.index > 0 && !known ? anchor.index : readable;
    const named = withParameterNames(anchor.mappings, wanted, readable, anchor.index);
    const order = [anchor, ...others].map(({ index }) => index);
    let mappings = pickColumns(named, order);
    // Two files may use one label for different namespaces. The later namespace is then labelled with its file's name.
    const labels = others.map((column) => {
      const sameLabel = this.known.find(({ label }) => label === labelOf(column));
      return sameLabel && strengthOf(column.names(), sameLabel.names()) === 0 ? anchor.input.name : labelOf(column);
    });
    mappings.namespaces = [known?.label ?? labelOf(anchor), ...labels];
    if (known?.toPages) mappings = translate(mappings, known.toPages(), anchor.index === readable);
    this.aligned.set(anchor.input, mappings);
    for (const column of columnsOf(mappings)) {
      const toPages = column.index === 0 ? undefined : () => addRenames(new Renaming(), column, 'all');
      const known = { label: labelOf(column), names: lazyNames(column), toPages };
      // The pages' namespace goes first, so that it wins when names fit several namespaces equally well.
      if (toPages) this.known.push(known);
      else this.known.unshift(known);
    }
  }
}

/**
 * The number of names that two namespaces share. It is zero unless they share at least half of the smaller one's
 * classes, since a few names can match by chance.
 */
function strengthOf(a: NameSet, b: NameSet): number {
  const { classes, names } = overlap(a, b);
  return classes * 2 >= Math.min(a.size, b.size) ? names : 0;
}

/**
 * Copies each parameter's name from the column `wanted`, or else from `fallback`, into the column `into`, which the
 * pages will show.
 */
function withParameterNames(mappings: Mappings, wanted: number, fallback: number, into: number): Mappings {
  const named = (parameter: ParameterMapping): ParameterMapping => {
    const names = [...parameter.names];
    names[into] = names[wanted] ?? names[fallback];
    return { ...parameter, names };
  };
  const method = (each: MethodMapping): MethodMapping =>
    each.parameters.length === 0 ? each : { ...each, parameters: each.parameters.map(named) };
  return mapMembers(mappings, (field) => field, method);
}

/** Adds a new first column, by passing the names of the present first column through `renaming`. */
function translate(mappings: Mappings, renaming: Renaming, isReadable: boolean): Mappings {
  const withFirstName = <T extends Mapped>(element: T, name: string | undefined): T => ({
    ...element,
    names: [name, ...element.names],
  });
  const classes = mappings.classes.map((owner) => {
    const [className = ''] = owner.names;
    const member = <T extends FieldMapping | MethodMapping>(each: T): T[] => {
      const [name = ''] = each.names;
      const renamed = renaming.member(className, name, each.descriptor)?.to;
      // An obfuscated member that the other file lacks is usually an override. Leaving it out lets it take the name of
      // the method that it overrides.
      const isBare = !each.comment && !('parameters' in each && each.parameters.length > 0);
      if (renamed === undefined && isBare && !isReadable) return [];
      const descriptor = each.descriptor && renaming.descriptor(each.descriptor);
      return [{ ...withFirstName(each, renamed ?? name), descriptor }];
    };
    return {
      ...withFirstName(owner, renaming.className(className)),
      fields: owner.fields.flatMap(member),
      methods: owner.methods.flatMap(member).map((each) => mapVariables(each, (it) => withFirstName(it, it.names[0]))),
    };
  });
  return { ...mappings, namespaces: [TRANSLATED, ...mappings.namespaces], classes };
}
