-- name: IdentitiesOf :many
select user_id, issuer, subject, linked_at from identities where user_id = any(@user_ids::uuid[]) order by issuer;

-- name: IdentitiesOfIssuer :many
select user_id from identities where issuer = @issuer order by user_id;

-- name: CountIdentities :many
select issuer, organization_id, count(*)::int as identities from identities group by 1, 2 order by 1, 2;

-- name: UnlinkIdentities :many
delete from identities where issuer = @issuer and user_id = any(@user_ids::uuid[]) returning user_id;

-- name: IsLinkedToOtherSubject :one
-- Whether an active user with this address has another identity of the issuer.
select exists (
  select from users u join identities i on i.organization_id = u.organization_id and i.user_id = u.id
  where u.mailbox = @mailbox::text and u.is_active and i.issuer = @issuer and i.subject <> @subject)::bool;
