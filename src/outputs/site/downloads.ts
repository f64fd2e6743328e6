import type { Settings } from '../../config/settings.js';
import { artifactPath } from './maven-repository.js';
import { PATHS } from './urls.js';

export type JarKind = 'sources' | 'javadoc';

export function jarName({ name }: Settings, kind: JarKind): string {
  return `${name}-${kind}.jar`;
}

export function jarKinds({ jars, stubs }: Settings): JarKind[] {
  if (!jars) return [];
  return stubs ? ['javadoc', 'sources'] : ['javadoc'];
}

/** Where the site holds a jar. With Maven coordinates, the copy in the repository serves as the download too. */
export function downloadPath(settings: Settings, kind: JarKind): string {
  return settings.maven ? artifactPath(settings.maven, kind) : `${PATHS.downloads}/${jarName(settings, kind)}`;
}
