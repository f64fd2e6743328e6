import { defineConfig } from 'docgen';

export default defineConfig({
  name: 'orchard',
  title: 'Orchard API',
  version: '2.4',
  inputs: ['content', 'content/java'],
  variables: { V: 'v2_4' },
  history: [{ version: '2.3', inputs: ['content', 'content/history/2.3'], pages: true }],
  renames: { 'com.example.orchard.frost.ColdSnap': 'com.example.orchard.frost.Frost' },
  aliases: { uuid: 'java.util.UUID', json: 'com.google.gson.JsonObject' },
  maven: { groupId: 'com.example', artifactId: 'orchard-docs', version: '2.4' },
  links: { 'com.google.gson': 'https://javadoc.io/doc/com.google.code.gson/gson/2.8.5/' },
});
