import { SearchBox } from './search-box.js';

document.addEventListener('DOMContentLoaded', () => {
  const form = document.querySelector<HTMLFormElement>('form.search');
  const input = form?.querySelector('input');
  if (form && input) new SearchBox(form, input);
});
