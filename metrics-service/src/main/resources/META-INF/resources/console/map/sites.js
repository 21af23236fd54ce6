// Groups routers by site. The sites are placed as if each were one router, and their routers on a ring inside.
import { positionsOf } from './positions.js';

/** A site's radius, in the map's own units, for one router and at most. It also keeps clear of the nearest site. */
const RADIUS = 110;
const LARGEST = 420;
const OF_GAP = 0.45;

/** Gives every node's `positions`, and the `sites` to draw behind them. A node without a site stands alone. */
export async function groupedBySite(network, graph, geographic) {
  const groups = Map.groupBy(graph.nodes, (node) => (node.site ? `site ${node.site}` : node.id));
  const groupOf = new Map([...groups].flatMap(([id, members]) => members.map((member) => [member.id, id])));
  const between = graph.edges.filter(({ source, target }) => groupOf.get(source) !== groupOf.get(target));
  const centres = await positionsOf(`${network} by site`, contracted(groups, groupOf, between), geographic);
  const outward = Map.groupBy(
    between.flatMap(({ source, target }) => [
      [source, target],
      [target, source],
    ]),
    ([near]) => near,
  );
  const positions = new Map();
  const sites = [];
  for (const [id, members] of groups) {
    const centre = centres.get(id);
    const gap = Math.min(
      ...[...centres].map(([other, { x, y }]) => (other === id ? Infinity : Math.hypot(x - centre.x, y - centre.y))),
    );
    const radius = Math.min(RADIUS * members.length ** 0.8, LARGEST, OF_GAP * gap);
    const ring = members.length > 1 ? 0.6 * radius : 0;
    const bearings = members.map((member) => {
      const far = (outward.get(member.id) ?? []).map(([, other]) => centres.get(groupOf.get(other)));
      const pull = (axis) => far.reduce((sum, point) => sum + point[axis] - centre[axis], 0);
      return { member: member.id, bearing: Math.atan2(pull('y'), pull('x')) };
    });
    for (const { member, angle } of evenlySpaced(bearings)) {
      positions.set(member, { x: centre.x + ring * Math.cos(angle), y: centre.y + ring * Math.sin(angle) });
    }
    if (members[0].site) {
      sites.push({ id, name: members[0].site, centre, radius });
    }
  }
  return { positions, sites };
}

function contracted(groups, groupOf, edges) {
  return {
    nodes: [...groups].map(([id, members]) => {
      const { latitude, longitude } = members.find((member) => member.latitude != null) ?? {};
      return { id, latitude, longitude };
    }),
    edges: edges.map(({ source, target }) => ({ source: groupOf.get(source), target: groupOf.get(target), metric: 1 })),
  };
}

/** Keeps the order of the bearings, and turns the ring so that each router about faces the sites that it links to. */
function evenlySpaced(bearings) {
  const sorted = bearings.toSorted((a, b) => a.bearing - b.bearing);
  const step = (2 * Math.PI) / sorted.length;
  const turn = sorted.reduce((sum, { bearing }, i) => sum + bearing - i * step, 0) / sorted.length;
  return sorted.map(({ member }, i) => ({ member, angle: turn + i * step }));
}
