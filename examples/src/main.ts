import { cityOf, postcodeOf } from "./shipping.js";
import { users } from "./users.js";

for (const user of [...users, undefined]) {
  console.log(`${user?.name ?? "nobody"}: ${cityOf(user)}, ${postcodeOf(user)}`);
}
