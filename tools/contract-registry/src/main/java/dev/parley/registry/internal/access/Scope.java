package dev.parley.registry.internal.access;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.Locale;

/** A permission of an access key. Every key may read, and an admin key may do everything. */
public enum Scope {
    READ,
    /** Record drafts and results, and publish versions. */
    RECORD,
    /** Approve, reject, deprecate and edit fixtures. */
    APPROVE,
    /** Record deployments and releases. */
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
