import { nestedName, OBJECT, outerOf, packageOf, simpleName } from '../java/names.js';
import type { ClassDoc, Member } from '../model/api.js';
import { type Comment, visitNodes } from '../model/comment.js';
import { isCallable, isField, memberKey } from '../model/members.js';
import { classesIn, typesOfMember } from '../model/traverse.js';
import { groupBy } from '../util/maps.js';
import { indexOf, type Pairs, wordsShared } from './pairs.js';
import type { Release } from './release.js';

// The most that each kind of evidence adds to the similarity of two classes.
const WEIGHTS = { traits: 1, name: 0.5, sameName: 0.3, uses: 0.8, place: 0.1 };
const MIN_SIMILARITY = 0.85;
/** The best candidate has to beat the next by this much, because a missed rename is better than a wrong one. */
const MIN_LEAD = 0.15;
/** A trait that more unpaired classes than this have is too common to suggest candidates. */
const MAX_HOLDERS = 30;
const COMMON_MEMBERS = /^(toString|equals|hashCode|clone|values|valueOf|serialVersionUID)$/;

/** A guess gives the classes around it new evidence, so guessing is repeated. */
const ROUNDS = 3;

/** Pairs the remaining classes by their members, their names, and the signatures in which one replaced the other. */
export function guessClasses(pairs: Pairs<ClassDoc>, old: Release, now: Release, afterRound: () => void): void {
  if (pairs.unpairedOld.size === 0 || pairs.unpairedNew.size === 0) return;
  const olds = unknownIn(now, pairs.unpairedOld, old);
  const news = unknownIn(old, pairs.unpairedNew, now);
  const weightOf = rarityIn(old);
  for (let round = 0, before = -1; round < ROUNDS && pairs.partners.size > before; round++) {
    before = pairs.partners.size;
    pairLikeliest(
      pairs,
      olds.filter((doc) => pairs.unpairedOld.has(doc)),
      news.filter((doc) => pairs.unpairedNew.has(doc)),
      weightOf,
    );
    afterRound();
  }
}

function pairLikeliest(
  pairs: Pairs<ClassDoc>,
  olds: readonly ClassDoc[],
  news: readonly ClassDoc[],
  weightOf: (traits: Iterable<string>) => number,
): void {
  const newNames = new Map([...pairs.partners].map(([before, after]) => [before.name, after.name]));
  const traits = new Map([...olds, ...news].map((doc) => [doc, traitsOf(doc)]));
  const holders = indexOf(news, (doc) => traits.get(doc) ?? []);
  const uses = replacements(pairs);
  const byName = groupBy(news, ({ name }) => simpleName(name));

  const similarity = (a: ClassDoc, b: ClassDoc): number => {
    const left = traits.get(a) ?? new Set<string>();
    const right = traits.get(b) ?? new Set<string>();
    const shared = weightOf([...left].filter((trait) => right.has(trait)));
    const votes = uses.get(a.name) ?? [];
    const outer = outerOf(a.name);
    const isSamePlace =
      outer === undefined
        ? !outerOf(b.name) && packageOf(a.name) === packageOf(b.name)
        : newNames.get(outer) === outerOf(b.name);
    const isSameName = nestedName(a.name) === nestedName(b.name);
    // Hundreds of nested classes are named `Builder` or `Entry`, so the outer class's name is compared too.
    const name =
      outer === undefined || isSamePlace
        ? wordsShared(simpleName(a.name), simpleName(b.name))
        : wordsShared(nestedName(a.name), nestedName(b.name));
    return (
      // The constants in the denominators keep a small amount of evidence from getting the full weight.
      (WEIGHTS.traits * 2 * shared) / (weightOf(left) + weightOf(right) + 2) +
      (WEIGHTS.uses * votes.filter((each) => each === b.name).length) / (votes.length + 1) +
      WEIGHTS.name * name +
      WEIGHTS.sameName * Number(isSameName) * (left.size + right.size === 0 ? 2 : 1) +
      WEIGHTS.place * Number(isSamePlace)
    );
  };

  const byFullName = new Map(news.map((doc) => [doc.name, doc]));
  const scored = olds.flatMap((a) => {
    const candidates = new Set([
      ...[...(traits.get(a) ?? [])]
        .map((trait) => holders.get(trait) ?? [])
        .filter(({ length }) => length <= MAX_HOLDERS)
        .flat(),
      ...(byName.get(simpleName(a.name)) ?? []),
      ...(uses.get(a.name) ?? []).flatMap((name) => byFullName.get(name) ?? []),
    ]);
    return [...candidates]
      .filter(({ kind }) => !kind || !a.kind || kind === a.kind || [kind, a.kind].sort().join() === 'class,record')
      .map((b) => ({ a, b, score: similarity(a, b) }));
  });
  const ofOld = groupBy(scored, ({ a }) => a);
  const ofNew = groupBy(scored, ({ b }) => b);
  for (const each of scored.filter(({ score }) => score >= MIN_SIMILARITY)) {
    const rivals = [...(ofOld.get(each.a) ?? []), ...(ofNew.get(each.b) ?? [])].filter((other) => other !== each);
    if (rivals.every(({ score }) => score <= each.score - MIN_LEAD)) pairs.add(each.a, each.b, true);
  }
}

/**
 * Drops the classes that the other version hides or mentions in a signature. They still exist there, so they were not
 * renamed.
 */
function unknownIn(other: Release, classes: ReadonlySet<ClassDoc>, own: Release): ClassDoc[] {
  return [...classes].filter(
    (doc) => !other.find(doc.name) && ![doc.name, ...own.stableNamesOf(doc)].some((name) => other.mentions(name)),
  );
}

/** The features by which a class can be recognised under another name, such as its members and supertypes. */
function traitsOf(doc: ClassDoc): Set<string> {
  const own = (name: string): string => (name === doc.name ? 'this' : simpleName(name));
  const traits = [
    ...doc.nested.map((name) => `nested ${simpleName(name)}`),
    ...classesIn([doc.superclass ?? [], doc.interfaces].flat())
      .filter(({ name }) => name !== OBJECT)
      .map(({ name }) => `above ${own(name)}`),
    ...openingOf(doc.docs.description),
  ];
  for (const member of doc.members) {
    if (member.implied || member.isGone || COMMON_MEMBERS.test(member.name)) continue;
    const types = classesIn(typesOfMember(member)).map(({ name }) => own(name));
    const count = isCallable(member) ? member.parameters.length : '';
    if (member.kind !== 'constructor') traits.push(member.name);
    if (member.kind !== 'constructor' || count !== 0) traits.push(`${member.name} ${count} ${types}`);
  }
  return new Set(traits);
}

function openingOf(comment: Comment | undefined): string[] {
  let text = '';
  visitNodes(comment?.nodes ?? [], (node) => {
    if (node.type === 'text') text += node.value;
  });
  return text.length < 20 ? [] : [`text ${text.slice(0, 80)}`];
}

/** Returns a function that adds up the weights of traits. The more classes have a trait, the less it weighs. */
function rarityIn({ shown }: Release): (traits: Iterable<string>) => number {
  const holders = indexOf(shown.values(), traitsOf);
  return (traits) => [...traits].reduce((sum, trait) => sum + 1 / Math.sqrt(holders.get(trait)?.length ?? 1), 0);
}

/** For each unpaired old class, lists the classes that replace it in the signatures of members that kept their name. */
function replacements({ partners, unpairedOld }: Pairs<ClassDoc>): Map<string, string[]> {
  const wanted = new Map([...unpairedOld].map(({ name }): [string, string[]] => [name, []]));
  const namesIn = (member: Member): string[] => classesIn(typesOfMember(member)).map(({ name }) => name);
  for (const [before, after] of partners) {
    for (const member of before.members) {
      const was = namesIn(member);
      if (!was.some((name) => wanted.has(name))) continue;
      const alike = after.members.filter(
        (each) => each.name === member.name && isField(each) === isField(member) && namesIn(each).length === was.length,
      );
      const changed =
        alike.length > 1
          ? alike.filter((each) => !before.members.some((other) => memberKey(other) === memberKey(each)))
          : alike;
      const [only, other] = changed;
      if (only && !other)
        for (const [position, name] of namesIn(only).entries()) wanted.get(was[position] ?? '')?.push(name);
    }
  }
  return wanted;
}
