import { JdkTable } from '../java/jdk-table.js';
import { readPackageFile } from './package-files.js';

export function loadJdkTable(): JdkTable {
  return new JdkTable(readPackageFile('data/jdk.tsv'));
}
