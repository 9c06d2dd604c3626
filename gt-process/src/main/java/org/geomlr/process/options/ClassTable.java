package org.geomlr.process.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;

/** Codes, names and colours that the user has fixed. */
public final class ClassTable {
    public static final Input<String> CLASSES = Input.text(
            "classes",
            "Class table",
            "The code, name and, if you like, colour of each class, one a line or with semicolons between, such as"
                    + " 1,forest,#117733;2,water.  It also names the codes of a map that has no names.");

    private static final Pattern HEADER = Pattern.compile("(?i)code\\s*,\\s*name.*");
    private static final Pattern ROW = Pattern.compile("(\\d{1,5})\\s*,([^#]*?)(?:,\\s*(?:#(\\p{XDigit}{6}))?)?");

    private ClassTable() {}

    /** Empty if the request has none. */
    public static Legend read(Run run) {
        return run.arguments().find(CLASSES).map(ClassTable::parse).orElse(Legend.EMPTY);
    }

    static Legend parse(String text) {
        List<MapClass> classes = Stream.of(text.split("[;\\r\\n]"))
                .map(String::strip)
                .filter(row -> !row.isEmpty() && !HEADER.matcher(row).matches())
                .map(ClassTable::row)
                .toList();
        if (classes.size() > Legend.MAX_CLASSES
                || classes.stream().map(MapClass::code).distinct().count() < classes.size()) {
            throw new InputException(
                    "The input classes must give each code once, and " + Legend.MAX_CLASSES + " at most.");
        }
        return new Legend(classes);
    }

    private static MapClass row(String text) {
        Matcher row = ROW.matcher(text);
        if (!row.matches() || Integer.parseInt(row.group(1)) > MapClass.MAX_CODE) {
            throw new InputException("The input classes has the row \"" + text + "\". Write a code up to 65,535, a name"
                    + " and perhaps a colour, like 1,forest,#117733.");
        }
        int code = Integer.parseInt(row.group(1));
        String name = row.group(2).strip().replaceAll("^\"(.*)\"$", "$1");
        return new MapClass(
                code,
                name.isEmpty() ? Integer.toString(code) : name,
                row.group(3) == null ? MapClass.NO_COLOR : Integer.parseInt(row.group(3), 16));
    }
}
