/**
 * Gives what `requests` holds for the key, or else makes the request. Concurrent callers share one, and a success is
 * kept. A failure belongs to the caller that made the request: one that was waiting makes, or joins, the next.
 */
export async function share<Value>(
  requests: Map<string, Promise<Value>>,
  key: string,
  request: () => Promise<Value>,
): Promise<Value> {
  while (requests.has(key)) {
    try {
      return await requests.get(key)!;
    } catch {
      // The caller that made the request reports this, and has already taken it off the map.
    }
  }
  const own = request();
  requests.set(key, own);
  try {
    return await own;
  } catch (error) {
    requests.delete(key);
    throw error;
  }
}
