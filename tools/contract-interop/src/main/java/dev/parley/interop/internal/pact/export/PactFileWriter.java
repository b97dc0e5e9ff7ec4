package dev.parley.interop.internal.pact.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.ImportExportLoss;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** Writes a Pact file for each consumer and provider, atomically. If one conflicts with a file, none is written. */
public record PactFileWriter(Path folder, boolean mayOverwrite) {
    /** The consumer name for fixtures that have no consumer. */
    private static final String DEFAULT_CONSUMER = "parley";

    private static final Comparator<Fixture> ORDER =
            Comparator.comparing(Fixture::operation).thenComparing(Fixture::id);

    private record Parties(String consumer, String provider) {}

    /**
     * Writes {@code <consumer>-<provider>.json} for each pair. A fixture that was edited after its approval is left
     * out. The provider's spec supplies the base path, the required fields and placeholders for secrets.
     */
    public PactExportResult write(List<Fixture> fixtures, Optional<OpenApiSpec> spec) {
        if (fixtures.isEmpty()) {
            throw new ParleyException("There is no approved fixture to export. See `parley fixtures list`.");
        }
        if (spec.isPresent()
                && fixtures.stream().map(Fixture::provider).distinct().count() > 1) {
            throw new ParleyException("These fixtures belong to several providers. Name the one that "
                    + spec.get().name() + " describes with the option \"provider\".");
        }
        List<ImportExportLoss> losses = new ArrayList<>();
        Map<Parties, ArrayNode> pacts =
                new TreeMap<>(Comparator.comparing(Parties::consumer).thenComparing(Parties::provider));
        for (Fixture fixture : fixtures.stream().sorted(ORDER).distinct().toList()) {
            String consumer = fixture.consumer().isEmpty() ? DEFAULT_CONSUMER : fixture.consumer();
            Parties parties = new Parties(consumer, fixture.provider());
            toInteraction(StoredFixture.of(fixture), spec, losses)
                    .ifPresent(json ->
                            pacts.computeIfAbsent(parties, key -> Json.array()).add(json));
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        pacts.forEach((parties, json) -> files.put(folder.resolve(fileName(parties, taken)), serialize(parties, json)));
        write(files);
        return new PactExportResult(List.copyOf(files.keySet()), List.copyOf(losses));
    }

    private static Optional<ObjectNode> toInteraction(
            StoredFixture fixture, Optional<OpenApiSpec> spec, List<ImportExportLoss> losses) {
        String subject = fixture.id() + " " + Text.shorten(fixture.toString(), 200);
        Optional<Endpoint> endpoint = spec.flatMap(found -> found.find(fixture.operation()));
        String skipReason = skipReason(fixture, spec.filter(given -> endpoint.isEmpty()));
        if (!skipReason.isEmpty()) {
            losses.add(new ImportExportLoss(ImportExportLoss.Kind.LEFT_OUT, subject, skipReason));
            return Optional.empty();
        }
        Set<String> warnings = new LinkedHashSet<>();
        ObjectNode interaction = PactInteractionWriter.write(fixture, endpoint, warnings);
        warnings.forEach(warning -> losses.add(new ImportExportLoss(ImportExportLoss.Kind.CHANGED, subject, warning)));
        return Optional.of(interaction);
    }

    /** Returns an empty string if the fixture can be exported. {@code unmatched} is a spec without its operation. */
    private static String skipReason(StoredFixture fixture, Optional<OpenApiSpec> unmatched) {
        if (!fixture.isHttp()) {
            return "Only HTTP fixtures are exported.";
        }
        if (fixture.isEditedSinceApproval()) {
            return fixture.editedMessage();
        }
        if (fixture.stepNumber() > 1) {
            return "It depends on earlier requests, and Pact sends each request on its own.";
        }
        return unmatched.isEmpty() ? "" : unmatched.get().name() + " has no operation " + fixture.operation() + ".";
    }

    /** Returns Pact's usual file name, unless it is unsafe or taken, as it would be for (a-b, c) and (a, b-c). */
    private static String fileName(Parties parties, Set<String> taken) {
        String name = SafeFileNames.of(parties.consumer() + "-" + parties.provider());
        return (taken.add(name) ? name : SafeFileNames.of(parties.consumer() + " to " + parties.provider())) + ".json";
    }

    private static byte[] serialize(Parties parties, ArrayNode interactions) {
        ObjectNode pact = Json.object();
        pact.putObject("consumer").put("name", parties.consumer());
        pact.putObject("provider").put("name", parties.provider());
        pact.set("interactions", interactions);
        pact.putObject("metadata").putObject("pactSpecification").put("version", "3.0.0");
        return (Json.pretty(pact) + "\n").getBytes(UTF_8);
    }

    private void write(Map<Path, byte[]> files) {
        try {

            for (Map.Entry<Path, byte[]> entry : files.entrySet()) {
                Path file = entry.getKey();
                if (Files.isDirectory(file)) {
                    throw new ParleyException(file + " is a folder, so nothing was written. Export to another folder.");
                }
                if (!mayOverwrite && Files.exists(file, NOFOLLOW_LINKS) && !hasContent(file, entry.getValue())) {
                    throw new ParleyException(file
                            + " already exists, so nothing was written. Use the option \"overwrite\" to replace it.");
                }
            }
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                if (!hasContent(file.getKey(), file.getValue())) {
                    replaceAtomically(file.getKey(), file.getValue());
                }
            }
        } catch (IOException e) {
            String advice = ". Check that it is a folder in which you may write. (" + e.getMessage() + ")";
            throw new ParleyException("Cannot write to " + folder + advice, e);
        }
    }

    private static boolean hasContent(Path file, byte[] bytes) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }

    private void replaceAtomically(Path file, byte[] bytes) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.move(Files.write(temporary, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
