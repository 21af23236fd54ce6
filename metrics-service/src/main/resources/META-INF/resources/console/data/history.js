// A network's past: the moments that the service keeps, and one of them as a snapshot.
import { get } from './api.js';
import { urgency } from './findings.js';
import { Snapshot } from './snapshot.js';

const MOST_FETCHED = 1000;

/** A moment that is no longer live. It has its network and findings, but no repair tables. */
export class PastSnapshot extends Snapshot {
  past = true;

  constructor(network, moment) {
    super({ ...moment, network });
  }

  /** Only the findings of the table that it was judged on are kept. */
  figures() {
    return super.figures({});
  }
}

/** The moments of one network, oldest first. Once they have been fetched, only newer ones are. */
export class History {
  #network;
  #moments = new Map();
  #newest = null;

  constructor(network) {
    this.#network = network;
  }

  async moments() {
    const from = this.#newest?.changedAt;
    for (let to; ;) {
      const page = await get(`reports/${this.#network}/history`, { from, to, limit: MOST_FETCHED });
      page.forEach((moment) => this.#moments.set(moment.revision, { ...moment, at: Date.parse(moment.changedAt) }));
      if (page.length < MOST_FETCHED || page.at(-1).changedAt === to) {
        break;
      }
      to = page.at(-1).changedAt;
    }
    const all = [...this.#moments.values()].sort((a, b) => a.revision - b.revision);
    this.#newest = all.at(-1);
    return all;
  }
}

/** The moment that held at this time, if the history reaches that far back. */
export function momentAt(moments, time) {
  return moments.findLast((moment) => moment.at <= time);
}

/** Cuts the time into equal spans, each with the worst moment that held in it, so that no short fault is lost. */
export function worstMoments(moments, from, to, spans) {
  const length = (to - from) / spans;
  const within = Map.groupBy(moments, ({ at }) => Math.min(spans - 1, Math.floor((at - from) / length)));
  const worse = (a, b) => urgency(b.verdict) - urgency(a.verdict) || (b.peakMlu ?? 0) - (a.peakMlu ?? 0) || b.at - a.at;
  let standing = moments.findLast(({ at }) => at < from);
  return Array.from({ length: spans }, (_, i) => {
    const held = [standing, ...(within.get(i) ?? [])].filter(Boolean);
    standing = held.at(-1);
    return { held, worst: held.toSorted(worse)[0] };
  });
}
