// The URL holds everything that is shown: #/networks/NAME/VIEW?scheme=…&router=…

/** The parameters that say how to look at a network, and so stay from one view to the next. */
const LENS = ['scheme', 'protect', 'colour', 'layout', 'metrics', 'group'];

const NOTHING_PICKED = { router: null, destination: null, link: null, via: null, finding: null };

export class Route {
  constructor(network, view = 'map', query = {}) {
    this.network = network;
    this.view = view;
    this.query = Object.fromEntries(Object.entries(query).filter(([, value]) => value != null && value !== ''));
  }

  /** The same view with these parameters changed; null removes one. */
  with(query) {
    return new Route(this.network, this.view, { ...this.query, ...query });
  }

  /** The same view with only this picked on the map. */
  picking(picked = {}) {
    return this.with({ ...NOTHING_PICKED, ...picked });
  }

  to(view, query = {}) {
    const lens = Object.fromEntries(LENS.map((name) => [name, this.query[name]]));
    return new Route(this.network, view, { ...lens, ...query });
  }

  /** Identifies what is picked; empty if nothing is. */
  get picked() {
    const values = Object.keys(NOTHING_PICKED).map((name) => this.query[name]);
    return values.some(Boolean) ? JSON.stringify(values) : '';
  }

  get href() {
    const view = this.view === 'map' ? '' : `/${this.view}`;
    const query = new URLSearchParams(this.query).toString();
    return `#/networks/${encodeURIComponent(this.network)}${view}${query && `?${query}`}`;
  }

  go() {
    location.hash = this.href;
  }
}

export function currentRoute() {
  const [, network = null, view, query] =
    /^#\/networks\/([\w.-]+)(?:\/([\w-]+))?\/?(?:\?(.*))?$/.exec(location.hash) ?? [];
  return new Route(network, view, Object.fromEntries(new URLSearchParams(query)));
}
