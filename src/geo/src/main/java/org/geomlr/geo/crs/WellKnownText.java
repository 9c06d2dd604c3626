package org.geomlr.geo.crs;

import java.util.Optional;
import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.wkt.Dialects;
import org.geomlr.geo.wkt.WktNode;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.wkt.Formatter;
import org.geotools.referencing.wkt.Symbols;

/** Writes a system as well-known text of version 1, on one line. The commonest systems need no GeoTools. */
@Internal
public final class WellKnownText {
    private WellKnownText() {}

    /** As the OGC defines it, with the EPSG code if there is one. */
    public static String ogc(Crs crs) {
        Crs definition = crs.definition();
        return CommonSystems.ogcText(definition.declaredCode().orElse(0))
                .orElseGet(() -> of(definition).toString());
    }

    /** For a .prj file: in ESRI's dialect for the commonest systems, and else as above, as GeoTools garbles that dialect. */
    public static String esri(Crs crs) {
        return CommonSystems.esriText(crs.definition().declaredCode().orElse(0)).orElseGet(() -> ogc(crs));
    }

    /** A system from text that uses GeoTools' names, which other programs would misread. */
    public static Crs ofGeoTools(String text) {
        return Crs.wkt(WktNode.parse(text)
                .map(Dialects::forGdal)
                .map(WktNode::toString)
                .orElse(text));
    }

    /**
     * A projected system with its coordinates in a unit; any other system, or one that has that unit, as it is.
     *
     * @param tolerance the ratio, less one, within which two units are the same
     */
    public static Crs inUnit(Crs crs, double metres, double tolerance) {
        WktNode system = WktNode.parse(ogc(crs)).orElseThrow().withCode(OptionalInt.empty());
        double factor = system.child("UNIT").number(1) / metres;
        if (!system.is("PROJCS") || !(Math.abs(factor - 1) > tolerance)) {
            return crs;
        }
        return Crs.wkt(system.withChildren(system.children().stream().map(part -> {
                    if (part.is("UNIT")) {
                        return WktNode.of("UNIT", metres == 1 ? "metre" : "unit", metres);
                    }
                    boolean length =
                            part.is("PARAMETER") && Words.key(part.name()).matches(".*(easting|northing).*");
                    return length ? WktNode.of("PARAMETER", part.name(), part.number(1) * factor) : part;
                }))
                .toString());
    }

    /** A projected system on the geographic one of this code; itself if it is on that already, or counts in other angles. */
    public static Crs onBase(Crs crs, int code) {
        WktNode system = WktNode.parse(ogc(crs)).orElseThrow();
        WktNode own = system.child("GEOGCS");
        if (own.epsgCode().orElse(code) == code) {
            return crs;
        }
        WktNode base = WktNode.parse(ogc(Crs.epsg(code))).orElseThrow();
        if (!base.is("GEOGCS")
                || Math.abs(base.child("UNIT").number(1) - own.child("UNIT").number(1)) > 1e-9) {
            return crs;
        }
        return Crs.wkt(system.withCode(OptionalInt.empty())
                .map(part -> part.is("GEOGCS") ? base : part)
                .toString());
    }

    /** Text that came from another program is best handed on as it is. */
    static WktNode of(Crs crs) {
        Optional<WktNode> original = crs instanceof WktCrs text ? text.version1() : Optional.empty();
        return original.orElseGet(() -> format(crs.geoTools()));
    }

    private static WktNode format(CoordinateReferenceSystem system) {
        Formatter formatter = new Formatter(Symbols.DEFAULT, 0);
        formatter.setAuthority(Citations.OGC);
        formatter.append(system);
        return Dialects.forGdal(WktNode.parse(formatter.toString())
                .orElseThrow(() ->
                        new InputException(system.getName().getCode() + " cannot be written as well-known text.")));
    }
}
