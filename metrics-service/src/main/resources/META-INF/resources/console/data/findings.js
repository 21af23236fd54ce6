// What a finding is called, and what it concerns. The service makes the findings; the console only shows them.

const KINDS = new Map([
  ['incomplete', 'Incomplete input'],
  ['unreachable', 'Routers cut off'],
  ['unsafe-backup', 'Unsafe backup'],
  ['overload', 'Overload'],
  ['single-point-of-failure', 'Single point of failure'],
  ['missing-backup', 'Missing backup'],
  ['unprotected', 'Unprotected'],
  ['assumed', 'Assumed'],
]);

/** Of verdicts and severities, from the best to the worst. */
const LEVELS = new Map([
  ['ok', { name: 'OK', tone: 'good' }],
  ['note', { name: 'Note', tone: 'info' }],
  ['warning', { name: 'Warning', tone: 'warn' }],
  ['critical', { name: 'Critical', tone: 'bad' }],
]);

const NOT_JUDGED = { name: 'Not judged', tone: 'info' };

export const kindName = (kind) => KINDS.get(kind) ?? kind;

export const level = (id) => LEVELS.get(id) ?? NOT_JUDGED;

export const urgency = (id) => [...LEVELS.keys()].indexOf(id);

export const isNote = ({ severity }) => severity === 'note';

/** Names a finding in a URL. It stays the same from one revision to the next, however the figures move. */
export function keyOf({ kind, link, router, failure, failureType }) {
  const subject =
    kind === 'overload' ? [link] : kind === 'single-point-of-failure' ? [failureType, failure] : [router, link];
  return [kind, ...subject.filter(Boolean)].join(' ');
}

/** Whether there is something to see on the map. */
export function hasPlace({ link, router, failure, routers }) {
  return Boolean(link || router || failure || routers?.length);
}

/** The `links` and `routers` that a failure takes. Of a router's port on a LAN, `port` is that router. */
export function failedParts(topology, { failure, failureType }) {
  const links = [...topology.links.values()];
  switch (failureType) {
    case 'link':
      return { links: topology.links.has(failure) ? [failure] : [], routers: [] };
    case 'router':
      return { links: [], routers: topology.routers.has(failure) ? [failure] : [] };
    case 'srlg':
      return { links: links.filter((link) => link.srlgs?.includes(failure)).map((link) => link.id), routers: [] };
    case 'port': {
      const ports = links.flatMap((lan) => (lan.members ?? []).map(({ router }) => ({ lan: lan.id, router })));
      const port = ports.find(({ lan, router }) => failure === `${router}@${lan}`);
      return { links: port ? [port.lan] : [], routers: [], port: port?.router };
    }
    default:
      return { links: [], routers: [] };
  }
}

/** Those that name this `link` or `router`, as what suffers or as what fails. */
export function concerning(findings, { link, router }) {
  const fails = (finding, type, id) => finding.failureType === type && finding.failure === id;
  return findings.filter((finding) =>
    link
      ? finding.link === link || fails(finding, 'link', link)
      : finding.router === router || fails(finding, 'router', router) || finding.routers?.includes(router),
  );
}
