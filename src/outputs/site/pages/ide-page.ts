import { posix } from 'node:path';
import { UNKNOWN_SITE } from '../browser/unknown-site.js';
import { downloadPath, type JarKind, jarKinds, jarName } from '../downloads.js';
import { artifactPath, isSnapshot } from '../maven-repository.js';
import { encodePath, PATHS } from '../urls.js';
import type { Page, PageModel, SiteContext } from './page.js';

interface Download {
  name: string;
  href?: string;
}

interface IdePageModel extends PageModel {
  jars: Partial<Record<JarKind, Download>>;
  siteUrl?: string;
  maven?: {
    groupId: string;
    artifactId: string;
    version: string;
    /** `group:artifact:version` */
    coordinates: string;
    repository: string;
    isSnapshot: boolean;
    zip: Download;
    isLoomOfficial: boolean;
    isLoomIntermediary: boolean;
  };
}

/** `hasDownloads` is false where the page has no jars to link to: inside the javadoc jar, and in a preview. */
export function idePage({ settings, loomNamespace }: SiteContext, hasDownloads: boolean): Page {
  const { url, maven } = settings;
  const download = (path: string, name = posix.basename(path)): Download => ({
    name,
    href: hasDownloads ? encodePath(path) : undefined,
  });
  const jars = jarKinds(settings).map((kind) => [
    kind,
    download(downloadPath(settings, kind), jarName(settings, kind)),
  ]);
  const forMods = [
    { label: 'Fabric Loom', href: '#in-loom' },
    { label: 'ModDevGradle', href: '#in-moddevgradle' },
    { label: 'paperweight', href: '#in-paperweight' },
  ];
  return {
    path: PATHS.ide,
    model: (): IdePageModel => ({
      template: 'ide',
      title: 'Use in your IDE',
      contents: [
        ...(maven ? forMods : []),
        { label: 'A plain library', href: '#in-library' },
        { label: 'IntelliJ IDEA', href: '#in-intellij' },
        { label: 'Eclipse', href: '#in-eclipse' },
        { label: 'Gradle and Maven', href: '#in-builds' },
      ],
      jars: Object.fromEntries(jars),
      siteUrl: url,
      maven: maven && {
        ...maven,
        coordinates: `${maven.groupId}:${maven.artifactId}:${maven.version}`,
        repository: `${url ?? UNKNOWN_SITE}${PATHS.maven}/`,
        isSnapshot: isSnapshot(maven),
        zip: download(artifactPath(maven, 'parchment')),
        isLoomOfficial: loomNamespace === 'official',
        isLoomIntermediary: loomNamespace === 'intermediary',
      },
    }),
  };
}
