import {
  Dice,
  randomAnnotation,
  randomClass,
  randomElement,
  randomLibrary,
  randomMember,
  sourcesOf,
  TYPE_FAMILIES,
  VALUES,
} from './libraries.js';

const classesOf = ({ classes }) => classes.flatMap((each) => [each, ...each.nested]);
const membersOf = (library, ...sorts) =>
  classesOf(library)
    .flatMap(({ members }) => members)
    .filter(({ sort }) => sorts.length === 0 || sorts.includes(sort));
const callablesOf = (library) => membersOf(library, 'method', 'constructor');
const without = (list, dice) => list.splice(list.indexOf(dice.pick(list)), 1)[0];
const related = (type, dice) =>
  dice.pick(dice.pick(TYPE_FAMILIES.filter((family) => family.includes(type))) ?? TYPE_FAMILIES[0]);

/** For each property in the table, a change that draws it anew for one of the elements. */
const redraws = (label, table, elementsOf) =>
  Object.fromEntries(
    Object.entries(table).map(([key, values]) => [
      `${label} ${key}`,
      (library, dice) => Object.assign(dice.pick(elementsOf(library)) ?? {}, { [key]: dice.pick(values) }),
    ]),
  );

/** A change to one of the elements, if there is any. */
const toOne = (elementsOf, change) => (library, dice) => {
  const element = dice.pick(elementsOf(library));
  if (element) change(element, dice, library);
};
const withMembers = (library) => classesOf(library).filter(({ members }) => members.length > 0);
const withParameters = (library) => callablesOf(library).filter(({ parameters }) => parameters.length > 0);

const MEMBER_CHANGES = {
  ...redraws('member', VALUES.member, membersOf),
  ...redraws('field', VALUES.field, (library) => membersOf(library, 'field')),
  ...redraws('method', VALUES.method, (library) => membersOf(library, 'method')),
  ...redraws('callable', VALUES.callable, callablesOf),
  'field type': toOne(
    (library) => membersOf(library, 'field'),
    (member, dice) => Object.assign(member, { type: related(member.type, dice) }),
  ),
  'result type': toOne(
    (library) => membersOf(library, 'method'),
    (member, dice) => Object.assign(member, { type: dice.chance(0.1) ? 'void' : related(member.type, dice) }),
  ),
  'parameter type': toOne(withParameters, ({ parameters }, dice) => parameters.push(related(parameters.pop(), dice))),
  'parameter added': toOne(callablesOf, ({ parameters }, dice) => parameters.push(dice.pick(TYPE_FAMILIES[6]))),
  'parameter removed': toOne(withParameters, ({ parameters }) => parameters.pop()),
};

const CLASS_CHANGES = {
  ...MEMBER_CHANGES,
  ...redraws('class', VALUES.class, classesOf),
  ...redraws('nested', VALUES.nested, ({ classes }) => classes.flatMap(({ nested }) => nested)),
  'member added': toOne(classesOf, ({ members }, dice) => members.push(randomMember(dice))),
  'member removed': toOne(withMembers, ({ members }, dice) => without(members, dice)),
  'member moved': toOne(withMembers, ({ members }, dice, library) =>
    dice.pick(library.classes).members.push(without(members, dice)),
  ),
  'member repeated': toOne(membersOf, (member, dice, library) => {
    const copy = structuredClone(member);
    if (dice.chance(0.8))
      dice.pick(Object.values(MEMBER_CHANGES))({ classes: [{ members: [copy], nested: [] }] }, dice);
    dice.pick(library.classes).members.push(copy);
  }),
  'class removed': (library, dice) => without(library.classes, dice),
  'nested class moved or removed': toOne(
    ({ classes }) => classes.filter(({ nested }) => nested.length > 0),
    ({ nested }, dice, { classes }) => {
      const doc = nested.pop();
      if (dice.chance(0.7)) dice.pick(classes).nested.push(doc);
    },
  ),
  'supertype replaced': toOne(classesOf, (doc, dice, { classes }) => {
    doc.parents = classes
      .slice(0, Math.max(0, classes.indexOf(doc)))
      .map(({ name }) => name)
      .filter(() => dice.chance(0.5));
  }),
  'supertype inserted': toOne(
    ({ classes }) => classes,
    (doc, dice, { classes }) => {
      if (classes.some(({ name }) => name === 'Extra')) return;
      classes.splice(classes.indexOf(doc), 0, {
        ...randomClass(dice, 'Extra', doc.parents),
        kind: dice.pick(['class', 'interface']),
        modifier: 'abstract',
      });
      doc.parents = dice.chance(0.5) ? ['Extra'] : ['Extra', ...doc.parents];
    },
  ),
  'enum constants': toOne(classesOf, (doc, dice) =>
    Object.assign(doc, { constants: dice.pick([['X'], ['Y', 'X'], ['X', 'Y', 'Z']]) }),
  ),
  'record components': toOne(classesOf, (doc, dice) =>
    Object.assign(doc, {
      components: dice.pick([
        ['int a'],
        ['String b', 'int a'],
        ['long a', 'String b'],
        ['int c', 'String b'],
        ['int a', 'String b', 'int c'],
      ]),
    }),
  ),
};

const ANNOTATION_CHANGES = {
  ...redraws('annotation', VALUES.annotation, ({ annotation }) => [annotation]),
  ...redraws('element', VALUES.element, ({ annotation }) => annotation.elements),
  'element added': ({ annotation }, dice) => annotation.elements.push(randomElement(dice, 'extra')),
  'element removed': ({ annotation }) => annotation.elements.pop(),
};

/** The kinds that have many more forms than the others are drawn more often. */
const WEIGHTS = {
  'field type': 3,
  'result type': 4,
  'parameter type': 5,
  'callable variables': 4,
  'callable thrown': 2,
  'class variables': 4,
  'member repeated': 4,
  'member moved': 3,
  'member added': 2,
  'annotation targets': 2,
};

/** Mulberry32. */
function sequenceFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Pairs of an old and a new version, each with the name of its package. One in six has a second change. */
export function generateChanges(count, seed) {
  const dice = new Dice(sequenceFrom(seed));
  const kinds = Object.keys({ ...CLASS_CHANGES, ...ANNOTATION_CHANGES }).flatMap((kind) =>
    Array(WEIGHTS[kind] ?? 1).fill(kind),
  );
  return Array.from({ length: count }, (_, position) => {
    const kind = kinds[position % kinds.length];
    const table = kind in CLASS_CHANGES ? CLASS_CHANGES : ANNOTATION_CHANGES;
    for (;;) {
      const library = table === CLASS_CHANGES ? randomLibrary(dice) : randomAnnotation(dice);
      const changed = structuredClone(library);
      const applied = [kind, ...(dice.chance(1 / 6) ? [dice.pick(Object.keys(table))] : [])];
      for (const each of applied) if (changed.annotation || changed.classes.length > 0) table[each](changed, dice);
      // Undoing a change is a change too.
      const [old, now] = (dice.chance(0.3) ? [changed, library] : [library, changed]).map(sourcesOf);
      if (JSON.stringify(old) !== JSON.stringify(now))
        return { name: `p${position}`, kind: applied.join(' and '), old, now };
    }
  });
}
