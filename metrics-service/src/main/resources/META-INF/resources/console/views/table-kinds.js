// The API's tables. Each names its route, the list in the answer, and its columns; `map` links to a thing on the map.
import { meets, protectWord, shortfall, shortfallTone } from '../data/schemes.js';
import { coverageMeter, direction, loadMeter } from '../inspect/parts.js';
import { h } from '../ui/dom.js';
import { count, percent, rate } from '../ui/format.js';
import { shareMeter, tag } from '../ui/widgets.js';

const number = (title, cell) => ({ title, number: true, cell });

export const TABLE_KINDS = new Map([
  [
    'links',
    {
      label: 'Links',
      route: 'coverage',
      list: 'links',
      csv: { by: 'link' },
      about: 'The destinations that each link carries, in each direction. The least protected come first.',
      columns: (map) => [
        { title: 'Link', cell: (row) => map({ link: row.link }, row.link) },
        { title: 'Direction', cell: (row) => direction(row.from, row.to) },
        number('Destinations', (row) => count(row.cases)),
        number('Unprotected', (row) => count(row.cases - row.protectedCases)),
        number('Beyond any scheme', (row) => count(row.unprotectableCases)),
        { title: 'Coverage', cell: coverageMeter },
      ],
    },
  ],
  [
    'routers',
    {
      label: 'Routers',
      route: 'coverage',
      list: 'routers',
      csv: { by: 'router' },
      about: 'The destinations that each router protects. The least protected come first.',
      columns: (map) => [
        { title: 'Router', cell: (row) => map({ router: row.router }, row.router) },
        number('Destinations', (row) => count(row.pairs)),
        number('Unprotected', (row) => count(row.pairs - row.protectedPairs)),
        { title: 'Coverage', cell: (row) => shareMeter(row.coverage) },
      ],
    },
  ],
  [
    'repairs',
    {
      label: 'Repairs',
      route: 'repairs',
      list: 'rows',
      about: 'A row for each router, destination and primary link.',
      columns: (map, { protect }, rows) => [
        {
          title: 'Router and destination',
          cell: (row) =>
            map(
              { router: row.router, destination: row.destination, via: row.link },
              direction(row.router, row.destination),
            ),
        },
        { title: 'Primary link', cell: (row) => row.link },
        {
          title: 'Protection',
          cell: (row) =>
            meets(row, protect) ? tag('good', protectWord(row.protection)) : tag(shortfallTone(row), shortfall(row)),
        },
        {
          title: 'Repair',
          cell: ({ repair }) =>
            repair
              ? [repair.nextHop, repair.segments.map((segment) => [h('span.muted', `, ${segment.type} `), segment.to])]
              : '–',
        },
        rows.some((row) => row.repair?.labels) && {
          title: 'Labels',
          cell: ({ repair }) => repair?.labels?.join(' / ') || '–',
        },
        number('Cost', (row) => count(row.repair?.cost)),
      ],
    },
  ],
  [
    'failures',
    {
      label: 'Failures',
      route: 'failures',
      list: 'failures',
      needsTraffic: true,
      about: 'Each single failure, the worst first. Traffic without a repair is dropped until the IGP converges.',
      columns: (map) => [
        {
          title: 'Failure',
          cell: (row) =>
            ['link', 'router'].includes(row.type)
              ? map({ [row.type]: row.failure }, row.failure)
              : `${row.failure} (${protectWord(row.type)})`,
        },
        { title: 'Repaired', cell: (row) => (row.repaired ? tag('good', 'fully') : tag('warn', 'not fully')) },
        number('Dropped', (row) => (row.dropped ? rate(row.dropped) : '–')),
        { title: 'Hottest link', cell: (row) => row.hottestLink },
        number('MLU once converged', (row) => percent(row.reconvergedMlu)),
        { title: 'MLU during repair', cell: (row) => loadMeter(row.mlu) },
      ],
    },
  ],
  [
    'utilisation',
    {
      label: 'Utilisation',
      route: 'utilisation',
      list: 'links',
      needsTraffic: true,
      order: (a, b) => b.worstUtilisation - a.worstUtilisation,
      about: 'Each link now and under its worst single failure, the busiest first.',
      columns: (map) => [
        { title: 'Link', cell: (row) => map({ link: row.link }, row.link) },
        { title: 'From', cell: (row) => row.from },
        number('Capacity', (row) => rate(row.capacity)),
        number('Now', (row) => percent(row.baseUtilisation)),
        { title: 'Worst failure', cell: (row) => row.worstFailure ?? '–' },
        { title: 'Peak', cell: (row) => loadMeter(row.worstUtilisation) },
      ],
    },
  ],
]);
