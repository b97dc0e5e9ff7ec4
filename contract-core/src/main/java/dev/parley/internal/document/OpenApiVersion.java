package dev.parley.internal.document;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.List;

/** The versions of OpenAPI whose rules differ. */
public enum OpenApiVersion {
    SWAGGER_2,
    OPENAPI_3_0,
    OPENAPI_3_1,
    OPENAPI_3_2;

    /** Whether schemas are JSON Schema 2020-12, rather than OpenAPI's own variant of draft 4. */
    public boolean hasFullJsonSchema() {
        return this == OPENAPI_3_1 || this == OPENAPI_3_2;
    }

    static OpenApiVersion of(SpecNode root) {
        SpecNode declared = root.get(root.has("openapi") ? "openapi" : "swagger");
        if (!declared.exists()) {
            throw WrongFileTypeErrors.notASpec(root.document().name(), root.value());
        }
        List<String> numbers = Text.split(declared.value().asText().strip() + ".0", ".");
        return switch (numbers.get(0) + "." + numbers.get(1)) {
            case "2.0" -> SWAGGER_2;
            case "3.0" -> OPENAPI_3_0;
            case "3.1" -> OPENAPI_3_1;
            case "3.2" -> OPENAPI_3_2;
            default ->
                throw new ParleyException(declared.location() + ": Parley cannot read version "
                        + Json.abbreviate(declared.value()) + ". Use Swagger 2.0 or OpenAPI 3.0, 3.1 or 3.2.");
        };
    }
}
