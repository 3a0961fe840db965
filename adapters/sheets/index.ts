import type { Part } from '../../platform/part.ts';

export const sheets: Part = {};
