interface Source {
  readonly name: string;
  readonly itemSize: number;
  /** Loads four items from `from` as 32-bit lanes. */
  readonly load: string;
  /** Turns the low two lanes into doubles. */
  readonly promote: string;
}

const signed = "f64x2.convert_low_i32x4_s";

const sources: readonly Source[] = [
  { name: "Int8", itemSize: 1, load: "i32x4.extend_low_i16x8_s(v128.load8x8_s(from))", promote: signed },
  { name: "Uint8", itemSize: 1, load: "i32x4.extend_low_i16x8_u(v128.load8x8_u(from))", promote: signed },
  { name: "Int16", itemSize: 2, load: "v128.load16x4_s(from)", promote: signed },
  { name: "Uint16", itemSize: 2, load: "v128.load16x4_u(from)", promote: signed },
  { name: "Int32", itemSize: 4, load: "v128.load(from)", promote: signed },
  { name: "Uint32", itemSize: 4, load: "v128.load(from)", promote: "f64x2.convert_low_i32x4_u" },
  { name: "Float32", itemSize: 4, load: "v128.load(from)", promote: "f64x2.promote_low_f32x4" },
];

/** One function for each kind of typed array, so that a kernel only ever reads doubles. */
export const widenSource = sources
  .map(
    ({ name, itemSize, load, promote }) => `
export function widen${name}Array(count: usize): void {
  const end = numbers + (count << 3);
  for (let from = narrow, to = numbers; to < end; from += ${itemSize * 4}, to += 32) {
    const items = ${load};
    v128.store(to, ${promote}(items));
    v128.store(to, ${promote}(i64x2.shuffle(items, items, 1, 1)), 16);
  }
}`,
  )
  .join("\n");
