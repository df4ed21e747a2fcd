-- name: createSignature :exec
insert into signatures (id, document_id, version_id, is_personal, checksum, signer_id, signer_name, unit_ids, method, type, data, signed_at,
  signed_on, recorded_by, scan_file_id, authentication, verified_email, token_id, token_issued_by, ip_address, user_agent, device, location,
  consent_text, consent_checkbox_id, hash, event_id, record, ordinal, recorded_by_name, address_changed_at, address_changed_by,
  address_changed_by_name, address_confirmed, values_hash, choices, ballot_number, proxy_id, holder_id, holder_name, passkey_id, passkeys_before)
values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23, $24, $25, $26, $27, $28,
  $29, $30, $31, $32, $33, $34, $35, $36, $37, $38, $39, $40, $41, $42);

-- name: Signatures :many
select * from signatures where id = any(@ids::uuid[]);

-- name: SignatureOf :one
select * from signatures where version_id = @version_id and signer_id = @signer_id order by ordinal desc limit 1;

-- name: SignaturesOf :many
-- A signer's later signature follows their earlier one.
select signatures.* from (select unnest(@version_ids::uuid[]) as version_id, unnest(@signer_ids::uuid[]) as signer_id) pair
join signatures on signatures.version_id = pair.version_id and signatures.signer_id = pair.signer_id
order by signatures.ordinal;

-- name: SignatureIDs :many
select id from signatures where version_id = @version_id order by id;

-- name: SignaturesAfter :many
select * from signatures where id > @after_id order by id limit 100;

-- name: SignatureSummaries :many
select id, event_id, document_id, version_id, signer_id, signed_at, method, recorded_by, holder_id from signatures where id = any(@ids::uuid[]);
