package dev.parley.interop.internal.har;

import static dev.parley.interop.internal.ImportExportLoss.Kind.IGNORED;
import static dev.parley.interop.internal.ImportExportLoss.Kind.LEFT_OUT;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.interop.internal.FixtureImportOptions;
import dev.parley.interop.internal.ImportedDraftCollector;
import dev.parley.interop.internal.JsonInputFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Creates manual fixtures from the entries of a HAR file that belong to the provider. */
public record HarImporter(OpenApiValidator validator, FixtureImportOptions options, ImportedDraftCollector collector) {
    public HarImporter(
            OpenApiSpec spec, ProjectContext project, FixtureImportOptions options, ImportedDraftCollector into) {
        this(OpenApiValidator.of(spec, HarSecretDetector.withCommonSecretNames(project)), options, into);
    }

    public void importFile(JsonInputFile file) {
        List<HarEntry> entries = HarFileReader.readEntries(file);
        if (options.provider().isBlank()) {
            throw new ParleyException(file.name()
                    + " is a HAR file, which does not name the provider. Give it with the option \"provider\".");
        }
        Set<String> hosts = HarHostSelector.select(file.name(), entries, options.hosts(), validator.spec());
        HarSecretDetector secrets = new HarSecretDetector(entries, validator.secrets());
        Map<String, Integer> otherHostCounts = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            HarEntry entry = entries.get(i);
            if (hosts.contains(entry.host())) {
                importEntry(entry, i + 1, secrets);
            } else {
                otherHostCounts.merge(entry.host(), 1, Integer::sum);
            }
        }
        // Report only the host, since any part of another service's URL may be secret.
        otherHostCounts.forEach((host, count) -> {
            String requests = Text.count(count, "request") + " to " + host;
            collector.addLoss(IGNORED, file.name(), requests + ", which is not the provider's host.");
        });
    }

    private void importEntry(HarEntry entry, int number, HarSecretDetector secrets) {
        Request request = secrets.markSecrets(entry.request(), entry.response());
        Response response = entry.response();
        SecretScrubber scrubber = new SecretScrubber();
        request.headers().all("Proxy-Authorization").forEach(scrubber::add);
        List<MatchedRoute> routes = validator.spec().router().routes(request.method(), request.path());
        // If the path may contain a secret, show the operation's path template instead.
        String path = routes.stream().noneMatch(this::hasSecretPathParameter)
                ? Text.shorten(scrubber.scrub(request.path()), 200)
                : routes.get(0).endpoint().path();
        String subject = entry.location() + " entry " + number + ", " + request.method() + " " + path;
        if (routes.isEmpty()) {
            collector.addLoss(IGNORED, subject, validator.spec().name() + " has no such operation.");
        } else if (response.status() == 304) {
            collector.addLoss(
                    IGNORED, subject, "Its 304 response depends on the browser's cache. Record with the cache off.");
        } else if (!entry.missing().isEmpty()) {
            collector.addLoss(LEFT_OUT, subject, entry.missing().get(0).message);
        } else {
            Exchange exchange = new Exchange(request, withDeclaredHeaders(response, routes));
            String notes = "Imported from a HAR file.";
            NewFixture fixture = new NewFixture(
                    options.provider(), options.consumer(), exchange, List.of(), NewFixture.DEFAULT_PRIORITY, notes);
            // An error that happened to be recorded must not become the default response of every mock.
            NewFixture marked = response.status() / 100 == 2 ? fixture : fixture.stubbed();
            collector.addDraft(subject, marked, validator, scrubber::scrub, stored -> List.of());
        }
    }

    private boolean hasSecretPathParameter(MatchedRoute route) {
        return route.endpoint().parameters().stream()
                .filter(parameter -> parameter.location() == ParameterLocation.PATH)
                .anyMatch(validator.secrets()::isSecret);
    }

    /** Drops undeclared headers but Content-Type and Location. They change with each request and may be secret. */
    private static Response withDeclaredHeaders(Response response, List<MatchedRoute> routes) {
        Set<String> kept = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        kept.addAll(List.of("Content-Type", "Location"));
        routes.forEach(route -> route.endpoint()
                .declaredResponse(response.status())
                .ifPresent(declared -> declared.headers().forEach(header -> kept.add(header.name()))));
        Headers headers = response.headers();
        for (String name : response.headers().names()) {
            headers = kept.contains(name) ? headers : headers.without(name);
        }
        return response.withHeaders(headers);
    }
}
