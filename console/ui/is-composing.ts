type Key = Pick<KeyboardEvent, 'isComposing' | 'keyCode'>;

// Safari ends the composition before it sends the key that ended it, and marks that key only so.
const IME_KEY_CODE = 229;

/** Whether this key belongs to an IME's conversion, and so is no command. Takes React's event too. */
export function isComposing(event: Key | { nativeEvent: Key }): boolean {
  const key = 'nativeEvent' in event ? event.nativeEvent : event;
  return key.isComposing || key.keyCode === IME_KEY_CODE;
}
