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
        if (file.path !== 'site.config.json')
          reporter.inform({ code: 'skipped-file', at: { file: file.name }, message });
      } else if (role) found.push(file);
    }
    const [first] = found;
    if (first?.isNamed && roleOfFile(first) === 'class' && !first.path.includes('/')) {
      const message = 'No input folder holds this file, so its class is taken to have no package.';
      const hint = 'Name the folder in which its package starts, on the command line or in the config.';
      reporter.inform({ code: 'assumed-package', at: { file: first.name }, message, hint });
    }
    return found.some((file) => roleOfFile(file) !== 'attachment') ? [{ files: found }] : [];
  },

  async read(input, context) {
    // The Markdown library is slow to load, and a command that reads only mappings does not need it.
    const { readJsonDocs } = await import('./part.js');
    return readJsonDocs(input, context);
  },
};
