package dev.parley.interop.internal.infer.traffic;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.FormatValidators;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Classifies a string by its appearance: as a known format, an identifier, a word or a random token. */
public final class TextPatternClassifier {
    private static final Pattern ALPHANUMERIC_RUN = Pattern.compile("[A-Za-z0-9]{12,}+");
    private static final Pattern DIGITS = Pattern.compile("[0-9]++");
    private static final Pattern JWT = Pattern.compile("eyJ[\\w-]{8}");
    private static final Pattern DATA = Pattern.compile(
            "(?s)-?[0-9][0-9.,:_/TZ+-]*+|(?=.*[0-9])[\\p{XDigit}-]{8,}+|[^@]++@[^@]++|(https?://|urn:|/).*");
    private static final Pattern TECHNICAL_TERM = Pattern.compile(
            "(?i)(?<![a-z0-9])(v\\d++(\\.\\d++)?((alpha|beta)\\d*+)?|(iso|rfc|sha|md|ipv|utf|base|oauth|saml|http|mp|int)-?\\d{1,4}+|s3|ec2|2fa|3ds?|i18n|l10n|k8s|x509|[a-z]++2[a-z]++)(?![a-z0-9])|(?-i:V\\d$)");
    private static final Pattern WORD = Pattern.compile("[@$]?[\\p{L}\\p{M}._:~-]*+");

    /** No string matches more than one of these formats. */
    private static final List<String> FORMATS = List.of("date-time", "date", "uuid", "email", "uri", "ipv4");

    private static final Map<String, Predicate<JsonNode>> FORMAT_CHECKS = FORMATS.stream()
            .collect(Collectors.toMap(
                    name -> name, name -> FormatValidators.forName(name).orElseThrow()));

    private TextPatternClassifier() {}

    /** Returns the schema format that the text is valid for, or an empty string. */
    public static String detectFormat(String text) {
        JsonNode value = TextNode.valueOf(text);
        return FORMATS.stream()
                .filter(name -> !name.equals("uri") || text.startsWith("https://") || text.startsWith("http://"))
                .filter(name -> !name.equals("ipv4")
                        || (text.length() >= 7 && text.length() <= 15 && Character.isDigit(text.charAt(0))))
                .filter(name ->
                        !name.equals("email") || (text.contains("@") && text.lastIndexOf('.') > text.indexOf('@')))
                .filter(name -> text.length() <= 2_000
                        && requireNonNull(FORMAT_CHECKS.get(name)).test(value))
                .findFirst()
                .orElse("");
    }

    /** Whether a key is data, such as an id or a date, rather than a name that a programmer chose. */
    public static boolean isIdentifier(String text) {
        long digits = TECHNICAL_TERM
                .matcher(text)
                .replaceAll("")
                .chars()
                .filter(Character::isDigit)
                .count();
        return text.length() > 100
                || DATA.matcher(text).matches()
                || looksRandom(text)
                || (digits >= 3 && digits * 3 >= text.length());
    }

    /** Whether a path segment is a word. Versions and terms such as {@code oauth2} count as words. */
    public static boolean isWord(String text) {
        return WORD.matcher(TECHNICAL_TERM.matcher(text).replaceAll("")).matches() && !isIdentifier(text);
    }

    /** Whether part of the text looks randomly generated, as keys and tokens do. */
    public static boolean looksRandom(String text) {
        return JWT.matcher(text).find()
                || ALPHANUMERIC_RUN.matcher(text).results().anyMatch(run -> isRandomRun(run.group()));
    }

    private static boolean isRandomRun(String run) {
        long upperCase = run.chars().filter(Character::isUpperCase).count();
        long lowerCase = run.chars().filter(Character::isLowerCase).count();
        long numbers = DIGITS.matcher(run).results().count();
        boolean isMixed =
                lowerCase > 0 && upperCase * 10 >= run.length() * 3L && run.length() >= (numbers > 0 ? 14 : 20);
        return numbers >= 3
                || isMixed
                || upperCase + lowerCase == 0
                || (run.length() >= 28 && (upperCase == 0 || lowerCase == 0));
    }
}
