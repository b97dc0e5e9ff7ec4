package dev.parley.interop.internal.infer.traffic;

import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toPhrase;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which values must not be shown. It reads all calls first, since one may repeat the secret of another. */
public final class TrafficPrivacyFilter {
    /** These patterns match the words of a name, in lower case and separated by spaces. */
    private static final Pattern SECRET_NAME = Pattern.compile(
            "(?!.*(page|next|continuation|cursor))(.*(password|passwd|pass ?phrase|pass ?code|secret|token|(api|access|private|secret|signing) ?key"
                    + "|credential|authorization|session ?id|signature|jwt)s?\\d?|(.* )?(pass|pwd|pin|otp|cvc|cvv|sid|sig))");

    private static final Pattern PRIVATE_NAME = Pattern.compile(
            "passw|secret|token|credential|session|cookie|signature|[cx]srf|nonce|phone|birth|street|address|passport|licen[cs]e|recovery|mnemonic"
                    + "|(first|last|full|sur|given|family|user|holder|display|passenger|customer|patient) ?name|^number$|(account|routing|card) ?(number|no)|(backup|access|security|verification|sort|invite) codes?"
                    + "|\\b(keys?|auth|oauth|bearer|hash|salt|seed|private|answer|ssn|iban|pan|card|tax id|dob|mobile|ip|pw|pin|otp|mfa|totp)\\b");

    /** Matches an email address, a long number, a word with digits, or a secret's name followed by a value. */
    private static final Pattern PRIVATE_TEXT = Pattern.compile(
            "(?i)\\S@\\S|(?:\\d[ -]?){9}|(?<![a-z0-9])(?=[a-z]*+\\d)(?=\\d*+[a-z])[a-z0-9]{8}|-----BEGIN|\\b(bearer|basic) \\S"
                    + "|(pass\\w{0,8}|pwd|secret|token|key|sig\\w{0,8}|code|auth|session\\w{0,4})\\\\?[\"']? ?([=:>]|is )");

    /** Matches the password in a curl command or URL, or a value that is assigned to the name of a secret. */
    private static final Pattern INLINE_SECRET = Pattern.compile(
            "(?i)((?:-u|--user)[ =]['\"]?[^\\s:]{1,99}:|://[^\\s:/@]{1,99}:(?=[^\\s/@]{1,99}@)"
                    + "|(?:password|passwd|pwd|secret|token|api.?key)['\"]? ?[=:] ?['\"]?(?=[^\\s'\"&@]{0,99}\\d))[^\\s'\"&@]++");

    private static final Pattern LONG_WORD = Pattern.compile("[\\w.+=~-]{12,}+");
    private static final int MAX_SHOWN_LENGTH = 300;
    private static final int MAX_SHOWN_DIGITS = 13;

    private final Set<String> listedNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> namesMarkedInSpec = new HashSet<>();
    private final SecretScrubber knownSecrets = new SecretScrubber();
    private final Map<String, Boolean> secretNames = new HashMap<>();
    private final Map<String, Boolean> dataKeys = new HashMap<>();

    TrafficPrivacyFilter(List<String> listedNames) {
        this.listedNames.addAll(listedNames);
    }

    void addSecretName(String name) {
        if (!name.isEmpty()) {
            listedNames.add(name);
        }
    }

    /** Collects the names that the spec marks anywhere as a password or as write-only, to hide their values. */
    void collectMarkedNames(JsonNode spec) {
        for (String key : Json.keys(spec)) {
            String format = spec.get(key).path("format").asText();
            if (spec.get(key).path("writeOnly").asBoolean() || format.equals("password")) {
                namesMarkedInSpec.add(key.equals("schema") ? spec.path("name").asText("schema") : key);
            }
        }
        spec.forEach(this::collectMarkedNames);
    }

    /** Treats a value as secret wherever it appears. */
    void addSecret(String value) {
        if (!UnknownValueMarkers.containsPlaceholder(value)) {
            knownSecrets.add(value);
        }
    }

    void collectSecrets(TrafficSample sample) {
        collectSecrets(sample.request().headers());
        sample.response().ifPresent(response -> collectSecrets(response.headers()));
        collectSecrets(sample.queryValues(), false);
        sample.requestBody().ifPresent(body -> collectSecrets(body.value(), false));
        sample.responseBody().ifPresent(body -> collectSecrets(body.value(), false));
    }

    private void collectSecrets(Headers headers) {
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie")) {
                Text.split(name.equalsIgnoreCase("Cookie") ? value : Text.before(value, ';'), ";")
                        .forEach(this::collectCookieSecret);
            } else if ((isSecretName(name) || name.matches("(?i).*-(key|auth)"))
                    && !UnknownValueMarkers.containsPlaceholder(value)) {
                knownSecrets.addHeader(name, value);
            }
        });
    }

    /** A cookie whose value is a word or is short is more likely a preference than a session. */
    private void collectCookieSecret(String pair) {
        String value = Text.after(pair, '=').strip().replace("\"", "");
        if (isPrivateName(Text.before(pair, '=')) || (value.length() >= 10 && !TextPatternClassifier.isWord(value))) {
            addSecret(value);
            addSecret(PercentEncoding.decode(value));
        }
    }

    /** Inside a secret object, a plain word such as "Bearer" is not itself a secret. */
    private void collectSecrets(JsonNode value, boolean isInSecret) {
        if (isInSecret && value.isTextual() && !TextPatternClassifier.isWord(value.textValue())) {
            addSecret(value.textValue());
        }
        if (value.isArray()) {
            value.forEach(item -> collectSecrets(item, isInSecret));
        }
        for (String key : Json.keys(value)) {
            JsonNode inner = value.get(key);
            boolean isSecret = isSecretName(key);
            if (isSecret) {
                (inner.isArray() ? Json.values(inner) : Stream.of(inner))
                        .filter(each -> each.isTextual() || each.isNumber())
                        .forEach(each -> addSecret(Json.text(each)));
            }
            collectSecrets(inner, isInSecret || isSecret);
        }
    }

    /** Whether the user listed this name, or it looks like the name of a password, token or similar secret. */
    public boolean isSecretName(String name) {
        return listedNames.contains(name)
                || secretNames.computeIfAbsent(
                        name, key -> SECRET_NAME.matcher(toPhrase(key)).matches());
    }

    /** Whether a value with this name may be secret or personal. */
    public boolean isPrivateName(String name) {
        return isSecretName(name)
                || namesMarkedInSpec.contains(name)
                || PRIVATE_NAME.matcher(toPhrase(name)).find();
    }

    public boolean containsSecret(String text) {
        return !knownSecrets.scrub(text).equals(text);
    }

    /** Whether a key is an id or a secret, and therefore must not become the name of a property or parameter. */
    public boolean isDataKey(String key) {
        return dataKeys.computeIfAbsent(key, text -> TextPatternClassifier.isIdentifier(text) || containsSecret(text));
    }

    /** Whether a scalar is safe to show, judging only by its value. */
    public boolean mayShow(JsonNode value) {
        String text = Json.text(value);
        if (value.isBoolean() || value.isNull()) {
            return true;
        }
        if (text.length() > MAX_SHOWN_LENGTH || knownSecrets.isSecret(text) || containsSecret(text)) {
            return false;
        }
        if (value.isNumber()) {
            return Text.before(text, '.').length() <= MAX_SHOWN_DIGITS;
        }
        String format = TextPatternClassifier.detectFormat(text);
        String plain = PercentEncoding.decode(text);
        boolean isPrivate = TextPatternClassifier.looksRandom(plain)
                || PRIVATE_TEXT.matcher(plain).find();
        return format.startsWith("date") || !(isPrivate || format.matches("uuid|ipv4"));
    }

    /** Removes secrets and tokens from free text, such as a description. */
    String redact(String text) {
        String scrubbed = INLINE_SECRET.matcher(knownSecrets.scrub(text)).replaceAll("$1[redacted]");
        return LONG_WORD.matcher(scrubbed).replaceAll(word -> isToken(word.group()) ? "[redacted]" : "$0");
    }

    private static boolean isToken(String word) {
        return TextPatternClassifier.looksRandom(word)
                || TextPatternClassifier.detectFormat(word).equals("uuid");
    }
}
