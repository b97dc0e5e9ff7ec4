package dev.parley.tasks.internal.diff;

import dev.parley.internal.text.EnumNames;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.Optional;

/**
 * Two versions to compare. The caller closes the sources.
 *
 * @param consumers if given, each change lists those that it breaks
 */
public record DiffRequest(
        ContractSource old,
        ContractSource updated,
        Scope scope,
        Optional<ConsumerSelection> consumers,
        DiffPolicy policy) {
    /** What to compare of published versions. If a source is a manifest, manifests are compared in any scope. */
    public enum Scope {
        SPECS,
        MANIFESTS,
        /** Each of the two that both versions have. */
        BOTH;

        /** Parses a valid name. The default is {@link #SPECS}. */
        public static Scope of(Optional<String> name) {
            return EnumNames.parse(Scope.class, name.orElse("specs")).orElseThrow();
        }
    }
}
