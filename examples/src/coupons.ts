// A function that may return nothing, and a caller. For `return-option`.
const coupons = new Map([["alpha", 10]]);

export function findDiscount(name: string): number | undefined {
  return coupons.get(name);
}

export function discountFor(name: string): number {
  return findDiscount(name) ?? 0;
}
