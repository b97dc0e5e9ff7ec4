package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.TextFiles;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.har.HarFileReader;
import dev.parley.interop.internal.postman.PostmanCollectionReader;
import dev.parley.interop.internal.postman.PostmanVariables;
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
public record RecordedApiTraffic(
        String title,
        List<TrafficSample> samples,
        SensitiveDataDetector sensitiveData,
        CredentialDetector credentials,
        InferenceAssumptions assumptions,
        ProjectContext project) {
    private static final String SUPPORTED_SOURCES =
            "Parley infers a spec from HAR files, from Postman collections (format 2.0 or 2.1)"
                    + " with their environments, and from a provider's fixtures (the option \"provider\").";

    /**
     * The sources to read.
     *
     * @param provider the provider whose fixtures to read; empty for none
     * @param hosts the API's hosts; empty to detect them
     */
    public record Sources(List<Path> files, String provider, List<String> hosts, ProjectContext project) {}

    /** Reads the sources. The spec, if there is one, helps to find the API's hosts and secrets. */
    public static RecordedApiTraffic read(Sources sources, Optional<OpenApiSpec> spec) {
        if (sources.files().isEmpty() && sources.provider().isBlank()) {
            throw new ParleyException("Name the files or the provider to read. " + SUPPORTED_SOURCES);
        }
        InferenceAssumptions assumptions = new InferenceAssumptions();
        SensitiveDataDetector sensitiveData =
                new SensitiveDataDetector(sources.project().list(Setting.REDACT));
        spec.ifPresent(
                known -> known.securitySchemes().values().forEach(scheme -> sensitiveData.addSecretName(scheme.key())));
        spec.ifPresent(known ->
                sensitiveData.collectMarkedNames(known.documents().root().value()));
        List<JsonInputFile> files = JsonInputFile.listFiles(sources.files()).stream()
                .map(RecordedApiTraffic::readFile)
                .toList();
        PostmanVariables variables = PostmanVariables.of(
                files.stream().filter(PostmanVariables::isEnvironment).toList());
        TrafficHostFilter hosts = new TrafficHostFilter(sources.hosts(), spec, assumptions);
        List<TrafficSample> samples = new ArrayList<>();
        for (JsonInputFile file : files) {
            if (HarFileReader.isHarFile(file)) {
                samples.addAll(hosts.filter(file.name(), HarSampleReader.read(file, sensitiveData, assumptions)));
            } else if (PostmanCollectionReader.isCollection(file)) {
                samples.addAll(hosts.filter(file.name(), readPostmanSamples(file, variables, sensitiveData)));
            }
        }
        if (!sources.provider().isBlank()) {
            samples.addAll(FixtureSampleReader.read(sources.provider(), sources.project(), assumptions));
        }
        if (samples.isEmpty()) {
            throw new ParleyException(("There is no call to an API in "
                                    + files.stream().map(JsonInputFile::name).collect(Collectors.joining(", ")) + ". "
                                    + String.join(" ", assumptions.briefMessages()))
                            .strip()
                    + " Name a recording or a collection that has some.");
        }
        CredentialDetector credentials = new CredentialDetector(samples, spec);
        credentials.names().forEach(sensitiveData::addSecretName);
        variables.secrets(sensitiveData::isSecretName).forEach(sensitiveData::addSecret);
        samples.forEach(sensitiveData::collectSecrets);
        samples.sort(TrafficSample.ORDER);
        return new RecordedApiTraffic(
                title(sources, files), samples, sensitiveData, credentials, assumptions, sources.project());
    }

    /** Tells the user about a guess. */
    public void assume(String message) {
        assumptions.add(message);
    }

    public void assume(String message, String instance) {
        assumptions.add(message, instance);
    }

    /** Whether any call has credentials. A browser may have removed them all from its recording. */
    public boolean hasCredentials() {
        return samples.stream()
                .anyMatch(sample -> !credentials.schemesOf(sample).isEmpty());
    }

    /**
     * Whether any call has a complete response. A collection may have been saved without responses, and a HAR file
     * without their content.
     */
    public boolean hasResponses() {
        return samples.stream().anyMatch(sample -> sample.response().isPresent() && !sample.isResponseBodyUnknown());
    }

    private static JsonInputFile readFile(Path path) {
        byte[] bytes = TextFiles.readBytes(path, path.toString());
        JsonInputFile file = JsonInputFile.startsAsObject(bytes)
                ? JsonInputFile.parse(path.toString(), bytes)
                : new JsonInputFile(path.toString(), Json.object());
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

    private static List<TrafficSample> readPostmanSamples(
            JsonInputFile file, PostmanVariables variables, SensitiveDataDetector sensitiveData) {
        List<TrafficSample> samples = PostmanCollectionReader.readCalls(file, variables).stream()
                .map(call ->
                        TrafficSample.of(call.location(), call.origin(), call.request(), call.response(), call.hints()))
                .toList();
        samples.forEach(sensitiveData::collectSecrets);
        return samples;
    }

    private static String title(Sources sources, List<JsonInputFile> files) {
        return sources.provider().isBlank()
                ? files.stream()
                        .filter(PostmanCollectionReader::isCollection)
                        .map(PostmanCollectionReader::title)
                        .sorted()
                        .findFirst()
                        .orElse("")
                : sources.provider();
    }
}
