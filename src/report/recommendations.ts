import { generalPath } from '../model/fault.js';
import type { Message } from '../model/report.js';

/** The recommended properties that some nodes of one kind all lack. */
export interface Lack {
  /** The first message about each node. */
  nodes: [Message, ...Message[]];
  properties: string[];
  /** The rules that ask for them. */
  rules: string[];
}

/** Whether a message says no more than that a recommended property has no value, and is no error. */
export function isMissingRecommendation<Item extends Message>(message: Item): message is Item & { missing: string } {
  return message.code === 'profile-recommended' && message.missing !== undefined && message.severity !== 'error';
}

/** Gathers the missing recommendations of a source by node, and then the nodes that lack the same. */
export function lacksOf(messages: Message[]): Lack[] {
  const byNode = new Map<string, { first: Message; properties: Set<string>; rules: Set<string> }>();
  for (const message of messages.filter(isMissingRecommendation)) {
    const key = `${message.severity} ${message.graph} ${message.focus} ${message.path}`;
    const node = byNode.get(key) ?? { first: message, properties: new Set(), rules: new Set() };
    byNode.set(key, node);
    node.properties.add(message.missing);
    if (message.rule !== message.code) node.rules.add(message.rule);
  }
  const lacks = new Map<string, Lack>();
  for (const { first, properties, rules } of byNode.values()) {
    const key = `${first.severity} ${generalPath(first.path)} ${[...properties, ...rules]}`;
    if (!lacks.get(key)?.nodes.push(first))
      lacks.set(key, { nodes: [first], properties: [...properties], rules: [...rules] });
  }
  return [...lacks.values()];
}
