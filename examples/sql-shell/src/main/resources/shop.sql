create table customers (id int primary key, name varchar(40), city varchar(40));
create table orders (id int primary key, customer_id int references customers, order_date date, total decimal(8, 2));
insert into customers values (1, 'Corner Bakery', 'Lyon'), (2, 'Harbour Books', 'Cork'), (3, 'Hill Cycles', 'Graz');
insert into orders values (1, 1, '2025-03-02', 48.50), (2, 3, '2025-03-09', 310.00), (3, 1, '2025-04-01', 12.25);
