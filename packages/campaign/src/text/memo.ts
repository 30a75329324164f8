/**
 * Remembers what `make` gave for each text, and starts afresh once the texts come to `capacity` characters, so
 * markup that differs for every recipient costs no memory.
 */
export function memoized<T>(capacity: number, make: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  let size = 0;
  return (text) => {
    let made = known.get(text);
    if (made === undefined) {
      if ((size += text.length + 100) > capacity) {
        known.clear();
        size = text.length;
      }
      // A slice would keep its whole mail in memory, and a copy does not.
      const copy = ` ${text}`.slice(1);
      known.set(copy, (made = make(copy)));
    }
    return made;
  };
}
