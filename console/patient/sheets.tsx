import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkTo } from '../api/http.ts';
import { LinkButton } from '../ui/button.tsx';

const SHEETS = { slip: '救急搬送票', 'review-sheet': '事後検証票' };

/** Opens each of a patient's printable sheets. */
export function SheetLinks({ patientId }: { patientId: string }): ReactNode {
  return Object.entries(SHEETS).map(([sheet, name]) => (
    <LinkButton key={sheet} href={linkTo(`patients/${patientId}/${sheet}`)} target="_blank">
      <Printer />
      {name}
    </LinkButton>
  ));
}
