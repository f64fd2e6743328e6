// Records what a release promises, in test/released/VERSION/: `node scripts/record-release.mjs [BUILT-CHECKOUT]`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const root = resolve(process.argv[2] ?? '.');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const docgen = (...args) => execFileSync(process.execPath, ['dist/cli/main.js', ...args], { cwd: root }).toString();

/** As the help lists them. */
function flagsByCommand() {
  const names = [...docgen('--help').matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  const flagsOf = (name) =>
    [...docgen(name, '--help').matchAll(/^ {2}(--[\w-]+)( <)?/gm)].map(
      ([, flag, value]) => flag + (value ? ' VALUE' : ''),
    );
  return Object.fromEntries(names.map((name) => [name, flagsOf(name)]));
}

function configKeys({ properties = {} }) {
  return Object.entries(properties).flatMap(([key, value]) => [
    key,
    ...configKeys(value.items ?? value).map((inner) => `${key}.${inner}`),
  ]);
}

/** The exports of the library in one file, with every declaration that they reach. */
function libraryDeclarations() {
  const entry = join(root, 'dist/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).map(original);
  const reached = new Set(exported);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(original(symbol));
    ts.forEachChild(node, visit);
  };
  const printer = ts.createPrinter({ removeComments: true });
  const lines = ['// The exports of the library as released, with every type that they reach.'];
  for (const symbol of reached) {
    for (const declaration of symbol.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const file = statement.getSourceFile();
      if (statement.parent !== file || !resolve(file.fileName).startsWith(join(root, 'dist'))) continue;
      visit(statement);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
      lines.push(exported.includes(symbol) ? text : text.replace(/^export /, ''));
    }
  }
  return `${lines.join('\n')}\nexport {};\n`;
}

/** The files of the sample's site that others may link to, each with its anchors. */
function sampleUrls() {
  const out = mkdtempSync(join(tmpdir(), 'docgen-release-'));
  docgen('build', '--out', out);
  const site = join(out, 'site');
  const anchorsIn = (path) =>
    [...readFileSync(join(site, path), 'utf8').matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  const urls = readdirSync(site, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\.(html|jar|zip|pom)$|-list$/.test(path))
    .sort()
    .map((path) => [path, path.endsWith('.html') ? anchorsIn(path) : []]);
  rmSync(out, { recursive: true });
  return Object.fromEntries(urls);
}

const { CODES } = await import(pathToFileURL(join(root, 'dist/diagnostics/codes.js')));
const surface = {
  commands: flagsByCommand(),
  codes: Object.keys(CODES),
  configKeys: configKeys(readJson('schemas/config.schema.json')),
};
const folder = join('test/released', readJson('package.json').version);
mkdirSync(folder);
writeFileSync(join(folder, 'surface.json'), JSON.stringify(surface));
writeFileSync(join(folder, 'sample-urls.json'), JSON.stringify(sampleUrls()));
writeFileSync(join(folder, 'library.d.ts'), libraryDeclarations());
cpSync(join(root, 'templates/partials'), join(folder, 'partials'), { recursive: true });
console.log(`Recorded ${folder}. Run "npm run format".`);
