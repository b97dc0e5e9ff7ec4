package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Validates a manifest against its policies. A reference adds the other bundle's {@link #SHARED} file and its policies.
 */
public final class Policies {
    /** The path at which a bundle shares a policy with other bundles. */
    public static final String SHARED = "policy/schema.json";

    public enum Kind {
        VIOLATED,
        UNRESOLVED,
        CYCLE
    }

    /** Why a policy failed, with the location in the manifest that is being validated. */
    public record Failure(Kind kind, Node node, String message) {}

    private final Manifest checked;
    private final Manifest.SchemaSource policy;
    private final Resolver resolver;
    private final Set<String> applied = new HashSet<>();
    private final Set<JsonNode> content = new HashSet<>();
    private final Set<String> entered = new HashSet<>();
    private final List<Failure> failures = new ArrayList<>();

    private Policies(Manifest checked, Manifest.SchemaSource policy, Resolver resolver) {
        this.checked = checked;
        this.policy = policy;
        this.resolver = resolver;
    }

    /** Returns an empty list if the manifest satisfies the policy. */
    public static List<Failure> check(Manifest manifest, Manifest.SchemaSource policy, Resolver resolver) {
        Policies run = new Policies(manifest, policy, resolver);
        run.follow(policy, List.of(manifest));
        return run.failures.stream().distinct().toList();
    }

    /**
     * Returns the content of all files of a policy, ignoring their formatting. Throws {@link ParleyException} if the
     * policy cannot be resolved.
     */
    public static Set<JsonNode> content(Manifest manifest, Manifest.SchemaSource policy, Resolver resolver) {
        Policies run = new Policies(manifest, policy, resolver);
        run.follow(policy, List.of(manifest));
        for (Failure failure : run.failures) {
            if (failure.kind() != Kind.VIOLATED) {
                throw new ParleyException(failure.message());
            }
        }
        return run.content;
    }

    /** The last manifest in {@code chain} is the one that declares the source. */
    private void follow(Manifest.SchemaSource source, List<Manifest> way) {
        Manifest holder = way.get(way.size() - 1);
        try {
            source.schema().ifPresent(path -> apply(holder.files(), path));
            source.ref().ifPresent(ref -> enter(resolver.resolve(ref, holder), way));
        } catch (ParleyException e) {
            String through = way.size() > 1 ? " at " + source.node().location() : "";
            failures.add(new Failure(
                    e instanceof Cycle ? Kind.CYCLE : Kind.UNRESOLVED,
                    policy.node(),
                    "The policy \"" + policy.name() + "\" cannot be resolved" + through + ". " + e.getMessage()));
        }
    }

    private void enter(Manifest other, List<Manifest> before) {
        List<Manifest> way = Stream.concat(before.stream(), Stream.of(other)).toList();
        String id = other.files().id();
        if (way.size() > Limits.DEPTH
                || before.stream().anyMatch(passed -> passed.files().id().equals(id))) {
            throw new Cycle(way.stream().map(passed -> passed.service().name()).toList());
        }
        if (!entered.add(id)) {
            return;
        }
        other.policies().forEach(source -> follow(source, way));
        if (other.policies().isEmpty() || other.files().read(SHARED).isPresent()) {
            apply(other.files(), SHARED);
        }
    }

    /**
     * A manifest is neither a request nor a response, so readOnly and writeOnly must not forbid a field or make it
     * optional.
     */
    private List<Mismatch> mismatches(Schema schema) {
        return Stream.of(Direction.values())
                .flatMap(way -> new Schemas()
                        .at(schema.node(), way).check(checked.root().value()).stream()
                                .filter(mismatch -> !mismatch.keyword().equals(way.hidingKeyword())))
                .toList();
    }

    private void apply(BundleFiles files, String path) {
        if (!applied.add(files.id() + "\n" + BundleFiles.inside(path))) {
            return;
        }
        Schema schema = SchemaFlaws.requirePolicy(BundleDocuments.schema(files, path));
        for (Mismatch mismatch : mismatches(schema)) {
            failures.add(new Failure(
                    Kind.VIOLATED,
                    Misfits.node(checked.root(), mismatch),
                    Misfits.sentence(mismatch, true) + " The policy \"" + policy.name() + "\" says so at "
                            + mismatch.source().location() + "."));
        }
        // Checked again, because infinite recursion in a schema is found only when the schema is used.
        SchemaFlaws.require(schema);
        schema.node()
                .document()
                .all()
                .loaded()
                .forEach(file -> content.add(Json.canonical(file.root().value())));
    }
}
