package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Proposal;
import dev.parley.internal.remote.Snapshot;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Caches the registry's documents for one selector, in memory and on disk. One small request checks that they are still
 * current.
 */
final class CopiedList {
    private static final Map<List<Object>, CopiedList> ALL = new ConcurrentHashMap<>();

    private final Connection connection;
    private final Selection selection;
    private final Path file;
    private @Nullable Copy copy;
    private Link.@Nullable Look checked;

    private record Copy(Snapshot documents, String digest) {}

    private CopiedList(Connection connection, Selection selection) {
        this.connection = connection;
        this.selection = selection;
        Selection safe = selection.safe();
        this.file = connection
                .folder()
                .resolve("copies")
                .resolve(safe.kind() + "-" + Digest.of(safe.service() + "/" + safe.group(), 16));
    }

    static CopiedList of(Connection connection, Selection selection) {
        return ALL.computeIfAbsent(connection.nameFor(selection), first -> new CopiedList(connection, selection));
    }

    /** Returns the documents as the registry had them a moment ago. Throws {@link Unreachable}. */
    synchronized Snapshot current() {
        Link link = connection.link();
        if (!link.trusts(checked)) {
            long changes = link.look().changes();
            if (last().isEmpty() || !isCurrent(requireNonNull(copy))) {
                fetch();
            }
            checked = new Link.Look(changes, System.nanoTime());
        }
        return requireNonNull(copy).documents();
    }

    /** Returns the documents that were last fetched, in this or an earlier run. */
    synchronized Optional<Snapshot> last() {
        if (copy == null) {
            copy = load();
        }
        return Optional.ofNullable(copy).map(Copy::documents);
    }

    private boolean isCurrent(Copy known) {
        Proposal unchanged = new Proposal();
        unchanged.expect(selection, known.digest());
        return connection
                .link()
                .ask(connection.patience(), () -> connection.remote().propose(unchanged));
    }

    /** The first line of the cache file is the digest. Each further line is a path and a document. */
    private void fetch() {
        Snapshot documents =
                new Snapshot(connection.link().ask(() -> connection.remote().find(selection)));
        Copy fetched = new Copy(documents, documents.digest());
        copy = fetched;
        StringBuilder text = new StringBuilder(fetched.digest()).append('\n');
        documents
                .all()
                .forEach(stored -> text.append(Address.of(stored).path())
                        .append(' ')
                        .append(Json.compact(stored.value()))
                        .append('\n'));
        connection.keep(file, text.toString());
    }

    /** Returns null if the cache file is missing or damaged. */
    private @Nullable Copy load() {
        try {
            List<String> lines = Files.readAllLines(file);
            List<Stored> found = new ArrayList<>();
            for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
                Address.parse(Text.before(line, ' '))
                        .ifPresent(address -> found.add(new Stored(
                                Json.parse(Text.after(line, ' ')),
                                address.in(connection.remote().location()))));
            }
            Snapshot documents = new Snapshot(found);
            String digest = documents.digest();
            return lines.indexOf(digest) == 0 ? new Copy(documents, digest) : null;
        } catch (IOException | ParleyException e) {
            return null;
        }
    }
}
