// What the editor in the page and `docgen serve --edit` send each other.

export const EDITOR_PATH = 'docgen-editor/';
export const TOKEN_HEADER = 'x-docgen-token';

export interface EditorRequest {
  /** The path of the page in the site. */
  page: string;
  /** The id of a member on that page. It is empty for the page's own class or package. */
  anchor: string;
  /** The version of the file when the editor opened. */
  version?: string;
  /** The texts that the writer has changed, by the ids of their fields. */
  texts?: Record<string, string>;
  /** The URLs of search results, to be written as links. */
  urls?: string[];
}

export interface EditorField {
  id: string;
  label: string;
  text: string;
  /** The field takes the name of a parameter, and not Markdown. */
  isName: boolean;
  /** Where the text comes from, unless that is the element's own entry. */
  note?: string;
}

export interface EditorForm {
  /** Identifies the element, on whichever page it is shown. */
  id: string;
  title: string;
  /** The class that `#member` refers to. */
  className?: string;
  file: string;
  version: string;
  fields: EditorField[];
}

/** For the id of each field, its text as the page will show it and what is wrong with it. */
export type EditorPreview = Record<string, { html: string; faults: string[] }>;

/** The answer to each action. */
export interface EditorAnswers {
  open: EditorForm;
  preview: EditorPreview;
  save: { file: string };
  /** The text of an `@(link)` for each URL, or nothing where there is none. */
  links: string[];
}

/** The answer to any action that was not carried out. */
export interface EditorFailure {
  failure: string;
  isConflict?: boolean;
}
