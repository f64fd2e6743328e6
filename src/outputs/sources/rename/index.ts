import { quoted } from '../../../diagnostics/wording.js';
import type { SourceMethod } from '../../../formats/java-source/outline.js';
import { isCanonicalConstructor } from '../../../formats/java-source/signatures.js';
import { isIdentifier, sourceName } from '../../../java/names.js';
import type { EditedFile } from '../edited-file.js';
import { type Clash, chooseNames, type Rename } from './choose-names.js';
import type { MethodVariables } from './scopes.js';
import { variablesOf } from './variables.js';

/** Renames parameters and their uses. Returns the names that each method's parameters have afterwards. */
export function renameParameters(
  file: EditedFile,
  wanted: ReadonlyMap<SourceMethod, readonly (string | undefined)[]>,
  prefix: string | undefined,
): { names: Map<SourceMethod, string[]>; count: number } {
  const { inheritance } = file.types;
  const methods = wanted.size === 0 ? [] : variablesOf(file.syntax, file.outline, inheritance);
  const renames = methods.flatMap((method) => renamesOf(method, wanted.get(method.method) ?? [], file));
  chooseNames(renames, prefix, inheritance);
  let count = 0;
  for (const { parameter, method, name, refusal } of renames) {
    const { node } = parameter;
    if (refusal) {
      const [cause, hint] = explain(refusal);
      const message = `${quoted(node.text)} was not renamed to ${quoted(name)}: ${cause}.`;
      const isUncertain = refusal.kind === 'pattern' || refusal.kind === 'supertype';
      file.report({ code: isUncertain ? 'uncertain-name' : 'name-clash', message, hint }, node);
    }
    if (parameter.name === node.text) continue;
    count++;
    const uses = method.uses.filter(({ target }) => target === parameter);
    for (const each of [parameter, ...uses])
      file.replace(each.node.start, each.node.end, file.escapeText(parameter.name));
  }
  return {
    names: new Map(methods.map(({ method, parameters }) => [method, parameters.map(({ name }) => name)])),
    count,
  };
}

function renamesOf(variables: MethodVariables, names: readonly (string | undefined)[], file: EditedFile): Rename[] {
  const { method, parameters } = variables;
  if (names.length === 0 || file.isDamaged(method.node) || isCanonicalConstructor(method, file.types)) return [];
  return parameters.flatMap((parameter, position) => {
    const name = names[position];
    if (!name) return [];
    if (isIdentifier(name)) return { parameter, method: variables, name };
    const message = `${quoted(parameter.name)} was not renamed to ${quoted(name)}: Java does not allow that name.`;
    file.report({ code: 'invalid-name', message }, parameter.node);
    return [];
  });
}

const PREFIX_HINT = 'With --parchment-conflict-prefix p_ it gets the name with that prefix.';

function explain(clash: Clash): [cause: string, hint?: string] {
  switch (clash.kind) {
    case 'parameter':
      return ['another parameter has that name', PREFIX_HINT];
    case 'local':
      return ['a local variable has that name', PREFIX_HINT];
    case 'used':
      return ['the method uses that name for something else', PREFIX_HINT];
    case 'hidden':
      return ['a class inside the method uses the parameter, and has something else of that name', PREFIX_HINT];
    case 'pattern':
      return ["a pattern's variable of the same name may hide it"];
    case 'supertype':
      return [
        `it is used in a subclass of ${sourceName(clash.name)}, whose fields are not known and could hide it`,
        'Name the jar or jmod that holds this class with --classpath.',
      ];
  }
}
