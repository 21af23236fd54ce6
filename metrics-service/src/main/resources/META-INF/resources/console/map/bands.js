// How links are coloured. Each band also has its own width and pattern, so that none is told by hue alone.
import { isNote, kindName, urgency } from '../data/findings.js';
import { percent, plural, scenario, share } from '../ui/format.js';

const CALM = { tone: 'calm', width: 1.6 };
const WARN = { tone: 'warn', width: 2.4, dash: [7, 3] };
const BAD = { tone: 'bad', width: 3.4 };

export const BANDS = {
  protected: { ...CALM, label: 'All' },
  partly: { ...WARN, label: 'Half or more' },
  exposed: { ...BAD, label: 'Under half' },
  unprotectable: { tone: 'limit', width: 3.2, dash: [2.5, 2.5], label: 'No other path', rare: true },
  idle: { tone: 'faint', width: 1, label: 'Unused', rare: true },
  cool: { ...CALM, label: 'Under 50%' },
  warm: { tone: 'cool', width: 2.2, label: '50 to 80%' },
  hot: { ...WARN, label: '80 to 100%' },
  overloaded: { ...BAD, width: 4.2, label: 'Over 100%' },
  clear: { ...CALM, label: 'None' },
  warning: { ...WARN, label: 'Warning' },
  critical: { ...BAD, label: 'Critical' },
  down: { tone: 'muted', width: 1.2, dash: [2, 5], label: 'Down', rare: true },
  unknown: { tone: 'faint', width: 1 },
};

/** The band of one direction of a link, from the coverage route. */
export function protectionBand({ cases, protectedCases, unprotectableCases, coverage }) {
  if (protectedCases === cases) {
    return cases ? 'protected' : 'idle';
  }
  if (protectedCases + unprotectableCases === cases) {
    return 'unprotectable';
  }
  return coverage >= 0.5 ? 'partly' : 'exposed';
}

function utilisationBand(utilisation) {
  if (utilisation == null) {
    return 'unknown';
  }
  return utilisation > 1 ? 'overloaded' : utilisation >= 0.8 ? 'hot' : utilisation >= 0.5 ? 'warm' : 'cool';
}

/** The tone of a utilisation that deserves attention. */
export function loadTone(utilisation) {
  return { overloaded: 'bad', hot: 'warn' }[utilisationBand(utilisation)];
}

/** Bands, from the least to the most urgent. A link takes the more urgent of its two directions. */
const URGENCY = ['idle', 'protected', 'unprotectable', 'partly', 'exposed'];

export const PROTECTION = {
  title: 'Destinations protected',
  bands: ['protected', 'partly', 'exposed', 'unprotectable', 'idle', 'down'],
  async grade(snapshot, figures) {
    const { links } = await snapshot.table('coverage', figures);
    return worstByLink(
      links.map((side) => ({
        link: side.link,
        band: protectionBand(side),
        urgency: URGENCY.indexOf(protectionBand(side)) + (1 - side.coverage) / 2,
        text: side.cases
          ? `${share(side.coverage)} of ${plural(side.cases, 'destination')} protected from ${side.from}`
          : 'No shortest path uses it',
      })),
    );
  },
};

export const UTILISATION = {
  title: 'Peak utilisation',
  bands: ['cool', 'warm', 'hot', 'overloaded', 'down'],
  async grade(snapshot, figures) {
    const { links } = await snapshot.table('utilisation', figures);
    return worstByLink(
      links.map((side) => ({
        link: side.link,
        band: utilisationBand(side.worstUtilisation),
        urgency: side.worstUtilisation,
        text: `${percent(side.worstUtilisation)} ${scenario(side.worstFailure, side.worstPhase)}`,
      })),
    );
  },
};

export const FINDINGS = {
  title: 'Findings',
  bands: ['clear', 'warning', 'critical', 'down'],
  async grade(snapshot, figures) {
    const [topology, { findings }] = await Promise.all([snapshot.topology(), snapshot.findings(figures)]);
    return worstByLink([
      ...[...topology.links.keys()].map((link) => ({ link, band: 'clear', urgency: 0 })),
      ...findings
        .filter((finding) => !isNote(finding))
        .map(({ kind, severity, link, failure, failureType }) => ({
          link: link ?? (failureType === 'link' && failure),
          band: severity,
          urgency: urgency(severity),
          text: kindName(kind),
        })),
    ]);
  },
};

/** The band of every link on one of the scales, and a few words on it, by its id. */
export async function gradeLinks(scale, snapshot, figures) {
  const [topology, grades] = await Promise.all([snapshot.topology(), scale.grade(snapshot, figures)]);
  return new Map(
    [...topology.links].map(([id, link]) => [
      id,
      topology.works(link) ? (grades.get(id) ?? { band: 'unknown' }) : { band: 'down', text: 'Down' },
    ]),
  );
}

function worstByLink(grades) {
  return new Map(grades.sort((a, b) => a.urgency - b.urgency).map((grade) => [grade.link, grade]));
}
