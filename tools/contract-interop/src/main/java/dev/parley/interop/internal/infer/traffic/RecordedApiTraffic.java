package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.TextFiles;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.har.HarFileReader;
import dev.parley.interop.internal.postman.PostmanCollectionReader;
import dev.parley.interop.internal.postman.PostmanVariables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calls to one API from all sources, in a fixed order. The title is the provider's or collection's, or empty. */
public record RecordedApiTraffic(
        String title,
        List<TrafficSample> samples,
        TrafficPrivacyFilter sensitiveData,
        CredentialDetector credentials,
        InferenceAssumptions assumptions,
        ProjectContext project) {
    private static final String SUPPORTED_SOURCES =
            "Parley infers a spec from HAR files, from Postman collections (format 2.0 or 2.1)"
                    + " with their environments, and from a provider's fixtures (the option \"provider\").";

    /** The sources to read. Without a provider, no fixtures are read. Without hosts, the API's hosts are detected. */
    public record Sources(List<Path> files, String provider, List<String> hosts, ProjectContext project) {}

    /** Reads the sources. The spec, if there is one, helps to find the API's hosts and secrets. */
    public static RecordedApiTraffic read(Sources sources, Optional<OpenApiSpec> spec) {
        if (sources.files().isEmpty() && sources.provider().isBlank()) {
            throw new ParleyException("Name the files or the provider to read. " + SUPPORTED_SOURCES);
        }
        InferenceAssumptions assumptions = new InferenceAssumptions();
        Map<String, SecurityScheme> schemes =
                spec.map(OpenApiSpec::securitySchemes).orElse(Map.of());
        List<String> schemeKeys =
                schemes.values().stream().map(SecurityScheme::key).toList();
        TrafficPrivacyFilter sensitive =
                new TrafficPrivacyFilter(sources.project().list(Setting.REDACT));
        schemeKeys.forEach(sensitive::addSecretName);
        spec.ifPresent(
                known -> sensitive.collectMarkedNames(known.documents().root().value()));
        List<JsonInputFile> files = JsonInputFile.listFiles(sources.files()).stream()
                .map(RecordedApiTraffic::readFile)
                .toList();
        PostmanVariables variables = PostmanVariables.of(files);
        TrafficHostFilter hosts = new TrafficHostFilter(sources.hosts(), spec, assumptions);
        List<TrafficSample> samples = new ArrayList<>();
        for (JsonInputFile file : files) {
            if (HarFileReader.isHarFile(file)) {
                samples.addAll(hosts.filter(file.name(), HarSampleReader.read(file, sensitive, assumptions)));
            } else if (PostmanCollectionReader.isCollection(file)) {
                samples.addAll(hosts.filter(file.name(), readPostman(file, variables, sensitive)));
            }
        }
        if (!sources.provider().isBlank()) {
            samples.addAll(FixtureSampleReader.read(sources.provider(), sources.project(), assumptions));
        }
        if (samples.isEmpty()) {
            String names = files.stream().map(JsonInputFile::name).collect(Collectors.joining(", "));
            String problem = ("There is no call to an API in " + names + ". " + assumptions).strip();
            throw new ParleyException(problem + " Name a recording or a collection that has some.");
        }
        CredentialDetector credentials = new CredentialDetector(samples, schemeKeys);
        credentials.names().forEach(sensitive::addSecretName);
        variables.secrets(sensitive::isSecretName).forEach(sensitive::addSecret);
        samples.forEach(sensitive::collectSecrets);
        samples.sort(TrafficSample.ORDER);
        String title = sources.provider().isBlank() ? collectionTitle(files) : sources.provider();
        return new RecordedApiTraffic(title, samples, sensitive, credentials, assumptions, sources.project());
    }

    /** Tells the user about a guess. */
    public void assume(String message) {
        assumptions.add(message);
    }

    public void assume(String message, String instance) {
        assumptions.add(message, instance);
    }

    /** Removes secrets and tokens from free text. */
    public String redact(String text) {
        return sensitiveData.redact(text);
    }

    /** Whether a header or query name is neither a credential nor data. */
    public boolean mayBeParameter(String name) {
        return !credentials.isCredentialName(name) && !sensitiveData.isDataKey(name);
    }

    /** Whether any call has credentials. A browser may have removed them all from its recording. */
    public boolean hasCredentials() {
        return samples.stream()
                .anyMatch(sample -> !credentials.schemesOf(sample).isEmpty());
    }

    /** Whether any call has a complete response. Collections may lack responses, and HAR files their content. */
    public boolean hasResponses() {
        return samples.stream().anyMatch(sample -> sample.hasResponse() && !sample.isResponseBodyUnknown());
    }

    private static JsonInputFile readFile(Path path) {
        String name = path.toString();
        byte[] bytes = TextFiles.readBytes(path, name);
        JsonInputFile file = JsonInputFile.startsAsObject(bytes)
                ? JsonInputFile.parse(name, bytes)
                : new JsonInputFile(name, Json.object());
        if (PostmanCollectionReader.isFormatV1(file)) {
            throw new ParleyException(
                    path + " is a Postman collection of format 1. Export it again as Collection v2.1.");
        }
        if (!HarFileReader.isHarFile(file)
                && !PostmanCollectionReader.isCollection(file)
                && !PostmanVariables.isEnvironment(file)) {
            throw new ParleyException(path + " is not a supported kind of file. " + SUPPORTED_SOURCES
                    + " To compare with a spec, give it with the option \"spec\".");
        }
        return file;
    }

    private static List<TrafficSample> readPostman(
            JsonInputFile file, PostmanVariables variables, TrafficPrivacyFilter sensitive) {
        List<TrafficSample> samples = PostmanCollectionReader.readCalls(file, variables).stream()
                .map(one -> TrafficSample.of(one.location(), one.origin(), one.request(), one.response(), one.hints()))
                .toList();
        samples.forEach(sensitive::collectSecrets);
        return samples;
    }

    private static String collectionTitle(List<JsonInputFile> files) {
        Stream<String> titles =
                files.stream().filter(PostmanCollectionReader::isCollection).map(PostmanCollectionReader::title);
        return titles.sorted().findFirst().orElse("");
    }
}
