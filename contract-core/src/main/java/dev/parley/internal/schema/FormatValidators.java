package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.format.Format;
import dev.parley.internal.text.Text;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The validators for the values of {@code format} that Parley enforces. Any other format is only a hint. */
public final class FormatValidators {
    private static final String DATE = "(\\d{4})-(\\d\\d)-(\\d\\d)";
    private static final String TIME = "(\\d\\d):(\\d\\d):(\\d\\d)(?:\\.\\d++)?(?:[Zz]|([+-])(\\d\\d):(\\d\\d))";
    private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~-]++";
    private static final Pattern FULL_DATE = Pattern.compile(DATE);
    private static final Pattern FULL_TIME = Pattern.compile(TIME);
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern BASE_64 = Pattern.compile("[A-Za-z0-9+/_-]*+={0,2}");
    /** RFC 5321 section 4.1.2. */
    private static final Pattern EMAIL = Pattern.compile(
            "(?:" + ATOM + "(?:\\." + ATOM + ")*+|\"(?:[ !#-\\[\\]-~]|\\\\[ -~])*+\")"
                    + "@(?:(?!-)[A-Za-z0-9-]++(?<!-)(?:\\.(?!-)[A-Za-z0-9-]++(?<!-))*+|\\[(?:IPv6:[\\p{XDigit}:.]++|[\\d.]++)\\])");

    private static final List<String> ENGINE_FORMATS = Text.words(
            "uri uri-reference iri iri-reference uri-template hostname idn-hostname idn-email ipv4 ipv6 duration"
                    + " json-pointer relative-json-pointer");
    private static final int DATE_LENGTH = 10;
    private static final int MINUTES_PER_DAY = 24 * 60;

    private FormatValidators() {}

    /** Returns the validator for a format. It accepts any value of a type that the format does not apply to. */
    public static Optional<Predicate<JsonNode>> forName(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "date" -> forStrings(FormatValidators::isDate);
                    case "time" -> forStrings(FormatValidators::isTime);
                    case "date-time" -> forStrings(FormatValidators::isDateTime);
                    case "uuid" -> forStrings(UUID_TEXT.asMatchPredicate());
                    case "email" -> forStrings(EMAIL.asMatchPredicate());
                    case "byte" -> forStrings(FormatValidators::isBase64);
                    case "regex" -> forStrings(EcmaRegex::isValid);
                    default -> ENGINE_FORMATS.contains(name) ? fromEngine(name) : forIntegerFormat(name);
                });
    }

    private static Predicate<JsonNode> forStrings(Predicate<String> isValid) {
        return value -> !value.isTextual() || isValid.test(value.textValue());
    }

    private static @Nullable Predicate<JsonNode> forIntegerFormat(String name) {
        List<NumberBound> bounds = NumberBound.ofFormat(name);
        if (bounds.isEmpty()) {
            return null;
        }
        return value -> !value.isNumber()
                || (bounds.get(0).allows(value.decimalValue()) && bounds.get(1).allows(value.decimalValue()));
    }

    private static Predicate<JsonNode> fromEngine(String name) {
        Format format = com.networknt.schema.format.Formats.DEFAULT.stream()
                .filter(known -> known.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return forStrings(value -> format.matches(new ExecutionContext(), JsonSchemaEngine.CONTEXT, value));
    }

    /** Accepts both alphabets of RFC 4648, with or without padding, because real APIs use all of these. */
    private static boolean isBase64(String text) {
        return BASE_64.matcher(text).matches()
                && (text.endsWith("=") ? text.length() % 4 == 0 : text.length() % 4 != 1);
    }

    /** RFC 3339 section 5.6. */
    private static boolean isDateTime(String text) {
        return text.length() > DATE_LENGTH
                && Character.toUpperCase(text.charAt(DATE_LENGTH)) == 'T'
                && isDate(text.substring(0, DATE_LENGTH))
                && isTime(text.substring(DATE_LENGTH + 1));
    }

    private static boolean isDate(String text) {
        Matcher date = FULL_DATE.matcher(text);
        if (!date.matches()) {
            return false;
        }
        int month = number(date, 2);
        return month >= 1 && month <= 12 && YearMonth.of(number(date, 1), month).isValidDay(number(date, 3));
    }

    private static boolean isTime(String text) {
        Matcher time = FULL_TIME.matcher(text);
        if (!time.matches() || !isHourAndMinute(time, 1) || !isHourAndMinute(time, 5)) {
            return false;
        }
        int offset = (number(time, 5) * 60 + number(time, 6)) * ("-".equals(time.group(4)) ? -1 : 1);
        boolean endsUtcDay =
                Math.floorMod(number(time, 1) * 60 + number(time, 2) - offset, MINUTES_PER_DAY) == MINUTES_PER_DAY - 1;
        return number(time, 3) <= (endsUtcDay ? 60 : 59);
    }

    private static boolean isHourAndMinute(Matcher time, int hourGroup) {
        return number(time, hourGroup) <= 23 && number(time, hourGroup + 1) <= 59;
    }

    private static int number(Matcher matcher, int group) {
        String digits = matcher.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
