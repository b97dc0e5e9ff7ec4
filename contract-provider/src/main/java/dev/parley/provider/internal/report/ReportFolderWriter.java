package dev.parley.provider.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Writes reports to the folder {@code parley.reportDir}. Each source of results stores a partial report there. Adding
 * one rewrites the reports from all parts of this build, so test classes and JVMs can finish in any order.
 *
 * @param runId the value of {@code parley.run}
 */
public record ReportFolderWriter(Path path, Optional<String> runId) {
    private static final DocumentKind KIND = DocumentKind.named("parts");

    public static Optional<ReportFolderWriter> of(ProjectContext project) {
        return project.get(Setting.REPORT_DIR).map(name -> {
            try {
                Path path = project.resolve(name);
                if (path.toFile().isFile()) {
                    throw new ParleyException("The folder for reports, " + name + ", is a file. Name a folder.");
                }
                return new ReportFolderWriter(path, project.get(Setting.RUN));
            } catch (InvalidPathException e) {
                throw new ParleyException("The folder for reports, " + name + ", is not a path. Name a folder.", e);
            }
        });
    }

    /** Writes the report in each format, and returns the path of the HTML page. */
    public Path write(VerificationReport report, Optional<CoverageThreshold> threshold, String suffix) {
        String baseName = baseFileName(report) + suffix;
        Path page = path.resolve(baseName + ".html");
        try {
            Files.createDirectories(path);
            save(path.resolve(baseName + ".json"), Json.pretty(JsonReportWriter.of(report)) + "\n");
            save(path.resolve("TEST-" + baseName + ".xml"), JUnitXmlReportWriter.render(report, threshold));
            save(page, HtmlReportWriter.render(report, threshold));
            return page;
        } catch (IOException e) {
            String problem = "Cannot write the reports to " + path + " (" + e + ").";
            throw new ParleyException(problem + " Make it writable, or name another folder.", e);
        }
    }

    /** Adds a partial report, and returns all partial reports of this build. */
    List<VerificationReport> addPart(String source, VerificationReport own, Optional<CoverageThreshold> threshold) {
        String build = runId.orElseGet(() -> CurrentBuildId.VALUE);
        String name = Sha256Digest.hex(own.provider() + "\n" + source, 16);
        Store store = new FolderStore(path.resolve(".parts"));
        return store.change(changes -> {
            List<VerificationReport> parts = new ArrayList<>(List.of(own));
            for (StoredDocument stored : store.find(DocumentSelector.of(null, KIND))) {
                String other = stored.value().path("part").asText();
                if (!stored.value().path("run").asText().equals(build)) {
                    changes.remove(key(other));
                } else if (!other.equals(name)) {
                    parts.add(JsonReportReader.read(stored));
                }
            }
            changes.put(key(name), JsonReportWriter.of(own).put("run", build).put("part", name));
            // Written inside the change, which locks out other JVMs. A folder store runs a change only once.
            VerificationReport merged = mergeAll(own, parts);
            removeUnnamedReports(merged, parts);
            write(merged, threshold, "");
            return parts;
        });
    }

    /** Merges a report with all others that are compatible with it. */
    static VerificationReport mergeAll(VerificationReport first, List<VerificationReport> others) {
        VerificationReport merged = first;
        for (VerificationReport other : others) {
            merged = merged.canMergeWith(other) ? merged.merge(other) : merged;
        }
        return merged;
    }

    /**
     * Deletes the reports that were named after the spec's title because no part knew the provider's name yet. This
     * runs before writing, because a file system may treat the two names as the same.
     */
    private void removeUnnamedReports(VerificationReport merged, List<VerificationReport> parts) {
        String outdated = parts.stream()
                .filter(part -> part.provider().isEmpty() && merged.canMergeWith(part))
                .map(ReportFolderWriter::baseFileName)
                .findFirst()
                .orElse(null);
        Predicate<VerificationReport> hasThatName = part -> baseFileName(part).equalsIgnoreCase(outdated);
        if (outdated == null || !parts.stream().filter(hasThatName).allMatch(merged::canMergeWith)) {
            return;
        }
        for (String name : List.of(outdated + ".html", outdated + ".json", "TEST-" + outdated + ".xml")) {
            try {
                Files.deleteIfExists(path.resolve(name));
            } catch (IOException e) {
                throw new ParleyException(
                        "Cannot remove the outdated report " + path.resolve(name) + " (" + e + "). Delete it.", e);
            }
        }
    }

    private static String baseFileName(VerificationReport report) {
        return "parley-" + Text.shorten(report.name(), 80).replaceAll("[^A-Za-z0-9_-]+", "-");
    }

    private static DocumentKey key(String name) {
        return new DocumentKey("reports", KIND, "all", name);
    }

    /** An unpaired surrogate in the provider's text becomes a question mark instead of causing an error. */
    private static void save(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(UTF_8));
    }

    /** An id that all test JVMs of one build share, so that results from an earlier build can be ignored. */
    private static final class CurrentBuildId {
        static final String VALUE = find();

        /** Uses the nearest ancestor Java process (Maven, the Gradle daemon or the IDE), or else this process. */
        private static String find() {
            ProcessHandle self = ProcessHandle.current();
            ProcessHandle build = Stream.iterate(
                            self.parent(), Optional::isPresent, process -> process.flatMap(ProcessHandle::parent))
                    .flatMap(Optional::stream)
                    .filter(process -> process.info().command().orElse("").matches("(?i).*[/\\\\]javaw?(\\.exe)?"))
                    .findFirst()
                    .orElse(self);
            // The start time is not used, because on Linux two JVMs may calculate it differently.
            return "process " + build.pid();
        }
    }
}
