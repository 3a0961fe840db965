import type { Position } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import { messages } from '../messages.ts';

/** Longitude, then latitude. */
export type Point = [number, number];
export type Ring = Point[];

/** One connected piece of land. */
export interface Piece {
  outline: Ring;
  holes: Ring[];
  west: number;
  south: number;
  east: number;
  north: number;
}

function listOf(value: unknown, least: number): unknown[] {
  if (Array.isArray(value) && value.length >= least) return value;
  throw refusal(messages.GEOMETRY_INVALID(), 'geometry');
}

function pointOf(value: unknown): Point {
  const [x, y] = listOf(value, 2);
  if (typeof x !== 'number' || typeof y !== 'number')
    throw refusal(messages.GEOMETRY_INVALID(), 'geometry');
  if (x < 122 || x > 154 || y < 20 || y > 46)
    throw refusal(messages.GEOMETRY_OUTSIDE_JAPAN(), 'geometry');
  return [x, y];
}

function pieceOf(polygon: unknown): Piece {
  const rings = listOf(polygon, 1).map((ring) => listOf(ring, 3).map(pointOf));
  const [outline, ...holes] = rings as [Ring, ...Ring[]];
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of outline) {
    west = Math.min(west, x);
    east = Math.max(east, x);
    south = Math.min(south, y);
    north = Math.max(north, y);
  }
  return { outline, holes, west, south, east, north };
}

function parsed(json: string): { type?: unknown; coordinates?: unknown } {
  try {
    return (JSON.parse(json) as object | null) ?? {};
  } catch {
    return {};
  }
}

/** The stretches of land along a parallel, each from west to east. */
function stretchesAt({ outline, holes }: Piece, y: number): [number, number][] {
  const crossings: number[] = [];
  for (const ring of [outline, ...holes]) {
    let [x0, y0] = ring.at(-1) as Point;
    for (const [x1, y1] of ring) {
      if (y0 > y !== y1 > y) crossings.push(x0 + ((y - y0) / (y1 - y0)) * (x1 - x0));
      [x0, y0] = [x1, y1];
    }
  }
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((x, index) => (index % 2 ? [[crossings[index - 1] as number, x]] : []));
}

export const middleLatitude = ({ south, north }: Piece): number => (south + north) / 2;

/** The pieces of a GeoJSON geometry. Simplification can flatten an islet, which is then left out. */
export function piecesOf(json: string): Piece[] {
  const { type, coordinates } = parsed(json);
  const polygons = type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' && coordinates;
  const pieces = listOf(polygons, 1)
    .map(pieceOf)
    .filter((piece) => stretchesAt(piece, middleLatitude(piece)).some(([from, to]) => from < to));
  return listOf(pieces, 1) as Piece[];
}

export function holds(piece: Piece, { longitude: x, latitude: y }: Position): boolean {
  if (x < piece.west || x > piece.east || y < piece.south || y > piece.north) return false;
  return stretchesAt(piece, y).some(([from, to]) => from <= x && x <= to);
}

/** The middle of the widest stretch across any piece's middle. A centroid can lie in a bay or a hole. */
export function innerPoint(pieces: Piece[]): Position {
  const stretches = pieces.flatMap((piece) => {
    const latitude = middleLatitude(piece);
    return stretchesAt(piece, latitude).map(([from, to]) => ({ from, to, latitude }));
  });
  const { from, to, latitude } = stretches.reduce((a, b) =>
    b.to - b.from > a.to - a.from ? b : a,
  );
  return { latitude, longitude: (from + to) / 2 };
}
