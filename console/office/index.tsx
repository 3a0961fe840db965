import type { ReactNode } from 'react';
import { OfficeDoubtCountDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { ModeBanner } from './disaster/mode.tsx';
import { fireDepartmentMenu, PREFECTURE_MENU, REVIEWER_MENU } from './menus.tsx';
import { Sections } from './sections.tsx';

function FireDepartment(): ReactNode {
  const doubts = useRead(OfficeDoubtCountDocument, {}).data?.doubtfulTransports.nodes.length ?? 0;
  return <Sections of={fireDepartmentMenu(doubts)} banner={<ModeBanner />} />;
}

export default function Screens(): ReactNode {
  const { role } = useViewer();
  if (role === 'FIRE_DEPARTMENT') return <FireDepartment />;
  if (role === 'PREFECTURE') return <Sections of={PREFECTURE_MENU} banner={<ModeBanner />} />;
  return <Sections of={REVIEWER_MENU} />;
}
