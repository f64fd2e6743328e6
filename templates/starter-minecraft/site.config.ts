import { defineConfig } from 'docgen';

export default defineConfig({
  name: 'minecraft',
  title: 'Minecraft',
  version: 'VERSION',
  // The game is downloaded into a cache outside this folder. Where inputs disagree, your docs win.
  inputs: ['minecraft:VERSION', 'docs'],
  // For link previews and the sitemap:
  // url: 'https://OWNER.github.io/REPOSITORY/',
  // For "Edit this page" links:
  // repository: 'https://github.com/OWNER/REPOSITORY',
});
