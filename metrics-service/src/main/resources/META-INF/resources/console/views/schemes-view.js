import { schemeName, schemeSummary } from '../data/schemes.js';
import { loadMeter } from '../inspect/parts.js';
import { serverCsv } from '../ui/downloads.js';
import { h, render } from '../ui/dom.js';
import { count, percent, plural, rate, ratio, scenario, sentence, share } from '../ui/format.js';
import { protectChoice } from '../ui/table-choice.js';
import { notice, shareMeter, table } from '../ui/widgets.js';

/** Every scheme's figures, side by side. */
export class SchemesView {
  element = h('.page');

  async draw(route, snapshot) {
    const { schemes, traffic, notes = [] } = snapshot.report;
    const { protect, peakMlu } = snapshot.figures({ protect: route.query.protect });
    const rows = schemes.filter((each) => each.protect === protect);
    const loaded = snapshot.hasTraffic({ peakMlu });
    const onMap = ({ scheme }, query) => route.to('map', { scheme, protect, ...query }).href;
    render(
      this.element,
      h(
        'header.page-heading',
        h(
          'div',
          h('h2', 'Schemes'),
          h(
            'p.muted',
            loaded
              ? `What each scheme protects, and what it costs. The busiest link is at ${percent(traffic.baseMlu)} now.`
              : 'What each scheme protects, and what it costs.',
          ),
        ),
        protectChoice(route, snapshot, { protect }),
        serverCsv(`reports/${snapshot.name}`),
      ),
      h(
        '.card.schemes',
        table(
          'Schemes',
          [
            {
              title: 'Scheme',
              cell: (each) =>
                h(
                  'a.strong',
                  { href: onMap(each, { colour: 'protection' }), title: schemeSummary(each.scheme) },
                  schemeName(each.scheme),
                ),
            },
            {
              title: 'Coverage',
              hint: 'Pairs with every primary next hop protected',
              cell: (each) => shareMeter(each.coverage),
            },
            {
              title: 'Of the possible',
              hint: 'Coverage of the pairs that any scheme could protect',
              number: true,
              cell: (each) => share(each.protectableCoverage),
            },
            { title: 'Unprotected pairs', number: true, cell: (each) => count(each.pairs - each.protectedPairs) },
            {
              title: 'Stretch: mean, max',
              hint: 'Repair cost divided by the cost after reconvergence',
              number: true,
              cell: (each) => [ratio(each.meanStretch), h('span.second', ratio(each.maxStretch))],
            },
            { title: 'State', hint: 'What the scheme makes routers hold', cell: (each) => state(each.state) },
            loaded && {
              title: 'Peak MLU',
              hint: 'The highest link utilisation now and in every failure, during repair and once converged',
              cell: (each) =>
                h(
                  'a.plain',
                  {
                    href: onMap(each, { colour: 'utilisation' }),
                    title: scenario(each.peakFailure, each.peakPhase),
                  },
                  loadMeter(each.peakMlu, Math.max(1, ...rows.map((row) => row.peakMlu ?? 0))),
                ),
            },
            loaded && {
              title: 'Worst dropped',
              hint: 'The most traffic that one failure leaves without a repair',
              number: true,
              cell: (each) => rate(each.worstDropped),
            },
          ],
          rows,
        ),
      ),
      loaded &&
        h(
          'p.muted.small',
          'Traffic without a repair is dropped, and loads no detour: read the peak MLU with the dropped traffic.',
        ),
      notes.map((note) => notice('info', sentence(note))),
    );
  }
}

function state({ meanTunnelsPerRouter, maxTunnelsPerRouter, notViaAddresses, segmentCounts, labelDepths } = {}) {
  if (labelDepths?.some(Boolean)) {
    return `up to ${plural(labelDepths.findLastIndex(Boolean), 'label')}`;
  }
  if (segmentCounts) {
    const longest = segmentCounts.findLastIndex(Boolean);
    return longest > 0 ? `up to ${longest} segment${longest > 1 ? 's' : ''}` : 'no segments';
  }
  if (notViaAddresses != null) {
    return `${count(notViaAddresses)} addresses`;
  }
  return meanTunnelsPerRouter == null
    ? h('span.muted', 'none')
    : h('span', { title: `At most ${maxTunnelsPerRouter}` }, `${meanTunnelsPerRouter.toFixed(1)} tunnels a router`);
}
