import { writeFileSync } from 'node:fs';
import { create, rest, untimed } from './actions.mjs';
import { number } from './figures.mjs';
import { createSmall } from './measure.mjs';
import { table } from './report.mjs';

// A snapshot of the largest form can be longer than the longest string that Node allows.
const ROWS = 300;
const TOP = 40;

async function snapshot(tab) {
  await rest(tab);
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  tab.cdp.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await tab.cdp.send('HeapProfiler.takeHeapSnapshot');
  tab.cdp.off('HeapProfiler.addHeapSnapshotChunk', collect);
  return chunks.join('');
}

/** Yields the kind and own size of everything on the JavaScript heap. */
function* objectsIn(json) {
  const { snapshot, nodes, edges, strings } = JSON.parse(json);
  const {
    node_fields: nodeFields,
    node_types: [nodeTypes],
    edge_fields: edgeFields,
    edge_types: [edgeTypes],
  } = snapshot.meta;
  const nodeField = (node, field) => nodes[node + nodeFields.indexOf(field)];
  const edgeField = (edge, field) => edges[edge + edgeFields.indexOf(field)];

  // Signals and much else have no constructor, and are told apart by their properties.
  function shape(from, to) {
    const properties = [];
    for (let edge = from; edge < to; edge += edgeFields.length) {
      if (edgeTypes[edgeField(edge, 'type')] === 'property') properties.push(strings[edgeField(edge, 'name_or_index')]);
    }
    return `{${properties
      .filter((name) => name !== '__proto__')
      .slice(0, 4)
      .join(', ')}}`;
  }

  for (let node = 0, edge = 0; node < nodes.length; node += nodeFields.length) {
    const [type, name] = [nodeTypes[nodeField(node, 'type')], strings[nodeField(node, 'name')]];
    const firstEdge = edge;
    edge += nodeField(node, 'edge_count') * edgeFields.length;
    // V8 reports some of its own structures as native. The other native nodes are the browser's.
    if (type === 'native' && !/^system \/ (?!External)/.test(name)) continue;
    let kind = type === 'native' ? name : `(${type})`;
    if (type === 'object')
      kind = name === 'Object' ? shape(firstEdge, edge) : name.replace(/^(system \/ Context).*/, '$1');
    if (type === 'closure') kind = `function ${name || '(anonymous)'}`;
    if (type === 'array' && name) kind = name;
    yield { kind: kind.slice(0, 80), bytes: nodeField(node, 'self_size') };
  }
}

/** Writes a snapshot of the form to `file`, and tabulates what each row added to the heap. */
export async function profileHeap(tab, app, { file }) {
  await createSmall(tab, app, untimed);
  const empty = await snapshot(tab);
  await create(tab, app, ROWS, untimed);
  const full = await snapshot(tab);
  writeFileSync(file, full);

  const added = new Map();
  for (const [json, sign] of [
    [full, 1],
    [empty, -1],
  ]) {
    for (const object of objectsIn(json)) {
      for (const kind of [object.kind, 'all']) {
        const { count, bytes } = added.get(kind) ?? { count: 0, bytes: 0 };
        added.set(kind, { count: count + sign, bytes: bytes + sign * object.bytes });
      }
    }
  }
  const rows = [...added].sort(([, a], [, b]) => b.bytes - a.bytes).slice(0, TOP);
  return table([
    ['Constructor', 'Objects per row', 'Bytes per row'],
    ...rows.map(([kind, { count, bytes }]) => [kind, number(count / ROWS), number(bytes / ROWS, 0)]),
  ]);
}
