// A project with every kind of input, and random edits to it as a writer makes them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compile, entriesOf, jarWith } from './jars.js';
import { docs, folderWith, once, writeFiles } from './project.js';

const CODE = {
  'a/Shape.java': 'package a; public interface Shape<T> { int size(int unit); void put(T item); }',
  'a/Base.java':
    'package a; abstract class Base implements Shape<String> { public int size(int unit) { return 0; } public void open(int mode) {} }',
  'a/Box.java': `package a; public class Box extends Base { public static final int WIDE = 1; private int secret;
    public void put(String item) {} public static class Lid { public void open(int mode) {} } }`,
  'b/Crate.java':
    'package b; public class Crate extends a.Box { public int size(int unit) { return 1; } public void open(int mode) {} }',
  'b/Pair.java': 'package b; public record Pair(int size) implements Runnable { public void run() {} }',
};
const jar = once(() => jarWith(entriesOf(compile(CODE))));

/** The last three are in no jar. */
const CLASSES = ['a/Shape', 'a/Base', 'a/Box', 'a/Box$Lid', 'b/Crate', 'b/Pair', 'a/Lost', 'mod/Bag', 'mod/Sack'];
const METHODS = { size: 'I', open: 'V', gone: 'V' };

/** `<Box#size>` stands for a link, in whichever form the file has. */
const TEXTS = [
  undefined,
  'Plain.',
  'Other words.',
  'Two\nlines.',
  'Like <a.Box#size> and <b.Crate>.',
  'See <a.Box#secret> and <a.Base>.',
  'A slip: <a.Box#sise>.',
  'Far: <org.other.Thing>.',
  'Near: <a.Nowhere>.',
  'As above: {@inheritDoc}',
  'With <a id="spot">an anchor</a>.',
  'To <a href="../a/Box.html#spot">the anchor</a>.',
  'A picture: <img src="../a/box.svg" alt="box">',
  'Old.\n@deprecated Use <b.Pair>.',
  'Dated.\n@since 2',
  'Concealed.\n@hidden',
  'Risky.\n@throws Crate if so',
  'In C:\\\\docs.',
  'In C:\\docs.',
  '{@snippet file="Use.java"}',
];
const WITH_CLASS = /<([\w.]+\.[\w#]+)>/g;

const asJavadoc = (text) => text.replace(WITH_CLASS, '{@link $1}');
const asMarkdown = (text) => text?.replace(WITH_CLASS, '@($1)');
const commentLines = (text, depth) =>
  (text ? asJavadoc(text).split('\n') : []).map((line) => `${'\t'.repeat(depth)}COMMENT ${line}`);

function mappingOf(name, { comment, methods }) {
  const lines = Object.entries(methods).flatMap(([method, { comment, parameter = 'value', parameterText }]) => [
    `\tMETHOD ${method} (I)${METHODS[method]}`,
    ...commentLines(comment, 2),
    `\t\tARG 1 ${parameter}`,
    ...commentLines(parameterText, 3),
  ]);
  return `${[`CLASS ${name}`, ...commentLines(comment, 1), ...lines].join('\n')}\n`;
}

function shortJsonOf({ comment, methods }) {
  const entries = Object.entries(methods).map(([method, { comment, parameter, parameterText }]) => [
    `${method}(int)`,
    { comment: asMarkdown(comment), params: { 1: { name: parameter, comment: asMarkdown(parameterText) } } },
  ]);
  return { class: asMarkdown(comment) ?? '', methods: Object.fromEntries(entries) };
}

function jsonOf(_, { comment, superclass, methods, isBroken, isShort }) {
  if (isShort && !isBroken) return shortJsonOf({ comment, methods });
  const entries = Object.entries(methods).map(([method, { comment, parameter = 'amount', parameterText }]) => [
    method,
    {
      comment: asMarkdown(comment),
      params: [{ type: 'int', name: parameter, comment: asMarkdown(parameterText) }],
      return: METHODS[method] === 'I' ? { type: 'int' } : undefined,
    },
  ]);
  const header = { comment: asMarkdown(comment), extends: superclass };
  return isBroken ? '{ "class": ' : docs(header, { methods: Object.fromEntries(entries) });
}

const FORMATS = {
  mapping: { path: (name) => `mappings/${name}.mapping`, write: mappingOf },
  json: { path: (name) => `docs/${name}.json`, write: jsonOf },
};

const text = fc.oneof(fc.constantFrom(...TEXTS.slice(1, 7)), fc.constantFrom(...TEXTS));
const place = { format: fc.constantFrom('mapping', 'json'), name: fc.constantFrom(...CLASSES) };
const method = fc.constantFrom(...Object.keys(METHODS));
const edit = (kind, weight, rest) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), ...rest }) });

export const anyEdit = fc.oneof(
  edit('classText', 6, { ...place, text }),
  edit('methodText', 10, { ...place, method, text }),
  edit('parameter', 4, { ...place, method, text, parameter: fc.constantFrom('count', 'flags') }),
  edit('dropMethod', 1, { ...place, method }),
  edit('superclass', 1, { ...place, superclass: fc.constantFrom(undefined, 'a.Box', 'mod.Bag', 'mod.Sack', '{V}.X') }),
  edit('dropFile', 2, place),
  edit('otherForm', 3, place),
  edit('breakFile', 1, place),
  edit('otherText', 3, {
    path: fc.constantFrom('docs/a/package-info.md', 'docs/overview.md', 'snippets/Use.java', 'src/own/Tray.java'),
    text,
  }),
);

const trayWith = (comment) => `package own;
/** ${comment} */
public class Tray extends a.Box { public int size(int unit) { return 2; } }`;

export class EditedProject {
  root = folderWith({
    'docs/a/box.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'docs/overview.md': 'The overview.',
    'mappings/a/Keep.mapping': 'CLASS a/Shape\n',
    'snippets/Use.java': 'use();',
    'src/own/Tray.java': trayWith('A tray.'),
    'renames.tiny': 'tiny\t2\t0\tofficial\tnamed\nc\tx\ta/Box\n\tm\t(I)I\ty\tsize\nc\tz\tb/Crate\n',
    'rules.accesswidener': 'accessWidener v2 named\naccessible field a/Box secret I\naccessible class b/Missing\n',
    'modes.unpick': 'v2\nconstant modes a/Box WIDE\ntarget_method a/Base open (I)V\n\tparam 0 modes\n',
  });
  #classes = new Map();

  constructor() {
    for (const name of CLASSES)
      for (const format of Object.keys(FORMATS))
        for (const method of ['size', 'open'])
          this.apply({ kind: 'methodText', format, name, method, text: format === 'json' ? undefined : 'At first.' });
  }

  /** `more` names further inputs: `jar`, `src`, `renames.tiny`, `rules.accesswidener` and `modes.unpick`. */
  config(more, settings) {
    const inputs = ['docs', 'mappings', ...more].map((name) => (name === 'jar' ? jar() : join(this.root, name)));
    return { inputs, snippetPath: [join(this.root, 'snippets')], repository: 'https://github.com/o/r', ...settings };
  }

  apply(edit) {
    const { kind, text } = edit;
    if (kind === 'otherText') {
      const content = edit.path.startsWith('src') ? trayWith(asJavadoc(text ?? '')) : (asMarkdown(text) ?? '');
      writeFiles(this.root, { [edit.path]: content });
      return;
    }
    const { path, write } = FORMATS[edit.format];
    const file = path(edit.name);
    const state = this.#classes.get(file) ?? { methods: {} };
    this.#classes.set(file, state);
    state.isBroken = kind === 'breakFile';
    const methodOf = () => {
      state.methods[edit.method] ??= {};
      return state.methods[edit.method];
    };
    if (kind === 'otherForm') state.isShort = !state.isShort;
    if (kind === 'classText') state.comment = text;
    if (kind === 'methodText') methodOf().comment = text;
    if (kind === 'parameter') Object.assign(methodOf(), { parameter: edit.parameter, parameterText: text });
    if (kind === 'dropMethod') delete state.methods[edit.method];
    if (kind === 'superclass') state.superclass = edit.superclass;
    if (kind === 'dropFile') rmSync(join(this.root, file), { force: true });
    else writeFiles(this.root, { [file]: write(edit.name, state) });
  }
}
