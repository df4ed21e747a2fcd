-- name: CreateInvitation :exec
insert into invitations (version_id, document_id, message, copy_to, notify)
values (@version_id, @document_id, @message, coalesce(@copy_to::text[], '{}'), @notify);

-- name: Invitations :many
select * from invitations where version_id = any(@version_ids::uuid[]);

-- name: MarkSent :one
-- Gives no row unless this is the first time.
insert into signer_trails as t (version_id, user_id, sent_at) values (@version_id, @user_id, @now::timestamptz)
on conflict (organization_id, version_id, user_id) do update set sent_at = excluded.sent_at where t.sent_at is null
returning true;

-- name: MarkOpened :one
-- Gives no row unless this is the first time.
insert into signer_trails as t (version_id, user_id, opened_at) values (@version_id, @user_id, @now::timestamptz)
on conflict (organization_id, version_id, user_id) do update set opened_at = excluded.opened_at where t.opened_at is null
returning true;

-- name: SignerTrails :many
select signer_trails.* from (select unnest(@version_ids::uuid[]) as version_id, unnest(@user_ids::uuid[]) as user_id) pair
join signer_trails on signer_trails.version_id = pair.version_id and signer_trails.user_id = pair.user_id;

-- name: LastSignerMail :many
select deliveries.* from (select unnest(@version_ids::uuid[]) as version_id, unnest(@user_ids::uuid[]) as user_id) pair, lateral (
  select x.id from deliveries x where x.version_id = pair.version_id and x.user_id = pair.user_id
    and x.mail_kind in ('signing_request', 'signing_reminder', 'new_link') order by x.id desc limit 1) last
join deliveries on deliveries.id = last.id;

-- name: AwaitedFrom :many
-- The open requests that have invited the user and still wait for their answer, but for those whose mail is yet to go out.
select s.document_id, s.version_id from signers s
where s.user_id = @user_id and s.state = 'PENDING' and s.is_reader
  and exists (select from signer_mail m where m.version_id = s.version_id and m.user_id = s.user_id and m.is_invited offset 0)
  and not exists (select from deliveries d where d.version_id = s.version_id and d.user_id = s.user_id
    and d.mail_kind in ('signing_request', 'signing_reminder', 'new_link') and d.state = 'PENDING' offset 0);
