package dev.parley.internal.generation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Generates a string for each known {@code format}. Hosts and addresses are those reserved for examples (RFC 2606, 5737
 * and 3849).
 */
final class FormatSamples {
    private static final long FIRST_DAY = LocalDate.of(2023, 1, 1).toEpochDay();
    private static final int DAYS = 730;

    private FormatSamples() {}

    static @Nullable String of(String format, Dice dice) {
        return switch (format) {
            case "date" -> date(dice);
            case "time" -> time(dice) + "Z";
            case "date-time", "datetime", "dateTime", "google-datetime" -> dateTime(dice);
            case "date-time-local" -> date(dice) + "T" + time(dice);
            case "time-local", "partial-time" -> time(dice);
            case "http-date", "date-time-rfc1123" -> "Mon, 01 Jan 2024 " + time(dice) + " GMT";
            case "duration" -> "PT" + dice.between(1, 59) + "M";
            case "uuid", "guid" -> uuid(dice);
            case "email", "idn-email" -> email(dice);
            case "hostname", "idn-hostname" -> host(dice);
            case "ipv4" -> ipv4(dice);
            case "ipv6" -> "2001:db8::" + Integer.toHexString(dice.between(1, 0xffff));
            case "uri", "url", "iri", "uri-reference", "iri-reference", "uri-template" -> url(dice);
            case "json-pointer" -> "/" + dice.pick(Words.NOUNS) + "/" + dice.below(10);
            case "relative-json-pointer" -> dice.below(3) + "/" + dice.pick(Words.NOUNS);
            case "regex" -> "^" + dice.pick(Words.NOUNS) + "[0-9]+$";
            case "byte", "base64", "base64url" ->
                Base64.getEncoder()
                        .encodeToString(dice.characters(Words.LETTERS, 12).getBytes(UTF_8));
            case "binary" -> Words.sentence(dice);
            case "password" -> password(dice);
            case "int32", "int64", "uint32", "uint64", "integer" -> Integer.toString(dice.between(1, 9_999));
            case "decimal", "double", "float", "number" ->
                dice.between(1, 500) + "." + dice.characters(Words.DIGITS, 2);
            default -> null;
        };
    }

    /** Generates another variant of the format, with a length within the limits if the format allows that. */
    static @Nullable String sized(String format, Dice dice, int least, int most) {
        int length = Math.min(most, Math.max(least, dice.between(8, 24)));
        return switch (format) {
            case "email", "idn-email" ->
                padded("", length > 14 ? "@example.com" : "@a.io", Words.LETTERS, length, dice);
            case "uri", "url", "iri" ->
                padded(
                        length > 20 ? "https://example.com/" : length > 7 ? "urn:a:" : "a:",
                        "",
                        Words.LETTERS,
                        length,
                        dice);
            case "hostname", "idn-hostname" ->
                padded(("a".repeat(49) + ".").repeat((length - 1) / 50), "", Words.LETTERS, length, dice);
            case "json-pointer" -> padded("/", "", Words.LETTERS, length, dice);
            case "relative-json-pointer" -> length < 2 ? "0" : padded("0/", "", Words.LETTERS, length, dice);
            case "date-time" -> date(dice) + "T" + time(dice) + timeEnding(dice);
            case "time" -> time(dice) + timeEnding(dice);
            case "uuid" -> uuid(dice).toUpperCase(Locale.ROOT);
            case "duration" -> padded("P", "D", "123456789", Math.max(least, 3), dice);
            case "ipv4" ->
                IntStream.range(0, 4)
                        .mapToObj(i -> "1" + dice.characters(Words.DIGITS, dice.below(3)))
                        .collect(Collectors.joining("."));
            case "ipv6" ->
                most < 14
                        ? "::" + dice.between(1, 9)
                        : "2001:0db8" + (":" + dice.characters(Words.HEX, dice.between(1, 4))).repeat(6);
            case "byte", "base64" -> dice.characters(Words.LETTERS, Math.min(most, (length + 3) / 4 * 4));
            case "uri-reference", "iri-reference", "uri-template", "regex" -> dice.characters(Words.LETTERS, length);
            default -> null;
        };
    }

    private static String padded(String start, String end, String alphabet, int length, Dice dice) {
        return start + dice.characters(alphabet, Math.max(0, length - start.length() - end.length())) + end;
    }

    static String date(Dice dice) {
        return LocalDate.ofEpochDay(FIRST_DAY + dice.below(DAYS)).toString();
    }

    static String dateTime(Dice dice) {
        return date(dice) + "T" + time(dice) + "Z";
    }

    private static String time(Dice dice) {
        return twoDigits(dice.below(24)) + ":" + twoDigits(dice.below(60)) + ":" + twoDigits(dice.below(60));
    }

    private static String timeEnding(Dice dice) {
        int decimals = dice.flip() ? dice.pick(List.of(0, 3)) : dice.below(10);
        return (decimals == 0 ? "" : "." + dice.characters(Words.DIGITS, decimals)) + (dice.flip() ? "Z" : "+00:00");
    }

    private static String twoDigits(int number) {
        return Integer.toString(100 + number).substring(1);
    }

    static String uuid(Dice dice) {
        return new UUID((dice.next() & ~0xF000L) | 0x4000L, (dice.next() >>> 2) | Long.MIN_VALUE).toString();
    }

    static String email(Dice dice) {
        return (dice.pick(Words.FIRST_NAMES) + "." + dice.pick(Words.LAST_NAMES)).toLowerCase(Locale.ROOT)
                + "@example.com";
    }

    static String host(Dice dice) {
        return dice.pick(Words.NOUNS) + ".example.com";
    }

    static String url(Dice dice) {
        return "https://example.com/" + dice.pick(Words.NOUNS) + "/" + dice.between(1, 999);
    }

    static String ipv4(Dice dice) {
        return "192.0.2." + dice.between(1, 254);
    }

    static String password(Dice dice) {
        return Words.capitalised(dice.pick(Words.ADJECTIVES)) + "-" + dice.pick(Words.NOUNS) + "-"
                + dice.between(10, 99);
    }
}
