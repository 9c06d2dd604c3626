package org.geomlr.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    private static final String WORDS = "class\r\nForêt, 5 €\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,0", "UTF-8,1", "UTF-8,2", "UTF-16LE,0", "UTF-16LE,1", "UTF-16BE,0", "UTF-16BE,1", "UTF-32LE,1"})
    void unicodeNeedsNoNotice(String charset, int marks) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "\uFEFF".repeat(marks) + WORDS, Charset.forName(charset));
        assertThat(TextFiles.read(file, 100)).isEqualTo(new DecodedText(WORDS, List.of()));
    }

    @Test
    void otherTextIsWindows1252WithANotice() throws IOException {
        DecodedText text = TextFiles.read(Files.writeString(folder.resolve("a"), WORDS, Encodings.WINDOWS_1252), 100);
        assertThat(text.content()).isEqualTo(WORDS);
        assertThat(text.notices()).singleElement().asString().contains("windows-1252", "--encoding");
    }

    @Test
    void largeAndMissingFilesAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), WORDS);
        assertThatThrownBy(() -> TextFiles.read(file, 10)).hasMessageContaining("larger than the 10 bytes");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("b"), 10)).hasMessageContaining("does not exist");
    }

    @ParameterizedTest
    @CsvSource({
        "utf8,UTF-8",
        "65001,UTF-8",
        "ANSI 1250,windows-1250",
        "1251,windows-1251",
        "88591,ISO-8859-1",
        "8859-15,ISO-8859-15",
        "OEM 866,IBM866",
        "latin1,ISO-8859-1",
        "936,GBK"
    })
    void codePagesGoByManyNames(String name, String standard) {
        assertThat(Encodings.named(name).name()).isEqualTo(standard);
    }

    @Test
    void eastAsianNamesMeanTheirWindowsCodePages() {
        byte[] circledOne = {(byte) 0x87, 0x40};
        for (String name : List.of("SJIS", "Shift_JIS", "932", "CP932")) {
            assertThat(new String(circledOne, Encodings.named(name))).isEqualTo("①");
        }
        assertThat(Encodings.named("GB2312").name()).isEqualTo("GBK");
    }
}
