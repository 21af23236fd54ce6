// The dashboard that Grafana opens on: how every network stands. Each name leads to that network's dashboards.
import * as common from '@grafana/grafana-foundation-sdk/common';
import * as dashboard from '@grafana/grafana-foundation-sdk/dashboard';
import { graph, INSTALL, installFrame, ranking, roundedDown, value } from './panels';

const VERDICT = `byway_verdict{${INSTALL}}`;

/** A network whose report is stale or absent is never green, but a critical verdict still shows. */
export const verdict = (selector: string) =>
  `max by (network) (byway_verdict{${selector}}` +
  ` or 2.5 * (byway_report_stale{${selector}} == 1)` +
  ` or 2.5 + 0 * (byway_network_revision{${selector}} unless on (namespace, network) byway_verdict))`;

export const VERDICTS: dashboard.ValueMapping[] = [
  {
    type: dashboard.MappingType.ValueToText,
    options: {
      0: { text: 'ok', color: 'green' },
      2: { text: 'warning', color: 'orange' },
      2.5: { text: 'not known', color: 'purple' },
      3: { text: 'CRITICAL', color: 'red' },
    },
  },
];

/** Of the scheme and protection mode that each network's verdict is about. */
const judged = (series: string) => `${series}{${INSTALL}} and on (namespace, network, scheme, protect) ${VERDICT}`;

const link = (name: string, variables: string) =>
  new dashboard.DashboardLinkBuilder(name).url(
    `/d/byway-${name.toLowerCase()}?${variables}&\${datasource:queryparam}&\${namespace:queryparam}&\${__url_time_range}`,
  );

const links = (variables: string) => ['Protection', 'Traffic', 'Pipeline'].map((name) => link(name, variables));

const ofRow = (...labels: string[]) => labels.map((label) => `var-${label}=\${__data.fields.${label}}`).join('&');

/** The worst first. */
const bySeverity = (query: (matcher: string) => string) =>
  ['critical', 'warning', 'note'].map((severity) => query(`severity="${severity}"`)).join(' or ');

const TABLE_LABELS = ['network', 'scheme', 'protect'];

export const overview = installFrame('Overview', "Every network's verdict and findings.")
  .withPanel(
    value(
      {
        title: 'Verdicts',
        description:
          "The severity of each network's worst finding. It is not known while the report is stale or absent.",
        unit: 'none',
        width: 24,
      },
      `sort_desc(${verdict(INSTALL)})`,
      '{{network}}',
    )
      .height(5)
      .colorMode(common.BigValueColorMode.Background)
      .mappings(VERDICTS)
      .noValue('no figures from Byway')
      .dataLinks(links('var-network=${__field.labels.network}')),
  )
  .withPanel(
    ranking(
      {
        title: 'Findings',
        description: "Each network's ten worst. The console and /api/v1/reports/NAME/findings have them all.",
        unit: 'none',
        width: 24,
      },
      bySeverity((severity) => `max by (severity, network, message) (byway_finding_info{${INSTALL}, ${severity}})`),
      ['severity', 'network', 'message'],
    )
      .overrideByName('severity', [{ id: 'custom.width', value: 100 }])
      .overrideByName('network', [{ id: 'custom.width', value: 200 }])
      .noValue('none')
      .dataLinks(links(ofRow('network'))),
  )
  .withPanel(
    ranking(
      { title: 'Findings by kind', description: 'How many there are of each.', unit: 'none', width: 12 },
      bySeverity((severity) => `max by (severity, network, kind) (byway_findings{${INSTALL}, ${severity}}) > 0`),
      ['severity', 'network', 'kind'],
      'findings',
    ).dataLinks(links(ofRow('network'))),
  )
  .withPanel(
    graph(
      { title: 'Critical findings', description: 'Of each network, over time.', unit: 'none', width: 12 },
      { '{{network}}': `sum by (network) (max by (network, kind) (byway_findings{${INSTALL}, severity="critical"}))` },
    )
      .height(10)
      .min(0),
  )
  .withPanel(
    ranking(
      {
        title: 'Peak MLU',
        description: 'The highest utilisation now and in both phases of every failure. Needs demands and capacities.',
        unit: 'percentunit',
        utilisation: true,
        width: 12,
      },
      `sort_desc(max by (network, scheme, protect) (${judged('byway_peak_mlu_ratio')}))`,
      TABLE_LABELS,
      'peak MLU',
    ).dataLinks([link('Traffic', ofRow(...TABLE_LABELS))]),
  )
  .withPanel(
    ranking(
      {
        title: 'Coverage',
        description: 'The share of connected router pairs with a repair for every primary link.',
        unit: 'percentunit',
        width: 12,
      },
      `sort(${roundedDown(`min by (network, scheme, protect) (${judged('byway_coverage_ratio')})`)})`,
      TABLE_LABELS,
      'coverage',
    ).dataLinks([link('Protection', ofRow(...TABLE_LABELS))]),
  );
