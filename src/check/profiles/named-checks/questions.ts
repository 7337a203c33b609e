// Rules that compare the question of a Q&A page with its answers, and with the rest of the page.
import type { GraphNode } from '../../../model/graph.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { NamedNode } from '../../../model/terms.js';
import type { RuleContext } from '../../../rules/context.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { placeOf, statedBy } from '../stated.js';
import { isOnePage, laterOfItsType } from './page.js';

const MAIN_ENTITY = termIri('mainEntity');
const QA_PAGE = termIri('QAPage');
const QUESTION = termIri('Question');
const ANSWER_COUNT = termIri('answerCount');
const ANSWERS = ['acceptedAnswer', 'suggestedAnswer'].map(termIri);

/** The first Question of a page beside that of its QAPage. One that only names another page is none. */
export function secondQuestion(page: GraphNode, context: RuleContext): Place[] {
  const own = page.out(MAIN_ENTITY).map(({ target }) => target);
  if (own.length === 0 || !isOnePage(context) || laterOfItsType(page, context).length > 0) return [];
  const isOther = (node: GraphNode): boolean =>
    !own.includes(node) &&
    !node.in(MAIN_ENTITY).some(({ subject }) => subject.types.includes(QA_PAGE)) &&
    (node.isTopLevel || ANSWERS.some((property) => node.out(property).length > 0));
  const other = page.graph
    .find(new NamedNode(QUESTION))
    ?.in(RDF_TYPE)
    .find(({ subject }) => isOther(subject));
  return other ? [{ node: other.subject }] : [];
}

/** An `answerCount` below the number of answers that are there. An accepted answer may be a suggested one too. */
export function lowAnswerCount(question: GraphNode): Place[] {
  const fewest = Math.max(...ANSWERS.map((property) => statedBy(question, property).length));
  return statedBy(question, ANSWER_COUNT)
    .filter(({ value }) => Number(value.value) > 0 && Number(value.value) < fewest)
    .map(placeOf);
}
