package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.admin.AccessKeyRoutes;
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
final class CreateAccessKeyCommand extends AdminCommandGroup.GroupSubcommand {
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
        String token = AccessKeyRoutes.newToken();
        ObjectNode body =
                Json.object().put("owner", requireNonBlank("--owner", owner)).put("token", token);
        body.set("scopes", requireNonBlank("--scope", scopes));
        body.set("services", requireNonBlank("--service", services));
        JsonNode key = client().call("POST", "/api/keys", body);
        console()
                .printToStderr("Made key " + key.path("id").asText() + " for "
                        + key.path("owner").asText() + ", to "
                        + join(key.path("scopes"), "") + " for " + join(key.path("services"), "any service")
                        + ". Keep it, since it is not shown again.");
        return print(key, token);
    }
}
