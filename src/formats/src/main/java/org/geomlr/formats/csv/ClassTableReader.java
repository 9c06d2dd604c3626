package org.geomlr.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.text.DecodedText;
import org.geomlr.formats.xlsx.Workbook;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.jspecify.annotations.Nullable;

/** Reads a table of classes: a code, with a name, a colour or both. */
public final class ClassTableReader {
    private static final String[] CODE = {
        "code", "classcode", "value", "pixelvalue", "classvalue", "classid", "gridcode", "dn", "id", "class"
    };
    private static final String[] NAME = {"name", "classname", "label", "class", "category", "description"};
    private static final String[] COLOR = {"color", "colour", "hex", "hexcolor", "hexcolour", "colorhex", "rgb"};

    /** Not three decimals, which could be thousands. */
    private static final Pattern WHOLE = Pattern.compile("\\+?0*(\\d{1,5})(?:[.,](?:0{1,2}|0{4,}))?");

    private static final Pattern HEX = Pattern.compile("(?i)(?:#|0x)?(\\p{XDigit}{6})");
    private static final Pattern SHORT_HEX = Pattern.compile("#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})");
    private static final Pattern TRIPLE =
            Pattern.compile("(?i)(?:rgb)?\\(? ?(\\d{1,3})[,; ]+(\\d{1,3})[,; ]+(\\d{1,3})(?:[,; ]+255)? ?\\)?");
    private static final int MAX_CHANNEL = 255;

    /** Where things are in the table; -1 for what it lacks. */
    private record Columns(int code, int name, int color, List<Integer> channels) {
        static Columns of(ColumnHeader header) {
            int code = header.find(CODE).findFirst().orElse(-1);
            List<Integer> channels = Stream.of(
                            header.find("r", "red"), header.find("g", "green"), header.find("b", "blue"))
                    .flatMap(columns -> columns.limit(1).boxed())
                    .toList();
            return new Columns(
                    code,
                    header.find(NAME)
                            .filter(column -> column != code)
                            .findFirst()
                            .orElse(-1),
                    header.find(COLOR).findFirst().orElse(-1),
                    channels.size() == 3 ? channels : List.of());
        }

        boolean suffice() {
            return code >= 0 && (name >= 0 || color >= 0 || !channels.isEmpty());
        }
    }

    private final DelimitedTable table;
    private final Columns columns;
    private final Map<Integer, MapClass> classes = new HashMap<>();

    private ClassTableReader(DelimitedTable table) {
        this.table = table;
        columns = Columns.of(table.header());
    }

    public static Legend read(Path file, @Nullable Charset encoding, Consumer<String> notices) throws IOException {
        Predicate<ColumnHeader> wanted = header -> Columns.of(header).suffice();
        if (!FileNames.extension(file).equals("xlsx")) {
            return read(
                    file,
                    DelimitedTable.find(file, encoding, wanted, notice -> notices.accept(notice.toString())),
                    notices);
        }
        try (Workbook workbook = Workbook.open(file)) {
            return read(
                    file,
                    SheetReader.tables(workbook, file, wanted).values().stream().findFirst(),
                    notices);
        }
    }

    private static Legend read(Path file, Optional<DelimitedTable> table, Consumer<String> notices) throws IOException {
        ClassTableReader reader = new ClassTableReader(
                table.orElseThrow(
                        () -> new InputException(
                                file
                                        + " has no line that names its columns. Start a class table with the header code,name or code,name,color.")));
        reader.table.forEachRow(reader::add);
        if (reader.classes.isEmpty()) {
            throw new InputException(file + " lists no classes. Add a line for each, such as 1,Forest.");
        }
        if (reader.columns.name < 0) {
            notices.accept(file + " has no column called name, so only its colours are used.");
        }
        return new Legend(List.copyOf(reader.classes.values()));
    }

    private void add(TextRow row) {
        int code = whole(row, columns.code, MapClass.MAX_CODE);
        String name = columns.name < 0 ? "" : Cells.unguard(row.text(columns.name));
        MapClass entry = new MapClass(code, name.isEmpty() ? Integer.toString(code) : name, color(row));
        MapClass earlier = classes.putIfAbsent(code, entry);
        if (earlier != null && !earlier.name().equalsIgnoreCase(entry.name())) {
            throw table.badCell(
                    row,
                    columns.code,
                    "named " + DecodedText.quoted(entry.name()) + ", but an earlier line names that code "
                            + DecodedText.quoted(earlier.name()) + ". Give each code one name.");
        }
        if (earlier != null && earlier.color() != entry.color()) {
            throw table.badCell(
                    row, columns.code, "but an earlier line gives that code another colour. Keep one of them.");
        }
        if (classes.size() > Legend.MAX_CLASSES) {
            throw new InputException(table.file() + " lists more than " + Legend.MAX_CLASSES
                    + " classes, the most that geomlr takes. Keep those that you use.");
        }
    }

    private int whole(TextRow row, int column, int most) {
        Matcher number = WHOLE.matcher(row.text(column));
        if (!number.matches() || Integer.parseInt(number.group(1)) > most) {
            throw table.badCell(
                    row, column, "which is not a whole number from 0 to " + most + ". Mend it, or delete the row.");
        }
        return Integer.parseInt(number.group(1));
    }

    private int color(TextRow row) {
        if (columns.color >= 0 && !Cells.isMissing(row, columns.color)) {
            return parseColor(row.text(columns.color))
                    .orElseThrow(() -> table.badCell(
                            row, columns.color, "which is not a colour that geomlr reads. Write it as #rrggbb."));
        }
        if (columns.channels.stream().allMatch(column -> Cells.isMissing(row, column))) {
            return MapClass.NO_COLOR;
        }
        return pack(columns.channels.stream().mapToInt(column -> whole(row, column, MAX_CHANNEL)));
    }

    private static OptionalInt parseColor(String text) {
        Matcher brief = SHORT_HEX.matcher(text);
        Matcher hex = HEX.matcher(brief.matches() ? brief.replaceFirst("$1$1$2$2$3$3") : text);
        if (hex.matches()) {
            return OptionalInt.of(Integer.parseInt(hex.group(1), 16));
        }
        Matcher triple = TRIPLE.matcher(text);
        if (!triple.matches()) {
            return OptionalInt.empty();
        }
        int[] channels = IntStream.rangeClosed(1, 3)
                .map(i -> Integer.parseInt(triple.group(i)))
                .toArray();
        return IntStream.of(channels).allMatch(value -> value <= MAX_CHANNEL)
                ? OptionalInt.of(pack(IntStream.of(channels)))
                : OptionalInt.empty();
    }

    private static int pack(IntStream channels) {
        return channels.reduce(0, (packed, channel) -> packed << 8 | channel);
    }
}
