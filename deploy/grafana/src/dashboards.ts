// Every metrics replica shows the same figures, so queries take one value across replicas and never their sum. While
// replicas differ, that is the less comforting one: the lower coverage and the higher load.
import { BigValueColorMode } from '@grafana/grafana-foundation-sdk/common';
import { MappingType } from '@grafana/grafana-foundation-sdk/dashboard';
import { overview, verdict, VERDICTS } from './overview';
import { frame, graph, INSTALL, NETWORK, ranking, roundedDown, TABLE, value } from './panels';

const RATE = '[$__rate_interval]';

const revision = () =>
  value(
    { title: 'Revision', description: 'The revision that these figures describe.', unit: 'none', width: 4 },
    `min(byway_report_revision{${NETWORK}})`,
  );

const staleness = () =>
  value(
    {
      title: 'Report',
      description: 'Stale while Kafka is away, a newer revision has failed or waits too long, or telemetry is overdue.',
      unit: 'none',
      width: 4,
      limit: 1,
    },
    `max(byway_report_stale{${NETWORK}})`,
  ).mappings([{ type: MappingType.ValueToText, options: { 0: { text: 'current' }, 1: { text: 'STALE' } } }]);

const standing = () =>
  value(
    { title: 'Verdict', description: 'The severity of the worst finding.', unit: 'none', width: 4 },
    verdict(NETWORK),
  )
    .colorMode(BigValueColorMode.Value)
    .mappings(VERDICTS);

const protection = frame('Protection', 'What each fast-reroute scheme leaves unprotected.')
  .withPanel(standing())
  .withPanel(staleness())
  .withPanel(revision())
  .withPanel(
    value(
      {
        title: 'Unreachable pairs',
        description: 'Working routers that cannot reach each other. Coverage leaves them out.',
        unit: 'none',
        width: 4,
        limit: 1,
      },
      `max(byway_unreachable_pairs{${NETWORK}})`,
    ),
  )
  .withPanel(
    value(
      { title: 'Routers', description: 'In the newest revision.', unit: 'none', width: 4 },
      `max(byway_network_routers{${NETWORK}})`,
    ),
  )
  .withPanel(
    value(
      { title: 'Links', description: 'In the newest revision.', unit: 'none', width: 4 },
      `max(byway_network_links{${NETWORK}})`,
    ),
  )
  .withPanel(
    graph(
      {
        title: 'Coverage by scheme',
        description: 'The share of router pairs with a repair for every primary link.',
        unit: 'percentunit',
        width: 24,
      },
      { '{{scheme}}': roundedDown(`min by (scheme) (byway_coverage_ratio{${TABLE}})`) },
    ).max(1),
  )
  .withPanel(
    ranking(
      {
        title: 'Least protected links',
        description: "The share of the link's destinations that have a repair, among each scheme's five worst links.",
        unit: 'percentunit',
        width: 12,
      },
      `sort(${roundedDown(`min by (scheme, link, from) (byway_link_coverage_ratio{${TABLE}})`)})`,
      ['scheme', 'link', 'from'],
      'protected',
    ),
  )
  .withPanel(
    ranking(
      {
        title: 'Least protected routers',
        description:
          "The share of the router's destinations that are protected, among each scheme's five worst routers.",
        unit: 'percentunit',
        width: 12,
      },
      `sort(${roundedDown(`min by (scheme, router) (byway_router_coverage_ratio{${TABLE}})`)})`,
      ['scheme', 'router'],
      'protected',
    ),
  )
  .withPanel(
    graph(
      {
        title: 'Coverage of what could be protected',
        description: 'Leaves out the pairs behind a bridge or cut vertex, which only a new link can help.',
        unit: 'percentunit',
        width: 12,
      },
      { '{{scheme}}': roundedDown(`min by (scheme) (byway_protectable_coverage_ratio{${TABLE}})`) },
    ).max(1),
  )
  .withPanel(
    graph(
      { title: 'Unprotected pairs', description: 'Router pairs that lack a repair.', unit: 'short', width: 12 },
      { '{{scheme}}': `max by (scheme) (byway_unprotected_pairs{${TABLE}})` },
    ).min(0),
  );

const traffic = frame('Traffic', 'What a single failure overloads. Needs demands and capacities.')
  .withPanel(standing())
  .withPanel(staleness())
  .withPanel(revision())
  .withPanel(
    value(
      {
        title: 'MLU now',
        description: 'The busiest link with nothing failed.',
        unit: 'percentunit',
        utilisation: true,
        width: 6,
        limit: 1,
      },
      `max(byway_base_mlu_ratio{${NETWORK}})`,
    ),
  )
  .withPanel(
    value(
      {
        title: 'Worst MLU once reconverged',
        description: 'The busiest link under the worst link failure, after the IGP has converged.',
        unit: 'percentunit',
        utilisation: true,
        width: 6,
        limit: 1,
      },
      `max(byway_reconverged_worst_mlu_ratio{${NETWORK}})`,
    ),
  )
  .withPanel(
    graph(
      {
        title: 'Peak MLU by scheme',
        description:
          'The highest utilisation now and in both phases of every failure: during repair, and once converged.',
        unit: 'percentunit',
        utilisation: true,
        width: 24,
        limit: 1,
      },
      {
        'MLU now': `max(byway_base_mlu_ratio{${NETWORK}})`,
        reconverged: `max(byway_reconverged_worst_mlu_ratio{${NETWORK}})`,
        '{{scheme}}': `max by (scheme) (byway_peak_mlu_ratio{${TABLE}})`,
      },
    ).min(0),
  )
  .withPanel(
    ranking(
      {
        title: 'Worst failures',
        description: "Each scheme's five worst by MLU.",
        unit: 'percentunit',
        utilisation: true,
        width: 12,
      },
      `sort_desc(max by (scheme, failure) (byway_failure_mlu_ratio{${TABLE}}))`,
      ['scheme', 'failure'],
      'MLU',
    ),
  )
  .withPanel(
    ranking(
      {
        title: 'Traffic dropped until convergence',
        description: "Each scheme's five failures with the most traffic that has no repair.",
        unit: 'bps',
        width: 12,
      },
      `sort_desc(max by (scheme, failure) (byway_failure_dropped_bits_per_second{${TABLE}}))`,
      ['scheme', 'failure'],
      'dropped',
    ),
  )
  .withPanel(
    graph(
      {
        title: 'Traffic that is protected',
        description: 'Coverage weighted by demand.',
        unit: 'percentunit',
        width: 24,
      },
      { '{{scheme}}': roundedDown(`min by (scheme) (byway_traffic_coverage_ratio{${TABLE}})`) },
    ).max(1),
  );

const latency = (quantile: number) =>
  `max(histogram_quantile(${quantile}, rate(byway_report_latency_seconds_bucket{${INSTALL}}${RATE})) >= 0)`;

const pipeline = frame('Pipeline', 'Whether Byway keeps up, over all networks.')
  .withPanel(staleness().title('Report of $network'))
  .withPanel(
    value(
      { title: 'Stale networks', description: 'Networks whose report is stale.', unit: 'none', width: 4, limit: 1 },
      `sum(max by (namespace, network) (byway_report_stale{${INSTALL}}))`,
    ),
  )
  .withPanel(
    value(
      { title: 'Without Kafka', description: 'Processes that cannot reach Kafka.', unit: 'none', width: 4, limit: 1 },
      `sum(1 - byway_kafka_up{${INSTALL}})`,
    ),
  )
  .withPanel(
    value(
      { title: 'Writers', description: 'Topology replicas that write. There should be one.', unit: 'none', width: 4 },
      `sum(byway_topology_leader{${INSTALL}})`,
    ),
  )
  .withPanel(
    value(
      { title: 'Workers', description: 'Workers that Prometheus reaches.', unit: 'none', width: 4 },
      `count(byway_worker_threads{${INSTALL}})`,
    ),
  )
  .withPanel(
    value(
      {
        title: 'Dead letters',
        description: 'Parked in the last week or so. /api/v1/dead-letters gives the reasons.',
        unit: 'none',
        width: 4,
        limit: 1,
      },
      `max(byway_dead_letters_total{${INSTALL}})`,
    ),
  )
  .withPanel(
    graph(
      {
        title: 'From change to report',
        description: 'From accepting the oldest change in a report to showing it. Empty while nothing changes.',
        unit: 's',
        width: 12,
      },
      { median: latency(0.5), '95th percentile': latency(0.95) },
    ).min(0),
  )
  .withPanel(
    graph(
      { title: 'Lag', description: 'How long the oldest unreported change has waited.', unit: 's', width: 12 },
      { '{{network}}': `topk(10, max by (network) (byway_report_lag_seconds{${INSTALL}}))` },
    ).min(0),
  )
  .withPanel(
    graph(
      {
        title: 'Workers and jobs',
        description: 'Jobs that stay pending call for more workers.',
        unit: 'short',
        width: 12,
      },
      {
        workers: `count(byway_worker_threads{${INSTALL}})`,
        'running jobs': `sum(byway_worker_busy{${INSTALL}})`,
        'pending jobs': `sum(max by (namespace, network) (byway_jobs_pending{${INSTALL}}))`,
      },
    ).min(0),
  )
  .withPanel(
    graph(
      { title: 'Throughput', description: 'Revisions accepted, and jobs by how they ended.', unit: 'ops', width: 12 },
      {
        revisions: `sum(rate(byway_revisions_total{${INSTALL}}${RATE}))`,
        'jobs {{outcome}}': `sum by (outcome) (rate(byway_job_seconds_count{${INSTALL}}${RATE}))`,
      },
    ).min(0),
  )
  .withPanel(
    graph(
      {
        title: 'Age of $network',
        description:
          'Since the reported revision was accepted, which grows on a quiet network too, and since a live source last confirmed it.',
        unit: 's',
        width: 12,
      },
      {
        revision: `max(byway_report_age_seconds{${NETWORK}})`,
        telemetry: `max(byway_telemetry_age_seconds{${NETWORK}})`,
      },
    ).min(0),
  )
  .withPanel(
    graph(
      {
        title: 'Dead letters over time',
        description: 'Each step up is something that was parked.',
        unit: 'short',
        width: 12,
      },
      { parked: `max(byway_dead_letters_total{${INSTALL}})` },
    ).min(0),
  );

export const DASHBOARDS = { overview, protection, traffic, pipeline };
