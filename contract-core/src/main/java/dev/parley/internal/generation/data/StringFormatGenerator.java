package dev.parley.internal.generation.data;

import static dev.parley.internal.generation.data.SampleWordLists.ADJECTIVES;
import static dev.parley.internal.generation.data.SampleWordLists.DIGITS;
import static dev.parley.internal.generation.data.SampleWordLists.FIRST_NAMES;
import static dev.parley.internal.generation.data.SampleWordLists.HEX;
import static dev.parley.internal.generation.data.SampleWordLists.LAST_NAMES;
import static dev.parley.internal.generation.data.SampleWordLists.LETTERS;
import static dev.parley.internal.generation.data.SampleWordLists.NOUNS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.Text;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Generates a string for each known {@code format}. Hosts and addresses are for examples (RFC 2606, 5737, 3849). */
public final class StringFormatGenerator {
    private static final long FIRST_DAY = LocalDate.of(2023, 1, 1).toEpochDay();
    private static final int DAYS = 730;

    private StringFormatGenerator() {}

    public static @Nullable String generate(String format, SeededRandom random) {
        return switch (format) {
            case "date" -> date(random);
            case "time" -> time(random) + "Z";
            case "date-time", "datetime", "dateTime", "google-datetime" -> dateTime(random);
            case "date-time-local" -> date(random) + "T" + time(random);
            case "time-local", "partial-time" -> time(random);
            case "http-date", "date-time-rfc1123" -> "Mon, 01 Jan 2024 " + time(random) + " GMT";
            case "duration" -> "PT" + random.between(1, 59) + "M";
            case "uuid", "guid" -> uuid(random);
            case "email", "idn-email" -> email(random);
            case "hostname", "idn-hostname" -> host(random);
            case "ipv4" -> ipv4(random);
            case "ipv6" -> "2001:db8::" + Integer.toHexString(random.between(1, 0xffff));
            case "uri", "url", "iri", "uri-reference", "iri-reference", "uri-template" -> url(random);
            case "json-pointer" -> "/" + random.pick(NOUNS) + "/" + random.nextInt(10);
            case "relative-json-pointer" -> random.nextInt(3) + "/" + random.pick(NOUNS);
            case "regex" -> "^" + random.pick(NOUNS) + "[0-9]+$";
            case "byte", "base64", "base64url" -> base64(random.nextString(LETTERS, 12));
            case "binary" -> SampleWordLists.sentence(random);
            case "password" -> password(random);
            case "int32", "int64", "uint32", "uint64", "integer" -> Integer.toString(random.between(1, 9_999));
            case "decimal", "double", "float", "number" -> random.between(1, 500) + "." + random.nextString(DIGITS, 2);
            default -> null;
        };
    }

    /** Generates another variant of the format, with a length within the limits if the format allows that. */
    public static @Nullable String generateWithLength(
            String format, SeededRandom random, int minLength, int maxLength) {
        int length = Math.min(maxLength, Math.max(minLength, random.between(8, 24)));
        return switch (format) {
            case "email", "idn-email" -> padded("", length > 14 ? "@example.com" : "@a.io", length, random);
            case "uri", "url", "iri" ->
                padded(length > 20 ? "https://example.com/" : length > 7 ? "urn:a:" : "a:", "", length, random);
            case "hostname", "idn-hostname" ->
                padded(("a".repeat(49) + ".").repeat((length - 1) / 50), "", length, random);
            case "json-pointer" -> padded("/", "", length, random);
            case "relative-json-pointer" -> length < 2 ? "0" : padded("0/", "", length, random);
            case "date-time" -> date(random) + "T" + time(random) + fractionAndOffset(random);
            case "time" -> time(random) + fractionAndOffset(random);
            case "uuid" -> uuid(random).toUpperCase(Locale.ROOT);
            case "duration" -> "P" + random.nextString("123456789", Math.max(minLength, 3) - 2) + "D";
            case "ipv4" ->
                IntStream.range(0, 4)
                        .mapToObj(i -> "1" + random.nextString(DIGITS, random.nextInt(3)))
                        .collect(Collectors.joining("."));
            case "ipv6" ->
                maxLength < 14
                        ? "::" + random.between(1, 9)
                        : "2001:0db8" + (":" + random.nextString(HEX, random.between(1, 4))).repeat(6);
            case "byte", "base64" -> random.nextString(LETTERS, Math.min(maxLength, (length + 3) / 4 * 4));
            case "uri-reference", "iri-reference", "uri-template", "regex" -> random.nextString(LETTERS, length);
            default -> null;
        };
    }

    private static String padded(String start, String end, int length, SeededRandom random) {
        return start + random.nextString(LETTERS, Math.max(0, length - start.length() - end.length())) + end;
    }

    static String date(SeededRandom random) {
        return LocalDate.ofEpochDay(FIRST_DAY + random.nextInt(DAYS)).toString();
    }

    static String dateTime(SeededRandom random) {
        return date(random) + "T" + time(random) + "Z";
    }

    private static String time(SeededRandom random) {
        return twoDigits(random.nextInt(24)) + ":" + twoDigits(random.nextInt(60)) + ":"
                + twoDigits(random.nextInt(60));
    }

    private static String fractionAndOffset(SeededRandom random) {
        int decimals = random.nextBoolean() ? random.pick(List.of(0, 3)) : random.nextInt(10);
        return (decimals == 0 ? "" : "." + random.nextString(DIGITS, decimals))
                + (random.nextBoolean() ? "Z" : "+00:00");
    }

    private static String twoDigits(int number) {
        return Integer.toString(100 + number).substring(1);
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    static String uuid(SeededRandom random) {
        return new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE)
                .toString();
    }

    static String email(SeededRandom random) {
        String name = random.pick(FIRST_NAMES) + "." + random.pick(LAST_NAMES);
        return name.toLowerCase(Locale.ROOT) + "@example.com";
    }

    static String host(SeededRandom random) {
        return random.pick(NOUNS) + ".example.com";
    }

    static String url(SeededRandom random) {
        return "https://example.com/" + random.pick(NOUNS) + "/" + random.between(1, 999);
    }

    static String ipv4(SeededRandom random) {
        return "192.0.2." + random.between(1, 254);
    }

    static String password(SeededRandom random) {
        return Text.capitalize(random.pick(ADJECTIVES)) + "-" + random.pick(NOUNS) + "-" + random.between(10, 99);
    }
}
