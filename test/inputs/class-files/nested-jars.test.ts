import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { compile, entriesOf, fileWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { checkInputs } from '../../support/project.js';

const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([path, content]) => [path, Buffer.from(content)])));

testWith('jdk')("the jars in a mod's jar are part of it, at any depth", async () => {
  const jarOf = (name, others = {}) =>
    zip({ ...entriesOf(compile({ [`q/${name}.java`]: `package q; public class ${name} {}` })), ...others });
  const inner = jarOf('Tray', { 'META-INF/jarjar/lid.jar': jarOf('Lid') });
  const mod = zip({
    'fabric.mod.json': '{"schemaVersion": 1, "version": "2.0.0"}',
    'META-INF/jars/tray.jar': inner,
    'lib/tool.jar': jarOf('Tool'),
  });
  const { api, diagnostics } = await checkInputs([fileWith('mod.jar', mod)]);
  expect([...api.classes.keys()]).toEqual(['q.Lid', 'q.Tray']);
  expect(diagnostics.map(({ message }) => message)).toEqual(['Not read: 1 jar inside this one, such as lib/tool.jar.']);
});
