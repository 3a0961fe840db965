import * as disabled from '@apollo/server/plugin/disabled';

// Without this, building a gateway probes cloud metadata services and reports to Apollo.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';

/** Apollo Server's defaults, less its reporting and the page that loads scripts from elsewhere. */
export const plugins = [
  disabled.ApolloServerPluginUsageReportingDisabled(),
  disabled.ApolloServerPluginSchemaReportingDisabled(),
  disabled.ApolloServerPluginInlineTraceDisabled(),
  disabled.ApolloServerPluginLandingPageDisabled(),
];
