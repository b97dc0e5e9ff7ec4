package dev.parley.mock.internal.stateful.paging;

import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Computes the value of a pagination field in a response from the field's name. */
final class PaginationFieldValues {
    private static final Set<String> PREVIOUS_NAMES = Text.wordSet(
            "prev previous prevpage previouspage prevhref previoushref previouspageurl prevpageurl previouspageuri");
    private static final Set<String> CURSOR_NAMES = Text.wordSet(
            "cursor after marker continuationtoken nextcursor nexttoken nextpagetoken nextmarker nextafter endcursor");

    private PaginationFieldValues() {}

    /** Returns the possible values of the field for a page, best first. Empty if the name is not recognized. */
    static List<?> candidates(ResourceListPage page, String name, SchemaShape shape) {
        if (PREVIOUS_NAMES.contains(name)) {
            return shape.mayBe("integer")
                    ? List.of(page.number() - 1)
                    : page.previousLink().stream().toList();
        }
        int itemCount = page.items().size();
        return switch (name) {
            case "total" -> List.of(page.allItems().size());
            case "count", "numberofelements", "itemcount", "resultcount" -> List.of(itemCount);
            case "totalpages", "pages", "pagecount", "lastpage" -> List.of(page.pageCount(), 1);
            case "page", "pagenumber", "currentpage", "number", "pageindex" -> List.of(page.number());
            case "limit", "perpage", "pagesize", "size", "maxresults", "itemsperpage" ->
                List.of(page.size() == Integer.MAX_VALUE ? itemCount : page.size(), 1);
            case "offset", "skip", "start", "startat", "startindex" ->
                List.of((long) page.offset() + page.paging().firstIndex(ParameterRole.OFFSET));
            case "hasmore", "hasnext", "hasnextpage", "more", "istruncated" -> List.of(page.hasNext());
            case "hasprevious", "hasprev", "haspreviouspage" -> List.of(page.offset() > 0);
            case "islast", "islastpage" -> List.of(!page.hasNext());
            case "empty" -> List.of(itemCount == 0);
            case "last" -> linkOrFlag(!page.hasNext(), page.link(Math.max(0, page.pageCount() - 1) * page.size()));
            case "first" -> linkOrFlag(page.offset() == 0, page.link(0));
            case "self", "selfhref" -> List.of(page.selfLink());

            default -> page.hasNext() ? nextPageCandidates(page, name, shape) : List.of();
        };
    }

    private static List<?> nextPageCandidates(ResourceListPage page, String name, SchemaShape shape) {
        List<String> link = page.nextLink().stream().toList();
        List<String> cursor = page.nextCursor().stream().toList();
        boolean isNumber = shape.mayBe("integer") || shape.mayBe("number");
        Optional<String> cursorName = page.paging().name(ParameterRole.CURSOR);
        if (name.matches("(odata)?next(page)?(url|uri|link|href|path)")) {
            return link;
        }
        boolean isPageCursor = name.equals("nextpage") && cursorName.equals(Optional.of("page"));
        return switch (name) {
            case "next", "nextpage" -> isNumber ? List.of(page.number() + 1) : isPageCursor ? cursor : link;
            case "nextoffset" -> cursorName.isPresent() && !isNumber ? cursor : List.of(page.offset() + page.size());
            default -> CURSOR_NAMES.contains(name) ? cursor : List.of();
        };
    }

    private static List<?> linkOrFlag(boolean flag, Optional<String> link) {
        return link.isPresent() ? List.of(link.get(), flag) : List.of(flag);
    }
}
