import { filesBelow, packageFile, readPackageFile } from '../../io/package-files.js';
import { packageArchive } from './package-archive.js';

export const ARCHIVE = '.docgen/docgen.tgz';
export const WORKFLOW = '.github/workflows/docs.yml';
export const NEEDS_DEPENDENCY = `The workflow needs "docgen": "file:${ARCHIVE}" among its devDependencies.`;

/** The content of each file, by its path in a project. */
type Files = Map<string, () => string | Buffer>;

const DEFAULT_BRANCH = 'main';

/** The files that belong to the user once `init` has written them. */
export function projectFiles(minecraft?: string, branch = DEFAULT_BRANCH): Files {
  const fill = (text: string): string =>
    withBranch(minecraft === undefined ? text : withVersion(text, minecraft), branch);
  const plain = [...templatesIn('starter', fill)].filter(([path]) => !path.startsWith('.docgen/'));
  if (minecraft === undefined) return new Map(plain);
  return new Map([...plain.filter(([path]) => !path.startsWith('docs/')), ...templatesIn('starter-minecraft', fill)]);
}

function withVersion(text: string, minecraft: string): string {
  const snapshot = `${minecraft.replace(/[^\w.]+|\.(?!\w)/g, '-')}-SNAPSHOT`;
  // Only a build finds out which version `latest` is, so the config states none.
  const known = minecraft === 'latest' ? text.replace(/^ *version: .*\n/m, '') : text;
  return known.replace(/(MAVEN_)?VERSION/g, (_, isMaven) => (isMaven ? snapshot : minecraft));
}

function withBranch(text: string, branch: string): string {
  // A workflow takes a pattern, in which `+` and `!` have a meaning, and YAML would read 1.20 as a number.
  const pattern = /^[a-z][\w./-]*$/i.test(branch) ? branch : JSON.stringify(branch.replace(/[+!]/g, '\\$&'));
  const setting = branch === DEFAULT_BRANCH ? '' : `  branch: ${JSON.stringify(branch)},\n`;
  return text
    .replace('[BRANCH]', () => `[${pattern}]`)
    .replace('`BRANCH`', () => `\`${branch}\``)
    .replace(/^ *\/\/ repository: .*\n/m, (line) => line + setting);
}

/** The files in `.docgen/`, which an upgrade replaces. */
export function managedFiles(): Files {
  const files: Files = new Map([...templatesIn('starter')].filter(([path]) => path.startsWith('.docgen/')));
  for (const name of ['class', 'package-info'])
    files.set(`.docgen/${name}.schema.json`, () => readPackageFile(`schemas/${name}.schema.json`));
  // docgen is not on the npm registry, so the project carries the copy that its workflow installs.
  return files.set(ARCHIVE, packageArchive);
}

function templatesIn(folder: string, fill = (text: string): string => text): Files {
  return new Map(
    filesBelow(packageFile(`templates/${folder}`)).map((path) => [
      // npm leaves some names with a leading dot out of a package.
      path.replace(/(?<=^|\/)dot-/g, '.'),
      () => fill(readPackageFile(`templates/${folder}/${path}`)),
    ]),
  );
}
