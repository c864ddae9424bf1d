const ROOT = 0;

const edge = (node: number, text: string, at: number) => node * 128 + Math.min(text.charCodeAt(at), 127);

/** Finds the longest listed prefix of a number. It is a trie, which most numbers leave after a digit or two. */
export class PrefixTable<Value> {
  private readonly edges = new Map<number, number>();
  private readonly values: (Value | undefined)[] = [undefined];

  get(prefix: string): Value | undefined {
    let node: number | undefined = ROOT;
    for (let at = 0; at < prefix.length && node !== undefined; at++) node = this.edges.get(edge(node, prefix, at));
    return node === undefined ? undefined : this.values[node];
  }

  set(prefix: string, value: Value): void {
    let node = ROOT;
    for (let at = 0; at < prefix.length; at++) {
      const key = edge(node, prefix, at);
      node = this.edges.get(key) ?? this.values.push(undefined) - 1;
      this.edges.set(key, node);
    }
    this.values[node] = value;
  }

  match(number: string): Value | undefined {
    let found: Value | undefined;
    let node: number | undefined = ROOT;
    for (let at = 0; at < number.length; at++) {
      node = this.edges.get(edge(node, number, at));
      if (node === undefined) break;
      found = this.values[node] ?? found;
    }
    return found;
  }
}
