CREATE TABLE Orders(user STRING, product STRING, amount INT);
INSERT INTO Orders VALUES ('ana', 'kettle', 2), ('bo', 'lamp', 1), ('cy', 'rug', 3);
CREATE TABLE NewProducts(product STRING);
INSERT INTO NewProducts VALUES ('lamp'), ('rug'), ('lamp');

-- bo's order comes once, although the lamp is listed twice.
SELECT user, amount FROM orders WHERE product IN (SELECT product FROM NewProducts);

-- EXISTS asks only whether the subquery has a row, so it keeps every order or none.
SELECT user, amount FROM orders WHERE product EXISTS (SELECT product FROM NewProducts);
SELECT user, amount FROM orders WHERE product EXISTS (SELECT product FROM NewProducts WHERE product = 'vase');
