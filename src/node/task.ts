import type { Finding } from '../model/finding.js';
import type { DocumentOptions } from '../model/options.js';
import type { SourceFailure, SourceResult } from '../report/result.js';

/** A finding about a source as a whole, which is made before its text is read. */
export type SourceFinding = Pick<Finding, 'rule' | 'message'>;

/** One document to validate. It is plain data, so that it can go to another thread. */
export interface DocumentTask extends Pick<
  SourceResult,
  'source' | 'finalUrl' | 'rendered' | 'archive' | 'graph' | 'url' | 'stopped'
> {
  options: DocumentOptions;
  /** The document, or the file to read it from. With `null`, `findings` say why it is not read, or else it is too large. */
  content: string | Uint8Array | { path: string } | null;
  /** In bytes, roughly. */
  size: number;
  /** For a document that was taken from a dump, the line in the source of each of its lines. */
  lines?: number[];
  findings?: SourceFinding[];
  /** For a file that was met under a folder or a glob, that folder. */
  folder?: string;
}

/** A step of a run. A failure is one too, so that it keeps its place in the order. */
export type Task = DocumentTask | SourceFailure;

/** Tasks in order, in the groups in which they become known. */
export type TaskGroups = Iterable<Task[]> | AsyncIterable<Task[]>;

/** What the tasks of one source share. */
export type Origin = Pick<DocumentTask, 'source' | 'options' | 'finalUrl' | 'folder'>;
