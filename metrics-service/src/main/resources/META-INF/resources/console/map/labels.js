// Names as many routers as fit without overlapping: those that matter to the picked thing first, then the hubs.
import { LABEL_SIZE } from './map-style.js';

const MOST_LABELS = 70;
const IMPORTANCE = ['stranded', 'waypoint', 'off', 'changed', 'stop', 'failed', 'picked'];

/** From a node's centre to its label. */
const GAP = 10;

/** How far a name may reach into the inset, before the toolbar or the legend would cut it in half. */
const SLACK = 24;

/** A link shows its metric if it is this long on the screen, and is among the longest in view. */
const ROOM_FOR_METRIC = 34;
const MOST_METRICS = 200;

/** Where a label can go, as a direction from its node, in order of preference. */
const SIDES = { below: [0, 1], above: [0, -1], right: [1, 0], left: [-1, 0] };

const ruler = document.createElement('canvas').getContext('2d');

export function placeLabels(cy, inset) {
  ruler.font = `${LABEL_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  const view = { left: 0, top: inset.top - SLACK, right: cy.width(), bottom: cy.height() - inset.bottom + SLACK };
  const candidates = cy
    .nodes('[degree]')
    .map((node) => ({
      node,
      at: node.renderedPosition(),
      importance: IMPORTANCE.findLastIndex((name) => node.hasClass(name)),
    }))
    .filter(({ at }) => overlap(around(at, 0, 0), view, 0))
    .sort((a, b) => b.importance - a.importance || b.node.data('degree') - a.node.data('degree'));
  // In a crowd, names would hide the links that the map is there to show, so only a few are given, far apart.
  const crowded = candidates.length > MOST_LABELS;
  const discs = candidates.filter(({ importance }) => !crowded || importance > 0).map(({ at }) => around(at, 5, 5));
  const labels = [];
  const sides = new Map();
  for (const { node, at, importance } of candidates.slice(0, 3 * MOST_LABELS)) {
    const sparse = crowded && importance < 1;
    if (sparse && (sides.size >= MOST_LABELS / 4 || node.hasClass('aside'))) {
      break;
    }
    const boxes = labelBoxes(at, ruler.measureText(node.data('name')).width / 2);
    const free = (side) =>
      boxes[side].left > 0 &&
      boxes[side].right < view.right &&
      !discs.some((disc) => overlap(boxes[side], disc, 1)) &&
      !labels.some((label) => overlap(boxes[side], label, sparse ? 36 : 4));
    const order = clearestFirst(node, at, boxes);
    const side = order.find(free) ?? (node.hasClass('picked') ? order[0] : null);
    if (side) {
      labels.push(boxes[side]);
      sides.set(node.id(), side);
    }
  }
  cy.batch(() =>
    cy.nodes().forEach((node) => {
      Object.keys(SIDES).forEach((side) => node.toggleClass(side, sides.get(node.id()) === side));
    }),
  );
}

export function placeMetrics(cy, wanted) {
  const view = { left: 0, top: 0, right: cy.width(), bottom: cy.height() };
  const roomy = (wanted ? cy.edges('[metric]').toArray() : [])
    .map((edge) => {
      const [from, to] = [edge.source(), edge.target()].map((end) => end.renderedPosition());
      const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
      const room = Math.hypot(from.x - to.x, from.y - to.y) / (edge.hasClass('asymmetric') ? 2 : 1);
      return { edge, middle, room };
    })
    .filter(({ middle, room }) => room >= ROOM_FOR_METRIC && overlap(around(middle, 0, 0), view, 0))
    .sort((a, b) => b.room - a.room);
  const shown = cy.collection(roomy.slice(0, MOST_METRICS).map(({ edge }) => edge));
  cy.batch(() => {
    cy.edges('.metered').difference(shown).removeClass('metered');
    shown.addClass('metered');
  });
}

function labelBoxes({ x, y }, halfWidth) {
  const halfHeight = LABEL_SIZE / 2;
  return Object.fromEntries(
    Object.entries(SIDES).map(([side, [dx, dy]]) => [
      side,
      around({ x: x + dx * (GAP + halfWidth), y: y + dy * (GAP + halfHeight) }, halfWidth, halfHeight),
    ]),
  );
}

/** The sides, by how much of the node's own edges a label there would cover. */
function clearestFirst(node, at, boxes) {
  const points = node
    .connectedEdges()
    .map((edge) => {
      const far = (edge.source().same(node) ? edge.target() : edge.source()).renderedPosition();
      const length = Math.hypot(far.x - at.x, far.y - at.y) || 1;
      return [14, 20, 28, 38].map((reach) => ({
        box: around({ x: at.x + ((far.x - at.x) * reach) / length, y: at.y + ((far.y - at.y) * reach) / length }, 2, 2),
        weight: edge.hasClass('aside') ? 0.2 : 1,
      }));
    })
    .flat();
  const covered = (side) =>
    points.reduce((sum, { box, weight }) => sum + (overlap(boxes[side], box, 0) ? weight : 0), 0);
  return Object.keys(SIDES).sort((a, b) => covered(a) - covered(b));
}

function around({ x, y }, halfWidth, halfHeight) {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

function overlap(a, b, margin) {
  return (
    a.left < b.right + margin && b.left < a.right + margin && a.top < b.bottom + margin && b.top < a.bottom + margin
  );
}
