package dev.parley.cli.internal;

import dev.parley.cli.internal.convert.ConvertSpecCommand;
import dev.parley.cli.internal.deploy.CanIDeployCommand;
import dev.parley.cli.internal.deploy.CompatibilityMatrixCommand;
import dev.parley.cli.internal.deploy.DeploymentEventCommand;
import dev.parley.cli.internal.deploy.DeploymentHistoryCommand;
import dev.parley.cli.internal.deploy.DeploymentStatusCommand;
import dev.parley.cli.internal.deploy.EnvironmentsCommand;
import dev.parley.cli.internal.deploy.ListConsumersCommand;
import dev.parley.cli.internal.deploy.PublishVersionCommand;
import dev.parley.cli.internal.diff.DiffCommand;
import dev.parley.cli.internal.exchange.GenerateExchangeCommand;
import dev.parley.cli.internal.exchange.ValidateExchangeCommand;
import dev.parley.cli.internal.fixtures.FixturesCommand;
import dev.parley.cli.internal.graph.DependencyGraphCommand;
import dev.parley.cli.internal.infer.InferSpecCommand;
import dev.parley.cli.internal.lint.LintCommand;
import dev.parley.cli.internal.manifest.CheckRuntimeCommand;
import dev.parley.cli.internal.manifest.InitManifestCommand;
import dev.parley.cli.internal.mcp.McpCommand;
import dev.parley.cli.internal.mock.MockCommand;
import dev.parley.cli.internal.reference.ApiDocsCommand;
import dev.parley.cli.internal.registry.AccessKeysCommand;
import dev.parley.cli.internal.registry.AuditLogCommand;
import dev.parley.cli.internal.registry.DashboardUiCommand;
import dev.parley.cli.internal.registry.ServeRegistryCommand;
import dev.parley.cli.internal.registry.WaitForRegistryCommand;
import dev.parley.cli.internal.registry.WebhooksCommand;
import dev.parley.cli.internal.transfer.RetentionCommand;
import dev.parley.cli.internal.transfer.TransferCommand;
import dev.parley.cli.internal.verify.MergeReportsCommand;
import dev.parley.cli.internal.verify.VerifyCommand;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/** All commands of {@code parley}, in the groups and the order of {@code parley --help}. */
enum CommandCategory {
    TEST(
            "Test a consumer and its provider",
            MockCommand.class,
            FixturesCommand.class,
            VerifyCommand.class,
            MergeReportsCommand.class),
    SPEC(
            "Work on a spec",
            LintCommand.class,
            DiffCommand.class,
            ValidateExchangeCommand.class,
            GenerateExchangeCommand.class,
            ApiDocsCommand.class,
            InferSpecCommand.class,
            ConvertSpecCommand.class),
    RELEASE(
            "Release safely",
            PublishVersionCommand.class,
            CanIDeployCommand.class,
            DeploymentEventCommand.RecordDeployment.class,
            DeploymentEventCommand.RecordUndeployment.class,
            DeploymentEventCommand.RecordRelease.class,
            DeploymentEventCommand.RetireRelease.class,
            EnvironmentsCommand.class),
    SURVEY(
            "See what is deployed where",
            DashboardUiCommand.class,
            DeploymentStatusCommand.class,
            DeploymentHistoryCommand.class,
            ListConsumersCommand.class,
            CompatibilityMatrixCommand.class,
            DependencyGraphCommand.class),
    MANIFEST("Describe a service in a manifest", InitManifestCommand.class, CheckRuntimeCommand.class),
    REGISTRY(
            "Share a store between teams",
            ServeRegistryCommand.class,
            WaitForRegistryCommand.class,
            AccessKeysCommand.class,
            WebhooksCommand.class,
            AuditLogCommand.class,
            TransferCommand.Push.class,
            TransferCommand.Pull.class,
            RetentionCommand.class),
    TOOLS("Connect your tools", McpCommand.class, ShellCompletionCommand.class);

    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Class<?>> commands;

    CommandCategory(String heading, Class<?>... commands) {
        this.heading = heading;
        this.commands = List.of(commands);
    }

    static List<Class<?>> allCommands() {
        List<Class<?>> all = new ArrayList<>();
        for (CommandCategory category : values()) {
            all.addAll(category.commands);
        }
        return all;
    }

    /** Renders the list of commands for the help text. */
    static String renderCommandList(Help help) {
        int width = help.allSubcommands().keySet().stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (CommandCategory category : values()) {
            text.append(String.format("%n%s%n", category.heading));
            for (Class<?> type : category.commands) {
                Command command = type.getAnnotation(Command.class);
                text.append(String.format("  %-" + width + "s  %s%n", command.name(), command.description()[0]));
            }
        }
        return text.toString();
    }
}
