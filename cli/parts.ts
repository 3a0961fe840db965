import { masters } from '../adapters/masters/index.ts';
import type { Part } from '../platform/part.ts';
import { directory } from '../subgraphs/directory/index.ts';
import { hospitals } from '../subgraphs/hospitals/index.ts';
import { patients } from '../subgraphs/patients/index.ts';

export const subgraphs = [directory, hospitals, patients];
export const adapters: Part[] = [masters];
