// One study: its progress while it runs, and then what it proposes.
import { whatIfRoute } from '../data/changes.js';
import { protectWord, tableName } from '../data/schemes.js';
import { beforeAfter, MEASURES } from '../ui/before-after.js';
import { localCsv } from '../ui/downloads.js';
import { h } from '../ui/dom.js';
import { count, metrics, percent, plural, sentence, share } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { meter, notice, section, table, tag, tiles } from '../ui/widgets.js';
import { GOALS } from './study-form.js';

const STATE_TONES = { done: 'good', failed: 'bad', cancelled: 'warn' };

const ENDINGS = {
  optimal: 'Nothing within these limits is better.',
  finished: 'The best that was found; it is not proven optimal.',
  cancelled: 'Stopped early; this is the best so far.',
};

export const isOpen = ({ state }) => state === 'queued' || state === 'running';

export const goalName = ({ request }) => GOALS.get(request.goal)?.label ?? request.goal;

export const stateTag = ({ state }) => tag(STATE_TONES[state] ?? 'info', state);

/** `snapshot` and `topology` are of the live network, which may have moved on. */
export function studyCard(route, study, snapshot, topology, onstop) {
  const { result, request, reason } = study;
  return h(
    '.card.study',
    h(
      'header.subject',
      h(
        'div',
        h(
          'p.eyebrow',
          `Revision ${study.revision}, `,
          request.goal === 'failures' && request.scheme
            ? tableName(request)
            : `${protectWord(request.protect)} protection`,
        ),
        h('h2', goalName(study), ' ', stateTag(study)),
      ),
      isOpen(study) && h('button.button', { onclick: onstop, disabled: study.cancelRequested }, 'Stop'),
      result?.changes.length > 0 &&
        h(
          '.actions',
          localCsv(`${route.network}-${study.revision}-changes.csv`, [
            ['type', 'link', 'a', 'b', 'metric', 'reverse_metric'],
            ...result.changes.map((edit) => [edit.type, edit.link, edit.a, edit.b, edit.metric, edit.reverseMetric]),
          ]),
          h(
            'a.button.primary',
            {
              href: whatIfRoute(
                route.with({
                  scheme: request.goal === 'failures' ? result.findings?.scheme : 'lfa',
                  protect: request.protect,
                }),
                result.changes,
              ).href,
            },
            icon('fork'),
            'Try as a what-if',
          ),
        ),
    ),
    reason && notice(study.state === 'failed' ? 'bad' : 'info', sentence(reason)),
    isOpen(study) && progress(study),
    result && proposal(result, topology, snapshot.revision > study.revision && snapshot.revision),
  );
}

function progress({
  state,
  request,
  progress: { done = 0, seconds = 0, evaluations = 0, coverage, relativeCost, peakMlu, withinLimit } = {},
}) {
  return [
    h('div', { role: 'progressbar', 'aria-label': 'Progress', 'aria-valuenow': Math.round(100 * done) }, meter(done)),
    tiles([
      {
        traffic: ['Congestion, of today’s', percent(relativeCost)],
        failures: ['Best peak MLU so far', percent(peakMlu)],
      }[request.goal] ?? ['Best coverage so far', share(coverage)],
      ['Settings tried', count(evaluations)],
      ['Time', `${Math.floor(seconds)} s`],
    ]),
    state === 'queued' && h('p.muted', 'Waiting for a worker.'),
    withinLimit === false && h('p.muted', 'No setting has met the MLU limit yet.'),
  ];
}

function proposal(result, topology, newerRevision) {
  const { goal, changes, steps, before, after, ending, withinLimit, notes, headline, thinCuts = [] } = result;
  const failures = goal === 'failures';
  const row = (name, measure, read) => ({ name, ...measure, before: read(before), after: read(after) });
  const today = (edit) => edit.type === 'link-metric' && topology.links.get(edit.link);
  const byStep = steps.length > 0;
  const rows = changes.map((edit, i) => ({ ...edit, step: steps[i] }));
  return [
    headline && h('p.strong', sentence(headline)),
    withinLimit
      ? h('p.muted', changes.length ? '' : 'No change helps. ', ENDINGS[ending])
      : notice('warn', 'No setting met the MLU limit, so nothing is proposed.'),
    thinCuts.map(({ message }) => notice('warn', sentence(message))),
    notes.map((note) => notice('info', sentence(note))),
    beforeAfter('Before and after', [
      row('Peak MLU', MEASURES.load, (figures) => figures.peakMlu),
      row(failures ? 'Coverage' : 'LFA coverage', MEASURES.share, (figures) => figures.coverage),
      row('Unprotected pairs', MEASURES.count, (figures) => figures.pairs - figures.protectedPairs),
      row('Mean path length, in hops', MEASURES.length, (figures) => figures.meanHops),
      row('MLU now', MEASURES.load, (figures) => figures.baseMlu),
      row('Worst MLU with LFA', MEASURES.load, (figures) => (failures ? null : figures.worstMlu)),
    ]),
    changes.length > 0 &&
      section(
        plural(changes.length, 'change'),
        h(
          '.compact',
          table(
            'Changes',
            [
              { title: changes.some(today) ? 'Link' : 'New link', cell: (edit) => edit.link },
              changes.some(today) && {
                title: 'Metric now',
                number: true,
                cell: (edit) => h('span.muted', today(edit) ? metrics(today(edit)) : '–'),
              },
              { title: 'New metric', number: true, cell: metrics },
              byStep && stepColumns(goal),
            ].flat(),
            rows,
          ),
        ),
      ),
    changes.length > 0 &&
      newerRevision &&
      h(
        'p.muted.small',
        `The network has moved on to revision ${newerRevision}. A what-if tries these changes on the newest.`,
      ),
  ];
}

/** What each change gains, in the order in which they are to be made. */
function stepColumns(goal) {
  const column = (title, cell) => ({ title, number: true, cell: ({ step = {} }) => cell(step) });
  switch (goal) {
    case 'failures':
      return [column('Peak MLU so far', (step) => percent(step.peakMlu))];
    case 'traffic':
      return [column('MLU so far', (step) => percent(step.baseMlu))];
    default:
      return [
        column('Pairs gained', (step) => count(step.gain)),
        column('Coverage so far', (step) => share(step.coverage)),
      ];
  }
}
