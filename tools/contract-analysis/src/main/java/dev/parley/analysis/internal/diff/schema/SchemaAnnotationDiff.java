package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares what the validator does not enforce: annotations and malformed keywords. */
final class SchemaAnnotationDiff {
    private SchemaAnnotationDiff() {}

    static void findGaps(SchemaProofStep proof, AllOfSchemas receiver) {
        AllOfSchemas sender = proof.sent().parts();
        if (!sender.values("default").stream()
                .map(Json::canonical)
                .toList()
                .equals(receiver.values("default").stream().map(Json::canonical).toList())) {
            proof.addGap(new CompatibilityGap(
                    CompatibilityGap.Severity.REMARK, SchemaChangeCategory.DEFAULT, "has another default"));
        }
        if (sender.has("deprecated") != receiver.has("deprecated")) {
            proof.addGap(new CompatibilityGap(
                    CompatibilityGap.Severity.REMARK, SchemaChangeCategory.DEPRECATED, "has its deprecation changed"));
        }
        compareKeyword(proof, sender, receiver, "xml", SchemaChangeCategory.XML);
        if (sender.has("contentEncoding") || receiver.has("contentEncoding")) {
            compareEncodings(proof, sender, receiver);
        }
        if (sender.has("contentMediaType") && receiver.has("contentMediaType")) {
            compareKeyword(proof, sender, receiver, "contentMediaType", SchemaChangeCategory.CONTENT_ENCODING);
        }
        if (sender.texts("format").contains("double")
                && receiver.texts("format").contains("float")) {
            proof.addGap(new CompatibilityGap(
                    CompatibilityGap.Severity.DOUBTFUL,
                    SchemaChangeCategory.FORMAT,
                    "may be a double where a float is read"));
        }
        Set<JsonNode> malformedInSender = sender.list().stream()
                .map(StructuralSchemaEquality::malformedKeywords)
                .collect(Collectors.toSet());
        for (Schema part : receiver.list()) {
            JsonNode malformed = StructuralSchemaEquality.malformedKeywords(part);
            if (!malformed.isEmpty() && !malformedInSender.contains(malformed)) {
                proof.addGap(new CompatibilityGap(
                        CompatibilityGap.Severity.DOUBTFUL,
                        SchemaChangeCategory.UNDECIDED,
                        "cannot be compared, since " + Json.abbreviate(malformed) + " at " + part + " is malformed"));
            }
        }
    }

    /** OpenAPI 3.0 declares base64 as a format. */
    private static void compareEncodings(SchemaProofStep proof, AllOfSchemas sender, AllOfSchemas receiver) {
        if (!sender.texts("format").contains("byte")
                && !receiver.texts("format").contains("byte")) {
            compareKeyword(proof, sender, receiver, "contentEncoding", SchemaChangeCategory.CONTENT_ENCODING);
        }
    }

    private static void compareKeyword(
            SchemaProofStep proof,
            AllOfSchemas sender,
            AllOfSchemas receiver,
            String keyword,
            SchemaChangeCategory category) {
        if (!Set.copyOf(sender.values(keyword)).equals(Set.copyOf(receiver.values(keyword)))) {
            proof.addGap(new CompatibilityGap(
                    CompatibilityGap.Severity.DOUBTFUL, category, "has its \"" + keyword + "\" changed"));
        }
    }
}
