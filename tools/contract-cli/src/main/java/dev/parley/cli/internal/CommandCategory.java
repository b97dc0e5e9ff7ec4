package dev.parley.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;

/** A group of related commands. {@code parley --help} lists the groups in this order. */
enum CommandCategory {
    TEST("Test a consumer and its provider", "mock fixtures verify report"),
    SPEC("Work on a spec", "lint diff validate generate docs infer convert"),
    RELEASE(
            "Release safely",
            "publish can-i-deploy record-deployment record-undeployment record-release retire-release environments"),
    SURVEY("See what is deployed where", "ui status history consumers matrix graph"),
    MANIFEST("Describe a service in a manifest", "init check-runtime"),
    REGISTRY("Share a store between teams", "serve wait keys webhooks audit push pull retention"),
    TOOLS("Connect your tools", "mcp completion");

    final String heading;
    private final String commands;

    CommandCategory(String heading, String commands) {
        this.heading = heading;
        this.commands = commands;
    }

    List<String> commands() {
        return Text.split(commands, " ");
    }

    static List<String> allCommands() {
        List<String> all = new ArrayList<>();
        for (CommandCategory category : values()) {
            all.addAll(category.commands());
        }
        return all;
    }

    /** Renders the list of commands for the help text. */
    static String renderCommandList(Help help) {
        int width = allCommands().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (CommandCategory category : values()) {
            text.append(String.format("%n%s%n", category.heading));
            for (String name : category.commands()) {
                String[] description = requireNonNull(help.allSubcommands().get(name))
                        .commandSpec()
                        .usageMessage()
                        .description();
                text.append(String.format(
                        "  %s%s  %s%n",
                        name, " ".repeat(width - name.length()), description.length == 0 ? "" : description[0]));
            }
        }
        return text.toString();
    }
}
