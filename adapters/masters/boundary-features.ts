// 国土数値情報 行政区域データ (N03) as GeoJSON.
import { Failure } from '../../platform/problems.ts';
import { wholeText } from '../tables/index.ts';
import { messages } from './boundary-messages.ts';

export interface Boundary {
  code: string;
  name: string;
  geometry: string;
}

// Each islet is a feature of its own, and a prefecture can have thousands.
const MAX_FEATURES = 50_000;

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function parsed(file: Buffer): unknown {
  // Converters keep a shapefile's Shift_JIS unless told otherwise, and PowerShell writes UTF-16.
  const text = wholeText(file);
  if (text === undefined) throw new Failure(422, messages.FILE_NOT_TEXT());
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function textOf(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.replaceAll('\0', '').toWellFormed().trim() : '';
}

const propertiesOf = (feature: unknown): Fields | undefined =>
  isObject(feature) && isObject(feature.properties) ? feature.properties : undefined;

export function featuresOf(file: Buffer): unknown[] {
  const collection = parsed(file);
  if (!isObject(collection) || !Array.isArray(collection.features))
    throw new Failure(422, messages.FILE_NOT_GEOJSON());
  if (collection.features.length > MAX_FEATURES)
    throw new Failure(413, messages.TOO_MANY_FEATURES(MAX_FEATURES));
  if (!collection.features.some((feature) => textOf(propertiesOf(feature)?.N03_007)))
    throw new Failure(422, messages.FILE_NOT_N03());
  return collection.features;
}

/**
 * Older editions have a designated city in N03_003, which otherwise holds the district, and its ward
 * in N03_004. Newer ones have the city in N03_004 and the ward in N03_005.
 */
function nameOf(properties: Fields): string {
  const above = textOf(properties.N03_003);
  const own = textOf(properties.N03_004) + textOf(properties.N03_005);
  if (!own) return above.endsWith('郡') ? '' : above;
  return above.endsWith('市') && !own.startsWith(above) ? above + own : own;
}

// Coordinates nest four deep at most. Anything else could be too deep to write out again.
const isNested = (value: unknown, depth: number): boolean =>
  Array.isArray(value)
    ? depth > 0 && value.every((inner) => isNested(inner, depth - 1))
    : typeof value === 'number';

function geometryOf(value: unknown): string {
  const { type, coordinates } = isObject(value) ? value : ({} as Fields);
  return JSON.stringify({
    type: textOf(type),
    coordinates: isNested(coordinates, 4) && coordinates,
  });
}

/** Undefined for what is not a feature. The graph judges the values. */
export function readFeature(feature: unknown): Boundary | undefined {
  const properties = propertiesOf(feature);
  if (!properties) return undefined;
  // A code that was stored as a number has lost its leading zero.
  const code = textOf(properties.N03_007)
    .normalize('NFKC')
    .replace(/^\d{4}$/, '0$&');
  return { code, name: nameOf(properties), geometry: geometryOf((feature as Fields).geometry) };
}
