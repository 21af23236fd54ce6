import { History, PastSnapshot } from '../data/history.js';
import { momentPanel } from '../inspect/moment.js';
import { Explorer } from '../map/explorer.js';
import { h, render } from '../ui/dom.js';
import { dateTime } from '../ui/format.js';
import { notice } from '../ui/widgets.js';
import { timeline } from './timeline.js';

/** A revision reaches the history a little after its report. */
const POLL_MILLISECONDS = 1500;

/** The timeline, above the network as it was at the moment that the URL names, or else at the newest. */
export class HistoryView {
  #explorer = new Explorer();
  #timeline = h('section.timeline');
  #history;
  #redraw;
  #poll = 0;
  #shown = null;

  element = h('.history-view', this.#timeline, this.#explorer.element);

  constructor(network, redraw) {
    this.#history = new History(network);
    this.#redraw = redraw;
  }

  close() {
    clearTimeout(this.#poll);
    this.#explorer.close();
  }

  async draw(route, live, wanted) {
    const { forkOf } = live.report;
    const moments = forkOf ? [] : await this.#history.moments();
    if (!wanted()) {
      return;
    }
    clearTimeout(this.#poll);
    if (!forkOf && !(moments.at(-1)?.revision >= live.revision)) {
      this.#poll = setTimeout(this.#redraw, POLL_MILLISECONDS);
    }
    const { revision, time } = route.query;
    const moment = time ? null : revision ? moments.find((each) => String(each.revision) === revision) : moments.at(-1);
    render(
      this.#timeline,
      moments.length > 0 && timeline(route, moments, moment),
      !moment && notice('info', absence(route.query, moments, forkOf)),
    );
    this.#explorer.element.hidden = !moment;
    if (!moment) {
      return;
    }
    if (this.#shown?.revision !== moment.revision) {
      this.#shown = new PastSnapshot(route.network, moment);
    }
    const pinned = route.with({ revision: moment.revision });
    try {
      await this.#explorer.draw(pinned, this.#shown, (context) => momentPanel(context, live), wanted);
    } catch (failure) {
      // The map of another moment could be taken for this one's.
      this.#explorer.element.hidden ||= wanted();
      throw failure;
    }
  }
}

function absence({ revision, time }, moments, forkOf) {
  if (!moments.length) {
    return forkOf ? 'A what-if fork has no history.' : 'No moment has been kept yet.';
  }
  return time
    ? `The history begins later, at ${dateTime(moments[0].at)}.`
    : `Revision ${revision} is not kept. It was never computed, or has been thinned out.`;
}
