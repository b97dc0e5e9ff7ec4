package dev.parley.registry.internal.dashboard.page;

import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.RegistryResourceLookup;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A request for a dashboard page: its parameters, and the paging of its lists. Each list has its own cursor. */
public record DashboardPageRequest(AuthorizedRequest http, DashboardQueries queries) {
    public DashboardPageRequest(AuthorizedRequest http) {
        this(http, new DashboardQueries(http.store()));
    }

    public Store store() {
        return http.store();
    }

    public RegistryResourceLookup lookup() {
        return http.lookup();
    }

    public Optional<String> optional(String parameter) {
        return http.query(parameter);
    }

    /** Returns an empty string if the parameter is missing. */
    public String text(String parameter) {
        return optional(parameter).orElse("");
    }

    public String required(String parameter) {
        String message = "This URL is missing the parameter \"" + parameter + "\". Follow a link instead, or search.";
        return optional(parameter).orElseThrow(() -> HttpProblemException.malformed(message));
    }

    /** The environment that the URL names. It must exist. */
    public Optional<String> environment() {
        return optional("environment").map(lookup()::environment);
    }

    /** Runs a query if it was requested. An error sets the status, but the page is still shown. */
    public <T> ResultOrError<T> attempt(boolean isRequested, Supplier<T> query) {
        try {
            return new ResultOrError<>(isRequested ? Optional.of(query.get()) : Optional.empty(), "");
        } catch (ParleyException e) {
            http.context().status(HttpProblemException.of(e).status());
            return new ResultOrError<>(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    public DeploymentEvent event(StoredDocument stored) {
        return DeploymentEvent.read(stored, store());
    }

    public PaginatedList<StoredDocument> newest(String cursor, DocumentSelector selection, int size) {
        return page(cursor, store().page(selection, DocumentPageRequest.newestFirst(text(cursor), size)));
    }

    public PaginatedList<String> names(String cursor, StoredNameSet names, int size) {
        DocumentSelector selection = DocumentSelector.of(names.service(), names.kind());
        DocumentPage page = store().page(selection, DocumentPageRequest.byAddress(text(cursor), size));
        return page(cursor, page).map(names::readName);
    }

    /** Returns a page of a list that is computed in full, such as a diff. */
    public <T> PaginatedList<T> slice(String cursor, List<T> all) {
        String skipped = optional(cursor).orElse("0");
        if (!skipped.matches("\\d{1,9}")) {
            throw HttpProblemException.malformed(
                    "\"" + cursor + "\" must be a value from a link to the next page. Start again without it.");
        }
        int from = Math.min(all.size(), Integer.parseInt(skipped));
        int to = Math.min(all.size(), from + PaginatedList.PAGE_SIZE);
        return page(cursor, all.subList(from, to), to < all.size() ? Integer.toString(to) : "");
    }

    public PaginatedList<StoredDocument> page(String cursor, DocumentPage page) {
        return page(cursor, page.items(), page.next().orElse(""));
    }

    private <T> PaginatedList<T> page(String cursor, List<T> items, String next) {
        String firstLink = text(cursor).isEmpty() ? "" : DashboardLinks.currentUrlWith(http.context(), cursor, "");
        String nextLink = next.isEmpty() ? "" : DashboardLinks.currentUrlWith(http.context(), cursor, next);
        return new PaginatedList<>(items, firstLink, nextLink);
    }
}
