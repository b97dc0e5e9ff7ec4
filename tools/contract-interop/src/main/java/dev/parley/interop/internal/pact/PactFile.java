package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonFile;
import java.util.ArrayList;
import java.util.List;

/**
 * A Pact file of version 1 to 4. {@code nonHttpInteractions} describes the interactions and messages that are not HTTP.
 */
public record PactFile(
        String name, String consumer, String provider, List<PactInteraction> interactions, List<String> others) {
    private static final String HTTP = "Synchronous/HTTP";

    public static boolean is(JsonFile file) {
        return file.root().has("interactions")
                || (file.root().has("messages") && file.root().has("consumer"));
    }

    /** Reads the file. Throws if any part is malformed. */
    public static PactFile read(JsonFile file) {
        JsonNode root = file.root();
        int version = version(file);
        List<PactInteraction> interactions = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (JsonNode interaction : file.objects(root, "interactions")) {
            if (interaction.path("type").asText(HTTP).equals(HTTP)) {
                interactions.add(PactInteraction.read(file, interaction, version == 4 || interaction.has("type")));
            } else {
                others.add(PactInteraction.subject(file, interaction));
            }
        }
        file.objects(root, "messages").forEach(message -> others.add(PactInteraction.subject(file, message)));
        return new PactFile(file.name(), party(file, "consumer"), party(file, "provider"), interactions, others);
    }

    private static String party(JsonFile file, String role) {
        JsonNode party = file.required(file.root(), role, "object");
        if (file.text(party, "name").isBlank()) {
            throw file.flaw(party, "name", "the " + role + "'s name");
        }
        return file.text(party, "name");
    }

    /** Returns the major version of the Pact specification, or 0 if the file does not give one. */
    private static int version(JsonFile file) {
        JsonNode metadata = file.root().path("metadata");
        JsonNode stated =
                metadata.path(metadata.has("pact-specification") ? "pact-specification" : "pactSpecification");
        String major = Text.before(stated.path("version").asText("0"), '.');
        if (!major.matches("[0-4]")) {
            throw new ParleyException(file.location(stated, "version")
                    + ": Parley reads Pact files up to version 4. Generate this one as V4 or V3.");
        }
        return Integer.parseInt(major);
    }
}
