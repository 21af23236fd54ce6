// The panel while nothing is picked: how the network stands, and where to look first.
import { describeRevision } from '../data/changes.js';
import { pairNoun, tableName } from '../data/schemes.js';
import { UTILISATION, loadTone } from '../map/bands.js';
import { h } from '../ui/dom.js';
import { reportDownload } from '../ui/downloads.js';
import { clock, count, percent, plural, ratio, scenario, share } from '../ui/format.js';
import { list, meter, notice, section, tiles } from '../ui/widgets.js';
import { coverageMeter, direction, loadMeter } from './parts.js';
import { assumptions, faults, verdictBanner } from './verdict.js';

const MOST_LINKS = 6;
const MOST_REVISIONS = 4;

export async function overviewPanel(context) {
  const { route, snapshot, figures, scale } = context;
  const { traffic, unreachablePairs } = snapshot.report;
  const [judged, links, history] = await Promise.all([
    snapshot.findings(figures),
    scale === UTILISATION ? busiestLinks(context) : leastProtectedLinks(context),
    // The history comes from another service, whose absence must not take the map away.
    snapshot.history(MOST_REVISIONS).catch(() => []),
  ]);
  return {
    panel: [
      verdictBanner(judged, tableName(figures)),
      faults(judged, route),
      h('p.headline', h('strong', share(figures.coverage)), ' coverage'),
      meter(figures.coverage),
      h(
        'p.muted',
        `${count(figures.protectedPairs)} of ${plural(figures.pairs, pairNoun(snapshot.report))} are protected.`,
        unreachablePairs > 0 &&
          ` That leaves out ${plural(unreachablePairs, 'pair')} of routers that cannot reach each other.`,
      ),
      tiles(
        traffic
          ? [
              ['Mean stretch', ratio(figures.meanStretch)],
              ['MLU now', percent(traffic.baseMlu), loadTone(traffic.baseMlu)],
              ['Peak MLU', percent(figures.peakMlu), loadTone(figures.peakMlu)],
            ]
          : [
              ['Mean stretch', ratio(figures.meanStretch)],
              ['Routers', count(snapshot.report.routers)],
              ['Links', count(snapshot.report.links)],
            ],
      ),
      links,
      assumptions(judged, route),
      history.length > 0 && section('Recent changes', h('ul.history', history.map(revision))),
      h('.actions', reportDownload(...snapshot.address('findings', figures))),
    ],
  };
}

async function leastProtectedLinks({ route, snapshot, figures }) {
  const { links } = await snapshot.table('coverage', figures);
  const gap = (side) => side.cases - side.protectedCases;
  const fixable = (side) => gap(side) - side.unprotectableCases;
  const worst = links
    .filter(gap)
    .sort((a, b) => fixable(b) - fixable(a) || gap(b) - gap(a))
    .slice(0, MOST_LINKS);
  return section(
    'Largest gaps',
    worst.length
      ? list(
          worst.map((side) => ({
            route: route.picking({ link: side.link }),
            name: direction(side.from, side.to),
            detail: `${plural(gap(side), 'destination')} unprotected`,
            value: coverageMeter(side),
          })),
        )
      : notice(
          figures.pairs ? 'good' : 'info',
          figures.pairs ? 'Every link is fully protected.' : 'No two routers are connected.',
        ),
  );
}

async function busiestLinks({ route, snapshot, figures }) {
  const { links } = await snapshot.table('utilisation', figures);
  const busiest = links.toSorted((a, b) => b.worstUtilisation - a.worstUtilisation).slice(0, MOST_LINKS);
  return section(
    'Busiest under a failure',
    list(
      busiest.map((side) => ({
        route: route.picking({ link: side.link }),
        name: direction(side.from, side.to),
        detail: scenario(side.worstFailure, side.worstPhase),
        value: loadMeter(side.worstUtilisation),
      })),
    ),
  );
}

function revision(item) {
  const { revision: number, at } = item;
  const text = describeRevision(item);
  return h(
    'li',
    h('span.muted', number),
    h('span', { title: text }, text),
    h('time.muted', { datetime: at }, clock(at)),
  );
}
