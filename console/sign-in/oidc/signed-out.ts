// A provider goes on remembering whoever signed out of the hub, and would let the device's next
// user in as them. It is therefore told to ask who it is, until somebody has come through it.

const KEY = 'signed-out';

export const noteSignOut = (): void => localStorage.setItem(KEY, '');
export const forgetSignOut = (): void => localStorage.removeItem(KEY);
export const isAfterSignOut = (): boolean => localStorage.getItem(KEY) !== null;
