import { inspect } from '../inspect/inspect.js';
import { h, render } from '../ui/dom.js';
import { picker } from '../ui/picker.js';
import { NEEDS_TRAFFIC, protectChoice, schemeChoice } from '../ui/table-choice.js';
import { iconButton, segmented } from '../ui/widgets.js';
import { FINDINGS, gradeLinks, PROTECTION, UTILISATION } from './bands.js';
import { graphOf } from './graph.js';
import { legend } from './legend.js';
import { NetworkMap } from './network-map.js';
import { positionsOf } from './positions.js';
import { groupedBySite } from './sites.js';

/** The map with its controls, beside a panel about whatever is picked on it. */
export class Explorer {
  #map = new NetworkMap((picked) => this.#pick(picked));
  #toolbar = h('.toolbar');
  #footer = h('.map-footer');
  #heading = h('.panel-heading');
  #panel = h('.panel-body', { tabindex: -1 });
  #closed = new AbortController();
  #route = null;
  #past = false;
  #pickedOnMap = false;

  element = h(
    '.explorer',
    h('.stage', this.#toolbar, h('.canvas', this.#map.element, this.#map.tip), this.#footer),
    h('aside.panel', { 'aria-label': 'Details' }, this.#heading, this.#panel),
  );

  constructor() {
    addEventListener('keydown', (event) => this.#press(event), { signal: this.#closed.signal });
    // The steps of a repair light up on the map as they are pointed at.
    for (const type of ['mouseover', 'focusin', 'mouseleave']) {
      this.#panel.addEventListener(type, ({ target }) =>
        this.#map.light(Number(target.closest('[data-step]')?.dataset.step)),
      );
    }
  }

  close() {
    this.#closed.abort();
    this.#map.close();
  }

  /** Shows this above the panel, whatever is picked. */
  head(...content) {
    render(this.#heading, content);
  }

  /**
   * Shows one snapshot: everything is fetched first and then changes at once. `home(context)` gives the panel and the
   * highlight while nothing is picked. `wanted()` turns false once a later call has taken over.
   */
  async draw(route, snapshot, home, wanted) {
    const figures = snapshot.figures(route.query);
    const scale = scaleOf(route, snapshot, figures);
    const topology = await snapshot.topology();
    const context = { route, snapshot, topology, figures, scale };
    const graph = graphOf(topology);
    const geographic = topology.located && route.query.layout !== 'auto';
    const grouped = topology.sited && route.query.group === 'site';
    const [{ positions, sites = [] }, grades, { panel, highlight: marked = {} }, judged] = await Promise.all([
      grouped
        ? groupedBySite(route.network, graph, geographic)
        : positionsOf(route.network, graph, geographic).then((placed) => ({ positions: placed })),
      gradeLinks(scale, snapshot, figures),
      inspect(context) ?? home(context),
      snapshot.findings(figures),
    ]);
    if (!wanted()) {
      return;
    }
    const only = scale.bands.find((band) => band === route.query.only);
    const metrics = Boolean(route.query.metrics);
    const highlight = withCutOff(marked, judged);
    const scene = { topology, graph, geographic, grouped, positions, sites, metrics, grades, only, highlight };
    const [previous, onMap] = [this.#route, this.#pickedOnMap];
    const focused = this.#panel.contains(document.activeElement);
    this.#route = route;
    this.#past = snapshot.past;
    this.#map.show(scene);
    render(this.#toolbar, this.#controls(context));
    render(this.#footer, legend(route, scale, scene), this.#viewButtons(route, scene));
    render(this.#panel, h('div', { 'data-key': route.with({ via: null }).picked }, panel));
    if (route.picked !== (previous?.picked ?? '')) {
      this.#pickedOnMap = false;
      this.#panel.scrollTop = this.element.scrollTop = 0;
      this.#map.reveal(!onMap);
    }
    if (focused && !this.#panel.contains(document.activeElement)) {
      this.#panel.focus();
    }
  }

  #controls({ route, snapshot, topology, figures, scale }) {
    const everything = () => [
      ...[...topology.routers.keys()].map((id) => ({ id, kind: 'router', picked: { router: id } })),
      ...[...topology.links.values()].map(({ id, members }) => ({
        id,
        kind: members ? 'LAN' : 'link',
        picked: { link: id },
      })),
    ];
    const find = ({ picked }) => {
      route.picking(picked).go();
      this.#panel.focus();
    };
    const search = picker('Find a router or link', everything, find, '/');
    if (snapshot.past) {
      return search;
    }
    return [
      search,
      schemeChoice(route, snapshot, figures),
      protectChoice(route, snapshot, figures),
      segmented('Colour links by', [
        { label: 'Findings', route: route.with({ colour: null }), current: scale === FINDINGS },
        { label: 'Protection', route: route.with({ colour: 'protection' }), current: scale === PROTECTION },
        {
          label: 'Utilisation',
          route: route.with({ colour: 'utilisation' }),
          current: scale === UTILISATION,
          unavailable: !snapshot.hasTraffic(figures) && NEEDS_TRAFFIC,
        },
      ]),
    ];
  }

  #viewButtons(route, { topology, geographic, grouped, metrics }) {
    const toggle = (name, label, pressed, query) =>
      iconButton(name, label, () => route.with(query).go(), { 'aria-pressed': pressed });
    return h(
      '.view-buttons',
      toggle('digits', 'Show metrics on links', metrics, { metrics: metrics ? null : 'on' }),
      topology.sited && toggle('site', 'Group routers by site', grouped, { group: grouped ? null : 'site' }),
      topology.located &&
        toggle('globe', 'Place routers by their coordinates', geographic, { layout: geographic ? 'auto' : null }),
      iconButton('plus', 'Zoom in', () => this.#map.zoomBy(1.5)),
      iconButton('minus', 'Zoom out', () => this.#map.zoomBy(1 / 1.5)),
      iconButton('fit', 'Show the whole network', () => this.#map.fit()),
    );
  }

  /** A second router is the first one's destination. */
  #pick({ router, link }) {
    const source = this.#route.query.router;
    const pair = router && source && router !== source && !this.#past;
    const next = this.#route.picking(pair ? { router: source, destination: router } : { router, link });
    this.#pickedOnMap = next.picked !== this.#route.picked;
    next.go();
  }

  #press(event) {
    if (event.defaultPrevented || document.querySelector('dialog')) {
      return;
    }
    if (event.key === '/' && !event.target.matches('input, select')) {
      event.preventDefault();
      this.#toolbar.querySelector('byway-picker')?.focus();
    } else if (event.key === 'Escape' && this.#route?.picked) {
      this.#route.picking().go();
    }
  }
}

/** A past moment has only its findings. */
function scaleOf({ query: { colour } }, snapshot, figures) {
  const wanted = { protection: PROTECTION, utilisation: snapshot.hasTraffic(figures) && UTILISATION }[colour];
  return (!snapshot.past && wanted) || FINDINGS;
}

/** Routers that are cut off have no links to colour, so they are marked on every map that is not about something else. */
function withCutOff(highlight, { findings }) {
  const routers = findings.find(({ kind }) => kind === 'unreachable')?.routers;
  if (highlight.dim || !routers) {
    return highlight;
  }
  return {
    ...highlight,
    routers: new Map([...routers.map((id) => [id, 'stranded']), ...(highlight.routers ?? [])]),
    key: [...(highlight.key ?? []), ['stranded', 'Cut off']],
  };
}
