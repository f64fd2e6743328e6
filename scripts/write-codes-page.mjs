// Writes docs/diagnostics.md from the table of codes. A test fails while the two differ.
import { writeFileSync } from 'node:fs';
import { CODES } from '../dist/diagnostics/codes.js';

const rows = Object.entries(CODES).map(([code, meaning]) => `| \`${code}\` | ${meaning} |`);
const page = `# Diagnostic codes

Each [diagnostic](commands.md#diagnostics) has one of these codes. A code keeps its meaning in later releases, while the
wording of its messages may change. This page is made from \`src/diagnostics/codes.ts\` by \`npm run docs\`.

| Code | Meaning |
|---|---|
${rows.join('\n')}
`;
writeFileSync('docs/diagnostics.md', page);
