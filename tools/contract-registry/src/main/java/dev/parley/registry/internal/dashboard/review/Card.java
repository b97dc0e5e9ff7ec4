package dev.parley.registry.internal.dashboard.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Difference;
import dev.parley.internal.fixture.Previews;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.FileNames;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.dashboard.page.Cut;
import dev.parley.registry.internal.http.Visit;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that the dashboard shows a reviewer about one fixture. */
public record Card(
        StoredFixture fixture,
        Message request,
        Message response,
        Cut<Map.Entry<String, String>> expects,
        List<Replaced> replaced,
        Optional<Previews.Preview> preview,
        boolean mayDecide) {
    static final Message.Room BRIEF = new Message.Room(30, 400);
    static final Message.Room WHOLE = new Message.Room(3_000, 10_000);

    /** A fixture that this one replaces, and the differences between them. */
    public record Replaced(StoredFixture old, Cut<String> difference) {}

    static Card of(Visit visit, StoredFixture fixture, Message.Room room) {
        Store store = visit.store();
        return new Card(
                fixture,
                Message.of(
                        fixture.request().method() + " "
                                + Text.shorten(fixture.request().target(), room.width()),
                        fixture.document().path("request"),
                        room),
                Message.of(
                        Integer.toString(fixture.responseStatus()),
                        fixture.document().path("response"),
                        room),
                Cut.of(fixture.expects().entrySet(), room.lines()),
                new Shelf(store)
                        .replacedBy(fixture).stream()
                                .map(old -> new Replaced(old, Cut.of(Difference.between(old, fixture), room.lines())))
                                .toList(),
                new Previews(store).of(fixture),
                visit.caller().may(Scope.APPROVE, fixture.provider()));
    }

    static String anchor(Fixture fixture) {
        return "f-" + FileNames.of(fixture.id());
    }

    public String anchor() {
        return anchor(fixture);
    }

    /** The value that the card's form sends back to identify exactly what the reviewer saw. */
    public String shown() {
        return Shown.of(fixture).text();
    }

    /** Each provider state, with its parameters. */
    public List<String> states() {
        return Json.values(fixture.document().path("states"))
                .map(state -> (state.path("name").asText() + " "
                                + (state.path("params").isEmpty() ? "" : Json.compact(state.path("params"))))
                        .strip())
                .toList();
    }

    public Optional<Instant> madeAt() {
        return Paging.timeOf("fixtures", fixture.document())
                .filter(micros -> micros > 0)
                .map(micros -> Instant.ofEpochMilli(micros / 1_000));
    }
}
