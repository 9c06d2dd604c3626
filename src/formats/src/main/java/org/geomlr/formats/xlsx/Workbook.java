package org.geomlr.formats.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.archive.Archive;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.xml.Xml;
import org.geomlr.formats.xml.XmlStream;

/** The cells of an Excel workbook (ECMA-376) as text. A formula gives the value that was saved with it. */
public final class Workbook implements Closeable {
    private static final int MAX_COLUMNS = 16_384;
    private static final Pattern COLUMN = Pattern.compile("[A-Z]{1,3}");

    /** Takes a row by its number, from 1. Numbers have a decimal point, and errors are empty. */
    public interface Rows {
        void accept(int number, List<String> cells);
    }

    private final String name;
    private final Archive archive;
    private final Map<String, Location> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();

    private Workbook(String name, Archive archive) {
        this.name = name;
        this.archive = archive;
    }

    public static Workbook open(Path file) throws IOException {
        Location location = Location.of(file);
        if (!Archive.startsWith(location.head(Archive.HEAD_BYTES))) {
            throw notWorkbook(file.toString());
        }
        Workbook workbook = new Workbook(file.toString(), Archive.open(location));
        try {
            workbook.list();
            return workbook;
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private static InputException notWorkbook(String name) {
        return new InputException(
                name + " is not an Excel workbook, or has a password. Save it as .xlsx without one, or as CSV.");
    }

    private void list() throws IOException {
        Location main = part("workbook.xml").orElseThrow(() -> notWorkbook(name));
        Map<String, String> targets = new HashMap<>();
        each(
                part("workbook.xml.rels").orElseThrow(() -> notWorkbook(name)),
                "Relationship",
                link -> targets.put(
                        link.attribute("Id"), link.attribute("Target").replaceFirst("^/", "../")));
        List<Xml> listed = new ArrayList<>();
        each(main, "sheet", listed::add);
        for (Xml sheet : listed) {
            main.sibling(targets.getOrDefault(sheet.attribute("id"), ""))
                    .ifPresent(part -> sheets.put(sheet.attribute("name"), part));
        }
        Optional<Location> shared = part("sharedStrings.xml");
        if (shared.isPresent()) {
            each(shared.get(), "si", item -> {
                LayerLimits.check(name, 1 + strings.size() / 25, 25);
                strings.add(text(item));
            });
        }
    }

    public List<String> sheets() {
        return List.copyOf(sheets.keySet());
    }

    public void forEachRow(String sheet, Rows rows) throws IOException {
        int[] number = {0};
        each(Objects.requireNonNull(sheets.get(sheet)), "row", row -> {
            number[0] = Math.max(number[0] + 1, row.index("r"));
            rows.accept(number[0], cells(row));
        });
    }

    private List<String> cells(Xml row) {
        List<String> cells = new ArrayList<>();
        for (Xml cell : row.all("c")) {
            Matcher letters = COLUMN.matcher(cell.attribute("r"));
            int column =
                    letters.lookingAt() ? letters.group().chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1 : 0;
            cells.addAll(Collections.nCopies(Math.max(0, Math.min(column, MAX_COLUMNS) - cells.size()), ""));
            cells.add(value(cell));
        }
        return cells;
    }

    private String value(Xml cell) {
        String stored = cell.first("v").text();
        Number number = FieldValues.parse(stored);
        return switch (cell.attribute("t")) {
            case "s" -> {
                if (!(number instanceof Long index) || index < 0 || index >= strings.size()) {
                    throw new InputException(name + " is damaged: the text of cell " + cell.attribute("r")
                            + " is missing. Save it again.");
                }
                yield strings.get(index.intValue());
            }
            case "inlineStr" -> text(cell.first("is"));
            case "e" -> "";
            case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
            case "str", "d" -> stored;
            default -> number == null ? stored : FieldValues.format(number);
        };
    }

    /** Plain or in runs of several styles, without the phonetic guide that Japanese text carries. */
    private static String text(Xml item) {
        return Stream.concat(Stream.of(item), item.all("r").stream())
                .map(run -> run.first("t").content())
                .collect(Collectors.joining())
                .replace("_x000D_", "");
    }

    private Optional<Location> part(String fileName) {
        return archive.files().stream()
                .filter(file -> file.fileName().equalsIgnoreCase(fileName))
                .findFirst();
    }

    private static void each(Location part, String element, Consumer<Xml> action) throws IOException {
        XmlStream.walk(part, null, notice -> {}, (found, stream) -> {
            if (found.equals(element)) {
                action.accept(stream.element());
            }
        });
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
