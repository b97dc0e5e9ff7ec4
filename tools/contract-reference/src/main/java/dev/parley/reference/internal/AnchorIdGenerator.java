package dev.parley.reference.internal;

import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Generates a unique id for each part of a page. The ids contain no character that needs escaping. */
final class AnchorIdGenerator {
    private final Set<String> usedIds = new HashSet<>();

    String next(String title) {
        String stem = Text.shorten(title, 80)
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "")
                .toLowerCase(Locale.ROOT);
        String anchor = stem;
        for (int n = 2; !usedIds.add(anchor); n++) {
            anchor = stem + "-" + n;
        }
        return anchor;
    }
}
