// The verdict and the lists of findings, as every view shows them.
import { concerning, hasPlace, isNote, keyOf, level } from '../data/findings.js';
import { h } from '../ui/dom.js';
import { count, plural, sentence } from '../ui/format.js';
import { section, toneIcon } from '../ui/widgets.js';

const MOST_OPEN = 5;

/** The report that can be downloaded has them all. */
const MOST_LISTED = 100;

/** Against a baseline the verdict is that of the change: of what is new or worse. */
export function verdictBanner({ verdict, baseline, summary }, about) {
  const { name, tone } = level(baseline?.changeVerdict ?? verdict);
  return h(
    `header.verdict.${tone}`,
    h('p.eyebrow', about),
    h('h2', toneIcon(tone), name),
    h('p', sentence(summary)),
    baseline &&
      h(
        'p.muted.small',
        baseline.verdict === verdict
          ? `The network as a whole stays ${verdict}.`
          : `The network as a whole goes from ${baseline.verdict} to ${verdict}.`,
      ),
  );
}

/** Each leads to its place on the map of the route that `at(finding)` gives. */
function findingList(findings, at, open = MOST_OPEN) {
  const fold = findings.length > open + 1 ? open : findings.length;
  const items = (from, to) =>
    h(
      'ul.findings',
      findings.slice(from, to).map((finding) => item(finding, at(finding))),
    );
  return [
    fold > 0 && items(0, fold),
    fold < findings.length &&
      h(
        'details.more',
        h('summary', `${count(findings.length - fold)} more`),
        items(fold, MOST_LISTED),
        findings.length > MOST_LISTED && h('p.muted.small', `These are the first ${MOST_LISTED}. The report has all.`),
      ),
  ];
}

function item(finding, route) {
  const { name, tone } = level(finding.severity);
  const placed = hasPlace(finding);
  const gone = finding.status === 'resolved';
  return h(
    'li',
    h(
      placed ? 'a.finding' : 'div.finding',
      { href: placed && route.picking({ finding: keyOf(finding) }).href, class: gone ? 'good' : tone },
      h('span', { role: 'img', 'aria-label': gone ? 'Resolved' : name }, toneIcon(gone ? 'good' : tone)),
      h(
        'span',
        `${finding.message}.`,
        finding.status &&
          finding.status !== 'unchanged' &&
          !isNote(finding) &&
          h('small', finding.status, finding.was && `, was ${finding.was}`),
        !placed && finding.advice && h('small', `${finding.advice}.`),
      ),
    ),
  );
}

/** One network's findings, worst first. */
export function faults({ findings }, route) {
  return findingList(
    findings.filter((finding) => !isNote(finding)),
    () => route,
  );
}

export function assumptions({ findings }, route) {
  const notes = findings.filter((finding) => isNote(finding) && finding.status !== 'resolved');
  return (
    notes.length > 0 &&
    section(
      'What was assumed',
      findingList(notes, () => route),
    )
  );
}

/** Leads with what is new or worse. What is resolved has its place on the map from `before`, the rest from `after`. */
export function changedFindings({ findings }, before, after) {
  const at = ({ status }) => (status === 'resolved' ? before : after);
  const having = (...statuses) => findings.filter((finding) => !isNote(finding) && statuses.includes(finding.status));
  const [worse, better, same] = [having('new', 'worse'), having('better', 'resolved'), having('unchanged')];
  return [
    worse.length > 0 && section('New or worse', findingList(worse, at)),
    better.length > 0 && section('Better or resolved', findingList(better, at, 2)),
    same.length > 0 &&
      h('details.more', h('summary', plural(same.length, 'unchanged finding')), findingList(same, at, MOST_LISTED)),
  ];
}

/** For the panel of a `link` or `router`. */
export function findingsAbout(route, { findings }, place) {
  const own = concerning(findings, place);
  return (
    own.length > 0 &&
    section(
      'Findings',
      findingList(own, () => route, 3),
    )
  );
}
