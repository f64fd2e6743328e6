import { element } from '../dom.js';
import { preference, setPreference } from '../preferences.js';
import { ask, isFailure } from './ask.js';
import { addCompletion } from './completion.js';
import type { EditorField, EditorForm } from './protocol.js';

const PREVIEW_DELAY_MS = 200;

/** The changed texts by the ids of their fields, each with the text that it started from. */
type Draft = Record<string, { start: string; text: string } | undefined>;

interface Row {
  field: EditorField;
  input: HTMLInputElement | HTMLTextAreaElement;
  preview: HTMLElement;
  faults: HTMLElement;
}

/** The texts of one element. What is typed is kept in the browser until it is saved or discarded. */
export class EditorDialog {
  private readonly title = element('h2', { id: 'editor-title', tabindex: '-1' }, 'Edit');
  private readonly fields = element('div', { class: 'editor-fields' });
  private readonly message = element('p', { class: 'editor-message', role: 'alert' });
  private readonly place = element('span', { class: 'aside' });
  private readonly saveButton = element('button', { class: 'editor-save', disabled: '' }, 'Save');
  private readonly dialog = element('dialog', { class: 'editor', 'aria-labelledby': 'editor-title' });
  private form?: EditorForm;
  private rows: Row[] = [];
  private timer?: number;
  private previews = Promise.resolve();
  /** The message says why a save failed, so no preview may clear it. */
  private isUnsaved = false;
  private savedIn?: string;

  constructor(private readonly anchor: string) {}

  /** Resolves when the dialog has closed, to the name of the file if the texts were saved. */
  run(): Promise<string | undefined> {
    const { dialog, saveButton } = this;
    const close = element('button', { title: 'Keeps what you typed for later' }, 'Close');
    const discard = element('button', {}, 'Discard');
    const keys = element('span', { class: 'aside' }, 'Markdown. @( starts a link, Ctrl+Enter saves.');
    const actions = element('div', { class: 'editor-actions' }, keys, saveButton, close, discard);
    dialog.append(element('div', { class: 'editor-head' }, this.title, this.place), this.fields, this.message, actions);
    saveButton.addEventListener('click', () => void this.save());
    close.addEventListener('click', () => dialog.close());
    discard.addEventListener('click', () => this.finish());
    dialog.addEventListener('input', () => this.onInput());
    dialog.addEventListener('keydown', (event) => {
      // The shortcuts of the page are for what lies behind the dialog.
      event.stopPropagation();
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void this.save();
    });
    document.body.append(dialog);
    dialog.showModal();
    // Until the fields have come, no key may press a button.
    this.title.focus();
    void this.open({}).then(() => this.rows[0]?.input.focus());
    return new Promise((resolve) => {
      dialog.addEventListener('close', () => {
        clearTimeout(this.timer);
        dialog.remove();
        resolve(this.savedIn);
      });
    });
  }

  private async open(typed: Draft): Promise<void> {
    const form = await ask('open', { anchor: this.anchor });
    if (isFailure(form)) return this.say(form.failure);
    const draft: Draft = { ...JSON.parse(preference(`draft ${form.id}`) ?? '{}'), ...typed };
    this.form = form;
    this.title.textContent = form.title;
    this.place.textContent = form.file;
    this.saveButton.disabled = false;
    this.fields.replaceChildren();
    this.rows = form.fields.map((field, position) => this.addRow(field, `editor-${position}`, draft, form));
    this.preview();
  }

  private addRow(field: EditorField, id: string, draft: Draft, { className }: EditorForm): Row {
    const { start = field.text, text = field.text } = draft[field.id] ?? {};
    const attributes = { id, 'aria-describedby': `${id}-notes` };
    const input = field.isName
      ? element('input', { ...attributes, placeholder: 'optional', autocomplete: 'off', spellcheck: 'false' })
      : element('textarea', { ...attributes, rows: field.id === 'comment' ? '5' : '1' });
    input.value = text;
    const faults = element('div', { class: 'editor-faults', 'aria-live': 'polite' });
    const notes = element('div', { id: `${id}-notes` }, element('div', { class: 'aside' }, field.note ?? ''), faults);
    if (start !== field.text && text !== field.text)
      notes.prepend(
        element('div', { class: 'editor-changed' }, `Meanwhile this has become: ${field.text || '(nothing)'}`),
      );
    const preview = element('div', { class: 'block editor-preview' });
    const label = element('label', { for: id }, field.label);
    const kind = field.isName ? 'editor-row is-name' : 'editor-row';
    this.fields.append(element('div', { class: kind }, label, element('div', {}, input, notes), preview));
    if (input instanceof HTMLTextAreaElement) addCompletion(input, this.anchor, className);
    return { field, input, preview, faults };
  }

  private draft(): Draft {
    const changed = this.rows.filter(({ field, input }) => input.value !== field.text.replace(/\r\n?/g, '\n'));
    return Object.fromEntries(changed.map(({ field, input }) => [field.id, { start: field.text, text: input.value }]));
  }

  private texts(): Record<string, string> {
    return Object.fromEntries(Object.entries(this.draft()).map(([id, each]) => [id, each?.text.trimEnd() ?? '']));
  }

  private onInput(): void {
    this.isUnsaved = false;
    setPreference(`draft ${this.form?.id}`, JSON.stringify(this.draft()));
    this.preview(PREVIEW_DELAY_MS);
  }

  /** One preview runs at a time, and only the last of those that have waited for it. */
  private preview(delay = 0): void {
    clearTimeout(this.timer);
    const timer = setTimeout(() => {
      this.previews = this.previews.then(() => (timer === this.timer ? this.showPreview() : undefined));
    }, delay);
    this.timer = timer;
  }

  private async showPreview(): Promise<void> {
    const answer = await ask('preview', { anchor: this.anchor, texts: this.texts() });
    if (!this.isUnsaved) this.say(isFailure(answer) ? answer.failure : '');
    if (isFailure(answer)) return;
    for (const { field, preview, faults } of this.rows) {
      const shown = answer[field.id];
      // This is the HTML that the page itself will have.
      preview.innerHTML = shown?.html ?? '';
      for (const link of preview.querySelectorAll('a')) Object.assign(link, { target: '_blank', tabIndex: -1 });
      const texts = shown?.faults ?? [];
      if (faults.textContent !== texts.join(''))
        faults.replaceChildren(...texts.map((text) => element('div', {}, text)));
    }
  }

  private async save(): Promise<void> {
    if (this.saveButton.disabled) return;
    const texts = this.texts();
    if (Object.keys(texts).length === 0) return this.finish();
    clearTimeout(this.timer);
    const setBusy = (isBusy: boolean): void => {
      this.saveButton.disabled = isBusy;
      for (const { input } of this.rows) input.readOnly = isBusy;
    };
    setBusy(true);
    const answer = await ask('save', { anchor: this.anchor, version: this.form?.version, texts });
    setBusy(false);
    if (!isFailure(answer)) {
      this.savedIn = answer.file;
      return this.finish();
    }
    this.isUnsaved = true;
    if (answer.isConflict) await this.open(this.draft());
    this.say(`Not saved. ${answer.failure}${answer.isConflict ? ' Look over the texts, and save again.' : ''}`);
    this.rows[0]?.input.focus();
  }

  private finish(): void {
    setPreference(`draft ${this.form?.id}`, null);
    this.dialog.close();
  }

  private say(text: string): void {
    if (this.message.textContent !== text) this.message.textContent = text;
  }
}
