-- name: recordAddressChanges :exec
with marked as (update users u set has_changed_address = true where u.id = any(@user_ids::uuid[]) and not u.has_changed_address)
insert into address_changes (id, user_id, old_email, old_mailbox, new_email, new_mailbox, changed_at, changed_by, changed_by_name, confirmed_at)
select c.id, c.user_id, nullif(c.old_email, ''), nullif(c.old_mailbox, ''), u.email, u.mailbox, @now::timestamptz, actor.id, actor.name,
  case when c.user_id = actor.id then @now::timestamptz end
from (select unnest(@ids::uuid[]) as id, unnest(@user_ids::uuid[]) as user_id, unnest(@old_emails::text[]) as old_email,
  unnest(@old_mailboxes::text[]) as old_mailbox) c
join users u on u.id = c.user_id
join users actor on actor.id = (select case when c.user_id = @actor_id::uuid then @token_holder_id::uuid else @actor_id::uuid end);

-- name: UnlinkUntrustedIdentities :many
-- Removes the links that were made by an address which someone else had given the user, and no earlier one agreed to.
delete from identities i where i.user_id = any(@user_ids::uuid[]) and exists (
  select from address_changes c where c.id = i.address_change_id and not is_trusted_address(i.user_id, c.new_mailbox, '-infinity'))
returning i.user_id;

-- name: LastAddressChange :one
select * from address_changes where user_id = @user_id order by changed_at desc limit 1;

-- name: IsTrustedAddress :one
select is_trusted_address(@user_id::uuid, @mailbox::text, @since::timestamptz)::bool;

-- name: IsVerifiedSince :one
select is_verified_since(@user_id::uuid, @method::text, @since::timestamptz)::bool;

-- name: ClaimAddressChangesToAnnounce :many
update address_changes set is_announced = true where not is_announced returning *;

-- name: AddressChange :one
select * from address_changes where id = @id;

-- name: SetAddressChangeCode :exec
update address_changes set code_hash = @code_hash where id = @id;

-- name: FindAddressChange :one
select * from address_changes where code_hash = @code_hash;

-- name: ConfirmAddressChange :exec
update address_changes set confirmed_at = @now::timestamptz where id = @id;
