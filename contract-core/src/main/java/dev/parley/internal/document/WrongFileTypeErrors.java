package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.text.ShellQuoting;

/** Builds the error for a file that is not a spec. It names the command for that file, or the supported formats. */
final class WrongFileTypeErrors {
    private static final String SUPPORTED_FORMATS =
            "As a spec, Parley reads Swagger 2.0, OpenAPI 3.0 to 3.2 and CTR files, in JSON or YAML."
                    + " `parley infer` writes one from HAR files, Postman collections or fixtures.";

    private WrongFileTypeErrors() {}

    static ParleyException notASpec(String name, JsonNode tree) {
        String file = ShellQuoting.quote(name);
        String infer = "Write a spec from it with `parley infer " + file + "`";
        String fixtures = "fixtures of it with `parley fixtures import " + file + "`.";
        if (tree.path("log").has("entries")) {
            return knownFileType(name, "a HAR file", infer + ", or make " + fixtures);
        }
        JsonNode collection = tree.has("collection") ? tree.path("collection") : tree;
        if (collection.has("info") && collection.path("item").isArray()) {
            return knownFileType(name, "a Postman collection", infer + ".");
        }
        if (tree.has("consumer") && (tree.has("interactions") || tree.has("messages"))) {
            return knownFileType(name, "a Pact file", "Make " + fixtures);
        }
        if (tree.has("pactoVersion")) {
            String nextStep = "`parley lint`, `diff`, `publish`, `docs`, `graph` and `check-runtime` read it."
                    + " Here, give the file that one of its interfaces names.";
            return knownFileType(name, "a service manifest", nextStep);
        }
        return new ParleyException(name + " is not an OpenAPI file: it has no top-level \"openapi\" or \"swagger\" key,"
                + " nor CTR's \"contract_id\". " + SUPPORTED_FORMATS);
    }

    /** A file without a JSON or YAML extension is probably in another format, so this lists the supported ones. */
    static ParleyException parseFailure(String name, ParleyException cause) {
        return cause instanceof InputLimitException || name.matches("(?is).*\\.(json|ya?ml)")
                ? cause
                : new ParleyException(cause.getMessage() + " " + SUPPORTED_FORMATS, cause);
    }

    private static ParleyException knownFileType(String name, String kind, String nextStep) {
        return new ParleyException(name + " is " + kind + ", not a spec. " + nextStep);
    }
}
