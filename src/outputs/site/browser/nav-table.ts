/** The navigation that all pages share. It is stored in one script, so that no page has to repeat it. */
export interface NavTable {
  pages: [label: string, url: string][];
  /** A class's URL is relative to the page of its package. */
  packages: [name: string, url: string, classes: [name: string, url: string, kind?: string][]][];
}

export const NAV_TABLE_GLOBAL = 'docgenNav';
