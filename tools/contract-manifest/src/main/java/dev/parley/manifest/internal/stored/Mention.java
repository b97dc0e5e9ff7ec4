package dev.parley.manifest.internal.stored;

import dev.parley.internal.version.Need;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Reference;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A reference from a manifest to another service: a dependency, a policy or a configuration.
 *
 * @param alias the name that the manifest uses for that service
 */
public record Mention(Need.Kind kind, Reference ref, String alias, String range, boolean isRequired) {
    /** Returns the manifest's dependencies, then its policy and configuration references. */
    public static List<Mention> allIn(Manifest manifest) {
        return Stream.of(
                        manifest.dependencies().stream()
                                .map(needed -> new Mention(
                                        Need.Kind.DEPENDENCY,
                                        needed.ref(),
                                        needed.name(),
                                        needed.compatibility(),
                                        needed.required())),
                        references(Need.Kind.POLICY, manifest.policies()),
                        references(Need.Kind.CONFIGURATION, manifest.configurations()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Converts the reference to a requirement on the service that it resolved to. */
    public Need of(String service) {
        return new Need(kind, service, range, isRequired);
    }

    private static Stream<Mention> references(Need.Kind kind, List<Manifest.SchemaSource> sources) {
        return sources.stream()
                .flatMap(source -> source.ref().stream())
                .map(ref -> new Mention(kind, ref, ref.name(), "", true));
    }
}
