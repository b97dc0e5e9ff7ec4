package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.operations.KeyRoutes;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley keys create}. */
@Command(
        name = "create",
        sortOptions = false,
        description = "Create a key. It is printed only once.",
        footer = {
            "%nExamples:",
            "  parley keys create --owner castle-web-ci --scope record,deploy --service castle-web",
            "  parley keys create --owner prometheus --scope read > prometheus.key"
        })
final class CreateKeyCommand extends Group.Member {
    @Option(
            names = "--owner",
            required = true,
            paramLabel = "NAME",
            description = "The person or pipeline that approvals and the audit log will name.")
    private String owner = "";

    @Option(
            names = "--scope",
            required = true,
            split = ",",
            paramLabel = "SCOPE",
            description = "read, record, approve, deploy or admin. Every key may read.")
    private List<String> scopes = new ArrayList<>();

    @Option(
            names = "--service",
            paramLabel = "NAME",
            description = "Let it change things only for this service; repeat for more. Default: for any.")
    private List<String> services = new ArrayList<>();

    @Override
    public Integer call() {
        // Generate the token here, so that a retried request does not create a second key.
        String token = KeyRoutes.newToken();
        ObjectNode wanted = Json.object().put("owner", filled("--owner", owner)).put("token", token);
        wanted.set("scopes", filled("--scope", scopes));
        wanted.set("services", filled("--service", services));
        JsonNode key = client().call("POST", "/api/keys", wanted);
        terminal()
                .tell("Made key " + key.path("id").asText() + " for "
                        + key.path("owner").asText() + ", to "
                        + joined(key.path("scopes"), "") + " for " + joined(key.path("services"), "any service")
                        + ". Keep it, since it is not shown again.");
        return print(key, token);
    }
}
