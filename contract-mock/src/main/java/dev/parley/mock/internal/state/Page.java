package dev.parley.mock.internal.state;

import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a list that a request asks for. */
record Page(Visit visit, Paging paging, List<Held> all, int offset, int size) {
    private static final String CURSOR = "cursor-";

    /** @param maxItems how many items the response may have */
    static Page of(Visit visit, Paging paging, List<Held> all, int most) {
        int size = Math.min(most, paging.number(Paging.Part.SIZE).orElse(most));
        long offset = paging.sent(Paging.Part.CURSOR)
                .map(cursor -> (long) start(Json.text(cursor), all))
                .or(() -> paging.sent(Paging.Part.OFFSET)
                        .flatMap(any -> paging.number(Paging.Part.OFFSET))
                        .map(number -> (long) number - paging.first(Paging.Part.OFFSET)))
                .or(() -> paging.number(Paging.Part.PAGE)
                        .map(number -> ((long) number - paging.first(Paging.Part.PAGE)) * size))
                .orElse(0L);
        return new Page(visit, paging, all, (int) Math.max(0, Math.min(offset, Integer.MAX_VALUE)), size);
    }

    List<Held> items() {
        return all.subList(Math.min(offset, all.size()), end());
    }

    boolean hasNext() {
        return end() < all.size() && size > 0;
    }

    long number() {
        return (long) offset / Math.max(1, size) + paging.first(Paging.Part.PAGE);
    }

    int pages() {
        return all.isEmpty() ? 0 : (all.size() - 1) / Math.max(1, size) + 1;
    }

    /** The cursor names the first resource of the next page, so that deleting items of this page skips nothing. */
    Optional<String> nextCursor() {
        return hasNext() ? Optional.of(cursorAt(end())) : Optional.empty();
    }

    Optional<String> nextLink() {
        return hasNext() ? link(end()) : Optional.empty();
    }

    Optional<String> previousLink() {
        return offset > 0 && !all.isEmpty()
                ? link(Math.min(all.size() - 1, Math.max(0, offset - size)))
                : Optional.empty();
    }

    /**
     * Returns the request's URL for the page that starts at this index. Empty if the operation has no parameter to
     * request it.
     */
    Optional<String> link(int start) {
        Paging.Part way = way().orElse(null);
        if (way == null) {
            return start == 0 ? Optional.of(self()) : Optional.empty();
        }
        String name = paging.name(way).orElseThrow();
        List<String> pairs = new ArrayList<>(Text.split(visit.request().query(), "&"));
        pairs.removeIf(pair ->
                pair.isEmpty() || Percent.decodeForm(Text.before(pair, '=')).equals(name));
        if (way != Paging.Part.CURSOR || start > 0) {
            pairs.add(Percent.encode(name) + "="
                    + (way == Paging.Part.CURSOR
                            ? Percent.encode(cursorAt(start))
                            : Integer.toString((way == Paging.Part.PAGE ? start / Math.max(1, size) : start)
                                    + paging.first(way))));
        }
        return Optional.of(
                visit.absolute(visit.request().path() + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs))));
    }

    String self() {
        return visit.absolute(visit.request().target());
    }

    /** Returns the style that the client uses, or else a declared one, preferably without a cursor. */
    Optional<Paging.Part> way() {
        List<Paging.Part> ways = List.of(Paging.Part.PAGE, Paging.Part.OFFSET, Paging.Part.CURSOR);
        return ways.stream()
                .filter(part -> paging.sent(part).isPresent())
                .findFirst()
                .or(() -> ways.stream()
                        .filter(part -> paging.name(part).isPresent())
                        .findFirst());
    }

    private int end() {
        return (int) Math.min(all.size(), (long) offset + size);
    }

    private String cursorAt(int index) {
        boolean takesId = paging.name(Paging.Part.CURSOR)
                .map(Names::plain)
                .filter(name -> name.endsWith("id") || name.equals("startingafter"))
                .isPresent();
        return takesId ? all.get(index - 1).key() : CURSOR + all.get(index).serial();
    }

    /** A cursor is either one that the mock issued, or the id of the preceding resource. */
    private static int start(String cursor, List<Held> all) {
        for (int i = 0; i < all.size(); i++) {
            if (cursor.equals(CURSOR + all.get(i).serial())) {
                return i;
            }
            if (cursor.equals(all.get(i).key())) {
                return i + 1;
            }
        }
        if (cursor.matches(CURSOR + "\\d{1,18}")) {
            return (int) all.stream()
                    .filter(held -> held.serial() < Long.parseLong(cursor.substring(CURSOR.length())))
                    .count();
        }
        if (cursor.equals("0") || cursor.equals("*")) {
            return 0;
        }
        throw new Declined(
                Declined.Reason.BAD_PAGE,
                "The cursor was not issued by this list, and is not the id of a resource in it.");
    }
}
