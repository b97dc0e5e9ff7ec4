package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Proposal;
import dev.parley.internal.store.Address;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Copies a folder's documents to another store, in batches. It keeps in memory only one batch, and the digests of one
 * service's documents of one kind. It removes only the {@code live-} document of a deployment that has ended in the
 * source.
 */
final class Transfer {
    /** Far below a registry's request limits on bytes and JSON values. A larger document is sent alone. */
    private static final int BATCH_BYTES = 2 * Limits.MEGABYTE;

    /** The size of a write apart from its document: two addresses and a digest. */
    static final int OVERHEAD_BYTES = 400;

    private static final int TRIES = 5;
    private static final String LIVE = "live";
    private static final String PAST = "past";

    private final StoreFolder source;
    private final Destination destination;
    private final Choices choices;
    private final boolean isReal;
    private final Tally tally = new Tally();
    private Destination.Batch batch = Destination.Batch.empty();
    private long bytes;
    private boolean isOvertaken;

    /** What to do when the destination differs, as set by {@code --force}, {@code --keep} and {@code --revive}. */
    record Choices(boolean overwrites, boolean keeps, boolean revives) {}

    private Transfer(StoreFolder source, Destination destination, Choices choices, boolean isReal) {
        this.source = source;
        this.destination = destination;
        this.choices = choices;
        this.isReal = isReal;
    }

    /** Does a dry run, and returns its counts if differing documents forbid the transfer. */
    static Optional<Tally> objection(StoreFolder source, Destination destination, Choices choices) {
        if (choices.overwrites() || choices.keeps()) {
            return Optional.empty();
        }
        Transfer trial = new Transfer(source, destination, choices, false);
        trial.pass();
        trial.tally.copied = 0;
        return Optional.of(trial.tally).filter(found -> found.differing > 0);
    }

    /** Starts again if another writer changes a document between its comparison and its write. */
    static Tally run(StoreFolder source, Destination destination, Choices choices) {
        for (int tries = 1; tries <= TRIES; tries++) {
            Transfer transfer = new Transfer(source, destination, choices, true);
            transfer.pass();
            if (!transfer.isOvertaken) {
                return transfer.tally;
            }
        }
        throw new ParleyException(
                "Others keep changing the same documents, so only a part was copied. Run the command again.");
    }

    private void pass() {
        for (String kind : source.kinds()) {
            if (kind.equals(Kinds.ENVIRONMENTS)) {
                flush();
            }
            if (kind.equals(Kinds.DEPLOYMENTS)) {
                // Copy live deployments first, so that an interruption leaves too many versions live, never too few.
                copy(kind, address -> address.name().startsWith(LIVE));
                copy(kind, address -> !address.name().startsWith(LIVE));
            } else if (!kind.equals(Kinds.RECEIPTS) || destination instanceof StoreFolder) {
                copy(kind, any -> true);
            }
        }
        flush();
    }

    private void copy(String kind, Predicate<Address> isDue) {
        for (String service : source.services()) {
            if (!isOvertaken && source.hasAny(service, kind)) {
                Lazy<Map<Address, String>> held = new Lazy<>(() -> destination.digests(service, kind));
                source.forEach(service, kind, stored -> {
                    if (isDue.test(Address.of(stored))) {
                        copy(Address.of(stored), stored.value(), held.get());
                    }
                });
            }
        }
    }

    private void copy(Address address, JsonNode document, Map<Address, String> held) {
        String text = Json.compact(document);
        String there = held.get(address);
        boolean isSame = Proposal.digest(text).equals(there);
        Optional<Address> twin = twinOf(address).filter(other -> !source.has(other));
        boolean hasTwin = twin.filter(held::containsKey).isPresent();
        if (there == null && hasTwin && address.name().startsWith(LIVE) && !choices.revives()) {
            tally.ended++;
        } else if (isSame && !(hasTwin && address.name().startsWith(PAST))) {
            tally.same++;
        } else if (there != null && !isSame && !choices.overwrites()) {
            tally.differs(address);
        } else {
            if (there == null) {
                tally.copied++;
            } else {
                tally.overwritten++;
            }
            makeRoom(text.length());
            add(address, Optional.of(document), held);
            twin.ifPresent(other -> add(other, Optional.empty(), held));
        }
    }

    private void add(Address address, Optional<JsonNode> document, Map<Address, String> held) {
        batch.expected().put(address, Optional.ofNullable(held.get(address)));
        batch.writes().put(address, document);
    }

    private void makeRoom(int size) {
        if (bytes + size > BATCH_BYTES) {
            flush();
        }
        bytes += size + OVERHEAD_BYTES;
    }

    private void flush() {
        if (isReal && !isOvertaken && !batch.writes().isEmpty()) {
            isOvertaken = !destination.apply(batch);
        }
        batch = Destination.Batch.empty();
        bytes = 0;
    }

    /** A deployment's document has one name while it is live, and another after it has ended. */
    private static Optional<Address> twinOf(Address address) {
        String name = address.name();
        return address.kind().equals(Kinds.DEPLOYMENTS) && (name.startsWith(LIVE) || name.startsWith(PAST))
                ? Optional.of(new Address(
                        address.service(),
                        address.kind(),
                        address.group(),
                        (name.startsWith(LIVE) ? PAST : LIVE) + name.substring(LIVE.length())))
                : Optional.empty();
    }
}
