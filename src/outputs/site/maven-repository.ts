import { createHash } from 'node:crypto';
import type { Settings } from '../../config/settings.js';
import { PATHS } from './urls.js';

// The schema of the config keeps markup out of the coordinates, so nothing here is escaped.

type Coordinates = NonNullable<Settings['maven']>;
type Content = string | Uint8Array;

const ARTIFACTS = {
  pom: { classifier: '', extension: 'pom' },
  sources: { classifier: 'sources', extension: 'jar' },
  javadoc: { classifier: 'javadoc', extension: 'jar' },
  parchment: { classifier: '', extension: 'zip' },
  loom: { classifier: 'loom', extension: 'jar' },
};

export type ArtifactKind = keyof typeof ARTIFACTS;

/** A build does not depend on the clock, so this replaces the upload time that Maven's snapshots carry. */
const FIXED_TIME = '19800201.000000';

/** `fileVersion` differs from the version for one build of a snapshot. */
export function artifactPath(maven: Coordinates, kind: ArtifactKind, fileVersion = maven.version): string {
  const { classifier, extension } = ARTIFACTS[kind];
  const name = `${maven.artifactId}-${fileVersion}${classifier && `-${classifier}`}.${extension}`;
  return `${artifactFolder(maven)}/${maven.version}/${name}`;
}

/** Maven and Gradle check a snapshot for updates, but download a release only once. */
export function isSnapshot({ version }: Coordinates): boolean {
  return version.endsWith('-SNAPSHOT');
}

/** Every file of the repository, by its path in the site. */
export function mavenRepository(maven: Coordinates, built: ReadonlyMap<ArtifactKind, Content>): Map<string, Content> {
  const artifacts = new Map<ArtifactKind, Content>([...built, ['pom', pomOf(maven)]]);
  const files = new Map([...artifacts].map(([kind, content]) => [artifactPath(maven, kind), content]));
  files.set(`${artifactFolder(maven)}/maven-metadata.xml`, versionList(maven));
  if (isSnapshot(maven)) for (const [path, content] of numberedBuild(maven, artifacts)) files.set(path, content);
  for (const [path, content] of [...files])
    for (const algorithm of ['md5', 'sha1', 'sha256'])
      files.set(`${path}.${algorithm}`, createHash(algorithm).update(content).digest('hex'));
  return files;
}

/**
 * Maven fetches a snapshot anew only if the metadata names another build of it, whose files have that build's number in
 * their names. The number comes from the content here, so it changes when the docs do.
 */
function numberedBuild(maven: Coordinates, artifacts: ReadonlyMap<ArtifactKind, Content>): Map<string, Content> {
  const hash = createHash('sha256');
  for (const content of artifacts.values()) hash.update(content);
  // Maven takes a positive int.
  const number = (hash.digest().readUInt32BE() >>> 2) + 1;
  const build = maven.version.replace(/SNAPSHOT$/, `${FIXED_TIME}-${number}`);
  const updated = FIXED_TIME.replace('.', '');
  const listed = [...artifacts.keys()].map((kind) => {
    const { classifier, extension } = ARTIFACTS[kind];
    const file = `${classifier && `<classifier>${classifier}</classifier>`}<extension>${extension}</extension>`;
    return `      <snapshotVersion>${file}<value>${build}</value><updated>${updated}</updated></snapshotVersion>`;
  });
  const metadata = xml(
    '<metadata modelVersion="1.1.0">',
    ...namesOf(maven),
    `  <version>${maven.version}</version>`,
    '  <versioning>',
    `    <snapshot><timestamp>${FIXED_TIME}</timestamp><buildNumber>${number}</buildNumber></snapshot>`,
    `    <lastUpdated>${updated}</lastUpdated>`,
    '    <snapshotVersions>',
    ...listed,
    '    </snapshotVersions>',
    '  </versioning>',
    '</metadata>',
  );
  const files = new Map([...artifacts].map(([kind, content]) => [artifactPath(maven, kind, build), content]));
  return files.set(`${artifactFolder(maven)}/${maven.version}/maven-metadata.xml`, metadata);
}

function pomOf(maven: Coordinates): string {
  return xml(
    '<project xmlns="http://maven.apache.org/POM/4.0.0">',
    '  <modelVersion>4.0.0</modelVersion>',
    ...namesOf(maven),
    `  <version>${maven.version}</version>`,
    '  <packaging>pom</packaging>',
    '</project>',
  );
}

function versionList(maven: Coordinates): string {
  const { version } = maven;
  return xml(
    '<metadata>',
    ...namesOf(maven),
    '  <versioning>',
    `    <latest>${version}</latest>`,
    ...(isSnapshot(maven) ? [] : [`    <release>${version}</release>`]),
    `    <versions><version>${version}</version></versions>`,
    '  </versioning>',
    '</metadata>',
  );
}

function artifactFolder({ groupId, artifactId }: Coordinates): string {
  return `${PATHS.maven}/${groupId.replaceAll('.', '/')}/${artifactId}`;
}

function namesOf({ groupId, artifactId }: Coordinates): string[] {
  return [`  <groupId>${groupId}</groupId>`, `  <artifactId>${artifactId}</artifactId>`];
}

function xml(...lines: string[]): string {
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, ''].join('\n');
}
