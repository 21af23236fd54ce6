import { h, render } from '../ui/dom.js';
import { onThemeChange } from '../ui/theme.js';
import cytoscape from './cytoscape.js';
import { arrowsOf, elementsOf } from './elements.js';
import { placeLabels, placeMetrics } from './labels.js';
import { mapStyle, palette } from './map-style.js';

/** The room that the toolbar and the legend take. On a narrow screen they stand outside the map. */
const INSET = { top: 84, right: 56, bottom: 76, left: 56 };
const NARROW_INSET = { top: 24, right: 32, bottom: 24, left: 32 };
const NARROW = matchMedia('(width < 900px)');

/** Above this many edges, a picture of the map is moved while panning, instead of the map. */
const HEAVY = 400;

/** The data of a drawn element that can differ from one revision to the next. */
const CHANGING = ['metric', 'reverseMetric', 'size'];

const PAN_KEYS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const sizeOf = (cy) => `${cy.width()} ${cy.height()}`;

/**
 * The drawing. A scene has a `topology`, its `graph`, `positions` and `sites`, the `grades` of its links, whether to
 * show their `metrics`, perhaps the `only` band to colour, and a `highlight`: classes for `routers` and `links` by id,
 * `arrows` along links, and whether to `dim` everything else.
 *
 * Before the first scene and once closed there is no drawing, and nothing to move or light.
 */
export class NetworkMap {
  element = h('.map', {
    tabindex: 0,
    role: 'application',
    'aria-label': 'Map. Arrow keys move it, plus and minus zoom, and 0 shows all. Use the search to pick something.',
    onkeydown: (event) => this.#press(event),
    onmouseleave: () => this.#point(null),
  });

  tip = h('.tip', { hidden: true });

  #cy = null;
  #onpick;
  #scene = null;
  #colours = palette();
  #styledAt = null;
  #size = null;
  #settling = 0;
  #closed = new AbortController();

  /** What the viewport is fitted to: `all`, the `highlight`, or nothing once the user has moved it. */
  #framing = 'all';

  /** `onpick` gets {router}, {link} or nothing. */
  constructor(onpick) {
    this.#onpick = onpick;
    onThemeChange(() => {
      this.#colours = palette();
      this.#styledAt = null;
      this.#settle();
    }, this.#closed.signal);
  }

  close() {
    this.#closed.abort();
    clearTimeout(this.#settling);
    // Cytoscape reports a resize a moment after it, and destroying it does not call that off.
    this.#cy?.removeAllListeners().destroy();
    this.#cy = null;
  }

  show(scene) {
    if (this.#closed.signal.aborted) {
      return;
    }
    const anew = this.#scene?.geographic !== scene.geographic || this.#scene?.grouped !== scene.grouped;
    this.#scene = scene;
    this.#cy ??= this.#start(scene.graph.edges.length > HEAVY);
    if (anew) {
      this.#framing = 'all';
      this.#frame(this.#allPositions());
      this.#restyle();
    }
    this.#cy.batch(() => {
      this.#cy.remove('.arrow');
      this.#sync(elementsOf(scene));
      this.#cy.add(arrowsOf(scene));
    });
    this.#settle();
  }

  fit() {
    if (!this.#cy) {
      return;
    }
    this.#framing = 'all';
    this.#frame(this.#allPositions());
    this.#settle();
  }

  zoomBy(factor) {
    this.#framing = null;
    this.#cy?.zoom({
      level: this.#cy.zoom() * factor,
      renderedPosition: { x: this.#cy.width() / 2, y: this.#cy.height() / 2 },
    });
  }

  /** Brings the highlight into view, and with `closer` zooms in on it. Once there is none, that is undone. */
  reveal(closer) {
    const cy = this.#cy;
    if (!cy) {
      return;
    }
    const large = cy.nodes().length > 100;
    const nodes = cy
      .nodes(large ? '.picked, .failed, .cut' : '.picked, .failed, .stranded')
      .union(cy.edges('.arrow, .picked, .own, .failed').connectedNodes());
    const hidden = nodes.some((node) => {
      const { x, y } = node.renderedPosition();
      return x < 0 || y < this.#inset().top / 2 || x > cy.width() || y > cy.height();
    });
    if (nodes.empty() && this.#framing === 'highlight') {
      this.fit();
    } else if (nodes.nonempty() && (hidden || closer)) {
      this.#framing = 'highlight';
      this.#frame(
        nodes.map((node) => node.position()),
        (large ? 3.5 : 1.7) * this.#viewport(this.#allPositions()).zoom,
      );
      this.#settle();
    }
  }

  /** Lights one numbered step of a repair, or none. */
  light(step) {
    this.#cy?.edges('.arrow').forEach((edge) => {
      edge.toggleClass('lit', edge.data('step') === step);
    });
  }

  #start(heavy) {
    const cy = cytoscape({
      container: this.element,
      layout: { name: 'preset' },
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      textureOnViewport: heavy,
      minZoom: 0.02,
      maxZoom: 12,
    });
    cy.on('tap', ({ target }) => {
      const { router, link } = target === cy ? {} : target.data();
      this.#onpick({ router, link });
    });
    cy.on('mouseover', 'node, edge', (event) => this.#point(event));
    cy.on('mouseout', () => this.#point(null));
    cy.on('dragpan scrollzoom pinchzoom', () => (this.#framing = null));
    this.#size = sizeOf(cy);
    cy.on('resize', () => this.#resized());
    cy.on('viewport', () => {
      this.#point(null);
      clearTimeout(this.#settling);
      this.#settling = setTimeout(() => this.#settle(), 160);
    });
    return cy;
  }

  /** Cytoscape takes any change to the element's attributes for a resize, such as pointing at a router makes. */
  #resized() {
    const size = sizeOf(this.#cy);
    if (size === this.#size) {
      return;
    }
    this.#size = size;
    if (this.#framing === 'all') {
      this.fit();
    } else if (this.#framing === 'highlight') {
      this.reveal(true);
    }
  }

  /** Touches only what differs, since restyling is what takes the time on a large map. */
  #sync(elements) {
    const cy = this.#cy;
    const wanted = new Set(elements.map((element) => element.data.id));
    cy.remove(cy.elements().filter((element) => !wanted.has(element.id())));
    const added = [];
    for (const { data, position, classes } of elements) {
      const present = cy.getElementById(data.id);
      if (present.empty()) {
        added.push({ data, position, classes, scratch: { _classes: classes } });
        continue;
      }
      if (present.scratch('_classes') !== classes) {
        present.classes(classes).scratch('_classes', classes);
      }
      if (CHANGING.some((name) => present.data(name) !== data[name])) {
        present.data(Object.fromEntries(CHANGING.map((name) => [name, data[name]])));
      }
      if (position && (present.position('x') !== position.x || present.position('y') !== position.y)) {
        present.position(position);
      }
    }
    cy.add(added);
  }

  #inset() {
    return NARROW.matches ? NARROW_INSET : INSET;
  }

  #allPositions() {
    const { graph, positions, sites } = this.#scene;
    return [
      ...graph.nodes.map((node) => positions.get(node.id)),
      ...sites.flatMap(({ centre: { x, y }, radius }) => [-radius, radius].map((by) => ({ x: x + by, y: y + by }))),
    ];
  }

  #viewport(points, closest = 0.5) {
    const span = (axis) => [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));
    const [[left, right], [top, bottom]] = [span('x'), span('y')];
    const inset = this.#inset();
    const width = Math.max(100, this.#cy.width() - inset.left - inset.right);
    const height = Math.max(100, this.#cy.height() - inset.top - inset.bottom);
    const zoom = Math.min(closest, width / (right - left), height / (bottom - top));
    return {
      zoom,
      pan: { x: inset.left + (width - zoom * (left + right)) / 2, y: inset.top + (height - zoom * (top + bottom)) / 2 },
    };
  }

  #frame(points, closest) {
    if (points.length) {
      this.#cy.viewport(this.#viewport(points, closest));
    }
  }

  #settle() {
    clearTimeout(this.#settling);
    if (this.#cy) {
      this.#restyle();
      placeLabels(this.#cy, this.#inset());
      placeMetrics(this.#cy, this.#scene.metrics);
    }
  }

  #restyle() {
    const zoom = this.#cy.zoom();
    if (zoom !== this.#styledAt) {
      const crowd = this.#scene.graph.nodes.length * (this.#viewport(this.#allPositions()).zoom / zoom) ** 2;
      this.#styledAt = zoom;
      this.#cy.style(mapStyle(this.#colours, zoom, Math.max(0.4, Math.min(1, (50 / crowd) ** 0.3))));
    }
  }

  #point(event) {
    this.tip.hidden = !event;
    this.element.classList.toggle('pointing', Boolean(event));
    if (event) {
      const { router, link } = event.target.data();
      const { topology, grades } = this.#scene;
      const { up, overload } = topology.routers.get(router) ?? {};
      const text = link ? grades.get(link).text : (up === false && 'Down') || (overload && 'Drained');
      render(this.tip, h('strong', router ?? link), text && h('span', text));
      const { x, y } = event.renderedPosition;
      this.tip.style.left = `${Math.max(8, Math.min(x + 12, this.#cy.width() - this.tip.offsetWidth - 8))}px`;
      this.tip.style.top = `${Math.min(y + 16, this.#cy.height() - this.tip.offsetHeight - 8)}px`;
    }
  }

  #press(event) {
    const zoom = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 }[event.key];
    const pan = PAN_KEYS[event.key];
    if (!this.#cy || event.ctrlKey || event.metaKey || event.altKey || !(zoom || pan || event.key === '0')) {
      return;
    }
    event.preventDefault();
    if (pan) {
      this.#framing = null;
      this.#cy.panBy({ x: 80 * pan[0], y: 80 * pan[1] });
    } else if (zoom) {
      this.zoomBy(zoom);
    } else {
      this.fit();
    }
  }
}
