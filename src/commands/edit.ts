import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { stampAt } from '../io/input-files.js';
import { describeError, isSystemError } from '../io/system-error.js';
import { sourceName } from '../java/names.js';
import type { LinkTarget } from '../model/comment.js';
import { type DocsFile, EditRefusal } from '../outputs/json-docs/edit/docs-file.js';
import { ElementDocs } from '../outputs/json-docs/edit/element-docs.js';
import { JsonText } from '../outputs/json-docs/json-text.js';
import type {
  EditorFailure,
  EditorForm,
  EditorPreview,
  EditorRequest,
} from '../outputs/site/browser/editor/protocol.js';
import type { EditorAction } from '../outputs/site/editor/routes.js';
import { classOfTarget, targetAt, targetOfUrl, titleOfTarget } from '../outputs/site/editor/targets.js';
import { Highlighter } from '../outputs/site/highlight.js';
import { Markup } from '../outputs/site/markup.js';
import type { SiteContext } from '../outputs/site/pages/page.js';
import type { SiteLoader } from './site-loader.js';

/** What the editor needs of `serve`. */
export interface EditorHost {
  sites: SiteLoader;
  /** Resolves once the site shows the files as they are now. */
  catchUp(): Promise<void>;
  /** Runs the work between two rebuilds, since it shares their caches. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
}

/** Connects the editor of the site to the JSON docs in the folder `root`. */
export function editorAction(root: string, { sites, catchUp, inTurn }: EditorHost): EditorAction {
  return async (action, request, site) => {
    try {
      const target = targetAt(site, request.page, request.anchor);
      if (!target) throw new EditRefusal('The inputs no longer have this element.');
      const start = (): Edit => new Edit(root, sites, target, request);
      if (action === 'links') return start().links(site);
      if (action === 'preview') return await inTurn(() => start().preview(site));
      await catchUp();
      if (action === 'open') return await inTurn(async () => start().form());
      const saved = await inTurn(() => start().save());
      await catchUp();
      return saved;
    } catch (error) {
      if (!(error instanceof EditRefusal) && !isSystemError(error)) throw error;
      return {
        failure: error instanceof EditRefusal ? error.message : `Cannot read the file: ${describeError(error)}.`,
      };
    }
  };
}

/** One request about one element. */
class Edit {
  private readonly docs: ElementDocs;

  constructor(
    private readonly root: string,
    private readonly sites: SiteLoader,
    private readonly target: LinkTarget,
    private readonly request: EditorRequest,
  ) {
    const { api, settings } = sites.latest();
    this.docs = new ElementDocs(api, target, root, settings);
  }

  form(): EditorForm {
    const { docs, target } = this;
    const file = this.file();
    const className = classOfTarget(target);
    return {
      id: `${file.path} ${JSON.stringify(target)}`,
      title: titleOfTarget(target),
      className: className && sourceName(className),
      file: file.name,
      version: file.version,
      fields: docs.startsIn(file),
    };
  }

  links(site: SiteContext): string[] {
    return (this.request.urls ?? []).map((url) => {
      const target = targetOfUrl(site, url);
      return (target && this.docs.linkTo(target)) ?? '';
    });
  }

  async preview({ urls }: SiteContext): Promise<EditorPreview> {
    const { file, content, docs, faults } = await this.draft();
    const entry = docs.entryIn(file, new JsonText(content.replace(/^\ufeff+/, '')));
    const markup = new Markup(urls, this.request.page, new Highlighter(), classOfTarget(this.target));
    return Object.fromEntries(
      docs.slots.map((slot) => [
        slot.id,
        {
          html: markup.comment(slot.comment, 4, true)?.toHTML() ?? '',
          faults: faults.filter((fault) => entry.holds(slot, fault)).map(wordsOf),
        },
      ]),
    );
  }

  async save(): Promise<{ file: string } | EditorFailure> {
    const { file, content, faults } = await this.draft();
    // The file is read again, since the draft may have taken a while.
    if ([file, this.docs.file()].some(({ version }) => version !== this.request.version))
      return { failure: `${file.name} has changed since the editor opened.`, isConflict: true };
    const error = faults.find(({ severity }) => severity === 'error');
    if (error) throw new EditRefusal(`${file.name} has an error in line ${error.line}: ${wordsOf(error)}`);
    if (content !== file.content) file.write(content);
    return { file: file.name };
  }

  /** The model's locations lead to the right entry only in the very file that it was read from. */
  private file(): DocsFile {
    const file = this.docs.file();
    const read = this.sites
      .latest()
      .inputs.flatMap(({ files }) => files.filter((each) => each.absolutePath === file.path));
    if (read[0]?.stamp !== stampAt(file.path))
      throw new EditRefusal(`${file.name} has only just changed, or is ignored by the config.`);
    return file;
  }

  /** The element as a build would see it if the texts were saved. */
  private async draft(): Promise<{ file: DocsFile; content: string; docs: ElementDocs; faults: Diagnostic[] }> {
    const { root, sites, target } = this;
    const file = this.file();
    const content = this.docs.edited(file, new Map(Object.entries(this.request.texts ?? {})));
    const { api, reporter } =
      content === file.content ? sites.latest() : await sites.loadDraft(root, file.path, content);
    const faults = reporter.diagnostics().filter((each) => each.file !== undefined && resolve(each.file) === file.path);
    return { file, content, docs: new ElementDocs(api, target, root, sites.latest().settings), faults };
  }
}

function wordsOf({ message, hint }: Diagnostic): string {
  // The editor adds the escapes of JSON itself.
  return hint ? `${message} ${hint.replace(/\\(\\\S*) in JSON/, '$1')}` : message;
}
