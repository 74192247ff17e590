-- Types and syntax that SQLite and PostgreSQL both accept. Ids are assigned by Lode, since SQLite has no sequences.

create table corpora (
    id   text not null primary key,
    name text not null unique
);

create table commits (
    corpus_id      text   not null references corpora (id),
    commit_id      text   not null,
    first_parent   text,
    second_parent  text,
    author         text   not null,
    epoch_millis   bigint not null,
    message        text   not null,
    delta_checksum text   not null,
    primary key (corpus_id, commit_id),
    foreign key (corpus_id, first_parent) references commits (corpus_id, commit_id),
    foreign key (corpus_id, second_parent) references commits (corpus_id, commit_id)
);

-- Apart from the commits, so that walking a history reads no blob.
create table deltas (
    corpus_id text  not null,
    commit_id text  not null,
    content   bytea not null,
    primary key (corpus_id, commit_id),
    foreign key (corpus_id, commit_id) references commits (corpus_id, commit_id)
);

-- A head moves before its commit is inserted, so the reference is checked when the transaction ends.
create table branches (
    corpus_id text not null references corpora (id),
    name      text not null,
    head      text not null,
    primary key (corpus_id, name),
    foreign key (corpus_id, head) references commits (corpus_id, commit_id) deferrable initially deferred
);

create table snapshots (
    corpus_id text  not null,
    commit_id text  not null,
    branch    text  not null,
    checksum  text  not null,
    content   bytea not null,
    primary key (corpus_id, commit_id),
    foreign key (corpus_id, commit_id) references commits (corpus_id, commit_id)
);
