package dev.parley.registry.internal.access;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.Locale;

/** What a key may do. Every key may read, and an admin's may do all. */
public enum Scope {
    READ,
    /** Record drafts and results, and publish versions. */
    RECORD,
    /** Decide about fixtures. */
    APPROVE,
    /** Say what is live where. */
    DEPLOY,
    ADMIN;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Scope of(String word) {
        return Arrays.stream(values())
                .filter(scope -> scope.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new ParleyException("There is no scope \"" + Text.shorten(word, 40)
                        + "\". Choose from read, record, approve, deploy and admin."));
    }
}
