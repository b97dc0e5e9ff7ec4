package dev.parley.mock.internal.stateful.paging;

import static dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole.CURSOR;
import static dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole.OFFSET;
import static dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole.PAGE;
import static dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole.SIZE;

import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a list that a request asks for. */
public record ResourceListPage(
        CrudRequest request, PaginationParameters paging, List<StoredResource> allItems, int offset, int size) {
    private static final String CURSOR_PREFIX = "cursor-";

    /** Returns the page that the request asks for, with at most {@code maxItems} items. */
    public static ResourceListPage of(
            CrudRequest request, PaginationParameters paging, List<StoredResource> all, int maxItems) {
        int size = Math.min(maxItems, paging.number(SIZE).orElse(maxItems));
        long offset = paging.sentValue(CURSOR)
                .map(cursor -> (long) indexOfCursor(Json.text(cursor), all))
                .or(() -> paging.sentValue(OFFSET).flatMap(any -> paging.index(OFFSET)))
                .or(() -> paging.index(PAGE).map(page -> page * size))
                .orElse(0L);
        return new ResourceListPage(request, paging, all, (int) Math.max(0, Math.min(offset, Integer.MAX_VALUE)), size);
    }

    public List<StoredResource> items() {
        return allItems.subList(Math.min(offset, allItems.size()), end());
    }

    boolean hasNext() {
        return end() < allItems.size() && size > 0;
    }

    long number() {
        return (long) offset / Math.max(1, size) + paging.firstIndex(PAGE);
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

    /** Returns the URL of the page that starts at this index. Empty if the operation has no parameter to request it. */
    Optional<String> link(int start) {
        ParameterRole style = pagingStyle().orElse(null);
        if (style == null) {
            return start == 0 ? Optional.of(selfLink()) : Optional.empty();
        }
        String name = paging.name(style).orElseThrow();
        List<String> pairs = new ArrayList<>(Text.split(request.http().query(), "&"));
        pairs.removeIf(pair -> pair.isEmpty()
                || PercentEncoding.decodeForm(Text.before(pair, '=')).equals(name));
        if (style != CURSOR) {
            int index = style == PAGE ? start / Math.max(1, size) : start;
            pairs.add(PercentEncoding.encode(name) + "=" + (index + paging.firstIndex(style)));
        } else if (start > 0) {
            pairs.add(PercentEncoding.encode(name) + "=" + PercentEncoding.encode(cursorAt(start)));
        }
        String query = pairs.isEmpty() ? "" : "?" + String.join("&", pairs);
        return Optional.of(request.absoluteUrl(request.http().path() + query));
    }

    String selfLink() {
        return request.absoluteUrl(request.http().target());
    }

    /** Returns the style that the client uses, or else a declared one, preferably without a cursor. */
    private Optional<ParameterRole> pagingStyle() {
        List<ParameterRole> styles = List.of(PAGE, OFFSET, CURSOR);
        return Stream.concat(
                        styles.stream().filter(style -> paging.sentValue(style).isPresent()),
                        styles.stream().filter(style -> paging.name(style).isPresent()))
                .findFirst();
    }

    private int end() {
        return (int) Math.min(allItems.size(), (long) offset + size);
    }

    private String cursorAt(int index) {
        boolean takesId = paging.name(CURSOR)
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
            long serial = Long.parseLong(cursor.substring(CURSOR_PREFIX.length()));
            return (int) all.stream().filter(item -> item.serial() < serial).count();
        }
        if (cursor.equals("0") || cursor.equals("*")) {
            return 0;
        }
        throw new ResourceStateException(
                ResourceStateException.Reason.BAD_PAGE,
                "The cursor was not issued by this list, and is not the id of a resource in it.");
    }
}
