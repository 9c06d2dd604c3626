package org.geomlr.formats.geopackage;

import java.sql.SQLException;
import java.util.function.ToDoubleFunction;
import org.geomlr.formats.layers.MalformedGeometry;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.Function;

/** The SQL functions by which the triggers of a GeoPackage from QGIS or GDAL keep its spatial index up to date. */
final class IndexFunctions {
    private IndexFunctions() {}

    static void register(Sqlite db) throws SQLException {
        register(db, "ST_IsEmpty", box -> box.isNull() ? 1 : 0);
        register(db, "ST_MinX", Envelope::getMinX);
        register(db, "ST_MaxX", Envelope::getMaxX);
        register(db, "ST_MinY", Envelope::getMinY);
        register(db, "ST_MaxY", Envelope::getMaxY);
    }

    private static void register(Sqlite db, String name, ToDoubleFunction<Envelope> measure) throws SQLException {
        Function.create(db.connection(), name, new Function() {
            @Override
            protected void xFunc() throws SQLException {
                byte[] blob = value_blob(0);
                try {
                    result(measure.applyAsDouble(
                            blob == null
                                    ? new Envelope()
                                    : GeometryBlob.decode(blob).getEnvelopeInternal()));
                } catch (MalformedGeometry e) {
                    error("a geometry cannot be read: " + e.getMessage());
                }
            }
        });
    }
}
