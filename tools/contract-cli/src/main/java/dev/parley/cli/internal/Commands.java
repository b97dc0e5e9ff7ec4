package dev.parley.cli.internal;

import dev.parley.cli.internal.convert.ConvertCommand;
import dev.parley.cli.internal.dashboard.UiCommand;
import dev.parley.cli.internal.deploy.CanIDeployCommand;
import dev.parley.cli.internal.deploy.ConsumersCommand;
import dev.parley.cli.internal.deploy.EnvironmentsCommand;
import dev.parley.cli.internal.deploy.HistoryCommand;
import dev.parley.cli.internal.deploy.MatrixCommand;
import dev.parley.cli.internal.deploy.PublishCommand;
import dev.parley.cli.internal.deploy.RecordDeploymentCommand;
import dev.parley.cli.internal.deploy.RecordReleaseCommand;
import dev.parley.cli.internal.deploy.RecordUndeploymentCommand;
import dev.parley.cli.internal.deploy.RetireReleaseCommand;
import dev.parley.cli.internal.deploy.StatusCommand;
import dev.parley.cli.internal.diff.DiffCommand;
import dev.parley.cli.internal.fixtures.FixturesCommand;
import dev.parley.cli.internal.graph.GraphCommand;
import dev.parley.cli.internal.infer.InferCommand;
import dev.parley.cli.internal.lint.LintCommand;
import dev.parley.cli.internal.manifest.InitCommand;
import dev.parley.cli.internal.mcp.McpCommand;
import dev.parley.cli.internal.reference.DocsCommand;
import dev.parley.cli.internal.registry.AuditCommand;
import dev.parley.cli.internal.registry.KeysCommand;
import dev.parley.cli.internal.registry.ServeCommand;
import dev.parley.cli.internal.registry.WaitCommand;
import dev.parley.cli.internal.registry.WebhooksCommand;
import dev.parley.cli.internal.runtime.CheckRuntimeCommand;
import dev.parley.cli.internal.transfer.PullCommand;
import dev.parley.cli.internal.transfer.PushCommand;
import dev.parley.cli.internal.transfer.RetentionCommand;
import dev.parley.cli.internal.verify.ReportCommand;
import java.util.List;
import picocli.CommandLine;

/**
 * Creates the subcommands of {@code parley}. If the arguments name one, only that one is created, because picocli
 * inspects each by reflection.
 */
final class Commands {
    private static final List<String> NAMES = Task.allCommands();

    private Commands() {}

    static void addTo(CommandLine parley, Terminal terminal, String... arguments) {
        boolean isNamed = arguments.length > 0 && NAMES.contains(arguments[0]);
        for (String name : isNamed ? List.of(arguments[0]) : NAMES) {
            parley.addSubcommand(name, create(name, terminal, arguments));
        }
    }

    private static Object create(String name, Terminal terminal, String... arguments) {
        return switch (name) {
            case "mock" -> new MockCommand(terminal);
            case "fixtures" -> FixturesCommand.create(terminal, arguments);
            case "verify" -> new VerifyCommand(terminal);
            case "report" -> new ReportCommand(terminal);
            case "validate" -> new ValidateCommand(terminal);
            case "generate" -> new GenerateCommand(terminal);
            case "lint" -> new LintCommand(terminal);
            case "diff" -> new DiffCommand(terminal);
            case "publish" -> new PublishCommand(terminal);
            case "can-i-deploy" -> new CanIDeployCommand(terminal);
            case "record-deployment" -> new RecordDeploymentCommand(terminal);
            case "record-undeployment" -> new RecordUndeploymentCommand(terminal);
            case "record-release" -> new RecordReleaseCommand(terminal);
            case "retire-release" -> new RetireReleaseCommand(terminal);
            case "environments" -> new EnvironmentsCommand(terminal);
            case "status" -> new StatusCommand(terminal);
            case "history" -> new HistoryCommand(terminal);
            case "consumers" -> new ConsumersCommand(terminal);
            case "matrix" -> new MatrixCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "wait" -> new WaitCommand(terminal);
            case "keys" -> new KeysCommand(terminal);
            case "webhooks" -> new WebhooksCommand(terminal);
            case "audit" -> new AuditCommand(terminal);
            case "ui" -> new UiCommand(terminal);
            case "push" -> new PushCommand(terminal);
            case "pull" -> new PullCommand(terminal);
            case "retention" -> new RetentionCommand(terminal);
            case "infer" -> new InferCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "docs" -> new DocsCommand(terminal);
            case "init" -> new InitCommand(terminal);
            case "check-runtime" -> new CheckRuntimeCommand(terminal);
            case "graph" -> new GraphCommand(terminal);
            case "mcp" -> new McpCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
