-- An experiment's runs are ordinary jobs. These tables only say how they group into cells.
create table experiment (
    id         uuid primary key,
    name       text,
    job_count  integer     not null,
    created_at timestamptz not null
);

create index experiment_newest_first on experiment (created_at desc, id desc);

-- One instance at one point of the grid. It outlives its jobs and its instance, so it has no keys to them.
create table experiment_cell (
    experiment_id uuid    not null references experiment on delete cascade,
    position      integer not null,
    instance_id   uuid    not null,
    instance_name text,
    paper_bound   numeric not null,
    -- A JSON object, as the API shows it, without a seed.
    parameters    text    not null,
    job_ids       uuid[]  not null,
    primary key (experiment_id, position)
);

-- The suite's instances, by their names: stored once, and shared by every experiment on the suite.
create table suite_instance (
    name        text primary key,
    instance_id uuid not null references instance on delete cascade
);
