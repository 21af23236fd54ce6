// One router: what it cannot protect, and its links.
import { tableName } from '../data/schemes.js';
import { h } from '../ui/dom.js';
import { count, facts, metrics, share } from '../ui/format.js';
import { notice, section, tiles } from '../ui/widgets.js';
import {
  coverageMeter,
  destinationPicker,
  foldedList,
  gapKey,
  gapList,
  heading,
  marks,
  whatIfButton,
} from './parts.js';
import { findingsAbout } from './verdict.js';

export async function routerPanel(
  { route, snapshot, topology, figures },
  { id, up, overload, site, platform, routerId },
) {
  const [coverage, gaps, judged] = await Promise.all([
    snapshot.table('coverage', figures),
    up === false ? { rows: [] } : snapshot.table('repairs', figures, { router: id, unprotected: true }),
    snapshot.findings(figures),
  ]);
  const own = coverage.routers.find((each) => each.router === id);
  const links = topology.linksAt(id);
  return {
    panel: [
      heading(route, 'Router', id),
      facts(site, platform, routerId) && h('p.muted', facts(site, platform, routerId)),
      up === false && notice('warn', 'This router is down.'),
      overload && notice('info', 'This router is drained: it carries no transit traffic.'),
      own &&
        tiles([
          ['Coverage', share(own.coverage)],
          ['Destinations', count(own.pairs)],
          ['Unprotected', count(own.pairs - own.protectedPairs), own.protectedPairs < own.pairs && 'bad'],
        ]),
      own &&
        section(
          'Trace a repair',
          destinationPicker(topology, id, (destination) => route.picking({ router: id, destination }).go()),
          h('p.muted.small', 'Or click another router on the map.'),
        ),
      findingsAbout(route, judged, { router: id }),
      section(
        'What if',
        h(
          '.actions',
          up === false
            ? whatIfButton(route, 'Bring it up', { type: 'router-up', router: id })
            : whatIfButton(route, 'Fail this router', { type: 'router-down', router: id }),
          whatIfButton(route, overload ? 'Undrain it' : 'Drain it', {
            type: 'router-overload',
            router: id,
            overload: !overload,
          }),
        ),
      ),
      own &&
        section(
          'Unprotected destinations',
          gaps.rows.length
            ? gapList(route, gaps, { router: id }, (row) => [row.destination, h('span.muted', ` via ${row.nextHop}`)])
            : notice('good', `None with ${tableName(figures)}.`),
        ),
      section(
        'Links',
        foldedList(
          links.map((link) => {
            const side = coverage.links.find((each) => each.link === link.id && each.from === id);
            return {
              route: route.picking({ link: link.id }),
              name: link.id,
              detail: facts(topology.interfaceName(link, id), link.members ? 'LAN' : `metric ${metrics(link)}`),
              value: side ? coverageMeter(side) : h('span.muted', 'down'),
            };
          }),
        ),
      ),
    ],
    highlight: {
      dim: true,
      routers: marks(
        [links.flatMap((link) => topology.ends(link)), 'waypoint'],
        [gaps.rows.flatMap((row) => topology.routersOf(row.destination)), 'stranded'],
        [[id], 'picked'],
      ),
      links: marks([links.map((link) => link.id), 'own']),
      key: [gapKey(gaps)],
    },
  };
}
