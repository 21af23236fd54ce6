// What the schemes and protection modes are called. One that is not listed here goes by its id.
const SCHEMES = new Map([
  ['lfa', ['LFA', 'A neighbour whose own paths avoid the failure']],
  ['uturn', ['U-turn', 'LFA, else a neighbour’s safe neighbour']],
  ['rlfa', ['Remote LFA', 'LFA, else a tunnel to the nearest PQ router']],
  ['tunnel', ['Tunnel', 'One endpoint for each target']],
  ['fts-sym', ['FTS, symmetric', 'Fast tunnel selection from the router’s own tree']],
  ['fts-asym', ['FTS, asymmetric', 'Fast tunnel selection by a reverse search']],
  ['tunnel-random', ['Random tunnel', 'Any valid endpoint for each destination']],
  ['tunnel-greedy', ['Greedy tunnel', 'Largest flow first, to the least loaded way']],
  ['tunnel-mlu', ['Least-MLU tunnel', 'The greedy choice, improved by local search']],
  ['notvia', ['Not-via', 'A tunnel around the failure']],
  ['lfa-notvia', ['LFA + not-via', 'LFA, else not-via']],
  ['notvia-dest', ['Not-via to destination', 'A tunnel around the failure, all the way']],
  ['deployed', ['As deployed', 'What the inventory says that each interface runs']],
  ['tilfa', ['TI-LFA', 'The post-convergence path, as segments']],
]);

const PROTECTS = new Map([
  ['link', 'Link'],
  ['node', 'Node'],
  ['srlg', 'SRLG'],
  ['node+srlg', 'Node+SRLG'],
]);

export const schemeName = (id) => SCHEMES.get(id)?.[0] ?? id;

export const schemeSummary = (id) => SCHEMES.get(id)?.[1] ?? '';

export const protectName = (id) => PROTECTS.get(id) ?? id;

export const protectWord = (id) => id.replace('srlg', 'SRLG');

export const tableName = ({ scheme, protect }) => `${schemeName(scheme)}, ${protectWord(protect)} protection`;

/** Whether a repair row has all the protection asked for. No repair can avoid a next hop that is the destination. */
export function meets(row, protect) {
  const withoutNode = { node: 'link', 'node+srlg': 'srlg' }[protect] ?? protect;
  return row.protection === (row.nextHop === row.destination || row.onlyAtNextHop ? withoutNode : protect);
}

/** A row's reason in a few words, and in a clause. */
const REASONS = new Map([
  ['disconnected', ['no other path']],
  ['not-enabled', ['not enabled', 'the inventory gives this interface no fast reroute']],
  ['excluded', ['excluded', 'every neighbour that could carry the backup is excluded']],
  ['other-protection', ['other protection', 'the interface is configured for another protection']],
  ['needs-tilfa', ['needs TI-LFA', 'only TI-LFA would find a repair']],
  ['too-many-labels', ['too many labels', 'the repair needs more labels than the router can push']],
  ['no-labels', ['no labels', 'a router on the way has no segment routing, or a SID is missing']],
  ['sent-back', ['sent back', 'the repair holds in its area, but another border router sends the packet back']],
]);

/** Why a row falls short, in a few words. */
export function shortfall(row) {
  return row.protection === 'none'
    ? (REASONS.get(row.reason)?.[0] ?? 'no repair')
    : `${protectWord(row.protection)} only`;
}

/** Absent where the cause is only that the scheme finds nothing, or that no path remains. */
export const cause = (row) => REASONS.get(row.reason)?.[1];

export const shortfallTone = (row) => (row.protection === 'none' ? 'bad' : 'warn');

/** What a report's pairs are. */
export const pairNoun = ({ destinations }) => (destinations === 'prefixes' ? 'router and prefix pair' : 'router pair');
