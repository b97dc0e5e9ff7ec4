package dev.parley.cli.internal.transfer;

import java.util.List;

/** The kinds of documents, as a transfer needs to know them. */
final class Kinds {
    static final String ENVIRONMENTS = "environments";
    static final String DEPLOYMENTS = "deployments";

    /** Only a folder has these. They are made anew from the deployments. */
    static final String RECEIPTS = "receipts";

    /**
     * Each comes after all that it names. Environments come last but for what is live in them, so a store that has had only a
     * part cannot be asked about one, and take it for empty.
     */
    static final List<String> IN_ORDER = List.of(
            "specs",
            "manifests",
            "frozen",
            "fixtures",
            "tests",
            "probes",
            "previews",
            "results",
            "publications",
            "services",
            "consumers",
            "versions",
            ENVIRONMENTS,
            DEPLOYMENTS,
            RECEIPTS);

    private Kinds() {}
}
