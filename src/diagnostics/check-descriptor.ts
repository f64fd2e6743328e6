import { isFieldDescriptor, isMethodDescriptor } from '../java/descriptors.js';
import type { LocatedText } from '../model/location.js';
import { quoted } from './diagnostic.js';
import type { Reporter } from './reporter.js';

export function checkDescriptor(descriptor: LocatedText, of: 'field' | 'method', reporter: Reporter): boolean {
  if ((of === 'field' ? isFieldDescriptor : isMethodDescriptor)(descriptor.value)) return true;
  reporter.error({
    code: 'invalid-descriptor',
    at: descriptor.locate(),
    message: `${quoted(descriptor.value)} is not a ${of} descriptor.`,
    hint: `For example: ${of === 'field' ? 'I or [Ljava/lang/String;' : '(JLjava/lang/String;)V'}`,
  });
  return false;
}
