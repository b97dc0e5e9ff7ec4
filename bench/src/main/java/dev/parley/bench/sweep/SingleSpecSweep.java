package dev.parley.bench.sweep;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.generation.MediaTypeSelector;
import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.DecodedRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Generates and validates an exchange for each operation of one spec, on a thread that is abandoned if it hangs. */
final class SingleSpecSweep {
    private static final Duration HANG = Duration.ofSeconds(60);

    private final Path file;
    private final SweepCounts counts;
    private volatile String step = "load";
    private volatile long stepStart = System.nanoTime();

    SingleSpecSweep(Path file, SweepCounts counts) {
        this.file = file;
        this.counts = counts;
    }

    void run() throws InterruptedException {
        Thread worker = new Thread(() -> attempt("spec", "", this::sweep));
        worker.setDaemon(true);
        worker.start();
        while (worker.isAlive()) {
            worker.join(1_000);
            if (worker.isAlive() && System.nanoTime() - stepStart > HANG.toNanos()) {
                counts.fail("spec", SweepCounts.HANG, file + " " + step);
                worker.interrupt();
                return;
            }
        }
    }

    private List<RuleViolation> sweep() {
        OpenApiSpec spec = OpenApiSpec.read(SpecFileLocation.of(file), ProjectContext.ofProcess());
        OpenApiValidator validator = OpenApiValidator.of(spec, ProjectContext.ofProcess());
        RequestGenerator requestGenerator = new RequestGenerator(validator, GenerationMode.DEFAULT);
        for (Endpoint endpoint : spec.operations()) {
            if (!Thread.currentThread().isInterrupted()) {
                sweep(endpoint, validator, requestGenerator);
            }
        }
        return List.of();
    }

    private void sweep(Endpoint endpoint, OpenApiValidator validator, RequestGenerator requestGenerator) {
        AtomicReference<Optional<DecodedRequest>> sent = new AtomicReference<>(Optional.empty());
        attempt("request", endpoint.toString(), () -> {
            ValidatedRequest checked = validator.validateRequest(
                    endpoint, requestGenerator.serialize(requestGenerator.generate(endpoint)));
            sent.set(checked.decodedRequest());
            return checked.violations();
        });
        attempt(
                "response",
                endpoint.toString(),
                () -> validator.validateResponse(
                        endpoint,
                        endpoint.method(),
                        new ResponseGenerator(GenerationMode.DEFAULT)
                                .generateSerialized(
                                        endpoint,
                                        requireNonNull(sent.get()),
                                        endpoint.successStatus(),
                                        MediaTypeSelector.ACCEPT_ANY,
                                        Optional.empty())));
    }

    private void attempt(String kind, String operation, Supplier<List<RuleViolation>> work) {
        step = kind + " " + operation;
        stepStart = System.nanoTime();
        String where = file + " " + operation + ": ";
        try {
            work.get().stream()
                    .filter(violation -> !violation.isWarning())
                    .findFirst()
                    .ifPresentOrElse(
                            violation -> counts.fail(kind, "invalid: " + violation.code(), where + violation),
                            () -> counts.pass(kind));
        } catch (ParleyException e) {
            counts.fail(kind, "reported: " + cause(e), where + e.getMessage());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            counts.fail(
                    kind,
                    SweepCounts.CRASH,
                    where + e + " at "
                            + Arrays.stream(e.getStackTrace()).limit(4).toList());
        }
    }

    /** The reason in a message, without the names and numbers that differ between specs. */
    private static String cause(ParleyException error) {
        if (!(error instanceof UnsatisfiableSchemaException)) {
            return error.getClass().getSimpleName();
        }
        String reason = String.valueOf(error.getMessage()).replaceFirst("(?s).*?cannot generate .*?: ", "");
        return reason.replaceFirst("(?s)( at |, | \\(|\\. |(?<=the pattern)).*", "")
                .replaceAll("\\d+", "N");
    }
}
