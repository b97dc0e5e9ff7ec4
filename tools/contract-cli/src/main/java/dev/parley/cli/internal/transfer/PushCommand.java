package dev.parley.cli.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.Sent;
import dev.parley.internal.offline.SharedStore;
import dev.parley.internal.remote.Unreachable;
import dev.parley.internal.text.Text;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley push}. */
@Command(
        name = "push",
        sortOptions = false,
        description = {
            "Send waiting drafts to a registry, or copy a whole folder into it.",
            "Drafts need a key with the record scope, and a folder needs an admin key. It is safe to repeat."
        },
        footer = {
            "%nExamples:",
            "  parley push --store https://parley.example.org",
            "  parley push contracts --store https://parley.example.org"
        })
public final class PushCommand extends TransferCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A store to copy. Without it, sends the drafts that this build's tests could not send.")
    private @Nullable String folder;

    public PushCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        return folder == null ? sendWaiting() : copy(folderAt(folder));
    }

    private int sendWaiting() {
        if (!choices().equals(new Transfer.Choices(false, false, false))) {
            throw new ParleyException("--force, --keep and --revive are for a folder. Name one, or leave them out.");
        }
        SharedStore registry = registry();
        Sent sent = registry.sendWaiting(any -> true);
        if (options.json()) {
            terminal.print(Json.object().put("recordings", sent.recordings()).put("drafts", sent.drafts()));
        } else if (sent.recordings() == 0) {
            terminal.print("No drafts are waiting for " + registry.location()
                    + ". To copy a whole store there, name its folder.");
        } else {
            terminal.print("Sent " + Text.count(sent.recordings(), "recording") + " to " + registry.location()
                    + ", with " + Text.count(sent.drafts(), "new draft") + ".");
        }
        return Exit.FINE;
    }

    private int copy(StoreFolder source) {
        Transfer.Choices choices = choices();
        SharedStore registry = registry();
        requireSendable(source);
        Destination destination = new RegistryDestination(registry.remote());
        Optional<Tally> objection = Transfer.objection(source, destination, choices);
        if (objection.isPresent()) {
            return refuse(objection.get(), registry.location());
        }
        try {
            return report(Transfer.run(source, destination, choices), registry.location());
        } catch (Unreachable e) {
            throw new ParleyException(
                    e.getMessage() + " It may have only a part of the folder: push again to finish.", e);
        } finally {
            registry.noteChange();
        }
    }

    private static void requireSendable(StoreFolder source) {
        if (Files.exists(source.unfinishedPull())) {
            throw new ParleyException(
                    "A pull into " + source.root() + " was stopped, so it has only a part of a store. Pull again.");
        }
        AtomicLong count = new AtomicLong();
        source.kinds()
                .forEach(kind -> source.forEach(kind, stored -> {
                    count.incrementAndGet();
                    if (Json.compact(stored.readable()).getBytes(UTF_8).length
                            > Limits.BODY_BYTES - 2 * Transfer.OVERHEAD_BYTES) {
                        throw new ParleyException(
                                stored.location() + " is larger than the " + Limits.BODY_BYTES / Limits.MEGABYTE
                                        + " MB that a registry takes. Clear its version with `parley retention`, or keep this store in a folder.");
                    }
                }));
        if (count.get() == 0) {
            throw new ParleyException(
                    "There is no store in " + source.root() + ". Name the folder that has the services' folders.");
        }
        source.requireWhole();
    }
}
