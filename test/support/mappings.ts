import { Reporter } from '../../src/diagnostics/reporter.js';
import { readMappingFolder } from '../../src/formats/mappings/syntax/parchment-dir.js';
import { detectFormat, formatNamed, readMappingFile } from '../../src/formats/mappings/table.js';
import { listFiles } from '../../src/io/input-files.js';

const faultsOf = (reporter) => reporter.diagnostics().map(({ line, code }) => `${line} ${code}`);

export function readText(format, text) {
  const reporter = new Reporter();
  const mappings = formatNamed(format).read({ name: 'file', path: 'file' }, Buffer.from(text), reporter);
  return { mappings, faults: faultsOf(reporter), diagnostics: reporter.diagnostics() };
}

export function readPath(path, from) {
  const reporter = new Reporter();
  const files = listFiles(path, reporter);
  const format = files[0]?.isNamed ? detectFormat(files[0], from) : undefined;
  const mappings = files[0]?.isNamed
    ? format && readMappingFile(files[0], format, reporter)
    : readMappingFolder(files, reporter);
  return { format: format?.name, mappings, faults: faultsOf(reporter) };
}

/** One line for each element: its names (`-` for a missing one), its descriptor or slot, and its comment. */
export function outline({ namespaces, packages, classes }) {
  const line = (kind, { names, comment }, ...details) =>
    [kind, ...namespaces.map((_, column) => names[column] ?? '-'), ...details, comment && `// ${comment.value}`]
      .filter((word) => word !== undefined)
      .join(' ');
  return [
    ...packages.map((each) => line('package', each)),
    ...classes.flatMap((owner) => [
      line('class', owner),
      ...owner.fields.map((field) => line('field', field, field.descriptor)),
      ...owner.methods.flatMap((method) => [
        line('method', method, method.descriptor),
        ...method.parameters.map((each) => line('param', each, each.slot)),
        ...(method.locals ?? []).map((each) => line('local', each, each.slot, each.start, each.row)),
      ]),
    ]),
  ];
}
