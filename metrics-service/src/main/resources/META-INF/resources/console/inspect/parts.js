// What the panels have in common.
import { withChanges } from '../data/changes.js';
import { shortfall } from '../data/schemes.js';
import { isAddress } from '../data/topology.js';
import { BANDS, loadTone, protectionBand } from '../map/bands.js';
import { h } from '../ui/dom.js';
import { count, percent } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { picker } from '../ui/picker.js';
import { iconButton, list, meter, shareMeter } from '../ui/widgets.js';

const MOST_LISTED = 6;
const MOST_GAPS_LISTED = 100;

export function heading(route, kind, title, ...buttons) {
  return h(
    'header.subject',
    h('div', h('p.eyebrow', kind), h('h2', title)),
    buttons,
    iconButton('close', 'Close', () => route.picking().go()),
  );
}

export function direction(from, to) {
  return [from, h('span.toward', ' → '), to];
}

export function whatIfButton(route, label, change) {
  return h('a.button', { href: withChanges(route, [change]).href }, icon('fork'), label);
}

/** One direction of a link, from the coverage route. */
export function coverageMeter(side) {
  return side.cases ? shareMeter(side.coverage, BANDS[protectionBand(side)].tone) : h('span.muted', 'no routes');
}

/** The bar ends at `full`, which in a comparison of overloads is the highest of them. */
export function loadMeter(utilisation, full = 1) {
  return h(
    'span.measured',
    meter(utilisation / full, loadTone(utilisation) ?? 'calm'),
    h('span', percent(utilisation)),
  );
}

/** The first few items, and the rest on request. */
export function foldedList(items) {
  const fold = items.length > MOST_LISTED + 1 ? MOST_LISTED : items.length;
  return [
    list(items.slice(0, fold)),
    fold < items.length &&
      h('details.more', h('summary', `${count(items.length - fold)} more`), list(items.slice(fold))),
  ];
}

/** A page of repair rows that lack protection, each leading to its explanation. `filter` gives the table of them all. */
export function gapList(route, { rows, next }, filter, name) {
  const cut = Boolean(next) || rows.length > MOST_GAPS_LISTED;
  const table = route.view === 'map' && route.to('tables', { table: 'repairs', unprotected: true, ...filter });
  return [
    foldedList(
      rows.slice(0, MOST_GAPS_LISTED).map((row) => ({
        route: route.picking({ router: row.router, destination: row.destination, via: row.link }),
        name: name(row),
        value: h('span.muted', shortfall(row)),
      })),
    ),
    cut &&
      h(
        'p.muted.small',
        `These are the first ${MOST_GAPS_LISTED}. `,
        table && h('a', { href: table.href }, 'See all in a table'),
      ),
  ];
}

/** The legend's entry for the destinations of those rows. */
export function gapKey({ rows, next }) {
  return (
    rows.length > 0 && ['stranded', next ? `The first ${count(rows.length)} unprotected` : 'Unprotected destination']
  );
}

/** Classes for the map, from [ids, class]. A later entry wins. */
export function marks(...entries) {
  return new Map(entries.flatMap(([ids, classes]) => ids.map((id) => [id, classes])));
}

/** Finds a router or a prefix, and takes any address where the network has prefixes. */
export function destinationPicker(topology, source, onpick) {
  const { routers, prefixes } = topology;
  const choices = (text) => [
    ...[...routers.keys()].filter((id) => id !== source).map((id) => ({ id })),
    ...[...prefixes.keys()].map((id) => ({ id, kind: 'prefix' })),
    ...(prefixes.size && isAddress(text) && !prefixes.has(text) && !routers.has(text)
      ? [{ id: text, kind: 'address' }]
      : []),
  ];
  return picker(prefixes.size ? 'Router, prefix or address' : 'Destination', choices, ({ id }) => onpick(id));
}
