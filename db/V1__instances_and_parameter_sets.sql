create table instance (
    id                 uuid primary key,
    name               text,
    station_count      integer     not null,
    link_count         integer     not null,
    crew_segment_count integer     not null,
    block_count        integer     not null,
    created_at         timestamptz not null,
    -- A JSON list of faults, as the API shows them.
    warnings           text        not null
);

create index instance_newest_first on instance (created_at desc, id desc);

-- The instance as a JSON file in UTF-8, whatever format it came in.
create table instance_content (
    instance_id uuid primary key references instance on delete cascade,
    json        bytea not null
);

create table parameter_set (
    name       text primary key,
    -- A JSON object, as the API shows it.
    parameters text        not null,
    updated_at timestamptz not null
);
