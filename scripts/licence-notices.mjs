// Collects the licence notices of the packages that esbuild has put into a bundle.
import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(?:licen[cs]e|notice|copying)/i;

export function licenceNotices(metafile) {
  const folders = new Set(Object.keys(metafile.inputs).flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = [...folders].map(noticeOf).sort();
  return ['The bundle beside this file contains code from these packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n`);
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    texts.push(`The package has no licence file. Its package.json states the licence ${license}.`);
    if (author) texts.push(`Author: ${author.name ?? author}`);
  }
  return [`${name} ${version}`, ...texts].join('\n\n');
}
