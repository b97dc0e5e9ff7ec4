package dev.parley.cli.internal;

import dev.parley.cli.internal.diff.DiffCommand;
import dev.parley.cli.internal.fixtures.FixturesCommand;
import dev.parley.cli.internal.lint.LintCommand;
import dev.parley.cli.internal.verify.ReportCommand;
import java.util.List;
import picocli.CommandLine;

/** The commands of {@code parley}. Only the one that is asked for is built, since picocli reflects on each. */
final class Commands {
    private static final List<String> NAMES =
            List.of("mock", "fixtures", "verify", "report", "validate", "generate", "lint", "diff");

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
            default -> throw new IllegalArgumentException(name);
        };
    }
}
