import type { Reporter } from '../diagnostics/reporter.js';
import { listOf } from '../diagnostics/wording.js';
import type { InputFile } from '../io/input-files.js';
import { groupBy } from '../util/maps.js';
import { belongsToSources, isJavaFile, isOverviewFile } from './java-sources/files.js';
import type { PlaceInProject, ProjectLayout } from './project-layout.js';

const FOLDERS_LISTED = 12;
const TEST_CLASS = /\w(Benchmarks?|Bench|Tests?)\.java$/;

/** The files of a Gradle or Maven project, by what they are for. */
export interface ProjectFiles {
  /** The path of each starts with the name of its module, and goes on with its package. */
  sources: InputFile[];
  folders: string[];
  /** What the build packs into the jar, which is for the program and not for its readers. */
  resources: Set<InputFile>;
  /** All files but the Java sources and what belongs to them. */
  others: InputFile[];
}

export function sortProjectFiles(files: readonly InputFile[], layout: ProjectLayout): ProjectFiles {
  const places = new Map(files.map((file) => [file, layout.placeOf(file.absolutePath)]));
  const isResource = (place: PlaceInProject | undefined): boolean => /\/resources$/.test(place?.folder ?? '');
  const byFolder = groupBy(
    files.filter((file) => isJavaFile(file) && !isResource(places.get(file))),
    (file) => places.get(file)?.folder,
  );
  const inSrc = [...byFolder.keys()].filter((folder) => folder !== undefined);
  // A module of tests or benchmarks may have any name, but the names of its classes give it away.
  const holdsTests = (folder: string): boolean => {
    const all = byFolder.get(folder) ?? [];
    return all.filter(({ path }) => TEST_CLASS.test(path)).length > all.length / 2;
  };
  const folders = new Set(inSrc.every(holdsTests) ? inSrc : inSrc.filter((folder) => !holdsTests(folder)));
  // A build may keep its sources anywhere. If no `src` has any, those elsewhere are taken.
  const hasOwnLayout = folders.size === 0 && byFolder.has(undefined);
  if (hasOwnLayout) folders.add('.');

  const sorted: ProjectFiles = { sources: [], folders: [...folders], resources: new Set(), others: [] };
  for (const file of files) {
    const place =
      places.get(file) ?? (hasOwnLayout ? { module: layout.name, folder: '.', path: file.path } : undefined);
    const isAmongSources = place && (folders.has(place.folder) || place.folder.endsWith('/javadoc'));
    const inModule = isAmongSources ? { ...file, path: `${place.module}/${place.path}` } : undefined;
    if (inModule && (belongsToSources(inModule) || isOverviewFile(inModule))) sorted.sources.push(inModule);
    else if (!isJavaFile(file)) {
      sorted.others.push(file);
      if (isResource(place) || (isAmongSources && !hasOwnLayout)) sorted.resources.add(file);
    }
  }
  return sorted;
}

export function reportFolders({ folders }: ProjectFiles, project: string, reporter: Reporter): void {
  const finding = { code: 'project-folders', at: { file: project } } as const;
  const isLong = folders.length > FOLDERS_LISTED;
  const listed = isLong
    ? [...folders.slice(0, 3), `${folders.length - 3} more folders, which --verbose lists`]
    : folders;
  reporter.inform({ ...finding, message: `This is read as a project, with the sources in ${listOf(listed, 'and')}.` });
  if (!isLong) return;
  for (const folder of folders) reporter.inform({ ...finding, message: `Reading ${folder}.`, isDetail: true });
}
