package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.common.CommandConsole;
import picocli.CommandLine.Command;

/** {@code parley keys}. */
@Command(
        name = "keys",
        description = {"Create, list and revoke a registry's keys.", "It needs an admin key in PARLEY_TOKEN."},
        subcommands = {CreateAccessKeyCommand.class, ListAccessKeysCommand.class, RevokeAccessKeyCommand.class},
        footer = {
            "%nExamples:",
            "  parley keys create --owner castle-web-ci --scope record,deploy --service castle-web",
            "  parley keys list"
        })
public final class AccessKeysCommand extends AdminCommandGroup {
    public AccessKeysCommand(CommandConsole console) {
        super(console);
    }
}
