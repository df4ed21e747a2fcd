-- name: Users :many
select * from users where id = any(@ids::uuid[]);

-- name: AllUsers :many
select * from users where erased_at is null order by id;

-- name: UsersAt :many
select * from users where mailbox = @mailbox::text order by organization_id, sort_name, id;

-- name: ListUsers :many
-- Members and outsiders are read apart, so that a page of members costs the same however many outsiders there are.
select users.* from unnest(array[false, nullif(@include_outsiders::bool, false)]) kind, lateral (
  select u.id from users u
  where u.is_outsider = kind and u.erased_at is null and (u.sort_name, u.id) > (@after_name::text, @after_id::uuid)
    and (@search::text = '' or strpos(u.sort_name, @search) > 0 or strpos(u.mailbox, @search) > 0 or lower(u.external_id) = @search)
    and (sqlc.narg(role)::text is null or u.role_key = sqlc.narg(role))
    and (sqlc.narg(unit_id)::uuid is null or u.id in (select m.user_id from unit_memberships m where m.unit_id = sqlc.narg(unit_id)))
  order by u.sort_name, u.id limit @size::int) page
join users on users.id = page.id
order by users.sort_name, users.id limit @size::int;

-- name: CountUsers :one
select count(*)::int from users u
where u.is_outsider <= @include_outsiders::bool and u.erased_at is null
  and (@search::text = '' or strpos(u.sort_name, @search) > 0 or strpos(u.mailbox, @search) > 0 or lower(u.external_id) = @search)
  and (sqlc.narg(role)::text is null or u.role_key = sqlc.narg(role))
  and (sqlc.narg(unit_id)::uuid is null or u.id in (select m.user_id from unit_memberships m where m.unit_id = sqlc.narg(unit_id)));

-- name: saveUsers :exec
insert into users (id, name, sort_name, email, mailbox, external_id, role_key, is_active, locale, is_outsider, has_chosen_locale, is_service)
select unnest(@ids::uuid[]), unnest(@names::text[]), unnest(@sort_names::text[]), nullif(unnest(@emails::text[]), ''),
  nullif(unnest(@mailboxes::text[]), ''), nullif(unnest(@external_ids::text[]), ''), nullif(unnest(@roles::text[]), ''),
  unnest(@active::bool[]), unnest(@locales::text[]), unnest(@outsiders::bool[]), unnest(@has_locales::bool[]), unnest(@services::bool[])
on conflict (organization_id, id) do update set name = excluded.name, sort_name = excluded.sort_name, email = excluded.email,
  mailbox = excluded.mailbox, external_id = excluded.external_id, role_key = excluded.role_key, is_active = excluded.is_active,
  locale = excluded.locale, is_outsider = excluded.is_outsider,
  has_chosen_locale = excluded.has_chosen_locale and (users.has_chosen_locale or users.locale <> excluded.locale);

-- name: CountAdministrators :one
-- A service account cannot sign in, so it does not stand in for the last person.
select count(*)::int as administrators,
  coalesce(bool_or(exists (select from users o where o.mailbox = u.mailbox and o.id <> u.id offset 0)), false)::bool as shares_address
from user_levels l, lateral (select x.id, x.mailbox from users x where x.id = l.user_id and x.is_active and not x.is_service offset 0) u
where l.is_administrator;

-- name: Administrators :many
select user_id from user_levels where is_administrator order by user_id;

-- name: IsUserReferenced :one
-- Whether something that the viewer can see points to the user. Each part has an index, and reads only what points
-- to them.
select (exists (select from documents d where d.subject_id = @id::uuid)
  or exists (select from document_versions v where v.uploaded_by = @id::uuid)
  or exists (select from signers s where s.user_id = @id::uuid)
  or exists (select from access_tokens t where t.user_id = @id::uuid and t.revoked_at is null)
  or exists (select from signatures s where s.signer_id = viewer_id() and @id::uuid in (s.recorded_by, s.token_issued_by))
  or exists (select from proxies p where p.grantor_id = @id::uuid or p.holder_id = @id::uuid)
  or exists (select from documents d where d.created_by = @id::uuid)
  or exists (select from documents d where d.transferred_to = @id::uuid)
  or exists (select from access_tokens t where t.issued_by = @id::uuid and t.revoked_at is null)
  or exists (select from document_permissions g where g.user_id = @id::uuid)
  or exists (select from document_permissions g where g.granted_by = @id::uuid)
  or exists (select from signing_requests r where r.requested_by = @id::uuid)
  or exists (select from attachments a where a.uploaded_by = @id::uuid))::bool;

-- name: UsersSharingAddresses :many
-- Those whose address another user has too: among the given addresses or, with none given, all.
select u.* from users u
where u.mailbox is not null and u.id = any(array(select unnest(s.ids) from (
  select array_agg(x.id) as ids from users x where @mailboxes::text[] is null and x.mailbox is not null group by x.mailbox having count(*) > 1
  union all
  select array_agg(x.id) from users x where x.mailbox = any(@mailboxes::text[]) group by x.mailbox having count(*) > 1) s))
order by u.mailbox, u.id;

-- name: ChooseLocale :exec
update users set locale = @locale, has_chosen_locale = true where id = @id;
