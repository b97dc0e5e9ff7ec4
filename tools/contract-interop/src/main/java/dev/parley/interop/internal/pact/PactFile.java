package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonInputFile;
import java.util.ArrayList;
import java.util.List;

/** A Pact file of version 1 to 4. Its messages and other non-HTTP interactions are only named. */
public record PactFile(
        String name, String consumer, String provider, List<PactInteraction> interactions, List<String> nonHttp) {
    private static final String HTTP = "Synchronous/HTTP";

    public static boolean isPactFile(JsonInputFile file) {
        return file.root().has("interactions")
                || (file.root().has("messages") && file.root().has("consumer"));
    }

    /** Reads the file. Throws if any part is malformed. */
    public static PactFile read(JsonInputFile file) {
        JsonNode root = file.root();
        int version = readMajorVersion(file);
        List<PactInteraction> interactions = new ArrayList<>();
        List<String> nonHttp = new ArrayList<>();
        for (JsonNode interaction : file.objects(root, "interactions")) {
            if (interaction.path("type").asText(HTTP).equals(HTTP)) {
                interactions.add(PactInteraction.read(file, interaction, version == 4 || interaction.has("type")));
            } else {
                nonHttp.add(PactInteraction.subject(file, interaction));
            }
        }
        file.objects(root, "messages").forEach(message -> nonHttp.add(PactInteraction.subject(file, message)));
        String consumer = readPartyName(file, "consumer");
        return new PactFile(file.name(), consumer, readPartyName(file, "provider"), interactions, nonHttp);
    }

    private static String readPartyName(JsonInputFile file, String role) {
        JsonNode party = file.required(file.root(), role, "object");
        if (file.text(party, "name").isBlank()) {
            throw file.invalidValue(party, "name", "the " + role + "'s name");
        }
        return file.text(party, "name");
    }

    /** Returns the major version of the Pact specification, or 0 if the file does not give one. */
    private static int readMajorVersion(JsonInputFile file) {
        JsonNode metadata = file.root().path("metadata");
        JsonNode specification =
                metadata.path(metadata.has("pact-specification") ? "pact-specification" : "pactSpecification");
        String major = Text.before(specification.path("version").asText("0"), '.');
        if (!major.matches("[0-4]")) {
            throw new ParleyException(file.location(specification, "version")
                    + ": Parley reads Pact files up to version 4. Generate this one as V4 or V3.");
        }
        return Integer.parseInt(major);
    }
}
