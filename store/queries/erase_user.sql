-- name: SetErasesGuests :exec
update organizations set erases_guests = @erases_guests where id = current_organization();

-- name: GuestsToErase :many
-- The guests and outsiders whose stays ended longer ago than the shortest retention, and who have no personal document left.
-- It passes over someone who holds a proxy, has been asked to sign since, or whose leaving could complete a request for the others.
select u.id from (
  select g.id from users g where g.role_key = 'guest' and not g.is_service
  union all
  select o.id from users o where o.is_outsider and o.erased_at is null
) u, lateral (
  select max(n.ends_on) as ends_on, bool_and(n.ends_on is not null) as all_end from units n where n.id = any(array(
    select m.unit_id from unit_memberships m where m.user_id = u.id
    union
    select d.unit_id from documents d where d.subject_id = u.id and d.unit_id is not null))
) stays
where (sqlc.narg(only_id)::uuid is null or u.id = sqlc.narg(only_id)::uuid)
  and stays.all_end and stays.ends_on + (select min(r.retention_days) from document_type_rules r) < @today::date
  and not exists (select from documents d where d.subject_id = u.id and d.status <> 'DELETED' offset 0)
  and not exists (select from unit_memberships m where m.user_id = u.id and m.relation = 'COORDINATOR' offset 0)
  and not exists (select from user_levels l where l.user_id = u.id and l.levels -> 'admin' is not null offset 0)
  and not exists (select from proxies p where p.holder_id = u.id and p.revoked_at is null and p.expires_at > @now::timestamptz offset 0)
  and not exists (select from signers s where s.user_id = u.id and s.state = 'PENDING' and s.is_reader
    and exists (select from signer_groups g where g.version_id = s.version_id and g.principal_id = u.id offset 0)
    and exists (select from signing_requests r where r.version_id = s.version_id and r.is_open and r.vote_closed_at is null
      and (r.requested_at >= stays.ends_on or exists (select from signing_tallies t where t.version_id = r.version_id and t.required > 1)
        and exists (select from document_versions v where v.id = r.version_id and v.signing_status = 'PENDING_SIGNING')) offset 0) offset 0)
order by u.id;

-- name: AddressesOf :many
-- Every address that the user has or had, as it was typed and as it is compared, but for those that another user has.
select distinct unnest(array[a.email, a.mailbox])::text as address from (
  select u.email, u.mailbox from users u where u.id = @user_id::uuid
  union all
  select c.old_email, c.old_mailbox from address_changes c where c.user_id = @user_id::uuid
) a
where a.mailbox is not null and not exists (select from users o where o.mailbox = a.mailbox and o.id <> @user_id::uuid offset 0);

-- name: NamesSignedWith :many
select distinct signer_name from signatures where signer_id = @user_id;

-- name: IsUserOnHold :one
-- Whether erasing the user would take something from a document that is on legal hold.
select exists (select from documents held where held.legal_hold_reason is not null and held.id = any(array(
  select d.id from documents d where d.subject_id = @user_id::uuid
  union all
  select s.document_id from signers s where s.user_id = @user_id::uuid and num_nonnulls(s.decline_reason, s.provider_email) > 0
  union all
  select i.document_id from invitations i where exists (
    select from unnest(i.copy_to) given, unnest(@addresses::text[]) own where lower(given) = lower(own)))));

-- name: IsUserAtProvider :one
-- Whether an envelope that is still followed names the user, on a document that is not about them.
select exists (select from signers s where s.user_id = @user_id::uuid and s.provider_recipient_id is not null
  and exists (select from provider_envelopes e where e.document_id = s.document_id and e.version_id = s.version_id and e.check_at is not null offset 0)
  and exists (select from documents d where d.id = s.document_id and d.subject_id is distinct from @user_id::uuid offset 0));

-- name: UnerasedDocumentsAbout :many
select * from documents where subject_id = @user_id::uuid and status <> 'DELETED' order by id;

-- name: DocumentsNamedAfter :many
-- Those whose titles the server may have made from the user's name: a template's copies, and the scans of proxies.
select d.id from documents d where d.subject_id is distinct from @user_id::uuid and d.id = any(array(
  select c.document_id from batch_documents c where c.document_id = any(array(
    select s.document_id from signers s where s.user_id = @user_id::uuid
    union all
    select r.document_id from signing_requests r where r.version_id = any(array(
      select g.version_id from signer_groups g where g.principal_id = @user_id::uuid))))
  union all
  select f.document_id from files f where f.id = any(array(select p.scan_file_id from proxies p where p.holder_id = @user_id::uuid))))
order by d.id;

-- name: SetTitle :exec
update documents set title = @title where id = @id;

-- name: PastTitles :many
select replaced_at, title from past_labels where document_id = @document_id;

-- name: SetPastTitle :exec
update past_labels set title = @title where document_id = @document_id and replaced_at = @replaced_at;

-- name: LiveProxiesOf :many
select * from proxies where (grantor_id = @user_id or holder_id = @user_id) and revoked_at is null and expires_at > @now::timestamptz order by id;

-- name: RunningBatchIDs :many
select id from batches where file_id is not null order by id;

-- name: DeleteUploadsOf :many
-- Gives the objects of the user's unused uploads, which are loose from now on.
with gone as (delete from files f where f.uploaded_by = @user_id and f.document_id is null and f.template_id is null returning f.object_key)
insert into loose_objects (key, remove_at) select object_key, @now::timestamptz from gone where object_key is not null
returning key;

-- name: MarkUserErased :exec
update users set erased_at = @now::timestamptz where id = @id;

-- name: DeleteMailOf :exec
-- A mail for no user, such as a sign-in link or a visitor's code, goes by its address.
with mail as (
  delete from deliveries d where d.mail_kind is not null and (d.user_id = @user_id::uuid
    or d.address_change_id = any(array(select c.id from address_changes c where c.user_id = @user_id::uuid))
    or d.user_id is null and lower(d.recipient) = any(array(select lower(own) from unnest(@addresses::text[]) own)))
  returning d.id
)
delete from email_codes c where c.delivery_id = any(array(select m.id from mail m))
  or c.holder_id = any(array(select l.id from signing_links l where l.user_id = @user_id::uuid));

-- name: DeleteCredentialsOf :exec
-- A passkey keeps the record of its enrolment only if a signature's receipt needs it.
with tokens as (delete from access_tokens t where t.user_id = @user_id::uuid),
keys as (
  update passkeys p set label = '', email = null, credential_id = '',
    record = case when exists (select from signatures s where s.passkey_id = p.id) then p.record else '' end
  where p.user_id = @user_id::uuid
),
links as (delete from signing_links l where l.user_id = @user_id::uuid)
delete from identities i where i.user_id = @user_id::uuid;

-- name: ClearMentionsOf :exec
-- A document that is ERASING still needs to know who is who at the provider, and ClearDocument forgets that.
with own as (select lower(address) as address from unnest(@addresses::text[]) address),
answers as (
  update signers s set decline_reason = null, provider_email = null, provider_name = null, wrapped_signing_url = null
  where s.user_id = @user_id::uuid and num_nonnulls(s.decline_reason, s.provider_email, s.provider_name, s.wrapped_signing_url) > 0
    and not is_erasing(s.organization_id, s.document_id)
), problems as (
  update provider_problems p set found = null
  where p.user_id = @user_id::uuid or exists (select from own where strpos(lower(p.found), own.address) > 0)
), copies as (
  update invitations i set copy_to = array(select given from unnest(i.copy_to) given where lower(given) not in (select address from own))
  where exists (select from unnest(i.copy_to) given where lower(given) in (select address from own))
), refusals as (
  update batch_problems b set message = @erased_message::text where exists (select from own where strpos(lower(b.message), own.address) > 0)
), pauses as (
  update mail_pauses m set reason = 'The mail server refuses the sender.' where exists (select from own where strpos(lower(m.reason), own.address) > 0)
)
update files f set result = f.result - array['Columns', 'Preview', 'Warnings', 'Changes'] where f.document_id is null and f.result is not null;

-- name: HasErasedSigner :one
select exists (select from signers s where s.version_id = @version_id
  and exists (select from users u where u.id = s.user_id and u.erased_at is not null offset 0));
