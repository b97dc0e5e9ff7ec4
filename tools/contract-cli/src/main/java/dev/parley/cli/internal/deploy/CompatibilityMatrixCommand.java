package dev.parley.cli.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley matrix}. */
@Command(
        name = "matrix",
        description = "Show which consumer versions work with which provider versions.",
        footer = "  parley matrix --provider castle-service --consumer castle-client")
public final class CompatibilityMatrixCommand extends AbstractCommand {
    @Option(names = "--provider", required = true, paramLabel = "NAME", description = "The provider.")
    private String provider = "";

    @Option(names = "--consumer", paramLabel = "NAME", description = "Only this consumer.")
    private @Nullable String consumer;

    @Option(names = "--environment", paramLabel = "NAME", description = "Only consumer versions that are live there.")
    private @Nullable String environment;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "How many of each service's newest versions to show beside its live ones. Default: 5.")
    private int limit = 5;

    @Override
    public Integer call() {
        rejectIf(limit < 0, "--limit is a number of versions. Give 0 or more.");
        String name = NameArgumentValidator.validate("provider", provider);
        CompatibilityMatrix matrix = new CompatibilityMatrix(
                store(), name, optionalName("consumer", consumer), optionalName("environment", environment), limit);
        List<Pair> pairs = matrix.pairs();
        return print(
                DeployDecisionJson.of(pairs),
                pairs.isEmpty() ? "No such version relies on " + provider + ". See `parley status`." : grid(pairs));
    }

    private String grid(List<Pair> pairs) {
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        Set<String> columns = new LinkedHashSet<>();
        for (Pair pair : pairs) {
            columns.add(pair.providerVersion().orElseThrow());
            rows.computeIfAbsent(List.of(pair.consumer(), pair.consumerVersion()), labels -> new ArrayList<>(labels))
                    .add(pair.verdict() + " " + pair.passed() + "/" + pair.fixtures());
        }
        TextTable table = new TextTable(Stream.concat(Stream.of("CONSUMER", "VERSION"), columns.stream())
                .toArray(String[]::new));
        rows.values().forEach(cells -> table.addRow(cells.toArray(String[]::new)));
        return Text.oneLine("A column for each version of " + provider + ", with the fixtures that it passed:") + "\n"
                + table;
    }
}
