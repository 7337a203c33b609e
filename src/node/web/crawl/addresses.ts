/** One spelling for all that differ only in their escapes: https://www.rfc-editor.org/rfc/rfc3986#section-6.2.2 */
function keyOf(address: string): string {
  return address.replace(/%([\da-f]{2})/gi, (escape, digits: string) => {
    const character = String.fromCharCode(parseInt(digits, 16));
    return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
  });
}

/** A set of addresses, in which `/%7Ea` and `/~a` are one. */
export class Addresses {
  private readonly keys = new Set<string>();

  add(address: string): void {
    this.keys.add(keyOf(address));
  }

  delete(address: string): void {
    this.keys.delete(keyOf(address));
  }

  has(address: string): boolean {
    return this.keys.has(keyOf(address));
  }

  /** Whether it has an address that is not a spelling of `own`. */
  hasOther(address: string, own: string): boolean {
    return keyOf(address) !== keyOf(own) && this.has(address);
  }
}
