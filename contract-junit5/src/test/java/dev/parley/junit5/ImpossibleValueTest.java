package dev.parley.junit5;

import static dev.parley.junit5.assertj.ContractAssertions.assertThat;
import static dev.parley.junit5.assertj.ContractAssertions.call;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpossibleValueTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Books, version: '1'}
            paths:
              /books:
                post:
                  operationId: add
                  parameters:
                    - {name: genre, in: query, schema: {type: string, enum: [novel, poetry]}}
                    - {name: copies, in: query, schema: {type: integer, maximum: 9}}
                    - {name: shelf, in: query, schema: {type: string}}
                    - {name: floors, in: query, schema: {type: array, items: {type: integer}}}
                    - {name: X-Mode, in: header, schema: {type: string, enum: [fast]}}
                  requestBody:
                    content:
                      application/json:
                        schema:
                          type: object
                          required: [title]
                          properties:
                            id: {type: integer, readOnly: true}
                            title: {type: string}
                            pages: {type: integer}
                            pin: {type: string, format: password, maxLength: 4}
                            authors:
                              type: array
                              items: {type: object, required: [name], properties: {name: {type: string}, born: {type: integer}}}
                  responses:
                    '204': {description: Added}
            """;

    enum Genre {
        NOVEL
    }

    private ApiMock books;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        books = ApiMock.builder("books")
                .spec(Files.writeString(folder.resolve("books.yaml"), SPEC).toString())
                .setting("parley.store", folder.resolve("store").toString())
                .start();
    }

    @AfterEach
    void close() {
        books.reset();
        books.close();
    }

    @Test
    void aValueThatTheSpecNeverAdmitsCannotMakeNeverReceivedPass() {
        Map.of(
                        call("add").with("genre", Genre.NOVEL), "poetry",
                        call("add").with("copies", "many"), "integer",
                        call("add").with("copies", "10"), "9",
                        call("add").with("floors", List.of(1, "top")), "floors[1]",
                        call("add").withHeader("x-mode", "FAST"), "fast",
                        call("add").withBody(Map.of("pages", "3")), "$.pages",
                        call("add").withBody(Map.of("title", List.of("a"))), "$.title",
                        call("add").withBody(Map.of("pin", "hush-hush")), "$.pin",
                        call("add").withBody(Map.of("authors", List.of(Map.of("born", "1900")))), "$.authors[0].born")
                .forEach((call, words) -> assertThatThrownBy(
                                () -> assertThat(books).neverReceived(call))
                        .isInstanceOf(ParleyException.class)
                        .hasMessageContaining(words)
                        .hasMessageNotContaining("hush"));
    }

    @Test
    void otherSpellingsAndPartsOfABodyAreTaken() {
        assertThat(books)
                .neverReceived(call("add")
                        .with("genre", "novel")
                        .with("copies", "3")
                        .with("shelf", 7)
                        .with("floors", "2")
                        .withHeader("X-Mode", "fast")
                        .withHeader("X-Other", "any")
                        .withBody(Map.of("id", 1, "authors", List.of(Map.of("born", 1900)))));
    }

    @Test
    void aForbiddenValueThatWasSentIsFoundAllTheSame() {
        books.answer(Request.of("POST", "/books?genre=NOVEL"));

        assertThat(books).received(call("add").with("genre", Genre.NOVEL));
        assertThatThrownBy(() -> assertThat(books).neverReceived(call("add").with("genre", Genre.NOVEL)))
                .isInstanceOf(AssertionError.class);
    }
}
