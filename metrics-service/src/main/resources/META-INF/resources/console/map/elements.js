// A scene as Cytoscape's elements, with the classes that map-style.js draws.
import { hops } from './graph.js';

/** A band with more links than this is drawn fainter, so that the rarer ones stand out. */
const NUMEROUS = 500;

/** Sites, routers, LANs and links. */
export function elementsOf({ topology, graph, positions, sites, grades, only, highlight }) {
  const between = ({ source, target }) => JSON.stringify([source, target].sort());
  const bundles = Map.groupBy(graph.edges, between);
  const ends = Map.groupBy(
    graph.edges.flatMap((edge) => [edge.source, edge.target]),
    (id) => id,
  );
  const marks = (marked, id) => marked?.get(id) ?? (highlight.dim && 'aside');
  const nodes = graph.nodes.map(({ id, name, router, link }) => {
    const { up, overload } = topology.routers.get(router) ?? {};
    return {
      data: { id, name, router, link, degree: ends.get(id)?.length ?? 0 },
      position: { ...positions.get(id) },
      classes: link
        ? ['lan', marks(highlight.links, link)]
        : [overload && 'drained', up === false && 'off', marks(highlight.routers, router)],
    };
  });
  const band = (edge) => grades.get(edge.link).band;
  const bands = Map.groupBy(graph.edges, band);
  const edges = graph.edges.map((edge) => ({
    data: { ...edge },
    classes: [
      band(edge),
      edge.metric !== edge.reverseMetric && 'asymmetric',
      bands.get(band(edge)).length > NUMEROUS && 'numerous',
      bundles.get(between(edge)).length > 1 && 'parallel',
      marks(highlight.links, edge.link) || (only && only !== band(edge) && 'aside'),
    ],
  }));
  const discs = sites.map(({ id, name, centre, radius }) => ({
    data: { id, name, size: 2 * radius },
    position: { ...centre },
    classes: ['site'],
  }));
  return [...discs, ...nodes, ...edges].map((element) => ({
    ...element,
    classes: element.classes.filter(Boolean).join(' '),
  }));
}

/** The highlight's arrows, which lie over the links. */
export function arrowsOf({ topology, positions, highlight }) {
  const drawn = new Map();
  for (const arrow of highlight.arrows ?? []) {
    for (const [source, target] of hops(topology, arrow)) {
      drawn.set(JSON.stringify([source, target, arrow.classes, arrow.step]), {
        data: { source, target, step: arrow.step },
        classes: `arrow ${arrow.classes}`,
      });
    }
  }
  // Each step's number goes on its longest edge, where there is most room.
  const length = ({ data }) => {
    const [from, to] = [data.source, data.target].map((id) => positions.get(id));
    return Math.hypot(from.x - to.x, from.y - to.y);
  };
  const arrows = [...drawn.values()].sort((a, b) => length(b) - length(a));
  Map.groupBy(
    arrows.filter((arrow) => arrow.data.step),
    (arrow) => arrow.data.step,
  ).forEach(([longest]) => (longest.classes += ' numbered'));
  return arrows;
}
