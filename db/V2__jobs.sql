-- Jobs. Polling reads only this table; the large documents have tables of their own.
create table job (
    id               uuid primary key,
    position         bigint generated always as identity unique,
    name             text,
    status           text             not null,
    instance_id      uuid             not null references instance (id),
    instance_name    text,
    -- Whether the instance came in the job's own request, and so expires with it.
    own_instance     boolean          not null,
    experiment_id    uuid,
    parameter_set    text,
    start_from_job   uuid,
    parameters       text             not null,
    -- Whether the job's share of the cores sets its number of threads.
    flexible         boolean          not null,
    idempotency_key  text unique,
    request_digest   text,
    progress         double precision not null,
    search_seconds   double precision not null,
    iterations       bigint           not null,
    best_cost        numeric,
    change_cost      numeric,
    lower_bound      numeric,
    runs             integer          not null,
    failed_runs      integer          not null,
    -- The version of the scheduled_tasks row under which the latest run began: the token that guards its writes.
    claim            bigint           not null,
    stop_requested   boolean          not null,
    stop_reason      text,
    error            text,
    created_at       timestamptz      not null,
    started_at       timestamptz,
    ended_at         timestamptz
);
create index job_by_status on job (status, position);
create index job_by_instance on job (instance_id);
create index job_by_experiment on job (experiment_id) where experiment_id is not null;
create index job_by_end on job (ended_at) where ended_at is not null;

-- The repaired start plan and the pins, as JSON, of a job that has them.
create table job_start (
    job_id uuid primary key references job (id) on delete cascade,
    body   text not null
);

-- The best solution so far, as JSON. It is also the checkpoint that a later run begins from.
create table job_solution (
    job_id uuid primary key references job (id) on delete cascade,
    body   text not null
);

create table job_run (
    job_id         uuid        not null references job (id) on delete cascade,
    number         integer     not null,
    worker         text        not null,
    threads        integer     not null,
    outcome        text        not null,
    error          text,
    cost_over_time text        not null,
    started_at     timestamptz not null,
    ended_at       timestamptz,
    primary key (job_id, number)
);

-- The queue, in the columns that db-scheduler expects: one row for each job that has not ended.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    priority             smallint,
    picked               boolean     not null,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    version              bigint      not null,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_in_line on scheduled_tasks (priority desc, execution_time);
create index scheduled_tasks_by_heartbeat on scheduled_tasks (last_heartbeat) where picked;
