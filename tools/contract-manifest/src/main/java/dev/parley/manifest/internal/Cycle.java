package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import java.util.List;

/** References between manifests form a cycle, or a chain that is too long. */
public final class Cycle extends ParleyException {
    private static final long serialVersionUID = 1L;

    Cycle(List<String> services) {
        super(
                services.size() > Limits.DEPTH
                        ? "The references lead through more bundles than the limit of " + Limits.DEPTH
                                + ". Shorten the chain."
                        : "The references form a cycle: " + String.join(" -> ", services) + ". Remove one of them.");
    }
}
