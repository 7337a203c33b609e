import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import type { JsonNode } from '../../model/json-tree.js';
import { JSON_RULES } from '../../rules/reading/json.js';

/** Up to this many members, comparing each pair is faster than a hash table. */
const FEW = 16;

function mayRepeat(members: JsonNode[]): boolean {
  if (members.length > FEW) return new Set(members.map(({ key }) => key)).size < members.length;
  for (let later = 1; later < members.length; later++) {
    const key = (members[later] as JsonNode).key as string;
    for (let earlier = 0; earlier < later; earlier++) {
      const other = (members[earlier] as JsonNode).key as string;
      if (other.length === key.length && other === key) return true;
    }
  }
  return false;
}

/** Reports each key that an object repeats, and keeps its last value, as other readers do. */
export function dropRepeatedKeys(object: JsonNode, findings: Finding[]): void {
  if (!mayRepeat(object.children)) return;
  const members = new Map<string, JsonNode>();
  for (const member of object.children) {
    const key = member.key as string;
    if (members.delete(key)) {
      const message = `The key ${quote(key)} is repeated, and readers keep only its last value; put several values in one array.`;
      findings.push({ rule: JSON_RULES['repeated-key'], message, span: member.keySpan });
    }
    members.set(key, member);
  }
  object.children = [...members.values()];
}
