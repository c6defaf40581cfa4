-- How a territory's tables are read. Each mapping is two arrays, in which a word has its meaning at the same index.
create table import_settings (
    territory_id text primary key references territory on delete cascade,
    profile text,
    date_order text,
    decimal_mark text,
    address_map text,
    columns_names text[],
    columns_texts text[],
    statuses_names text[],
    statuses_texts text[],
    priorities_names text[],
    priorities_texts text[],
    slots_names text[],
    slots_texts text[]
);
