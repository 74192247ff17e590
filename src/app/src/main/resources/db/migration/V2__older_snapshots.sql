-- Counts the snapshots that a branch has taken, which decides the older ones that it keeps.
alter table snapshots add column ordinal bigint not null default 1;
