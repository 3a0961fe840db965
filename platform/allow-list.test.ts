import { isAllowedUrl, isAllowListEntry } from './allow-list.ts';

const list = ['https://emr.example', 'http://lab.example:*', 'https://hooks.example:8443/'];

test.each([
  ['https://emr.example/fhir', true],
  ['https://EMR.example:443/', true],
  ['http://lab.example:9000/x', true],
  ['https://hooks.example:8443/in', true],
  ['http://emr.example/', false],
  ['https://emr.example:8443/', false],
  ['https://hooks.example/', false],
  ['https://sub.emr.example/', false],
  ['https://emr.example.other.example/', false],
  ['https://emr.example@other.example/', false],
  ['https://user:password@emr.example/', false],
  ['emr.example', false],
])('%s is allowed: %s', (url, allowed) => {
  expect([isAllowedUrl(list, url), isAllowedUrl([], url)]).toEqual([allowed, false]);
});

test.each([
  'emr.example',
  'https://*.example',
  'https://emr.example/fhir',
  'ftp://emr.example',
  '',
])('"%s" is no entry', (entry) => {
  expect(isAllowListEntry(entry)).toBe(false);
});
