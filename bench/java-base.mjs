import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { Reporter } from '../dist/diagnostics/reporter.js';
import { openContainers } from '../dist/formats/class-file/classpath.js';
import { readAllClasses } from '../dist/formats/class-file/containers.js';
import { hasFlag } from '../dist/formats/class-file/model.js';
import { parseMethodDescriptor, slotsOf } from '../dist/java/descriptors.js';
import { jdkFile } from './measure.mjs';

/** The paths and bytes of the sources of java.base, from the JDK's src.zip. */
export function javaBaseSources() {
  const filter = ({ name }) => name.startsWith('java.base/') && name.endsWith('.java');
  return Object.entries(unzipSync(readFileSync(jdkFile('lib/src.zip')), { filter }));
}

/** The classes of a Parchment export that names every parameter, and describes one method in `oneIn`. */
export function parchmentFor(jmod, oneIn) {
  return openContainers(jmod, new Reporter())
    .flatMap(readAllClasses)
    .map(({ name, methods }) => ({
      name,
      methods: methods
        .filter((method) => !hasFlag(method, 'synthetic'))
        .map((method, position) => ({
          name: method.name,
          descriptor: method.descriptor,
          javadoc: position % oneIn === 0 ? ['A line from the mapping.'] : undefined,
          parameters: slotsOf(parseMethodDescriptor(method.descriptor).parameters, hasFlag(method, 'static')).map(
            (index) => ({ index, name: `mapped${index}` }),
          ),
        })),
    }));
}
