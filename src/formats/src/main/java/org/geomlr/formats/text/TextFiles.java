package org.geomlr.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Reads text files of bounded size. A byte-order mark settles the character set; without one, UTF-16 shows by its zero
 * bytes, and what is not valid UTF-8 is taken for Windows-1252, with a notice.
 */
public final class TextFiles {
    private static final int SAMPLE_BYTES = 512;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFiles() {}

    /** The whole of a file; {@link InputException} if it is larger than the limit or cannot be read. */
    public static DecodedText read(Path file, long maxBytes) {
        List<String> notices = new ArrayList<>();
        try (Reader reader = open(file, maxBytes, null, notice -> notices.add(notice.toString()))) {
            StringWriter content = new StringWriter();
            reader.transferTo(content);
            return new DecodedText(content.toString(), List.copyOf(notices));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /**
     * A file as a stream, past any byte-order mark.
     *
     * @param encoding what the user says that text without a mark is in
     */
    public static BufferedReader open(Path file, long maxBytes, @Nullable Charset encoding, Consumer<Notice> notices)
            throws IOException {
        requireAtMost(file, Files.size(file), maxBytes);
        return open(file, () -> Files.newInputStream(file), encoding, notices);
    }

    /** Gives the same bytes from their start, each time. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    public static void requireAtMost(Object file, long bytes, long maxBytes) {
        if (bytes > maxBytes) {
            throw new InputException(file + " is larger than the " + size(maxBytes)
                    + " that geomlr reads of such a file. Check that it is the right file, or split it.");
        }
    }

    /** Any bytes as a stream of text, past any byte-order mark. */
    public static BufferedReader open(Object file, Bytes bytes, @Nullable Charset encoding, Consumer<Notice> notices)
            throws IOException {
        BufferedReader reader = new BufferedReader(strict(bytes, charsetOf(file, bytes, encoding, notices)));
        try {
            // A program that kept the mark as text may have put its own before it.
            do {
                reader.mark(1);
            } while (reader.read() == BYTE_ORDER_MARK);
            reader.reset();
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** What to tell the user of a file that could not be read. */
    public static InputException unreadable(Object file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = " does not exist. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            reason = " cannot be read: permission denied. Check its access rights.";
        } else if (cause instanceof CharacterCodingException) {
            return InputException.of(
                            file
                                    + " is not text in the character set that it seems to have. Save it as UTF-8, or name its character set with ",
                            Message.setting("encoding"),
                            ".")
                    .causedBy(cause);
        } else if (cause instanceof ZipException) {
            reason = " is damaged: " + cause.getMessage() + ". Copy it again.";
        } else {
            reason = " cannot be read: " + cause.getMessage() + ". Check that it is a whole, ordinary file.";
        }
        return new InputException(file + reason, cause);
    }

    private static Charset charsetOf(Object file, Bytes bytes, @Nullable Charset encoding, Consumer<Notice> notices)
            throws IOException {
        Optional<Charset> evident;
        try (InputStream in = bytes.open()) {
            evident = evident(in.readNBytes(SAMPLE_BYTES));
        }
        if (evident.isPresent()) {
            return evident.get();
        }
        if (encoding != null) {
            return encoding;
        }
        try (Reader trial = strict(bytes, UTF_8)) {
            trial.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            notices.accept(Encodings.assumed(file, Encodings.WINDOWS_1252));
            return Encodings.WINDOWS_1252;
        }
    }

    private static Optional<Charset> evident(byte[] start) {
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(start, 0xFF, 0xFE)) {
            return Optional.of(UTF_16LE);
        }
        if (startsWith(start, 0xFE, 0xFF)) {
            return Optional.of(UTF_16BE);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        boolean wide = most > start.length / 8 && most > 8 * Math.min(zeros[0], zeros[1]);
        return wide ? Optional.of(zeros[0] == most ? UTF_16BE : UTF_16LE) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static Reader strict(Bytes bytes, Charset charset) throws IOException {
        return new InputStreamReader(bytes.open(), charset.newDecoder());
    }

    private static String size(long bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}
