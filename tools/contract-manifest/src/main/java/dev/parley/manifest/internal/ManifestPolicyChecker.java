package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.SpecDocument;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Validates a manifest against its policies. A reference adds the other bundle's shared policy and its own ones. */
public final class ManifestPolicyChecker {
    /** The path at which a bundle shares a policy with other bundles. */
    public static final String SHARED_SCHEMA_PATH = "policy/schema.json";

    public enum Kind {
        VIOLATED,
        UNRESOLVED,
        CYCLE
    }

    /** Why a policy failed, with the location in the manifest that is being validated. */
    public record Failure(Kind kind, SpecNode node, String message) {}

    private final ServiceManifest validated;
    private final SchemaSource policy;
    private final ManifestReferenceResolver resolver;
    private final Set<String> appliedFiles = new HashSet<>();
    private final Set<JsonNode> content = new HashSet<>();
    private final Set<String> visitedBundles = new HashSet<>();
    private final List<Failure> failures = new ArrayList<>();

    private ManifestPolicyChecker(ServiceManifest validated, SchemaSource policy, ManifestReferenceResolver resolver) {
        this.validated = validated;
        this.policy = policy;
        this.resolver = resolver;
        follow(policy, List.of(validated));
    }

    /** Returns an empty list if the manifest satisfies the policy. */
    public static List<Failure> check(
            ServiceManifest manifest, SchemaSource policy, ManifestReferenceResolver resolver) {
        ManifestPolicyChecker checker = new ManifestPolicyChecker(manifest, policy, resolver);
        return checker.failures.stream().distinct().toList();
    }

    /** Returns the parsed files of a policy. Throws {@link ParleyException} if the policy cannot be resolved. */
    public static Set<JsonNode> schemaContents(
            ServiceManifest manifest, SchemaSource policy, ManifestReferenceResolver resolver) {
        ManifestPolicyChecker checker = new ManifestPolicyChecker(manifest, policy, resolver);
        for (Failure failure : checker.failures) {
            if (failure.kind() != Kind.VIOLATED) {
                throw new ParleyException(failure.message());
            }
        }
        return checker.content;
    }

    /** The last manifest in {@code chain} is the one that declares the source. */
    private void follow(SchemaSource source, List<ServiceManifest> chain) {
        ServiceManifest current = chain.get(chain.size() - 1);
        try {
            source.schema().ifPresent(path -> applySchema(current.files(), path));
            source.ref().ifPresent(ref -> visitBundle(resolver.resolve(ref, current), chain));
        } catch (ParleyException e) {
            String through = chain.size() > 1 ? " at " + source.node().location() : "";
            String message = "The policy \"" + policy.name() + "\" cannot be resolved" + through + ". ";
            Kind kind = e instanceof ReferenceCycleException ? Kind.CYCLE : Kind.UNRESOLVED;
            failures.add(new Failure(kind, policy.node(), message + e.getMessage()));
        }
    }

    private void visitBundle(ServiceManifest other, List<ServiceManifest> before) {
        List<ServiceManifest> chain = new ArrayList<>(before);
        chain.add(other);
        String id = other.files().id();
        if (chain.size() > InputLimits.DEPTH
                || before.stream().anyMatch(visited -> visited.files().id().equals(id))) {
            throw new ReferenceCycleException(
                    chain.stream().map(visited -> visited.service().name()).toList());
        }
        if (!visitedBundles.add(id)) {
            return;
        }
        other.policies().forEach(source -> follow(source, chain));
        if (other.policies().isEmpty() || other.files().read(SHARED_SCHEMA_PATH).isPresent()) {
            applySchema(other.files(), SHARED_SCHEMA_PATH);
        }
    }

    /** A manifest is not a request or response, so readOnly and writeOnly must not forbid or excuse a field. */
    private List<SchemaMismatch> mismatches(Schema schema) {
        List<SchemaMismatch> mismatches = new ArrayList<>();
        for (MessageDirection direction : MessageDirection.values()) {
            Schema directed = new SchemaCache().at(schema.node(), direction);
            directed.validate(validated.root().value()).stream()
                    .filter(mismatch -> !mismatch.keyword().equals(direction.hidingKeyword()))
                    .forEach(mismatches::add);
        }
        return mismatches;
    }

    private void applySchema(BundleFiles files, String path) {
        if (!appliedFiles.add(files.id() + "\n" + BundleFiles.normalize(path))) {
            return;
        }
        Schema schema = SchemaValidityCheck.requireValidPolicy(BundleFileParser.readSchema(files, path));
        for (SchemaMismatch mismatch : mismatches(schema)) {
            String message = ManifestErrorMessages.describe(mismatch, true) + " The policy \"" + policy.name()
                    + "\" says so at " + mismatch.source().location() + ".";
            failures.add(new Failure(Kind.VIOLATED, validated.root().at(mismatch.path()), message));
        }
        // Checked again, because infinite recursion in a schema is found only when the schema is used.
        SchemaValidityCheck.requireValid(schema);
        for (SpecDocument file : schema.node().document().documents().loaded()) {
            content.add(Json.canonical(file.root().value()));
        }
    }
}
