import { useViewer, type Viewer } from '../shell/viewer.ts';

export function useOwnHospital(): NonNullable<Viewer['hospital']> {
  const { hospital } = useViewer();
  if (!hospital) throw new Error('The viewer has no hospital');
  return hospital;
}
