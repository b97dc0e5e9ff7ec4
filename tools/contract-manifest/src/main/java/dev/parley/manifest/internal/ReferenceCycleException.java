package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import java.util.List;

/** References between manifests form a cycle, or a chain that is too long. */
public final class ReferenceCycleException extends ParleyException {
    private static final long serialVersionUID = 1L;

    ReferenceCycleException(List<String> services) {
        super(
                services.size() > InputLimits.DEPTH
                        ? "The references lead through more bundles than the limit of " + InputLimits.DEPTH
                                + ". Shorten the chain."
                        : "The references form a cycle: " + String.join(" -> ", services) + ". Remove one of them.");
    }
}
