// One router and destination: the primary paths, and the repair step by step or the reason why there is none.
import { cause, meets, protectWord, schemeName, shortfall, shortfallTone } from '../data/schemes.js';
import { h } from '../ui/dom.js';
import { count, facts, plural, ratio, sentence } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { iconButton, notice, section, tag, tiles } from '../ui/widgets.js';
import { direction, heading, marks } from './parts.js';

const STEPS = {
  'first-hop': 'First hop to',
  node: 'Node segment to',
  link: 'Link segment to',
  'not-via': 'Not-via tunnel to',
  native: 'Ordinary forwarding to',
};

export async function pairPanel({ route, snapshot, topology, figures }, router, asked) {
  const toRouter = topology.routers.has(asked);
  const down = [router, asked].find((id) => topology.routers.get(id)?.up === false);
  const {
    destination = asked,
    primary,
    cases = [],
    refusal,
  } = down
    ? {}
    : await snapshot
        .table('explain', figures, { router, destination: asked })
        .catch((error) => (error.status === 400 ? { refusal: error.message } : Promise.reject(error)));
  const title = heading(
    route,
    destination === asked ? 'Repair' : `Repair for ${asked}`,
    direction(router, destination),
    toRouter && iconButton('swap', 'Swap the ends', () => route.picking({ router: asked, destination: router }).go()),
  );
  if (!cases.length) {
    const none = toRouter
      ? 'no path joins these routers, even with nothing failed'
      : `${router} has no route to it, or advertises it itself`;
    return {
      panel: [title, notice('warn', down ? `${down} is down.` : (refusal ?? `There is nothing to repair: ${none}.`))],
      highlight: { routers: marks([[router, ...topology.routersOf(destination)], 'picked']) },
    };
  }
  // Unless the URL says otherwise, a case that lacks protection is the one to see.
  const shown =
    cases.find(({ row }) => caseId(row, cases) === route.query.via) ??
    cases.find(({ row }) => !meets(row, figures.protect)) ??
    cases[0];
  const { row, legs, attempts } = shown;
  const best = attempts.find((attempt) => attempt.protect === row.protection) ?? attempts.at(-1);
  return {
    panel: [
      title,
      cases.length > 1 && caseChoice(route, cases, shown, figures.protect),
      verdict(shown, figures),
      shown.lost && notice('bad', 'The packet is lost: ', shown.lost, '.'),
      row.routeType && h('p.muted', facts(`Metric ${row.metric}`, row.routeType, row.area && `area ${row.area}`)),
      tiles([
        ['Primary cost', count(primary.cost)],
        ['Repair cost', count(row.repair?.cost)],
        row.repair
          ? ['Stretch', ratio(best?.postConvergenceCost && row.repair.cost / best.postConvergenceCost)]
          : ['Reconverged', count(best?.postConvergenceCost)],
      ]),
      legs.length > 0 && section('The repair', h('ol.steps', legs.map(step)), labels(row.repair)),
      section('Primary path', h('p.path', way(primary))),
      attempts
        .filter((attempt) => attempt.candidates.length)
        .map((attempt) => candidates(attempt, !meets(row, figures.protect))),
    ],
    highlight: highlight(topology, primary, shown, best),
  };
}

/** A case goes by its link, except over a LAN with several next hops. */
function caseId(row, cases) {
  const first = cases.find((other) => other.row.link === row.link);
  return first.row === row ? row.link : `${row.link}>${row.nextHop}`;
}

function caseChoice(route, cases, shown, protect) {
  return section(
    `${cases.length} equal-cost next hops`,
    h(
      'ul.rows.choices',
      cases.map((each) =>
        h(
          'li',
          h(
            'a.row',
            { href: route.with({ via: caseId(each.row, cases) }).href, 'aria-current': each === shown ? 'true' : null },
            h('span.name', h('span', each.row.nextHop, h('span.muted', ` over ${each.row.link}`))),
            meets(each.row, protect) ? tag('good', 'protected') : tag(shortfallTone(each.row), shortfall(each.row)),
          ),
        ),
      ),
    ),
  );
}

function verdict({ row, attempts }, { scheme, protect }) {
  const [{ failure = row.link, postConvergenceCost } = {}] = attempts;
  if (meets(row, protect)) {
    return row.reason === 'crosses-lan'
      ? notice('warn', h('strong', 'Protected'), ` against the loss of ${row.nextHop}, but not of the LAN ${row.link}.`)
      : notice('good', h('strong', 'Protected'), ` against the loss of ${failure}.`);
  }
  const why = cause(row) && ` ${sentence(cause(row))}`;
  if (row.protection !== 'none') {
    return notice(
      'warn',
      h(
        'strong',
        row.protection === 'link' ? 'Only the link is protected.' : `Only ${protectWord(row.protection)} protection.`,
      ),
      why ||
        (postConvergenceCost == null
          ? ` The loss of ${failure} cuts ${row.destination} off, so no scheme can give ${protectWord(protect)} protection.`
          : ` ${schemeName(scheme)} finds no way around ${failure}.`),
    );
  }
  return notice(
    'bad',
    h('strong', 'Unprotected.'),
    why ||
      (row.reason === 'disconnected'
        ? ` ${row.link} is the only way to ${row.destination}, so no scheme can help. It takes a new link.`
        : ` A path around ${row.link} exists, but ${schemeName(scheme)} has no candidate that is sure to avoid it.`),
  );
}

function labels({ labels: stack, depth } = {}) {
  if (stack?.length) {
    return h('p.labels', h('span.muted', 'Labels, top first: '), stack.join(' / '));
  }
  return depth > 0 && h('p.labels.muted', `It pushes ${plural(depth, 'label')}, whose values are not known.`);
}

function step(leg, i) {
  return h(
    'li',
    { tabindex: 0, 'data-step': i + 1 },
    h('span.number', i + 1),
    h(
      'div',
      h('span', `${STEPS[leg.type] ?? leg.type} `, h('strong', leg.to)),
      h('small', leg.crossings.length === 1 ? `over ${leg.crossings[0].link}` : way(leg)),
    ),
    h('span.muted', { title: 'Cost' }, count(leg.cost)),
  );
}

/** One branch of a leg by name, and how many more there are. Toward a prefix, branches can end at several routers. */
function way({ from, to, crossings }) {
  const onward = Map.groupBy(crossings, (crossing) => crossing.from);
  onward.delete(to);
  const known = new Map();
  const branches = (at) => {
    if (!known.has(at)) {
      // Set first, since a packet that is lost may go round in a circle.
      known.set(at, 1);
      known.set(at, onward.get(at)?.reduce((sum, crossing) => sum + branches(crossing.to), 0) ?? 1);
    }
    return known.get(at);
  };
  const names = [from];
  while (onward.has(names.at(-1)) && names.indexOf(names.at(-1)) === names.length - 1) {
    names.push(onward.get(names.at(-1))[0].to);
  }
  return (
    names.join(' → ') + (branches(from) > 1 ? `, and ${plural(branches(from) - 1, 'more path')} of equal cost` : '')
  );
}

function candidates({ failure, candidates: listed, omitted }, open) {
  return h(
    'details.reasons',
    { open, 'data-key': `${failure} ${open}` },
    h('summary', `Candidates around ${failure}`),
    h(
      'ul',
      listed.map(({ role, name, admitted, tests }) =>
        h(
          'li',
          { class: admitted ? 'good' : 'bad' },
          icon(admitted ? 'check' : 'close'),
          h(
            'div',
            name,
            h('span.muted', ` ${role}, ${admitted ? 'admitted' : 'rejected'}`),
            tests.map((test) => h('small', test)),
          ),
        ),
      ),
    ),
    omitted > 0 && h('p.muted.small', `And ${count(omitted)} farther away.`),
  );
}

function highlight(topology, primary, { row, legs }, attempt) {
  const failed = (crossing) => crossing.from === row.router && crossing.link === row.link;
  const arrows = [
    ...primary.crossings
      .filter((crossing) => !failed(crossing))
      .map((crossing) => ({ ...crossing, classes: 'primary' })),
    ...legs.flatMap((leg, i) =>
      leg.crossings.map((crossing) => ({
        ...crossing,
        step: i + 1,
        classes: leg.type === 'native' ? 'onward' : 'repair',
      })),
    ),
  ];
  const risks = attempt?.protect.includes('srlg') ? (topology.links.get(row.link).srlgs ?? []) : [];
  const sharing = [...topology.links.values()].filter((link) => link.srlgs?.some((group) => risks.includes(group)));
  return {
    dim: true,
    arrows,
    links: marks([[row.link, ...sharing.map((link) => link.id)], 'failed crossed']),
    routers: marks(
      [[row.nextHop, ...arrows.map((arrow) => arrow.to)], 'waypoint'],
      [legs.map((leg) => leg.to), 'stop'],
      [attempt?.protect.includes('node') ? [row.nextHop] : [], 'failed'],
      [[row.router, ...topology.routersOf(row.destination)], 'picked'],
    ),
    key: [
      ['primary', 'Primary path'],
      ['failure', 'Failure'],
      legs.length > 0 && ['repair', 'Repair'],
      legs.at(-1)?.type === 'native' && ['onward', 'Ordinary forwarding'],
    ],
  };
}
