// A what-if's before and after.
import { schemeName, tableName } from '../data/schemes.js';
import { localCsv, reportDownload } from '../ui/downloads.js';
import { h } from '../ui/dom.js';
import { beforeAfter, MEASURES } from '../ui/before-after.js';
import { count } from '../ui/format.js';
import { notice, section } from '../ui/widgets.js';
import { coverageMeter, direction, foldedList } from './parts.js';
import { assumptions, changedFindings, verdictBanner } from './verdict.js';

const MOST_LINKS = 50;

export async function comparisonPanel({ route, figures }, before, after) {
  const [old, now] = [before, after].map((snapshot) => snapshot.find(figures));
  if (!old || !now) {
    return notice(
      'info',
      `${schemeName(figures.scheme)} applies only ${old ? 'before' : 'after'} these changes. Choose another scheme.`,
    );
  }
  const row = (name, measure, read) => ({
    name,
    ...measure,
    before: read(old, before.report),
    after: read(now, after.report),
  });
  const rows = [
    row('Coverage', MEASURES.share, (each) => each.coverage),
    row('Unprotected pairs', MEASURES.count, (each) => each.pairs - each.protectedPairs),
    row('Unreachable pairs', MEASURES.count, (each, report) => report.unreachablePairs),
    row('Mean stretch', MEASURES.ratio, (each) => each.meanStretch),
    row('MLU now', MEASURES.load, (each, report) => report.traffic?.baseMlu),
    row('Peak MLU', MEASURES.load, (each) => each.peakMlu),
  ];
  const schemes = after.report.schemes
    .filter((each) => each.protect === figures.protect)
    .map((each) => ({
      name: schemeName(each.scheme),
      ...MEASURES.share,
      before: before.find(each)?.coverage,
      after: each.coverage,
    }));
  const [moved, compared] = await Promise.all([
    movedLinks(figures, before, after),
    after.findings(figures, before.name),
  ]);
  // Coverage leaves out pairs that are cut off, so it can rise when things get worse.
  const shrunk = now.pairs < old.pairs;
  const csv = [...rows, ...schemes.map((each) => ({ ...each, name: `Coverage with ${each.name}` }))];
  return [
    verdictBanner(compared, tableName(figures)),
    changedFindings(compared, route.with({ side: 'before' }), route.with({ side: null })),
    section('Before and after', beforeAfter('Before and after', rows, shrunk)),
    moved.length > 0 &&
      section(
        'Links whose protection changes most',
        foldedList(
          moved.map(({ side, was, is }) => ({
            route: route.picking({ link: side.link }).with({ side: null }),
            name: direction(side.from, side.to),
            detail: `${count(is)} unprotected, was ${count(was)}`,
            value: coverageMeter(side),
          })),
        ),
      ),
    schemes.length > 1 && section('Coverage of every scheme', beforeAfter('Coverage of every scheme', schemes, shrunk)),
    assumptions(compared, route),
    h(
      '.actions',
      reportDownload(...after.address('findings', figures, { baseline: before.name })),
      localCsv(`${route.network}-what-if-${figures.scheme}-${figures.protect}.csv`, [
        ['figure', 'before', 'after'],
        ...csv.map((each) => [each.name, each.before, each.after]),
      ]),
    ),
  ];
}

async function movedLinks(figures, before, after) {
  const [old, now] = await Promise.all([before, after].map((snapshot) => snapshot.table('coverage', figures)));
  const key = (side) => JSON.stringify([side.link, side.from]);
  const gap = (side) => side.cases - side.protectedCases;
  const gaps = new Map(old.links.map((side) => [key(side), gap(side)]));
  return now.links
    .map((side) => ({ side, was: gaps.get(key(side)) ?? 0, is: gap(side) }))
    .filter(({ was, is }) => was !== is)
    .sort((a, b) => Math.abs(b.is - b.was) - Math.abs(a.is - a.was))
    .slice(0, MOST_LINKS);
}
