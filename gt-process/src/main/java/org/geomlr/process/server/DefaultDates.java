package org.geomlr.process.server;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.util.NullProgressListener;
import org.geotools.util.factory.GeoTools;

/** Notices where a request takes a layer of several dates without choosing one, which gives the latest. */
public final class DefaultDates {
    private static final String OWN_WCS = "http://geoserver/wcs";

    private DefaultDates() {}

    /** A warning, if the coverage came from such a layer. */
    public static Optional<String> warning(GridCoverage2D coverage, WpsRequest request) {
        return request.references().stream()
                .filter(address -> address.startsWith(OWN_WCS + "?"))
                .map(address -> List.of(address.substring(OWN_WCS.length() + 1).split("&")))
                .filter(query -> !choosesDate(query))
                .flatMap(query ->
                        Stream.of("coverageid", "identifier", "coverage").flatMap(key -> values(query, key)))
                .map(layer -> Host.bean("catalog").call("getCoverageByName", layer.replaceFirst("__", ":")))
                .filter(layer -> Stream.of("getName", "getNativeName", "getNativeCoverageName")
                        .anyMatch(name -> layer.call(name)
                                .text()
                                .equals(coverage.getName().toString())))
                .flatMap(layer -> warning(layer).stream())
                .findFirst();
    }

    private static boolean choosesDate(List<String> query) {
        return Stream.of("time", "timesequence", "cql_filter", "filter")
                        .anyMatch(key -> values(query, key).findAny().isPresent())
                || values(query, "subset")
                        .anyMatch(subset -> subset.toLowerCase(Locale.ROOT).contains("time"));
    }

    private static Stream<String> values(List<String> query, String key) {
        return query.stream()
                .filter(pair -> pair.toLowerCase(Locale.ROOT).startsWith(key + "="))
                .map(pair -> URLDecoder.decode(pair.substring(key.length() + 1), StandardCharsets.UTF_8));
    }

    private static Optional<String> warning(Host layer) {
        Host reader = layer.call("getGridCoverageReader", new NullProgressListener(), GeoTools.getDefaultHints());
        if (!Boolean.parseBoolean(
                reader.call("getMetadataValue", "HAS_TIME_DOMAIN").text())) {
            return Optional.empty();
        }
        String first = reader.call("getMetadataValue", "TIME_DOMAIN_MINIMUM").text();
        String last = reader.call("getMetadataValue", "TIME_DOMAIN_MAXIMUM").text();
        return first.equals(last)
                ? Optional.empty()
                : Optional.of("The layer " + layer.call("prefixedName").text() + " has dates from " + first + " to "
                        + last + ". The request names none, so GeoServer gave the latest. To choose, add subset=time(\""
                        + last + "\") to the reference.");
    }
}
