// Builds one input, and prints the seconds that each stage took.
const stages = [['Starting', 0]];
const { runBuild } = await import('../dist/commands/build.js');
await runBuild({ inputs: [process.argv[2]], output: process.argv[3] }, (activity) => {
  if (stages.at(-1)[0] !== activity) stages.push([activity, performance.now()]);
});
const end = performance.now();
console.log(
  JSON.stringify(stages.map(([name, start], index) => [name, ((stages[index + 1]?.[1] ?? end) - start) / 1000])),
);
