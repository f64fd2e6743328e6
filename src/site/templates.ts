import { readdirSync } from 'node:fs';
import Handlebars from 'handlebars';
import { packageFile, readPackageFile } from '../io/package-files.js';

// Indenting a partial would change `<pre>` blocks, and the lines at which IDEs cut a page.
const OPTIONS: CompileOptions = { preventIndent: true, knownHelpersOnly: true };

export class Templates {
  private readonly handlebars = Handlebars.create();
  private readonly pages = new Map<string, Handlebars.TemplateDelegate>();

  constructor() {
    for (const file of readdirSync(packageFile('templates/partials'))) {
      const source = readPackageFile(`templates/partials/${file}`);
      this.handlebars.registerPartial(file.replace(/\.hbs$/, ''), this.handlebars.compile(source, OPTIONS));
    }
  }

  render(page: string, model: object): string {
    const template =
      this.pages.get(page) ?? this.handlebars.compile(readPackageFile(`templates/pages/${page}.hbs`), OPTIONS);
    this.pages.set(page, template);
    return template(model);
  }
}
