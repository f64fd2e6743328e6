import { detectAccessFormat, readAccessFile } from '../../formats/access/index.js';
import { looksLikeWidener } from '../../formats/access/widener.js';
import { namedFile, peekText } from '../../io/input-files.js';
import type { Input, InputKind } from '../input.js';

/** Access transformers, access wideners and interface injections. */
export const accessKind: InputKind = {
  recognise: (files) =>
    files.flatMap((file) => {
      const format = detectAccessFormat(file);
      return format ? { files: [file], format: format.name } : [];
    }),

  async read({ files: [file], format = '' }, { reporter }) {
    const changes = file && readAccessFile(file, format, reporter);
    return changes && { type: 'access', changes };
  },
};

/** A file that is said to be of this kind, whatever it looks like. */
export function accessInput(root: string, holds: 'rules' | 'injections'): Input {
  const file = namedFile(root);
  const rules = looksLikeWidener(peekText(file)) ? 'widener' : 'transformer';
  return { kind: 'access', root, files: [file], format: holds === 'rules' ? rules : 'injection' };
}
