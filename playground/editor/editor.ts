import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { fixLabel, type Edit, type Location, type Message } from '../../src/index.js';
import type { Analysis } from '../protocol.js';
import { assistance, type Assistant } from './assistance.js';
import { CheckedText } from './checked-text.js';
import { LANGUAGES, mountView } from './look.js';

/** The editor of the source. Its methods take places in the text that was last checked, and follow later typing. */
export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private checked: CheckedText;
  private findings: Message[] = [];
  /** Whether the whole text is new since the last check, and has not been typed in. */
  private isFresh = true;

  constructor(host: HTMLElement, text: string, assistant: Assistant, onChange: () => void) {
    const keys = [
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      { key: 'Tab', run: acceptCompletion },
      { key: 'Ctrl-.', run: () => this.applyAtCursor() },
    ];
    const listener = EditorView.updateListener.of(({ docChanged, changes, startState, transactions }) => {
      if (!docChanged) return;
      this.checked.follow(changes);
      const isPaste = transactions.some((each) => each.isUserEvent('input.paste'));
      const { from, to } = startState.selection.main;
      this.isFresh = isPaste && to - from === startState.doc.length;
      onChange();
    });
    const extensions = [
      [history(), indentOnInput(), bracketMatching(), lintGutter(), this.language.of([]), listener],
      assistance(assistant),
      keymap.of([...keys, ...defaultKeymap, ...historyKeymap]),
      placeholder('Paste JSON-LD, an HTML page or Turtle here, or drop a file.'),
    ];
    this.view = mountView(host, 'Structured data to check', extensions, text);
    this.checked = new CheckedText(this.view.state.doc);
  }

  /** The text, with every line ending as LF. */
  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the text, in one step of the undo history. */
  set text(insert: string) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of('full'),
    });
    this.isFresh = true;
    this.underline([]);
  }

  /** Shows the result for the present text, or that it has none. A new text is scrolled to `opening`. */
  show(analysis: Analysis | undefined, opening?: Location): void {
    const { messages = [], format = 'jsonld' } = analysis ?? {};
    this.checked = new CheckedText(this.view.state.doc);
    if (this.language.get(this.view.state) !== LANGUAGES[format])
      this.view.dispatch({ effects: this.language.reconfigure(LANGUAGES[format]) });
    this.underline(messages);
    if (this.isFresh && opening) this.reveal(this.checked.now(opening).from);
    this.isFresh = false;
  }

  /** Selects a place, and moves the focus there. */
  goTo(location: Location | undefined): void {
    const { from, to } = this.checked.now(location);
    const effects = EditorView.scrollIntoView(from, { y: 'center' });
    this.view.dom.scrollIntoView({ block: 'nearest' });
    this.view.dispatch({ selection: { anchor: to, head: from }, effects });
    this.view.focus();
  }

  /** Fixes those findings whose text has not changed since the check. Returns whether there was one. */
  apply(findings: Message[]): boolean {
    const edits = this.checked.editsOf(findings);
    if (edits.length > 0) this.change(edits);
    return edits.length > 0;
  }

  /** Makes edits to the present text, in one step of the undo history. */
  change(edits: Omit<Edit, 'location'>[]): void {
    const changes = this.view.state.changes(
      edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    );
    this.view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(edits[0]?.end ?? 0, 1) },
      annotations: isolateHistory.of('full'),
      // On a narrow screen, scrolling would take the list of findings out of sight.
      scrollIntoView: document.documentElement.scrollHeight <= innerHeight,
    });
  }

  private reveal(offset: number): void {
    const [place, frame] = [this.view.coordsAtPos(offset), this.view.scrollDOM.getBoundingClientRect()];
    if (place && place.top >= frame.top && place.bottom <= frame.bottom) return;
    this.view.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { y: 'center' }) });
  }

  private applyAtCursor(): boolean {
    const { head } = this.view.state.selection.main;
    return this.findings.some((finding) => {
      const { from, to } = this.checked.now(finding.location);
      return from <= head && head <= to && this.apply([finding]);
    });
  }

  private underline(findings: Message[]): void {
    this.findings = findings;
    const diagnostics = findings.map((finding): Diagnostic => {
      const { location, severity, fix } = finding;
      const { action, text = '' } = fixLabel(finding);
      const actions = fix && [{ name: `${action} ${text}`.trim(), apply: () => this.apply([finding]) }];
      return { ...this.checked.now(location), severity, message: finding.message, actions };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }
}
