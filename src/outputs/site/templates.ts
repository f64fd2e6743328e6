import { join } from 'node:path';
import type Handlebars from 'handlebars';
import type { Finding } from '../../diagnostics/diagnostic.js';
import { displayPath } from '../../io/input-files.js';
import { onFirstUse } from '../../io/on-first-use.js';
import { packageFile } from '../../io/package-files.js';
import { describeError } from '../../io/system-error.js';

/** What `scripts/compile-templates.mjs` makes of `templates/pages` and `templates/partials`. */
type Precompiled = Record<'pages' | 'partials', Record<string, TemplateSpecification>>;

const precompiled = onFirstUse<Precompiled>(packageFile('dist/templates.cjs'));
const runtime = onFirstUse<Pick<typeof Handlebars, 'create'>>('handlebars/runtime');
/** Only a theme's own partials need the compiler. */
const compiler = onFirstUse<typeof Handlebars>('handlebars');

// Indenting a partial would change `<pre>` blocks, and the lines at which IDEs cut a page.
export const COMPILE_OPTIONS: CompileOptions = { preventIndent: true, knownHelpersOnly: true };

/** A theme's partial failed while a page was rendered. */
export class TemplateError extends Error {
  constructor(
    message: string,
    /** The innermost of the theme's partials that was being rendered. */
    readonly partial?: string,
  ) {
    super(message);
  }
}

/** A partial may include itself for the levels of a tree, but no page has this many. */
const MAX_PARTIAL_DEPTH = 50;

export function builtInPartialNames(): string[] {
  return Object.keys(precompiled().partials);
}

export function templateFault(source: string): { message: string; line?: number } | undefined {
  try {
    compiler().precompile(source, { ...COMPILE_OPTIONS });
    return undefined;
  } catch (error) {
    const text = describeError(error);
    const line = /on line (\d+)| - (\d+):\d+$/.exec(text)?.slice(1).find(Boolean);
    const cause = text
      .split('\n')
      .at(-1)
      ?.replace(/ - \d+:\d+$/, '')
      .replace(/^You specified knownHelpersOnly, but used/, 'It uses');
    return { message: `This is not a valid Handlebars template. ${cause}.`, line: line ? Number(line) : undefined };
  }
}

export class Templates {
  private readonly pages = new Map<string, Handlebars.TemplateDelegate>();

  constructor(private readonly themePartials: ReadonlyMap<string, string>) {
    const handlebars = runtime().create();
    const { pages, partials } = precompiled();
    for (const [name, page] of Object.entries(pages)) this.pages.set(name, handlebars.template(page));
    for (const [name, partial] of Object.entries(partials))
      handlebars.registerPartial(name, handlebars.template(partial));
    for (const [name, source] of themePartials)
      handlebars.registerPartial(name, guarded(name, compiler().compile(source, { ...COMPILE_OPTIONS })));
  }

  render(page: string, model: object): string {
    const template = this.pages.get(page);
    if (!template) throw new Error(`There is no template for the page "${page}".`);
    try {
      return template(model);
    } catch (error) {
      throw this.themePartials.size > 0 && !(error instanceof TemplateError)
        ? new TemplateError(describeError(error))
        : error;
    }
  }
}

/** Wraps a theme's partial, so that an error names it and endless recursion is stopped. */
function guarded(name: string, template: Handlebars.TemplateDelegate): Handlebars.TemplateDelegate {
  let depth = 0;
  return (model, options) => {
    if (depth >= MAX_PARTIAL_DEPTH)
      throw new TemplateError(`it includes itself without end, or more than ${MAX_PARTIAL_DEPTH} deep`, name);
    depth++;
    try {
      return template(model, options);
    } catch (error) {
      throw error instanceof TemplateError ? error : new TemplateError(describeError(error), name);
    } finally {
      depth--;
    }
  };
}

export function templateFinding({ message, partial }: TemplateError, folder: string | undefined): Finding {
  const at =
    folder === undefined
      ? undefined
      : { file: displayPath(partial === undefined ? folder : join(folder, `${partial}.hbs`)) };
  const hint = message.includes('includes itself')
    ? 'A partial replaces the built-in one of its name, and so cannot include that.'
    : undefined;
  return {
    code: 'invalid-template',
    at,
    message: `${partial === undefined ? 'A partial of the theme' : 'This partial'} fails: ${message}.`,
    hint,
  };
}
