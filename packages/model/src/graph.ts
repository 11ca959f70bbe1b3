interface Frame<Vertex> {
  readonly vertex: Vertex;
  readonly successors: readonly Vertex[];
  next: number;
  low: number;
}

/**
 * Numbers the vertices that the roots reach, so that two have one number exactly if each reaches the other. This is
 * Tarjan's algorithm with a stack of its own, since a path may be of any length.
 */
export function components<Vertex>(
  roots: readonly Vertex[],
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Map<Vertex, number> {
  const component = new Map<Vertex, number>();
  const order = new Map<Vertex, number>();
  const pending: Vertex[] = [];
  const frames: Frame<Vertex>[] = [];
  const enter = (vertex: Vertex) => {
    frames.push({ vertex, successors: successorsOf(vertex), next: 0, low: order.size });
    order.set(vertex, order.size);
    pending.push(vertex);
  };

  for (const root of roots) {
    if (!order.has(root)) enter(root);
    while (frames.length > 0) {
      const frame = frames.at(-1)!;
      if (frame.next < frame.successors.length) {
        const successor = frame.successors[frame.next++];
        if (!order.has(successor)) enter(successor);
        else if (!component.has(successor)) frame.low = Math.min(frame.low, order.get(successor)!);
        continue;
      }
      frames.pop();
      if (frame.low === order.get(frame.vertex)) {
        while (!component.has(frame.vertex)) component.set(pending.pop()!, frame.low);
      } else {
        frames.at(-1)!.low = Math.min(frames.at(-1)!.low, frame.low);
      }
    }
  }
  return component;
}
