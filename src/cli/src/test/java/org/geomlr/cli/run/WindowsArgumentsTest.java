package org.geomlr.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    @Test
    void backslashesAreSpecialOnlyBeforeAQuote() {
        assertThat(WindowsArguments.split("\"a b c\"  d e")).containsExactly("a b c", "d", "e");
        assertThat(WindowsArguments.split("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(WindowsArguments.split("a\\\\\\\"b c d")).containsExactly("a\\\"b", "c", "d");
        assertThat(WindowsArguments.split("a\\\\\\\\\"b c\" d e")).containsExactly("a\\\\b c", "d", "e");
    }

    @Property(tries = 200, seed = "1")
    void quotedWordsComeBack(@ForAll List<@Chars({'a', 'Ł', ' ', '\t', '"', '\\'}) String> words) {
        String line = words.stream()
                .map(word -> '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)$", "$1$1") + '"')
                .collect(Collectors.joining(" "));
        assertThat(WindowsArguments.split(line)).isEqualTo(words);
    }
}
