import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { checkFiles, docs, textOf } from '../../support/project.js';

async function messagesFor(text) {
  const { faults } = await checkFiles({ 'a/Box.json': text });
  return faults.map(({ severity, line, column, message, hint }) =>
    [`${line}:${column} ${severity}: ${message}`, hint].filter(Boolean).join(' | '),
  );
}

const withSection = (section) => `{ "class": { "type": "class" },\n${section} }`;

describe('one mistake gives one message', () => {
  test.each([
    [
      '"fields": { "a": { "tpye": "int" } }',
      '2:21 error: A field has no key "tpye", and needs "type". | Did you mean "type"?',
    ],
    [
      '"fields": { "a": { "type": "int", "coment": "" } }',
      '2:36 warning: A field has no key "coment". It is ignored. | Did you mean "comment"?',
    ],
    [
      '"methods": { "a": { "parameters": [] } }',
      '2:22 warning: A method has no key "parameters". It is ignored. | Did you mean "params"?',
    ],
    [
      '"methods": { "a": [{ "visibility": "pubic" }] }',
      '2:37 error: Expected "public", "protected", "package" or "private" for "visibility", found "pubic". | Did you mean "public"?',
    ],
    [
      '"methods": { "a": { "mods": "static" } }',
      '2:30 error: Expected an array for "mods", found "static". | For example: ["static","final"]',
    ],
    [
      '"methods": { "a": { "return": "int" } }',
      '2:32 error: Expected an object with a "type" for "return". | No other input declares this class, so its file has to.',
    ],
    ['"methods": { "a": 5 }', '2:19 error: Expected an object, text in quotes or an array for "a", found 5.'],
    [
      '"methods": { "a": { "throws": [5] } }',
      '2:32 error: Expected text in quotes or an object for "throws", found 5.',
    ],
    [
      '"methods": { "a": { "params": [{ "type": "int" }] } }',
      '2:32 error: A parameter needs the key "name". | The parameter\'s name.',
    ],
    [
      '"methods": { "a": { "return": { "tpye": "int" } } }',
      '2:34 error: The return object has no key "tpye", and needs "type". | Did you mean "type"?',
    ],
    [
      '"fields": { "size": { "type": "int" } }, "methods": { "a": { "$getter": "sise" } }',
      '2:74 error: This file has no field "sise" to take a type and a comment from. | Did you mean "size"?',
    ],
    ['"fields": { "a": { "type": "int" "comment": "" } }', '2:33 error: Expected a comma here.'],
    [
      '"fields": { \'a\': 1 }',
      '2:13 error: This is not JSON. | Keys and text need straight double quotes: "like this".',
    ],
    ['"constructors": [{}', '2:21 error: Expected "]" before this "}".'],
    ['"fields": { "a": { "type": "int" }', '2:37 error: Expected "}" to close an object.'],
  ])('%s', async (section, message) => {
    expect(await messagesFor(withSection(section))).toEqual([message]);
  });

  test('an empty file', async () => {
    expect(await messagesFor('')).toEqual(['1:1 error: This file is empty.']);
  });

  test('a file that does not parse leaves links to its class quiet', async () => {
    const { places } = await checkFiles({ 'a/Box.json': '{', 'a/Lid.json': docs({ comment: '@(Box#put)' }) });
    expect(places).toEqual(['Box.json:1 json-syntax']);
  });
});

test('all mistakes of all files are listed', async () => {
  const { ok, places } = await checkFiles({
    'a/A.json': '{\n"class": {"type": "klass"},\n"fields": {"x": {}}\n}',
    'a/B.json': '{\n"class": {"type": "class"}\n"fields": {}\n"methods": {}\n}',
    'a/my-class.json': docs(),
  });
  expect(ok).toBe(false);
  expect(places).toEqual([
    'A.json:2 invalid-value',
    'A.json:3 missing-key',
    'B.json:2 json-syntax',
    'B.json:3 json-syntax',
    'my-class.json:undefined invalid-path',
  ]);
});

test('a column inside a string counts its escapes', async () => {
  const [message] = await messagesFor('{"class": {"type": "class", "comment": "\\u00e9\\n\\"@(#gone)"}}');
  expect(message).toMatch(/^1:53 warning: The docs of Box have no member gone/);
});

test('comments and trailing commas are accepted', async () => {
  expect(await messagesFor('// Box\n{ "class": { /* kind */ "type": "class", "mods": ["final",], }, }')).toEqual([]);
});

describe('a key written twice', () => {
  test('keeps both overloads', async () => {
    const { keys, faults } = await checkFiles({
      'a/Box.json': withSection('"methods": {\n"put": {},\n"put": [{ "params": [{ "type": "int", "name": "n" }] }] }'),
    });
    expect(keys('a.Box')).toEqual(['put()', 'put(int)']);
    expect(faults).toMatchObject([
      { line: 4, message: 'The key "put" already stands on line 3. Both are kept, as overloads.' },
    ]);
  });

  test('keeps both sections and both texts', async () => {
    const { keys, member, codes } = await checkFiles({
      'a/Box.json': withSection(`"fields": { "x": { "type": "int", "comment": "One." } },
        "fields": { "y": { "type": "int" }, "x": { "type": "int", "comment": "Two." } }`),
    });
    expect(keys('a.Box')).toEqual(['x', 'y']);
    expect(textOf(member('a.Box', 'x').docs.description)).toBe('One. Two.');
    expect(codes).toEqual(['duplicate-key', 'duplicate-key']);
  });

  test('keeps both texts of one signature', async () => {
    const { member, codes } = await checkFiles({
      'a/Box.json': docs({}, { methods: { put: [{ comment: 'One.' }, { comment: 'Two.' }] } }),
    });
    expect(textOf(member('a.Box', 'put()').docs.description)).toBe('One. Two.');
    expect(codes).toEqual(['duplicate-member']);
  });

  test('names the value that cannot be kept', async () => {
    const [message] = await messagesFor(withSection('"fields": { "x": { "type": "int", "type": "long" } }'));
    expect(message).toMatch(/this one is used, not "int"/);
  });
});

describe.each(readdirSync('schemas'))('%s', (file) => {
  const schema = JSON.parse(readFileSync(`schemas/${file}`, 'utf8'));

  test('is valid JSON Schema', () => {
    expect(new Ajv().validateSchema(schema)).toBe(true);
  });

  test('describes every key for an editor', () => {
    const undescribed = [];
    const resolved = (node) => (node.$ref ? schema.definitions[node.$ref.split('/').pop()] : node);
    JSON.stringify(schema, (_, node) => {
      const keys = node?.title ? Object.entries(node.properties ?? {}) : [];
      undescribed.push(...keys.filter(([, value]) => !resolved(value).description).map(([key]) => key));
      return node;
    });
    expect(undescribed).toEqual([]);
  });
});
