import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { SimpleLines } from './simple-lines.ts';

test('the lines that it takes read as csv-parse reads them, wherever the text is cut', () => {
  const token = fc.constantFrom('a', '値', ',', ',', '"', '"b,c"', '""', '\r\n', '\n', '\r');
  const property = fc.property(fc.array(token, { maxLength: 30 }), fc.nat(40), (tokens, cut) => {
    const text = tokens.join('');
    const lines = new SimpleLines(',');
    const results = [lines.write(text.slice(0, cut)), lines.write(text.slice(cut))];
    const rest = results.map((result) => result.rest).join('') + lines.end();
    expect(text.endsWith(rest)).toBe(true);
    const taken = text.slice(0, text.length - rest.length);
    expect(results.flatMap(({ rows }) => rows.map(({ cells }) => cells))).toEqual(
      parse(taken, { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true }),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
