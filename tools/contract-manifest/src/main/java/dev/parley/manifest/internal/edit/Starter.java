package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.Resolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A first manifest for a project, generated from the project's files.
 *
 * @param notes one sentence for each thing that was assumed or left out
 */
public record Starter(Draft draft, List<String> notes) {
    private static final int USUAL_PORT = 8080;

    /** Values from the user, which override detected ones. The spec's path is relative to the working directory. */
    public record Given(
            Optional<String> name,
            Optional<String> version,
            Optional<String> owner,
            Optional<Path> spec,
            Optional<Integer> port) {}

    public static Starter of(Path fileOrFolder, Given given) {
        Path file = Draft.fileFor(fileOrFolder);
        FolderFiles files = FolderFiles.of(file);
        Survey survey = new Survey(files.folder());
        List<String> notes = new ArrayList<>();
        String name = given.name().orElseGet(survey::name);
        Optional<String> spec = given.spec().map(files::pathOf).or(() -> found(survey.specs(name), files, notes));
        ObjectNode intent = Json.object().put("name", name).put("workload", "service");
        given.version()
                .or(() -> spec.flatMap(path -> versionOf(files, path)))
                .ifPresent(version -> intent.put("version", version));
        given.owner().ifPresent(owner -> intent.put("owner", owner));
        Optional<Integer> port = given.port().or(survey::port);
        if (spec.isPresent() || port.isPresent()) {
            ObjectNode api = intent.putArray("addInterfaces")
                    .addObject()
                    .put("name", "api")
                    .put("type", "http")
                    .put("port", port.orElse(USUAL_PORT));
            spec.ifPresent(path -> api.put("contract", path));
            if (port.isEmpty()) {
                notes.add("It assumes the port " + USUAL_PORT + ".");
            }
        }
        notes.add("It assumes a service that keeps running and stores no data. If not, change runtime.");
        return new Starter(draft(file, intent), notes);
    }

    private static Optional<String> found(List<String> specs, FolderFiles files, List<String> notes) {
        if (specs.size() != 1) {
            notes.add((specs.isEmpty()
                            ? "No OpenAPI file was found"
                            : "Several OpenAPI files were found (" + Text.shorten(String.join(", ", specs), 200) + ")")
                    + ", so it names none. Give one as the contract of an http interface.");
            return Optional.empty();
        }
        ObjectNode trial = Json.object().put("name", "trial");
        trial.putArray("addInterfaces")
                .addObject()
                .put("name", "api")
                .put("type", "http")
                .put("port", USUAL_PORT)
                .put("contract", specs.get(0));
        Draft tried = draft(Path.of(files.name(files.manifest())), trial);
        if (!tried.isValid()) {
            notes.add("It leaves out " + specs.get(0) + ". "
                    + tried.findings().all().get(0).message());
        }
        return tried.isValid() ? Optional.of(specs.get(0)) : Optional.empty();
    }

    private static Optional<String> versionOf(BundleFiles files, String spec) {
        try {
            return Optional.of(
                            BundleDocuments.spec(files, spec).root().get("info").text("version"))
                    .filter(text -> SemVer.parse(text).isPresent());
        } catch (ParleyException toldByLint) {
            return Optional.empty();
        }
    }

    private static Draft draft(Path file, JsonNode intent) {
        return Draft.create(file, Intent.of(intent), Resolver.FOLDERS, Levels.USUAL);
    }
}
