import { looksLikeEnigma } from '../../formats/mappings/syntax/enigma.js';
import { isCompanionFile, isMappingFile } from '../../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, mayHoldMappings } from '../../formats/mappings/table.js';
import { isPacked, unpack } from '../../io/archives/packed-files.js';
import { type InputFile, peekText } from '../../io/input-files.js';
import type { Input, InputContext } from '../input.js';

type Found = Pick<Input, 'files' | 'format'>;

/**
 * Where Fabric's jars and Parchment's zips keep their mappings. If an archive has such an entry, no other is read as
 * mappings.
 */
const USUAL_ENTRY = /(!\/mappings\/mappings\.tiny|!\/parchment\.json)$/;

/** Finds the sets of mappings among the files, and inside those that are archives. */
export function findMappings(files: readonly InputFile[], context: InputContext): Found[] {
  const packed = new Set(files.filter(isPacked));
  const loose = files.filter((file) => !packed.has(file));
  return [...findLoose(loose, context), ...[...packed].flatMap((archive) => findPacked(archive, context))];
}

/** All `.mapping` files together form one set, which has no `format`. Every other file is a set of its own. */
function findLoose(files: readonly InputFile[], { settings }: InputContext): Found[] {
  const isInFolder = (file: InputFile): boolean =>
    isMappingFile(file) && (!file.isNamed || looksLikeEnigma(peekText(file)));
  const folder = new Set(
    files.some(isInFolder) ? files.filter((file) => isMappingFile(file) || isCompanionFile(file)) : [],
  );
  const found: Found[] = folder.size > 0 ? [{ files: [...folder] }] : [];
  for (const file of files) {
    const format = folder.has(file) ? undefined : detectFormat(file, settings.from);
    if (format) found.push({ files: [file], format: format.name });
  }
  return found;
}

function findPacked(archive: InputFile, context: InputContext): Found[] {
  // The files in a jar's `assets` and `data` are the program's resources, and never mappings.
  const isResource = (file: InputFile): boolean => /\.jar$/i.test(archive.path) && /!\/(assets|data)\//.test(file.name);
  const isWanted = (file: InputFile): boolean => (mayHoldMappings(file) || isCompanionFile(file)) && !isResource(file);
  const files = unpack(archive, isWanted, context.reporter);
  // The damaged archive has been reported. It is claimed here so that no other kind of input reports it again.
  if (!files) return [{ files: [archive], format: UNREADABLE }];
  const usual = files.filter(isUsualEntry);
  return findLoose(usual.length > 0 ? usual : files, context);
}

export const UNREADABLE = 'unreadable';

export function isUsualEntry({ name }: InputFile): boolean {
  return USUAL_ENTRY.test(name);
}
