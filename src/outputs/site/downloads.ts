import { createHash } from 'node:crypto';
import type { Settings } from '../../config/settings.js';
import { PATHS } from './urls.js';

export type JarKind = 'sources' | 'javadoc';
type Coordinates = NonNullable<Settings['maven']>;

export function jarName({ name }: Settings, kind: JarKind): string {
  return `${name}-${kind}.jar`;
}

export function jarKinds({ jars, stubs }: Settings): JarKind[] {
  if (!jars) return [];
  return stubs ? ['javadoc', 'sources'] : ['javadoc'];
}

function artifactFolder({ groupId, artifactId }: Coordinates): string {
  return `${PATHS.maven}/${groupId.replaceAll('.', '/')}/${artifactId}`;
}

const ENDINGS = { pom: '.pom', sources: '-sources.jar', javadoc: '-javadoc.jar', parchment: '.zip', loom: '-loom.jar' };

export function artifactPath(maven: Coordinates, kind: keyof typeof ENDINGS): string {
  return `${artifactFolder(maven)}/${maven.version}/${maven.artifactId}-${maven.version}${ENDINGS[kind]}`;
}

/** Maven and Gradle ask for a snapshot again, and never for a release that they have. */
export function isSnapshot({ version }: Coordinates): boolean {
  return version.endsWith('-SNAPSHOT');
}

/** Where the site holds a jar. With Maven coordinates, the copy in the repository serves as the download too. */
export function downloadPath(settings: Settings, kind: JarKind): string {
  return settings.maven ? artifactPath(settings.maven, kind) : `${PATHS.downloads}/${jarName(settings, kind)}`;
}

/** The pom and the metadata. The schema of the config keeps markup out of the coordinates. */
export function mavenDescriptors(maven: Coordinates): [path: string, xml: string][] {
  const { groupId, artifactId, version } = maven;
  const names = [`  <groupId>${groupId}</groupId>`, `  <artifactId>${artifactId}</artifactId>`];
  const xml = (...lines: string[]): string => ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, ''].join('\n');
  const pom = xml(
    '<project xmlns="http://maven.apache.org/POM/4.0.0">',
    '  <modelVersion>4.0.0</modelVersion>',
    ...names,
    `  <version>${version}</version>`,
    '  <packaging>pom</packaging>',
    '</project>',
  );
  const metadata = xml(
    '<metadata>',
    ...names,
    '  <versioning>',
    `    <latest>${version}</latest>`,
    ...(isSnapshot(maven) ? [] : [`    <release>${version}</release>`]),
    `    <versions><version>${version}</version></versions>`,
    '  </versioning>',
    '</metadata>',
  );
  return [
    [artifactPath(maven, 'pom'), pom],
    [`${artifactFolder(maven)}/maven-metadata.xml`, metadata],
  ];
}

export function checksumFiles(path: string, content: string | Uint8Array): [path: string, digest: string][] {
  return ['md5', 'sha1', 'sha256'].map((algorithm) => [
    `${path}.${algorithm}`,
    createHash(algorithm).update(content).digest('hex'),
  ]);
}
