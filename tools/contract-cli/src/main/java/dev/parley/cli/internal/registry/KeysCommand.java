package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley keys}. */
@Command(
        name = "keys",
        description = {"Create, list and revoke a registry's keys.", "It needs an admin key in PARLEY_TOKEN."},
        subcommands = {CreateKeyCommand.class, ListKeysCommand.class, RevokeKeyCommand.class},
        footer = {
            "%nExamples:",
            "  parley keys create --owner castle-web-ci --scope record,deploy --service castle-web",
            "  parley keys list"
        })
public final class KeysCommand extends Group {
    public KeysCommand(Terminal terminal) {
        super(terminal);
    }
}
