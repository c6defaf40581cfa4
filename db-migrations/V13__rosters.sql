-- Rosters, time off, the territory's start place, and a note of each shift that a roster has made.

alter table territory
    add start_place_id text,
    add start_place_lat float8 check (start_place_lat between -90 and 90),
    add start_place_lon float8 check (start_place_lon between -180 and 180);

-- A roster's id is that of its technician.
create table roster (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    cycle_days integer not null check (cycle_days >= 1),
    cycle_start date not null,
    first_date date,
    last_date date check (last_date >= first_date),
    primary key (territory_id, id)
);

-- The terms are a JSON object with the optional fields of the shifts.
create table roster_hours (
    territory_id text,
    roster_id text,
    position integer,
    days integer[] not null,
    start_time time not null,
    end_time time not null,
    from_id text,
    from_lat float8 check (from_lat between -90 and 90),
    from_lon float8 check (from_lon between -180 and 180),
    terms text not null,
    primary key (territory_id, roster_id, position),
    foreign key (territory_id, roster_id) references roster on delete cascade
);

create table time_off (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    technician_id text,
    first_date date not null,
    last_date date not null check (last_date >= first_date),
    name text,
    primary key (territory_id, id)
);

-- A row outlives a shift that is deleted by hand, so that the shift is not made again. The digest is the shift's as it
-- was made. It is empty if the deleted shift had the id of a rostered one, but was itself made by hand.
create table made_shift (
    territory_id text references territory on delete cascade,
    id text,
    technician_id text not null,
    day date not null,
    digest text not null,
    primary key (territory_id, id)
);

create index on made_shift (territory_id, day);
