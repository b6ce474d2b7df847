-- branded-uuid: functions that write a uuid as an EID, base62, a ULID, base64url or a TypeID, and
-- read it back. They take and give exactly the texts that the library does.
--
-- The script creates ten functions in the current schema. It needs no extension and no superuser.
-- Running it again replaces the functions in place, so whatever is built on them stays.
--
-- NULL gives NULL. Bad text raises SQLSTATE 22P02, with the cause and up to 64 characters of it.
--
-- For a reviewer:
--   * No function calls another, and all else that they use is in pg_catalog. So they work under the
--     empty search_path of a restore, and need no SET clause, which would slow every call.
--   * Text is examined under COLLATE "C", so neither the locale nor a column's collation matters.
--   * The 128 bits are worked as three integers a, b and c, of 8, 60 and 60 bits. 60 bits are both
--     15 hex digits and 12 digits of base32. These are written out, because a loop is much slower.
--   * Drizzle's migrator splits the file at the breakpoint comments. Other tools ignore them.

-- An EID is base32 of the 128 bits and then two zero bits. So here it is c that has 8 bits.

CREATE OR REPLACE FUNCTION uuid_to_eid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
--> statement-breakpoint
COMMENT ON FUNCTION uuid_to_eid(uuid) IS
  'Writes a uuid as an EID: 26 characters of lower-case base32.';
--> statement-breakpoint

CREATE OR REPLACE FUNCTION eid_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- The digit of each ASCII code. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bigint[] := '[48:122]={
    -1,-1,26,27,28,29,30,31,-1,-1,-1,-1,-1,-1,-1,-1,-1,
     0, 1, 2, 3, 4, 5, 6, 7, 8, 9,10,11,12,
    13,14,15,16,17,18,19,20,21,22,23,24,25,
    -1,-1,-1,-1,-1,-1,
     0, 1, 2, 3, 4, 5, 6, 7, 8, 9,10,11,12,
    13,14,15,16,17,18,19,20,21,22,23,24,25}';
  codes bytea;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(chars) <> 26 OR chars ~ '[^A-Za-z2-7]' OR strpos('aeimquy4AEIMQUY', right(chars, 1)) = 0 THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected an EID, got %s: %s', CASE
      WHEN length(chars) <> 26 THEN length(chars)::text || ' characters, not 26'
      WHEN chars ~ '[^A-Za-z2-7]'
        THEN 'the character ' || to_json(substring(chars FROM '[^A-Za-z2-7]'))::text
      ELSE 'spare bits, since the last character is not one of aeimquy4'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (digit[get_byte(codes,  0)] << 55) | (digit[get_byte(codes,  1)] << 50)
     | (digit[get_byte(codes,  2)] << 45) | (digit[get_byte(codes,  3)] << 40)
     | (digit[get_byte(codes,  4)] << 35) | (digit[get_byte(codes,  5)] << 30)
     | (digit[get_byte(codes,  6)] << 25) | (digit[get_byte(codes,  7)] << 20)
     | (digit[get_byte(codes,  8)] << 15) | (digit[get_byte(codes,  9)] << 10)
     | (digit[get_byte(codes, 10)] <<  5) | (digit[get_byte(codes, 11)] <<  0);
  b := (digit[get_byte(codes, 12)] << 55) | (digit[get_byte(codes, 13)] << 50)
     | (digit[get_byte(codes, 14)] << 45) | (digit[get_byte(codes, 15)] << 40)
     | (digit[get_byte(codes, 16)] << 35) | (digit[get_byte(codes, 17)] << 30)
     | (digit[get_byte(codes, 18)] << 25) | (digit[get_byte(codes, 19)] << 20)
     | (digit[get_byte(codes, 20)] << 15) | (digit[get_byte(codes, 21)] << 10)
     | (digit[get_byte(codes, 22)] <<  5) | (digit[get_byte(codes, 23)] <<  0);
  c := (digit[get_byte(codes, 24)] <<  3) | (digit[get_byte(codes, 25)] >>  2);
  RETURN (lpad(to_hex(a), 15, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 2, '0'))::uuid;
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION eid_to_uuid(text) IS
  'Reads an EID, in any letter case.';
--> statement-breakpoint

-- A ULID is Crockford's base32 of two zero bits and then the 128.

CREATE OR REPLACE FUNCTION uuid_to_ulid(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
--> statement-breakpoint
COMMENT ON FUNCTION uuid_to_ulid(uuid) IS
  'Writes a uuid as a ULID, in upper case.';
--> statement-breakpoint

CREATE OR REPLACE FUNCTION ulid_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- The digit of each ASCII code. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bigint[] := '[48:122]={
     0, 1, 2, 3, 4, 5, 6, 7, 8, 9,-1,-1,-1,-1,-1,-1,-1,
    10,11,12,13,14,15,16,17,-1,18,19,-1,20,
    21,-1,22,23,24,25,26,-1,27,28,29,30,31,
    -1,-1,-1,-1,-1,-1,
    10,11,12,13,14,15,16,17,-1,18,19,-1,20,
    21,-1,22,23,24,25,26,-1,27,28,29,30,31}';
  codes bytea;
  a bigint;
  b bigint;
  c bigint;
BEGIN
  IF length(chars) <> 26 OR chars ~ '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]' OR chars >= '8' THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a ULID, got %s: %s', CASE
      WHEN length(chars) <> 26 THEN length(chars)::text || ' characters, not 26'
      WHEN chars ~ '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]'
        THEN 'the character ' || to_json(substring(chars FROM '[^0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]'))::text
      ELSE 'a value that does not fit in 128 bits'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (digit[get_byte(codes,  0)] <<  5) | (digit[get_byte(codes,  1)] <<  0);
  b := (digit[get_byte(codes,  2)] << 55) | (digit[get_byte(codes,  3)] << 50)
     | (digit[get_byte(codes,  4)] << 45) | (digit[get_byte(codes,  5)] << 40)
     | (digit[get_byte(codes,  6)] << 35) | (digit[get_byte(codes,  7)] << 30)
     | (digit[get_byte(codes,  8)] << 25) | (digit[get_byte(codes,  9)] << 20)
     | (digit[get_byte(codes, 10)] << 15) | (digit[get_byte(codes, 11)] << 10)
     | (digit[get_byte(codes, 12)] <<  5) | (digit[get_byte(codes, 13)] <<  0);
  c := (digit[get_byte(codes, 14)] << 55) | (digit[get_byte(codes, 15)] << 50)
     | (digit[get_byte(codes, 16)] << 45) | (digit[get_byte(codes, 17)] << 40)
     | (digit[get_byte(codes, 18)] << 35) | (digit[get_byte(codes, 19)] << 30)
     | (digit[get_byte(codes, 20)] << 25) | (digit[get_byte(codes, 21)] << 20)
     | (digit[get_byte(codes, 22)] << 15) | (digit[get_byte(codes, 23)] << 10)
     | (digit[get_byte(codes, 24)] <<  5) | (digit[get_byte(codes, 25)] <<  0);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION ulid_to_uuid(text) IS
  'Reads a ULID, in any letter case.';
--> statement-breakpoint

-- A TypeID is a prefix, an underscore, and a ULID in lower case. An empty prefix has no underscore.

CREATE OR REPLACE FUNCTION uuid_to_typeid(id uuid, prefix text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
--> statement-breakpoint
COMMENT ON FUNCTION uuid_to_typeid(uuid, text) IS
  'Writes a uuid as a TypeID with the given prefix, which may be empty.';
--> statement-breakpoint

CREATE OR REPLACE FUNCTION typeid_to_uuid(input text, prefix text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  head CONSTANT text COLLATE "C" := CASE WHEN length(prefix) = 0 THEN '' ELSE prefix || '_' END;
  chars CONSTANT text COLLATE "C" := substr(input, length(head) + 1);
  -- The digit of each ASCII code. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bigint[] := '[48:122]={
     0, 1, 2, 3, 4, 5, 6, 7, 8, 9,-1,-1,-1,-1,-1,-1,-1,
    -1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,
    -1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,
    -1,-1,-1,-1,-1,-1,
    10,11,12,13,14,15,16,17,-1,18,19,-1,20,
    21,-1,22,23,24,25,26,-1,27,28,29,30,31}';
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
  IF left(input, length(head)) COLLATE "C" <> head OR strpos(chars, '_') > 0 THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a TypeID with %s, got %s',
      CASE head WHEN '' THEN 'no prefix' ELSE 'the prefix ' || to_json(head)::text END,
      to_json(left(input, 64)));
  END IF;
  IF length(chars) <> 26 OR chars ~ '[^0-9a-hjkmnp-tv-z]' OR chars >= '8' THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a TypeID, got %s: %s', CASE
      WHEN length(chars) <> 26 THEN length(chars)::text || ' characters after the prefix, not 26'
      WHEN chars ~ '[^0-9a-hjkmnp-tv-z]'
        THEN 'the character ' || to_json(substring(chars FROM '[^0-9a-hjkmnp-tv-z]'))::text
      ELSE 'a value that does not fit in 128 bits'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(chars, 'UTF8');
  a := (digit[get_byte(codes,  0)] <<  5) | (digit[get_byte(codes,  1)] <<  0);
  b := (digit[get_byte(codes,  2)] << 55) | (digit[get_byte(codes,  3)] << 50)
     | (digit[get_byte(codes,  4)] << 45) | (digit[get_byte(codes,  5)] << 40)
     | (digit[get_byte(codes,  6)] << 35) | (digit[get_byte(codes,  7)] << 30)
     | (digit[get_byte(codes,  8)] << 25) | (digit[get_byte(codes,  9)] << 20)
     | (digit[get_byte(codes, 10)] << 15) | (digit[get_byte(codes, 11)] << 10)
     | (digit[get_byte(codes, 12)] <<  5) | (digit[get_byte(codes, 13)] <<  0);
  c := (digit[get_byte(codes, 14)] << 55) | (digit[get_byte(codes, 15)] << 50)
     | (digit[get_byte(codes, 16)] << 45) | (digit[get_byte(codes, 17)] << 40)
     | (digit[get_byte(codes, 18)] << 35) | (digit[get_byte(codes, 19)] << 30)
     | (digit[get_byte(codes, 20)] << 25) | (digit[get_byte(codes, 21)] << 20)
     | (digit[get_byte(codes, 22)] << 15) | (digit[get_byte(codes, 23)] << 10)
     | (digit[get_byte(codes, 24)] <<  5) | (digit[get_byte(codes, 25)] <<  0);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION typeid_to_uuid(text, text) IS
  'Reads a TypeID that has the given prefix, and refuses any other.';
--> statement-breakpoint

-- Base62 is the 128 bits as one integer. Ten of its digits fit in a bigint, so the 22 are worked
-- as groups of 2, 10 and 10.

CREATE OR REPLACE FUNCTION uuid_to_base62(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
--> statement-breakpoint
COMMENT ON FUNCTION uuid_to_base62(uuid) IS
  'Writes a uuid in base62, without leading zeros, as rsms/go-uuid does.';
--> statement-breakpoint

CREATE OR REPLACE FUNCTION base62_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
  -- The digit of each ASCII code. The rows are 0 to @, A to M, N to Z, [ to `, a to m, and n to z.
  digit CONSTANT bigint[] := '[48:122]={
     0, 1, 2, 3, 4, 5, 6, 7, 8, 9,-1,-1,-1,-1,-1,-1,-1,
    10,11,12,13,14,15,16,17,18,19,20,21,22,
    23,24,25,26,27,28,29,30,31,32,33,34,35,
    -1,-1,-1,-1,-1,-1,
    36,37,38,39,40,41,42,43,44,45,46,47,48,
    49,50,51,52,53,54,55,56,57,58,59,60,61}';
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
      WHEN length(chars) NOT BETWEEN 1 AND 22 THEN length(chars)::text || ' characters, not 1 to 22'
      WHEN chars ~ '[^0-9A-Za-z]'
        THEN 'the character ' || to_json(substring(chars FROM '[^0-9A-Za-z]'))::text
      ELSE 'a value that does not fit in 128 bits'
    END, to_json(left(input, 64)));
  END IF;
  codes := convert_to(lpad(chars, 22, '0'), 'UTF8');
  FOR place IN 2..11 LOOP
    middle := middle * 62 + digit[get_byte(codes, place)];
    low := low * 62 + digit[get_byte(codes, place + 10)];
  END LOOP;
  whole := digit[get_byte(codes, 0)] * 62 + digit[get_byte(codes, 1)];
  whole := (whole * ten_digits + middle) * ten_digits + low;
  a := div(whole, sixty_bits * sixty_bits);
  b := mod(div(whole, sixty_bits), sixty_bits);
  c := mod(whole, sixty_bits);
  RETURN (lpad(to_hex(a), 2, '0') || lpad(to_hex(b), 15, '0') || lpad(to_hex(c), 15, '0'))::uuid;
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION base62_to_uuid(text) IS
  'Reads 1 to 22 characters of base62, with or without leading zeros.';
--> statement-breakpoint

-- Base64url is base64 with - and _ for + and /, and without padding.

CREATE OR REPLACE FUNCTION uuid_to_base64url(id uuid) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN translate(encode(uuid_send(id), 'base64'), '+/=', '-_');
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION uuid_to_base64url(uuid) IS
  'Writes a uuid as 22 characters of unpadded base64url.';
--> statement-breakpoint

CREATE OR REPLACE FUNCTION base64url_to_uuid(input text) RETURNS uuid
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  chars CONSTANT text COLLATE "C" := input;
BEGIN
  IF length(chars) <> 22 OR chars ~ '[^A-Za-z0-9_-]' OR strpos('AQgw', right(chars, 1)) = 0 THEN
    RAISE invalid_text_representation USING MESSAGE = format('expected a base64url ID, got %s: %s', CASE
      WHEN length(chars) <> 22 THEN length(chars)::text || ' characters, not 22'
      WHEN chars ~ '[^A-Za-z0-9_-]'
        THEN 'the character ' || to_json(substring(chars FROM '[^A-Za-z0-9_-]'))::text
      ELSE 'spare bits, since the last character is not one of AQgw'
    END, to_json(left(input, 64)));
  END IF;
  RETURN encode(decode(translate(chars, '-_', '+/') || '==', 'base64'), 'hex')::uuid;
END
$$;
--> statement-breakpoint
COMMENT ON FUNCTION base64url_to_uuid(text) IS
  'Reads 22 characters of unpadded base64url.';
