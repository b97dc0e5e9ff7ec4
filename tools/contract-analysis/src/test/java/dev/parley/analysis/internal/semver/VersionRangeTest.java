package dev.parley.analysis.internal.semver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ^1.2.3;              1.2.3 1.9.0 v1.2.4+b7;  1.2.2 2.0.0 1.3.0-rc.1
        ^1.2;                1.2.0 1.10.0;           1.1.9 2.0.0
        ^0.2.3;              0.2.3 0.2.9;            0.3.0 1.2.3
        ^0.0.3;              0.0.3;                  0.0.4 0.1.3
        ^0.0;                0.0.0 0.0.9;            0.1.0
        ^0;                  0.0.1 0.9.0;            1.0.0
        ^1.x;                1.0.0 1.7.0;            2.0.0
        ~1.2.3;              1.2.3 1.2.9;            1.2.2 1.3.0
        ~> 1.2;              1.2.0 1.2.9;            1.3.0
        ~1;                  1.0.0 1.9.9;            2.0.0 0.9.0
        ~0.0.0;              0.0.0 7.0.0;            7.0.0-a
        *;                   0.0.0 9.1.1;            1.0.0-a
        1.2.X;               1.2.0 1.2.7;            1.3.0 1.1.0
        1;                   1.0.0 1.5.0;            2.0.0
        =v1.2.3;             1.2.3 1.2.3+b;          1.2.4 1.2.3-a
        != 1.2.3;            1.2.4;                  1.2.3
        !=1.x;               2.0.0 0.1.0;            1.4.0
        >1.2;                1.3.0 2.0.0;            1.2.9
        >1.2.3;              1.2.4;                  1.2.3
        <1.2;                1.1.9;                  1.2.0
        <=1.2;               1.2.9 0.9.0;            1.3.0
        =<1.2.3 =>1;         1.2.3 1.0.0;            1.2.4 0.9.0
        1.2 - 1.4.5;         1.2.0 1.4.5;            1.1.9 1.4.6
        1 - 2, != 1.5;       1.0.0 2.9.0;            1.5.2 3.0.0
        >= 1.2 , < 2 || ^3;  1.2.0 3.1.0;            2.0.0 4.0.0
        >=1.2.0-0 <2;        1.2.0-a 1.5.0-b 1.5.0;  1.1.0-a 2.0.0
        ^1.2.0-rc.2 || ^2;   1.2.0-rc.10 2.0.0;      1.2.0-rc.1 2.1.0-a 2.0.0-a
        """)
    void aRangeContainsOnlyTheVersionsInIt(String range, String inside, String outside) {
        assertThat(Text.split(inside, " "))
                .allSatisfy(version ->
                        assertThat(VersionRange.isInRange(range, version)).contains(true));
        assertThat(Text.split(outside, " "))
                .allSatisfy(version ->
                        assertThat(VersionRange.isInRange(range, version)).contains(false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "latest",
                "^",
                ">=",
                "1.2.3.4",
                "^1 ||",
                "1,,2",
                "1,",
                "1 -",
                "- 1",
                ">1 - 2",
                "1 - ^2",
                "> = 1",
                "[1.0,2.0)",
                "1.2.3-",
                "1 && 2",
                "99999999999999999999"
            })
    void otherTextIsNoRange(String text) {
        assertThat(VersionRange.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1",
                "1234567",
                "2.0",
                "9f2c1e7",
                "01.2.3",
                "1.2.3-01",
                "1.2.3-a..b",
                "1.2.3+",
                "1.2.3+a.",
                "1.2.3.RELEASE",
                "1.2.3\n"
            })
    void aVersionThatIsNotSemanticIsNeitherInNorOutOfARange(String text) {
        assertThat(VersionRange.isInRange("*", text)).isEmpty();
    }

    @Test
    void versionsAreOrderedByPrecedence() {
        List<SemVer> rising = Stream.of(
                        "1.0.0-2",
                        "1.0.0-10",
                        "1.0.0-a",
                        "1.0.0-a.1",
                        "1.0.0-a.b",
                        "1.0.0-b",
                        "1.0.0",
                        "1.0.2",
                        "1.0.10",
                        "1.1.0",
                        "2.0.0")
                .map(text -> SemVer.parse(text).orElseThrow())
                .toList();
        for (int i = 0; i < rising.size(); i++) {
            for (int j = 0; j < rising.size(); j++) {
                assertThat(Integer.signum(rising.get(i).compareTo(rising.get(j))))
                        .isEqualTo(Integer.signum(i - j));
            }
        }
    }
}
