package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of stored document, with all that stores, caches, transfers, retention and the registry need to know about it.
 * To add a kind, add a constant. It is not an enum, because a store may also hold the kinds of a later release.
 */
public final class DocumentKind {
    private static final Map<String, DocumentKind> KNOWN = new LinkedHashMap<>();

    // Transfers copy the kinds in this order, so each comes after all that it refers to. Environments come just before
    // deployments, so that a partly copied store does not report an environment as empty.
    public static final DocumentKind SPECS = define("specs", WriteRule.SERVICE_ONCE, Trait.SHARED_COPY);
    public static final DocumentKind MANIFESTS = define("manifests", WriteRule.SERVICE_ONCE, Trait.SHARED_COPY);
    public static final DocumentKind FIXTURE_COPIES = define("frozen", WriteRule.EITHER_PARTY_ONCE, Trait.SHARED_COPY);
    public static final DocumentKind FIXTURES =
            define("fixtures", WriteRule.REVIEW).timedBy("createdFrom", "time");
    public static final DocumentKind TESTS =
            define("tests", WriteRule.EITHER_PARTY, Trait.READ_BY_GROUP).auditedAs("record-test", "forget-test");
    public static final DocumentKind PROBES =
            define("probes", WriteRule.EITHER_PARTY, Trait.READ_BY_GROUP).auditedAs("record-test", "forget-test");
    public static final DocumentKind PREVIEWS = define(
                    "previews", WriteRule.EITHER_PARTY, Trait.READ_BY_GROUP, Trait.UNREFERENCED)
            .auditedAs("preview", "remove");
    public static final DocumentKind RESULTS = define(
                    "results", WriteRule.SERVICE, Trait.READ_BY_GROUP, Trait.UNREFERENCED)
            .auditedAs("verify", "remove")
            .ofVersion("providerVersion");
    public static final DocumentKind PUBLICATIONS = define("publications", WriteRule.SERVICE_ONCE)
            .timedBy("publishedAt")
            .ofVersion("version");
    public static final DocumentKind SERVICES = define("services", WriteRule.NAMED_SERVICE_ONCE);
    public static final DocumentKind CONSUMERS = define("consumers", WriteRule.NAMED_SERVICE_ONCE);
    public static final DocumentKind VERSIONS = define("versions", WriteRule.SERVICE_ONCE);
    public static final DocumentKind ENVIRONMENTS =
            define("environments", WriteRule.DEPLOYER_ONCE).auditedAs("add-environment", "remove");
    public static final DocumentKind DEPLOYMENTS = define("deployments", WriteRule.DEPLOYMENT_EVENT)
            .timedBy("at")
            .auditedAs("record-deployment", "record-deployment");
    public static final DocumentKind RECEIPTS =
            define("receipts", WriteRule.ADMIN, Trait.FOLDER_ONLY, Trait.UNREFERENCED);

    private final String name;
    private final WriteRule writeRule;
    private final List<Trait> traits;
    private List<String> timePath = List.of();
    private Optional<String> versionField = Optional.empty();
    private String writeAction = "publish";
    private String removeAction = "remove";

    /** Who may write a document in a registry. One that is written once never changes, and only an admin removes it. */
    public enum WriteRule {
        /** The consumer writes drafts, and the provider's reviewers decide. */
        REVIEW,
        /** The provider in its address, or the consumer that it names. */
        EITHER_PARTY,
        EITHER_PARTY_ONCE,
        /** The service in its address. Only an admin removes it. */
        SERVICE,
        SERVICE_ONCE,
        /** The service in its {@code name} field. */
        NAMED_SERVICE_ONCE,
        DEPLOYER_ONCE,
        /** A deployer writes it once, and later renames it to end it. */
        DEPLOYMENT_EVENT,
        ADMIN
    }

    /** How the documents of a kind are read, copied and deleted. */
    public enum Trait {
        /** Versions share it. A store must have each that a version requires, and retention deletes the others. */
        SHARED_COPY,
        /** A group is usually needed completely, so a client fetches it in one request. */
        READ_BY_GROUP,
        /** No document refers to it, so a pull may miss one that arrives in the meantime. */
        UNREFERENCED,
        /** It is not sent to a registry. */
        FOLDER_ONLY
    }

    private DocumentKind(String name, WriteRule writeRule, Trait... traits) {
        this.name = name;
        this.writeRule = writeRule;
        this.traits = List.of(traits);
    }

    /** The kind with this name, which need not be {@linkplain #isKnown known}. */
    public static DocumentKind named(String name) {
        DocumentKind known = KNOWN.get(name);
        return known != null ? known : new DocumentKind(name, WriteRule.ADMIN);
    }

    /** The kinds of this release, in the order for copying. */
    public static Stream<DocumentKind> known() {
        return KNOWN.values().stream();
    }

    public String name() {
        return name;
    }

    public boolean isKnown() {
        return KNOWN.containsKey(name);
    }

    /** Whether a later release may have written it. No kind has a dot in its name, as a backup such as fixtures.bak has. */
    public boolean isFromLaterRelease() {
        return !isKnown() && !name.contains(".");
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public WriteRule writeRule() {
        return writeRule;
    }

    /** If its groups are versions, the field that names the version. Retention deletes such a group with its version. */
    public Optional<String> versionField() {
        return versionField;
    }

    /** The name of a change in the registry's audit log. */
    public String auditAction(boolean isRemoval) {
        return isRemoval ? removeAction : writeAction;
    }

    /** Whether its documents can be listed newest first. */
    public boolean hasTime() {
        return !timePath.isEmpty();
    }

    /** The time of a document in microseconds since 1970, or 0 if it has none. */
    public long timeOf(JsonNode document) {
        JsonNode time = document;
        for (String field : timePath) {
            time = time.path(field);
        }
        try {
            return hasTime() ? Math.max(0, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.parse(time.asText()))) : 0;
        } catch (DateTimeException | ArithmeticException notATime) {
            return 0;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentKind that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    private static DocumentKind define(String name, WriteRule writeRule, Trait... traits) {
        DocumentKind kind = new DocumentKind(name, writeRule, traits);
        KNOWN.put(name, kind);
        return kind;
    }

    private DocumentKind timedBy(String... path) {
        timePath = List.of(path);
        return this;
    }

    private DocumentKind ofVersion(String field) {
        versionField = Optional.of(field);
        return this;
    }

    private DocumentKind auditedAs(String write, String removal) {
        writeAction = write;
        removeAction = removal;
        return this;
    }
}
