package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfgTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            key=7                       | 7
            key: 7                      | 7
            `\tkey\t=\t7 \t`            | 7
            key\u00A0=\u00A07\u200B     | 7
            key = 7 # of 16             | 7
            key = 7\t#of 16 # "really"  | 7
            key = a=b: c                | a=b: c
            key = pass#word             | pass#word
            key=#word                   | #word
            key = \\#1 \\#2 # comment   | #1 #2
            key = "#1 #2" # a "comment" | #1 #2
            key = \u201C#1\u201D        | #1
            key = "a\\\\b"c\\"          | a\\\\b"c\\
            key = 'at' HH               | 'at' HH
            key = 5\\u00b0 a\\:b        | 5° a:b
            key = lists\\new.csv        | lists\\new.csv
            """)
    void aValueIsReadAsItWasMeant(String line, String value) {
        CfgText text = CfgText.parse("f", "# one\n\n  ! two\n; three\n" + line);

        assertThat(text.problems()).isEmpty();
        assertThat(text.entries())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("comment")
                .containsExactly(new Draft.Entry("key", value, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            password hunter2     | f:1: is not a setting
            password hunter2=    | f:1: is not a setting
            cs = 5 ; hunter2     | f:1: cs: has ; or // after a space
            [hunter2]            | f:1: is not a setting
            = hunter2            | f:1: is not a setting
            password = #hunter2  | f:1: password: has only a comment
            password = "hunter2  | f:1: password: starts with a double quote
            password = "hunter2 "| f:1: password: has a space just inside
            password = hunter2\\ | f:1: password: ends in a backslash
            """)
    void aLineThatCouldBeMisreadIsRefusedWithoutBeingRepeated(String line, String message) {
        CfgText text = CfgText.parse("f", line);

        assertThat(text.entries()).isEmpty();
        assertThat(text.problems())
                .singleElement()
                .asString()
                .startsWith(message)
                .doesNotContain("hunter2");
    }

    @Property(seed = "41")
    void anyTextCanBeWrittenWithBackslashes(@ForAll @Chars({'a', 'u', ' ', '#', '\\', '"', '='}) String inner) {
        String value = "#" + inner + "\\";

        CfgText text = CfgText.parse("f", "key = " + value.replaceAll("[\\\\#]", "\\\\$0") + " # comment");

        assertThat(text.entries())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("comment")
                .containsExactly(new Draft.Entry("key", value, 1));
    }

    @Property(seed = "42")
    void whatJavasPropertiesWriteIsReadBack(
            @ForAll @Chars({'a', '#', '!', '\\', ':', '=', '°', '€'}) @StringLength(min = 1) String value)
            throws IOException {
        var properties = new Properties();
        properties.setProperty("key", value);
        var bytes = new ByteArrayOutputStream();
        properties.store(bytes, "a comment");

        assertThat(CfgText.parse("f", TextFiles.decode(bytes.toByteArray())).entries())
                .extracting(Draft.Entry::value)
                .containsExactly(value);
    }

    @Property(seed = "43")
    void noLineButACommentIsPassedOverInSilence(
            @ForAll @Chars({'k', '=', ' ', '#', '"', '\\', 'u', '0', '\n'}) String file) {
        CfgText text = CfgText.parse("f", file);

        assertThat(text.entries().size() + text.problems().size())
                .isEqualTo(
                        file.lines().filter(line -> !line.matches(" *(#.*)?")).count());
    }
}
