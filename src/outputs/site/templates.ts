import { readdirSync } from 'node:fs';
import Handlebars from 'handlebars';
import { packageFile, readPackageFile } from '../../io/package-files.js';
import { describeError } from '../../io/system-error.js';

// Indenting a partial would change `<pre>` blocks, and the lines at which IDEs cut a page.
const OPTIONS: CompileOptions = { preventIndent: true, knownHelpersOnly: true };

/** A user's partial failed while a page was rendered. */
export class TemplateError extends Error {}

export function builtInPartials(): Map<string, string> {
  const files = readdirSync(packageFile('templates/partials')).sort();
  return new Map(files.map((file) => [file.replace(/\.hbs$/, ''), readPackageFile(`templates/partials/${file}`)]));
}

export function templateFault(source: string): { message: string; line?: number } | undefined {
  try {
    Handlebars.precompile(source, { ...OPTIONS });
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
  private readonly handlebars = Handlebars.create();
  private readonly pages = new Map<string, Handlebars.TemplateDelegate>();

  constructor(private readonly ownPartials: ReadonlyMap<string, string>) {
    for (const [name, source] of new Map([...builtInPartials(), ...ownPartials])) {
      this.handlebars.registerPartial(name, this.handlebars.compile(source, { ...OPTIONS }));
    }
  }

  render(page: string, model: object): string {
    const template =
      this.pages.get(page) ?? this.handlebars.compile(readPackageFile(`templates/pages/${page}.hbs`), { ...OPTIONS });
    this.pages.set(page, template);
    try {
      return template(model);
    } catch (error) {
      throw this.ownPartials.size > 0 ? new TemplateError(describeError(error)) : error;
    }
  }
}
