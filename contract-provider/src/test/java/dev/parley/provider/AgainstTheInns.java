package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.validation.Violation;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A provider that is sound until it is told otherwise. */
abstract class AgainstTheInns {
    final RawServer server = new RawServer();
    final Inns inns = new Inns();

    @BeforeEach
    void serve() {
        server.answers(inns);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    static SpecVerifier.Builder verifier() {
        return SpecVerifier.builder("inns.yaml").header("X-Key", Inns.KEY);
    }

    static SpecVerifier.Builder only(String operation) {
        return verifier().setting("parley.only.operation", operation);
    }

    OperationResult run(SpecVerifier.Builder verifier) {
        return verifier.build().run(server.url()).results().get(0);
    }

    /** The provider answers some requests in its own way. */
    void except(Predicate<Request> when, Response answer) {
        server.answers(request -> when.test(request) ? answer : inns.apply(request));
    }

    static List<String> codes(OperationResult result) {
        return result.violations().stream().map(Violation::code).distinct().toList();
    }
}
