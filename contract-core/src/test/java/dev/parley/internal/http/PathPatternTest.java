package dev.parley.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            /castles/**,   /castles,       true,  true
            /castles/**,   /castles/1/a,   true,  true
            /castles/**,   /castlesque,    false, false
            /castles/{id}, /castles/,      false, false
            /castles/*,    /castles/,      true,  true
            /*.ico,        /a/b.ico,       false, false
            /castles**,    /castles/1,     true,  false
            /a/**/b,       /a/b,           false, true
            /a/{*rest},    /a/b/c,         false, true
            /a/b,          /a/*,           false, false""")
    void aGlobAndAnAntStylePatternDifferOnlyInWhatSpansSegments(
            String pattern, String path, boolean asGlob, boolean asAntStyle) {
        assertThat(PathPattern.anyMatches(List.of(PathPattern.ofGlob(pattern)), path))
                .isEqualTo(asGlob);
        assertThat(PathPattern.anyMatches(List.of(PathPattern.ofAntStyle(pattern)), path))
                .isEqualTo(asAntStyle);
    }

    @Test
    void aPatternOverlapsATemplateIfSomePathMatchesBoth() {
        assertThat(PathPattern.ofGlob("/files/a*").overlaps("/files/{name}.json"))
                .isTrue();
        assertThat(PathPattern.ofGlob("/files/*.png").overlaps("/files/{name}.json"))
                .isFalse();
    }

    @Test
    @Timeout(10)
    void aLongPathThatAlmostMatchesIsRejectedQuickly() {
        assertThat(PathPattern.anyMatches(List.of(PathPattern.ofGlob("/**a**a**a**a**b")), "/" + "a".repeat(60_000)))
                .isFalse();
    }
}
