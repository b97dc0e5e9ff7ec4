package dev.parley.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextFormattingTest {
    private enum Reason {
        NOT_LIVE,
        FAILED
    }

    @Test
    void anEnumConstantIsALowerCaseCodeAndOnlyThatCodeParses() {
        assertThat(EnumNames.all(Reason.class)).containsExactly("not-live", "failed");
        assertThat(EnumNames.parse(Reason.class, "not-live")).contains(Reason.NOT_LIVE);
        assertThat(EnumNames.parse(Reason.class, "NOT_LIVE")).isEmpty();
    }

    @Test
    void aCountHasItsNounInTheRightNumber() {
        assertThat(List.of(Text.count(1, "copy"), Text.count(2, "copy"), Text.count(0, "day")))
                .containsExactly("1 copy", "2 copies", "0 days");
    }

    @Test
    void aLongListEndsWithTheNumberOfOmittedItems() {
        assertThat(Text.listFirst(2, List.of("a", "b"))).isEqualTo("a, b");
        assertThat(Text.listFirst(2, List.of("a", "b", "c"))).isEqualTo("a, b and 1 more");
        assertThat(Text.linesFirst(1, List.of("a\nb", "c"))).isEqualTo("\n  a\\nb\n  and 1 more");
    }

    @Test
    void eachWayToRemoveAPluralKeepsItsResults() {
        List<String> words = Text.words("cities statuses addresses movies people status");
        assertThat(words).map(Plurals::singular).isEqualTo(Text.words("city status address movie person status"));
        assertThat(words).map(Plurals::withoutEnding).isEqualTo(Text.words("city statuse address movy people statu"));
        assertThat(words).map(Plurals::stem).isEqualTo(Text.words("city statu addr movy peopl statu"));
    }
}
