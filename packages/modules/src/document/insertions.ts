// Finds the moments at which HTML would "prepare the script element". An observer hears of them late, so each script
// is read as it was at that moment.

/** A script element, as it was when it was to be prepared. */
export interface Candidate {
  readonly element: Element;
  readonly text: string;
  attribute(name: string): string | null;
}

/** By node, the changes to it that came after some moment, in their order. */
type LaterChanges = ReadonlyMap<Node, readonly MutationRecord[]>;

const elementNode = 1;
const textNodes = new Set([3, 4]);

const isScript = (node: Node): node is Element => (node as Element).localName === "script";

function childrenBefore(parent: Node, later: readonly MutationRecord[] = []): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  for (const { addedNodes, removedNodes, previousSibling } of later.toReversed()) {
    const start = previousSibling ? children.lastIndexOf(previousSibling) + 1 : 0;
    children.splice(start, addedNodes.length, ...removedNodes);
  }
  return children;
}

/** The scripts that these nodes were or had under them, in tree order. */
function scriptsIn(nodes: Node[], later: LaterChanges): Element[] {
  // Changes outside the document go unrecorded, so undoing the rest can lead in a circle.
  const elements = new Set<Node>();
  const stack = nodes.reverse();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.nodeType !== elementNode || elements.has(node)) continue;
    elements.add(node);
    for (const child of childrenBefore(node, later.get(node)).reverse()) stack.push(child);
  }
  return [...elements].filter(isScript);
}

/** The script as it was before these changes to it. */
export function candidateOf(element: Element, later: readonly MutationRecord[] = []): Candidate {
  const texts = childrenBefore(element, later).filter(({ nodeType }) => textNodes.has(nodeType));
  return {
    element,
    text: texts.map(({ nodeValue }) => nodeValue).join(""),
    attribute(name) {
      const change = later.find((record) => record.attributeName === name);
      return change ? change.oldValue : element.getAttribute(name);
    },
  };
}

function scriptsToPrepare(record: MutationRecord, later: LaterChanges): Element[] {
  const { target, addedNodes, attributeName, oldValue } = record;
  const added = scriptsIn([...addedNodes], later);
  const gainedSource = addedNodes.length > 0 || (attributeName === "src" && oldValue === null);
  return isScript(target) && gainedSource ? [target, ...added] : added;
}

function candidatesIn(records: readonly MutationRecord[]): Candidate[] {
  const later = new Map<Node, MutationRecord[]>();
  for (const record of records) {
    const changes = later.get(record.target) ?? [];
    changes.push(record);
    later.set(record.target, changes);
  }
  return records.flatMap((record) => {
    later.get(record.target)!.shift();
    return scriptsToPrepare(record, later).map((script) => candidateOf(script, later.get(script)?.slice()));
  });
}

/** Calls `prepare` for scripts that are inserted or given a source. The result does so at once for any not yet told. */
export function watchScripts(
  window: Window & typeof globalThis,
  document: Document,
  prepare: (candidate: Candidate) => void,
): () => void {
  const take = (records: MutationRecord[]): void => candidatesIn(records).forEach((each) => prepare(each));
  const observer = new window.MutationObserver(take);
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    attributeFilter: ["src", "type", "async", "integrity", "crossorigin"],
  });
  return () => take(observer.takeRecords());
}
