import { get } from './api.js';
import { Topology } from './topology.js';

const MOST_KEPT = 24;

/** One revision of a network. Everything that is fetched through it is of that revision, and is fetched once. */
export class Snapshot {
  #kept = new Map();
  #topology = null;

  constructor(report) {
    this.report = report;
    this.name = report.network;
    this.revision = report.revision;
  }

  /** The figures of the wanted scheme and mode, by default the verdict's, or of the nearest that were computed. */
  figures({ scheme = this.report.scheme, protect = this.report.protect }) {
    const all = this.report.schemes;
    const ofScheme = (id) => all.filter((figures) => figures.scheme === id);
    const candidates = [ofScheme(scheme), ofScheme(this.report.scheme), all].find((some) => some.length);
    return candidates.find((figures) => figures.protect === protect) ?? candidates[0];
  }

  /** The figures of exactly this table, if it was computed. */
  find({ scheme, protect }) {
    return this.report.schemes.find((figures) => figures.scheme === scheme && figures.protect === protect);
  }

  /** Whether the table of these figures has link utilisations. */
  hasTraffic({ peakMlu }) {
    return peakMlu != null;
  }

  /** The verdict and findings for a table. `baseline` is a revision, or another network's name. */
  findings(figures, baseline) {
    return this.table('findings', figures, { baseline });
  }

  async topology() {
    this.#topology ??= new Topology(await this.#get(`reports/${this.name}/network`, { revision: this.revision }));
    return this.#topology;
  }

  /** The newest revisions up to this one. */
  async history(most) {
    const items = await this.#get(`networks/${this.name}/changes`, { limit: 4 * most });
    return items.filter((item) => item.revision <= this.revision).slice(0, most);
  }

  /** One of the routes that show a table, such as `coverage` or `explain`. */
  table(route, figures, query) {
    return this.#get(...this.address(route, figures, query));
  }

  address(route, { scheme, protect }, query) {
    return [`reports/${this.name}/${route}`, { scheme, protect, revision: this.revision, ...query }];
  }

  #get(path, query) {
    const key = JSON.stringify([path, query]);
    const answer =
      this.#kept.get(key) ??
      get(path, query).catch((error) => {
        this.#kept.delete(key);
        throw error;
      });
    this.#kept.delete(key);
    this.#kept.set(key, answer);
    if (this.#kept.size > MOST_KEPT) {
      this.#kept.delete(this.#kept.keys().next().value);
    }
    return answer;
  }
}
