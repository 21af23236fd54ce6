// A topology as the nodes and edges that are drawn. A LAN is a node with an edge to each member.

const routerNode = (id) => `router ${id}`;
const lanNode = (id) => `lan ${id}`;

export function graphOf(topology) {
  const nodes = [...topology.routers.values()].map((router) => ({
    id: routerNode(router.id),
    name: router.id,
    router: router.id,
    site: router.site,
    latitude: router.latitude,
    longitude: router.longitude,
  }));
  const edges = [];
  for (const link of topology.links.values()) {
    if (link.members) {
      nodes.push({ id: lanNode(link.id), name: link.id, link: link.id });
      edges.push(...link.members.map(({ router, metric }) => edge(link, routerNode(router), lanNode(link.id), metric)));
    } else {
      edges.push(edge(link, routerNode(link.a), routerNode(link.b), link.metric, link.reverseMetric));
    }
  }
  return { nodes, edges };
}

function edge(link, source, target, metric, reverseMetric = metric) {
  return { id: JSON.stringify([link.id, source, target]), link: link.id, source, target, metric, reverseMetric };
}

/** The pairs of nodes that a step over a link passes between: one, or two across a LAN. */
export function hops(topology, { link, from, to }) {
  if (!topology.links.get(link)?.members) {
    return [[routerNode(from), routerNode(to)]];
  }
  // In loads the LAN itself stands as one end.
  const port = (id) => topology.ends(topology.links.get(link)).includes(id);
  return [port(from) && [routerNode(from), lanNode(link)], port(to) && [lanNode(link), routerNode(to)]].filter(Boolean);
}
