package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.formats.bytes.Faults;

/**
 * A GeoTIFF's keys, by the kind of their values.
 *
 * @param revision 0 for GeoTIFF 1.0 and 1 for 1.1
 * @param texts one character a byte, so that they are written back as they were
 */
record GeoKeys(
        int revision, Map<Integer, Integer> codes, Map<Integer, List<Double>> numbers, Map<Integer, String> texts) {
    static final String UNNAMED = "unnamed";

    /** ArcGIS may put a system of heights inside the projected one, where no parser expects it. */
    private static final String VERTICAL_PART = ",VERTCS\\[(?:[^\\[\\]]*+\\[[^\\[\\]]*+\\]){0,16}\\]";

    /** Far more than GeoTIFF defines. */
    private static final int MAX_KEYS = 256;

    static GeoKeys read(Directory directory) throws IOException {
        long[] table = directory.numbers(Tag.GEO_KEYS);
        double[] doubles = directory.doubles(Tag.GEO_DOUBLES);
        String text = new String(directory.raw(Tag.GEO_TEXT), StandardCharsets.ISO_8859_1);
        if (table.length > 4 * MAX_KEYS || doubles.length > MAX_KEYS || text.length() > 0xffff) {
            throw Faults.damaged(directory.name(), "its GeoTIFF keys are too many or too long");
        }
        GeoKeys keys =
                new GeoKeys(table.length < 4 ? 0 : (int) table[2], new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (int at = 4; at + 4 <= table.length && at / 4 <= table[3]; at += 4) {
            int key = (int) table[at] & 0xffff;
            long field = table[at + 1];
            int start = (int) table[at + 3] & 0xffff;
            int end = start + ((int) table[at + 2] & 0xffff);
            if (field == 0) {
                keys.codes.put(key, start);
            } else if (field == Tag.GEO_KEYS && start < table.length) {
                keys.codes.put(key, (int) table[start] & 0xffff);
            } else if (field == Tag.GEO_DOUBLES && start < end && end <= doubles.length) {
                keys.numbers.put(key, Arrays.stream(doubles, start, end).boxed().toList());
            } else if (field == Tag.GEO_TEXT && start <= text.length()) {
                keys.texts.put(
                        key,
                        text.substring(start, Math.min(end, text.length()))
                                .replace("\0", "")
                                .replaceFirst("\\|$", ""));
            } else {
                throw Faults.damaged(directory.name(), "its GeoTIFF key " + key + " has no value");
            }
        }
        return keys;
    }

    /** 0 if the key is absent, which is also GeoTIFF's code for "undefined". */
    int code(int key) {
        return codes.getOrDefault(key, 0);
    }

    /** Whether a key's value is a code of EPSG or GeoTIFF, rather than "undefined" or "user-defined". */
    static boolean isCode(int value) {
        return value > 0 && value < GeoKey.USER_DEFINED;
    }

    boolean hasCode(int key) {
        return isCode(code(key));
    }

    double number(int key, double fallback) {
        return numbers.getOrDefault(key, List.of(fallback)).get(0);
    }

    boolean isPixelPoint() {
        return code(GeoKey.RASTER_TYPE) == GeoKey.PIXEL_IS_POINT;
    }

    /** Some writers leave out the model type. */
    boolean isGeographic() {
        int model = code(GeoKey.MODEL_TYPE);
        return model == GeoKey.MODEL_GEOGRAPHIC
                || (model == 0 && code(GeoKey.PROJECTED_CRS) == 0 && code(GeoKey.METHOD) == 0);
    }

    boolean hasEllipsoid() {
        return hasCode(GeoKey.GEOGRAPHIC_CRS)
                || hasCode(GeoKey.DATUM)
                || hasCode(GeoKey.ELLIPSOID)
                || numbers.containsKey(GeoKey.SEMI_MAJOR_AXIS);
    }

    /** The well-known text that ESRI and GDAL put in a citation when keys cannot express a system. */
    Optional<String> citedWkt() {
        return Stream.of(GeoKey.PROJECTED_CITATION, GeoKey.CITATION, GeoKey.GEOGRAPHIC_CITATION)
                .map(key -> texts.getOrDefault(key, ""))
                .filter(text -> text.contains(GeoKey.WKT_PREFIX))
                .map(text -> text.substring(text.indexOf(GeoKey.WKT_PREFIX) + GeoKey.WKT_PREFIX.length()))
                .map(text -> text.replaceFirst(VERTICAL_PART, ""))
                .findFirst();
    }

    /** A name that the geographic citation gives, as in {@code Datum = D_WGS_1984|}. */
    String cited(String part) {
        Matcher name = Pattern.compile(part + " = ([^|]+)").matcher(texts.getOrDefault(GeoKey.GEOGRAPHIC_CITATION, ""));
        return name.find() ? name.group(1) : UNNAMED;
    }

    /** What the keys call the system. */
    String title() {
        String citation = isGeographic() ? cited("GCS Name") : texts.getOrDefault(GeoKey.CITATION, "");
        return citation.replace("PCS Name = ", "")
                .replace('|', '\n')
                .lines()
                .findFirst()
                .orElse(UNNAMED);
    }

    /** These keys for a grid that is anchored at the corners of its pixels, as every {@link Grid} is. */
    GeoKeys atCorners() {
        Map<Integer, Integer> changed = new HashMap<>(codes);
        changed.put(GeoKey.RASTER_TYPE, GeoKey.PIXEL_IS_AREA);
        return new GeoKeys(revision, changed, numbers, texts);
    }

    void write(Fields fields) {
        SortedMap<Integer, long[]> entries = new TreeMap<>();
        codes.forEach((key, code) -> entries.put(key, new long[] {key, 0, 1, code}));
        List<Double> doubles = new ArrayList<>();
        new TreeMap<>(numbers).forEach((key, values) -> {
            entries.put(key, new long[] {key, Tag.GEO_DOUBLES, values.size(), doubles.size()});
            doubles.addAll(values);
        });
        StringBuilder text = new StringBuilder();
        new TreeMap<>(texts).forEach((key, value) -> {
            entries.put(key, new long[] {key, Tag.GEO_TEXT, value.length() + 1, text.length()});
            text.append(value).append('|');
        });
        entries.put(-1, new long[] {1, 1, revision, entries.size()});
        fields.shorts(
                Tag.GEO_KEYS,
                entries.values().stream().flatMapToLong(Arrays::stream).toArray());
        if (!doubles.isEmpty()) {
            fields.doubles(
                    Tag.GEO_DOUBLES,
                    doubles.stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (!text.isEmpty()) {
            fields.text(Tag.GEO_TEXT, text.toString().getBytes(StandardCharsets.ISO_8859_1));
        }
    }
}
