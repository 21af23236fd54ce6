// A table of figures before and after a change.
import { h } from './dom.js';
import { count, percent, ratio, share } from './format.js';
import { table } from './widgets.js';

const points = (difference) => `${difference.toFixed(1)} pt`;
const decimal = (value) => value?.toFixed(2) ?? '–';

/** How a figure and a difference in it are written, and in which direction it is better. */
export const MEASURES = {
  share: { format: share, difference: points, better: 1 },
  load: { format: percent, difference: (difference) => `${count(difference)} pt`, better: -1 },
  count: { format: count, difference: count, better: -1 },
  ratio: { format: ratio, difference: decimal, better: -1 },
  length: { format: decimal, difference: decimal, better: -1 },
};

/**
 * A row is a measure with a `name`, `before` and `after`. One with neither value is left out. Where fewer routers are
 * connected after than before, a gain may be no gain at all, and `doubtful` keeps it from being shown as one.
 */
export function beforeAfter(label, rows, doubtful = false) {
  return h(
    '.compact',
    table(
      label,
      [
        { title: '', cell: (row) => row.name },
        { title: 'Before', number: true, cell: (row) => h('span.muted', row.format(row.before)) },
        { title: 'After', number: true, cell: (row) => row.format(row.after) },
        { title: 'Change', number: true, cell: (row) => change(row, doubtful) },
      ],
      rows.filter((row) => row.before != null || row.after != null),
    ),
  );
}

function change({ before, after, format, difference, better }, doubtful) {
  if (before == null || after == null || format(before) === format(after)) {
    return h('span.muted', '–');
  }
  // Of the figures as they are shown, so that the row adds up.
  const [from, to] = [before, after].map((value) => parseFloat(format(value).replaceAll(',', '')));
  const improved = Math.sign(after - before) === better;
  const text = `${after > before ? '+' : '−'}${difference(Math.abs(to - from))}`;
  if (!improved) {
    return h('span.worse', { title: 'Worse' }, text);
  }
  return doubtful ? text : h('span.good', { title: 'Better' }, text);
}
