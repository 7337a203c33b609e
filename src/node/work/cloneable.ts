import { validatorOptions, type BatchOptions } from '../batch-options.js';

/** Whether a value reaches another thread unharmed, unlike a function or a dataset. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return typeof value !== 'function';
  if (Array.isArray(value) || value instanceof Map) return [...value.values()].every(isPlainData);
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === null || prototype === Object.prototype) && Object.values(value).every(isPlainData);
}

/** The options that a checker needs, for another thread or process. Undefined if only this thread can use them. */
export function cloneableOptions(batch: BatchOptions): BatchOptions | undefined {
  const { excerpts, keepData, remoteContexts, timeout, allowPrivate, checkLinks, crawl, overrides } = batch;
  // These decide which run rules collect facts.
  const ofRules = { checkLinks, crawl, overrides };
  const options = { ...validatorOptions(batch), excerpts, keepData, remoteContexts, timeout, allowPrivate, ...ofRules };
  return isPlainData(options) ? options : undefined;
}
