-- name: DocumentIDsAfter :many
select id from documents where id > @after_id order by id limit 100;

-- name: VersionIDsOf :many
select id from document_versions where document_id = @document_id order by number;

-- name: AllProxies :many
select * from proxies order by id;

-- name: AllTemplates :many
select * from templates order by id;

-- name: DocumentsOfUser :many
-- The documents that are about the user, that they made or were given, or that they were asked to sign.
select ties.id, bool_or(ties.kind = 'record')::bool as is_on_record, bool_or(ties.kind = 'managed')::bool as needs_managing from (
  select d.id, 'record' as kind from documents d where d.subject_id = @user_id::uuid
  union all select d.id, 'record' from documents d where d.transferred_to = @user_id::uuid
  union all select d.id, 'record' from documents d where d.created_by = @user_id::uuid
  union all select g.document_id, 'managed' from document_permissions g where g.user_id = @user_id::uuid
  union all select s.document_id, 'signing' from signers s where s.user_id = @user_id::uuid
  union all select s.document_id, 'signing' from signatures s where s.holder_id = @user_id::uuid
  union all select v.document_id, 'managed' from document_versions v where v.uploaded_by = @user_id::uuid
) ties group by ties.id order by ties.id;

-- name: SignatureIDsOfUser :many
select s.id from signatures s where s.signer_id = @user_id::uuid
union select s.id from signatures s where s.holder_id = @user_id::uuid
order by 1;

-- name: AllProxiesOfUser :many
select * from proxies where grantor_id = @user_id or holder_id = @user_id order by id;

-- name: AllTokensOf :many
select * from access_tokens where user_id = @user_id order by id;


-- name: AllPasskeysOf :many
select * from passkeys where user_id = @user_id order by id;

-- name: AddressChangesOf :many
select * from address_changes where user_id = @user_id order by changed_at;

-- name: MailTo :many
-- A mail for no user, such as a sign-in link, goes by its address.
select * from deliveries d where d.mail_kind is not null
  and (d.user_id = @user_id::uuid or d.user_id is null and lower(d.recipient) = any(array(select lower(own) from unnest(@addresses::text[]) own)))
order by d.id;

-- name: EventsOfUser :many
select * from events where position >= @first_position and @user_id::uuid in (actor_id, concerns) order by position limit 1000;
