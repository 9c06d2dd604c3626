package org.geomlr.formats.kml;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.archive.Archive;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.layers.Degrees;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.formats.xml.Xml;
import org.geomlr.formats.xml.XmlStream;
import org.geomlr.geo.text.Markup;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads all placemarks of a KML file, or of every KML file in a KMZ, as one layer. Its fields are each placemark's name,
 * its folder, and its data. Features are numbered from 1. No link is followed.
 */
public final class KmlReader implements XmlStream.Visitor {
    /** What Google Earth calls a shape that its author did not name. */
    private static final Pattern UNTITLED = Pattern.compile(
            "(?iu)untitled( .*)?|(.* )?(sans titre|sin título|sem título|senza titolo|ohne titel)|(unbenannt|naamlo).*");

    /** A row of the table in which ArcGIS puts a feature's attributes. */
    private static final Pattern TABLE_ROW = Pattern.compile(
            "(?i)<tr[^<>]*+>\\s*+<t[dh][^<>]*+>([^<]++)</t[dh]>\\s*+<td[^<>]*+>([^<]*+)</td>\\s*+</tr>");

    private static final String NAME = "name";
    private static final String FOLDER = "folder";
    private static final String TOP_FOLDER = "top_folder";

    /** A folder or document. Its name may come after its placemarks. */
    private static final class Folder {
        final @Nullable Folder parent;
        final int depth;
        String name = "";

        Folder(@Nullable Folder parent, int depth) {
            this.parent = parent;
            this.depth = depth;
        }

        List<String> path() {
            List<String> path = parent == null ? new ArrayList<>() : parent.path();
            if (!name.isEmpty()) {
                path.add(name);
            }
            return path;
        }
    }

    private record Placemark(Geometry geometry, Folder folder, Map<String, String> data) {}

    private final LayerBuilder layer;
    private final List<Placemark> placemarks = new ArrayList<>();
    private final Set<String> fields = new LinkedHashSet<>();
    private Folder folder = new Folder(null, 0);
    private int links;

    private KmlReader(String name) {
        layer = new LayerBuilder(name);
    }

    public static boolean isKml(Location file) {
        return file.fileName().toLowerCase(Locale.ROOT).endsWith(".kml");
    }

    public static Layer read(Path file, @Nullable Charset encoding) throws IOException {
        KmlReader reader = new KmlReader(file.toString());
        Location location = Location.of(file);
        if (!Archive.startsWith(location.head(Archive.HEAD_BYTES))) {
            return reader.read(List.of(location), encoding);
        }
        try (Archive archive = Archive.open(location)) {
            List<Location> documents =
                    archive.files().stream().filter(KmlReader::isKml).toList();
            if (documents.isEmpty()) {
                throw new InputException(file + " holds no KML file. Save it again from Google Earth.");
            }
            return reader.read(documents, encoding);
        }
    }

    private Layer read(List<Location> documents, @Nullable Charset encoding) throws IOException {
        for (Location document : documents) {
            XmlStream.walk(document, encoding, layer::tell, this);
        }
        String advice = " geomlr follows no links: open it in Google Earth, and save the places themselves.";
        if (placemarks.isEmpty()) {
            throw new InputException(layer.name() + " holds no placemark."
                    + (links > 0 ? advice : " Save the folder that holds your shapes."));
        }
        if (links >= documents.size()) {
            layer.tell(Notice.warning(layer.name() + " links to other files, whose shapes are left out." + advice));
        }
        Map<String, Function<Placemark, String>> columns = folderColumns();
        fields.forEach(field -> columns.put(field, placemark -> placemark.data().getOrDefault(field, "")));
        for (Placemark placemark : placemarks) {
            layer.add(
                    layer.size() + 1L,
                    placemark.geometry(),
                    columns.values().stream()
                            .map(column -> column.apply(placemark))
                            .map(text -> text.isEmpty() ? null : text)
                            .toArray());
        }
        return Degrees.assume(layer.build(
                null,
                Schema.Shape.MIXED,
                columns.keySet().stream().map(Field::text).toList()));
    }

    /** Below the folders that all placemarks share: the innermost, and the outermost if that is another. */
    private Map<String, Function<Placemark, String>> folderColumns() {
        Map<Folder, List<String>> paths = new HashMap<>();
        placemarks.forEach(placemark -> paths.computeIfAbsent(placemark.folder(), Folder::path));
        List<String> first = placemarks.get(0).folder().path();
        int shared = (int) IntStream.range(0, first.size())
                .takeWhile(i -> paths.values().stream()
                        .allMatch(path -> i < path.size() && path.get(i).equals(first.get(i))))
                .count();
        paths.replaceAll((of, path) -> path.subList(shared, path.size()));
        Function<Placemark, List<String>> pathOf = placemark -> paths.getOrDefault(placemark.folder(), List.of());
        int deepest = paths.values().stream().mapToInt(List::size).max().orElse(0);
        Map<String, Function<Placemark, String>> columns = new LinkedHashMap<>();
        if (deepest > 0) {
            columns.put(FOLDER, pathOf.andThen(path -> path.isEmpty() ? "" : path.get(path.size() - 1)));
        }
        if (deepest > 1) {
            columns.put(TOP_FOLDER, pathOf.andThen(path -> path.isEmpty() ? "" : path.get(0)));
        }
        return columns;
    }

    @Override
    public void start(String name, XmlStream stream) throws XMLStreamException {
        switch (name) {
            case "Document", "Folder" -> folder = new Folder(folder, stream.depth());
            case "Placemark" -> add(stream.element());
            case "NetworkLink" -> links++;
            case NAME -> {
                if (stream.depth() == folder.depth + 1) {
                    folder.name = stream.element().text();
                }
            }
            default -> {}
        }
    }

    @Override
    public void end(String name) {
        if (name.equals("Document") || name.equals("Folder")) {
            folder = Objects.requireNonNull(folder.parent);
        }
    }

    private void add(Xml placemark) {
        Map<String, String> data = new LinkedHashMap<>();
        String name = placemark.first(NAME).text();
        data.put(NAME, UNTITLED.matcher(name).matches() ? "" : name);
        String description = placemark.first("description").text();
        if (description.contains("<")) {
            TABLE_ROW.matcher(description).results().forEach(row -> data.put(plain(row.group(1)), plain(row.group(2))));
        } else {
            data.put("description", description);
        }
        Xml extended = placemark.first("ExtendedData");
        extended.all("Data")
                .forEach(item ->
                        data.put(item.attribute(NAME), item.first("value").text()));
        extended.descendants("SimpleData").forEach(item -> data.put(item.attribute(NAME), item.text()));
        data.values().removeIf(value -> value.isEmpty() || value.equals("<Null>"));
        fields.addAll(data.keySet());
        LayerLimits.check(layer.name(), placemarks.size() + 1L, fields.size());
        try {
            placemarks.add(new Placemark(KmlGeometry.of(placemark), folder, Map.copyOf(data)));
        } catch (MalformedGeometry e) {
            throw e.in(layer.name(), placemarks.size() + 1L);
        }
    }

    private static String plain(String html) {
        return Markup.unescape(html.replace("&nbsp;", " ")).strip();
    }
}
