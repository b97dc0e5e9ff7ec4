package dev.parley.interop.internal.infer.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds known secrets in a text, in a time that does not grow with their number: a recording may have a fresh token in
 * each of thousands of calls, where one test has a few.
 */
final class SecretIndex {
    /** Below this length a value that equals a secret is more likely chance than an echo. */
    private static final int SHORTEST = 4;

    private static final int START = 6;

    private final Set<String> whole = new HashSet<>();
    private final Set<String> distinctive = new HashSet<>();

    /** For each start of a distinctive secret, the lengths of those that have it, longest first. */
    private final Map<String, Set<Integer>> lengths = new HashMap<>();

    /** A short plain word such as "password" is also the name of fields, so it is not looked for inside other text. */
    void add(String secret) {
        if (secret.length() < SHORTEST || !whole.add(secret)) {
            return;
        }
        if (secret.length() >= 10
                || (secret.length() >= START && !secret.chars().allMatch(Character::isLowerCase))) {
            String encoded = Percent.encode(secret);
            for (String spelling : List.of(secret, encoded, encoded.replace("%20", "+"), secret.replace("/", "\\/"))) {
                distinctive.add(spelling);
                lengths.computeIfAbsent(spelling.substring(0, START), start -> new TreeSet<>(Comparator.reverseOrder()))
                        .add(spelling.length());
            }
        }
    }

    /** Adds a header's value, what follows its first word, and the password of a Basic credential. */
    void addCredential(String value) {
        String token = Text.after(value.strip(), ' ').strip();
        add(value.strip());
        add(token);
        if (value.regionMatches(true, 0, "Basic ", 0, 6)
                && token.matches("[A-Za-z0-9+/]++=*+")
                && token.replace("=", "").length() % 4 != 1) {
            add(Text.after(new String(Base64.getDecoder().decode(token.replace("=", "")), UTF_8), ':'));
        }
    }

    boolean has(String text) {
        return whole.contains(text);
    }

    String scrubbed(String text) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int length = lengthAt(text, at);
            out.append(length > 0 ? "[redacted]" : text.substring(at, at + 1));
            at += Math.max(1, length);
        }
        return out.toString();
    }

    private int lengthAt(String text, int at) {
        for (int length : lengths.getOrDefault(text.substring(at, Math.min(text.length(), at + START)), Set.of())) {
            if (at + length <= text.length() && distinctive.contains(text.substring(at, at + length))) {
                return length;
            }
        }
        return 0;
    }
}
