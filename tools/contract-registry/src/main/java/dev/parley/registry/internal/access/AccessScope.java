package dev.parley.registry.internal.access;

import dev.parley.ParleyException;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;

/** A permission of an access key. Every key may read, and an admin key may do everything. */
public enum AccessScope {
    READ,
    /** Record drafts and results, and publish versions. */
    RECORD,
    /** Approve, reject, deprecate and edit fixtures. */
    APPROVE,
    /** Record deployments and releases. */
    DEPLOY,
    ADMIN;

    public static AccessScope of(String name) {
        return EnumNames.parse(AccessScope.class, name)
                .orElseThrow(() -> new ParleyException("There is no scope \"" + Text.shorten(name, 40)
                        + "\". Choose from read, record, approve, deploy and admin."));
    }
}
