// Figures as people read them. An unknown one is a dash.
const known =
  (format) =>
  (value, ...rest) =>
    value == null ? '–' : format(value, ...rest);

export const count = known((value) => value.toLocaleString('en', { maximumFractionDigits: 1 }));

/** Rounds down, so that only full coverage reads as 100%. */
export const share = known((value) => {
  const tenths = value < 1 ? Math.min(999, Math.floor(value * 1000 + 1e-9)) : 1000;
  return tenths === 1000 ? '100%' : `${(tenths / 10).toFixed(1)}%`;
});

/** A utilisation, as the service's sentences give it: to the nearest percent, and below 10% to a tenth. */
export const percent = known((value) => {
  const tenths = Math.round(value * 1000);
  return `${tenths >= 100 ? Math.round(value * 100) : tenths / 10}%`;
});

export const ratio = known((value) => `${value.toFixed(2)}×`);

export const rate = known((bits) => {
  const power = Math.min(4, Math.max(0, Math.floor(Math.log10(bits || 1) / 3)));
  return `${Number((bits / 1000 ** power).toPrecision(3))} ${['', 'k', 'M', 'G', 'T'][power]}b/s`;
});

export function duration(seconds) {
  const [size, unit] = [
    [86400, 'd'],
    [3600, 'h'],
    [60, 'min'],
  ].find(([least]) => seconds >= least) ?? [1, 's'];
  return `${Math.floor(Math.max(0, seconds) / size)} ${unit}`;
}

export function clock(instant) {
  return new Date(instant).toLocaleTimeString([], { hour12: false });
}

export function dateTime(instant) {
  return `${new Date(instant).toLocaleDateString([], { month: 'short', day: 'numeric' })} ${clock(instant)}`;
}

/** When a load arises: in which phase of which failure, if any. */
export function scenario(failure, phase) {
  if (!failure) {
    return 'with nothing failed';
  }
  return `if ${failure} fails${{ repair: ', during repair', converged: ', once converged' }[phase] ?? ''}`;
}

export function plural(number, one, many = `${one}s`) {
  return `${count(number)} ${number === 1 ? one : many}`;
}

/** Those that are known, on one line. */
export function facts(...parts) {
  return parts.filter(Boolean).join(' · ');
}

export function metrics({ metric, reverseMetric = metric }) {
  return metric === reverseMetric ? `${metric}` : `${metric} / ${reverseMetric}`;
}

/** The services' messages are clauses; the console shows them as sentences. */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}
