-- A shop's orders against the ledger that should mirror them. The ledger was saved from a German spreadsheet:
-- semicolons, decimal commas, dotted dates and another order of columns. Run from the repository's root.
--
-- For a quick look, with no SQL:
--   setsql diff examples/reconcile/shop.csv examples/reconcile/ledger.csv --key order_id --ignore exported_at

CREATE TEMPORARY VIEW shop AS
  SELECT order_id, customer, zip, total, ordered FROM 'examples/reconcile/shop.csv';
CREATE TEMPORARY VIEW ledger AS
  SELECT Order_ID AS order_id, Customer AS customer, Zip AS zip, Total AS total, Ordered AS ordered
  FROM 'examples/reconcile/ledger.csv';

-- Orders that the ledger lacks, or has wrong.
TABLE shop EXCEPT ALL TABLE ledger;

-- The other way round. Without ALL, the order that was booked twice would not show.
TABLE ledger EXCEPT ALL TABLE shop;

-- Totals that are off by more than rounding.
SELECT order_id, shop.total AS ordered_for, ledger.total AS booked_as
FROM shop JOIN ledger USING (order_id)
WHERE ABS(shop.total - ledger.total) > 0.01;
