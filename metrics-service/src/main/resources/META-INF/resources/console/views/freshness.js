import { level } from '../data/findings.js';
import { h } from '../ui/dom.js';
import { clock, duration, sentence } from '../ui/format.js';
import { notice, tag } from '../ui/widgets.js';

/** Says which revision is on the screen, how old it is, and whether it can still be trusted. */
export class Freshness {
  #latest = null;
  #shown = null;
  #error = null;
  #heardAt = 0;

  /** How far the service's clock is ahead of this computer's, in milliseconds. */
  #skew = 0;

  heard(report) {
    this.#latest = report;
    this.#error = null;
    this.#heardAt = Date.now();
    this.#skew = Date.parse(report.changedAt) + report.ageSeconds * 1000 - Date.now();
  }

  lost(error) {
    this.#error = error;
  }

  showing(report) {
    this.#shown = report;
  }

  /** `overview` is the route that explains the verdict. */
  badge(overview) {
    const shown = this.#shown;
    const source = this.#latest?.telemetry;
    const verdict = this.#latest?.verdict;
    const [tone, state] = this.#state();
    return h(
      'p.freshness',
      verdict &&
        h(
          'a',
          { href: overview.href, title: 'The verdict on the live network' },
          // An all-clear is not green while it may be out of date.
          tag(
            verdict === 'ok' && (this.#error || this.#latest.stale) ? 'info' : level(verdict).tone,
            level(verdict).name,
          ),
        ),
      h(
        `span.state.${tone}`,
        { title: source && `Confirmed by ${source.source} ${duration(source.ageSeconds)} ago` },
        state,
      ),
      shown && h('span.revision', `Revision ${shown.revision}`),
      shown &&
        h(
          'time.muted',
          { datetime: shown.changedAt, title: new Date(shown.changedAt).toLocaleString() },
          `${duration((Date.now() + this.#skew - Date.parse(shown.changedAt)) / 1000)} old`,
        ),
    );
  }

  warning() {
    const [error, latest] = [this.#error, this.#latest];
    if (error?.outage) {
      return notice(
        'bad',
        h('strong', 'Connection lost. '),
        latest
          ? `This is how things stood at ${clock(this.#heardAt)}. The console keeps trying.`
          : sentence(error.message),
      );
    }
    if (error) {
      return notice('bad', sentence(error.message), ' ', h('a', { href: '#/' }, 'All networks'));
    }
    if (latest?.failure) {
      return notice(
        'warn',
        h('strong', `Revision ${latest.failure.revision} could not be computed. `),
        sentence(latest.failure.reason),
      );
    }
    return latest?.stale && notice('warn', h('strong', 'This may be out of date. '), sentence(latest.staleReason));
  }

  /** Stands beside any warning, for as long as the figures on the screen are of a part of the network. */
  incomplete() {
    const reasons = this.#shown?.incomplete ?? this.#latest?.incomplete;
    return (
      reasons &&
      notice(
        'bad',
        h('strong', 'The input is incomplete, so these figures may be wrong. '),
        reasons.map(sentence).join(' '),
      )
    );
  }

  #state() {
    if (this.#error) {
      return ['bad', this.#error.outage ? 'Connection lost' : 'Unavailable'];
    }
    if (this.#latest?.stale) {
      return ['warn', 'Stale'];
    }
    if (!this.#shown) {
      return ['idle', 'Loading'];
    }
    return this.#latest.latestRevision > this.#shown.revision ? ['idle', 'Updating'] : ['good', 'Live'];
  }
}
