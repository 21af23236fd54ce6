import { followReports } from '../data/feed.js';
import { Snapshot } from '../data/snapshot.js';
import { h, render } from '../ui/dom.js';
import { sentence } from '../ui/format.js';
import { notice, waiting } from '../ui/widgets.js';
import { Freshness } from './freshness.js';
import { HistoryView } from './history-view.js';
import { InputsView } from './inputs-view.js';
import { MapView } from './map-view.js';
import { OptimiseView } from './optimise-view.js';
import { SchemesView } from './schemes-view.js';
import { TablesView } from './tables-view.js';
import { WhatIfView } from './what-if-view.js';

/** A view has an `element`, `draw(route, snapshot, wanted)` and perhaps `close()`. Its tab returns to what it `keeps`. */
const VIEWS = new Map([
  ['map', { label: 'Map', View: MapView }],
  ['schemes', { label: 'Schemes', View: SchemesView }],
  ['tables', { label: 'Tables', View: TablesView, keeps: 'table' }],
  ['what-if', { label: 'What-if', View: WhatIfView, keeps: 'changes' }],
  ['history', { label: 'History', View: HistoryView }],
  ['optimise', { label: 'Optimise', View: OptimiseView, keeps: 'study' }],
  ['inputs', { label: 'Inputs', View: InputsView }],
]);

/** One network: follows its reports, and has the view that the URL names draw the newest. */
export class NetworkPage {
  #notices = h('.page-notices');
  #holder = h('.view', { tabindex: -1 });
  #freshness = new Freshness();
  #closed = new AbortController();
  #kept = {};
  #place;
  #route = null;
  #view = null;
  #snapshot = null;
  #drawn = null;
  #drawing = null;
  #problem = null;

  element = h('.network', this.#notices, this.#holder);

  /** `place` is the part of the top bar that says where the user is. */
  constructor(name, place) {
    this.#place = place;
    followReports(
      name,
      this.#closed.signal,
      (report) => this.#reported(report),
      (error) => this.#failed(error),
    );
    const ticker = setInterval(() => this.#showFrame(), 1000);
    this.#closed.signal.onabort = () => clearInterval(ticker);
  }

  close() {
    this.#closed.abort();
    this.#drawing = null;
    this.#view?.close?.();
  }

  show(wanted) {
    const route = VIEWS.has(wanted.view) ? wanted : wanted.to('map');
    const { label, View, keeps } = VIEWS.get(route.view);
    if (route.view !== this.#route?.view) {
      const focused = this.#holder.contains(document.activeElement);
      this.#view?.close?.();
      this.#view = new View(route.network, () => this.#draw());
      this.#problem = null;
      this.#holder.replaceChildren(this.#view.element);
      if (focused) {
        this.#holder.focus();
      }
    }
    this.#route = route;
    this.#kept[route.view] = keeps && { [keeps]: route.query[keeps] };
    document.title = `${route.network} · ${label} · Byway`;
    this.#draw();
    this.#place.querySelector('.tabs [aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  #reported(report) {
    this.#freshness.heard(report);
    if (report.revision !== this.#snapshot?.revision || report.verdict !== this.#snapshot.report.verdict) {
      this.#snapshot = new Snapshot(report);
    }
    // A drawing in progress is left to finish, or a busy network would never be drawn at all.
    if (!this.#drawing && (this.#drawn !== this.#snapshot || this.#problem?.outage)) {
      this.#draw();
    }
    this.#showFrame();
  }

  #failed(error) {
    this.#freshness.lost(error);
    this.#showFrame();
  }

  async #draw() {
    if (this.#closed.signal.aborted) {
      return;
    }
    const snapshot = this.#snapshot;
    const drawing = snapshot && Symbol('drawing');
    this.#drawing = drawing;
    this.#showFrame();
    if (!snapshot) {
      return;
    }
    const wanted = () => this.#drawing === drawing;
    const problem = await this.#view.draw(this.#route, snapshot, wanted).then(
      () => null,
      (error) => error,
    );
    if (!wanted()) {
      return;
    }
    this.#drawing = null;
    this.#drawn = snapshot;
    this.#problem = problem;
    if (!problem) {
      this.#freshness.showing(snapshot.report);
    } else if (problem instanceof TypeError || problem instanceof ReferenceError) {
      reportError(problem);
    }
    this.#showFrame();
    if (snapshot !== this.#snapshot) {
      this.#draw();
    }
  }

  #showFrame() {
    const route = this.#route;
    const warning = this.#freshness.warning();
    const retry = h('button.text-button', { onclick: () => this.#draw() }, 'Try again');
    this.element.setAttribute('aria-busy', Boolean(this.#drawing));
    render(
      this.#place,
      h('h1', { title: route.network }, route.network),
      h(
        'nav.tabs',
        { 'aria-label': 'Views' },
        [...VIEWS].map(([view, { label }]) =>
          h(
            'a',
            { href: route.to(view, this.#kept[view]).href, 'aria-current': view === route.view ? 'page' : null },
            label,
          ),
        ),
      ),
      this.#freshness.badge(route.to('map', { scheme: null, protect: null })),
    );
    render(
      this.#notices,
      this.#freshness.incomplete(),
      warning || (this.#problem && notice('bad', sentence(this.#problem.message), ' ', retry)),
      !this.#snapshot && !warning && waiting('Waiting for the first report…'),
    );
    this.#holder.hidden = !this.#snapshot;
  }
}
