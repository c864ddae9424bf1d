/** Works out once for each object, which must never change. Further arguments must follow from the object. */
export function remember<Key extends object, Rest extends unknown[], Value>(
  workOut: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, workOut(key, ...rest));
    return known.get(key) as Value;
  };
}
