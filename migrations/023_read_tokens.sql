-- Tokens that can run no mutation.

-- +goose Up
alter table access_tokens
  drop constraint access_tokens_tier_check,
  add constraint access_tokens_tier_check check (tier in ('BROWSE', 'FULL', 'SIGN', 'READ'));
