-- A job's callback lies in its own row, so that the commit that ends the job also makes the callback due.
alter table job
    add callback_url          text,
    add callback_status       text,
    add callback_attempts     integer,
    add callback_attempted_at timestamptz,
    -- When the next attempt may begin. Null until the job ends, and again once no attempt is left to make.
    add callback_due_at       timestamptz,
    add callback_error        text;

create index job_by_callback_due on job (callback_due_at) where callback_due_at is not null;
