-- name: Secret :one
select wrapped from instance_secrets where name = @name;

-- name: AddSecret :exec
insert into instance_secrets (name, wrapped) values (@name, @wrapped) on conflict do nothing;
