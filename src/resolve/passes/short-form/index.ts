import { didYouMeanOneOf } from '../../../diagnostics/wording.js';
import { simpleName, sourceName } from '../../../java/names.js';
import type { Api, ClassDoc, Member, ShortEntry } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { copyOfMember, createDocs } from '../../../model/create.js';
import { isField, isFromCode, memberKey } from '../../../model/members.js';
import { commentsOfClass } from '../../../model/traverse.js';
import { groupBy } from '../../../util/maps.js';
import type { PassContext } from '../../pass.js';
import { membersMeantBy, reportAmbiguous, reportUndeclared } from './find-entry.js';
import { giveTexts } from './texts.js';

/** Gives the texts of each entry in the short form to the member that its key means. */
export function placeShortEntries(api: Api, context: PassContext): void {
  const written = context.parts.flatMap(({ source, classes }) => (source.kind === 'jsonDocs' ? classes : []));
  for (const [name, versions] of groupBy(written, (doc) => doc.name)) {
    const owner = api.classes.get(name);
    if (!owner) continue;
    const isDeclared =
      !owner.isShort || owner.sources.some(({ kind }) => kind !== 'jsonDocs') || context.findOnClasspath(name);
    // After an error, the input that declares the class may be the one that could not be read.
    if (!isDeclared && !owner.isGone && !context.reporter.hasErrors()) reportUndeclaredClass(owner, context);
    for (const [position, { shortEntries = [] }] of versions.entries()) {
      // Of two inputs with JSON docs the later one wins, whichever form each has.
      const outranking = new Set(shortEntries.length > 0 ? versions.slice(position + 1).flatMap(commentsOfClass) : []);
      const described = new Map<Member, ShortEntry>();
      for (const entry of shortEntries) place(entry, owner, { outranking, described, isQuiet: !isDeclared }, context);
    }
    owner.shortEntries = undefined;
  }
}

interface Placing {
  /** The texts that an entry must not replace. */
  outranking: ReadonlySet<Comment>;
  /** The entry that this file has had for each member so far. */
  described: Map<Member, ShortEntry>;
  /** The whole class has been reported as undeclared. */
  isQuiet: boolean;
}

function place(
  entry: ShortEntry,
  owner: ClassDoc,
  { outranking, described, isQuiet }: Placing,
  context: PassContext,
): void {
  const meant = membersMeantBy(entry, owner);
  if (meant.length > 1) {
    reportAmbiguous(entry, meant, owner, context);
    return;
  }
  let [member] = meant;
  if (!member) {
    if (!isQuiet) reportUndeclared(entry, owner, context);
    member = owner.members.find((each) => memberKey(each) === memberKey(entry.member));
    if (!member) {
      member = withoutTexts(entry.member);
      member.isGone = isFromCode(owner) || undefined;
      owner.members.push(member);
    }
  }
  const earlier = described.get(member);
  if (earlier) {
    const message = `This is already described on line ${earlier.member.location?.line}. It is shown once, with both texts.`;
    context.reporter.warn({ code: 'duplicate-member', at: entry.member.location, message });
  }
  described.set(member, entry);
  giveTexts(entry.member, member, { outranking, joins: earlier !== undefined, reporter: context.reporter });
}

function withoutTexts(written: Member): Member {
  const member = copyOfMember({ ...written, docs: createDocs() });
  return isField(member) ? member : Object.assign(member, { returns: undefined, throws: [], parameterTags: undefined });
}

function reportUndeclaredClass({ name, location }: ClassDoc, { index, reporter }: PassContext): void {
  const namesakes = index.describedNamed(simpleName(name)).filter((each) => each !== name);
  const hint =
    didYouMeanOneOf(namesakes.map(sourceName)) ??
    'Add its jar, sources or mappings to the inputs, or declare it here with "class": { "type": "class" }.';
  const message = `No input declares ${sourceName(name)}. Its texts are shown all the same.`;
  reporter.warn({ code: 'undeclared-entry', at: location, message, hint });
}
