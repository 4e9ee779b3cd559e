// Null checks that `?.` cannot shorten, since each value is passed to a function. For `migrate`.
import type { User } from "./users.js";

const zones = new Map([["1100-148", "west"]]);
const prices = new Map([["west", 4.5]]);

export function shippingFor(user: User): string {
  const postcode = user.address?.postcode;
  if (postcode == null) return "collect in store";
  const zone = zones.get(postcode);
  if (zone == null) return "collect in store";
  const price = prices.get(zone);
  if (price == null) return "collect in store";
  return `€${price.toFixed(2)}`;
}
