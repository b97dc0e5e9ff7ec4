package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley keys revoke}. */
@Command(
        name = "revoke",
        description = "Revoke a key at once, on every server, and end its sessions.",
        footer = {"%nExample:", "  parley keys revoke 3f9a1c07be52"})
final class RevokeAccessKeyCommand extends AdminCommandGroup.GroupSubcommand {
    @Parameters(paramLabel = "ID", description = "The key's id, from `parley keys list`.")
    private String id = "";

    @Override
    public Integer call() {
        // The user may have passed the secret key itself, which must not appear in a URL or a message.
        if (!id.matches("[0-9a-f]{12}")) {
            throw new ParleyException("That is not a key's id, which is 12 hex digits. See `parley keys list`.");
        }
        JsonNode key = client().call("DELETE", "/api/keys/" + id, null);
        return print(key, "Key " + id + " of " + key.path("owner").asText() + " is revoked.");
    }
}
