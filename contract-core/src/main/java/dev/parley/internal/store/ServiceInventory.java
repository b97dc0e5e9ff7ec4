package dev.parley.internal.store;

import dev.parley.internal.file.SafeFileNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a store holds for one service, which may include what a later release or another module wrote.
 *
 * @param protocols those that its fixtures name
 */
public record ServiceInventory(List<DocumentKind> kinds, Set<String> protocols) {

    /** {@code fixtures} must include all of the service's fixtures that name a protocol. */
    public static ServiceInventory of(List<DocumentKind> kinds, List<StoredDocument> fixtures) {
        return new ServiceInventory(
                kinds,
                fixtures.stream()
                        .map(StoredDocument::value)
                        .filter(fixture -> fixture.hasNonNull("protocol"))
                        .map(fixture -> fixture.path("protocol").asText())
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    /**
     * Lists a service's kinds with one look-up for each, however many documents it has.
     *
     * @param firstAfter returns the first address in the store that sorts after a text
     */
    public static List<DocumentKind> findKinds(String service, Function<String, Optional<DocumentAddress>> firstAfter) {
        String prefix = SafeFileNames.of(service) + "/";
        // "0" is the character after "/", so each look-up skips the rest of a kind.
        return Stream.iterate(
                        firstAfter.apply(prefix),
                        next -> next.filter(address -> address.path().startsWith(prefix))
                                .isPresent(),
                        last -> firstAfter.apply(prefix + last.orElseThrow().kind() + "0"))
                .flatMap(Optional::stream)
                .map(DocumentAddress::kind)
                .toList();
    }

    /** The kinds that this release does not know. No kind has a dot in its name, as a backup such as fixtures.bak has. */
    public List<DocumentKind> unknownKinds() {
        return kinds.stream()
                .filter(kind -> !kind.isKnown() && !kind.name().contains("."))
                .toList();
    }
}
