package dev.parley.bench.speed;

import dev.parley.mock.ApiMock;
import java.io.IOException;

/** Starts a mock and gets a generated response. */
public final class ParleyFirstAnswer {
    private ParleyFirstAnswer() {}

    public static void main(String[] arguments) throws IOException {
        try (ApiMock harbour = ApiMock.builder("harbour").spec(Bench.SMALL_SPEC).start()) {
            Client.get(harbour.url() + "/ships/42", "email");
            System.out.println(Lines.ANSWERED);
        }
    }
}
