import { defineConfig } from 'docgen';

export default defineConfig({
  name: 'my-api',
  title: 'My API',
  inputs: ['docs'],
  // For link previews and the sitemap:
  // url: 'https://OWNER.github.io/REPOSITORY/',
  // For "Edit this page" links:
  // repository: 'https://github.com/OWNER/REPOSITORY',
});
