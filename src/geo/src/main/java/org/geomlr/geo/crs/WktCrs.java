package org.geomlr.geo.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.jspecify.annotations.Nullable;

/** A system given as well-known text. Two are equal if their texts are. */
final class WktCrs implements Crs {
    private static final int QUOTED_CHARACTERS = 40;

    private final String text;
    private final Optional<WktNode> tree;
    private final OptionalInt code;
    private volatile @Nullable CoordinateReferenceSystem resolved;

    WktCrs(String text) {
        this.text = text.strip();
        tree = WktNode.parse(this.text).map(WktNode::horizontal);
        code = tree.map(node -> node.epsgCode().isPresent() ? node.epsgCode() : CommonSystems.recognise(node))
                .orElse(OptionalInt.empty());
    }

    /** The text, if it is of version 1. */
    Optional<WktNode> version1() {
        return tree.filter(node -> node.is("GEOGCS", "PROJCS", "LOCAL_CS"));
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
        try {
            return code.isPresent() ? Crs.epsg(code.getAsInt()).geoTools() : parse();
        } catch (InputException e) {
            if (code.isEmpty() || version1().isEmpty()) {
                throw e;
            }
            // The code is newer than the database.
            return parse();
        }
    }

    private CoordinateReferenceSystem parse() {
        try {
            return Axes.eastingFirst(
                    text.matches("(?i)ESRI:\\d+")
                            ? CRS.decode(text.toUpperCase(Locale.ROOT), true)
                            : CRS.parseWKT(Dialects.forGeoTools(version1().orElseThrow(WktCrs::notVersion1))
                                    .toString()));
        } catch (FactoryException | RuntimeException e) {
            // GeoTools reports bad parameters by all manner of unchecked exceptions.
            throw unreadable(e);
        }
    }

    private static FactoryException notVersion1() {
        return new FactoryException("it is neither an EPSG code nor well-known text of version 1");
    }

    private InputException unreadable(Exception cause) {
        String reason = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        return InputException.of(
                        "The coordinate system \"" + name() + "\" cannot be read: " + reason
                                + ". Give it as an EPSG code, such as EPSG:32633; for labels, with ",
                        Message.setting("labels-crs"),
                        ".")
                .causedBy(cause);
    }

    @Override
    public OptionalInt declaredCode() {
        return code;
    }

    @Override
    public String name() {
        if (code.isPresent()) {
            return "EPSG:" + code.getAsInt();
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
