import { looksLikeEnigma } from '../../formats/mappings/syntax/enigma.js';
import { isCompanionFile, isMappingFile } from '../../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, mayHoldMappings } from '../../formats/mappings/table.js';
import { isPacked, unpack } from '../../io/archives/packed-files.js';
import type { InputFile } from '../../io/input-files.js';
import { peekText } from '../../io/input-files.js';
import type { Input, InputContext } from '../input.js';

type Found = Pick<Input, 'files' | 'format'>;

/** Where Fabric's jars and Parchment's zips keep their mappings. Whatever lies beside those is something else. */
const USUAL_ENTRY = /(!\/mappings\/mappings\.tiny|!\/parchment\.json)$/;

/** The sets of mappings among files, and inside the archives among them. */
export function findMappings(files: readonly InputFile[], context: InputContext): Found[] {
  const packed = new Set(files.filter(isPacked));
  const loose = files.filter((file) => !packed.has(file));
  return [...findLoose(loose, context), ...[...packed].flatMap((archive) => findPacked(archive, context))];
}

/** All `.mapping` files are one set, which has no `format`. */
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
  // The JSON and the texts of a jar are a program's resources.
  const isResource = (file: InputFile): boolean => /\.jar$/i.test(archive.path) && /!\/(assets|data)\//.test(file.name);
  const isWanted = (file: InputFile): boolean => (mayHoldMappings(file) || isCompanionFile(file)) && !isResource(file);
  const files = unpack(archive, isWanted, context.reporter);
  // It has been reported, and no other kind should take it.
  if (!files) return [{ files: [archive], format: UNREADABLE }];
  const usual = files.filter(isUsualEntry);
  return findLoose(usual.length > 0 ? usual : files, context);
}

export const UNREADABLE = 'unreadable';

export function isUsualEntry({ name }: InputFile): boolean {
  return USUAL_ENTRY.test(name);
}
