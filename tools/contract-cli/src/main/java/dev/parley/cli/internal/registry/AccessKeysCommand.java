package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.CommandGroup;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.SecretTokens;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley keys}. */
@Command(
        name = "keys",
        description = {"Create, list and revoke a registry's keys.", "It needs an admin key in PARLEY_TOKEN."},
        footer = {
            "  parley keys create --owner castle-web-ci --scope record,deploy --service castle-web",
            "  parley keys list"
        })
public final class AccessKeysCommand extends CommandGroup {

    AccessKeysCommand() {
        super(CreateKey.class, ListKeys.class, RevokeKey.class);
    }

    @Command(
            name = "create",
            description = "Create a key. It is printed only once.",
            footer = {
                "  parley keys create --owner castle-web-ci --scope record,deploy --service castle-web",
                "  parley keys create --owner prometheus --scope read > prometheus.key"
            })
    static final class CreateKey extends AbstractAdminCommand {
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
            String token = SecretTokens.newAccessKey();
            ObjectNode body = Json.object()
                    .put("owner", requireNonBlank("--owner", owner))
                    .put("token", token);
            body.set("scopes", requireNonBlank("--scope", scopes));
            body.set("services", requireNonBlank("--service", services));
            JsonNode key = client().call("POST", "/api/keys", body);
            console.printToStderr("Made key " + key.path("id").asText() + " for "
                    + key.path("owner").asText() + ", to "
                    + join(key.path("scopes"), "") + " for " + join(key.path("services"), "any service")
                    + ". Keep it, since it is not shown again.");
            return print(key, token);
        }
    }

    @Command(name = "list", description = "List the keys, the oldest first.", footer = "  parley keys list --json")
    static final class ListKeys extends AbstractAdminCommand {
        @Override
        public Integer call() {
            ArrayNode keys = fetchItems("/api/keys", Integer.MAX_VALUE);
            TextTable table = new TextTable("ID", "OWNER", "SCOPES", "SERVICES", "CREATED", "REVOKED");
            keys.forEach(key -> table.addRow(
                    key.path("id").asText(),
                    key.path("owner").asText(),
                    join(key.path("scopes"), ""),
                    join(key.path("services"), "any"),
                    formatTime(key.path("createdAt")),
                    formatTime(key.path("revokedAt"))));
            return print(keys, table.toString());
        }
    }

    @Command(
            name = "revoke",
            description = "Revoke a key at once, on every server, and end its sessions.",
            footer = "  parley keys revoke 3f9a1c07be52")
    static final class RevokeKey extends AbstractAdminCommand {
        @Parameters(paramLabel = "ID", description = "The key's id, from `parley keys list`.")
        private String id = "";

        @Override
        public Integer call() {
            // The user may have passed the secret key itself, which must not appear in a URL or a message.
            rejectIf(
                    !id.matches("[0-9a-f]{12}"),
                    "That is not a key's id, which is 12 hex digits. See `parley keys list`.");
            JsonNode key = client().call("DELETE", "/api/keys/" + id, null);
            return print(key, "Key " + id + " of " + key.path("owner").asText() + " is revoked.");
        }
    }
}
