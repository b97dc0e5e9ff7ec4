package dev.parley.interop.internal.infer.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides which values in the traffic must not be shown. It collects secrets from all calls first, since one call may
 * repeat the secret of another.
 */
public final class Privacy {
    /** These patterns match the words of a name, in lower case and separated by spaces. */
    private static final Pattern SECRET_NAME = Pattern.compile(
            "(?!.*(page|next|continuation|cursor))(.*(password|passwd|pass ?phrase|pass ?code|secret|token|(api|access|private|secret|signing) ?key"
                    + "|credential|authorization|session ?id|signature|jwt)s?\\d?|(.* )?(pass|pwd|pin|otp|cvc|cvv|sid|sig))");

    private static final Pattern PRIVATE_NAME = Pattern.compile(
            "passw|secret|token|credential|session|cookie|signature|[cx]srf|nonce|phone|birth|street|address|passport|licen[cs]e|recovery|mnemonic"
                    + "|(first|last|full|sur|given|family|user|holder|display|passenger|customer|patient) ?name|^number$|(account|routing|card) ?(number|no)|(backup|access|security|verification|sort|invite) codes?"
                    + "|\\b(keys?|auth|oauth|bearer|hash|salt|seed|private|answer|ssn|iban|pan|card|tax id|dob|mobile|ip|pw|pin|otp|mfa|totp)\\b");

    /**
     * Matches an email address, a long number, a word that contains digits, or the name of a secret followed by a
     * value.
     */
    private static final Pattern PRIVATE_TEXT = Pattern.compile(
            "(?i)\\S@\\S|(?:\\d[ -]?){9}|(?<![a-z0-9])(?=[a-z]*+\\d)(?=\\d*+[a-z])[a-z0-9]{8}|-----BEGIN|\\b(bearer|basic) \\S"
                    + "|(pass\\w{0,8}|pwd|secret|token|key|sig\\w{0,8}|code|auth|session\\w{0,4})\\\\?[\"']? ?([=:>]|is )");

    /** Matches the password in a curl command or URL, or a value that is assigned to the name of a secret. */
    private static final Pattern SPELLED_OUT = Pattern.compile(
            "(?i)((?:-u|--user)[ =]['\"]?[^\\s:]{1,99}:|://[^\\s:/@]{1,99}:(?=[^\\s/@]{1,99}@)"
                    + "|(?:password|passwd|pwd|secret|token|api.?key)['\"]? ?[=:] ?['\"]?(?=[^\\s'\"&@]{0,99}\\d))[^\\s'\"&@]++");

    private static final int LONGEST_SHOWN = 300;
    private static final int LONGEST_NUMBER = 13;

    private final Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> marked = new HashSet<>();
    private final Echoes known = new Echoes();
    private final Map<String, Boolean> secretNames = new HashMap<>();
    private final Map<String, Boolean> dataKeys = new HashMap<>();

    Privacy(List<String> listed) {
        this.listed.addAll(listed);
    }

    void addName(String name) {
        if (!name.isEmpty()) {
            listed.add(name);
        }
    }

    /**
     * Collects the names that the spec marks anywhere as a password or as write-only, so that their values are hidden.
     */
    void learnMarks(JsonNode spec) {
        for (Map.Entry<String, JsonNode> member : spec.properties()) {
            JsonNode value = member.getValue();
            if (value.path("writeOnly").asBoolean()
                    || value.path("format").asText().equals("password")) {
                marked.add(member.getKey().equals("schema") ? spec.path("name").asText("schema") : member.getKey());
            }
        }
        spec.forEach(this::learnMarks);
    }

    /** Treats a value as secret wherever it appears. */
    void addSecret(String value) {
        if (!Blanks.isIn(value)) {
            known.add(value);
        }
    }

    void learn(Sample sample) {
        learn(sample.request().headers());
        sample.response().ifPresent(response -> learn(response.headers()));
        learn(sample.query(), false);
        sample.sent().ifPresent(body -> learn(body.value(), false));
        sample.received().ifPresent(body -> learn(body.value(), false));
    }

    private void learn(Headers headers) {
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie")) {
                Text.split(name.equalsIgnoreCase("Cookie") ? value : Text.before(value, ';'), ";")
                        .forEach(this::learnCookie);
            } else if ((isSecretName(name) || name.matches("(?i).*-(key|auth)")) && !Blanks.isIn(value)) {
                known.addHeader(name, value);
            }
        });
    }

    /** A cookie whose value is a word or is short is more likely a preference than a session. */
    private void learnCookie(String pair) {
        String value = Text.after(pair, '=').strip().replace("\"", "");
        if (isPrivateName(Text.before(pair, '=')) || (value.length() >= 10 && !Tokens.isWord(value))) {
            addSecret(value);
            addSecret(Percent.decode(value));
        }
    }

    /** Inside a secret object, a plain word such as "Bearer" is not itself a secret. */
    private void learn(JsonNode value, boolean isInSecret) {
        if (isInSecret && value.isTextual() && !Tokens.isWord(value.textValue())) {
            addSecret(value.textValue());
        }
        if (value.isArray()) {
            value.forEach(item -> learn(item, isInSecret));
        }
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            JsonNode inner = member.getValue();
            boolean isSecret = isSecretName(member.getKey());
            if (isSecret) {
                (inner.isArray() ? Json.values(inner) : Stream.of(inner))
                        .filter(each -> each.isTextual() || each.isNumber())
                        .forEach(each -> addSecret(Json.text(each)));
            }
            learn(inner, isInSecret || isSecret);
        }
    }

    /** Whether the user listed this name, or it looks like the name of a password, token or similar secret. */
    public boolean isSecretName(String name) {
        return listed.contains(name)
                || secretNames.computeIfAbsent(
                        name,
                        key -> SECRET_NAME
                                .matcher(String.join(" ", Nouns.words(key)))
                                .matches());
    }

    /** Whether a value with this name may be secret or personal. */
    public boolean isPrivateName(String name) {
        return isSecretName(name)
                || marked.contains(name)
                || PRIVATE_NAME.matcher(String.join(" ", Nouns.words(name))).find();
    }

    public boolean holdsSecret(String text) {
        return !known.scrubbed(text).equals(text);
    }

    /** Whether a key is an id or a secret, and therefore must not become the name of a property or parameter. */
    public boolean isData(String key) {
        return dataKeys.computeIfAbsent(key, text -> Tokens.isIdentifier(text) || holdsSecret(text));
    }

    /** Whether a scalar is safe to show, judging only by its value. */
    public boolean mayShow(JsonNode value) {
        String text = Json.text(value);
        if (value.isBoolean() || value.isNull()) {
            return true;
        }
        if (text.length() > LONGEST_SHOWN || known.isSecret(text) || holdsSecret(text)) {
            return false;
        }
        if (value.isNumber()) {
            return Text.before(text, '.').length() <= LONGEST_NUMBER;
        }
        String format = Tokens.format(text);
        String plain = Percent.decode(text);
        return format.startsWith("date")
                || !(format.equals("uuid")
                        || format.equals("ipv4")
                        || Tokens.isOpaque(plain)
                        || PRIVATE_TEXT.matcher(plain).find());
    }

    /** Removes secrets and tokens from free text, such as a description. */
    public String scrubbed(String prose) {
        return Pattern.compile("[\\w.+=~-]{12,}+")
                .matcher(SPELLED_OUT.matcher(known.scrubbed(prose)).replaceAll("$1[redacted]"))
                .replaceAll(word -> Tokens.isOpaque(word.group())
                                || Tokens.format(word.group()).equals("uuid")
                        ? "[redacted]"
                        : "$0");
    }
}
