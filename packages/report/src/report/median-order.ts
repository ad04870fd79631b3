import type { Order, RankedScheme } from "@thetalab/study";
import { orderText } from "./wording.js";

/** A scheme's median order, with ≈ if half or more of the fits behind it are erratic. `orders` are the scheme's own. */
export function medianOrder(
  row: RankedScheme,
  quantity: Order["quantity"],
  orders: readonly Order[],
): string | undefined {
  const median = row.orders[quantity];
  const fits = orders.filter((order) => order.quantity === quantity);
  const erratic = fits.filter((order) => order.erratic).length;
  return median === undefined
    ? undefined
    : `${erratic > 0 && erratic * 2 >= fits.length ? "≈" : ""}${orderText(median)}`;
}
