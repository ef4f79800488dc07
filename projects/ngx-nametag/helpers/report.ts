const reported = /* @__PURE__ */ new WeakMap<Node, Set<number>>();

/** Logs a mistake once for each node. Call it behind `ngDevMode`, so that no message reaches a production bundle. */
export function report(code: number, node: Node, message: string): void {
  const codes = reported.get(node) ?? new Set();
  if (codes.has(code)) return;
  reported.set(node, codes.add(code));
  console.error(`NT0${code}: ${message}`, node);
}
