package dev.parley.mock.internal.stateful.paging;

import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a list that a request asks for. */
public record ResourceListPage(
        CrudRequest crudRequest, PaginationParameters paging, List<StoredResource> allItems, int offset, int size) {
    private static final String CURSOR_PREFIX = "cursor-";

    /** Returns the page that the request asks for, with at most {@code maxItems} items. */
    public static ResourceListPage of(
            CrudRequest crudRequest, PaginationParameters paging, List<StoredResource> all, int maxItems) {
        int size = Math.min(
                maxItems, paging.number(PaginationParameters.ParameterRole.SIZE).orElse(maxItems));
        long offset = paging.sentValue(PaginationParameters.ParameterRole.CURSOR)
                .map(cursor -> (long) indexOfCursor(Json.text(cursor), all))
                .or(() -> paging.sentValue(PaginationParameters.ParameterRole.OFFSET)
                        .flatMap(any -> paging.number(PaginationParameters.ParameterRole.OFFSET))
                        .map(number -> (long) number - paging.firstIndex(PaginationParameters.ParameterRole.OFFSET)))
                .or(() -> paging.number(PaginationParameters.ParameterRole.PAGE)
                        .map(number ->
                                ((long) number - paging.firstIndex(PaginationParameters.ParameterRole.PAGE)) * size))
                .orElse(0L);
        return new ResourceListPage(
                crudRequest, paging, all, (int) Math.max(0, Math.min(offset, Integer.MAX_VALUE)), size);
    }

    public List<StoredResource> items() {
        return allItems.subList(Math.min(offset, allItems.size()), end());
    }

    boolean hasNext() {
        return end() < allItems.size() && size > 0;
    }

    long number() {
        return (long) offset / Math.max(1, size) + paging.firstIndex(PaginationParameters.ParameterRole.PAGE);
    }

    int pageCount() {
        return allItems.isEmpty() ? 0 : (allItems.size() - 1) / Math.max(1, size) + 1;
    }

    /** The cursor names the first resource of the next page, so that deleting items of this page skips nothing. */
    Optional<String> nextCursor() {
        return hasNext() ? Optional.of(cursorAt(end())) : Optional.empty();
    }

    Optional<String> nextLink() {
        return hasNext() ? link(end()) : Optional.empty();
    }

    Optional<String> previousLink() {
        return offset > 0 && !allItems.isEmpty()
                ? link(Math.min(allItems.size() - 1, Math.max(0, offset - size)))
                : Optional.empty();
    }

    /**
     * Returns the request's URL for the page that starts at this index. Empty if the operation has no parameter to
     * request it.
     */
    Optional<String> link(int start) {
        PaginationParameters.ParameterRole style = pagingStyle().orElse(null);
        if (style == null) {
            return start == 0 ? Optional.of(selfLink()) : Optional.empty();
        }
        String name = paging.name(style).orElseThrow();
        List<String> pairs = new ArrayList<>(Text.split(crudRequest.request().query(), "&"));
        pairs.removeIf(pair -> pair.isEmpty()
                || PercentEncoding.decodeForm(Text.before(pair, '=')).equals(name));
        if (style != PaginationParameters.ParameterRole.CURSOR || start > 0) {
            pairs.add(PercentEncoding.encode(name) + "="
                    + (style == PaginationParameters.ParameterRole.CURSOR
                            ? PercentEncoding.encode(cursorAt(start))
                            : Integer.toString((style == PaginationParameters.ParameterRole.PAGE
                                            ? start / Math.max(1, size)
                                            : start)
                                    + paging.firstIndex(style))));
        }
        return Optional.of(crudRequest.absoluteUrl(
                crudRequest.request().path() + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs))));
    }

    String selfLink() {
        return crudRequest.absoluteUrl(crudRequest.request().target());
    }

    /** Returns the style that the client uses, or else a declared one, preferably without a cursor. */
    Optional<PaginationParameters.ParameterRole> pagingStyle() {
        List<PaginationParameters.ParameterRole> styles = List.of(
                PaginationParameters.ParameterRole.PAGE,
                PaginationParameters.ParameterRole.OFFSET,
                PaginationParameters.ParameterRole.CURSOR);
        return styles.stream()
                .filter(parameterRole -> paging.sentValue(parameterRole).isPresent())
                .findFirst()
                .or(() -> styles.stream()
                        .filter(parameterRole -> paging.name(parameterRole).isPresent())
                        .findFirst());
    }

    private int end() {
        return (int) Math.min(allItems.size(), (long) offset + size);
    }

    private String cursorAt(int index) {
        boolean takesId = paging.name(PaginationParameters.ParameterRole.CURSOR)
                .map(FuzzyNameMatcher::normalize)
                .filter(name -> name.endsWith("id") || name.equals("startingafter"))
                .isPresent();
        return takesId
                ? allItems.get(index - 1).key()
                : CURSOR_PREFIX + allItems.get(index).serial();
    }

    /** A cursor is either one that the mock issued, or the id of the preceding resource. */
    private static int indexOfCursor(String cursor, List<StoredResource> all) {
        for (int i = 0; i < all.size(); i++) {
            if (cursor.equals(CURSOR_PREFIX + all.get(i).serial())) {
                return i;
            }
            if (cursor.equals(all.get(i).key())) {
                return i + 1;
            }
        }
        if (cursor.matches(CURSOR_PREFIX + "\\d{1,18}")) {
            return (int) all.stream()
                    .filter(resource -> resource.serial() < Long.parseLong(cursor.substring(CURSOR_PREFIX.length())))
                    .count();
        }
        if (cursor.equals("0") || cursor.equals("*")) {
            return 0;
        }
        throw new ResourceStateException(
                ResourceStateException.Reason.BAD_PAGE,
                "The cursor was not issued by this list, and is not the id of a resource in it.");
    }
}
