// Verdicts and peak MLU over time. Every bar leads to the worst moment of its span.
import { level } from '../data/findings.js';
import { momentAt, worstMoments } from '../data/history.js';
import { h } from '../ui/dom.js';
import { dateTime, percent } from '../ui/format.js';
import { iconButton, segmented, submitted } from '../ui/widgets.js';

const HOUR = 3_600_000;
const RANGES = new Map([
  ['hour', { label: 'Hour', length: HOUR }],
  ['day', { label: 'Day', length: 24 * HOUR }],
  ['week', { label: 'Week', length: 7 * 24 * HOUR }],
  ['all', { label: 'All', length: null }],
]);

const PIXELS_A_BAR = 12;

/** Without load there is no peak, and a bar's height tells the verdict instead. */
const HEIGHTS = { ok: 0.25, warning: 0.6, critical: 1 };

export function timeline(route, moments, picked) {
  const range = RANGES.has(route.query.range) ? route.query.range : 'all';
  const to = Math.max(Date.now(), moments.at(-1).at + 1);
  const from = to - (RANGES.get(range).length ?? to - moments[0].at);
  const spans = worstMoments(moments, from, to, Math.ceil(innerWidth / PIXELS_A_BAR));
  const top = Math.max(1.1, ...spans.map(({ worst }) => worst?.peakMlu ?? 0));
  const loaded = spans.some(({ worst }) => worst?.peakMlu != null);
  const of = ({ revision }) => route.picking().with({ revision, time: null, since: null });
  const step = (name, label, by) => {
    const next = picked && moments[moments.indexOf(picked) + by];
    return iconButton(name, label, () => of(next).go(), { disabled: !next });
  };
  const bar = ({ held, worst }) =>
    worst
      ? h('a', {
          href: of(worst).href,
          tabindex: -1,
          class: level(worst.verdict).tone,
          title: describe(worst),
          'aria-current': held.includes(picked) ? 'true' : null,
          style: { '--height': worst.peakMlu == null ? HEIGHTS[worst.verdict] : worst.peakMlu / top },
        })
      : h('span');
  const goToTime = ({ time }) => {
    const found = momentAt(moments, new Date(time).getTime());
    (found ? of(found) : route.picking().with({ revision: null, time })).go();
  };
  return [
    h(
      '.filters',
      h('h2', loaded ? 'Verdict and peak MLU' : 'Verdict'),
      h(
        'form.actions',
        { onsubmit: submitted(goToTime) },
        h('input', { name: 'time', type: 'datetime-local', step: 1, required: true, 'aria-label': 'Time' }),
        h('button.button', 'Go'),
      ),
      segmented(
        'Range',
        [...RANGES].map(([id, { label }]) => ({ label, route: route.with({ range: id }), current: id === range })),
      ),
      step('earlier', 'The moment before', -1),
      step('later', 'The moment after', 1),
    ),
    h(
      '.bars',
      { role: 'group', 'aria-label': 'Timeline' },
      loaded && h('span.full', { style: { '--height': 1 / top } }, h('small', '100%')),
      spans.map(bar),
    ),
    h(
      'p.axis.muted.small',
      h('span', dateTime(from)),
      h(
        'span.key',
        Object.keys(HEIGHTS).map((verdict) => h('span', { class: level(verdict).tone }, h('i'), verdict)),
      ),
      h('span', 'now'),
    ),
  ];
}

function describe({ revision, at, verdict, peakMlu }) {
  return `Revision ${revision}, ${dateTime(at)}: ${verdict}${peakMlu == null ? '' : `, peak MLU ${percent(peakMlu)}`}`;
}
