package org.geomlr.geo.crs;

import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.wkt.Formatter;
import org.geotools.referencing.wkt.Symbols;

/** Writes a system as well-known text of version 1, on one line. The commonest systems need no GeoTools. */
@Internal
public final class WellKnownText {
    private WellKnownText() {}

    /** As the OGC defines it, with the EPSG code if there is one. */
    public static String ogc(Crs crs) {
        return CommonSystems.ogcText(crs.declaredCode().orElse(0))
                .or(() -> original(crs))
                .orElseGet(() -> format(crs));
    }

    /** For a .prj file: in ESRI's dialect for the commonest systems, and else as above, as GeoTools garbles that dialect. */
    public static String esri(Crs crs) {
        return CommonSystems.esriText(crs.declaredCode().orElse(0))
                .or(() -> original(crs))
                .orElseGet(() -> format(crs));
    }

    /** Text that came from another program is best handed on as it is. */
    private static Optional<String> original(Crs crs) {
        return crs instanceof WktCrs text ? text.version1().map(WktNode::toString) : Optional.empty();
    }

    private static String format(Crs crs) {
        Formatter formatter = new Formatter(Symbols.DEFAULT, 0);
        formatter.setAuthority(Citations.OGC);
        formatter.append(crs.geoTools());
        WktNode text = Dialects.forGdal(WktNode.parse(formatter.toString())
                .orElseThrow(() -> new InputException(crs.name() + " cannot be written as well-known text.")));
        return text.toString();
    }
}
