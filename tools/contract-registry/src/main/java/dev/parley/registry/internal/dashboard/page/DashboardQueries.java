package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.Lazy;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small store queries that many pages need. Each reads a bounded part of the store. Use one instance per request. */
public final class DashboardQueries {
    /** How many names a form suggests. The user can type any other name. */
    private static final int MAX_SUGGESTIONS = 200;

    private static final int MAX_ENVIRONMENT_QUERIES = 12;

    private final Store store;
    private final Lazy<List<String>> environments;
    private final Lazy<List<String>> services;

    public DashboardQueries(Store store) {
        this.store = store;
        environments = new Lazy<>(() -> firstNames(new DeploymentRepository(store).environments(), MAX_SUGGESTIONS));
        services = new Lazy<>(() -> firstNames(new VersionRepository(store).services(), MAX_SUGGESTIONS));
    }

    public List<String> environments() {
        return environments.get();
    }

    /** The environment that a page shows until the user chooses another. */
    public Optional<String> defaultEnvironment() {
        Stream<String> production = environments().stream().filter(Set.of("production", "prod")::contains);
        return Stream.concat(production, environments().stream()).findFirst();
    }

    public List<String> services() {
        return services.get();
    }

    public List<String> firstNames(StoredNameSet names, int limit) {
        DocumentSelector selection = DocumentSelector.of(names.service(), names.kind());
        DocumentPage page = store.page(selection, DocumentPageRequest.byAddress("", limit));
        return page.items().stream().map(names::readName).toList();
    }

    /** Returns the newest versions of a service, or of all services if it is null. */
    public List<VersionSummary> newestVersions(@Nullable String service, int limit) {
        List<StoredDocument> found = newest(publications(service), limit);
        return found.stream().map(VersionSummary::read).toList();
    }

    public Optional<VersionSummary> newestVersion(String service) {
        return newestVersions(service, 1).stream().findFirst();
    }

    /** Returns the names of a service's newest versions, as suggestions for a form. */
    public List<String> versionNames(String service) {
        List<VersionSummary> newest = newestVersions(service, PaginatedList.PAGE_SIZE);
        return newest.stream().map(VersionSummary::version).distinct().toList();
    }

    public List<StoredDocument> newest(DocumentSelector selection, int limit) {
        return store.page(selection, DocumentPageRequest.newestFirst("", limit)).items();
    }

    /** Returns where a service is live. One query for each environment avoids reading the service's whole history. */
    public List<DeploymentEvent> liveEvents(String service) {
        DeploymentRepository deployments = new DeploymentRepository(store);
        return environments().size() > MAX_ENVIRONMENT_QUERIES
                ? deployments.liveEvents(service, null)
                : environments().stream()
                        .flatMap(name -> deployments.liveEvents(service, name).stream())
                        .toList();
    }

    public static List<DeploymentEvent> filterByVersion(List<DeploymentEvent> events, String version) {
        return events.stream().filter(event -> event.version().equals(version)).toList();
    }

    /** Returns where one version is live. */
    public List<DeploymentEvent> liveEvents(String service, String version) {
        return filterByVersion(liveEvents(service), version);
    }

    public boolean hasAny(DocumentSelector selection) {
        return !newest(selection, 1).isEmpty();
    }

    public static DocumentSelector fixtures(@Nullable String provider) {
        return DocumentSelector.of(provider, DocumentKind.FIXTURES);
    }

    public static DocumentSelector publications(@Nullable String service) {
        return DocumentSelector.of(service, DocumentKind.PUBLICATIONS);
    }

    public static DocumentSelector events(@Nullable String service, String environment, boolean onlyLive) {
        String prefix = onlyLive ? DeploymentEvent.LIVE_PREFIX : "";
        return new DocumentSelector(service, DocumentKind.DEPLOYMENTS, environment, prefix);
    }
}
