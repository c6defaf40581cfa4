-- The user's own text fields. Each name has its value at the same index, and both arrays are null if there are none.
alter table request add address text, add attributes_names text[], add attributes_texts text[];
alter table technician add attributes_names text[], add attributes_texts text[];
