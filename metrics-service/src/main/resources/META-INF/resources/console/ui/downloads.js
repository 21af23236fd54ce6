// Buttons that save a table as CSV, or the findings as a report.
import { send, url } from '../data/api.js';
import { token } from '../data/token.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { sentence } from './format.js';
import { icon } from './icons.js';

const LABEL = 'Download CSV';

/** For one of the API's tables. */
export function serverCsv(path, query) {
  return download(LABEL, path, { ...query, output: 'csv' });
}

/** For the findings route: one HTML file, to send to a colleague or attach to a change ticket. */
export function reportDownload(path, query) {
  return download('Download the report', path, { ...query, output: 'html' });
}

/** The browser streams it to disk, except that a plain link cannot carry a token. */
export function download(label, path, query = {}) {
  const onclick = (event) => {
    if (token()) {
      event.preventDefault();
      fetchAndSave(path, query);
    }
  };
  return h('a.button', { href: url(path, query), download: true, onclick }, icon('download'), label);
}

/** For a table that the console put together: an array of rows, the header first. */
export function localCsv(fileName, rows) {
  const onclick = () =>
    save(
      fileName,
      new Blob(
        rows.map((row) => `${row.map(cell).join(',')}\r\n`),
        { type: 'text/csv' },
      ),
    );
  return h('button.button', { type: 'button', onclick }, icon('download'), LABEL);
}

async function fetchAndSave(path, query) {
  try {
    const response = await send('GET', path, { query });
    const [, name = `byway.${query.output ?? 'csv'}`] =
      /filename="(.+)"/.exec(response.headers.get('Content-Disposition')) ?? [];
    save(name, await response.blob());
  } catch (error) {
    if (await ask({ title: 'The download failed', content: h('p', sentence(error.message)), action: 'Try again' })) {
      await fetchAndSave(path, query);
    }
  }
}

function save(fileName, blob) {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function cell(value) {
  if (typeof value !== 'string') {
    return value ?? '';
  }
  // A spreadsheet would run a name that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
