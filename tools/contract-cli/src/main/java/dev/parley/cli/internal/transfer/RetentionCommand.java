package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.retention.RetentionTask;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley retention}. */
@Command(
        name = "retention",
        description = {
            "Clear old versions that are live nowhere, with their results and copies.",
            "It only shows what would be removed, until you add --apply. On a registry, that needs an admin key."
        },
        footer = {"  parley retention", "  parley retention --older-than 30d --keep 5 --apply"})
public final class RetentionCommand extends AbstractCommand {
    private static final Pattern AGE = Pattern.compile("(\\d{1,5})d?");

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

    @Override
    public Integer call() {
        Matcher days = AGE.matcher(age);
        rejectIf(!days.matches(), "--older-than is \"" + age + "\". Give a number of days, such as 90d.");
        RetentionTask.Request request = new RetentionTask.Request(
                Duration.ofDays(Long.parseLong(days.group(1))), newest, Optional.ofNullable(service), !applies);
        RetentionTask.Result result = RetentionTask.run(request, project());
        return print(result.toJson(), text(result));
    }

    private String text(RetentionTask.Result result) {
        if (result.versions().isEmpty() && result.copies() == 0) {
            return "Nothing in " + result.store() + " is to be cleared.";
        }
        TextTable table = new TextTable("SERVICE", "VERSION", "PUBLISHED", "RESULTS");
        for (RetentionTask.DeletedVersion deleted : result.versions()) {
            String day = Text.before(deleted.publishedAt().toString(), 'T');
            table.addRow(deleted.service(), deleted.version(), day, String.valueOf(deleted.results()));
        }
        String what = Text.count(result.versions().size(), "version") + " and " + Text.count(result.copies(), "copy")
                + " of specs, manifests and fixtures";
        return (result.versions().isEmpty() ? "" : table + "\n\n")
                + (applies ? "Cleared " + what + "." : "Nothing was changed. Add --apply to clear " + what + ".");
    }
}
