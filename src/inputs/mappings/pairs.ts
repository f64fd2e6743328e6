import { listOf } from '../../diagnostics/wording.js';
import { joinMappings } from '../../formats/mappings/join.js';
import { classFileOf, inNamesOf } from '../../formats/mappings/pairs.js';
import { namesOf } from '../../model/members.js';
import type { MappingInput } from '../input.js';

/**
 * Joins a file that renames classes with the files that rename their members, as Spigot has them. The joined input
 * takes the place of the classes' file.
 */
export function withPairsJoined(inputs: readonly MappingInput[]): MappingInput[] {
  const all = inputs.map(({ mappings }) => mappings);
  const classFiles = new Map(inputs.map((input) => [input, classFileOf(input.mappings, all)]));
  return inputs.flatMap((input) => {
    if (classFiles.get(input)) return [];
    const members = inputs.filter((each) => classFiles.get(each) === input.mappings);
    const mappings = members.reduce(
      (joined, each) => joinMappings(joined, inNamesOf(input.mappings, each.mappings)),
      input.mappings,
    );
    return { ...input, mappings, name: listOf(namesOf([input, ...members]), 'and') };
  });
}
