-- branded-uuid: functions that write a uuid as an EID, base62, a ULID, base64url or a TypeID and
-- read it back, and functions that make, date and bound time-ordered IDs. They agree exactly with
-- the library.
--
-- The script creates fourteen functions in the current schema. It needs no extension and no
-- superuser. Running it again replaces the functions in place, so whatever is built on them stays.
-- If a function of yours is in the way, it names that function and changes nothing.
--
-- NULL gives NULL. Bad text raises SQLSTATE 22P02, with the cause and up to 64 characters of it. An
-- unknown layout raises 22023, and a time that the layout cannot hold raises 22008.
--
-- For a reviewer:
--   * The script is one statement, so it takes effect whole or not at all, and ends no transaction.
--     It holds one advisory lock until its transaction ends.
--   * Each function has an empty search_path. So none calls another, and all else that they use is
--     in pg_catalog.
--   * Text is examined under COLLATE "C", so neither the locale nor a column's collation matters.
--   * The 128 bits are worked as three integers a, b and c, of 8, 60 and 60 bits. 60 bits are both
--     15 hex digits and 12 digits of base32. These are written out, because a loop is much slower.
--     Tables of digits are bytea, because an array would double the time of a call.

DO $install$
DECLARE
  target CONSTANT name := current_schema();
  in_the_way text;
  namesakes text;
  other_schemas text;
BEGIN

-- Of two that install at once, the second waits for the first. The key is "branded-" in ASCII.
PERFORM pg_advisory_xact_lock(x'6272616e6465642d'::bigint);

IF target IS NULL THEN
  RAISE invalid_schema_name USING
    MESSAGE = 'branded-uuid changed nothing, because search_path names no schema that exists and that this role may use',
    HINT = 'Create the schema, and set search_path to it.';
END IF;

-- A function is ours if a release had its body. A fingerprint is the start of the SHA-256 of a body
-- without its comments and white space, so line ends and COMMENT ON do not matter, and an edit does.
-- A release that changes a body adds its fingerprint, and keeps the earlier ones.
WITH ours (name, types, defaults, fingerprints) AS (VALUES
  ('uuid_to_eid',       '{uuid}',             0, '{e4a83d19ed254605}'),
  ('eid_to_uuid',       '{text}',             0, '{e1cd851f864c3545,4fec67cd3f8ad52d}'),
  ('uuid_to_ulid',      '{uuid}',             0, '{234a5ffdca2111bc}'),
  ('ulid_to_uuid',      '{text}',             0, '{ec4ffdc57c6a35e2,62b4c8d8cb56571d}'),
  ('uuid_to_typeid',    '{uuid,text}',        0, '{3c59a57d9ba89364}'),
  ('typeid_to_uuid',    '{text,text}',        0, '{22b300398db15d51,125c4b296c734253}'),
  ('uuid_to_base62',    '{uuid}',             0, '{2f0dc122720bf49b}'),
  ('base62_to_uuid',    '{text}',             0, '{5e7f184b57de4bff,6c4a392545611117}'),
  ('uuid_to_base64url', '{uuid}',             0, '{d88c2b6a3999ea9c}'),
  ('base64url_to_uuid', '{text}',             0, '{ee17bd7d6f907cf0,549f2d3daf8cdc56}'),
  ('uuid_new',          '{timestamptz,text}', 2, '{e7950bc0de2348a9}'),
  ('uuid_first_at',     '{timestamptz,text}', 1, '{676672040ef01834}'),
  ('uuid_last_at',      '{timestamptz,text}', 1, '{b9d26f9f316c7834}'),
  ('uuid_made_at',      '{uuid,text}',        1, '{1157296b3b02b01d}')
), existing AS (
  SELECT nspname, format('%I.%I(%s)', nspname, proname, oidvectortypes(proargtypes)) AS signature,
    nspname = ANY (current_schemas(false)) AS is_on_path,
    oidvectortypes(proargtypes) = array_to_string(types::regtype[], ', ') AS is_replaced,
    left(encode(sha256(convert_to(regexp_replace(prosrc, '-{2}.*|[[:space:]]', '', 'gn'), 'UTF8')), 'hex'), 16)
      = ANY (fingerprints::text[]) AS is_ours,
    to_regprocedure(format('%I.%I(%s)', target, name, array_to_string(types::regtype[], ', '))) IS NULL
      AS is_added,
    -- Adding a function can make a call of its overload ambiguous, or take that call silently. So an
    -- overload is in the way if ours has defaults, or if each of its parameters takes our argument.
    defaults > 0 OR NOT EXISTS (
      SELECT FROM unnest(types::regtype[]) WITH ORDINALITY AS argument (given, place)
        JOIN pg_type ON pg_type.oid = proargtypes[place - 1]
      WHERE NOT (given IN (pg_type.oid, typbasetype) OR typtype = 'p' OR given = 'text'::regtype AND typcategory = 'S')
    ) AS competes
  FROM ours JOIN pg_proc ON proname = name JOIN pg_namespace ON pg_namespace.oid = pronamespace
  -- No call fits two functions that never take the same number of arguments.
  WHERE pronargs >= cardinality(types::regtype[]) - defaults
    AND pronargs - pronargdefaults <= cardinality(types::regtype[])
)
SELECT
  string_agg(signature, ', ' ORDER BY signature)
    FILTER (WHERE NOT is_ours AND (nspname = target AND is_replaced OR is_on_path AND is_added AND competes)),
  string_agg(signature, ', ' ORDER BY signature)
    FILTER (WHERE NOT is_ours AND is_on_path AND is_added),
  string_agg(DISTINCT quote_ident(nspname), ', ') FILTER (WHERE nspname <> target AND is_ours)
INTO in_the_way, namesakes, other_schemas FROM existing;

IF in_the_way IS NOT NULL THEN
  RAISE duplicate_function USING
    MESSAGE = format('branded-uuid changed nothing, because it would replace or take calls from %s, '
      || 'which neither this release nor an earlier one made. Install it in a schema of its own.', in_the_way),
    HINT = 'Run CREATE SCHEMA ids, and then run the script with ids alone on the search_path.';
END IF;

-- An EID is base32 of the 128 bits and then two zero bits. So here it is c that has 8 bits.

CREATE OR REPLACE FUNCTION uuid_to_eid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  digits CONSTANT bytea := 'abcdefghijklmnopqrstuvwxyz234567';
  hex CONSTANT text := encode(uuid_send(id), 'hex');
  a CONSTANT bigint := ('x' || substr(hex, 1, 15))::bit(60)::bigint;
  b CONSTANT bigint := ('x' || substr(hex, 16, 15))::bit(60)::bigint;
  c CONSTANT bigint := ('x' || substr(hex, 31, 2))::bit(8)::bigint;
BEGIN
  RETURN
       chr(get_byte(digits, (a >> 55 & 31)::int)) || chr(get_byte(digits, (a >> 50 & 31)::int))
    || chr(get_byte(digits, (a >> 45 & 31)::int)) || chr(get_byte(digits, (a >> 40 & 31)::int))
    || chr(get_byte(digits, (a >> 35 & 31)::int)) || chr(get_byte(digits, (a >> 30 & 31)::int))
    || chr(get_byte(digits, (a >> 25 & 31)::int)) || chr(get_byte(digits, (a >> 20 & 31)::int))
    || chr(get_byte(digits, (a >> 15 & 31)::int)) || chr(get_byte(digits, (a >> 10 & 31)::int))
    || chr(get_byte(digits, (a >>  5 & 31)::int)) || chr(get_byte(digits, (a >>  0 & 31)::int))
    || chr(get_byte(digits, (b >> 55 & 31)::int)) || chr(get_byte(digits, (b >> 50 & 31)::int))
    || chr(get_byte(digits, (b >> 45 & 31)::int)) || chr(get_byte(digits, (b >> 40 & 31)::int))
    || chr(get_byte(digits, (b >> 35 & 31)::int)) || chr(get_byte(digits, (b >> 30 & 31)::int))
    || chr(get_byte(digits, (b >> 25 & 31)::int)) || chr(get_byte(digits, (b >> 20 & 31)::int))
    || chr(get_byte(digits, (b >> 15 & 31)::int)) || chr(get_byte(digits, (b >> 10 & 31)::int))
    || chr(get_byte(digits, (b >>  5 & 31)::int)) || chr(get_byte(digits, (b >>  0 & 31)::int))
    || chr(get_byte(digits, (c >>  3 & 31)::int)) || chr(get_byte(digits, (c <<  2 & 31)::int));
END
$$;
COMMENT ON FUNCTION uuid_to_eid(uuid) IS
  'Writes a uuid as an EID: 26 characters of lower-case base32.';

CREATE OR REPLACE FUNCTION eid_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- Each ASCII code's digit, in hex. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bytea := decode(repeat('ff', 48) || '
    ff ff 1a 1b 1c 1d 1e 1f ff ff ff ff ff ff ff ff ff
    00 01 02 03 04 05 06 07 08 09 0a 0b 0c
    0d 0e 0f 10 11 12 13 14 15 16 17 18 19
    ff ff ff ff ff ff
    00 01 02 03 04 05 06 07 08 09 0a 0b 0c
    0d 0e 0f 10 11 12 13 14 15 16 17 18 19', 'hex');
  codes bytea;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(chars) <> 26 OR chars ~ '[^A-Za-z2-7]' OR strpos('aeimquy4AEIMQUY', right(chars, 1)) = 0 THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected an EID, got %s: %s', CASE
      WHEN length(chars) <> 26
        AND chars ~ E'[\\s\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]'
        THEN 'white space'
      WHEN length(chars) <> 26 THEN length(chars)::text || ' characters, not 26'
      WHEN chars ~ '[^A-Za-z2-7]'
        THEN 'the character ' || to_json(substring(chars FROM '[^A-Za-z2-7]'))::text
      ELSE 'spare bits, since the last character is not one of aeimquy4'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (get_byte(digit, get_byte(codes,  0))::bigint << 55) | (get_byte(digit, get_byte(codes,  1))::bigint << 50)
     | (get_byte(digit, get_byte(codes,  2))::bigint << 45) | (get_byte(digit, get_byte(codes,  3))::bigint << 40)
     | (get_byte(digit, get_byte(codes,  4))::bigint << 35) | (get_byte(digit, get_byte(codes,  5))::bigint << 30)
     | (get_byte(digit, get_byte(codes,  6))::bigint << 25) | (get_byte(digit, get_byte(codes,  7))::bigint << 20)
     | (get_byte(digit, get_byte(codes,  8))::bigint << 15) | (get_byte(digit, get_byte(codes,  9))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 10))::bigint <<  5) | (get_byte(digit, get_byte(codes, 11))::bigint <<  0);
  b := (get_byte(digit, get_byte(codes, 12))::bigint << 55) | (get_byte(digit, get_byte(codes, 13))::bigint << 50)
     | (get_byte(digit, get_byte(codes, 14))::bigint << 45) | (get_byte(digit, get_byte(codes, 15))::bigint << 40)
     | (get_byte(digit, get_byte(codes, 16))::bigint << 35) | (get_byte(digit, get_byte(codes, 17))::bigint << 30)
     | (get_byte(digit, get_byte(codes, 18))::bigint << 25) | (get_byte(digit, get_byte(codes, 19))::bigint << 20)
     | (get_byte(digit, get_byte(codes, 20))::bigint << 15) | (get_byte(digit, get_byte(codes, 21))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 22))::bigint <<  5) | (get_byte(digit, get_byte(codes, 23))::bigint <<  0);
  c := (get_byte(digit, get_byte(codes, 24))::bigint <<  3) | (get_byte(digit, get_byte(codes, 25))::bigint >>  2);
  RETURN (lpad(to_hex(a), 15, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 2, '0'))::uuid;
END
$$;
COMMENT ON FUNCTION eid_to_uuid(text) IS
  'Reads an EID, in any letter case.';

-- A ULID is Crockford's base32 of two zero bits and then the 128.

CREATE OR REPLACE FUNCTION uuid_to_ulid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  digits CONSTANT bytea := '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  hex CONSTANT text := encode(uuid_send(id), 'hex');
  a CONSTANT bigint := ('x' || substr(hex, 1, 2))::bit(8)::bigint;
  b CONSTANT bigint := ('x' || substr(hex, 3, 15))::bit(60)::bigint;
  c CONSTANT bigint := ('x' || substr(hex, 18, 15))::bit(60)::bigint;
BEGIN
  RETURN
       chr(get_byte(digits, (a >>  5 & 31)::int)) || chr(get_byte(digits, (a >>  0 & 31)::int))
    || chr(get_byte(digits, (b >> 55 & 31)::int)) || chr(get_byte(digits, (b >> 50 & 31)::int))
    || chr(get_byte(digits, (b >> 45 & 31)::int)) || chr(get_byte(digits, (b >> 40 & 31)::int))
    || chr(get_byte(digits, (b >> 35 & 31)::int)) || chr(get_byte(digits, (b >> 30 & 31)::int))
    || chr(get_byte(digits, (b >> 25 & 31)::int)) || chr(get_byte(digits, (b >> 20 & 31)::int))
    || chr(get_byte(digits, (b >> 15 & 31)::int)) || chr(get_byte(digits, (b >> 10 & 31)::int))
    || chr(get_byte(digits, (b >>  5 & 31)::int)) || chr(get_byte(digits, (b >>  0 & 31)::int))
    || chr(get_byte(digits, (c >> 55 & 31)::int)) || chr(get_byte(digits, (c >> 50 & 31)::int))
    || chr(get_byte(digits, (c >> 45 & 31)::int)) || chr(get_byte(digits, (c >> 40 & 31)::int))
    || chr(get_byte(digits, (c >> 35 & 31)::int)) || chr(get_byte(digits, (c >> 30 & 31)::int))
    || chr(get_byte(digits, (c >> 25 & 31)::int)) || chr(get_byte(digits, (c >> 20 & 31)::int))
    || chr(get_byte(digits, (c >> 15 & 31)::int)) || chr(get_byte(digits, (c >> 10 & 31)::int))
    || chr(get_byte(digits, (c >>  5 & 31)::int)) || chr(get_byte(digits, (c >>  0 & 31)::int));
END
$$;
COMMENT ON FUNCTION uuid_to_ulid(uuid) IS
  'Writes a uuid as a ULID, in upper case.';

CREATE OR REPLACE FUNCTION ulid_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- Each ASCII code's digit, in hex. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bytea := decode(repeat('ff', 48) || '
    00 01 02 03 04 05 06 07 08 09 ff ff ff ff ff ff ff
    0a 0b 0c 0d 0e 0f 10 11 ff 12 13 ff 14
    15 ff 16 17 18 19 1a ff 1b 1c 1d 1e 1f
    ff ff ff ff ff ff
    0a 0b 0c 0d 0e 0f 10 11 ff 12 13 ff 14
    15 ff 16 17 18 19 1a ff 1b 1c 1d 1e 1f', 'hex');
  codes bytea;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(chars) <> 26 OR chars ~ '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]' OR chars >= '8' THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a ULID, got %s: %s', CASE
      WHEN length(chars) <> 26
        AND chars ~ E'[\\s\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]'
        THEN 'white space'
      WHEN length(chars) <> 26 THEN length(chars)::text || ' characters, not 26'
      WHEN chars ~ '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]'
        THEN 'the character ' || to_json(substring(chars FROM '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]'))::text
      ELSE 'a value that does not fit in 128 bits'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (get_byte(digit, get_byte(codes,  0))::bigint <<  5) | (get_byte(digit, get_byte(codes,  1))::bigint <<  0);
  b := (get_byte(digit, get_byte(codes,  2))::bigint << 55) | (get_byte(digit, get_byte(codes,  3))::bigint << 50)
     | (get_byte(digit, get_byte(codes,  4))::bigint << 45) | (get_byte(digit, get_byte(codes,  5))::bigint << 40)
     | (get_byte(digit, get_byte(codes,  6))::bigint << 35) | (get_byte(digit, get_byte(codes,  7))::bigint << 30)
     | (get_byte(digit, get_byte(codes,  8))::bigint << 25) | (get_byte(digit, get_byte(codes,  9))::bigint << 20)
     | (get_byte(digit, get_byte(codes, 10))::bigint << 15) | (get_byte(digit, get_byte(codes, 11))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 12))::bigint <<  5) | (get_byte(digit, get_byte(codes, 13))::bigint <<  0);
  c := (get_byte(digit, get_byte(codes, 14))::bigint << 55) | (get_byte(digit, get_byte(codes, 15))::bigint << 50)
     | (get_byte(digit, get_byte(codes, 16))::bigint << 45) | (get_byte(digit, get_byte(codes, 17))::bigint << 40)
     | (get_byte(digit, get_byte(codes, 18))::bigint << 35) | (get_byte(digit, get_byte(codes, 19))::bigint << 30)
     | (get_byte(digit, get_byte(codes, 20))::bigint << 25) | (get_byte(digit, get_byte(codes, 21))::bigint << 20)
     | (get_byte(digit, get_byte(codes, 22))::bigint << 15) | (get_byte(digit, get_byte(codes, 23))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 24))::bigint <<  5) | (get_byte(digit, get_byte(codes, 25))::bigint <<  0);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
COMMENT ON FUNCTION ulid_to_uuid(text) IS
  'Reads a ULID, in any letter case.';

-- A TypeID is a prefix, an underscore, and a ULID in lower case. An empty prefix has no underscore.

CREATE OR REPLACE FUNCTION uuid_to_typeid(id uuid, prefix text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  digits CONSTANT bytea := '0123456789abcdefghjkmnpqrstvwxyz';
  head CONSTANT text COLLATE "C" := CASE WHEN length(prefix) = 0 THEN '' ELSE prefix || '_' END;
  hex CONSTANT text := encode(uuid_send(id), 'hex');
  a CONSTANT bigint := ('x' || substr(hex, 1, 2))::bit(8)::bigint;
  b CONSTANT bigint := ('x' || substr(hex, 3, 15))::bit(60)::bigint;
  c CONSTANT bigint := ('x' || substr(hex, 18, 15))::bit(60)::bigint;
BEGIN
  IF length(head) > 64 OR head ~ '^_|[^a-z_]|__$' THEN
    RAISE invalid_text_representation USING MESSAGE = format(
      'expected a TypeID prefix of up to 63 of a-z and _, with no _ at either end, got %s',
      to_json(left(prefix, 64)));
  END IF;
  RETURN head
    || chr(get_byte(digits, (a >>  5 & 31)::int)) || chr(get_byte(digits, (a >>  0 & 31)::int))
    || chr(get_byte(digits, (b >> 55 & 31)::int)) || chr(get_byte(digits, (b >> 50 & 31)::int))
    || chr(get_byte(digits, (b >> 45 & 31)::int)) || chr(get_byte(digits, (b >> 40 & 31)::int))
    || chr(get_byte(digits, (b >> 35 & 31)::int)) || chr(get_byte(digits, (b >> 30 & 31)::int))
    || chr(get_byte(digits, (b >> 25 & 31)::int)) || chr(get_byte(digits, (b >> 20 & 31)::int))
    || chr(get_byte(digits, (b >> 15 & 31)::int)) || chr(get_byte(digits, (b >> 10 & 31)::int))
    || chr(get_byte(digits, (b >>  5 & 31)::int)) || chr(get_byte(digits, (b >>  0 & 31)::int))
    || chr(get_byte(digits, (c >> 55 & 31)::int)) || chr(get_byte(digits, (c >> 50 & 31)::int))
    || chr(get_byte(digits, (c >> 45 & 31)::int)) || chr(get_byte(digits, (c >> 40 & 31)::int))
    || chr(get_byte(digits, (c >> 35 & 31)::int)) || chr(get_byte(digits, (c >> 30 & 31)::int))
    || chr(get_byte(digits, (c >> 25 & 31)::int)) || chr(get_byte(digits, (c >> 20 & 31)::int))
    || chr(get_byte(digits, (c >> 15 & 31)::int)) || chr(get_byte(digits, (c >> 10 & 31)::int))
    || chr(get_byte(digits, (c >>  5 & 31)::int)) || chr(get_byte(digits, (c >>  0 & 31)::int));
END
$$;
COMMENT ON FUNCTION uuid_to_typeid(uuid, text) IS
  'Writes a uuid as a TypeID with the given prefix, which may be empty.';

CREATE OR REPLACE FUNCTION typeid_to_uuid(input text, prefix text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  head CONSTANT text COLLATE "C" := CASE WHEN length(prefix) = 0 THEN '' ELSE prefix || '_' END;
  chars CONSTANT text COLLATE "C" := substr(input, length(head) + 1);
  -- Each ASCII code's digit, in hex. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bytea := decode(repeat('ff', 48) || '
    00 01 02 03 04 05 06 07 08 09 ff ff ff ff ff ff ff
    ff ff ff ff ff ff ff ff ff ff ff ff ff
    ff ff ff ff ff ff ff ff ff ff ff ff ff
    ff ff ff ff ff ff
    0a 0b 0c 0d 0e 0f 10 11 ff 12 13 ff 14
    15 ff 16 17 18 19 1a ff 1b 1c 1d 1e 1f', 'hex');
  codes bytea;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(head) > 64 OR head ~ '^_|[^a-z_]|__$' THEN
    RAISE invalid_text_representation USING MESSAGE = format(
      'expected a TypeID prefix of up to 63 of a-z and _, with no _ at either end, got %s',
      to_json(left(prefix, 64)));
  END IF;
  IF left(input, length(head)) COLLATE "C" <> head
    OR length(chars) <> 26 OR chars ~ '[^0-9a-hjkmnp-tv-z]' OR chars >= '8'
  THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a TypeID%s %s', CASE
      WHEN (left(input, length(head)) COLLATE "C" <> head OR length(chars) <> 26) AND input COLLATE "C"
        ~ E'[\\s\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]'
        THEN ', got white space:'
      WHEN left(input, length(head)) COLLATE "C" <> head OR strpos(chars, '_') > 0 THEN
        CASE head WHEN '' THEN ' with no prefix, got' ELSE format(' with the prefix %s, got', to_json(head)) END
      WHEN length(chars) <> 26 THEN format(', got %s characters after the prefix, not 26:', length(chars))
      WHEN chars ~ '[^0-9a-hjkmnp-tv-z]'
        THEN format(', got the character %s:', to_json(substring(chars FROM '[^0-9a-hjkmnp-tv-z]')))
      ELSE ', got a value that does not fit in 128 bits:'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (get_byte(digit, get_byte(codes,  0))::bigint <<  5) | (get_byte(digit, get_byte(codes,  1))::bigint <<  0);
  b := (get_byte(digit, get_byte(codes,  2))::bigint << 55) | (get_byte(digit, get_byte(codes,  3))::bigint << 50)
     | (get_byte(digit, get_byte(codes,  4))::bigint << 45) | (get_byte(digit, get_byte(codes,  5))::bigint << 40)
     | (get_byte(digit, get_byte(codes,  6))::bigint << 35) | (get_byte(digit, get_byte(codes,  7))::bigint << 30)
     | (get_byte(digit, get_byte(codes,  8))::bigint << 25) | (get_byte(digit, get_byte(codes,  9))::bigint << 20)
     | (get_byte(digit, get_byte(codes, 10))::bigint << 15) | (get_byte(digit, get_byte(codes, 11))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 12))::bigint <<  5) | (get_byte(digit, get_byte(codes, 13))::bigint <<  0);
  c := (get_byte(digit, get_byte(codes, 14))::bigint << 55) | (get_byte(digit, get_byte(codes, 15))::bigint << 50)
     | (get_byte(digit, get_byte(codes, 16))::bigint << 45) | (get_byte(digit, get_byte(codes, 17))::bigint << 40)
     | (get_byte(digit, get_byte(codes, 18))::bigint << 35) | (get_byte(digit, get_byte(codes, 19))::bigint << 30)
     | (get_byte(digit, get_byte(codes, 20))::bigint << 25) | (get_byte(digit, get_byte(codes, 21))::bigint << 20)
     | (get_byte(digit, get_byte(codes, 22))::bigint << 15) | (get_byte(digit, get_byte(codes, 23))::bigint << 10)
     | (get_byte(digit, get_byte(codes, 24))::bigint <<  5) | (get_byte(digit, get_byte(codes, 25))::bigint <<  0);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
COMMENT ON FUNCTION typeid_to_uuid(text, text) IS
  'Reads a TypeID that has the given prefix, and refuses any other.';

-- Base62 is the 128 bits as one integer. Ten of its digits fit in a bigint, so the 22 are worked
-- as groups of 2, 10 and 10.

CREATE OR REPLACE FUNCTION uuid_to_base62(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  digits CONSTANT bytea := '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  ten_digits CONSTANT numeric := 839299365868340224; -- 62^10
  sixty_bits CONSTANT numeric := 1152921504606846976; -- 2^60
  hex CONSTANT text := encode(uuid_send(id), 'hex');
  a CONSTANT bigint := ('x' || substr(hex, 1, 2))::bit(8)::bigint;
  b CONSTANT bigint := ('x' || substr(hex, 3, 15))::bit(60)::bigint;
  c CONSTANT bigint := ('x' || substr(hex, 18, 15))::bit(60)::bigint;
  whole CONSTANT numeric := (a * sixty_bits + b) * sixty_bits + c;
  above CONSTANT numeric := div(whole, ten_digits);
  high CONSTANT int := div(above, ten_digits);
  middle CONSTANT bigint := above - high * ten_digits;
  low CONSTANT bigint := whole - above * ten_digits;
  codes bytea := '0000000000000000000000';
  unit bigint := 1;
BEGIN
  FOR place IN REVERSE 11..2 LOOP
    codes := set_byte(set_byte(codes,
      place, get_byte(digits, (middle / unit % 62)::int)),
      place + 10, get_byte(digits, (low / unit % 62)::int));
    unit := unit * 62;
  END LOOP;
  codes := set_byte(set_byte(codes, 0, get_byte(digits, high / 62)), 1, get_byte(digits, high % 62));
  RETURN CASE whole WHEN 0 THEN '0' ELSE ltrim(encode(codes, 'escape'), '0') END;
END
$$;
COMMENT ON FUNCTION uuid_to_base62(uuid) IS
  'Writes a uuid in base62, without leading zeros, as rsms/go-uuid does.';

CREATE OR REPLACE FUNCTION base62_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- Each ASCII code's digit, in hex. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bytea := decode(repeat('ff', 48) || '
    00 01 02 03 04 05 06 07 08 09 ff ff ff ff ff ff ff
    0a 0b 0c 0d 0e 0f 10 11 12 13 14 15 16
    17 18 19 1a 1b 1c 1d 1e 1f 20 21 22 23
    ff ff ff ff ff ff
    24 25 26 27 28 29 2a 2b 2c 2d 2e 2f 30
    31 32 33 34 35 36 37 38 39 3a 3b 3c 3d', 'hex');
  ten_digits CONSTANT numeric := 839299365868340224; -- 62^10
  sixty_bits CONSTANT numeric := 1152921504606846976; -- 2^60
  codes bytea;
  middle bigint := 0;
  low bigint := 0;
  whole numeric;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(chars) NOT BETWEEN 1 AND 22 OR chars ~ '[^0-9A-Za-z]'
    OR lpad(chars, 22, '0') > '7n42DGM5Tflk9n8mt7Fhc7'
  THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a base62 UUID, got %s: %s', CASE
      WHEN length(chars) NOT BETWEEN 1 AND 22
        AND chars ~ E'[\\s\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]'
        THEN 'white space'
      WHEN length(chars) NOT BETWEEN 1 AND 22 THEN length(chars)::text || ' characters, not 1 to 22'
      WHEN chars ~ '[^0-9A-Za-z]'
        THEN 'the character ' || to_json(substring(chars FROM '[^0-9A-Za-z]'))::text
      ELSE 'a value that does not fit in 128 bits'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(lpad(chars, 22, '0'), 'UTF8');
  FOR place IN 2..11 LOOP
    middle := middle * 62 + get_byte(digit, get_byte(codes, place));
    low := low * 62 + get_byte(digit, get_byte(codes, place + 10));
  END LOOP;
  whole := get_byte(digit, get_byte(codes, 0)) * 62 + get_byte(digit, get_byte(codes, 1));
  whole := (whole * ten_digits + middle) * ten_digits + low;
  a := div(whole, sixty_bits * sixty_bits);
  b := mod(div(whole, sixty_bits), sixty_bits);
  c := mod(whole, sixty_bits);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
COMMENT ON FUNCTION base62_to_uuid(text) IS
  'Reads 1 to 22 characters of base62, with or without leading zeros.';

-- Base64url is base64 with - and _ for + and /, and without padding.

CREATE OR REPLACE FUNCTION uuid_to_base64url(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
BEGIN
  RETURN translate(encode(uuid_send(id), 'base64'), '+/=', '-_');
END
$$;
COMMENT ON FUNCTION uuid_to_base64url(uuid) IS
  'Writes a uuid as 22 characters of unpadded base64url.';

CREATE OR REPLACE FUNCTION base64url_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
BEGIN
  IF length(chars) <> 22 OR chars ~ '[^A-Za-z0-9_-]' OR strpos('AQgw', right(chars, 1)) = 0 THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a base64url ID, got %s: %s', CASE
      WHEN length(chars) <> 22
        AND chars ~ E'[\\s\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]'
        THEN 'white space'
      WHEN length(chars) <> 22 THEN length(chars)::text || ' characters, not 22'
      WHEN chars ~ '[^A-Za-z0-9_-]'
        THEN 'the character ' || to_json(substring(chars FROM '[^A-Za-z0-9_-]'))::text
      ELSE 'spare bits, since the last character is not one of AQgw'
    END, to_json(left(input, 64)));
  END IF;
  RETURN encode(decode(translate(chars, '-_', '+/') || '==', 'base64'), 'hex')::uuid;
END
$$;
COMMENT ON FUNCTION base64url_to_uuid(text) IS
  'Reads 22 characters of unpadded base64url.';

-- A layout counts time from its origin, and keeps it in the first 64 bits of an ID:
--
--   v7        | 48 milliseconds         | 7 | 12 for the fraction of a millisecond |
--   v6        | 48 high bits of ticks   | 6 | 12 low bits of ticks, each of 100 ns |
--   sortable  | 32 seconds | 16 milliseconds | 16 for the microseconds             |
--   unix-ms   | 48 milliseconds              | 16 for the microseconds             |
--
-- Every origin is a whole millisecond and no time is before it, so a division rounds down. Whole
-- seconds and their fraction are read apart, because before Postgres 14 an epoch is always a double.

CREATE OR REPLACE FUNCTION uuid_new(at timestamptz DEFAULT clock_timestamp(), layout text DEFAULT 'v7')
RETURNS uuid LANGUAGE plpgsql VOLATILE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  kind CONSTANT text COLLATE "C" := layout;
  origin CONSTANT timestamptz := CASE WHEN kind IN ('v7', 'unix-ms') THEN timestamptz '1970-01-01 00:00+00'
    WHEN kind = 'v6' THEN '1582-10-15 00:00+00' WHEN kind = 'sortable' THEN '2020-09-13 12:26:40+00' END;
  latest CONSTANT timestamptz := CASE kind WHEN 'v6' THEN '5236-03-31 21:21:00.683999+00'
    WHEN 'sortable' THEN '2156-10-20 18:54:55.999999+00' ELSE timestamptz '10889-08-02 05:31:50.655999+00' END;
  us bigint;
BEGIN
  IF origin IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'expected a layout among "v7", "v6", "sortable", "unix-ms", got %s', to_json(left(layout, 64)));
  END IF;
  IF at NOT BETWEEN origin AND latest THEN
    RAISE datetime_field_overflow USING MESSAGE = format(
      'expected a time from %s to %s for the layout %s, got %s', origin, latest, to_json(kind), at);
  END IF;
  us := date_part('epoch', date_trunc('second', at - origin))::bigint * 1000000
    + date_part('microseconds', at - origin)::bigint % 1000000;
  -- The last 64 bits of a version 4 UUID are the variant and 62 random bits. Version 6 sets one of
  -- those, the multicast bit, to say that the node is no network address.
  RETURN encode(int8send(CASE kind
    WHEN 'v7' THEN (us / 1000 << 16) | x'7000'::int | (us % 1000 * 4096 / 1000)
    WHEN 'v6' THEN (us * 10 >> 12 << 16) | x'6000'::int | (us * 10 & 4095)
    WHEN 'sortable' THEN (us / 1000000 << 32) | (us / 1000 % 1000 << 16) | (us % 1000)
    ELSE (us / 1000 << 16) | (us % 1000)
  END) || substr(CASE kind
    WHEN 'v6' THEN set_bit(uuid_send(gen_random_uuid()), 80, 1)
    ELSE uuid_send(gen_random_uuid())
  END, 9), 'hex')::uuid;
END
$$;
COMMENT ON FUNCTION uuid_new(timestamptz, text) IS
  'Makes a new uuid for a time, in the layout v7, v6, sortable or unix-ms.';

CREATE OR REPLACE FUNCTION uuid_first_at(at timestamptz, layout text DEFAULT 'v7')
RETURNS uuid LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  kind CONSTANT text COLLATE "C" := layout;
  origin CONSTANT timestamptz := CASE WHEN kind IN ('v7', 'unix-ms') THEN timestamptz '1970-01-01 00:00+00'
    WHEN kind = 'v6' THEN '1582-10-15 00:00+00' WHEN kind = 'sortable' THEN '2020-09-13 12:26:40+00' END;
  latest CONSTANT timestamptz := CASE kind WHEN 'v6' THEN '5236-03-31 21:21:00.683999+00'
    WHEN 'sortable' THEN '2156-10-20 18:54:55.999999+00' ELSE timestamptz '10889-08-02 05:31:50.655999+00' END;
  ms bigint;
BEGIN
  IF origin IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'expected a layout among "v7", "v6", "sortable", "unix-ms", got %s', to_json(left(layout, 64)));
  END IF;
  IF at NOT BETWEEN origin AND latest THEN
    RAISE datetime_field_overflow USING MESSAGE = format(
      'expected a time from %s to %s for the layout %s, got %s', origin, latest, to_json(kind), at);
  END IF;
  ms := date_part('epoch', date_trunc('second', at - origin))::bigint * 1000
    + date_part('microseconds', at - origin)::bigint / 1000 % 1000;
  RETURN (encode(int8send(CASE kind
    WHEN 'v7' THEN (ms << 16) | x'7000'::int
    WHEN 'v6' THEN (ms * 10000 >> 12 << 16) | x'6000'::int | (ms * 10000 & 4095)
    WHEN 'sortable' THEN (ms / 1000 << 32) | (ms % 1000 << 16)
    ELSE ms << 16
  END), 'hex') || CASE WHEN kind IN ('v7', 'v6') THEN '8000000000000000' ELSE '0000000000000000' END)::uuid;
END
$$;
COMMENT ON FUNCTION uuid_first_at(timestamptz, text) IS
  'Gives the least uuid of the millisecond of a time, in the layout v7, v6, sortable or unix-ms.';

CREATE OR REPLACE FUNCTION uuid_last_at(at timestamptz, layout text DEFAULT 'v7')
RETURNS uuid LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  kind CONSTANT text COLLATE "C" := layout;
  origin CONSTANT timestamptz := CASE WHEN kind IN ('v7', 'unix-ms') THEN timestamptz '1970-01-01 00:00+00'
    WHEN kind = 'v6' THEN '1582-10-15 00:00+00' WHEN kind = 'sortable' THEN '2020-09-13 12:26:40+00' END;
  latest CONSTANT timestamptz := CASE kind WHEN 'v6' THEN '5236-03-31 21:21:00.683999+00'
    WHEN 'sortable' THEN '2156-10-20 18:54:55.999999+00' ELSE timestamptz '10889-08-02 05:31:50.655999+00' END;
  ms bigint;
BEGIN
  IF origin IS NULL THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'expected a layout among "v7", "v6", "sortable", "unix-ms", got %s', to_json(left(layout, 64)));
  END IF;
  IF at NOT BETWEEN origin AND latest THEN
    RAISE datetime_field_overflow USING MESSAGE = format(
      'expected a time from %s to %s for the layout %s, got %s', origin, latest, to_json(kind), at);
  END IF;
  ms := date_part('epoch', date_trunc('second', at - origin))::bigint * 1000
    + date_part('microseconds', at - origin)::bigint / 1000 % 1000;
  RETURN (encode(int8send(CASE kind
    WHEN 'v7' THEN (ms << 16) | x'7fff'::int
    WHEN 'v6' THEN ((ms * 10000 + 9999) >> 12 << 16) | x'6000'::int | ((ms * 10000 + 9999) & 4095)
    WHEN 'sortable' THEN (ms / 1000 << 32) | (ms % 1000 << 16) | x'ffff'::int
    ELSE (ms << 16) | x'ffff'::int
  END), 'hex') || CASE WHEN kind IN ('v7', 'v6') THEN 'bfffffffffffffff' ELSE 'ffffffffffffffff' END)::uuid;
END
$$;
COMMENT ON FUNCTION uuid_last_at(timestamptz, text) IS
  'Gives the greatest uuid of the millisecond of a time, in the layout v7, v6, sortable or unix-ms.';

CREATE OR REPLACE FUNCTION uuid_made_at(id uuid, layout text DEFAULT 'v7')
RETURNS timestamptz LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = '' AS $$
DECLARE
  kind CONSTANT text COLLATE "C" := layout;
  bytes CONSTANT bytea := uuid_send(id);
  stamp CONSTANT bigint := ('x' || encode(substr(bytes, 1, 6), 'hex'))::bit(48)::bigint;
  version CONSTANT int := CASE get_byte(bytes, 8) >> 6 WHEN 2 THEN get_byte(bytes, 6) >> 4 END;
  unix_ms CONSTANT bigint := CASE
    WHEN kind = 'v7' AND version = 7 OR kind = 'unix-ms' THEN stamp
    WHEN kind = 'v6' AND version = 6
      THEN ((stamp << 12) | (get_byte(bytes, 6) % 16 << 8) | get_byte(bytes, 7)) / 10000 - 12219292800000
    WHEN kind = 'sortable' AND stamp % 65536 < 1000 THEN ((stamp >> 16) + 1600000000) * 1000 + stamp % 65536
  END;
BEGIN
  IF kind NOT IN ('v7', 'v6', 'sortable', 'unix-ms') THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'expected a layout among "v7", "v6", "sortable", "unix-ms", got %s', to_json(left(layout, 64)));
  END IF;
  -- Both steps go through a double, which holds whole seconds exactly, but not late milliseconds.
  RETURN to_timestamp(unix_ms / 1000) + unix_ms % 1000 * interval '1 millisecond';
END
$$;
COMMENT ON FUNCTION uuid_made_at(uuid, text) IS
  'Reads the millisecond in which a uuid was made, or gives NULL if its bytes show another layout.';

RAISE NOTICE 'branded-uuid installed its functions in the schema %', quote_ident(target);
IF other_schemas IS NOT NULL THEN
  RAISE NOTICE 'branded-uuid also has functions in %, and left those as they were', other_schemas
    USING HINT = 'To upgrade those, run the script with search_path set to their schema.';
END IF;
IF namesakes IS NOT NULL THEN
  RAISE WARNING 'branded-uuid added functions that may take calls from %', namesakes
    USING HINT = 'Name the schema and the types of the arguments in those calls.';
END IF;

END
$install$;
