import { downloadPath, type JarKind, jarKinds, jarName } from '../downloads.js';
import { encodePath, PATHS } from '../urls.js';
import type { Page, PageModel, SiteContext } from './page.js';

interface IdePageModel extends PageModel {
  jars: Partial<Record<JarKind, { name: string; href?: string }>>;
  siteUrl?: string;
  maven?: { groupId: string; artifactId: string; version: string; repository: string };
}

/** `hasDownloads` is false where the jars do not lie beside the page: inside the javadoc jar, and in a preview. */
export function idePage({ settings }: SiteContext, hasDownloads: boolean): Page {
  const { url, maven } = settings;
  const jars = jarKinds(settings).map((kind) => [
    kind,
    { name: jarName(settings, kind), href: hasDownloads ? encodePath(downloadPath(settings, kind)) : undefined },
  ]);
  return {
    path: PATHS.ide,
    model: (): IdePageModel => ({
      template: 'ide',
      title: 'Use in your IDE',
      contents: [
        { label: 'IntelliJ IDEA', href: '#in-intellij' },
        { label: 'Eclipse', href: '#in-eclipse' },
        { label: 'Gradle and Maven', href: '#in-builds' },
      ],
      jars: Object.fromEntries(jars),
      siteUrl: url,
      maven:
        maven && settings.jars ? { ...maven, repository: `${url ?? 'https://THIS-SITE/'}${PATHS.maven}/` } : undefined,
    }),
  };
}
