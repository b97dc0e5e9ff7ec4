package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A first manifest for a project, generated from the project's files.
 *
 * @param notes one sentence for each thing that was assumed or left out
 */
public record InitialManifest(PendingManifestEdit draft, List<String> notes) {
    private static final int DEFAULT_PORT = 8080;

    /** Values from the user, which override detected ones. The spec's path is relative to the working directory. */
    public record UserOptions(
            Optional<String> name,
            Optional<String> version,
            Optional<String> owner,
            Optional<Path> spec,
            Optional<Integer> port) {}

    public static InitialManifest generate(Path fileOrFolder, UserOptions options) {
        Path file = PendingManifestEdit.newManifestFile(fileOrFolder);
        FolderBundleFiles files = FolderBundleFiles.of(file);
        ProjectFolderScanner scanner = new ProjectFolderScanner(files.folder());
        List<String> notes = new ArrayList<>();
        String name = options.name().orElseGet(scanner::serviceName);
        Optional<String> spec =
                options.spec().map(files::relativePathOf).or(() -> chooseSpec(scanner.findSpecs(name), files, notes));
        ObjectNode intent = Json.object().put("name", name).put("workload", "service");
        Optional<String> version = options.version().or(() -> spec.flatMap(path -> versionOf(files, path)));
        version.ifPresent(text -> intent.put("version", text));
        options.owner().ifPresent(owner -> intent.put("owner", owner));
        Optional<Integer> port = options.port().or(scanner::port);
        if (spec.isPresent() || port.isPresent()) {
            ObjectNode api = addHttpInterface(intent, port.orElse(DEFAULT_PORT));
            spec.ifPresent(path -> api.put("contract", path));
            if (port.isEmpty()) {
                notes.add("It assumes the port " + DEFAULT_PORT + ".");
            }
        }
        notes.add("It assumes a service that keeps running and stores no data. If not, change runtime.");
        return new InitialManifest(createDraft(file, intent), notes);
    }

    private static Optional<String> chooseSpec(List<String> specs, FolderBundleFiles files, List<String> notes) {
        if (specs.size() != 1) {
            String several = "Several OpenAPI files were found (" + Text.shorten(String.join(", ", specs), 200) + ")";
            String found = specs.isEmpty() ? "No OpenAPI file was found" : several;
            notes.add(found + ", so it names none. Give one as the contract of an http interface.");
            return Optional.empty();
        }
        ObjectNode trial = Json.object().put("name", "trial");
        addHttpInterface(trial, DEFAULT_PORT).put("contract", specs.get(0));
        PendingManifestEdit tried = createDraft(Path.of(files.displayName(files.manifestPath())), trial);
        if (!tried.isValid()) {
            notes.add("It leaves out " + specs.get(0) + ". "
                    + tried.findings().all().get(0).message());
        }
        return tried.isValid() ? Optional.of(specs.get(0)) : Optional.empty();
    }

    private static ObjectNode addHttpInterface(ObjectNode intent, int port) {
        ObjectNode api = intent.putArray("addInterfaces").addObject();
        return api.put("name", "api").put("type", "http").put("port", port);
    }

    private static Optional<String> versionOf(BundleFiles files, String spec) {
        try {
            SpecNode info = BundleFileParser.readSpec(files, spec).root().get("info");
            return SemVer.parse(info.text("version")).map(valid -> info.text("version"));
        } catch (ParleyException reportedByLint) {
            return Optional.empty();
        }
    }

    private static PendingManifestEdit createDraft(Path file, JsonNode intent) {
        return PendingManifestEdit.create(
                file, new ManifestEditRequest(intent), ManifestReferenceResolver.FOLDERS, LintRuleLevels.DEFAULTS);
    }
}
