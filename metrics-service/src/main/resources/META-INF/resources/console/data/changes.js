// A what-if's changes: how they travel in the URL, and how they read.
import { metrics } from '../ui/format.js';

const WORDING = {
  'link-down': 'fails',
  'link-up': 'comes up',
  'link-remove': 'is removed',
  'router-down': 'fails',
  'router-up': 'comes up',
  'router-add': 'is added',
  'router-remove': 'is removed',
  'lan-set': 'is set',
  'link-set': 'is set',
  'router-set': 'is set',
  'prefix-set': 'is advertised',
  'prefix-remove': 'is withdrawn',
  'areas-set': 'are set',
};

const ACTIONS = {
  demands: 'New demands',
  inventory: 'New inventory',
  counters: 'New counters',
  routes: 'New route tables',
  settings: 'New settings',
  recompute: 'Recomputed',
};

/** Throws if the URL was mangled. */
export function changesOf(route) {
  try {
    const changes = JSON.parse(route.query.changes ?? '[]');
    if (changes.every((change) => typeof change.type === 'string')) {
      return changes;
    }
  } catch {
    // The message below covers text that is no JSON, too.
  }
  throw new Error('the changes in this address cannot be read; it may have been cut short');
}

export function whatIfRoute(route, changes) {
  return route.to('what-if', { changes: changes.length ? JSON.stringify(changes) : null });
}

/** The what-if with more changes. A later change of the same thing's state or metric replaces the earlier. */
export function withChanges(route, changes) {
  const aspect = (each) => JSON.stringify([each.type.replace(/-(up|down)$/, ''), subject(each)]);
  const replaced = new Set(changes.map(aspect));
  return whatIfRoute(route, [...changesOf(route).filter((other) => !replaced.has(aspect(other))), ...changes]);
}

/** What made a revision, from an item of either history. */
export function describeRevision({ action, actions = [action], changes, changeCount = changes?.length }) {
  const [first] = changes ?? [];
  return first
    ? `${subject(first)} ${predicate(first)}${changeCount > 1 ? `, and ${changeCount - 1} more` : ''}`
    : (ACTIONS[actions.at(-1)] ?? 'Loaded from a file');
}

export function subject(change) {
  const named = change.prefix ?? change.link ?? change.router ?? change.lan;
  return String(named?.id ?? named ?? (change.a ? `${change.a}-${change.b}` : 'The areas'));
}

export function predicate(change) {
  switch (change.type) {
    case 'link-metric':
      return change.metric ? `gets metric ${metrics(change)}` : 'has its metric changed';
    case 'link-add':
      return `is added with metric ${metrics(change)}`;
    case 'router-overload':
      return change.overload === false ? 'carries transit again' : 'is drained';
    default:
      return WORDING[change.type] ?? change.type;
  }
}
