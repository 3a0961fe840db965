/** The link that dials a number, also one that was entered in full-width digits. */
export const telAddress = (phone: string): string =>
  `tel:${phone.normalize('NFKC').replace(/[^\d+]/g, '')}`;
