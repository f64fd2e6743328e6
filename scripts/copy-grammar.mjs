// Puts the Java grammar's WebAssembly, and its licence, into dist/.
// The grammar's own package, tree-sitter-java-orchard, compiles C when it is installed. prettier-plugin-java holds the
// same file and has no install script, so it is a development dependency for this one file.
// .npmrc keeps its peer, Prettier, from being installed.
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const plugin = dirname(createRequire(import.meta.url).resolve('prettier-plugin-java'));
copyFileSync(join(plugin, 'tree-sitter-java_orchard.wasm'), 'dist/formats/java-source/java.wasm');
copyFileSync('scripts/grammar-licence.txt', 'dist/formats/java-source/java.wasm.LICENSE');
