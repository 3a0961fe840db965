import { createHash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import parseRange from 'range-parser';
import { ROLES } from '../../../platform/access/actor.ts';
import {
  bodyOf,
  flagOf,
  MEBIBYTE,
  refuseOtherParameters,
  type Routes,
} from '../../../platform/http.ts';
import { Failure } from '../../../platform/problems.ts';
import { perform } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import { addAttachment, readAttachment, urlsOf, visibleAttachment } from './attachments.ts';

type Request = FastifyRequest<{ Params: { id: string } }>;

// About half a minute of a phone's 1080p video.
const MAX_UPLOAD = 50 * MEBIBYTE;
const UNSATISFIABLE = -1;

async function upload(request: Request, reply: FastifyReply): Promise<FastifyReply> {
  refuseOtherParameters(request, ['document']);
  const { context, params, headers } = request;
  const file = bodyOf(request);
  const details = { patientId: params.id, isDocument: flagOf(request, 'document') };
  const input = {
    ...details,
    file: createHash('sha256').update(file).digest('hex'),
    idempotencyKey: headers['idempotency-key']?.toString(),
  };
  const { attachmentId } = await perform(context, 'attachmentAdd', input, (writer) =>
    addAttachment(writer, details, file),
  );
  const attachment = await visibleAttachment(context, attachmentId);
  const { id, kind, isDocument, contentType, byteSize, width, height } = attachment;
  const urls = urlsOf(context, attachment);
  return reply
    .code(201)
    .header('location', urls.url)
    .send({ id, kind, isDocument, contentType, byteSize, width, height, ...urls });
}

/** Safari plays a clip only from a server that answers ranges. */
async function download(
  request: Request,
  reply: FastifyReply,
  variant: 'full' | 'thumbnail',
): Promise<FastifyReply> {
  const { contentType, content } = await readAttachment(
    request.context,
    request.params.id,
    variant,
  );
  const ranges = parseRange(content.length, request.headers.range ?? '', { combine: true });
  if (ranges === UNSATISFIABLE) {
    throw new Failure(416, messages.RANGE_NOT_SATISFIABLE(), {
      'content-range': `bytes */${content.length}`,
    });
  }
  void reply.type(contentType).header('accept-ranges', 'bytes');
  const range =
    Array.isArray(ranges) && ranges.type === 'bytes' && ranges.length === 1 && ranges[0];
  if (!range) return reply.send(content);
  return reply
    .code(206)
    .header('content-range', `bytes ${range.start}-${range.end}/${content.length}`)
    .send(content.subarray(range.start, range.end + 1));
}

export const attachmentRoutes: Routes = (app) => {
  const keepers = {
    roles: ['CREW', 'FIRE_DEPARTMENT', 'DISPATCHER'],
    scope: 'patients:write',
  } as const;
  app.post(
    '/patients/:id/attachments',
    { bodyLimit: MAX_UPLOAD, config: { access: keepers, takesFile: true } },
    upload,
  );
  const readers = { config: { access: { roles: ROLES } } };
  app.get('/attachments/:id', readers, (request: Request, reply) =>
    download(request, reply, 'full'),
  );
  app.get('/attachments/:id/thumbnail', readers, (request: Request, reply) =>
    download(request, reply, 'thumbnail'),
  );
};
