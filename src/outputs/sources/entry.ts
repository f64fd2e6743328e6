export const CONTAINER_KINDS = ['file', 'archive', 'folder'] as const;
export type ContainerKind = (typeof CONTAINER_KINDS)[number];

/** A file or folder among the sources. */
export interface Entry {
  /** With `/` between folders, and at the end of a folder's. */
  path: string;
  /** As messages give it. */
  name: string;
  bytes: Uint8Array;
  isExecutable?: boolean;
}

export function isFolder({ path }: Pick<Entry, 'path'>): boolean {
  return path.endsWith('/');
}
