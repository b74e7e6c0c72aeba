-- One row for each distinct instance, however often it was uploaded.
create table bound (
    -- SHA-256 of instance_content.json.
    digest      bytea primary key,
    -- Null until the first bound is proven. It never decreases.
    lower_bound numeric,
    method      text,
    -- Why tightening ended; null while it may go on.
    outcome     text,
    -- The longest that one attempt has worked on it.
    work_millis bigint      not null default 0,
    -- Attempts that began and were not ended or handed back.
    attempts    integer     not null default 0,
    wanted_at   timestamptz not null,
    lease_token uuid,
    lease_until timestamptz
);

create index bound_unfinished on bound (wanted_at) where outcome is null;

create table instance_bound (
    instance_id uuid primary key references instance on delete cascade,
    digest      bytea not null references bound
);

create index instance_bound_by_digest on instance_bound (digest);
