package org.geomlr.process.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.settings.Names;
import org.geomlr.geo.coverage.Coverages;
import org.geomlr.geo.coverage.FeatureCollections;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.process.server.GeoServerWps;
import org.geomlr.process.server.WpsRequest;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.InternationalString;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.locationtech.jts.geom.GeometryFactory;

/** The results that processes have, each with the same name and type wherever it appears. */
public enum Output {
    CLASSIFIED(Kind.RASTER, "The map: class codes, with a palette and no-data"),
    CONFIDENCE(Kind.RASTER, "The probability of the mapped class at each pixel; no-data is -1"),
    PROBABILITIES(Kind.RASTER, "One band of probabilities a class, before the spatial prior"),
    UNFAMILIAR(Kind.RASTER, "How unlike every label each pixel is, from 0 to 1; above 0.5 its class is a guess"),
    POLYGONS(Kind.LAYER, "The map as polygons"),
    POINTS(Kind.LAYER, "The points, with an empty field class to fill in"),
    PATCHES(Kind.LAYER, "The small even patch around each point, to fill in instead"),
    ACCURACY(Kind.LAYER, "Each reference feature, with what the map says of it"),
    JSON(Kind.JSON, "The figures, as JSON"),
    REPORT(Kind.HTML, "A report, as one HTML page"),
    STYLE(Kind.SLD, "A style with the names and colours of the classes"),
    RENDER_STYLE(Kind.SLD, "A style that classifies an image layer with this model as it is drawn, with a legend"),
    MODEL(Kind.TEXT, "The model, as text for mlr:Predict and mlr:Render"),
    SUMMARY(Kind.TEXT, "What was done, every notice, and the settings used");

    enum Kind {
        RASTER("", ""),
        LAYER("", ""),
        TEXT("", ""),
        JSON("application/json", "json"),
        HTML("text/html", "html"),
        SLD("application/vnd.ogc.sld+xml", "sld");

        private final String mimeType;
        private final String extension;

        Kind(String mimeType, String extension) {
            this.mimeType = mimeType;
            this.extension = extension;
        }
    }

    private final Kind kind;
    private final String title;

    Output(Kind kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    public String key() {
        return InputSpelling.key(Names.of(this));
    }

    /** A text as the value of this result. */
    Object wrap(String text) {
        return kind == Kind.TEXT ? text : GeoServerWps.document(text, kind.mimeType, kind.extension);
    }

    /** A tiny value that says that this result was not made. */
    Object standIn(String note) {
        return switch (kind) {
            case RASTER ->
                Coverages.of(
                        ArrayRaster.of(
                                note, new Grid(1, 1, 0, 1, 0, 0, 0, -1, Crs.epsg(4326)), new float[] {Float.NaN}),
                        "not_made");
            case LAYER ->
                FeatureCollections.of(new Layer(
                        new Schema("not_made", Crs.epsg(4326), Schema.Shape.POINT, List.of(Field.text("note"))),
                        List.of(Feature.of(1, new GeometryFactory().createPoint(), note))));
            case JSON -> wrap(Json.write(JsonObject.EMPTY.with("note", note)));
            case TEXT, HTML, SLD -> wrap(note);
        };
    }

    /**
     * Whether a response wants this layer as a GeoJSON file alone. GeoServer would round its coordinates, by default to
     * 11 m, so for that response the layer is described and handed over as a finished document.
     */
    boolean isExactGeoJson(List<WpsRequest.Asked> asked) {
        return isGeoJson(asked)
                && mentions(asked).allMatch(one -> one.file() && one.mimeType().equals(WpsRequest.GEOJSON));
    }

    boolean isGeoJson(List<WpsRequest.Asked> asked) {
        return kind == Kind.LAYER
                && mentions(asked).anyMatch(one -> one.mimeType().equals(WpsRequest.GEOJSON));
    }

    Stream<WpsRequest.Asked> mentions(List<WpsRequest.Asked> asked) {
        return asked.stream().filter(one -> one.key().equals(key()));
    }

    /** Never required: GeoTools would take that as leave to run the process from any style, past the rules of WPS. */
    Parameter<?> parameter(List<WpsRequest.Asked> asked) {
        boolean exact = isExactGeoJson(asked);
        Class<?> type =
                switch (kind) {
                    case RASTER -> GridCoverage2D.class;
                    case LAYER -> exact ? GeoServerWps.documentType() : SimpleFeatureCollection.class;
                    case TEXT -> String.class;
                    case JSON, HTML, SLD -> GeoServerWps.documentType();
                };
        InternationalString text = new SimpleInternationalString(title);
        String mimeType = exact ? WpsRequest.GEOJSON : kind.mimeType;
        Map<String, Object> metadata = mimeType.isEmpty() ? Map.of() : Map.of("mimeTypes", mimeType);
        return new Parameter<>(key(), type, text, text, false, 0, 1, null, metadata);
    }
}
