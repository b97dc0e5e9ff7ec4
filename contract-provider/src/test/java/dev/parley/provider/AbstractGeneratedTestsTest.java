package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.validation.Violation;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A provider that is correct unless a test changes its responses. */
abstract class AbstractGeneratedTestsTest {
    final RawServer server = new RawServer();
    final InnProviderStub inns = new InnProviderStub();

    @BeforeEach
    void serve() {
        server.responds(inns);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    static SpecVerifier.Builder verifier() {
        return SpecVerifier.builder("inns.yaml").header("X-Key", InnProviderStub.KEY);
    }

    static SpecVerifier.Builder only(String operation) {
        return verifier().setting("parley.only.operation", operation);
    }

    OperationResult run(SpecVerifier.Builder verifier) {
        return verifier.build().run(server.url()).results().get(0);
    }

    /** The provider returns this response for some requests. */
    void except(Predicate<Request> when, Response response) {
        server.responds(request -> when.test(request) ? response : inns.apply(request));
    }

    static List<String> codes(OperationResult result) {
        return result.violations().stream().map(Violation::code).distinct().toList();
    }
}
