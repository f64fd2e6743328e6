import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runMigrate } from '../../../src/commands/migrate.js';
import { checkInputs, filesIn, folderWith, snapshotOf } from '../../support/project.js';

/** Java sources, from the declaration of each class by its qualified name. */
export const sources = (classes) =>
  folderWith(
    Object.fromEntries(
      Object.entries(classes).map(([name, text]) => [
        `${name.replaceAll('.', '/')}.java`,
        `package ${name.replace(/\.\w+$/, '')}; public ${text}`,
      ]),
    ),
  );

/** Two versions and a folder of docs. A version is given as for `sources`, or as a path. */
export function project({ old, now, docs, ...config }) {
  const [before, after] = [old, now].map((each) => (typeof each === 'string' ? each : sources(each)));
  const folder = folderWith(docs);
  const migrate = async (options = {}, more = {}) => {
    const result = await runMigrate(
      { ...config, ...more },
      { folders: [folder], old: [before], new: [after], ...options },
    );
    const faults = result.diagnostics.filter(({ severity }) => severity !== 'info');
    return { ...result, faults, said: faults.map(({ code, message }) => `${code}: ${message}`) };
  };
  const texts = () =>
    Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
  return { folder, before, after, migrate, texts, bytes: () => snapshotOf(folder) };
}

/** Migrates, and gives the texts. There may be no warning, in `check` either, and nothing left for a second run. */
export async function carried(given) {
  const { migrate, texts, after, folder } = project(given);
  expect((await migrate()).said).toEqual([]);
  const { variables, aliases } = given;
  expect((await checkInputs([after, folder], { variables, aliases })).faults).toEqual([]);
  expect(await migrate()).toMatchObject({ ok: true, files: [] });
  return texts();
}
