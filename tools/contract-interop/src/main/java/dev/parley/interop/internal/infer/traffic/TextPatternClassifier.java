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
import java.util.stream.Stream;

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
        Predicate<String> mayBe = format -> switch (format) {
            case "uri" -> text.startsWith("https://") || text.startsWith("http://");
            case "ipv4" -> text.length() >= 7 && text.length() <= 15 && Character.isDigit(text.charAt(0));
            case "email" -> text.contains("@") && text.lastIndexOf('.') > text.indexOf('@');
            default -> true;
        };
        Predicate<String> isValid =
                format -> requireNonNull(FORMAT_CHECKS.get(format)).test(TextNode.valueOf(text));
        Stream<String> matching = FORMATS.stream().filter(mayBe.and(isValid));
        return text.length() > 2_000 ? "" : matching.findFirst().orElse("");
    }

    /** Whether a key is data, such as an id or a date, rather than a name that a programmer chose. */
    public static boolean isIdentifier(String text) {
        String withoutTerms = TECHNICAL_TERM.matcher(text).replaceAll("");
        long digits = withoutTerms.chars().filter(Character::isDigit).count();
        boolean isNumeric = digits >= 3 && digits * 3 >= text.length();
        return text.length() > 100 || DATA.matcher(text).matches() || looksRandom(text) || isNumeric;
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
        long upper = run.chars().filter(Character::isUpperCase).count();
        long lower = run.chars().filter(Character::isLowerCase).count();
        long numbers = DIGITS.matcher(run).results().count();
        boolean isMixed = lower > 0 && upper * 10 >= run.length() * 3L && run.length() >= (numbers > 0 ? 14 : 20);
        boolean isLongInOneCase = run.length() >= 28 && (upper == 0 || lower == 0);
        return numbers >= 3 || isMixed || upper + lower == 0 || isLongInOneCase;
    }
}
