package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap.Severity;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares what the validator does not enforce: annotations and malformed keywords. */
final class SchemaAnnotationDiff {
    private SchemaAnnotationDiff() {}

    static void findGaps(SchemaProofStep proof, AllOfSchemas receiver) {
        AllOfSchemas sender = proof.sent().parts();
        if (!defaults(sender).equals(defaults(receiver))) {
            proof.addGap(Severity.REMARK, SchemaChangeCategory.DEFAULT, "has another default");
        }
        if (sender.has("deprecated") != receiver.has("deprecated")) {
            proof.addGap(Severity.REMARK, SchemaChangeCategory.DEPRECATED, "has its deprecation changed");
        }
        compareKeyword(proof, receiver, "xml", SchemaChangeCategory.XML);
        // OpenAPI 3.0 declares base64 as a format.
        if (!hasFormat(sender, "byte") && !hasFormat(receiver, "byte")) {
            compareKeyword(proof, receiver, "contentEncoding", SchemaChangeCategory.CONTENT_ENCODING);
        }
        if (sender.has("contentMediaType") && receiver.has("contentMediaType")) {
            compareKeyword(proof, receiver, "contentMediaType", SchemaChangeCategory.CONTENT_ENCODING);
        }
        if (hasFormat(sender, "double") && hasFormat(receiver, "float")) {
            proof.doubt(SchemaChangeCategory.FORMAT, "may be a double where a float is read");
        }
        Set<JsonNode> malformedInSender = sender.list().stream()
                .map(StructuralSchemaEquality::malformedKeywords)
                .collect(Collectors.toSet());
        for (Schema part : receiver.list()) {
            JsonNode malformed = StructuralSchemaEquality.malformedKeywords(part);
            if (!malformed.isEmpty() && !malformedInSender.contains(malformed)) {
                String problem = Json.abbreviate(malformed) + " at " + part + " is malformed";
                proof.doubt(SchemaChangeCategory.UNDECIDED, "cannot be compared, since " + problem);
            }
        }
    }

    private static boolean hasFormat(AllOfSchemas parts, String format) {
        return parts.texts("format").contains(format);
    }

    private static List<JsonNode> defaults(AllOfSchemas parts) {
        return parts.values("default").stream().map(Json::canonical).toList();
    }

    private static void compareKeyword(
            SchemaProofStep proof, AllOfSchemas receiver, String keyword, SchemaChangeCategory category) {
        if (!Set.copyOf(proof.sent().parts().values(keyword)).equals(Set.copyOf(receiver.values(keyword)))) {
            proof.doubt(category, "has its \"" + keyword + "\" changed");
        }
    }
}
