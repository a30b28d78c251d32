/**
 * Returns what gives the value of a node's own document, which is made on first use. One value for all would belong to
 * whichever window came first, and that may be an iframe that has gone since.
 */
export function perDocument<Value>(create: (document: Document) => Value): (node: Node) => Value {
  const values = new WeakMap<Document, Value>();
  return (node) => {
    const document = node.ownerDocument ?? (node as Document);
    let value = values.get(document);
    if (value === undefined) values.set(document, (value = create(document)));
    return value;
  };
}
