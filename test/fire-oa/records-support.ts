const NOTE = '{ row code field message }';
const brief = ({ row, code, field }) => `${row} ${code} ${field.join('.')}`;

/** A region with its fire department's OA client. */
export async function department(hub, options?) {
  const region = await hub.region(options);
  return { ...region, oa: await hub.client('FIRE_DEPARTMENT', region.departmentId) };
}

/** Imports rows, numbered from 1. Each note is "row CODE field". */
export async function send(oa, rows, input = {}) {
  const records = rows.map((row, index) => ({ row: index + 1, ...row }));
  const { report } = await oa.mutate(
    'transportsImport',
    { records, ...input },
    `report { created updated unchanged rejected ${NOTE} warnings ${NOTE} }`,
  );
  return { ...report, rejected: report.rejected.map(brief), warnings: report.warnings.map(brief) };
}

export const report = (differences) => ({
  ...{ created: 0, updated: 0, unchanged: 0, rejected: [], warnings: [] },
  ...differences,
});

export async function list(oa, selection, filter = '') {
  const { transports } = await oa.query(
    `{ transports(first: 100, ${filter}) { nodes { ${selection} } } }`,
  );
  return transports.nodes;
}

/** The transports as rows of a file would bring them back: names for ids, and times cut to `unit`. */
export async function exported(oa, unit = 1000) {
  const nodes = await list(
    oa,
    `stationCode dispatchNumber casualtyNumber patientNumber crew { name } crewName accidentType
     listedAt calledAt dispatchedAt sceneArrivedAt contactedAt enquiryStartedAt destinationDecidedAt
     departedAt arrivedAt handedOverAt returnedAt sex age newborn diagnosis severity
     destination { name } destinationName enquiries enquiryMinutes`,
  );
  return nodes.map(({ crew, destination, listedAt, ...row }) => {
    row.calledAt ??= listedAt;
    row.crewName ??= crew?.name;
    row.destinationName ??= destination?.name ?? null;
    row.enquiryMinutes &&= Number(row.enquiryMinutes.toFixed(2));
    for (const name of Object.keys(row).filter((each) => each.endsWith('At') && row[each]))
      row[name] = new Date(Math.floor(Date.parse(row[name]) / unit) * unit).toISOString();
    return row;
  });
}
