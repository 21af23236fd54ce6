// The panels of a past moment: how the network stood, and what has changed since.
import { describeRevision } from '../data/changes.js';
import { tableName } from '../data/schemes.js';
import { loadTone } from '../map/bands.js';
import { h } from '../ui/dom.js';
import { reportDownload } from '../ui/downloads.js';
import { count, dateTime, percent, plural, sentence, share } from '../ui/format.js';
import { notice, section, segmented, tiles } from '../ui/widgets.js';
import { linkFacts } from './link.js';
import { foldedList, heading, marks } from './parts.js';
import { assumptions, changedFindings, faults, findingsAbout, verdictBanner } from './verdict.js';

const MOST_CHANGES = 100;

export async function momentPanel(context, live) {
  const { route, snapshot } = context;
  const older = live.revision > snapshot.revision;
  const since = older && Boolean(route.query.since);
  return {
    panel: [
      older &&
        segmented('Show', [
          { label: 'As it was', route: route.with({ since: null }), current: !since },
          { label: 'What changed since', route: route.with({ since: true }), current: since },
        ]),
      await (since ? changedSince(context, live) : asItWas(context)),
    ],
  };
}

async function asItWas({ route, snapshot, figures }) {
  const { report } = snapshot;
  const judged = await snapshot.findings(figures);
  return [
    verdictBanner(judged, `Revision ${report.revision}, ${dateTime(report.at)}`),
    h('p.muted', `${describeRevision(report)}. Judged for ${tableName(figures)}.`),
    report.gapBefore && h('p.muted.small', 'Some revisions before this one have been thinned out.'),
    faults(judged, route),
    tiles([
      ['Coverage', share(figures.coverage)],
      ['Peak MLU', percent(report.peakMlu), loadTone(report.peakMlu)],
      ['Unreachable', plural(report.unreachablePairs, 'pair'), report.unreachablePairs > 0 && 'bad'],
    ]),
    assumptions(judged, route),
    h('.actions', reportDownload(...snapshot.address('findings', figures))),
  ];
}

async function changedSince({ route, snapshot, figures }, live) {
  if (!live.find(figures)) {
    return notice('info', `That moment was judged for ${tableName(figures)}, which is no longer computed.`);
  }
  const compared = await live.findings(figures, snapshot.revision);
  const { changes } = compared.baseline;
  return [
    verdictBanner(compared, `From revision ${snapshot.revision} to ${live.revision}, the newest`),
    changedFindings(compared, route, route.to('map', { scheme: figures.scheme, protect: figures.protect })),
    section(
      'Changes',
      changes.length
        ? foldedList(changes.slice(0, MOST_CHANGES).map((change) => ({ name: sentence(change) })))
        : h('p.muted', 'The network is as it was.'),
      changes.length > MOST_CHANGES && h('p.muted.small', `The report has all ${count(changes.length)}.`),
    ),
    h('.actions', reportDownload(...live.address('findings', figures, { baseline: snapshot.revision }))),
  ];
}

/** Old repair tables are not kept, so a past link or router has only its state and its findings. */
export async function pastPlacePanel({ route, snapshot, topology, figures }, { link, router }) {
  const thing = link ? topology.links.get(link) : topology.routers.get(router);
  const down = link ? !topology.works(thing) : thing.up === false;
  const findings = findingsAbout(route, await snapshot.findings(figures), { link, router });
  return {
    panel: [
      heading(route, `${link ? 'Link' : 'Router'} in revision ${snapshot.revision}`, thing.id),
      link && h('p.muted', linkFacts(thing)),
      down && notice('warn', 'It was down.'),
      findings || h('p.muted', 'No finding named it.'),
      h('.actions', h('a.button', { href: route.to('map', link ? { link } : { router }).href }, 'See it now')),
    ],
    highlight: link ? { links: marks([[link], 'picked']) } : { routers: marks([[router], 'picked']) },
  };
}
