// The few kinds of panel that the dashboards are made of, and the frame that they share.
import * as common from '@grafana/grafana-foundation-sdk/common';
import * as dashboard from '@grafana/grafana-foundation-sdk/dashboard';
import * as prometheus from '@grafana/grafana-foundation-sdk/prometheus';
import * as stat from '@grafana/grafana-foundation-sdk/stat';
import * as table from '@grafana/grafana-foundation-sdk/table';
import * as timeseries from '@grafana/grafana-foundation-sdk/timeseries';

export const INSTALL = 'namespace=~"$namespace"';
export const NETWORK = `${INSTALL}, network="$network"`;
export const TABLE = `${NETWORK}, scheme=~"$scheme", protect="$protect"`;

const DATASOURCE: common.DataSourceRef = { type: 'prometheus', uid: '${datasource}' };

export interface Figure {
  title: string;
  description: string;
  unit: 'percentunit' | 'short' | 's' | 'bps' | 'ops' | 'none';
  utilisation?: boolean;
  /** Of 24 columns. */
  width: number;
  /** The value from which the figure is bad. */
  limit?: number;
}

/** Over time, a line for each series of each query. The keys are the legends. */
export function graph(figure: Figure, queries: Record<string, string>): timeseries.PanelBuilder {
  const panel = described(new timeseries.PanelBuilder(), figure)
    .height(9)
    .lineInterpolation(common.LineInterpolation.StepAfter)
    .showPoints(common.VisibilityMode.Never)
    .tooltip(
      new common.VizTooltipOptionsBuilder().mode(common.TooltipDisplayMode.Multi).sort(common.SortOrder.Descending),
    )
    .legend(
      new common.VizLegendOptionsBuilder()
        .showLegend(true)
        .displayMode(common.LegendDisplayMode.Table)
        .placement(common.LegendPlacement.Right)
        .calcs(['lastNotNull']),
    )
    .targets(Object.entries(queries).map(([legend, expr], index) => query(expr, index).range().legendFormat(legend)));
  return figure.limit === undefined
    ? panel
    : panel.thresholdsStyle(
        new common.GraphThresholdsStyleConfigBuilder().mode(common.GraphThresholdsStyleMode.Dashed),
      );
}

/** The present value of each series. */
export function value(figure: Figure, expr: string, legend = ''): stat.PanelBuilder {
  return described(new stat.PanelBuilder(), figure)
    .height(4)
    .graphMode(common.BigValueGraphMode.None)
    .colorMode(figure.limit === undefined ? common.BigValueColorMode.None : common.BigValueColorMode.Value)
    .textMode(legend ? common.BigValueTextMode.ValueAndName : common.BigValueTextMode.Value)
    .reduceOptions(new common.ReduceDataOptionsBuilder().calcs(['lastNotNull']))
    .withTarget(query(expr, 0).instant().legendFormat(legend));
}

/** The present values as rows, in the query's order, with a column for each of these labels, and one for the value if it is named. */
export function ranking(figure: Figure, expr: string, labels: string[], column?: string): table.PanelBuilder {
  const order = Object.fromEntries([...labels, 'Value'].map((name, index) => [name, index]));
  return described(new table.PanelBuilder(), figure)
    .height(10)
    .withTarget(query(expr, 0).instant().format(prometheus.PromQueryFormat.Table))
    .withTransformation({
      id: 'organize',
      options: { excludeByName: { Time: true, Value: !column }, indexByName: order, renameByName: { Value: column } },
    })
    .overrideByRegexp(`^(${labels.join('|')})$`, [{ id: 'unit', value: 'string' }]);
}

/** To a tenth of a percent, so that only full coverage reads as 100%, as everywhere else in Byway. */
export function roundedDown(share: string): string {
  return `floor(1000 * ${share} + 1e-9) / 1000`;
}

/** For a dashboard about one network. */
export function frame(name: string, description: string): dashboard.DashboardBuilder {
  return installFrame(name, description)
    .withVariable(variable('network', 'Network', `byway_network_revision{${INSTALL}}`))
    .withVariable(several(variable('scheme', 'Scheme', `byway_coverage_ratio{${NETWORK}}`)))
    .withVariable(variable('protect', 'Protection', `byway_coverage_ratio{${NETWORK}}`));
}

/** For a dashboard about all networks. */
export function installFrame(name: string, description: string): dashboard.DashboardBuilder {
  return new dashboard.DashboardBuilder(`Byway / ${name}`)
    .uid(`byway-${name.toLowerCase()}`)
    .description(description)
    .tags(['byway'])
    .refresh('10s')
    .time({ from: 'now-1h', to: 'now' })
    .tooltip(dashboard.DashboardCursorSync.Crosshair)
    .link(
      new dashboard.DashboardLinkBuilder('Byway')
        .type(dashboard.DashboardLinkType.Dashboards)
        .tags(['byway'])
        .includeVars(true)
        .keepTime(true),
    )
    .variables([
      new dashboard.DatasourceVariableBuilder('datasource').label('Data source').type('prometheus'),
      // Outside Kubernetes there is no such label, and "All" matches its absence.
      several(variable('namespace', 'Namespace', 'byway_kafka_up')),
    ]);
}

function variable(label: string, title: string, series: string): dashboard.QueryVariableBuilder {
  return new dashboard.QueryVariableBuilder(label)
    .label(title)
    .datasource(DATASOURCE)
    .query(`label_values(${series}, ${label})`)
    .refresh(dashboard.VariableRefresh.OnTimeRangeChanged)
    .sort(dashboard.VariableSort.AlphabeticalAsc);
}

function several(single: dashboard.QueryVariableBuilder): dashboard.QueryVariableBuilder {
  return single.multi(true).includeAll(true).allValue('.*').current({ text: 'All', value: '$__all' });
}

function query(expr: string, index: number): prometheus.DataqueryBuilder {
  return new prometheus.DataqueryBuilder().refId(String.fromCharCode(65 + index)).expr(expr);
}

function described<P extends timeseries.PanelBuilder | stat.PanelBuilder | table.PanelBuilder>(
  panel: P,
  figure: Figure,
): P {
  const steps: dashboard.Threshold[] = [{ value: null, color: 'green' }];
  if (figure.limit !== undefined) {
    steps.push({ value: figure.limit, color: 'red' });
  }
  panel.title(figure.title).description(figure.description).unit(figure.unit).span(figure.width).datasource(DATASOURCE);
  // As everywhere in Byway: utilisation to the percent, and coverage to a tenth of one.
  if (figure.unit === 'percentunit') {
    panel.decimals(figure.utilisation ? 0 : 1);
  }
  panel.thresholds(new dashboard.ThresholdsConfigBuilder().mode(dashboard.ThresholdsMode.Absolute).steps(steps));
  return panel;
}
