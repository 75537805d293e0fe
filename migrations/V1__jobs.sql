-- docs/jobs.md describes these tables and the formats of their byte strings.
-- A range is an array: column i of a table is exact through internal degree range[i + 1], and 2147483647 means whole.

-- An algebra about which something has been computed, whatever was asked.
create table algebra (
    id               bigint generated always as identity primary key,
    key              text        not null unique,
    address          text        not null unique,
    text             text        not null,
    characteristic   integer     not null,
    commutative      boolean     not null,
    variables        integer     not null,
    graded           boolean     not null,
    koszul           text check (koszul in ('yes', 'no', 'linear')),
    global_dimension integer,
    -- The total Betti numbers of k in the whole columns, each followed by a comma: '1,4,9,18,'.
    betti            text        not null default '',
    created_at       timestamptz not null default now()
);
create index algebra_by_betti on algebra (betti text_pattern_ops);
create index algebra_by_field on algebra (characteristic, id);
create index algebra_by_variables on algebra (variables, id);
create index algebra_by_kind on algebra (commutative, id);
create index algebra_by_verdict on algebra (koszul, id);

-- The growing answer to one problem, whatever its bounds, in the variables of whoever asked first.
-- Whatever changes its runs or jobs locks this row first.
create table computation (
    id         bigint generated always as identity primary key,
    task       text        not null,
    problem    bytea       not null,
    -- Whether a worker has looked for the same ideal under other generators. No step runs before that.
    identified boolean     not null,
    algebra_id bigint references algebra,
    tables     bytea,
    -- The range in which the cells are counted too, if the answer has cells.
    counted    integer[]   not null default '{}',
    -- The range in which the blocks are all stored.
    resolved   integer[]   not null default '{}',
    created_at timestamptz not null default now()
);
create index computation_by_algebra on computation (algebra_id);

-- The keys that lead to a computation, with the canonical place of each of its variables under that key.
create table computation_key (
    key            text primary key,
    computation_id bigint    not null references computation,
    labels         integer[] not null
);
create index computation_key_by_computation on computation_key (computation_id);

-- The checkpoint: what each step found, in parts. Insert-only.
create table piece (
    computation_id bigint      not null references computation,
    name           text        not null,
    part           integer     not null,
    bytes          bytea       not null,
    -- These four describe the whole piece.
    checksum       bigint      not null,
    title          text        not null,
    millis         bigint      not null,
    worker         text        not null,
    created_at     timestamptz not null default now(),
    primary key (computation_id, name, part)
);
alter table piece alter bytes set storage external;

-- The differentials of one bidegree. Part 0 lists monomials and coefficients, later parts generators. Insert-only.
create table block (
    computation_id bigint  not null references computation,
    i              integer not null,
    -- -1 without a grading.
    j              integer not null,
    part           integer not null,
    generators     integer not null,
    bytes          bytea   not null,
    primary key (computation_id, i, j, part)
);
alter table block alter bytes set storage external;

-- Each growth of a computation's range. Events are replayed from here. Insert-only.
create table progress (
    computation_id bigint      not null references computation,
    id             bigint generated always as identity,
    through        integer[]   not null,
    created_at     timestamptz not null default now(),
    primary key (computation_id, id)
);

-- The work of taking a computation to given bounds. Jobs with equal bounds share one.
create table run (
    id             bigint generated always as identity primary key,
    computation_id bigint      not null references computation,
    length         integer     not null,
    max_degree     integer,
    differentials  boolean     not null,
    state          text        not null check (state in ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    -- Rises each time the run outlasts the time slice of its lane.
    lane           integer     not null default 0,
    computed       boolean     not null default false,
    -- Both count since the last stored piece.
    failures       integer     not null default 0,
    lost_leases    integer     not null default 0,
    result         bytea,
    resend_at      timestamptz not null default now() + interval '3 seconds',
    created_at     timestamptz not null default now()
);
create index run_by_computation on run (computation_id);
create index run_waiting on run (resend_at) where state = 'queued';

-- The right to store for a run. Its leader has one, and so has each helper.
create table lease (
    token      uuid primary key,
    run_id     bigint      not null references run on delete cascade,
    worker     text        not null,
    leader     boolean     not null,
    step       text,
    expires_at timestamptz not null
);
create index lease_by_run on lease (run_id);
create unique index lease_one_leader on lease (run_id) where leader;

-- A large step that someone is running.
create table step_claim (
    computation_id bigint not null,
    name           text   not null,
    token          uuid   not null references lease on delete cascade,
    primary key (computation_id, name)
);
create index step_claim_by_token on step_claim (token);

create table api_key (
    id         bigint generated always as identity primary key,
    name       text        not null,
    -- SHA-256 of the key, which is 256 random bits.
    hash       text        not null unique,
    created_at timestamptz not null default now(),
    revoked_at timestamptz
);
create unique index api_key_by_name on api_key (name) where revoked_at is null;

-- One request.
create table job (
    id              uuid primary key,
    position        bigint generated always as identity unique,
    task            text        not null,
    request         text        not null,
    -- The problem in the asker's variables; null for a finite complex, which has none.
    problem         bytea,
    computation_id  bigint      not null references computation,
    -- The asker's variable for each variable of the computation.
    images          integer[]   not null,
    run_id          bigint references run on delete set null,
    state           text        not null check (state in ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    cached          boolean     not null default false,
    -- Of an ended job, unless it is that of its run.
    result          bytea,
    cause           text check (cause in ('input', 'limit', 'cancel', 'internal')),
    error           text,
    error_line      integer     not null default 0,
    error_column    integer     not null default 0,
    owner           bigint references api_key,
    idempotency_key text,
    time_limit      interval,
    created_at      timestamptz not null default now(),
    started_at      timestamptz,
    ended_at        timestamptz
);
create index job_by_computation on job (computation_id);
create index job_by_run on job (run_id);
create index job_by_state on job (state, position);
create unique index job_by_idempotency_key on job (idempotency_key, coalesce(owner, 0)) where idempotency_key is not null;

-- Records on their way to Kafka, written in the transaction that makes them true.
create table outbox (
    id      bigint generated always as identity primary key,
    dead    boolean not null,
    payload text    not null
);

create table worker (
    name       text primary key,
    threads    integer     not null,
    partitions integer     not null,
    started_at timestamptz not null default now(),
    seen_at    timestamptz not null default now()
);
