// One link or LAN: what its failure leaves unprotected, and where its traffic goes.
import { withChanges } from '../data/changes.js';
import { tableName } from '../data/schemes.js';
import { h } from '../ui/dom.js';
import { count, facts, metrics, rate } from '../ui/format.js';
import { field, list, notice, section, submitted } from '../ui/widgets.js';
import { detour } from './detour.js';
import { coverageMeter, direction, gapKey, gapList, heading, marks, whatIfButton } from './parts.js';
import { findingsAbout } from './verdict.js';

const MAX_METRIC = 16_777_214;

export async function linkPanel(context, link) {
  const { route, snapshot, topology, figures } = context;
  const title = [heading(route, link.members ? 'LAN' : 'Link', link.id), h('p.muted', linkFacts(link))];
  const ends = topology.ends(link);
  if (!topology.works(link)) {
    return {
      panel: [
        title,
        notice('warn', link.up === false ? 'This link is down.' : 'A router on this link is down.'),
        whatIf(route, link),
      ],
      highlight: { links: marks([[link.id], 'picked']), routers: marks([ends, 'waypoint']) },
    };
  }
  const [coverage, gaps, moved, judged] = await Promise.all([
    snapshot.table('coverage', figures),
    snapshot.table('repairs', figures, { link: link.id, unprotected: true }),
    detour(context, link),
    snapshot.findings(figures),
  ]);
  const stranded = gaps.rows.flatMap((row) => topology.routersOf(row.destination));
  return {
    panel: [
      title,
      list(
        coverage.links
          .filter((side) => side.link === link.id)
          .map((side) => ({
            name: direction(side.from, side.to),
            detail: facts(
              topology.interfaceName(link, side.from),
              `${count(side.protectedCases)} of ${count(side.cases)} destinations protected`,
            ),
            value: coverageMeter(side),
          })),
      ),
      findingsAbout(route, judged, { link: link.id }),
      whatIf(route, link),
      section(
        'Left unprotected',
        gaps.rows.length
          ? gapList(route, gaps, { link: link.id }, (row) => direction(row.router, row.destination))
          : notice('good', `Nothing with ${tableName(figures)}.`),
      ),
      moved.panel,
    ],
    highlight: {
      dim: true,
      arrows: moved.arrows,
      links: marks([[link.id], 'failed crossed']),
      routers: marks(
        [moved.arrows.flatMap((arrow) => [arrow.from, arrow.to]), 'waypoint'],
        [stranded, 'stranded'],
        [ends, 'stop'],
        [ends.filter((id) => stranded.includes(id)), 'stop stranded'],
      ),
      key: [['failure', 'If this fails'], ...moved.key, gapKey(gaps)],
    },
  };
}

export function linkFacts(link) {
  return facts(
    link.members ? `${link.members.length} routers` : `Metric ${metrics(link)}`,
    link.capacity && rate(link.capacity),
    link.costedOut && 'costed out',
    link.srlgs?.length && `shared risk: ${link.srlgs.join(', ')}`,
  );
}

function whatIf(route, link) {
  const number = (name, value) => ({ name, value, type: 'number', min: 1, max: MAX_METRIC, required: true });
  const tryMetric = ({ metric, reverseMetric = metric }) =>
    withChanges(route, [
      {
        type: 'link-metric',
        link: link.id,
        metric: Number(metric),
        reverseMetric: Number(reverseMetric),
      },
    ]).go();
  const symmetric = link.metric === link.reverseMetric;
  return section(
    'What if',
    h(
      'form.actions',
      { onsubmit: submitted(tryMetric) },
      link.up === false
        ? whatIfButton(route, 'Bring it up', { type: 'link-up', link: link.id })
        : whatIfButton(route, `Fail this ${link.members ? 'LAN' : 'link'}`, { type: 'link-down', link: link.id }),
      !link.members &&
        h(
          '.inline-fields',
          field('Metric', number('metric', link.metric)),
          !symmetric && field('Back', number('reverseMetric', link.reverseMetric)),
          h('button.button', 'Try'),
        ),
    ),
  );
}
