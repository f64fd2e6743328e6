import { defineConfig } from 'docgen';

export default defineConfig({
  name: 'minecraft',
  title: 'Minecraft',
  version: 'VERSION',
  // The game is downloaded into a cache outside this folder. Where inputs disagree, your docs win.
  inputs: ['minecraft:VERSION', 'docs'],
  // Readers' build tools fetch the docs from the site by these names. They ask for a snapshot again after a push.
  maven: { groupId: 'docs.minecraft', artifactId: 'minecraft-docs', version: 'MAVEN_VERSION' },
  // For link previews and the sitemap:
  // url: 'https://OWNER.github.io/REPOSITORY/',
  // For "Edit this page" links:
  // repository: 'https://github.com/OWNER/REPOSITORY',
});
