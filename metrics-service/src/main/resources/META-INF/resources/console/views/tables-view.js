import { destinationPicker } from '../inspect/parts.js';
import { serverCsv } from '../ui/downloads.js';
import { h, render } from '../ui/dom.js';
import { count } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { picker } from '../ui/picker.js';
import { NEEDS_TRAFFIC, protectChoice, schemeChoice } from '../ui/table-choice.js';
import { segmented, table } from '../ui/widgets.js';
import { TABLE_KINDS } from './table-kinds.js';

const PAGE = 100;

/** Repairs are browsed this far. Beyond it there are the filters and the download. */
const MOST_PAGES_OF_REPAIRS = 20;

/** The tables behind the map, a page at a time. */
export class TablesView {
  #page = 1;

  element = h('.page');

  async draw(route, snapshot, wanted) {
    const figures = snapshot.figures(route.query);
    const available = (kind) => Boolean(kind) && (!kind.needsTraffic || snapshot.hasTraffic(figures));
    const name = available(TABLE_KINDS.get(route.query.table)) ? route.query.table : 'links';
    const kind = TABLE_KINDS.get(name);
    const repairs = name === 'repairs';
    const { router, destination, link, unprotected } = route.query;
    const filter = repairs ? { router, destination, link, unprotected } : {};
    const page = Math.min(repairs ? MOST_PAGES_OF_REPAIRS : Infinity, Math.max(1, parseInt(route.query.page, 10) || 1));
    // A cursor holds one revision, and a page's URL outlives that; so a page is counted from the table's start.
    const [answer, topology] = await Promise.all([
      snapshot.table(kind.route, figures, repairs ? { ...filter, limit: page * PAGE } : {}),
      repairs && snapshot.topology(),
    ]);
    if (!wanted()) {
      return;
    }
    const all = kind.order ? answer[kind.list].toSorted(kind.order) : answer[kind.list];
    const rows = all.slice((page - 1) * PAGE, page * PAGE);
    const onMap = (picked, text) => h('a', { href: route.to('map', picked).href }, text);
    render(
      this.element,
      h(
        'header.page-heading',
        h('div', h('h2', 'Tables'), h('p.muted', kind.about)),
        serverCsv(...snapshot.address(kind.route, figures, { ...filter, ...kind.csv })),
      ),
      h(
        '.filters',
        segmented(
          'Table',
          [...TABLE_KINDS].map(([id, each]) => ({
            label: each.label,
            route: route.to('tables', { table: id }),
            current: id === name,
            unavailable: !available(each) && NEEDS_TRAFFIC,
          })),
        ),
        schemeChoice(route, snapshot, figures),
        protectChoice(route, snapshot, figures),
        repairs && repairFilters(route.with({ page: null }), topology),
      ),
      h(
        '.card',
        table(kind.label, kind.columns(onMap, figures, rows), rows),
        rows.length === 0 && h('p.empty', 'No rows.'),
      ),
      pager(route, page, rows.length, all.length, Boolean(answer.next)),
    );
    if (page !== this.#page) {
      this.#page = page;
      this.element.scrollTop = 0;
    }
  }
}

function repairFilters(route, topology) {
  const { router, destination, link, unprotected } = route.query;
  const chip = (field, id) =>
    h(
      'a.button',
      { href: route.with({ [field]: null }).href, 'aria-label': `Remove the filter ${id}` },
      id,
      icon('close'),
    );
  return [
    segmented('Rows', [
      { label: 'All', route: route.with({ unprotected: null }), current: !unprotected },
      { label: 'Unprotected', route: route.with({ unprotected: true }), current: Boolean(unprotected) },
    ]),
    router
      ? chip('router', router)
      : picker(
          'Router',
          () => [...topology.routers.values()],
          ({ id }) => route.with({ router: id }).go(),
        ),
    destination
      ? chip('destination', destination)
      : destinationPicker(topology, router, (id) => route.with({ destination: id }).go()),
    link && chip('link', link),
  ];
}

/** `more` says that the service has rows beyond the `fetched`. */
function pager(route, page, shown, fetched, more) {
  const first = (page - 1) * PAGE;
  const exhausted = more && page === MOST_PAGES_OF_REPAIRS;
  const turn = (label, to, possible) =>
    h('button.button', { disabled: !possible, onclick: () => route.with({ page: to > 1 ? to : null }).go() }, label);
  return h(
    'nav.pager',
    { 'aria-label': 'Pages' },
    h(
      'span.muted',
      shown > 0 && `Rows ${count(first + 1)} to ${count(first + shown)}${more ? '' : ` of ${count(fetched)}`}`,
      exhausted && '. For the rest, filter by router or download the table.',
    ),
    turn('Previous', page - 1, page > 1),
    turn('Next', page + 1, !exhausted && (more || first + shown < fetched)),
  );
}
