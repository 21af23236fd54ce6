// Line icons on a 16 × 16 grid.
const SVG = 'http://www.w3.org/2000/svg';

const PATHS = {
  alert: 'M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.7v.01',
  arrow: 'M3 8h10M9.5 4.5L13 8l-3.5 3.5',
  check: 'M3 8.5l3.2 3.2L13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  download: 'M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10',
  digits: 'M2.5 5.5l2-1.5v8M8.5 6a2.2 2.2 0 114 1.5L8.5 12h4.7',
  earlier: 'M10 3.5L5.5 8l4.5 4.5',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  fork: 'M4.5 2v12M4.5 11c0-4 7-2 7-7M9.3 5.2L11.5 3l2.2 2.2',
  globe: 'M8 2a6 6 0 100 12A6 6 0 008 2zM2 8h12M8 2c-3 3-3 9 0 12M8 2c3 3 3 9 0 12',
  info: 'M8 2a6 6 0 100 12A6 6 0 008 2zM8 7.5V11M8 5.2v.01',
  key: 'M5.5 7.5a3 3 0 100 6 3 3 0 000-6zM7.7 8.3L13.5 2.5M11.3 4.7l2 2',
  later: 'M6 3.5L10.5 8 6 12.5',
  minus: 'M3.5 8h9',
  moon: 'M13.5 9.5A5.8 5.8 0 016.5 2.5a5.8 5.8 0 107 7z',
  plus: 'M3.5 8h9M8 3.5v9',
  search: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.3 10.3l3.2 3.2',
  site: 'M3 13.5v-11h6.5v11M9.5 6.5H13v7M1.5 13.5h13M5.5 5.5H7M5.5 8H7M5.5 10.5H7',
  stop: 'M5.4 1.8h5.2l3.6 3.6v5.2l-3.6 3.6H5.4l-3.6-3.6V5.4zM8 4.8v3.8M8 11v.01',
  sun:
    'M8 5.3a2.7 2.7 0 100 5.4 2.7 2.7 0 000-5.4zM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1' +
    'M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  swap: 'M2.5 5h11M11 2.5L13.5 5 11 7.5M13.5 11h-11M5 8.5L2.5 11 5 13.5',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  upload: 'M8 11V3M4.8 5.8L8 2.6l3.2 3.2M3 13.5h10',
};

export function icon(name) {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', PATHS[name]);
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(path);
  return svg;
}
