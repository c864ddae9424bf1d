/** Leaves out what a condition such as `isOn && item` gave in place of an item. */
export function present<Item>(items: (Item | false | null | undefined | '')[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}
