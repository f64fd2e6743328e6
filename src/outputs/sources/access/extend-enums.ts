import { listOf } from '../../../diagnostics/wording.js';
import type { SyntaxNode } from '../../../formats/java-source/node.js';
import { hasModifier, interfaceListOf, nameNodeOf, nameOf } from '../../../formats/java-source/node.js';
import type { SourceClass } from '../../../formats/java-source/outline.js';
import { CONSTRUCTOR_NAME, isIdentifier, nestedName, sourceName, topLevelOf } from '../../../java/names.js';
import { erase, writeType } from '../../../java/types.js';
import type { EnumExtension } from '../../../model/access-rules.js';
import type { EditedFile } from '../edited-file.js';

/** Adds the constants of class tweakers to their enums. A tweaker gives no arguments, so dummy values are written. */
export function extendEnums(file: EditedFile, extensions: readonly EnumExtension[]): void {
  for (const owner of file.classes) {
    const wanted = new Set(extensions.filter(({ className }) => className === owner.name).map(({ name }) => name));
    const constants = owner.body.allOf('enum_constant');
    const names = [...wanted].filter((name) => !constants.some((each) => nameOf(each) === name));
    if (names.length === 0) continue;
    const obstacle = obstacleIn(owner, constants, names);
    if (obstacle) {
      const message = `Cannot add ${listOf(names, 'and')}, because ${obstacle}.`;
      file.report({ code: 'invalid-injection', message }, nameNodeOf(owner.node) ?? owner.node);
      continue;
    }
    const last = constants.at(-1);
    const isOnOwnLine = last !== undefined && /[\r\n]/.test(file.text.slice(owner.body.start, last.start));
    const gap = isOnOwnLine ? file.lineEnd + file.indentAt(last.start) : ' ';
    const added = names.map((name) => gap + file.escapeText(name) + argumentsFor(owner, file));
    file.insert(last?.end ?? owner.body.start + 1, (last ? ',' : '') + added.join(','));
  }
}

function obstacleIn(
  owner: SourceClass,
  constants: readonly SyntaxNode[],
  names: readonly string[],
): string | undefined {
  if (owner.kind !== 'enum') return 'this is no enum';
  if (!names.every(isIdentifier) || owner.fields.some(({ name }) => names.includes(name))) return 'the name is taken';
  const implementsInBodies =
    interfaceListOf(owner.node) && constants.length > 0 && constants.every((each) => each.firstOf('class_body'));
  const needsBody = implementsInBodies || owner.methods.some(({ node }) => hasModifier(node, 'abstract'));
  return needsBody ? 'each constant of this enum implements methods of its own' : undefined;
}

/** Returns dummy arguments for the shortest constructor. The casts keep the call from fitting another constructor. */
function argumentsFor({ methods }: SourceClass, { types }: EditedFile): string {
  const [shortest] = methods
    .filter(({ name }) => name === CONSTRUCTOR_NAME)
    .sort((a, b) => a.parameters.length - b.parameters.length);
  // A guessed package may be wrong, while the name that the constructor uses is sure to compile.
  const nameOfClass = ({ name }: { name: string }): string =>
    types.names.guessed.has(topLevelOf(name)) ? nestedName(name) : sourceName(name);
  const values = (shortest ? types.parametersOf(shortest) : []).map((type) => {
    if (type.kind !== 'primitive') return `(${writeType(erase(type), { name: nameOfClass })}) null`;
    return type.name === 'boolean' ? 'false' : type.name === 'int' ? '0' : `(${type.name}) 0`;
  });
  return values.length > 0 ? `(${values.join(', ')})` : '';
}
