-- A test of a Flink query, for CI: `setsql --strict examples/ci-test.sql` exits 1 if an assertion fails.
-- With --strict, SQL that Flink would refuse fails here too.
CREATE TABLE customers(id INT, name STRING);
CREATE TABLE orders(customer_id INT, amount DECIMAL(7, 2));

-- The query under test. NOT IN would lose every row to the guest's NULL.
CREATE VIEW dormant AS
SELECT name FROM customers AS c WHERE NOT EXISTS (SELECT 1 FROM orders AS o WHERE o.customer_id = c.id);

INSERT INTO customers VALUES (1, 'ana'), (2, 'bo'), (3, 'cy');
INSERT INTO orders VALUES (1, 24.50), (CAST(NULL AS INT), 9.99);
ASSERT (SELECT * FROM dormant) EQUALS (VALUES ('bo'), ('cy'));

INSERT INTO orders VALUES (2, 5.00), (3, 12.00);
ASSERT EMPTY (SELECT * FROM dormant);
