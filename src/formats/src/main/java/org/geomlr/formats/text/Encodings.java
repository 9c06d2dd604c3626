package org.geomlr.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;

/** Character sets, by the names that people and GIS programs give them. */
public final class Encodings {
    /** What undeclared text that is not UTF-8 most often is. */
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final Pattern ISO_PART = Pattern.compile("(?:ISO)?[ _-]?8859[ _-]?(\\d{1,2})|(?:CP)?2859(\\d)");
    private static final Pattern CODE_PAGE = Pattern.compile("(?:ANSI|OEM|CP|WINDOWS|WIN)?[ _-]?(\\d{3,5})");

    /** Text under these names comes from Windows, whose code pages add letters to them. */
    private static final Map<String, String> WINDOWS_FORMS = Map.of(
            "Shift_JIS",
            "windows-31j",
            "GB2312",
            "GBK",
            "EUC-KR",
            "x-windows-949",
            "Big5",
            "x-windows-950",
            "TIS-620",
            "x-windows-874");

    private Encodings() {}

    /** The character set that the user asked for. */
    public static Charset named(String name) {
        return find(name)
                .orElseThrow(() -> InputException.of(
                        "\"" + name + "\" is not a known character set. Give ",
                        Message.setting("encoding"),
                        " a name such as UTF-8, windows-1251 or GBK."));
    }

    /** A character set by its standard name or as a code page: {@code 1252}, {@code ANSI 1250}, {@code 88591}. */
    public static Optional<Charset> find(String name) {
        String plain = name.strip().toUpperCase(Locale.ROOT);
        Matcher iso = ISO_PART.matcher(plain);
        if (iso.matches()) {
            return supported("ISO-8859-" + iso.group(iso.group(1) == null ? 2 : 1));
        }
        Matcher page = CODE_PAGE.matcher(plain);
        return page.matches() ? codePage(Integer.parseInt(page.group(1))) : supported(plain.replace(' ', '-'));
    }

    /** A Windows or DOS code page. */
    public static Optional<Charset> codePage(int number) {
        if (number == 65001) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        return Stream.of("windows-", "x-windows-", "cp")
                .flatMap(prefix -> supported(prefix + number).stream())
                .findFirst();
    }

    /** The notice for text that was read in a character set that it does not declare. */
    public static Notice assumed(Object file, Charset charset) {
        return Notice.note(
                "The text in " + file + " was taken to be " + charset.name()
                        + ". If its letters look wrong, name its character set with ",
                Message.setting("encoding"),
                ".");
    }

    private static Optional<Charset> supported(String name) {
        try {
            Charset named = Charset.forName(name);
            String wider = WINDOWS_FORMS.getOrDefault(named.name(), named.name());
            return Optional.of(Charset.isSupported(wider) ? Charset.forName(wider) : named);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
