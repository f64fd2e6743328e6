// Small random libraries as data, and their Java source. javac later drops those that are not legal.

/** Types that one is likely to change into each other. `T` belongs to the class, and `U` to the method. */
export const TYPE_FAMILIES = [
  ['int', 'long', 'short', 'byte', 'char', 'double', 'Integer', 'Long', 'Number', 'Object'],
  ['boolean', 'Boolean', 'char', 'Character', 'byte', 'Byte', 'Object'],
  ['Object', 'String', 'CharSequence', 'Number', 'Integer', 'Comparable<String>', 'T', 'U'],
  ['Object', 'T', 'U', 'Number'],
  [
    'List',
    'List<?>',
    'List<Object>',
    'List<Number>',
    'List<Integer>',
    'List<? extends Number>',
    'List<? super Integer>',
    'List<? super Number>',
    'List<? extends Integer>',
    'Collection<Number>',
    'ArrayList<Number>',
  ],
  [
    'List',
    'List<?>',
    'List<T>',
    'List<U>',
    'List<? extends T>',
    'List<? super T>',
    'List<? extends U>',
    'List<List<?>>',
    'List<List<T>>',
    'Map<T, U>',
    'Map<?, ?>',
  ],
  ['int[]', 'long[]', 'int', 'String', 'String[]', 'Object[]', 'Object', 'T[]', 'U[]', 'List<?>[]', 'List[]'],
  [
    'Runnable',
    'Object',
    'Consumer<String>',
    'Consumer<? super String>',
    'Consumer<?>',
    'Supplier<String>',
    'Supplier<? extends CharSequence>',
    'UnaryOperator<String>',
    'Function<String, String>',
  ],
  ['A', 'Top', 'Mid', 'Object'],
];

/** The values that each property may have. One that is listed twice is drawn twice as often. */
export const VALUES = {
  class: {
    access: ['public', 'public', ''],
    kind: ['class', 'class', 'class', 'class', 'interface', 'interface', 'enum', 'record'],
    modifier: ['', '', 'abstract', 'abstract', 'final', 'sealed'],
    variables: [
      '',
      '',
      '',
      '',
      '',
      '',
      '',
      'T',
      'T',
      'T',
      'T extends Number',
      'T extends Integer',
      'T extends Number & Comparable<T>',
      'T, V',
      'V, T',
    ],
    argument: ['T', 'T', 'Integer', 'Number', 'String', 'raw'],
    library: [
      '',
      '',
      '',
      '',
      '',
      '',
      'Cloneable',
      'Runnable',
      'Supplier<T>',
      'Supplier<String>',
      'Supplier',
      'Exception',
      'RuntimeException',
      'IOException',
    ],
  },
  nested: {
    access: ['public', 'public', 'protected', '', 'private'],
    isStatic: [true, false],
  },
  member: {
    access: ['public', 'public', 'public', 'public', 'protected', 'protected', '', 'private'],
    isStatic: [false, false, false, true],
    isFinal: [false, false, false, true],
  },
  field: { name: ['f', 'f', 'g'], value: [0, 0, 1, 2] },
  method: { name: ['m', 'm', 'm', 'm', 'n', 'n', 'get', 'run'], isAbstract: [false, false, true] },
  callable: {
    variables: [
      '',
      '',
      '',
      '',
      'U',
      'U',
      'U extends Number',
      'U extends T',
      'U extends Number & Runnable',
      'U extends Runnable & Cloneable',
      'U extends Cloneable & Runnable',
      'U, W',
      'W, U',
      'U extends Exception',
    ],
    thrown: [
      '',
      '',
      '',
      '',
      '',
      'IOException',
      'IOException',
      'EOFException',
      'Exception',
      'Throwable',
      'IllegalStateException',
      'IOException, InterruptedException',
      'IOException, EOFException',
      'U',
    ],
    isVarargs: [false, true],
  },
  annotation: {
    targets: [
      null,
      '',
      'TYPE',
      'ANNOTATION_TYPE',
      'FIELD',
      'METHOD',
      'FIELD, METHOD',
      'TYPE, METHOD',
      'TYPE_USE',
      'TYPE_PARAMETER',
      'PARAMETER',
      'CONSTRUCTOR',
      'LOCAL_VARIABLE',
      'RECORD_COMPONENT',
      'TYPE_USE, FIELD',
    ],
    retention: ['SOURCE', 'CLASS', 'RUNTIME'],
    isRepeatable: [false, true],
  },
  element: {
    type: ['int', 'long', 'String', 'String[]', 'Class<?>', 'Class<? extends Number>'],
    hasDefault: [false, true],
  },
};

/** Draws from a seeded sequence of numbers between 0 and 1. */
export class Dice {
  constructor(next) {
    this.next = next;
  }
  chance = (share) => this.next() < share;
  pick = (values) => values[Math.floor(this.next() * values.length)];
  some = (most, make) => Array.from({ length: Math.floor(this.next() * (most + 1)) }, make);
  each = (table) => Object.fromEntries(Object.entries(table).map(([key, values]) => [key, this.pick(values)]));
  type = () => this.pick(this.pick(TYPE_FAMILIES));
}

export function randomMember(dice, sort = dice.pick(['field', 'method', 'method', 'method', 'constructor'])) {
  const common = { sort, ...dice.each(VALUES.member), type: dice.type() };
  if (sort === 'field') return { ...common, ...dice.each(VALUES.field) };
  const type = dice.chance(0.3) ? 'void' : common.type;
  const parameters = dice.some(dice.pick([1, 1, 2]), dice.type);
  return { ...common, ...dice.each(VALUES.callable), ...dice.each(VALUES.method), type, parameters };
}

export const randomElement = (dice, name) => ({ name, ...dice.each(VALUES.element) });

export function randomClass(dice, name, parents = []) {
  const members = dice.some(name === 'A' ? 3 : 2, () => randomMember(dice));
  return {
    name,
    ...dice.each(VALUES.class),
    parents,
    members,
    constants: ['X', 'Y'],
    components: ['int a', 'String b'],
    nested: [],
  };
}

/** A class `A` with up to two supertypes, and at times a subtype or a nested class. */
export function randomLibrary(dice) {
  const names = dice.pick([['A'], ['A'], ['Top', 'A'], ['Top', 'A'], ['Top', 'Mid', 'A'], ['Top', 'A', 'Sub']]);
  const classes = names.map((name, position) =>
    randomClass(dice, name, names.slice(Math.max(0, position - 1), position)),
  );
  for (const each of classes.slice(0, -1)) {
    if (!['class', 'interface'].includes(each.kind)) each.kind = 'class';
    if (each.modifier === 'final') each.modifier = '';
  }
  classes.find(({ name }) => name === 'A').access = 'public';
  if (dice.chance(0.3)) classes.at(-1).modifier = 'final';
  if (dice.chance(0.15)) dice.pick(classes).nested.push({ ...randomClass(dice, 'Part'), ...dice.each(VALUES.nested) });
  return { classes };
}

export function randomAnnotation(dice) {
  const elements = dice.some(2, (_, position) => randomElement(dice, ['value', 'size'][position]));
  return { classes: [], annotation: { ...dice.each(VALUES.annotation), elements } };
}

const words = (...all) => all.filter(Boolean).join(' ');
const PRIMITIVE = /^(boolean|byte|char|short|int|long|double)$/;

function zeroOf(type, value = 0) {
  if (type === 'boolean') return `${value === 1}`;
  return PRIMITIVE.test(type) ? `(${type}) ${value}` : type === 'String' && value ? `"${value}"` : 'null';
}

/** A variable that is not in scope becomes `Object`, so a class that gains `T` is generified as people do it. */
function inScope(text, variables, { classes }) {
  return text
    .replace(/\b[TU]\b/g, (name) => (new RegExp(`(^|, )${name}\\b`).test(variables) ? name : 'Object'))
    .replace(/\b(A|Top|Mid)\b/g, (name) => (classes.some((each) => each.name === name) ? name : 'Object'));
}

function memberSource(member, owner, outerVariables, library) {
  const isInterface = owner.kind === 'interface';
  const isStatic =
    member.sort !== 'constructor' &&
    (member.isStatic || (member.sort === 'field' && (isInterface || owner.kind === 'record')));
  const ofClass = isStatic ? '' : `${owner.variables}, ${outerVariables}`;
  const write = (text) => inScope(text, `${ofClass}, ${member.variables}`, library);
  const type = write(member.type);
  if (member.sort === 'field') {
    const value = member.value
      ? zeroOf(type, member.value)
      : `new Object() == null ? ${zeroOf(type)} : ${zeroOf(type)}`;
    return `${words(!isInterface && member.access, isStatic && 'static', member.isFinal && 'final', type, member.name)} = ${value};`;
  }
  const parameters = member.parameters.map((each, position) => {
    const isLast = position === member.parameters.length - 1;
    return `${isLast && member.isVarargs ? write(each).replace(/\[\]$/, '...') : write(each)} p${position}`;
  });
  const variables = member.variables && `<${write(member.variables)}>`;
  const thrown = member.thrown === 'U' && member.variables !== 'U extends Exception' ? '' : member.thrown;
  const rest = words(`(${parameters.join(', ')})`, thrown && `throws ${thrown}`);
  if (member.sort === 'constructor') {
    if (isInterface || owner.kind === 'enum') return '';
    const first = owner.kind === 'record' ? `this(${owner.components.map((each) => zeroOf(each.split(' ')[0]))});` : '';
    return `${words(member.access, variables, owner.name)}${rest} { ${first} }`;
  }
  const isAbstract = isAbstractIn(owner, member);
  const modifiers = isInterface
    ? [isStatic ? 'static' : !isAbstract && 'default']
    : [member.access, isStatic && 'static', isAbstract ? 'abstract' : member.isFinal && 'final'];
  const body = isAbstract ? ';' : type === 'void' ? ' {}' : ` { return ${zeroOf(type)}; }`;
  return `${words(...modifiers, variables, type, member.name)}${rest}${body}`;
}

const parentsOf = (doc, { classes }) =>
  classes.filter(({ name, kind }) => doc.parents.includes(name) && (doc.kind === 'class' || kind === 'interface'));

/** The type that a class gives to its parent's variables. `Integer` lies within all bounds. */
function argumentFor(parent, { argument, variables }) {
  if (argument === 'raw' || !parent.variables.includes('extends')) return argument;
  return argument === 'T' && variables === parent.variables ? 'T' : 'Integer';
}

/** The abstract methods of a class, or as a subtype of it inherits them. */
function dutiesOf(doc, library) {
  const inherited = parentsOf(doc, library).flatMap((parent) => {
    const argument = parent.variables === '' ? 'Object' : argumentFor(parent, doc).replace('raw', 'Object');
    return JSON.parse(JSON.stringify(dutiesOf(parent, library)).replace(/\bT\b/g, argument));
  });
  const [, result] = /^Supplier(?:<(.*)>)?/.exec(doc.library) ?? [];
  const plain = { sort: 'method', variables: '', thrown: '', parameters: [] };
  if (doc.library === 'Runnable') inherited.push({ ...plain, name: 'run', type: 'void' });
  if (doc.library.startsWith('Supplier')) inherited.push({ ...plain, name: 'get', type: result ?? 'Object' });
  const own = doc.members.filter((each) => isAbstractIn(doc, each));
  return distinct([...doc.members, ...inherited]).filter(
    (each) => own.includes(each) || (inherited.includes(each) && !isConcrete(doc)),
  );
}

const isConcrete = ({ kind, modifier }) => kind !== 'interface' && (kind !== 'class' || modifier !== 'abstract');
const isAbstractIn = (doc, { sort, isAbstract, isStatic }) =>
  sort === 'method' && isAbstract && !isStatic && !isConcrete(doc);

function distinct(members) {
  const keyOf = ({ sort, name, parameters }) => `${sort} ${sort === 'constructor' || name} ${parameters}`;
  return members.filter((member) => members.find((each) => keyOf(each) === keyOf(member)) === member);
}

/** A concrete class also gets the methods that it has to implement. */
function membersWritten(doc, library) {
  const duties = isConcrete(doc)
    ? dutiesOf(
        { ...doc, kind: doc.kind === 'class' ? 'class' : 'interface', modifier: 'abstract', members: [] },
        library,
      )
    : [];
  return distinct([
    ...doc.members,
    ...duties.map((each) => ({
      ...each,
      access: each.access === 'protected' ? 'protected' : 'public',
      isFinal: false,
    })),
  ]);
}

function supertypesOf(doc, variables, library) {
  const all = parentsOf(doc, library).map((parent) => {
    const count = parent.variables === '' || doc.argument === 'raw' ? 0 : parent.variables.split(', ').length;
    const text =
      count === 0
        ? parent.name
        : `${parent.name}<${Array(count).fill(inScope(argumentFor(parent, doc), variables, library))}>`;
    return { text, isClass: parent.kind !== 'interface' };
  });
  if (doc.library && !(doc.library.endsWith('Exception') && library.classes.some((each) => each.variables)))
    all.push({ text: inScope(doc.library, variables, library), isClass: doc.library.endsWith('Exception') });
  const interfaces = all
    .filter(({ isClass }) => !isClass)
    .map(({ text }) => text)
    .join(', ');
  const superclass = doc.kind === 'class' && all.find(({ isClass }) => isClass)?.text;
  return words(
    superclass && `extends ${superclass}`,
    interfaces && `${doc.kind === 'interface' ? 'extends' : 'implements'} ${interfaces}`,
  );
}

function classSource(declared, library, outer) {
  const doc = declared.kind === 'enum' ? { ...declared, variables: '' } : declared;
  const isOpenKind = doc.kind === 'class' || doc.kind === 'interface';
  const outerVariables =
    outer && !doc.isStatic && doc.kind === 'class' && outer.kind !== 'interface' ? outer.variables : '';
  const heirsOf = (parent) => library.classes.filter((each) => parentsOf(each, library).includes(parent));
  const heirs = heirsOf(declared);
  const isSealed = (each) => each.modifier === 'sealed' && heirsOf(each).length > 0;
  const isBelowSealed = parentsOf(doc, library).some(isSealed);
  const isFinal = doc.kind === 'class' && doc.modifier === 'final';
  const own = isSealed(declared) ? 'sealed' : isFinal ? 'final' : isBelowSealed && 'non-sealed';
  const head = words(
    doc.access,
    outer && doc.isStatic && 'static',
    doc.kind === 'class' && doc.modifier === 'abstract' && 'abstract',
    isOpenKind && own,
    doc.kind,
    doc.name +
      (doc.variables && `<${doc.variables}>`) +
      (doc.kind === 'record' ? `(${doc.components.join(', ')})` : ''),
    supertypesOf(doc, `${doc.variables}, ${outerVariables}`, library),
    isOpenKind && own === 'sealed' && `permits ${heirs.map(({ name }) => name)}`,
  );
  const hasConstructors = doc.kind === 'class' && doc.members.some(({ sort }) => sort === 'constructor');
  const needsPlainConstructor =
    hasConstructors &&
    heirs.length > 0 &&
    !doc.members.some(({ sort, parameters }) => sort === 'constructor' && parameters.length === 0);
  const body = words(
    doc.kind === 'enum' && `${doc.constants.join(', ')};`,
    needsPlainConstructor && `${doc.name}() {}`,
    ...membersWritten(doc, library).map((member) => memberSource(member, doc, outerVariables, library)),
    ...doc.nested.map((each) => classSource(each, library, doc)),
  );
  return `${head} { ${body} }`;
}

function annotationSources({ targets, retention, isRepeatable, elements }) {
  const target = targets === null ? '' : `@Target({${targets.replace(/\w+/g, 'ElementType.$&')}})`;
  const kept = `@Retention(RetentionPolicy.${retention})`;
  const defaultOf = (type) => (type.startsWith('Class') ? 'Long.class' : zeroOf(type.replace('[]', ''), 1));
  const body = elements.map(
    ({ name, type, hasDefault }) => `${type} ${name}()${hasDefault ? ` default ${defaultOf(type)}` : ''};`,
  );
  return {
    A: words(target, kept, isRepeatable && '@Repeatable(All.class)', `public @interface A { ${body.join(' ')} }`),
    All: words(target, kept, 'public @interface All { A[] value(); }'),
  };
}

/** The declaration of each top-level class, by its name. */
export function sourcesOf(library) {
  if (library.annotation) return annotationSources(library.annotation);
  return Object.fromEntries(library.classes.map((doc) => [doc.name, classSource(doc, library)]));
}
