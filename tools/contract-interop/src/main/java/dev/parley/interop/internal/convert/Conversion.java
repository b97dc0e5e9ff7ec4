package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.Version;
import dev.parley.internal.spec.OpenApi;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The result of converting specs: one OpenAPI document that refers to no other file, and the warnings. */
public record Conversion(ObjectNode document, List<Remark> remarks) {

    /**
     * Converts each spec, and merges the later ones into the first. Throws if a reference is broken or the specs
     * conflict.
     */
    public static Conversion of(List<OpenApi> specs, Version target) {
        Set<Remark> remarks = new LinkedHashSet<>();
        Merger merger = new Merger(remarks);
        for (OpenApi spec : specs) {
            if (spec.documents().version() == Version.OPENAPI_3_2) {
                throw new ParleyException(
                        spec.name() + " is OpenAPI 3.2, which Parley reads but does not convert. Use it as it is.");
            }
            ObjectNode document = new Rewriter(spec.documents().quietCopy(), target, remarks).whole();
            Renaming.mendNames(document, spec.name(), remarks);
            merger.add(spec.name(), document);
        }
        return new Conversion(merger.merged(), List.copyOf(remarks));
    }

    /** Returns OpenAPI 3.0 if every spec already has that version, and 3.1 otherwise. */
    public static Version usualTarget(List<OpenApi> specs) {
        return specs.stream().allMatch(spec -> spec.documents().version() == Version.OPENAPI_3_0)
                ? Version.OPENAPI_3_0
                : Version.OPENAPI_3_1;
    }
}
