package org.geomlr.formats.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.geomlr.formats.text.Encodings.WINDOWS_1252;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.text.Encodings;
import org.geomlr.formats.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Settles the character set of a dBASE table: by the user's word, the .cpg file, the header, or else the text itself. */
final class CodePages {
    private static final int MAX_CPG_BYTES = 4096;

    private CodePages() {}

    static DbfTable read(ShapefileParts parts, Path dbf, DbfHeader header, @Nullable Charset wanted, LayerBuilder layer)
            throws IOException {
        if (wanted != null) {
            return attempt(dbf, header, wanted)
                    .orElseThrow(() -> InputException.of(
                            "The text in " + layer.name() + " is not valid " + wanted.name() + ". Give ",
                            Message.setting("encoding"),
                            " another character set."));
        }
        Optional<Charset> declared = parts.find("cpg")
                .flatMap(
                        cpg -> Encodings.find(TextFiles.read(cpg, MAX_CPG_BYTES).content()))
                .or(() -> Encodings.codePage(codePageOf(header.languageDriver())));
        Optional<DbfTable> table = attempt(dbf, header, declared.orElse(UTF_8));
        if (table.isPresent()) {
            return table.get();
        }
        for (Charset guess : List.of(UTF_8, WINDOWS_1252)) {
            table = attempt(dbf, header, guess);
            if (table.isPresent()) {
                layer.tell(Encodings.assumed(layer.name(), guess));
                return table.get();
            }
        }
        // Every byte is a letter here, so different names at least stay different.
        layer.tell(Encodings.assumed(layer.name(), ISO_8859_1));
        return DbfTable.read(dbf, header, ISO_8859_1);
    }

    private static Optional<DbfTable> attempt(Path dbf, DbfHeader header, Charset charset) throws IOException {
        try {
            return Optional.of(DbfTable.read(dbf, header, charset));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** 0 where the header says nothing. Programs write 0x57, "the system's ANSI page", whatever the text is. */
    private static int codePageOf(int languageDriver) {
        return switch (languageDriver) {
            case 0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B -> 437;
            case 0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37 -> 850;
            case 0x03, 0x58, 0x59 -> 1252;
            case 0x08, 0x17, 0x66 -> 865;
            case 0x13, 0x7B -> 932;
            case 0x1C, 0x6C -> 863;
            case 0x1F, 0x22, 0x23, 0x40, 0x64, 0x87 -> 852;
            case 0x24 -> 860;
            case 0x26, 0x65 -> 866;
            case 0x4D, 0x7A -> 936;
            case 0x4E, 0x79 -> 949;
            case 0x4F, 0x78 -> 950;
            case 0x50, 0x7C -> 874;
            case 0x67 -> 861;
            case 0x6A, 0x86 -> 737;
            case 0x6B, 0x88 -> 857;
            case 0x7D -> 1255;
            case 0x7E -> 1256;
            case 0xC8 -> 1250;
            case 0xC9 -> 1251;
            case 0xCA -> 1254;
            case 0xCB -> 1253;
            case 0xCC -> 1257;
            default -> 0;
        };
    }
}
