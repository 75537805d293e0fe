-- Whether the bytes of a part are a Zstandard frame. The checksum of a piece is that of its plain bytes either way.
alter table piece add compressed boolean not null default false;
alter table block add compressed boolean not null default false;
