package dev.parley.interop.internal.har;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.interop.internal.Intake;
import dev.parley.interop.internal.JsonFile;
import dev.parley.interop.internal.Loss;
import dev.parley.interop.internal.Parties;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Creates manual fixtures from the entries of a HAR file that belong to the provider. */
public final class HarImport {
    private final Checker checker;
    private final Parties parties;
    private final Intake intake;

    public HarImport(OpenApi spec, ProjectContext settings, Parties parties, Intake intake) {
        this.checker = Checker.of(spec, TrafficSecrets.withUsualNames(settings));
        this.parties = parties;
        this.intake = intake;
    }

    public void take(JsonFile file) {
        List<HarEntry> entries = HarFile.entries(file);
        if (parties.provider().isBlank()) {
            throw new ParleyException(
                    file.name() + " is a HAR file, which does not name the provider. Give it with --provider.");
        }
        Set<String> hosts = Hosts.of(file.name(), entries, parties.hosts(), checker.spec());
        TrafficSecrets secrets = new TrafficSecrets(entries, checker.secrets());
        Map<String, Integer> elsewhere = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            HarEntry entry = entries.get(i);
            if (hosts.contains(entry.host())) {
                take(entry, i + 1, secrets);
            } else {
                elsewhere.merge(entry.host(), 1, Integer::sum);
            }
        }
        // Report only the host, since any part of another service's URL may be secret.
        elsewhere.forEach((host, count) -> intake.lose(
                Loss.Kind.IGNORED,
                file.name(),
                Text.count(count, "request") + " to " + host + ", which is not the provider's host."));
    }

    private void take(HarEntry entry, int number, TrafficSecrets secrets) {
        Exchange marked = secrets.markedIn(entry.exchange());
        Request request = marked.request();
        Response response = marked.response();
        Echoes echoes = new Echoes();
        request.headers().all("Proxy-Authorization").forEach(echoes::add);
        List<Route> routes = checker.spec().router().routes(request.method(), request.path());
        // If the path may contain a secret, show the operation's path template instead.
        String path = routes.stream().noneMatch(this::hasSecret)
                ? Text.shorten(echoes.scrubbed(request.path()), 200)
                : routes.get(0).endpoint().path();
        String subject = entry.location() + " entry " + number + ", " + request.method() + " " + path;
        if (routes.isEmpty()) {
            intake.lose(Loss.Kind.IGNORED, subject, checker.spec().name() + " has no such operation.");
        } else if (response.status() == 304) {
            intake.lose(
                    Loss.Kind.IGNORED,
                    subject,
                    "Its 304 response depends on the browser's cache. Record with the cache off.");
        } else if (!entry.gaps().isEmpty()) {
            intake.lose(Loss.Kind.LEFT_OUT, subject, entry.gaps().get(0).sentence());
        } else {
            Exchange exchange = new Exchange(request, withOwnHeaders(response, routes));
            Addition addition = new Addition(
                    parties.provider(),
                    parties.consumer(),
                    exchange,
                    List.of(),
                    Addition.USUAL_PRIORITY,
                    "Imported from a HAR file.");
            // An error that happened to be recorded must not become the default response of every mock.
            intake.offer(
                    subject,
                    response.status() / 100 == 2 ? addition : addition.stubbed(),
                    checker,
                    echoes::scrubbed,
                    fixture -> List.of());
        }
    }

    private boolean hasSecret(Route route) {
        return route.endpoint().parameters().stream()
                .filter(parameter -> parameter.place() == Place.PATH)
                .anyMatch(checker.secrets()::isSecret);
    }

    /**
     * Keeps only Content-Type, Location and the headers that the spec declares. Servers and proxies add others, which
     * change with each request and may be secret.
     */
    private static Response withOwnHeaders(Response response, List<Route> routes) {
        Set<String> own = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        own.addAll(List.of("Content-Type", "Location"));
        routes.forEach(route -> route.endpoint()
                .answer(response.status())
                .ifPresent(answer -> answer.headers().forEach(header -> own.add(header.name()))));
        Headers headers = response.headers();
        for (String name : response.headers().names()) {
            headers = own.contains(name) ? headers : headers.without(name);
        }
        return response.withHeaders(headers);
    }
}
