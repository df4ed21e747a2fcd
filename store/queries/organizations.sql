-- name: CreateOrganization :exec
insert into organizations (id, name, evidence_limits, is_demo) values (current_organization(), @name, @evidence_limits, @is_demo);

-- name: Organization :one
select * from organizations where id = current_organization();

-- name: Organizations :many
select * from organizations order by id;

-- name: UpdateOrganization :exec
update organizations set keep_signed_years = @keep_signed_years, name = @name, time_zone = @time_zone, allow_self_sign_up = @allow_self_sign_up, evidence_limits = @evidence_limits
where id = current_organization();

-- name: SetOrganizationLocale :exec
with followers as (update users set locale = @locale where not has_chosen_locale)
update organizations set locale = @locale where id = current_organization();

-- name: AllRules :many
select * from document_type_rules;

-- name: Rules :one
select * from document_type_rules where type = @document_type;

-- name: setRules :exec
insert into document_type_rules (type, reminder_days, reminder_note, consent_text, retention_days, file_limits)
values ($1, $2, $3, $4, $5, $6)
on conflict (organization_id, type) do update set reminder_days = excluded.reminder_days, reminder_note = excluded.reminder_note,
  consent_text = excluded.consent_text, retention_days = excluded.retention_days, file_limits = excluded.file_limits;

-- name: SetBranding :exec
update organizations set brand_color = @brand_color, reply_to = @reply_to, logo_checksum = @logo_checksum,
  embed_origins = coalesce(@embed_origins::text[], '{}')
where id = current_organization();

-- name: SetLogo :exec
insert into logos (content_type, content) values (@content_type, @content)
on conflict (organization_id) do update set content_type = excluded.content_type, content = excluded.content;

-- name: DeleteLogo :exec
delete from logos;

-- name: Logo :one
select content_type, content from logos;

-- name: SetMaxProxies :exec
update organizations set max_proxies = @max_proxies where id = current_organization();

-- name: OrganizationNames :many
select id, name from organizations where id = any(@ids::uuid[]) order by name, id;
