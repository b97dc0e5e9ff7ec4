package dev.parley.internal.store;

import dev.parley.internal.file.SafeFileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The document kinds and fixture protocols that a store has for one service. This release may not know them all. */
public record StoredKindsAndProtocols(List<DocumentKind> kinds, Set<String> protocols) {

    /** {@code fixtures} must include all of the service's fixtures that name a protocol. */
    public static StoredKindsAndProtocols of(List<DocumentKind> kinds, List<StoredDocument> fixtures) {
        Set<String> protocols = new TreeSet<>();
        for (StoredDocument fixture : fixtures) {
            if (fixture.value().hasNonNull("protocol")) {
                protocols.add(fixture.value().path("protocol").asText());
            }
        }
        return new StoredKindsAndProtocols(kinds, protocols);
    }

    /** Lists a service's kinds with one look-up for each. {@code firstAfter} finds the first address after a text. */
    public static List<DocumentKind> findKinds(String service, Function<String, Optional<DocumentAddress>> firstAfter) {
        String prefix = SafeFileNames.of(service) + "/";
        List<DocumentKind> kinds = new ArrayList<>();
        Optional<DocumentAddress> next = firstAfter.apply(prefix);
        while (next.isPresent() && next.get().path().startsWith(prefix)) {
            kinds.add(next.get().kind());
            // "0" is the character after "/", so each look-up skips the rest of a kind.
            next = firstAfter.apply(prefix + next.get().kind() + "0");
        }
        return kinds;
    }

    public List<DocumentKind> unknownKinds() {
        return kinds.stream().filter(DocumentKind::isFromLaterRelease).toList();
    }
}
