package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.TextFiles;
import dev.parley.interop.internal.JsonFile;
import dev.parley.interop.internal.har.HarFile;
import dev.parley.interop.internal.postman.PostmanFile;
import dev.parley.interop.internal.postman.Variables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The calls to one API from all sources, in an order that does not depend on the sources.
 *
 * @param title the name of the provider or Postman collection, or empty
 */
public record Traffic(
        String title, List<Sample> samples, Privacy privacy, Credentials credentials, Assumptions assumptions) {
    private static final String KINDS =
            "Parley infers a spec from HAR files, from Postman collections (format 2.0 or 2.1)"
                    + " with their environments, and from a provider's fixtures (--provider).";

    /**
     * The sources to read.
     *
     * @param provider the provider whose fixtures to read; empty for none
     * @param hosts the API's hosts; empty to detect them
     */
    public record Sources(List<Path> files, String provider, List<String> hosts, ProjectContext settings) {}

    /** Reads the sources. The spec, if there is one, helps to find the API's hosts and secrets. */
    public static Traffic read(Sources sources, Optional<OpenApi> spec) {
        if (sources.files().isEmpty() && sources.provider().isBlank()) {
            throw new ParleyException("Name the files or the provider to read. " + KINDS);
        }
        Assumptions assumptions = new Assumptions();
        Privacy privacy = new Privacy(sources.settings().list(Setting.REDACT));
        spec.ifPresent(known -> known.securitySchemes().values().forEach(scheme -> privacy.addName(scheme.key())));
        spec.ifPresent(known -> privacy.learnMarks(known.documents().root().value()));
        List<JsonFile> files = sources.files().stream()
                .flatMap(path -> JsonFile.filesAt(path).stream())
                .distinct()
                .map(Traffic::file)
                .toList();
        Variables variables =
                Variables.of(files.stream().filter(Variables::isEnvironment).toList());
        HostChoice hosts = new HostChoice(sources.hosts(), spec, assumptions);
        List<Sample> samples = new ArrayList<>();
        for (JsonFile file : files) {
            if (HarFile.is(file)) {
                samples.addAll(hosts.of(file.name(), HarSamples.of(file, privacy, assumptions)));
            } else if (PostmanFile.is(file)) {
                samples.addAll(hosts.of(file.name(), postman(file, variables, privacy)));
            }
        }
        if (!sources.provider().isBlank()) {
            samples.addAll(FixtureSamples.of(sources.provider(), sources.settings(), assumptions));
        }
        if (samples.isEmpty()) {
            throw new ParleyException(("There is no call to an API in "
                                    + files.stream().map(JsonFile::name).collect(Collectors.joining(", ")) + ". "
                                    + String.join(" ", assumptions.brief()))
                            .strip()
                    + " Name a recording or a collection that has some.");
        }
        Credentials credentials = new Credentials(samples, spec);
        credentials.names().forEach(privacy::addName);
        variables.secrets(privacy::isSecretName).forEach(privacy::addSecret);
        samples.forEach(privacy::learn);
        samples.sort(Sample.ORDER);
        return new Traffic(title(sources, files), samples, privacy, credentials, assumptions);
    }

    /** Whether any call has credentials. A browser may have removed them all from its recording. */
    public boolean hasCredentials() {
        return samples.stream().anyMatch(sample -> !credentials.of(sample).isEmpty());
    }

    /**
     * Whether any call has a complete response. A collection may have been saved without responses, and a HAR file
     * without their content.
     */
    public boolean hasAnswers() {
        return samples.stream().anyMatch(sample -> sample.response().isPresent() && !sample.lacksReceivedBody());
    }

    private static JsonFile file(Path path) {
        byte[] bytes = TextFiles.bytes(path, path.toString());
        JsonFile file = JsonFile.startsAsObject(bytes)
                ? JsonFile.of(path.toString(), bytes)
                : new JsonFile(path.toString(), Json.object());
        if (PostmanFile.isFirstFormat(file)) {
            throw new ParleyException(
                    path + " is a Postman collection of format 1. Export it again as Collection v2.1.");
        }
        if (!HarFile.is(file) && !PostmanFile.is(file) && !Variables.isEnvironment(file)) {
            throw new ParleyException(path + " is not a supported kind of file. " + KINDS
                    + " To compare with a spec, give it with --spec.");
        }
        return file;
    }

    private static List<Sample> postman(JsonFile file, Variables variables, Privacy privacy) {
        List<Sample> samples = PostmanFile.calls(file, variables).stream()
                .map(call -> Sample.of(call.location(), call.origin(), call.request(), call.response(), Hints.of(call)))
                .toList();
        samples.forEach(privacy::learn);
        return samples;
    }

    private static String title(Sources sources, List<JsonFile> files) {
        return sources.provider().isBlank()
                ? files.stream()
                        .filter(PostmanFile::is)
                        .map(PostmanFile::title)
                        .sorted()
                        .findFirst()
                        .orElse("")
                : sources.provider();
    }
}
