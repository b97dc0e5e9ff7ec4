package dev.parley.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcmaRegexTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        ^a$ | a | `a\n`
        ^.$ | `\205` | `\r`
        ^\\S$ | a | `\uFEFF`
        ^[^\\S]$ | `\240` | a
        ^[\\w-.]+$ | a-. | /
        ^[+--]$ | , | .
        ^[[:a]+$ | [: | ]
        ^[a&&b]$ | & | c
        ^(?:[]|a)$ | a | b
        ^{a}{2}$ | {a}} | {a}
        ^a{,2}$ | a{,2} | aa
        \\bé | aé | ` é`
        ^\\d$ | 7 | ٣
        ^\\e\\-\\/$ | e-/ | \\e-/
        ^\\u{1F600}\\x41\\cj$ | `😀A\n` | 😀A
        ^[\\uD83D\\uDE00-\\uD83D\\uDE4F]$ | 😁 | a
        ^\\p{Letter}\\p{Script=Greek}$ | éπ | éa
        ^(?<a_b>x)\\k<a_b>\\1$ | xxx | xx
        /^ab$/i | AB | /ab/
        \\A\\p{Alnum}+\\z | a1 | a-1
        """)
    void aPatternMeansWhatItDoesInJavaScript(String pattern, String found, String notFound) {
        assertThat(EcmaRegex.of(pattern).isFoundIn(found)).isTrue();
        assertThat(EcmaRegex.of(pattern).isFoundIn(notFound)).isFalse();
    }
}
