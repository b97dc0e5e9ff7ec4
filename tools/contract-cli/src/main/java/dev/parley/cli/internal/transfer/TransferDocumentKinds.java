package dev.parley.cli.internal.transfer;

import java.util.List;

/** The kinds of stored documents, and the order in which a transfer copies them. */
final class TransferDocumentKinds {
    static final String ENVIRONMENTS = "environments";
    static final String DEPLOYMENTS = "deployments";

    /** Only a folder store has receipts. They are recreated from the deployments. */
    static final String RECEIPTS = "receipts";

    /**
     * Each kind comes after all kinds that it refers to. Environments come just before deployments, so that a partly
     * copied store does not report an environment as empty.
     */
    static final List<String> COPY_ORDER = List.of(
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

    private TransferDocumentKinds() {}
}
