/** The blocks that examples.ts does not run, each with its reason. */
export const exempt = {
  'README.md#a-crew-finds-a-hospital sh': 'test/process/demo.test.ts runs it',
  'architecture.md#architecture': 'A list of folders',
  'deployment.md#with-docker-compose sh':
    'It needs Docker; test/services/ starts what the file lists',
  'deployment.md#parts sh': 'Its hosts are placeholders; test/services/ starts each part',
  'fire-oa-commands.md#a-shared-folder sh':
    'It never ends; test/fire-oa/sync.test.ts runs the command',
  'operations.md#metrics yaml': 'It needs Prometheus; test/operations/ checks the metrics’ names',
  'operations.md#backup sh': 'It names a system folder; test/operations/ runs the command',
  'operations.md#restore sh': 'It names system folders; test/operations/ runs the commands',
};
