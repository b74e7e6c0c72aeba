-- A what-if's two searches are ordinary jobs, and it goes when either does. It outlives the job that it was asked of.
create table what_if (
    id                  uuid primary key,
    job_id              uuid        not null,
    base_job_id         uuid        not null unique references job (id) on delete cascade,
    changed_job_id      uuid        not null unique references job (id) on delete cascade,
    name                text,
    old_cost            numeric     not null,
    -- Null where the old plan cannot run under the change.
    old_cost_if_changed numeric,
    -- Whether the two jobs have exchanged their plans.
    exchanged           boolean     not null,
    created_at          timestamptz not null
);

create index what_if_by_job on what_if (job_id, created_at desc);
