import { reportMalformed } from '../../diagnostics/lines.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { toInternalName } from '../../java/descriptors.js';
import { isJavaName } from '../../java/names.js';
import { parseFieldSignature } from '../../java/signatures.js';
import { classType, mapType } from '../../java/types.js';
import type { EnumExtension, Injection } from '../../model/access-rules.js';
import type { LocatedText } from '../../model/location.js';
import { readClassName, readMemberName } from './lines.js';

// The directives that class tweakers have and access wideners lack.

export function readInjection(line: LocatedText, words: LocatedText[], reporter: Reporter): Injection[] {
  const [, classWord, typeWord, extra] = words;
  if (!classWord || !typeWord || extra) {
    reportMalformed(line, 'inject-interface class interface', reporter);
    return [];
  }
  const className = readClassName(classWord, reporter);
  const signature = `L${toInternalName(typeWord.value.replace(/<.*/, ''))}${/<.*/.exec(typeWord.value)?.[0] ?? ''};`;
  const parsed = parseFieldSignature(signature, {});
  // The class's type variables are not known yet, so each variable is kept as a plain name and resolved later.
  const type = parsed && mapType(parsed, (each) => (each.kind === 'variable' ? classType(each.name) : each));
  if (type?.kind === 'class' && type.name.split('.').every(isJavaName))
    return className ? [{ className, type, location: line.locate() }] : [];
  const hint = 'Type arguments are written as in a signature of the JVM: com/example/Holder<Ljava/lang/String;TT;>';
  reporter.error({
    code: 'invalid-type',
    at: typeWord.locate(),
    message: `${quoted(typeWord.value)} is not an interface.`,
    hint,
  });
  return [];
}

export function readEnumExtension(line: LocatedText, words: LocatedText[], reporter: Reporter): EnumExtension[] {
  const [, classWord, nameWord, extra] = words;
  if (!classWord || !nameWord || extra) {
    reportMalformed(line, 'extend-enum class NAME', reporter);
    return [];
  }
  const className = readClassName(classWord, reporter);
  const name = readMemberName(nameWord, 'field', reporter);
  return className && name ? [{ className, name, location: line.locate() }] : [];
}
