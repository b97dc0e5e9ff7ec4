package dev.parley.reference.internal;

import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Generates a unique id for each part of a page. The ids contain no character that needs escaping. */
final class Anchors {
    private final Set<String> taken = new HashSet<>();

    String next(String words) {
        String stem = Text.shorten(words, 80)
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "")
                .toLowerCase(Locale.ROOT);
        String anchor = stem;
        for (int n = 2; !taken.add(anchor); n++) {
            anchor = stem + "-" + n;
        }
        return anchor;
    }
}
