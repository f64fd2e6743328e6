import { pathToFileURL } from 'node:url';

console.log(`
To view the sample, run \`npm run preview\` and open http://127.0.0.1:8080/
It also opens from disk, where search finds names only: ${pathToFileURL('build/site/index.html')}`);
