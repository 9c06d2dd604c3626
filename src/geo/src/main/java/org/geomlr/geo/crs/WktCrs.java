package org.geomlr.geo.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.wkt.Dialects;
import org.geomlr.geo.wkt.Wkt2Converter;
import org.geomlr.geo.wkt.WktNode;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.jspecify.annotations.Nullable;

/** A system given as well-known text of either version, or as a PROJ string. Two are equal if their texts are. */
final class WktCrs implements Crs {
    private static final int QUOTED_CHARACTERS = 40;

    private final String text;
    private final Optional<WktNode> tree;
    private final Optional<WktNode> version1;

    /** Why there is no version 1. */
    private String obstacle = "it is neither an EPSG code, well-known text nor a PROJ string";

    private volatile @Nullable OptionalInt code;
    private volatile @Nullable CoordinateReferenceSystem resolved;

    WktCrs(String text) {
        this.text = text.strip();
        Optional<WktNode> whole = WktNode.parse(this.text);
        tree = whole.map(WktNode::horizontal);
        Optional<WktNode> converted = tree.filter(node -> node.is("GEOGCS", "PROJCS", "LOCAL_CS"));
        try {
            if (ProjString.isOne(this.text)) {
                converted = Optional.of(ProjString.convert(this.text));
            } else if (converted.isEmpty()) {
                converted = whole.map(Wkt2Converter::convert);
            }
        } catch (IllegalArgumentException e) {
            obstacle = String.valueOf(e.getMessage());
        }
        version1 = converted;
    }

    /** The system in version 1, with a code only if that is true. */
    Optional<WktNode> version1() {
        OptionalInt declared = declaredCode();
        return version1.map(node -> declared.isEmpty() || claimedCode().equals(declared)
                ? node.withCode(declared)
                : node.withCode(OptionalInt.empty()));
    }

    /** Whether the system is tied to a site or a drawing rather than to the earth. */
    boolean isLocal() {
        return tree.filter(node -> node.is("LOCAL_CS", "ENGCRS", "ENGINEERINGCRS"))
                .isPresent();
    }

    @Override
    public CoordinateReferenceSystem geoTools() {
        CoordinateReferenceSystem system = resolved;
        if (system == null) {
            system = resolve();
            resolved = system;
        }
        return system;
    }

    private CoordinateReferenceSystem resolve() {
        if (isLocal()) {
            return DefaultEngineeringCRS.GENERIC_2D;
        }
        OptionalInt declared = declaredCode();
        try {
            return declared.isPresent() ? Crs.epsg(declared.getAsInt()).geoTools() : parse();
        } catch (InputException e) {
            if (declared.isEmpty() || version1.isEmpty()) {
                throw e;
            }
            // The code is newer than the database.
            return parse();
        }
    }

    private CoordinateReferenceSystem parse() {
        try {
            if (text.matches("(?i)ESRI:\\d+")) {
                return Axes.eastingFirst(CRS.decode(text.toUpperCase(Locale.ROOT), true));
            }
            WktNode system = version1().orElseThrow(() -> new FactoryException(obstacle));
            return Axes.eastingFirst(CRS.parseWKT(Dialects.forGeoTools(system).toString()));
        } catch (FactoryException | RuntimeException e) {
            // GeoTools reports bad parameters by all manner of unchecked exceptions.
            throw unreadable(e);
        }
    }

    private InputException unreadable(Exception cause) {
        String reason = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        InputException failure = InputException.of(
                "The coordinate system \"" + name() + "\" cannot be read: " + reason
                        + ". Give it as an EPSG code, such as EPSG:32633; for labels, with ",
                Message.setting("labels-crs"),
                ".");
        failure.initCause(cause);
        return failure;
    }

    @Override
    public OptionalInt declaredCode() {
        OptionalInt known = code;
        if (known == null) {
            OptionalInt claimed = claimedCode();
            OptionalInt recognised = version1.map(CommonSystems::recognise).orElse(OptionalInt.empty());
            known = claimed.isEmpty() || claimed.equals(recognised) || contradicts(claimed.getAsInt())
                    ? recognised
                    : claimed;
            code = known;
        }
        return known;
    }

    private OptionalInt claimedCode() {
        return tree.map(WktNode::epsgCode).orElse(OptionalInt.empty());
    }

    /** People change a zone, a unit or a false origin in the text and leave its code. As in GDAL, the text then counts. */
    private boolean contradicts(int claimed) {
        WktNode system = version1.filter(node -> node.is("PROJCS")).orElse(null);
        // Older texts of these lack what the code adds: the sphere, or the direction of the axes.
        if (system == null
                || claimed == CommonSystems.WEB_MERCATOR
                || system.toString().matches("(?is).*(krovak|south.orien).*")) {
            return false;
        }
        try {
            return Frame.of(new WktCrs(system.withCode(OptionalInt.empty()).toString()))
                    .flatMap(own -> Frame.of(Crs.epsg(claimed)).map(own::projectsUnlike))
                    .orElse(false);
        } catch (InputException unreadable) {
            return false;
        }
    }

    @Override
    public String name() {
        if (declaredCode().isPresent()) {
            return "EPSG:" + declaredCode().getAsInt();
        }
        return tree.map(WktNode::name)
                .map(name -> name.matches("(?i)|unnamed|unknown") ? "a custom coordinate system" : name)
                .orElseGet(() -> {
                    String line = text.replaceAll("\\s+", " ");
                    return line.length() > QUOTED_CHARACTERS ? line.substring(0, QUOTED_CHARACTERS) + "..." : line;
                });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WktCrs that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
