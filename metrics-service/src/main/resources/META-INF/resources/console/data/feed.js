// Follows a network's reports.
import { ApiError, get, pause } from './api.js';

/** A long poll ends after this many seconds, so that a dead connection is noticed within twice as many. */
const WAIT = 4;

/** However fast revisions come, the console shows at most two a second. */
const BREATH = 0.5;

/** Waits for a network's first report, and throws if its computation fails. */
export async function firstReport(name, signal) {
  for (;;) {
    try {
      return await judgedReport(name, { minRevision: 1, wait: 60 }, { signal, seconds: 70 });
    } catch (error) {
      if (error.status !== 404 && error.status !== 409) {
        throw error;
      }
      const failure = await failureOf(name, signal);
      if (failure) {
        throw new ApiError(409, `revision ${failure.revision} could not be computed: ${failure.reason}`);
      }
      await pause(BREATH);
    }
  }
}

/** A report comes before its verdict. If that cannot be had, the views that need none still work. */
async function judgedReport(name, query, options) {
  const report = await get(`reports/${name}`, query, options);
  if (report.verdict) {
    return report;
  }
  const { verdict, scheme, protect } = await get(
    `reports/${name}/findings`,
    { revision: report.revision },
    options,
  ).catch(() => ({}));
  return { ...report, verdict, scheme, protect };
}

/** Why a network has no report, if it is not just too early for one. Throws if there is no such network. */
async function failureOf(name, signal) {
  try {
    return (await get(`reports/${name}/status`, {}, { signal })).failure;
  } catch (error) {
    if (error.status !== 404) {
      throw error;
    }
    // The metrics service may not have heard of a new network yet. The topology service has.
    await get(`networks/${name}/settings`, {}, { signal });
    return null;
  }
}

/** Calls `onreport` with every answer, new revision or not, and `onerror` with every failure, until the signal. */
export async function followReports(name, signal, onreport, onerror) {
  let revision = null;
  let lost = false;
  while (!signal.aborted) {
    const outcome = await (
      revision === null
        ? firstReport(name, signal)
        : judgedReport(name, { minRevision: revision + 1, wait: lost ? 0 : WAIT }, { signal, seconds: 2 * WAIT })
    ).catch((error) => error);
    if (signal.aborted) {
      return;
    }
    lost = outcome instanceof Error;
    if (lost) {
      revision = outcome.status === 404 ? null : revision;
      onerror(outcome);
    } else {
      revision = outcome.revision;
      onreport(outcome);
    }
    await pause(lost ? 2 : BREATH);
  }
}
