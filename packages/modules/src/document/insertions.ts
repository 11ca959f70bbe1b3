// Finds the moments at which HTML would "prepare the script element". An observer hears of them late, so each script
// is read as it was at that moment.

/** A script element, as it was when it was to be prepared. */
export interface Candidate {
  readonly element: Element;
  readonly text: string;
  attribute(name: string): string | null;
}

const elementNode = 1;
const textNodes = new Set([3, 4]);

const isScript = (node: Node): node is Element => (node as Element).localName === "script";

export function scriptsUnder(node: Node): Element[] {
  const inside = (node as Element).firstElementChild ? [...(node as Element).querySelectorAll("script")] : [];
  return isScript(node) ? [node, ...inside] : inside;
}

/** The script as it was before these changes to it. */
export function candidateOf(element: Element, later: readonly MutationRecord[] = []): Candidate {
  const children: Node[] = [...element.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of later.toReversed()) {
    const start = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(start, addedNodes.length, ...removedNodes);
  }
  return {
    element,
    text: children.map((child) => (textNodes.has(child.nodeType) ? child.nodeValue : "")).join(""),
    attribute(name) {
      const change = later.find((record) => record.attributeName === name);
      return change ? change.oldValue : element.getAttribute(name);
    },
  };
}

function scriptsToPrepare({ target, addedNodes, attributeName, oldValue }: MutationRecord): Element[] {
  const added = [...addedNodes].flatMap((node) => (node.nodeType === elementNode ? scriptsUnder(node) : []));
  const gainedSource = addedNodes.length > 0 || (attributeName === "src" && oldValue === null);
  return isScript(target) && gainedSource ? [target, ...added] : added;
}

function candidatesIn(records: readonly MutationRecord[]): Candidate[] {
  const changesTo = new Map<Node, MutationRecord[]>();
  for (const record of records.filter(({ target }) => isScript(target))) {
    const changes = changesTo.get(record.target) ?? [];
    changes.push(record);
    changesTo.set(record.target, changes);
  }
  return records.flatMap((record) => {
    changesTo.get(record.target)?.shift();
    return scriptsToPrepare(record).map((script) => candidateOf(script, changesTo.get(script)?.slice()));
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
