package org.geomlr.geo.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.ReferencingFactoryFinder;

/**
 * Finds a datum in the EPSG database. ESRI's text gives a datum's name and ellipsoid but not its shift, and without that a
 * national grid lies up to hundreds of metres off. Names are compared loosely; the ellipsoid and meridian must agree.
 */
final class EpsgDatums {
    /** For the older entries, a datum's code exceeds that of its geographic system by this. */
    private static final int DATUM_OFFSET = 2000;

    private static final Pattern NAMELESS = Pattern.compile("(?i)unknown|unnamed|not.specified|user.defined|^D_Sphere");
    private static final Pattern WORD = Pattern.compile("[a-z]+|\\d+|\\+");
    private static final Set<String> FILLERS = Set.of("d", "gcs", "datum", "geodetic", "ensemble", "adj", "of");

    private EpsgDatums() {}

    /** Whether there is nothing to look up. */
    static boolean isNameless(GeodeticDatum datum) {
        return NAMELESS.matcher(datum.getName().getCode()).find();
    }

    /** The code of the geographic system that is on the same datum. The cheap ways come first. */
    static OptionalInt identify(GeographicCRS system) {
        GeodeticDatum datum = system.getDatum();
        if (isNameless(datum)) {
            return OptionalInt.empty();
        }
        Stream<Integer> declared = Stream.concat(
                GeoToolsCrs.codeOf(system).stream().boxed(),
                GeoToolsCrs.codeOf(datum).stream().mapToObj(code -> code - DATUM_OFFSET));
        return alike(datum, declared)
                .findFirst()
                .or(() -> alike(datum, bySystemName(system)).findFirst())
                .or(() -> byDatumName(datum, likelyKeys(datum)))
                .or(() -> RegionalShift.isStated(system) ? Optional.empty() : byDatumName(datum, key -> true))
                .map(GeoToolsCrs::codeOf)
                .orElse(OptionalInt.empty());
    }

    /** Whether every word of a name is in the other, whole or as its initial. */
    private static boolean abbreviates(String name, String other) {
        List<String> whole = words(other);
        List<String> parts = words(name);
        return !parts.isEmpty()
                && parts.stream()
                        .allMatch(part -> whole.contains(part)
                                || (part.matches("[a-z]") && whole.stream().anyMatch(word -> word.startsWith(part))));
    }

    private static GeographicCRS latest(GeographicCRS system) {
        List<Integer> namesakes = Index.CODES.getOrDefault(key(system.getName().getCode()), List.of());
        return alike(system.getDatum(), namesakes.stream()).findFirst().orElse(system);
    }

    private static Stream<Integer> bySystemName(GeographicCRS system) {
        return Stream.concat(
                        names(system.getDatum()), Stream.of(system.getName().getCode()))
                .flatMap(name -> Index.CODES.getOrDefault(key(name), List.of()).stream());
    }

    /** Reading every system takes seconds. Most are named by their datum's initials and year, as ED50 is. */
    private static Predicate<String> likelyKeys(GeodeticDatum datum) {
        String own = key(datum.getName().getCode());
        String year = own.replaceAll("\\D", "");
        return key -> key.regionMatches(0, own, 0, 1) && key.contains(year);
    }

    /** Among the systems with such keys. ESRI drops words: "D_Israel" is "Israel 1993". */
    private static Optional<GeographicCRS> byDatumName(GeodeticDatum datum, Predicate<String> keys) {
        List<GeographicCRS> candidates = alike(
                        datum,
                        Index.CODES.entrySet().stream()
                                .filter(entry -> keys.test(entry.getKey()))
                                .flatMap(entry -> entry.getValue().stream())
                                .sorted())
                .toList();
        String name = datum.getName().getCode();
        List<GeographicCRS> shortened = candidates.stream()
                .filter(candidate ->
                        abbreviates(name, candidate.getDatum().getName().getCode()))
                .toList();
        boolean unambiguous = shortened.stream()
                        .map(found -> found.getDatum().getName())
                        .distinct()
                        .count()
                == 1;
        return candidates.stream()
                .filter(candidate ->
                        names(candidate.getDatum()).map(EpsgDatums::key).anyMatch(key(name)::equals))
                .findFirst()
                .or(() -> unambiguous ? shortened.stream().findFirst() : Optional.empty())
                .map(EpsgDatums::latest);
    }

    private static Stream<GeographicCRS> alike(GeodeticDatum datum, Stream<Integer> codes) {
        return codes.flatMap(code -> geographic(code).stream()).filter(found -> alike(found.getDatum(), datum));
    }

    private static boolean alike(GeodeticDatum one, GeodeticDatum other) {
        return Frame.spheroidOf(one).isLike(Frame.spheroidOf(other))
                && Math.abs(Frame.meridianOf(one) - Frame.meridianOf(other)) < 1e-5;
    }

    private static Optional<GeographicCRS> geographic(int code) {
        try {
            return Optional.of(factory().createGeographicCRS("EPSG:" + code))
                    .filter(system -> system.getCoordinateSystem().getDimension() == 2);
        } catch (FactoryException unknown) {
            return Optional.empty();
        }
    }

    private static CRSAuthorityFactory factory() {
        return ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
    }

    private static Stream<String> names(GeodeticDatum datum) {
        return Stream.concat(
                Stream.of(datum.getName().getCode()),
                datum.getAlias().stream().map(alias -> alias.tip().toString()));
    }

    /** The same for "D_European_1950" and "European Datum 1950", and for "GCS_ETRS_1989" and "ETRS89". */
    static String key(String name) {
        return String.join("", words(name));
    }

    private static List<String> words(String name) {
        return WORD.matcher(name.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !FILLERS.contains(word))
                .map(word -> word.length() == 4 && word.startsWith("19") ? word.substring(2) : word)
                .toList();
    }

    /** The codes of all geographic systems by the key of their name, read on first use. Of two with one name, the later replaced the other and comes first. */
    private static final class Index {
        static final Map<String, List<Integer>> CODES = read();

        private static Map<String, List<Integer>> read() {
            try {
                Map<String, List<Integer>> codes = new HashMap<>();
                for (int code : factory().getAuthorityCodes(GeographicCRS.class).stream()
                        .filter(code -> code.matches("\\d{4,5}"))
                        .map(Integer::valueOf)
                        .sorted(Comparator.reverseOrder())
                        .toList()) {
                    String name = factory().getDescriptionText("EPSG:" + code).toString();
                    codes.computeIfAbsent(key(name), k -> new ArrayList<>()).add(code);
                }
                return codes;
            } catch (FactoryException e) {
                throw new IllegalStateException("The EPSG database cannot be read.", e);
            }
        }
    }
}
