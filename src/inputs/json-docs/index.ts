import { couldDescribeClass, roleOfFile } from '../../formats/json-docs/files.js';
import type { InputFile } from '../../io/input-files.js';
import type { InputKind } from '../input.js';

export const jsonDocsKind: InputKind = {
  recognise(files, { reporter }) {
    const found: InputFile[] = [];
    for (const file of files) {
      const role = roleOfFile(file);
      if (role === 'class' && !couldDescribeClass(file)) {
        const message = 'This JSON file describes no class, and is skipped.';
        reporter.inform({ code: 'skipped-file', at: { file: file.name }, message });
      } else if (role) found.push(file);
    }
    return found.some((file) => roleOfFile(file) !== 'attachment') ? [{ files: found }] : [];
  },

  async read(input, context) {
    // Markdown is slow to load, and a command that reads only mappings has no use for it.
    const { readJsonDocs } = await import('./part.js');
    return readJsonDocs(input, context);
  },
};
