package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.retention.OldVersionCleaner;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley retention}. */
@Command(
        name = "retention",
        sortOptions = false,
        description = {
            "Clear old versions that are live nowhere, with their results and copies.",
            "It only shows what would be removed, until you add --apply. On a registry, that needs an admin key."
        },
        footer = {"%nExamples:", "  parley retention", "  parley retention --older-than 30d --keep 5 --apply"})
public final class RetentionCommand implements Callable<Integer> {
    private static final Pattern AGE = Pattern.compile("(\\d{1,5})d?");

    private final CommandConsole console;

    @Option(
            names = "--older-than",
            paramLabel = "DAYS",
            description = "Only versions that were published longer ago than this. Default: 90d.")
    private String age = "90d";

    @Option(
            names = "--keep",
            paramLabel = "N",
            description = "How many of each service's newest versions stay, however old. Default: 10.")
    private int newest = 10;

    @Option(names = "--service", paramLabel = "NAME", description = "Only this service's versions.")
    private @Nullable String service;

    @Option(names = "--apply", description = "Clear them. It cannot be undone.")
    private boolean applies;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public RetentionCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Matcher days = AGE.matcher(age);
        if (!days.matches()) {
            throw new ParleyException("--older-than is \"" + age + "\". Give a number of days, such as 90d.");
        }
        if (newest < 1) {
            throw new ParleyException("A service's newest version always stays. Give --keep 1 or more.");
        }
        Store store = StoreFactory.open(options.project(console));
        OldVersionCleaner cleaner = new OldVersionCleaner(
                store, Instant.now().minus(Duration.ofDays(Long.parseLong(days.group(1)))), newest);
        Optional<String> serviceFilter = Optional.ofNullable(service);
        OldVersionCleaner.Outcome outcome = applies ? cleaner.apply(serviceFilter) : cleaner.plan(serviceFilter);
        if (options.json()) {
            console.print(json(outcome));
        } else {
            console.print(text(outcome, store));
        }
        return ExitCode.SUCCESS;
    }

    private ObjectNode json(OldVersionCleaner.Outcome outcome) {
        ObjectNode json = Json.object().put("applied", applies).put("copies", outcome.copies());
        ArrayNode versions = json.putArray("versions");
        outcome.versions()
                .forEach(version -> versions.addObject()
                        .put("service", version.service())
                        .put("version", version.version())
                        .put("publishedAt", version.publishedAt().toString())
                        .put("results", version.results()));
        return json;
    }

    private String text(OldVersionCleaner.Outcome outcome, Store store) {
        if (outcome.versions().isEmpty() && outcome.copies() == 0) {
            return "Nothing in " + store.location() + " is to be cleared.";
        }
        TextTable table = new TextTable("SERVICE", "VERSION", "PUBLISHED", "RESULTS");
        outcome.versions()
                .forEach(version -> table.addRow(
                        version.service(),
                        version.version(),
                        Text.before(version.publishedAt().toString(), 'T'),
                        String.valueOf(version.results())));
        String what = Text.count(outcome.versions().size(), "version") + " and " + Text.count(outcome.copies(), "copy")
                + " of specs, manifests and fixtures";
        return (outcome.versions().isEmpty() ? "" : table + "\n\n")
                + (applies ? "Cleared " + what + "." : "Nothing was changed. Add --apply to clear " + what + ".");
    }
}
