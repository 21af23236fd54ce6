// Cytoscape's style sheet. Sizes are given on the screen and converted, so that zooming spreads routers out instead of
// blowing them up.
import { colour } from '../ui/theme.js';
import { BANDS } from './bands.js';

export const LABEL_SIZE = 11;

const TONES = [
  'canvas',
  'surface',
  'text',
  'muted',
  'faint',
  'calm',
  'cool',
  'warn',
  'bad',
  'limit',
  'accent',
  'on-accent',
];

export function palette() {
  return Object.fromEntries(TONES.map((tone) => [tone, colour(tone)]));
}

/** `weight`, up to 1, thins the ordinary nodes and links where they are crowded. */
export function mapStyle(colours, zoom, weight) {
  const px = (size) => size / zoom;
  const disc = (size) => ({ width: px(size), height: px(size) });
  const halo = (tone, padding) => ({
    'underlay-color': colours[tone],
    'underlay-opacity': 0.25,
    'underlay-padding': px(padding),
  });
  const dashed = (pattern, scale = 1) => ({
    'line-style': 'dashed',
    'line-dash-pattern': pattern.map((part) => px(part * scale)),
  });
  // Cytoscape sizes an arrowhead by this function of the edge's width.
  const arrow = (width, size) => ({
    width: px(width),
    'arrow-scale': px(size) / (0.3 * Math.max((px(width) * 13.37) ** 0.9, 29)),
  });
  const font = {
    'font-family': getComputedStyle(document.body).fontFamily.replaceAll('"', ''),
    'font-size': px(LABEL_SIZE),
  };
  const named = (across, down, x, y) => ({
    label: 'data(name)',
    'text-halign': across,
    'text-valign': down,
    'text-margin-x': px(x),
    'text-margin-y': px(y),
    'z-index': 21,
  });
  const badge = (tone) => ({
    ...font,
    'font-weight': 'bold',
    color: colours['on-accent'],
    'text-background-color': colours[tone],
    'text-background-opacity': 1,
    'text-background-padding': px(4.5),
    'text-background-shape': 'circle',
  });
  const rules = {
    core: { 'active-bg-opacity': 0, 'outside-texture-bg-opacity': 0 },
    node: {
      ...disc(10 * weight),
      ...font,
      'background-color': colours.surface,
      'border-color': colours.muted,
      'border-width': px(Math.max(1, 1.6 * weight)),
      color: colours.text,
      'text-outline-color': colours.canvas,
      'text-outline-width': px(2),
      'overlay-opacity': 0,
      'underlay-shape': 'ellipse',
      'z-index-compare': 'manual',
      'z-index': 20,
    },
    'node.below': named('center', 'bottom', 0, 4),
    'node.above': named('center', 'top', 0, -3),
    'node.right': named('right', 'center', 5, 0),
    'node.left': named('left', 'center', -5, 0),
    'node.lan': { shape: 'diamond', 'background-color': colours.muted },
    'node.drained': { shape: 'rectangle', 'background-color': colours.muted },
    'node.off': { shape: 'triangle', ...disc(13), 'background-color': colours.bad, 'border-width': 0 },
    'node.site': {
      width: 'data(size)',
      height: 'data(size)',
      ...named('center', 'top', 0, -2),
      'background-color': colours.cool,
      'background-opacity': 0.09,
      'border-width': 0,
      color: colours.cool,
      'font-weight': 'bold',
      events: 'no',
      'z-index': 0,
    },
    edge: { 'curve-style': 'haystack', 'haystack-radius': 0, 'overlay-opacity': 0, 'z-index-compare': 'manual' },
    'edge.parallel': { 'curve-style': 'bezier', 'control-point-step-size': px(11 * weight) },
    ...Object.fromEntries(
      Object.entries(BANDS).map(([name, band]) => [
        `edge.${name}`,
        {
          'line-color': colours[band.tone],
          width: px(Math.max(0.6, band.width * weight)),
          'z-index': Math.round(band.width),
          ...(band.dash && dashed(band.dash, Math.max(0.7, weight))),
        },
      ]),
    ),
    'edge.metered': {
      ...font,
      'font-size': px(LABEL_SIZE - 1),
      label: 'data(metric)',
      color: colours.muted,
      'text-background-color': colours.canvas,
      'text-background-opacity': 1,
      'text-background-padding': px(1),
    },
    // Each end shows the metric of the direction that leaves it.
    'edge.metered.asymmetric': {
      label: '',
      'curve-style': 'bezier',
      'source-label': 'data(metric)',
      'target-label': 'data(reverseMetric)',
      'source-text-offset': px(20),
      'target-text-offset': px(20),
    },
    'edge.numerous': { 'line-opacity': Math.min(1, weight ** 1.3) },
    'edge.aside': {
      'line-opacity': Math.min(1, 0.15 + weight),
      'line-color': colours.faint,
      'line-style': 'solid',
      width: px(Math.max(0.6, 1.2 * weight)),
      'z-index': 0,
    },
    'edge.aside.down': dashed(BANDS.down.dash),
    'node.aside': { ...disc(8 * weight), 'border-color': colours.calm, color: colours.muted, 'z-index': 1 },
    'node.changed': { ...halo('cool', 10), 'underlay-opacity': 0.45, 'z-index': 23 },
    'edge.changed': { ...halo('cool', 7 * Math.sqrt(weight)), 'line-opacity': 1, 'z-index': 5 },
    'edge.own': { 'line-color': colours.text, 'line-style': 'solid', 'line-opacity': 1, width: px(1.6), 'z-index': 6 },
    'edge.own.down': dashed(BANDS.down.dash),
    'edge.picked': { ...halo('accent', 8), 'z-index': 6 },
    'node.waypoint': { ...disc(11), 'border-color': colours.text, 'border-width': px(1.8), 'z-index': 22 },
    'node.stranded': {
      ...disc(Math.max(7, 11 * weight)),
      'background-color': colours.bad,
      'border-width': 0,
      'z-index': 22,
    },
    'node.stop': { ...disc(13), 'border-color': colours.accent, 'border-width': px(3), 'z-index': 23 },
    'node.stop.stranded': { 'border-color': colours.text },
    'node.picked': {
      ...disc(14),
      ...halo('accent', 6),
      'background-color': colours.accent,
      'border-width': 0,
      'font-weight': 'bold',
      'z-index': 24,
    },
    'edge.arrow': { 'curve-style': 'straight', events: 'no', 'target-arrow-shape': 'triangle', 'line-cap': 'butt' },
    'edge.primary': { ...arrow(2, 8), 'line-color': colours.text, 'target-arrow-color': colours.text, 'z-index': 7 },
    'edge.repair, edge.onward, edge.flow': {
      ...arrow(3.4, 10),
      'curve-style': 'unbundled-bezier',
      'control-point-distances': [px(14)],
      'line-color': colours.accent,
      'target-arrow-color': colours.accent,
      'z-index': 9,
    },
    'edge.onward': { ...arrow(2.6, 9), ...dashed([6, 3]) },
    'edge.flow.thin': arrow(1.5, 7),
    'edge.flow.thick': arrow(4.6, 12),
    'edge.flow.overloads': {
      ...badge('bad'),
      label: '!',
      'line-color': colours.bad,
      'target-arrow-color': colours.bad,
    },
    'edge.numbered': { ...badge('accent'), label: 'data(step)', 'z-index': 10 },
    'edge.lit': halo('accent', 8),
    'edge.failed': { 'line-opacity': 1, 'line-color': colours.bad, width: px(2.6), ...dashed([3, 3]), 'z-index': 8 },
    'edge.failed.crossed': { ...badge('bad'), label: '×' },
    'node.failed': {
      ...disc(14),
      ...halo('bad', 6),
      shape: 'triangle',
      'background-color': colours.bad,
      'border-width': 0,
      'z-index': 24,
    },
    'node.failed.lan': { shape: 'diamond' },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
