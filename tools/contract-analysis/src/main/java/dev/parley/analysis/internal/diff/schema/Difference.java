package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A compatibility gap at one JSON path. Several cases of a proof may find the same difference. */
public final class Difference {
    private static final int MOST_TRIED = 8;

    private final String path;
    private final Map<Gap, Trail> found = new LinkedHashMap<>();

    Difference(String path) {
        this.path = path;
    }

    void add(Gap gap, Trail trail) {
        found.put(gap, trail);
    }

    /** For example, {@code $.rooms[*].name}. */
    public String path() {
        return path;
    }

    public Gap gap() {
        return found.keySet().iterator().next();
    }

    public boolean isAmong(Set<Gap> gaps) {
        return !Collections.disjoint(gaps, found.keySet());
    }

    /** Returns a counterexample: a whole value that the sender's schema allows and the receiver's schema rejects. */
    public Optional<JsonNode> witness() {
        return gap().weight() != Gap.Weight.REFUSED
                ? Optional.empty()
                : found.entrySet().stream()
                        .limit(MOST_TRIED)
                        .map(entry -> entry.getValue().witness(entry.getKey()))
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    /** Whether this concerns a property that the sender's schemas do not declare. */
    public boolean isUnnamedBySender() {
        Parts parts = found.values().iterator().next().proof().sent().parts();
        return gap().member()
                .filter(name -> !parts.names("properties").contains(name) || parts.hides(name))
                .isPresent();
    }

    /**
     * Whether only the JSON type of some scalars differs, so that the receiver accepts them when they are sent as text.
     */
    public boolean fitsAsText() {
        return gap().aspect() == Aspect.TYPE
                && found.values().stream().map(Trail::proof).allMatch(AsText::fits);
    }

    /** Whether the given side marks this location {@code deprecated}. */
    public boolean isDeprecated(boolean bySender) {
        return Parts.of(schemas(bySender)).has("deprecated");
    }

    /** Returns the spec node where the given side describes this location, if any. */
    public Optional<Node> source(boolean ofSender) {
        List<Schema> schemas = schemas(ofSender);
        return schemas.isEmpty()
                ? Optional.empty()
                : Optional.of(schemas.get(schemas.size() - 1))
                        .map(Likeness::bare)
                        .map(Schema::node)
                        .map(node -> gap().member()
                                .map(node.get("properties")::get)
                                .filter(Node::exists)
                                .orElse(node));
    }

    private List<Schema> schemas(boolean ofSender) {
        Claim claim = found.values().iterator().next().proof().claim();
        return ofSender ? claim.sent().schemas() : claim.taken();
    }
}
