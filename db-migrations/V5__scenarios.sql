-- Past days. Times are minutes of the local day, each with its value at the same index.

create table scenario (
    territory_id    text references territory on delete cascade,
    id              text,
    digest          text not null,
    traffic_times   integer[] not null,
    traffic_values  float8[] not null,
    duration_factor float8 not null check (duration_factor > 0),
    primary key (territory_id, id)
);

create table scenario_legs (
    territory_id   text,
    scenario_id    text,
    position       integer,
    from_id        text,
    from_lat       float8,
    from_lon       float8,
    to_id          text,
    to_lat         float8,
    to_lon         float8,
    minutes_times  integer[] not null,
    minutes_values float8[] not null,
    primary key (territory_id, scenario_id, position),
    foreign key (territory_id, scenario_id) references scenario on delete cascade
);

create table scenario_durations (
    territory_id text,
    scenario_id  text,
    request_id   text, -- no reference: a past day outlives its requests
    minutes      float8 not null check (minutes >= 0),
    primary key (territory_id, scenario_id, request_id),
    foreign key (territory_id, scenario_id) references scenario on delete cascade
);
