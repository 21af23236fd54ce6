// The small parts that every view is made of.
import { h } from './dom.js';
import { share } from './format.js';
import { icon } from './icons.js';

const TONE_ICONS = { good: 'check', info: 'info', warn: 'alert', bad: 'stop' };

export const toneIcon = (tone) => icon(TONE_ICONS[tone]);

export function iconButton(name, label, onclick, more = {}) {
  return h('button.icon-button', { type: 'button', 'aria-label': label, title: label, onclick, ...more }, icon(name));
}

export function notice(tone, ...content) {
  return h(`.notice.${tone}`, { role: tone === 'bad' ? 'alert' : 'status' }, toneIcon(tone), h('div', content));
}

export function tag(tone, text) {
  return h(`span.tag.${tone}`, text);
}

export function waiting(text) {
  return h('p.waiting', { role: 'status' }, h('span.spinner'), text);
}

export function section(title, ...content) {
  return h('section', { 'data-key': title }, h('h3', title), content);
}

/** Links of which one is current. A choice has a label and a route, or says why it is `unavailable`. */
export function segmented(label, choices) {
  return h(
    '.segmented',
    { role: 'group', 'aria-label': label },
    choices.map((choice) =>
      choice.unavailable
        ? h('span', { title: choice.unavailable }, choice.label)
        : h('a', { href: choice.route.href, 'aria-current': choice.current ? 'true' : null }, choice.label),
    ),
  );
}

/** A bar from 0 to 1. It only repeats a figure that stands beside it. */
export function meter(value, tone = 'accent') {
  return h(`span.meter.${tone}`, { style: { '--value': Math.min(1, value ?? 0) }, 'aria-hidden': true });
}

export function shareMeter(value, tone) {
  return h('span.measured', meter(value, tone), h('span', share(value)));
}

/** Labelled figures in a row, from [label, value, tone]. */
export function tiles(entries) {
  return h(
    'dl.tiles',
    entries
      .filter(Boolean)
      .map(([label, value, tone]) => h('div', h('dt', label), h('dd', { class: tone || null }, value))),
  );
}

/** Rows of a name, which may lead somewhere, and a value. */
export function list(items) {
  return h(
    'ul.rows',
    items.map(({ route, name, detail, value }) =>
      h(
        'li',
        h(
          route ? 'a.row' : 'div.row',
          { href: route?.href },
          h('span.name', h('span', name), detail && h('small', detail)),
          h('span.value', value),
        ),
      ),
    ),
  );
}

/** A column has a title and a cell function, and may be a `number` and have a `hint`. */
export function table(label, columns, rows) {
  const shown = columns.filter(Boolean);
  const align = (column) => (column.number ? 'number' : null);
  return h(
    'table',
    { 'aria-label': label },
    h(
      'thead',
      h(
        'tr',
        shown.map((column) => h('th', { scope: 'col', class: align(column), title: column.hint }, column.title)),
      ),
    ),
    h(
      'tbody',
      rows.map((row) =>
        h(
          'tr',
          shown.map((column) => h('td', { class: align(column), 'data-title': column.title }, column.cell(row))),
        ),
      ),
    ),
  );
}

export function field(label, attributes, hint) {
  return h('label.field', h('span', label), h('input', attributes), hint && h('small', hint));
}

/** A submit handler that gets the form's fields. */
export function submitted(handler) {
  return (event) => {
    event.preventDefault();
    handler(Object.fromEntries(new FormData(event.currentTarget)));
  };
}
