-- What every plan of the job's instance pays for blocks that none can carry. Null until the job stores a plan.
alter table job add column undeliverable_cost numeric;
