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

/** The input for a file that a flag declares to be access rules or injections, whatever its content looks like. */
export function accessInput(root: string, holds: 'rules' | 'injections'): Input {
  const file = namedFile(root);
  const rules = looksLikeWidener(peekText(file)) ? 'widener' : 'transformer';
  return { kind: 'access', root, files: [file], format: holds === 'rules' ? rules : 'injection' };
}
