package dev.parley.bench.sweep;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.document.Source;
import dev.parley.internal.generation.Calls;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Offers;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.Call;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Sweeps one spec, on a thread that is given up if a step hangs. */
final class SpecSweep {
    private static final Duration HANG = Duration.ofSeconds(60);

    private final Path file;
    private final Tally tally;
    private volatile String step = "load";
    private volatile long stepStart = System.nanoTime();

    SpecSweep(Path file, Tally tally) {
        this.file = file;
        this.tally = tally;
    }

    void run() throws InterruptedException {
        Thread worker = new Thread(() -> attempt("spec", "", this::sweep));
        worker.setDaemon(true);
        worker.start();
        while (worker.isAlive()) {
            worker.join(1_000);
            if (worker.isAlive() && System.nanoTime() - stepStart > HANG.toNanos()) {
                tally.miss("spec", Tally.HANG, file + " " + step);
                worker.interrupt();
                return;
            }
        }
    }

    private List<Fault> sweep() {
        OpenApi spec = OpenApi.read(Source.of(file));
        Checker checker = Checker.of(spec, ProjectContext.ofProcess());
        Calls calls = new Calls(checker, Mode.DEFAULT);
        for (Endpoint endpoint : spec.operations()) {
            if (!Thread.currentThread().isInterrupted()) {
                sweep(endpoint, checker, calls);
            }
        }
        return List.of();
    }

    private void sweep(Endpoint endpoint, Checker checker, Calls calls) {
        AtomicReference<Optional<Call>> sent = new AtomicReference<>(Optional.empty());
        attempt("request", endpoint.toString(), () -> {
            CheckedRequest checked = checker.request(endpoint, calls.request(calls.call(endpoint)));
            sent.set(checked.call());
            return checked.faults();
        });
        attempt(
                "response",
                endpoint.toString(),
                () -> checker.response(
                        endpoint,
                        endpoint.method(),
                        new Replies(Mode.DEFAULT)
                                .response(
                                        endpoint,
                                        requireNonNull(sent.get()),
                                        endpoint.usualStatus(),
                                        Offers.ANY,
                                        Optional.empty())));
    }

    private void attempt(String kind, String operation, Supplier<List<Fault>> work) {
        step = kind + " " + operation;
        stepStart = System.nanoTime();
        String where = file + " " + operation + ": ";
        try {
            work.get().stream()
                    .filter(fault -> !fault.isWarning())
                    .findFirst()
                    .ifPresentOrElse(
                            fault -> tally.miss(kind, "invalid: " + fault.code(), where + fault),
                            () -> tally.hold(kind));
        } catch (ParleyException e) {
            tally.miss(kind, "reported: " + cause(e), where + e.getMessage());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            tally.miss(
                    kind,
                    Tally.CRASH,
                    where + e + " at "
                            + Arrays.stream(e.getStackTrace()).limit(4).toList());
        }
    }

    /** The reason in a message, without the names and numbers that make it particular. */
    private static String cause(ParleyException error) {
        if (!(error instanceof Unsatisfiable)) {
            return error.getClass().getSimpleName();
        }
        String reason = String.valueOf(error.getMessage()).replaceFirst("(?s).*?cannot generate .*?: ", "");
        return reason.replaceFirst("(?s)( at |, | \\(|\\. |(?<=the pattern)).*", "")
                .replaceAll("\\d+", "N");
    }
}
