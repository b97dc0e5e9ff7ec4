package dev.parley.cli.internal;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.convert.ConvertSpecCommand;
import dev.parley.cli.internal.dashboard.DashboardUiCommand;
import dev.parley.cli.internal.deploy.CanIDeployCommand;
import dev.parley.cli.internal.deploy.CompatibilityMatrixCommand;
import dev.parley.cli.internal.deploy.DeploymentHistoryCommand;
import dev.parley.cli.internal.deploy.DeploymentStatusCommand;
import dev.parley.cli.internal.deploy.EnvironmentsCommand;
import dev.parley.cli.internal.deploy.ListConsumersCommand;
import dev.parley.cli.internal.deploy.PublishVersionCommand;
import dev.parley.cli.internal.deploy.RecordDeploymentCommand;
import dev.parley.cli.internal.deploy.RecordReleaseCommand;
import dev.parley.cli.internal.deploy.RecordUndeploymentCommand;
import dev.parley.cli.internal.deploy.RetireReleaseCommand;
import dev.parley.cli.internal.diff.DiffCommand;
import dev.parley.cli.internal.exchange.GenerateExchangeCommand;
import dev.parley.cli.internal.exchange.ValidateExchangeCommand;
import dev.parley.cli.internal.fixtures.FixturesCommand;
import dev.parley.cli.internal.graph.DependencyGraphCommand;
import dev.parley.cli.internal.infer.InferSpecCommand;
import dev.parley.cli.internal.lint.LintCommand;
import dev.parley.cli.internal.manifest.InitManifestCommand;
import dev.parley.cli.internal.mcp.McpCommand;
import dev.parley.cli.internal.mock.MockCommand;
import dev.parley.cli.internal.reference.ApiDocsCommand;
import dev.parley.cli.internal.registry.AccessKeysCommand;
import dev.parley.cli.internal.registry.AuditLogCommand;
import dev.parley.cli.internal.registry.ServeRegistryCommand;
import dev.parley.cli.internal.registry.WaitForRegistryCommand;
import dev.parley.cli.internal.registry.WebhooksCommand;
import dev.parley.cli.internal.runtime.CheckRuntimeCommand;
import dev.parley.cli.internal.transfer.PullStoreCommand;
import dev.parley.cli.internal.transfer.PushStoreCommand;
import dev.parley.cli.internal.transfer.RetentionCommand;
import dev.parley.cli.internal.verify.MergeReportsCommand;
import dev.parley.cli.internal.verify.VerifyCommand;
import java.util.List;
import picocli.CommandLine;

/**
 * Creates the subcommands of {@code parley}. If the arguments name one, only that one is created, because picocli
 * inspects each by reflection.
 */
final class CommandFactory {
    private static final List<String> NAMES = CommandCategory.allCommands();

    private CommandFactory() {}

    static void addTo(CommandLine parley, CommandConsole console, String... arguments) {
        boolean isNamed = arguments.length > 0 && NAMES.contains(arguments[0]);
        for (String name : isNamed ? List.of(arguments[0]) : NAMES) {
            parley.addSubcommand(name, create(name, console, arguments));
        }
    }

    private static Object create(String name, CommandConsole console, String... arguments) {
        return switch (name) {
            case "mock" -> new MockCommand(console);
            case "fixtures" -> FixturesCommand.create(console, arguments);
            case "verify" -> new VerifyCommand(console);
            case "report" -> new MergeReportsCommand(console);
            case "validate" -> new ValidateExchangeCommand(console);
            case "generate" -> new GenerateExchangeCommand(console);
            case "lint" -> new LintCommand(console);
            case "diff" -> new DiffCommand(console);
            case "publish" -> new PublishVersionCommand(console);
            case "can-i-deploy" -> new CanIDeployCommand(console);
            case "record-deployment" -> new RecordDeploymentCommand(console);
            case "record-undeployment" -> new RecordUndeploymentCommand(console);
            case "record-release" -> new RecordReleaseCommand(console);
            case "retire-release" -> new RetireReleaseCommand(console);
            case "environments" -> new EnvironmentsCommand(console);
            case "status" -> new DeploymentStatusCommand(console);
            case "history" -> new DeploymentHistoryCommand(console);
            case "consumers" -> new ListConsumersCommand(console);
            case "matrix" -> new CompatibilityMatrixCommand(console);
            case "serve" -> new ServeRegistryCommand(console);
            case "wait" -> new WaitForRegistryCommand(console);
            case "keys" -> new AccessKeysCommand(console);
            case "webhooks" -> new WebhooksCommand(console);
            case "audit" -> new AuditLogCommand(console);
            case "ui" -> new DashboardUiCommand(console);
            case "push" -> new PushStoreCommand(console);
            case "pull" -> new PullStoreCommand(console);
            case "retention" -> new RetentionCommand(console);
            case "infer" -> new InferSpecCommand(console);
            case "convert" -> new ConvertSpecCommand(console);
            case "docs" -> new ApiDocsCommand(console);
            case "init" -> new InitManifestCommand(console);
            case "check-runtime" -> new CheckRuntimeCommand(console);
            case "graph" -> new DependencyGraphCommand(console);
            case "mcp" -> new McpCommand(console);
            case "completion" -> new ShellCompletionCommand(console);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
