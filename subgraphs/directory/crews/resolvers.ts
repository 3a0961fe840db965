import { present } from '../../../platform/graph/batch.ts';
import { loadCrew, loadDevice, loadOrganisation, loadQrCode } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import { archiveCrew, createCrew, listCrews, updateCrew } from './crews.ts';
import * as codes from './qr-codes.ts';

export const resolvers: Resolvers = {
  Query: {
    crews: (_, args, context) => listCrews(context, args),
    qrCodes: (_, args, context) => codes.listQrCodes(context, args),
    devices: (_, args, context) => codes.listDevices(context, args),
  },
  Mutation: {
    crewCreate: (_, { input }, context) => createCrew(context, input),
    crewUpdate: (_, { input }, context) => updateCrew(context, input),
    crewArchive: (_, { input }, context) => archiveCrew(context, input),
    qrCodeIssue: (_, { input }, context) => codes.issueQrCode(context, input),
    qrCodeUpdate: (_, { input }, context) => codes.updateQrCode(context, input),
    qrCodeRevoke: (_, { input }, context) => codes.revokeQrCode(context, input),
    deviceRevoke: (_, { input }, context) => codes.revokeDevice(context, input),
  },
  Crew: {
    __resolveReference: ({ id }, context) => loadCrew(context, id),
    fireDepartment: ({ departmentId }, _, context) =>
      present(loadOrganisation(context, departmentId)),
    areas: ({ areaCodes }) => areaCodes.map((code) => ({ code })),
  },
  QrCode: { crew: ({ crewId }, _, context) => present(loadCrew(context, crewId)) },
  Device: { qrCode: ({ qrCodeId }, _, context) => present(loadQrCode(context, qrCodeId)) },
  CrewPayload: { crew: ({ crewId }, _, context) => loadCrew(context, crewId) },
  QrCodePayload: { qrCode: ({ qrCodeId }, _, context) => loadQrCode(context, qrCodeId) },
  QrCodeIssuePayload: {
    qrCode: ({ qrCodeId }, _, context) => loadQrCode(context, qrCodeId),
    url: ({ secret }, _, context) => secret && codes.qrCodeUrl(context, secret),
    svg: ({ secret }, _, context) => secret && codes.qrCodePicture(context, secret),
  },
  DevicePayload: { device: ({ deviceId }, _, context) => loadDevice(context, deviceId) },
};
