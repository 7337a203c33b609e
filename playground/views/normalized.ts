import { Compartment, EditorState } from '@codemirror/state';
import type { OutputForm } from '../../src/index.js';
import { byId, element, fill } from '../../src/report/html/page/dom.js';
import { LANGUAGES, mountView } from '../editor/look.js';
import { download } from '../files.js';
import type { Analysis } from '../protocol.js';
import { copy, notify } from './notice.js';

const EXTENSIONS: Record<OutputForm, string> = { jsonld: 'jsonld', turtle: 'ttl', nquads: 'nq', canonical: 'nq' };

/** Makes the view of the normalized graph. */
export function normalizedView(): (analysis: Partial<Analysis>) => void {
  const language = new Compartment();
  const view = mountView(byId('graph'), 'Normalized graph', [EditorState.readOnly.of(true), language.of([])]);
  let extension = EXTENSIONS.jsonld;
  let isEmpty = true;
  byId('copy-graph').onclick = () =>
    isEmpty
      ? notify('Nothing to copy.')
      : copy(view.state.doc.toString(), 'The graph is copied.', 'The browser did not allow copying. Use Download.');
  byId('save-graph').onclick = () =>
    isEmpty ? notify('Nothing to download.') : download(`normalized.${extension}`, view.state.doc.toString());

  return ({ normalized, statements }) => {
    const { form = 'jsonld', text = '', warnings = [] } = normalized ?? {};
    const top = view.scrollDOM.scrollTop;
    extension = EXTENSIONS[form];
    isEmpty = !statements || !text;
    fill(byId('graph-warnings'), ...warnings.map((warning) => element('p.remark', warning)));
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      effects: language.reconfigure(LANGUAGES[form]),
    });
    view.scrollDOM.scrollTop = top;
  };
}
