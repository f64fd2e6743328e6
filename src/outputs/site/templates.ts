import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type Handlebars from 'handlebars';
import type { Finding } from '../../diagnostics/diagnostic.js';
import { displayPath } from '../../io/input-files.js';
import { onFirstUse } from '../../io/on-first-use.js';
import { packageFile, readPackageFile } from '../../io/package-files.js';
import { describeError } from '../../io/system-error.js';
import { getOrCompute } from '../../util/maps.js';
import { handlebarsForBuiltIns } from './template-compiler.js';

const library = onFirstUse<typeof Handlebars>('handlebars');

// Indenting a partial would change `<pre>` blocks, and the lines at which IDEs cut a page.
const OPTIONS: CompileOptions = { preventIndent: true, knownHelpersOnly: true };

/** A user's partial failed while a page was rendered. */
export class TemplateError extends Error {
  constructor(
    message: string,
    /** The innermost of the user's partials that was being rendered. */
    readonly partial?: string,
  ) {
    super(message);
  }
}

/** A partial may include itself for the levels of a tree, but no page has this many. */
const MAX_PARTIAL_DEPTH = 50;

export function builtInPartials(): Map<string, string> {
  const files = readdirSync(packageFile('templates/partials')).sort();
  return new Map(files.map((file) => [file.replace(/\.hbs$/, ''), readPackageFile(`templates/partials/${file}`)]));
}

export function templateFault(source: string): { message: string; line?: number } | undefined {
  try {
    library().precompile(source, { ...OPTIONS });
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
  private readonly handlebars = handlebarsForBuiltIns(library());
  private readonly pages = new Map<string, Handlebars.TemplateDelegate>();

  private readonly builtIn = builtInPartials();

  constructor(private readonly ownPartials: ReadonlyMap<string, string>) {
    // Only users' partials call helpers, and Handlebars prepares each of them anew for every page.
    if (ownPartials.size === 0)
      for (const name of Object.keys(this.handlebars.helpers)) this.handlebars.unregisterHelper(name);
    for (const [name, source] of this.builtIn) this.handlebars.registerPartial(name, this.compile(source));
    for (const [name, source] of ownPartials)
      this.handlebars.registerPartial(name, watched(name, library().compile(source, { ...OPTIONS })));
  }

  render(page: string, model: object): string {
    const template = getOrCompute(this.pages, page, () => this.compile(readPackageFile(`templates/pages/${page}.hbs`)));
    try {
      return template(model);
    } catch (error) {
      throw this.ownPartials.size > 0 && !(error instanceof TemplateError)
        ? new TemplateError(describeError(error))
        : error;
    }
  }

  private compile(source: string): Handlebars.TemplateDelegate {
    return this.handlebars.compile(this.withPartialsInline(source), { ...OPTIONS });
  }

  /** A call of a partial costs more than most partials do. */
  private withPartialsInline(source: string): string {
    return source.replace(/^\{\{> (\w+)\}\}\r?\n/gm, (line, name: string) => {
      const partial = this.ownPartials.has(name) ? undefined : this.builtIn.get(name);
      return partial === undefined ? line : this.withPartialsInline(partial);
    });
  }
}

function watched(name: string, template: Handlebars.TemplateDelegate): Handlebars.TemplateDelegate {
  let depth = 0;
  return (model, options) => {
    if (depth >= MAX_PARTIAL_DEPTH) throw new TemplateError('it includes itself without end', name);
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
