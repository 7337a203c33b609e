import { byId } from '../src/report/html/page/dom.js';
import { commandFor } from './address.js';
import { Checker } from './checker.js';
import type { Assistant } from './editor/assistance.js';
import { Editor } from './editor/editor.js';
import type { Draft, Outcome } from './protocol.js';
import { startWorker } from './start-worker.js';
import { dismiss, notify } from './views/notice.js';
import { Results } from './views/results.js';
import { Settings } from './views/settings.js';
import { setUpTabs, type Tab } from './views/tabs.js';
import { count } from './views/wording.js';

/** How long typing must pause before a check, in milliseconds. */
const PAUSE = 200;

/** The editor and the results, kept in step. */
export class Workbench {
  private readonly checker = new Checker(startWorker);
  private readonly settings = new Settings(() => this.changed(0));
  private readonly editor: Editor;
  private readonly results: Results;
  private tab: Tab = 'findings';
  /** Stands for the one check whose outcome may be shown. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    draft: Draft,
    private readonly onChange: () => void,
  ) {
    const assistant: Assistant = {
      complete: (offset) => this.checker.ask('complete', this.draft, offset),
      hover: (offset) => this.checker.ask('hover', this.draft, offset),
    };
    this.editor = new Editor(byId('editor'), draft.text, assistant, () => {
      // Once there is new work, Undo in a notice would take that away too.
      dismiss();
      this.changed(PAUSE);
    });
    this.results = new Results(
      {
        goTo: (location) => this.editor.goTo(location),
        apply: (findings) => this.editor.apply(findings) && this.schedule(0),
        fixAll: (withGuesses) => this.fixAll(withGuesses),
      },
      this.settings,
    );
    this.settings.load(draft);
    setUpTabs((tab) => {
      this.tab = tab;
      // These two are worked out only while they are open.
      if (tab === 'entities' || tab === 'normalized') this.schedule(0);
    });
    this.schedule(0);
  }

  /** The text and its settings. */
  get draft(): Draft {
    return { text: this.editor.text, format: this.settings.format, profiles: this.settings.profiles };
  }

  /** Replaces the text and its settings. With a notice, that offers to bring `before` back. */
  load(draft: Draft, notice?: string, before = this.draft): void {
    this.settings.load(draft);
    this.editor.text = draft.text;
    this.changed(0);
    if (notice) notify(notice, { undo: before.text.trim() ? () => this.load(before) : undefined });
  }

  private async fixAll(withGuesses: boolean): Promise<void> {
    const before = this.draft;
    const result = await this.checker.ask('fix', before, withGuesses);
    if (this.editor.text !== before.text) return;
    if (!result?.fixed) return notify('Nothing could be fixed without making the data worse.');
    this.editor.change(result.edits);
    this.schedule(0);
    notify(`Fixed ${count(result.fixed, 'finding')}.`, { undo: () => this.load(before) });
  }

  private changed(delay: number): void {
    this.onChange();
    this.schedule(delay);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.results.wait();
    const timer = setTimeout(() => {
      const { draft, tab } = this;
      const job = {
        ...draft,
        entities: tab === 'entities',
        normalized: tab === 'normalized' ? this.settings.form : undefined,
      };
      this.checker.check(job, (outcome) => timer === this.timer && this.show(outcome, draft));
    }, delay);
    this.timer = timer;
  }

  private show(outcome: Outcome, draft: Draft): void {
    const command = commandFor(draft);
    const analysis = 'analysis' in outcome && /\S/.test(draft.text) && !command ? outcome.analysis : undefined;
    this.settings.showDetected(analysis?.format);
    this.editor.show(analysis, analysis?.opening);
    if (analysis) this.results.show(analysis);
    else if (command) this.results.showCommand(command);
    else if ('failure' in outcome) this.results.showNothing('Not checked', outcome.failure);
    else this.results.showNothing('Ready', 'Paste some markup, open a file or choose an example');
  }
}
