import { discountFor } from "./coupons.js";
import { shippingFor } from "./shipping.js";
import { users } from "./users.js";

for (const user of users) {
  console.log(`${user.name}: ${shippingFor(user)}, ${discountFor(user.name)}% off`);
}
