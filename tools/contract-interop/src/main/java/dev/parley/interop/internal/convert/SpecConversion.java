package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The result of converting specs: one OpenAPI document that refers to no other file, and the warnings. */
public record SpecConversion(ObjectNode document, List<SpecConversionWarning> warnings) {

    /** Converts the specs and merges them into the first. Throws if a reference is broken or they conflict. */
    public static SpecConversion of(List<OpenApiSpec> specs, OpenApiVersion target) {
        Set<SpecConversionWarning> warnings = new LinkedHashSet<>();
        SpecMerger merger = new SpecMerger(warnings);
        for (OpenApiSpec spec : specs) {
            if (spec.documents().version() == OpenApiVersion.OPENAPI_3_2) {
                throw new ParleyException(
                        spec.name() + " is OpenAPI 3.2, which Parley reads but does not convert. Use it as it is.");
            }
            ObjectNode document = new SpecVersionConverter(spec, target, warnings).convertDocument();
            ComponentRenamer.fixInvalidNames(document, spec.name(), warnings);
            merger.add(spec.name(), document);
        }
        return new SpecConversion(merger.merged(), List.copyOf(warnings));
    }

    /** Returns OpenAPI 3.0 if every spec already has that version, and 3.1 otherwise. */
    public static OpenApiVersion defaultTargetVersion(List<OpenApiSpec> specs) {
        boolean areAll30 = specs.stream().allMatch(spec -> spec.documents().version() == OpenApiVersion.OPENAPI_3_0);
        return areAll30 ? OpenApiVersion.OPENAPI_3_0 : OpenApiVersion.OPENAPI_3_1;
    }
}
