package dev.parley.provider.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes reports to the folder {@code parley.reportDir}. Each source of results stores a partial report there. Adding
 * one rewrites the reports from all parts of this build, so test classes and JVMs can finish in any order.
 *
 * @param runId the value of {@code parley.run}
 */
public record ReportFolder(Path path, Optional<String> run) {
    private static final String KIND = "parts";

    public static Optional<ReportFolder> of(ProjectContext settings) {
        return settings.get(Setting.REPORT_DIR).map(name -> {
            try {
                Path path = Path.of(name);
                if (path.toFile().isFile()) {
                    throw new ParleyException("The folder for reports, " + name + ", is a file. Name a folder.");
                }
                return new ReportFolder(path, settings.get(Setting.RUN));
            } catch (InvalidPathException e) {
                throw new ParleyException("The folder for reports, " + name + ", is not a path. Name a folder.", e);
            }
        });
    }

    /** Writes the report in each format, and returns the path of the HTML page. */
    public Path write(Report report, Optional<Threshold> threshold, String suffix) {
        String stem = stem(report) + suffix;
        Path page = path.resolve(stem + ".html");
        try {
            Files.createDirectories(path);
            save(path.resolve(stem + ".json"), Json.pretty(ReportJson.of(report)) + "\n");
            save(path.resolve("TEST-" + stem + ".xml"), ReportXml.of(report, threshold));
            save(page, ReportPage.of(report, threshold));
            return page;
        } catch (IOException e) {
            throw new ParleyException(
                    "Cannot write the reports to " + path + " (" + e + "). Make it writable, or name another folder.",
                    e);
        }
    }

    /** Adds a partial report, and returns all partial reports of this build. */
    List<Report> add(String source, Report own, Optional<Threshold> threshold) {
        String build = run.orElseGet(() -> ThisBuild.ID);
        String name = Digest.of(own.provider() + "\n" + source, 16);
        Store store = new FolderStore(path.resolve(".parts"));
        return store.change(changes -> {
            List<Report> parts = new ArrayList<>(List.of(own));
            for (Stored stored : store.find(Selection.of(null, KIND))) {
                String other = stored.value().path("part").asText();
                if (!stored.value().path("run").asText().equals(build)) {
                    changes.remove(key(other));
                } else if (!other.equals(name)) {
                    parts.add(ReportReader.read(stored));
                }
            }
            changes.put(key(name), ReportJson.of(own).put("run", build).put("part", name));
            // Written inside the change, which locks out other JVMs. A folder store runs a change only once.
            Report sum = sum(own, parts);
            removeNameless(sum, parts);
            write(sum, threshold, "");
            return parts;
        });
    }

    /** Merges a report with all others that are compatible with it. */
    static Report sum(Report first, List<Report> others) {
        Report sum = first;
        for (Report other : others) {
            sum = sum.goesWith(other) ? sum.plus(other) : sum;
        }
        return sum;
    }

    /**
     * Deletes the reports that were named after the spec's title because no part knew the provider's name yet. This
     * runs before writing, because a file system may treat the two names as the same.
     */
    private void removeNameless(Report sum, List<Report> parts) {
        Optional<String> stray = parts.stream()
                .filter(part -> part.provider().isEmpty() && sum.goesWith(part))
                .map(ReportFolder::stem)
                .findFirst()
                .filter(stem ->
                        parts.stream().noneMatch(part -> stem(part).equalsIgnoreCase(stem) && !sum.goesWith(part)));
        if (stray.isEmpty()) {
            return;
        }
        for (String name : List.of(stray.get() + ".html", stray.get() + ".json", "TEST-" + stray.get() + ".xml")) {
            try {
                Files.deleteIfExists(path.resolve(name));
            } catch (IOException e) {
                throw new ParleyException(
                        "Cannot remove the outdated report " + path.resolve(name) + " (" + e + "). Delete it.", e);
            }
        }
    }

    private static String stem(Report report) {
        return "parley-" + Text.shorten(report.name(), 80).replaceAll("[^A-Za-z0-9_-]+", "-");
    }

    private static Key key(String name) {
        return new Key("reports", KIND, "all", name);
    }

    /** An unpaired surrogate in the provider's text becomes a question mark instead of causing an error. */
    private static void save(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(UTF_8));
    }
}
