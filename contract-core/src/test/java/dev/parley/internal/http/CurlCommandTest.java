package dev.parley.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.parley.http.Request;
import dev.parley.internal.text.Text;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurlCommandTest {
    /** A real shell runs the line, with a function named curl that prints its arguments. */
    private static String throughAShell(String line) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        Process shell = new ProcessBuilder("/bin/sh").start();
        try (OutputStream in = shell.getOutputStream()) {
            in.write(("X_KEY=k; curl() { printf '<%s>' \"$@\"; case \"$*\" in *@-) cat;; esac; }\n" + line + "\n")
                    .getBytes(UTF_8));
        }
        return new String(shell.getInputStream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"it's", "$(echo no)", "`echo no`", "a\"b", "a\\nb", "a;b&c|d", "*", "~", "@file", "\u00e9", "#"})
    void textStaysText(String text) throws Exception {
        Request request = Request.of("PUT", "/a?q=" + text)
                .withHeader("N", text)
                .withHeader("X-Key", "secret")
                .withBody("a/b", text);

        assertThat(throughAShell(CurlCommand.oneLine("http://h", request, Set.of("X-Key"))))
                .isEqualTo("<-X><PUT><http://h/a?q=" + text + "><-H><N: " + text
                        + "><-H><X-Key: k><-H><Content-Type: a/b><--data-raw><" + text + ">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--b\r\n\r\n100%s\\n'\r\n--b--", "\u00001\u001b", "\u00e9\n"})
    void aBodyWithControlCharactersArrivesWholeFromOneLine(String body) throws Exception {
        String line = CurlCommand.oneLine("http://h", Request.of("POST", "/").withBody("a/b", body), Set.of());

        assertThat(line).isEqualTo(Text.printable(line)).doesNotContain("\n");
        assertThat(throughAShell(line)).endsWith("<--data-binary><@->" + body);
    }

    @Test
    void curlIsToldNotToWaitForTheBodyOfAHeadNorToExpandBrackets() {
        assertThat(CurlCommand.oneLine("http://h", Request.of("HEAD", "/?a[b]=1"), Set.of()))
                .isEqualTo("curl --globoff --head 'http://h/?a[b]=1'");
    }
}
