-- Outside witnesses cosign each organization's checkpoints. The operator names them in the settings, and a row names
-- one by its verifier key.

-- +goose Up
create table witness_states (
  organization_id uuid not null references organizations,
  witness text not null,
  -- The longest log that it has cosigned, and when it last did.
  cosigned_size bigint not null default 0,
  cosigned_at timestamptz,
  problem text check (problem in ('UNREACHABLE', 'UNKNOWN_LOG', 'LOG_SHORTER', 'LOG_FORKED', 'WRONG_KEY', 'REFUSED')),
  reason text not null default '',
  problem_since timestamptz,
  failures integer not null default 0,
  -- When it is asked even if the log has not grown.
  next_attempt_at timestamptz not null,
  primary key (organization_id, witness)
) with (fillfactor = 20);

-- The first cosignature of each size, which has the earliest time. They outlast the witness's place in the settings.
create table cosignatures (
  organization_id uuid not null,
  witness text not null,
  size bigint not null,
  -- The checkpoint with the log's signature alone, and the line that the witness adds to it.
  checkpoint text not null,
  line text not null,
  primary key (organization_id, witness, size),
  foreign key (organization_id, witness) references witness_states
);
create trigger keep before update or delete or truncate on cosignatures for each statement execute function refuse_change();

call bind_to_organization('witness_states', 'select, insert, update');
call bind_to_organization('cosignatures', 'select, insert');
