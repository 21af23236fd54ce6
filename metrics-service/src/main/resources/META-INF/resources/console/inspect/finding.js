// One finding: what would help, and its place on the map.
import { withChanges } from '../data/changes.js';
import { failedParts, keyOf, kindName, level } from '../data/findings.js';
import { h } from '../ui/dom.js';
import { percent, scenario } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { list, notice, section } from '../ui/widgets.js';
import { direction, foldedList, heading, loadMeter, marks } from './parts.js';

const MOST_NAMED = 100;

export async function findingPanel(context, key) {
  const { route, snapshot, topology, figures } = context;
  const { findings } = await snapshot.findings(figures);
  const finding = findings.find((each) => keyOf(each) === key);
  if (!finding) {
    return { panel: [heading(route, 'Finding', key), notice('info', 'This revision has no such finding.')] };
  }
  const { kind, severity, message, advice, peaks = [], routers = [], prefixes = [] } = finding;
  const failed = failedParts(topology, finding);
  const named = (title, names, place) =>
    names.length > 0 &&
    section(title, foldedList(names.slice(0, MOST_NAMED).map((name) => ({ name, route: place(name) }))));
  return {
    panel: [
      heading(route, level(severity).name, kindName(kind)),
      notice(level(severity).tone, `${message}.`),
      peaks.length > 0 &&
        list(
          peaks.map((peak) => ({
            name: direction(peak.from, peak.to),
            detail: peak.failure && `${scenario(peak.failure, peak.phase)}; ${percent(peak.baseUtilisation)} now`,
            value: loadMeter(peak.utilisation),
          })),
        ),
      advice && section('What would help', h('p', `${advice}.`)),
      !snapshot.past && actions(context, finding, failed),
      places(route, finding, failed),
      named('Routers cut off', routers, (router) => route.picking({ router })),
      named('Prefixes', prefixes, (destination) =>
        finding.router && !snapshot.past ? route.picking({ router: finding.router, destination }) : null,
      ),
    ],
    highlight: highlight(topology, finding, failed),
  };
}

function actions({ route, figures: { scheme, protect } }, { kind }, failed) {
  // No change takes one port off a LAN.
  const changes = failed.port
    ? []
    : [
        ...failed.links.map((link) => ({ type: 'link-down', link })),
        ...failed.routers.map((router) => ({ type: 'router-down', router })),
      ];
  return h(
    '.actions',
    changes.length > 0 && h('a.button', { href: withChanges(route, changes).href }, icon('fork'), 'Try this failure'),
    // A study is of the live network, so it would not answer for a what-if.
    kind === 'overload' &&
      route.view === 'map' &&
      h(
        'a.button.primary',
        { href: route.to('optimise', { goal: 'failures', scheme, protect }).href },
        'Find better metrics',
      ),
  );
}

function places(route, { link, router }, failed) {
  const place = (kind, name, detail) => name && { name, detail, route: route.picking({ [kind]: name }) };
  const all = [
    place('link', link, 'link'),
    place('router', router, 'router'),
    ...failed.links.map((id) => place('link', id, failed.port ? `${failed.port}’s port fails` : 'fails')),
    ...failed.routers.map((id) => place('router', id, 'fails')),
  ].filter(Boolean);
  return all.length > 0 && section('Look closer', foldedList(all));
}

function highlight(topology, { link, router, peaks = [], routers = [] }, failed) {
  const own = topology.links.has(link) ? [link] : [];
  const ends = [...own, ...failed.links].flatMap((id) => topology.ends(topology.links.get(id)));
  return {
    dim: true,
    arrows: peaks.map((peak) => ({ ...peak, classes: 'flow thick overloads' })),
    links: marks([own, 'own'], [failed.links, 'failed crossed']),
    routers: marks(
      [ends, 'waypoint'],
      [router ? [router] : [], 'picked'],
      [routers, 'stranded cut'],
      [failed.routers, 'failed'],
    ),
    key: [
      peaks.length > 0 && ['overloads', 'Overloaded (!)'],
      failed.links.length > 0 && ['failure', 'If this fails'],
      failed.routers.length > 0 && ['off', 'If this fails'],
      routers.length > 0 && ['stranded', 'Cut off'],
    ],
  };
}
