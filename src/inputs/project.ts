import type { Reporter } from '../diagnostics/reporter.js';
import { listOf } from '../diagnostics/wording.js';
import { isPacked } from '../io/archives/packed-files.js';
import { displayPath, type InputFile } from '../io/input-files.js';
import { groupBy } from '../util/maps.js';
import type { Input, InputContext } from './input.js';
import { belongsToSources, isJavaFile, isOverviewFile, PROJECT } from './java-sources/files.js';
import { isJsonDocs, recogniseAll } from './kinds.js';
import { reportNearMisses } from './near-misses.js';
import type { PlaceInProject, ProjectLayout } from './project-layout.js';
import { LenientReporter } from './strays.js';

const FOLDERS_LISTED = 12;
const TEST_CLASS = /\w(Benchmarks?|Bench|Tests?)\.java$/;

/** The files of a Gradle or Maven project, by what they are for. */
interface ProjectFiles {
  /** The path of each starts with the name of its module, and goes on with its package. */
  sources: InputFile[];
  folders: string[];
  /** What the build packs into the jar, which is for the program and not for its readers. */
  resources: Set<InputFile>;
  /** All files but the Java sources and what belongs to them. */
  others: InputFile[];
}

/** Finds the sources of a project, and the docs beside them. Returns undefined if it has no Java sources. */
export function inputsOfProject(
  files: readonly InputFile[],
  root: string,
  layout: ProjectLayout,
  context: InputContext,
): Input[] | undefined {
  const { reporter } = context;
  const project = sortProjectFiles(files, layout);
  const { sources, resources, others } = project;
  const loose = others.filter((file) => !resources.has(file));
  if (!sources.some(isJavaFile) || (!layout.isCertain && loose.some(isJsonDocs))) return undefined;
  reportFolders(project, displayPath(root), reporter);

  const lenient = { ...context, reporter: new LenientReporter(reporter) };
  const offered = others.filter((file) => !resources.has(file) || !isPacked(file));
  const { inputs, left } = recogniseAll(root, offered, lenient, resources);
  reportNearMisses(
    [...left].filter((file) => !resources.has(file)),
    reporter,
  );
  // A jar among sources is a dependency, unless there are docs that could describe it.
  const hasDocs = inputs.some(
    ({ kind, files }) => kind === 'mappings' || (kind === 'jsonDocs' && files.some(isJsonDocs)),
  );
  const unwanted = inputs.filter(({ kind }) => kind === 'javaSources' || (kind === 'classFiles' && !hasDocs));
  for (const { name } of unwanted.flatMap((input) => input.files.slice(0, 1))) {
    const message = 'This is taken for a dependency of the project, and gets no pages.';
    reporter.inform({ code: 'skipped-file', at: { file: name }, message, hint: 'Give it to --classpath.' });
  }
  const strays = inputs.filter((input) => !unwanted.includes(input)).map((input) => ({ ...input, isStray: true }));
  return [...strays, { kind: 'javaSources', root, files: sources, format: PROJECT }];
}

function sortProjectFiles(files: readonly InputFile[], layout: ProjectLayout): ProjectFiles {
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

function reportFolders({ folders }: ProjectFiles, project: string, reporter: Reporter): void {
  const finding = { code: 'project-folders', at: { file: project } } as const;
  const isLong = folders.length > FOLDERS_LISTED;
  const listed = isLong
    ? [...folders.slice(0, 3), `${folders.length - 3} more folders, which --verbose lists`]
    : folders;
  reporter.inform({ ...finding, message: `This is read as a project, with the sources in ${listOf(listed, 'and')}.` });
  if (!isLong) return;
  for (const folder of folders) reporter.inform({ ...finding, message: `Reading ${folder}.`, isDetail: true });
}
