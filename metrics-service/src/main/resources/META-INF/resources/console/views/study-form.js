// The form that starts an optimisation.
import { h } from '../ui/dom.js';
import { protectChoice, schemeChoice } from '../ui/table-choice.js';
import { field, segmented, submitted } from '../ui/widgets.js';

export const GOALS = new Map([
  [
    'failures',
    { label: 'Metrics for failures', about: 'Change a few metrics to lower the peak MLU.', needsTraffic: true },
  ],
  ['lfa', { label: 'Metrics for coverage', about: 'Change metrics so that LFA protects more.' }],
  ['extend', { label: 'New links for coverage', about: 'Add the links that help LFA most.' }],
  ['traffic', { label: 'Metrics for traffic', about: 'Change metrics to spread the load.', needsTraffic: true }],
]);

/** `onstart` gets the request for the studies route. */
export function studyForm(route, snapshot, onstart) {
  const loaded = Boolean(snapshot.report.traffic);
  const possible = (id) => GOALS.has(id) && (loaded || !GOALS.get(id).needsTraffic);
  const goal = possible(route.query.goal) ? route.query.goal : 'lfa';
  const figures = snapshot.figures(route.query);
  const protect = route.query.protect === 'node' ? 'node' : 'link';
  const table = goal === 'failures' ? { scheme: figures.scheme, protect: figures.protect } : { protect };
  const number = (name, more) => ({ name, type: 'number', min: 1, 'data-key': name, ...more });
  const start = (fields) => {
    const { percent, ...limits } = Object.fromEntries(
      Object.entries(fields)
        .filter(([, text]) => text)
        .map(([name, text]) => [name, Number(text)]),
    );
    onstart({ goal, ...table, ...limits, maxMlu: percent && percent / 100 });
  };
  return h(
    'form.card.study-form',
    { onsubmit: submitted(start) },
    h(
      'ul.goals',
      { 'aria-label': 'Goal' },
      [...GOALS].map(([id, { label, about }]) =>
        h(
          'li',
          possible(id)
            ? h(
                'a',
                { href: route.with({ goal: id }).href, 'aria-current': id === goal ? 'true' : null },
                h('strong', label),
                h('small', about),
              )
            : h('span', h('strong', label), h('small', 'Needs demands and capacities.')),
        ),
      ),
    ),
    h(
      '.field-pair',
      goal === 'extend'
        ? field('New links', number('links', { value: 2, required: true }))
        : field('Most changes', number('maxChanges', { value: 5, placeholder: 'no limit' })),
      field('Seconds', number('seconds', { value: 10, required: true })),
      goal === 'failures' && [
        h('.field.wide', h('span', 'Scheme'), schemeChoice(route, snapshot, figures)),
        h('.field.wide', h('span', 'Protection'), protectChoice(route, snapshot, figures)),
      ],
      (goal === 'lfa' || goal === 'extend') &&
        h(
          '.field',
          h('span', 'Protection'),
          segmented('Protection mode', [
            { label: 'Link', route: route.with({ protect: 'link' }), current: protect === 'link' },
            { label: 'Node', route: route.with({ protect: 'node' }), current: protect === 'node' },
          ]),
        ),
      goal === 'lfa' && loaded && field('MLU limit, %', number('percent', { step: 'any', placeholder: 'no limit' })),
    ),
    h('button.button.primary', 'Start'),
  );
}
